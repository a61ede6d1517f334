#include "views/plan/plan_screen.h"

#include "model/plan/pinning.h"
#include "model/plan/plan_words.h"
#include "views/charts/pdf_report.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/side_column.h"
#include "views/common/workspace.h"
#include "views/debrief/work_graph.h"
#include "views/plan/plan_paper.h"
#include "views/plan/plan_results.h"
#include "views/plan/plan_sources.h"
#include "views/plan/standing_grid.h"
#include "views/plan/steps_panel.h"

#include <QDateTime>
#include <QFileInfo>
#include <QMenu>
#include <QPrintDialog>
#include <QPrinter>
#include <QShortcut>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace hirka {
namespace {

enum PlanTab : std::uint8_t { StepsTab, GraphTab, ParkTab };
enum PlanTile : std::uint8_t { TrainsTile, OutboundTile, CostTile, PinsTile };

/// The sample's files are for thirty numbered tracks.
bool fitsSample(const Scenario& station)
{
    return station.equipment.yard.trackCount() >= 30 && !station.equipment.yard.namesTracks();
}

QString planName(const Plan& plan)
{
    return PlanScreen::tr("Plan") +
           QDateTime::fromSecsSinceEpoch(plan.scenario.startClockS, Qt::UTC).toString(" yyyy-MM-dd HH-mm");
}

} // namespace

PlanScreen::PlanScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_grid(new StandingGrid),
      m_sources(new PlanSources(workspace.station(), *m_grid)),
      m_make(named(primaryButton(tr("Make the plan")), "makePlan")),
      m_message(named(new Banner, "planMessage")), m_tabs(named(new QTabWidget, "planTabs", tr("Plan"))),
      m_results(new QStackedWidget), m_steps(new StepsPanel),
      m_departures(named(new ResultTable, "planDepartures")), m_graphs(new QSplitter(Qt::Vertical))
{
    explain(m_make, tr("Reads the files again, so that it plans from the latest (F5)."));
    auto* const park = new Card(tr("What stands on the sorting tracks"));
    park->setNote(tr("Type it, or paste a table with its headings."));
    park->body()->addWidget(m_grid);
    m_tabs->addTab(makePlanTab(), tr("Plan"));
    m_tabs->addTab(m_graphs, tr("Graph of work"));
    m_tabs->addTab(park, tr("Sorting park"));
    m_tabs->setCornerWidget(m_make);
    auto* const results = new QVBoxLayout;
    results->addWidget(m_tabs, 1);
    results->addWidget(m_message);
    results->addWidget(new ProgressStrip(m_planner, tr("Making the plan")));
    results->addLayout(makeFooter());
    layOutWithSideColumn(this, {m_sources}, results);
    layout()->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);
    connectParts();
    enableActions();
}

QWidget* PlanScreen::makePlanTab()
{
    auto* const welcome =
        new EmptyState(Icon::Departure, tr("Plan the next hours"),
                       tr("Give what stands on the sorting tracks, and the trains that are in or announced. "
                          "You get their order "
                          "and speeds, the park work, and when each outbound train is ready."));
    m_sample = named(welcome->addButton(tr("Try a sample")), "planSample");
    auto* const tiles = new QHBoxLayout;
    const std::array captions{tr("Trains broken up"), tr("Outbound trains"), tr("Avoidable cost"),
                              tr("Your pins cost")};
    for (std::size_t tile = 0; tile < m_tiles.size(); ++tile)
        tiles->addWidget(m_tiles[tile] = new StatTile(captions[tile]), 1);
    m_tiles[PinsTile]->setObjectName("pinsCost");
    explain(m_tiles[CostTile],
            tr("Above what these hours would cost if no train waited and nothing went wrong."));
    auto* const tables = new QHBoxLayout;
    tables->addWidget(m_steps, 1);
    tables->addWidget(m_departures, 1);
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addLayout(tiles);
    layout->addLayout(tables, 1);
    m_results->addWidget(welcome);
    m_results->addWidget(page);
    return m_results;
}

