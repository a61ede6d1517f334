#include "views/debrief/debrief_window.h"

#include "model/debrief/report_tables.h"
#include "model/history/history.h"
#include "views/charts/pdf_report.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/format.h"
#include "views/common/lazy_page.h"
#include "views/common/progress_strip.h"
#include "views/common/workspace.h"
#include "views/debrief/branches_page.h"
#include "views/debrief/comparison_view.h"
#include "views/debrief/debrief_words.h"
#include "views/debrief/decisions_page.h"
#include "views/debrief/replay_page.h"
#include "views/debrief/shift_report.h"
#include "views/debrief/work_graph.h"

#include <QDir>
#include <QHideEvent>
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
      m_content(new QWidget), m_tabs(named(new QTabWidget, "debriefTabs"))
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
    content->addLayout(makeTiles());
    content->addWidget(m_tabs, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kCardGap);
    layout->addLayout(makeHeader());
    layout->addWidget(m_warning);
    layout->addWidget(m_lesson);
    layout->addWidget(m_message);
    layout->addWidget(new ProgressStrip(m_writer, tr("Writing the report…")));
    layout->addWidget(m_content, 1);
    layout->addStretch();
    // Enter belongs to the tables and charts, not to whichever button comes first.
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
        button->setDefault(false);
    }

    connect(&m_runner, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_runner, &TaskRunner::cancelled, this,
            [this] { m_askAdvisor->setVisible(m_shift && !m_complete); });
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

QLayout* DebriefWindow::makeTiles()
{
    m_score = named(new StatTile(tr("Score")), "score");
    m_cost = named(new StatTile(tr("Cost")), "cost");
    m_advisorCost = named(new StatTile(tr("Advisor's cost")), "advisorCost");
    m_loss = named(new StatTile(tr("Expected loss")), "expectedLoss");
    m_wait = named(new StatTile(tr("Mean wait")), "meanWait");
    explain(m_score, tr("The advisor's cost per wagon broken up, as a percentage of yours. 100 means as good "
                        "as the advisor or better."));
    explain(
        m_loss,
        tr("The sum over all decisions. It leaves luck out, so it need not equal the difference in cost."));
    explain(m_advisorCost, tr("The advisor plays the same trains, and knows only what you knew."));
    explain(m_wait, tr("How long a train stood before its breakup with no work being done on it."));
    auto* tiles = new QHBoxLayout;
    for (StatTile* tile : {m_score, m_cost, m_advisorCost, m_loss, m_wait})
        tiles->addWidget(tile, 1);
    return tiles;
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
    m_tabs->setCurrentIndex(info.parent && info.finished() ? BranchesTab : DecisionsTab);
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
    if (m_debrief)
        m_decisions->showDebrief(m_debrief);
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
        return new BranchesPage(m_shift, branches, m_historyPath);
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
    m_historyPath = m_workspace.historyPath();
    m_shift.reset();
    m_debrief.reset();
    m_complete = false;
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
        [path = m_historyPath, id](Progress& progress) {
            const History history(path);
            Recollection shift = recollect(history.session(id), &progress);
            std::vector<SessionInfo> branches = branchesOf(shift.session.info, history.sessions());
            return std::pair(std::move(shift), std::move(branches));
        },
        [this](std::pair<Recollection, std::vector<SessionInfo>> loaded) {
            showShift(std::move(loaded.first), loaded.second);
        });
}

void DebriefWindow::showShift(Recollection shift, const std::vector<SessionInfo>& branches)
{
    m_shift = std::make_shared<const Recollection>(std::move(shift));
    const SessionInfo& info = m_shift->session.info;
    m_title->setText(sessionTitle(info));
    m_caption->setText(sessionCaption(info));
    m_warning->showMessage(replayWarning(m_shift->session, m_shift->replay), Tone::Warning);
    makeTabs(branches);
    m_report->setEnabled(!m_writer.busy());
    m_lesson->showMessage(lessonGoals(*m_shift),
                          info.lessonPassed.value_or(false) ? Tone::Good : Tone::Warning);
    showFindings();
    m_content->show();
    m_tabs->setFocus();
    askAdvisor();
}

