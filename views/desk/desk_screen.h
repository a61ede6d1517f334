#pragma once

#include "views/common/workspace.h"

#include <QTabWidget>

namespace hirka {

class DeskPage;

/// The retarder desk, the retarder plan and the risk model, a tab each.
class DeskScreen : public QTabWidget {
    Q_OBJECT

public:
    explicit DeskScreen(Workspace& workspace, QWidget* parent = nullptr);

    /// Opens the desk at the briefing of a lesson with manual positions.
    void startLesson(const Scenario& scenario, TrainingMode mode);

private:
    DeskPage* m_desk;
};

} // namespace hirka