QLayout* PlanScreen::makeFooter()
{
    auto* const printButton = named(new QPushButton(tr("Print…")), "printPlan");
    auto* const exportButton = named(new QPushButton(icon(Icon::Export), tr("Export…")), "exportPlan");
    auto* const playButton = named(new QPushButton(icon(Icon::Play), tr("Play as a shift")), "playPlan");
    auto* const players = new QMenu(playButton);
    players->addAction(tr("The autopilot follows the plan"), this, [this] { play(true); })
        ->setObjectName("followPlan");
    players->addAction(tr("I take the decisions"), this, [this] { play(false); })
        ->setObjectName("dispatchPlan");
    playButton->setMenu(players);
    connect(printButton, &QPushButton::clicked, this, &PlanScreen::print);
    connect(exportButton, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseReportFile(this, planName(*m_plan)); !path.isEmpty())
            save(path);
    });
    auto* const footer = new QHBoxLayout;
    footer->addWidget(named(paragraph(toQString(planDisclaimer()), LabelRole::Caption), "planDisclaimer"), 1);
    m_uses = {printButton, exportButton, playButton};
    for (QPushButton* const button : m_uses)
        footer->addWidget(button);
    return footer;
}

void PlanScreen::connectParts()
{
    connect(m_make, &QPushButton::clicked, m_sources, &PlanSources::gather);
    auto* const refresh = new QShortcut(QKeySequence::Refresh, this);
    refresh->setContext(Qt::WindowShortcut);
    connect(refresh, &QShortcut::activated, this, [this] {
        // A cell that is being typed is taken as it loses the focus.
        m_make->setFocus();
        m_make->click();
    });
    connect(m_sample, &QPushButton::clicked, this, [this] {
        m_sources->openSample();
        m_sources->gather();
    });
    connect(m_sources, &PlanSources::changed, this, &PlanScreen::markStale);
    connect(m_sources, &PlanSources::gathered, this, &PlanScreen::replan);
    connect(m_sources, &PlanSources::refused, this, [this](const QString& message) {
        markStale();
        m_message->showError(message);
    });
    connect(m_steps, &StepsPanel::pinsChosen, this, &PlanScreen::repin);
    connect(&m_workspace, &Workspace::stationChanged, this,
            [this] { m_sources->setStation(m_workspace.station()); });
    connect(&m_planner, &TaskRunner::busyChanged, this, &PlanScreen::enableActions);
    connect(&m_planner, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_planner, &TaskRunner::cancelled, this, [this] {
        if (m_message->text().isEmpty())
            m_message->showMessage(tr("The planning was cancelled."));
    });
    connect(&m_saver, &TaskRunner::failed, m_message, &Banner::showError);
}

void PlanScreen::replan(const PlanStart& start)
{
    m_stale = m_plan != nullptr;
    m_message->clear();
    m_startWarnings = start.warnings;
    std::vector<Pin> pins =
        m_plan ? carriedOver(m_plan->pins, m_plan->course, start.scenario) : std::vector<Pin>();
    if (m_plan && pins.size() < m_plan->pins.size())
        m_startWarnings.push_back({Text::tr("Pins that are dropped, as their trains are gone: %1.")
                                       .arg(m_plan->pins.size() - pins.size())});
    m_planner.run([scenario = start.scenario, pins = std::move(pins)](
                      Progress& progress) { return makePlan(scenario, pins, {}, progress); },
                  [this](Plan plan) { showPlan(std::move(plan)); });
}

void PlanScreen::repin(const std::vector<Pin>& pins)
{
    m_message->clear();
    m_planner.run([plan = m_plan, pins](Progress& progress) { return repinned(*plan, pins, progress); },
                  [this](Plan plan) { showPlan(std::move(plan)); });
}

void PlanScreen::showPlan(Plan plan)
{
    m_plan = std::make_shared<const Plan>(std::move(plan));
    m_stale = false;
    m_message->showMessage(planNotes(*m_plan, m_startWarnings).join(' '), Tone::Warning);
    m_steps->setPlan(m_plan);
    m_departures->setData(departureResults(*m_plan));
    // Long names and a timetable's column take their room from the steps, whose words may be cut short.
    constexpr int kMostDeparturesPx = 540;
    m_departures->setMinimumWidth(std::min(m_departures->neededWidthPx(), kMostDeparturesPx));
    if (m_plan->course.departures.empty())
        m_departures->setNote(tr("None in these hours"));
    showFigures();
    showGraphs();
    m_results->setCurrentIndex(1);
    if (m_tabs->currentIndex() == ParkTab)
        m_tabs->setCurrentIndex(StepsTab);
    enableActions();
    emit planned();
}