void DebriefWindow::askAdvisor()
{
    m_askAdvisor->hide();
    m_progress->setCaption(tr("The advisor is weighing the decisions…"));
    m_runner.run(
        [shift = m_shift](Progress& progress) { return reviewDecisions(shift->session, {}, progress); },
        [this](Debrief review) {
            m_debrief = std::make_shared<const Debrief>(std::move(review));
            if (m_decisions)
                m_decisions->showDebrief(m_debrief);
            showFindings();
            reckonScore();
        });
}

void DebriefWindow::reckonScore()
{
    m_progress->setCaption(tr("The advisor is playing the same traffic…"));
    m_runner.run(
        [shift = m_shift, review = m_debrief, path = m_historyPath](Progress& progress) {
            Debrief findings = withScore(*review, shift->session, {}, progress);
            const bool stored = keepScore(path, *shift, findings);
            return std::pair(std::move(findings), stored);
        },
        [this](std::pair<Debrief, bool> result) {
            m_debrief = std::make_shared<const Debrief>(std::move(result.first));
            m_complete = true;
            showFindings();
            if (result.second)
                emit m_workspace.historyChanged();
        });
}

void DebriefWindow::showFindings()
{
    showTiles();
    if (m_comparison)
        m_comparison->compare(withAdvisor(*m_shift, m_debrief.get()), namedFigures(m_shift->session),
                              advisorFigures(m_debrief.get()));
}

void DebriefWindow::showTiles()
{
    const SessionInfo& info = m_shift->session.info;
    const std::optional<double> score = m_debrief ? m_debrief->score : info.score;
    const std::optional<double> advisorCost = m_debrief ? m_debrief->advisorCost : info.advisorCost;
    const bool weighed = m_debrief && !m_debrief->decisions.empty();
    const QString unknown = QStringLiteral("–");
    m_score->setValue(score ? formatNumber(*score) : unknown, score ? Tone::Accent : Tone::Neutral);
    m_score->setNote(info.finished() ? tr("out of 100") : tr("once the shift is finished"));
    m_cost->setValue(moneyIn(*m_shift, info.cost));
    // The score compares the avoidable costs, where the accounts value what is left.
    const auto noteOn = [this](const ShiftSummary& summary) {
        return m_shift->replay.shift.scenario().accounts.wholeStay && m_shift->replay.exact()
                   ? tr("%1 avoidable").arg(moneyIn(*m_shift, summary.avoidableCost))
                   : tr("%n train(s)", nullptr, summary.trains);
    };
    m_cost->setNote(noteOn(m_shift->replay.exact() ? m_shift->replay.shift.summary()
                                                   : ShiftSummary{.trains = info.trains}));
    m_advisorCost->setValue(advisorCost ? moneyIn(*m_shift, *advisorCost) : unknown);
    m_advisorCost->setNote(m_debrief && m_debrief->advisor ? noteOn(m_debrief->advisor->summary())
                                                           : tr("on the same traffic"));
    m_loss->setValue(weighed ? moneyIn(*m_shift, m_debrief->expectedLoss()) : unknown);
    m_loss->setNote(tr("%n decision(s)", nullptr, info.decisions));
    m_wait->setValue(formatMinutes(info.meanWaitMin * 60, 1));
    m_wait->setNote(tr("for each train"));
}

void DebriefWindow::rewind(int decision)
{
    if (m_workspace.historyPath() != m_historyPath) {
        m_message->showError(
            tr("Another history file is open now. Open this shift's file again to rewind it."));
        return;
    }
    const StoredSession& session = m_shift->session;
    // After a demonstration it is the trainee who chooses otherwise.
    ShiftOrder order{.scenario = m_shift->replay.shift.scenario(),
                     .mode = TrainingMode::Practice,
                     .decisions = session.choices(),
                     .rewoundSession = session.info.id,
                     .policy = session.info.policy};
    const Decision& undone = order.decisions[decision];
    order.opensAtS = undone.kind == Decision::Kind::Signal ? undone.signal.timeS : undone.atS;
    order.decisions.resize(decision);
    accept();
    emit m_workspace.shiftOrdered(order);
}

void DebriefWindow::saveReport(const QString& path)
{
    m_message->clear();
    m_closeWhenSaved = false;
    m_writer.run(
        [path, shift = m_shift, findings = m_debrief](Progress& progress) {
            saveShiftReport(path, *shift, findings.get(), progress);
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
    if (!event->spontaneous())
        m_runner.cancel();
}

} // namespace hirka
