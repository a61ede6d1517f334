#pragma once

#include "views/common/icons.h"

#include <QWidget>

class QVBoxLayout;

namespace hirka {

/// The column of screens at the left of the window.
class SideBar : public QWidget {
    Q_OBJECT

public:
    explicit SideBar(QWidget* parent = nullptr);

    /// A button that triggers `action`, and is lit while that is checked.
    void addScreen(Icon sign, QAction* action);
    /// The same at the foot of the bar.
    void addTool(Icon sign, QAction* action);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QVBoxLayout* m_screens;
    QVBoxLayout* m_tools;
};

} // namespace hirka