void PlanScreen::showFigures()
{
    const Course& course = m_plan->course;
    const Course& inTurn = m_plan->firstCome;
    const std::string& currency = m_plan->scenario.rates.currency;
    const auto beside = [](const QString& figure) { return tr("First come: %1").arg(figure); };
    m_tiles[TrainsTile]->setValue(tr("%1 of %2").arg(course.order().size()).arg(course.trainNames.size()));
    m_tiles[TrainsTile]->setNote(course.order() == inTurn.order() ? tr("In the order of arrival")
                                                                  : tr("Some go out of turn"));
    m_tiles[OutboundTile]->setValue(QString::number(course.departures.size()));
    m_tiles[OutboundTile]->setNote(beside(QString::number(inTurn.departures.size())));
    m_tiles[CostTile]->setValue(formatMoney(course.summary.avoidableCost, currency));
    m_tiles[CostTile]->setNote(beside(formatMoney(inTurn.summary.avoidableCost, currency)));
    const double cost = std::round(m_plan->costOfPins());
    m_tiles[PinsTile]->setValue(m_plan->pins.empty() ? QStringLiteral("–")
                                                     : (cost > 0 ? "+" : "") + formatMoney(cost, currency),
                                cost > 0   ? Tone::Warning
                                : cost < 0 ? Tone::Good
                                           : Tone::Neutral);
    m_tiles[PinsTile]->setNote(m_plan->pins.empty() ? tr("Pin or move a step") : tr("Against no pins"));
}

/// One above the other, so that they share the clock.
void PlanScreen::showGraphs()
{
    while (m_graphs->count() > 0)
        delete m_graphs->widget(0);
    for (const auto& [title, course] :
         {std::pair{tr("Plan"), &m_plan->course}, {tr("First come"), &m_plan->firstCome}}) {
        auto* const card = new Card(title);
        QStringList names;
        for (const std::string& train : course->order())
            names << QString::fromStdString(train);
        card->setNote(names.join(" → "));
        card->body()->addWidget(
            named(new WorkGraph(courseDrawing(*course, scaledFont(0.8), false)), "planGraph", title));
        m_graphs->addWidget(card);
    }
}

void PlanScreen::markStale()
{
    m_stale = m_plan != nullptr;
    m_message->showMessage(m_stale ? tr("This plan is out of date. Make it again.") : QString());
    m_planner.cancel();
    enableActions();
}

void PlanScreen::enableActions()
{
    const bool fresh = m_plan && !m_stale && !m_planner.busy();
    for (QPushButton* const button : m_uses)
        button->setEnabled(fresh);
    m_steps->setLocked(!fresh);
    m_tabs->setTabEnabled(GraphTab, m_plan != nullptr);
    m_sample->setVisible(fitsSample(m_workspace.station()));
}

void PlanScreen::save(const QString& path)
{
    m_saver.run(
        [path, plan = m_plan, warnings = m_startWarnings](Progress& progress) {
            savePlan(path, *plan, warnings, progress);
            return QFileInfo(path).fileName();
        },
        [this](const QString& name) { m_message->showMessage(tr("Saved as %1.").arg(name), Tone::Good); });
}

void PlanScreen::print()
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(planName(*m_plan));
    printer.setPageMargins({14, 12, 12, 10}, QPageLayout::Millimeter);
    if (QPrintDialog(&printer, window()).exec() != QDialog::Accepted)
        return;
    try {
        printPlan(printer, *m_plan, m_startWarnings);
    } catch (const InputError& error) {
        m_message->showError(toQString(error));
    }
}

void PlanScreen::play(bool byAutopilot)
{
    ShiftOrder order{.scenario = m_plan->scenario};
    order.scenario.name = planName(*m_plan).toStdString();
    Shift opening(order.scenario);
    order.decisions = giveOpeningOrders(opening, m_plan->course.script);
    if (byAutopilot)
        order.guide = std::make_shared<PlanFollower>(m_plan->course.script);
    emit m_workspace.shiftOrdered(order);
}

} // namespace hirka
