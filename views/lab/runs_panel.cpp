#include "views/lab/runs_panel.h"

#include "model/files/built_in.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/controls.h"
#include "views/common/format.h"

#include <QComboBox>

namespace hirka {

RunsPanel::RunsPanel(QWidget* parent)
    : QWidget(parent), m_runner(named(new QComboBox, "runner", tr("Design runner"))),
      m_chart(named(new Chart, "runChart")), m_table(named(new ResultTable, "publishedRuns"))
{
    for (const Runner runner : {Runner::VeryPoor, Runner::Poor, Runner::Good, Runner::VeryGood})
        m_runner->addItem(toQString(runnerName(runner)));
    m_table->body()->addWidget(
        paragraph(tr("The poor runner at 1.2 m/s in winter. The thesis does not give the runner, "
                     "the temperature or the wind angle: 22 t, w0 4.5, −10 °C and 30° were chosen to fit."),
                  LabelRole::Caption));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addWidget(m_runner, 0, 0, Qt::AlignLeft);
    layout->addWidget(m_chart, 1, 0);
    layout->addWidget(m_table, 0, 1, 2, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    connect(m_runner, &QComboBox::activated, this, &RunsPanel::showRuns);
}

void RunsPanel::setComparison(std::shared_ptr<const HumpComparison> comparison, const HumpNames& names)
{
    m_comparison = std::move(comparison);
    m_names = names;
    if (isVisible())
        showRuns();
}

void RunsPanel::showEvent(QShowEvent* /*event*/)
{
    showRuns();
    showPublishedRuns();
}

void RunsPanel::showRuns()
{
    if (!m_comparison)
        return;
    const LabTrial& trial = m_comparison->trial;
    const Scenario& scenario = trial.scenario;
    const std::array<double, 11> windsMps{0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12};
    const Wagon runner = designRunner(static_cast<Runner>(m_runner->currentIndex()), scenario.runners);
    ChartData chart{
        .title = tr("Unbraked run"),
        .x = {tr("Wind, m/s")},
        .y = {tr("Run from the crest, m")},
        .series = {humpLine(m_names, Hump::Main), humpLine(m_names, Hump::Low)},
        .limits = {{tr("Design point"), scenario.equipment.yard.routes.over(Hump::Main).designPointM()}}};
    for (const RunInWind& run :
         runsInWinds(scenario.equipment, runner, scenario.weather, trial.speedMps, windsMps)) {
        for (const int hump : {0, 1})
            chart.series[hump].points.append({run.windMps, run.runM[hump]});
    }
    m_chart->setData(std::move(chart));
    m_chart->setCursorX(scenario.weather.windMps);
}

void RunsPanel::showPublishedRuns()
{
    ResultData table{.title = tr("Runs on the published humps, m"), .columns = {{tr("Wind, m/s")}}};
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
    m_table->setData(std::move(table));
}

} // namespace hirka
