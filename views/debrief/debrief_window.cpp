#include "views/debrief/debrief_window.h"

#include "model/debrief/report_tables.h"
#include "model/history/last_digits.h"
#include "views/charts/pdf_report.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/lazy_page.h"
#include "views/common/progress_strip.h"
#include "views/common/workspace.h"
#include "views/debrief/branches_page.h"
#include "views/debrief/comparison_view.h"
#include "views/debrief/debrief_tiles.h"
#include "views/debrief/debrief_words.h"
#include "views/debrief/decisions_page.h"
#include "views/debrief/replay_page.h"
#include "views/debrief/shift_report.h"
#include "views/debrief/work_graph.h"

#include <QDir>
#include <QHideEvent>
#include <QMessageBox>
#include <QScreen>
#include <QTabBar>
#include <QTabWidget>

namespace hirka {
namespace {

enum DebriefTab : std::uint8_t { DecisionsTab, ComparisonTab, WorkTab, ReplayTab, BranchesTab };

} // namespace

DebriefWindow::DebriefWindow(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_warning(named(new Banner, "replayWarning")),
      m_lesson(named(new Banner, "lessonGoals")), m_message(named(new Banner, "debriefMessage")),
      m_tiles(new DebriefTiles), m_content(new QWidget), m_tabs(named(new QTabWidget, "debriefTabs"))
{
    setObjectName("debriefWindow");
    setWindowTitle(tr("Debrief"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    resize(QSize(1300, 820).boundedTo(screen()->availableSize() - QSize(30, 50)));
    m_message->addCloseButton();
    m_lesson->addCloseButton();
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setDrawBase(false);

    auto* content = new QVBoxLayout(m_content);
    content->setContentsMargins(0, 0, 0, 0);
    content->setSpacing(kCardGap);
    content->addWidget(m_tiles);
    content->addWidget(m_tabs, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kCardGap);
    layout->addLayout(makeHeader());
    layout->addWidget(m_warning);
    layout->addWidget(m_lesson);
    layout->addWidget(m_message);
    layout->addWidget(new ProgressStrip(m_writer, tr("Writing the report…")));
    layout->addWidget(new ProgressStrip(m_rewinder, tr("Rewinding…")));
    layout->addWidget(m_content, 1);
    layout->addStretch();
    // Enter belongs to the tables and charts, not to whichever button comes first.
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
        button->setDefault(false);
    }

    connect(&m_runner, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_runner, &TaskRunner::cancelled, this,
            [this] { m_askAdvisor->setVisible(m_shift && !complete()); });
    connect(&m_rewinder, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_writer, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_writer, &TaskRunner::busyChanged, this,
            [this](bool busy) { m_report->setEnabled(m_shift && !busy); });
}

QLayout* DebriefWindow::makeHeader()
{
    m_title = named(plainLabel({}, LabelRole::Title), "debriefTitle");
    m_caption = plainLabel({}, LabelRole::Muted);
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    for (QLabel* label : {m_title, m_caption}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        names->addWidget(label);
    }
    m_askAdvisor = named(new QPushButton(icon(Icon::Advice), tr("Ask the advisor")), "askAdvisor");
    m_report = named(new QPushButton(icon(Icon::Export), tr("Save report…")), "saveReport");
    auto* close = new QPushButton(tr("Close"));
    connect(m_askAdvisor, &QPushButton::clicked, this, &DebriefWindow::askAdvisor);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_report, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseReportFile(this, tr("shift-%1").arg(m_shift->session.info.id));
            !path.isEmpty())
            saveReport(path);
    });
    m_progress = new ProgressStrip(m_runner);
    auto* header = new QHBoxLayout;
    header->addLayout(names, 1);
    header->addWidget(m_progress);
    header->addWidget(m_askAdvisor);
    header->addWidget(m_report);
    header->addWidget(close);
    return header;
}

