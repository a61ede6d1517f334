#pragma once

#include "model/debrief/shown_shift.h"
#include "views/common/task_runner.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTabWidget;

namespace hirka {

class Banner;
class ComparisonView;
class DebriefTiles;
class DecisionsPage;
class ProgressStrip;
class ReplayPage;
class Workspace;
struct ShiftOrder;

/// What a stored shift teaches: its score, the decisions that cost money, and the way back to them.
class DebriefWindow : public QDialog {
    Q_OBJECT

public:
    explicit DebriefWindow(Workspace& workspace, QWidget* parent = nullptr);

    /// Shows the window. What is stored appears at once; if the advisor's part is not, it follows.
    void showSession(qint64 id);
    /// PDF, XLSX or CSV, by the ending of the name. It is written in the background, and the outcome is
    /// shown in the window.
    void saveReport(const QString& path);
    /// The advisor's part is on show.
    [[nodiscard]] bool complete() const { return m_shift && !m_shift->awaitsReview(); }

    /// Waits for a report that is being written.
    void done(int result) override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeHeader();
    void makeTabs(const std::vector<SessionInfo>& branches);
    void addTab(const QString& title, const std::function<QWidget*()>& build);
    QWidget* makeDecisionsPage();
    QWidget* makeWorkPage();
    QWidget* makeBranchesPage(const std::vector<SessionInfo>& branches);
    void showShift(ShownShift shift, const std::vector<SessionInfo>& branches);
    void askAdvisor();
    void showFindings();
    void rewind(int decision);
    void offerRewind(const ShiftOrder& order, const QString& warning);
    void orderRewind(const ShiftOrder& order);

    Workspace& m_workspace;
    std::shared_ptr<const ShownShift> m_shift;
    bool m_closeWhenSaved = false;
    ProgressStrip* m_progress = nullptr;
    QLabel* m_title = nullptr;
    QLabel* m_caption = nullptr;
    QPushButton* m_report = nullptr;
    QPushButton* m_askAdvisor = nullptr;
    Banner* m_warning;
    Banner* m_lesson;
    Banner* m_message;
    DebriefTiles* m_tiles;
    QWidget* m_content;
    QTabWidget* m_tabs;
    // These are null until their tabs are shown.
    DecisionsPage* m_decisions = nullptr;
    ComparisonView* m_comparison = nullptr;
    ReplayPage* m_replay = nullptr;
    TaskRunner m_runner;
    TaskRunner m_writer;
    TaskRunner m_rewinder;
};

} // namespace hirka
