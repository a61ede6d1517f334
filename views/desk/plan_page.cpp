#include "views/desk/plan_page.h"

#include "model/braking/braking_table.h"
#include "model/files/track_wording.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/segmented_choice.h"
#include "views/common/side_column.h"
#include "views/desk/task_controls.h"

#include <QCheckBox>
#include <QComboBox>

namespace hirka {
namespace {

ResultData shownPlanTable(const BrakingTable& table)
{
    ResultData data{.title = toQString(table.title), .textColumns = 2};
    for (const Text& column : table.columns)
        data.columns.push_back({toQString(column)});
    // After the four columns about the cut, each retarder has a stage and a time, and the exit speed ends the
    // row.
    for (std::size_t column = 4; column + 2 < data.columns.size(); column += 2) {
        data.columns[column].help =
            PlanPage::tr("How hard this retarder presses, from 1 to 4. At 0 it stays open.");
        data.columns[column + 1].help =
            PlanPage::tr("How long this retarder brakes, from the entry of the first axle.");
    }
    for (const auto& cells : table.rows) {
        ResultRow& row = data.rows.emplace_back();
        for (const BrakingCell& cell : cells)
            row.cells.push_back(cell.number ? ResultCell(cell.number, cell.decimals)
                                            : ResultCell(toQString(cell.words)));
    }
    return data;
}

QString planFaultWords(const BreakupResult& result, const Yard& yard)
{
    constexpr int kMostListed = 4;
    QStringList sentences;
    for (const Incident& incident : result.incidents) {
        if (incident.kind != IncidentKind::Gap)
            sentences << toQString(describe(incident), yard);
    }
    if (sentences.size() > kMostListed)
        sentences = sentences.first(kMostListed) << QStringLiteral("…");
    return sentences.join(u' ');
}

} // namespace

PlanPage::PlanPage(QWidget* parent)
    : QWidget(parent), m_task(new TaskControls(Qt::Vertical)),
      m_positions(named(new QComboBox, "plannedPositions")), m_method(named(new QComboBox, "method")),
      m_eachRetarder(named(new QCheckBox(tr("Each retarder separately")), "eachRetarder")),
      m_export(named(new QPushButton(tr("Export the plan…")), "exportPlan")),
      m_message(named(new Banner, "planMessage")),
      m_objective(named(new StatTile(tr("Incidents under the plan")), "objective")),
      m_interval(named(new StatTile(tr("Smallest interval")), "interval")),
      m_random(named(new StatTile(tr("Incidents under random w0")), "random")),
      m_safeSpeed(named(new StatTile(tr("Highest safe release speed")), "safeSpeed")),
      m_shownPosition(named(new SegmentedChoice({"1", "2", "3"}), "shownPosition", tr("Braking position"))),
      m_table(named(new ResultTable, "plan"))
{
    explain(m_objective,
            tr("The objective is the sum of catch-ups, entry overspeeds and overspeed couplings, "
               "at the expected w0 and with no exit-speed error."));
    explain(m_interval, tr("The least time between two cuts on a switch that parts them."));
    explain(m_random,
            tr("w0 is a wagon's basic resistance, which nobody knows before it rolls. A plan of fixed "
               "times cannot answer a wagon that rolls better than expected; automatic control can."));
    explain(m_safeSpeed, tr("The highest speed at which automatic control breaks this train up with no "
                            "incident, misroute, violation or missed uncoupling."));
    m_table->addToHeader(m_shownPosition);
    m_table->addToHeader(m_export);
    m_table->findChild<QToolButton*>("exportTable")->hide();
    auto* tiles = new QHBoxLayout;
    for (StatTile* tile : {m_objective, m_interval, m_random, m_safeSpeed})
        tiles->addWidget(tile, 1);
    auto* right = new QVBoxLayout;
    right->addLayout(tiles);
    right->addWidget(m_message);
    right->addWidget(m_table, 1);
    right->addWidget(new ProgressStrip(m_runner, tr("Planning…")));
    layOutWithSideColumn(this, {makeControls()}, right, 300);
    layout()->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);

    connect(m_shownPosition, &SegmentedChoice::changed, this, &PlanPage::showTable);
    connect(m_export, &QPushButton::clicked, this, &PlanPage::exportPlan);
    connect(&m_runner, &TaskRunner::busyChanged, m_table, &QWidget::setDisabled);
    connect(&m_runner, &TaskRunner::failed, this,
            [this](const QString& message) { showFailure(message, Tone::Danger); });
    connect(&m_runner, &TaskRunner::cancelled, this, [this] {
        showFailure(tr("The search was cancelled. Change a setting to plan again."), Tone::Accent);
    });
}