/// The tabs are made anew for each shift, and each is built when it is first looked at.
void DebriefWindow::makeTabs(const std::vector<SessionInfo>& branches)
{
    while (m_tabs->count() > 0)
        delete m_tabs->widget(m_tabs->count() - 1);
    m_decisions = nullptr;
    m_comparison = nullptr;
    m_replay = nullptr;
    addTab(tr("Decisions"), [this] { return makeDecisionsPage(); });
    addTab(tr("Cost and queue"), [this] {
        m_comparison = named(new ComparisonView, "advisorComparison");
        showFindings();
        return m_comparison;
    });
    addTab(tr("Work done"), [this] { return makeWorkPage(); });
    addTab(tr("Replay"), [this] { return m_replay = new ReplayPage(m_shift); });
    addTab(tr("Branches"), [this, branches] { return makeBranchesPage(branches); });
    const SessionInfo& info = m_shift->session.info;
    m_tabs->setCurrentIndex(info.parent && !info.sameAttempt && info.finished() ? BranchesTab : DecisionsTab);
}

void DebriefWindow::addTab(const QString& title, const std::function<QWidget*()>& build)
{
    auto* page = new LazyPage(build);
    page->setContentsMargins(0, kCardGap, 0, 0);
    m_tabs->addTab(page, title);
}

QWidget* DebriefWindow::makeDecisionsPage()
{
    m_decisions = new DecisionsPage(m_shift);
    connect(m_decisions, &DecisionsPage::rewindWanted, this, &DebriefWindow::rewind);
    connect(m_decisions, &DecisionsPage::replayWanted, this, [this](int train) {
        m_tabs->setCurrentIndex(ReplayTab);
        m_replay->playTrain(train);
    });
    return m_decisions;
}

QWidget* DebriefWindow::makeWorkPage()
{
    auto* graph = named(new WorkGraph(m_shift), "workGraph", tr("Graph of work done"));
    graph->setAccessibleDescription(tr("Plus and minus zoom. Ctrl+Left and Ctrl+Right follow a train."));
    auto* card = new Card(tr("Graph of work done"));
    card->setNote(tr("Each train has its colour. Click a bar to follow its train."));
    QToolButton* closer = named(iconButton(Icon::Add, tr("Zoom in")), "workZoomIn");
    QToolButton* all = iconButton(Icon::ResetZoom, tr("Show everything"));
    connect(closer, &QToolButton::clicked, graph, [graph] { graph->zoom(2); });
    connect(all, &QToolButton::clicked, graph, &WorkGraph::showAll);
    card->addToHeader(closer);
    card->addToHeader(all);
    card->body()->addWidget(graph);
    return card;
}

QWidget* DebriefWindow::makeBranchesPage(const std::vector<SessionInfo>& branches)
{
    if (!branches.empty())
        return new BranchesPage(m_shift, branches);
    return new EmptyState(Icon::Rewind, tr("No other branch"),
                          mayRewind(m_shift->session.info)
                              ? tr("Pick a decision, press “Rewind to here” and choose otherwise. The two "
                                   "branches are then compared here.")
                              : tr("An exam cannot be rewound."));
}

void DebriefWindow::showSession(qint64 id)
{
    m_content->hide();
    m_closeWhenSaved = false;
    m_rewinder.cancel();
    m_shift.reset();
    m_lesson->clear();
    m_title->setText(tr("Debrief"));
    m_caption->clear();
    m_warning->clear();
    m_message->clear();
    m_askAdvisor->hide();
    m_report->setEnabled(false);
    show();
    raise();
    activateWindow();
    m_progress->setCaption(tr("Reading the history…"));
    m_runner.run(
        [path = m_workspace.historyPath(), id](Progress& progress) {
            ShownShift shift = openShown(path, id, &progress);
            std::vector<SessionInfo> branches = branchesOf(shift.session.info, History(path).sessions());
            return std::pair(std::move(shift), std::move(branches));
        },
        [this](std::pair<ShownShift, std::vector<SessionInfo>> loaded) {
            showShift(std::move(loaded.first), loaded.second);
        });
}

void DebriefWindow::showShift(ShownShift shift, const std::vector<SessionInfo>& branches)
{
    m_shift = std::make_shared<const ShownShift>(std::move(shift));
    const SessionInfo& info = m_shift->session.info;
    m_title->setText(sessionTitle(info));
    makeTabs(branches);
    m_report->setEnabled(!m_writer.busy());
    showFindings();
    m_content->show();
    m_tabs->setFocus();
    if (!complete())
        askAdvisor();
}

