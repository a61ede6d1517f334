#pragma once

#include "views/common/workspace.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace hirka {

class Banner;
class DesignDocument;

/// The hump editor, the optimiser and the two crests, over one yard.
class DesignPanel : public QWidget {
    Q_OBJECT

public:
    explicit DesignPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Opens a route file in place of the route that is being edited.
    void open(const QString& path);
    [[nodiscard]] DesignDocument& document() const { return *m_document; }

signals:
    /// "Try in the lab": the route that is being edited, and its yard, which is fit for a breakup.
    void tryOrdered(std::shared_ptr<const hirka::Route> route, const hirka::Yard& yard);

private:
    QWidget* buildUndoButton(bool redo);
    QWidget* buildUseButtons(Workspace& workspace);
    void showDocument();
    void showConditions();
    /// Says why, if the yard is unfit for a breakup.
    bool fitForTrains();

    DesignDocument* m_document;
    QComboBox* m_routes;
    QPushButton* m_conditions;
    Banner* m_banner;
};

} // namespace hirka