Card* PlanPage::makeControls()
{
    listPositions();
    for (int method = 0; method < kPlanMethods; ++method)
        m_method->addItem(toQString(planMethodName(static_cast<PlanMethod>(method))));
    explain(m_eachRetarder, tr("Let the retarders of a position differ freely in stage and time."));

    auto* card = new Card(tr("What to plan"));
    m_method->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    addCaptioned(card->body(), tr("Braking position"), m_positions,
                 tr("Plan only this braking position; the others stay automatic."));
    addCaptioned(card->body(), tr("Method"), m_method,
                 tr("The quick search plans a whole train. The others prove that no plan is better, but "
                    "may refuse more than a few cuts."));
    card->body()->addWidget(m_eachRetarder);
    card->body()->addSpacing(kCardGap);
    card->body()->addWidget(m_task);
    card->body()->addStretch();
    connect(m_positions, &QComboBox::currentIndexChanged, this, &PlanPage::replan);
    connect(m_method, &QComboBox::currentIndexChanged, this, &PlanPage::replan);
    connect(m_eachRetarder, &QCheckBox::toggled, this, &PlanPage::replan);
    connect(m_task, &TaskControls::changed, this, &PlanPage::listPositions);
    connect(m_task, &TaskControls::changed, this, &PlanPage::replan);
    return card;
}

void PlanPage::listPositions()
{
    const int count = m_task->brakingPositions();
    if (m_positions->count() == count + 1)
        return;
    const QSignalBlocker quiet(m_positions);
    m_positions->clear();
    m_positions->addItem(tr("All positions"));
    for (int position = 1; position <= count; ++position)
        m_positions->addItem(tr("Position %1").arg(position));
}

void PlanPage::showEvent(QShowEvent*)
{
    if (!m_outcome && !m_runner.busy())
        replan();
}

void PlanPage::replan()
{
    PlanRequest request{.method = static_cast<PlanMethod>(m_method->currentIndex())};
    m_eachRetarder->setEnabled(request.method != PlanMethod::Best);
    request.eachRetarder = m_eachRetarder->isEnabled() && m_eachRetarder->isChecked();
    if (m_positions->currentIndex() > 0)
        request.position = m_positions->currentIndex() - 1;
    try {
        m_runner.run(
            [task = m_task->task(), request](Progress& progress) {
                Outcome outcome{task, planRetarders(task, request, progress)};
                outcome.trials = tryUnderRandomW0(task, outcome.plan.control, kDefaultTrials, 0, progress);
                outcome.safeSpeedMps = highestSafeSpeedMps(task, progress);
                return outcome;
            },
            [this](Outcome outcome) { showOutcome(std::move(outcome)); });
    } catch (const InputError& error) {
        showFailure(toQString(error), Tone::Danger);
    }
}

void PlanPage::showOutcome(Outcome outcome)
{
    const RetarderPlan& plan = outcome.plan;
    const BreakupTotals& totals = plan.result.totals;
    m_message->showMessage(planFaultWords(plan.result, outcome.task.equipment.yard), Tone::Warning);
    m_objective->setValue(formatNumber(plan.objective), plan.objective == 0 ? Tone::Good : Tone::Danger);
    m_objective->setNote(plan.proven ? tr("no plan has fewer") : tr("the fewest that were found"));
    m_interval->setValue(totals.intervals > 0 ? formatSeconds(totals.minIntervalS) : QStringLiteral("–"));
    m_interval->setNote(tr("on the switches"));
    m_random->setValue(formatNumber(outcome.trials.planned.objective, 1));
    m_random->setNote(
        tr("%1 under automatic control").arg(formatNumber(outcome.trials.automatic.objective, 1)));
    m_safeSpeed->setValue(outcome.safeSpeedMps ? formatSpeed(*outcome.safeSpeedMps, 2) : tr("None is safe"));
    m_safeSpeed->setNote(tr("under automatic control"));
    const std::vector<int> planned = plan.positions();
    m_shownPosition->setVisible(planned.size() > 1);
    for (int position = 0; position < kBrakingPositions; ++position)
        m_shownPosition->button(position)->setVisible(position <= planned.back());
    m_shownPosition->setCurrentIndex(
        std::clamp(m_shownPosition->currentIndex(), planned.front(), planned.back()));
    m_export->setEnabled(true);
    m_outcome = std::move(outcome);
    showTable();
}

void PlanPage::showTable()
{
    if (!m_outcome)
        return;
    m_table->setData(
        shownPlanTable(brakingTable(m_outcome->task, m_outcome->plan, m_shownPosition->currentIndex())));
    m_table->setNote(tr("each retarder's time counts from the first axle's entry"));
}

void PlanPage::showFailure(const QString& message, Tone tone)
{
    m_outcome.reset();
    m_message->showMessage(message, tone);
    for (StatTile* tile : {m_objective, m_interval, m_random, m_safeSpeed}) {
        tile->setValue(QStringLiteral("–"));
        tile->setNote({});
    }
    m_export->setEnabled(false);
    m_table->setData({});
}

void PlanPage::exportPlan()
{
    if (!m_outcome)
        return;
    std::vector<Table> tables;
    for (const int position : m_outcome->plan.positions())
        tables.push_back(shownPlanTable(brakingTable(m_outcome->task, m_outcome->plan, position)).exported());
    askAndExportTables(this, tr("Retarder plan"), tables);
}

} // namespace hirka