void DebriefWindow::askAdvisor()
{
    m_askAdvisor->hide();
    m_progress->setCaption(tr("The advisor is weighing the decisions…"));
    m_runner.run([shift = m_shift](Progress& progress) { return withReview(*shift, {}, progress); },
                 [this](ShownShift reviewed) {
                     m_shift = std::make_shared<const ShownShift>(std::move(reviewed));
                     if (m_decisions)
                         m_decisions->showReview(m_shift);
                     showFindings();
                     emit m_workspace.historyChanged();
                 });
}

void DebriefWindow::showFindings()
{
    const SessionInfo& info = m_shift->session.info;
    m_caption->setText(sessionCaption(info));
    explain(m_caption, toQString(enginesOf(*m_shift)));
    m_warning->showMessage(replayWarning(info, m_shift->differences), Tone::Warning);
    m_lesson->showMessage(lessonGoals(*m_shift),
                          info.lessonPassed.value_or(false) ? Tone::Good : Tone::Warning);
    m_tiles->showShift(*m_shift);
    if (m_comparison)
        m_comparison->compare(withAdvisor(*m_shift), namedFigures(m_shift->session),
                              advisorFigures(*m_shift));
}

void DebriefWindow::rewind(int decision)
{
    m_rewinder.run(
        [shift = m_shift, decision](Progress& progress) {
            const StoredSession& session = shift->session;
            const Replay again = replay(beforeDecision(session, decision), Detail::Totals, {}, &progress);
            // After a demonstration it is the trainee who chooses otherwise.
            ShiftOrder order{.scenario = shift->scenario,
                             .mode = TrainingMode::Practice,
                             .decisions = again.choices(),
                             .rewoundSession = session.info.id,
                             .policy = session.info.policy};
            if (again.decisionsTaken == decision)
                order.opensAtS = ownTime(session.decisions[decision].decision);
            return std::pair(std::move(order), again.differences);
        },
        [this](const std::pair<ShiftOrder, std::vector<Text>>& rewound) {
            if (rewound.second.empty())
                orderRewind(rewound.first);
            else
                offerRewind(rewound.first, replayWarning(m_shift->session.info, rewound.second));
        });
}

void DebriefWindow::offerRewind(const ShiftOrder& order, const QString& warning)
{
    const QString offer = tr("You can go on in a new branch, with the %n decision(s) that still fit.",
                             nullptr, static_cast<int>(order.decisions.size()));
    auto* box = named(new QMessageBox(QMessageBox::Warning, tr("Rewind to here"), warning + "\n\n" + offer,
                                      QMessageBox::Cancel, this),
                      "rewindMessage");
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(named(box->addButton(tr("Go on in a branch"), QMessageBox::AcceptRole), "goOnInBranch"),
            &QPushButton::clicked, this, [this, order] { orderRewind(order); });
    box->open();
}

void DebriefWindow::orderRewind(const ShiftOrder& order)
{
    if (!m_shift || m_workspace.historyPath() != m_shift->historyPath) {
        m_message->showError(
            tr("Another history file is open now. Open this shift's file again to rewind it."));
        return;
    }
    accept();
    emit m_workspace.shiftOrdered(order);
}

void DebriefWindow::saveReport(const QString& path)
{
    m_message->clear();
    m_closeWhenSaved = false;
    m_writer.run(
        [path, shift = m_shift](Progress& progress) {
            saveShiftReport(path, *shift, progress);
            return path;
        },
        [this](const QString& saved) {
            m_message->showMessage(tr("Saved as %1").arg(QDir::toNativeSeparators(saved)), Tone::Good);
            if (m_closeWhenSaved)
                reject();
        });
}

void DebriefWindow::done(int result)
{
    m_closeWhenSaved = m_writer.busy();
    if (!m_closeWhenSaved)
        QDialog::done(result);
}

void DebriefWindow::hideEvent(QHideEvent* event)
{
    if (event->spontaneous())
        return;
    m_runner.cancel();
    m_rewinder.cancel();
}

} // namespace hirka
