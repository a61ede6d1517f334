#pragma once

#include "views/common/icons.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace hirka {

/// Stands in for content that is not there yet, and says what to do.
class EmptyState : public QWidget {
    Q_OBJECT

public:
    EmptyState(Icon sign, const QString& title, const QString& hint, QWidget* parent = nullptr);

    void setText(const QString& title, const QString& hint);
    /// The first one is the primary button.
    QPushButton* addButton(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Icon m_sign;
    QLabel* m_title;
    QLabel* m_hint;
    QHBoxLayout* m_buttons;
};

} // namespace hirka
