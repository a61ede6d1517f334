#include "views/lab/runs_panel.h"

#include "model/files/built_in.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"
#include "views/lab/differences.h"

#include <QComboBox>

namespace hirka {
namespace {

constexpr std::array kShownRunners{Runner::VeryPoor, Runner::Poor, Runner::Good, Runner::VeryGood};

ResultData publishedRunsTable()
{
    ResultData table{.title = RunsPanel::tr("Runs on the published humps, m"),
                     .columns = {{RunsPanel::tr("Wind, m/s")}}};
    for (const QString& name : publishedHumpNames())
        table.addColumnPair(name);
    const std::vector<RunInWind> runs = runsAsPublished(defaultScenario().equipment);
    for (std::size_t wind = 0; wind < runs.size(); ++wind) {
        const RunInWind& published = kPublishedRuns[wind];
        table.rows.push_back({{{published.windMps, 0},
                               {runs[wind].runM[0], 0},
                               {published.runM[0], 0},
                               {runs[wind].runM[1], 0},
                               {published.runM[1], 0}}});
    }
    return table;
}

} // namespace

RunsPanel::RunsPanel(QWidget* parent)
    : QWidget(parent), m_runner(named(new QComboBox, "runner", tr("Design runner"))),
      m_chart(named(new Chart, "runChart")),
      m_source(named(new SegmentedChoice({tr("In your conditions"), tr("Beside the thesis")}), "runSource",
                     tr("Table"))),
      m_table(named(new ResultTable, "runTable")), m_note(paragraph({}, LabelRole::Caption))
{
    for (const Runner runner : kShownRunners)
        m_runner->addItem(toQString(runnerName(runner)));
    explain(m_runner, tr("Humps are designed by single wagons, from a light one that rolls badly to a heavy "
                         "one that rolls well."));
    m_source->setCurrentIndex(0);
    m_table->body()->addWidget(m_note);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addWidget(m_runner, 0, 0, Qt::AlignLeft);
    layout->addWidget(m_chart, 1, 0);
    layout->addWidget(m_source, 0, 1, Qt::AlignLeft);
    layout->addWidget(m_table, 1, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    connect(m_runner, &QComboBox::activated, this, &RunsPanel::showRuns);
    connect(m_source, &SegmentedChoice::changed, this, &RunsPanel::showRuns);
}

void RunsPanel::setTrial(const LabTrial& trial, const HumpNames& names)
{
    m_trial = trial;
    m_names = names;
    showRuns();
}

void RunsPanel::showRuns()
{
    if (!m_trial.scenario.equipment.yard.routes.main)
        return;
    const Scenario& scenario = m_trial.scenario;
    const std::array<double, 12> windsMps{0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15};
    const Wagon runner = designRunner(kShownRunners[m_runner->currentIndex()], scenario.runners);
    ChartData chart{
        .title = tr("Unbraked run"),
        .x = {tr("Wind, m/s")},
        .y = {tr("Run from the crest, m")},
        .series = {humpLine(m_names, Hump::Main), humpLine(m_names, Hump::Low)},
        .limits = {{tr("Design point"), scenario.equipment.yard.routes.over(Hump::Main).designPointM()}}};
    for (const RunInWind& run :
         runsInWinds(scenario.equipment, runner, scenario.weather, m_trial.speedMps, windsMps)) {
        for (const int hump : {0, 1})
            chart.series[hump].points.append({run.windMps, run.runM[hump]});
    }
    chart.series.resize(scenario.equipment.yard.humps().size());
    m_chart->setData(std::move(chart));
    m_chart->setCursorX(scenario.weather.windMps);
    showTable();
}

void RunsPanel::showTable()
{
    if (m_source->currentIndex() == 0) {
        m_table->setData(presentRuns());
        m_note->setText(tr("Released at %1; %2. No run goes past the end of the track.")
                            .arg(formatSpeed(m_trial.speedMps, 2), formatWeather(m_trial.scenario.weather)));
    } else {
        m_table->setData(publishedRunsTable());
        m_note->setText(
            tr("Always on the published yard.") + ' ' +
            tr("The poor runner at 1.2 m/s in winter. The thesis does not give the runner, "
               "the temperature or the wind angle: 22 t, w0 4.5, −10 °C and 30° were chosen to fit."));
    }
}

ResultData RunsPanel::presentRuns() const
{
    const Scenario& scenario = m_trial.scenario;
    ResultData table{tr("Runs from the crest, m"), {{tr("Design runner")}, {m_names[0]}, {m_names[1]}}};
    for (const Runner runner : kShownRunners) {
        const RunInWind run =
            runsInWinds(scenario.equipment, designRunner(runner, scenario.runners), scenario.weather,
                        m_trial.speedMps, std::array{scenario.weather.windMps})
                .front();
        table.rows.push_back({{toQString(runnerName(runner)), {run.runM[0], 0}, {run.runM[1], 0}}});
    }
    const RoutePair& routes = scenario.equipment.yard.routes;
    table.rows.push_back({{tr("Design point"),
                           {routes.over(Hump::Main).designPointM(), 0},
                           {routes.over(Hump::Low).designPointM(), 0}},
                          true,
                          tr("Every wagon must reach it. It lies 50 m into the sorting track.")});
    if (!routes.low)
        dropLowHump(table);
    return table;
}

} // namespace hirka
