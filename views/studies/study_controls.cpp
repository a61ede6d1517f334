#include "views/studies/study_controls.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_fields.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/common/side_column.h"
#include "views/import/traffic_file_row.h"

namespace hirka {

StudyControls::StudyControls(QWidget* parent)
    : Card(tr("Traffic to simulate"), parent), m_scenario(new ScenarioChoice),
      m_sweptScenario(new ScenarioChoice(ScenarioChoice::PublishedYard)), m_shown(m_scenario),
      m_source(named(new SegmentedChoice({tr("Generated", "traffic"), tr("Recorded days")}), "trafficSource",
                     tr("Traffic"))),
      m_file(new TrafficFileRow), m_ownDays(named(paragraph({}, LabelRole::Muted), "recordedDays")),
      m_rate(named(new NumberSlider(tr("Arrivals"), {0.1, 3, 0.05, 2}, tr("trains/h")), "arrivalRate")),
      m_erlang(named(new NumberSlider(tr("Erlang K"), {1, 10, 1, 0}, {}), "erlangK")),
      m_seed(countField("seed", 0, std::numeric_limits<int>::max(), 1))
{
    explain(m_erlang, erlangHelp());
    body()->addWidget(m_scenario);
    body()->addWidget(m_sweptScenario);
    m_sweptScenario->hide();
    body()->addWidget(m_source);
    body()->addWidget(m_file);
    body()->addWidget(m_ownDays);
    body()->addWidget(m_rate);
    body()->addWidget(m_erlang);
    auto* seedRow = new QHBoxLayout;
    addCaptioned(seedRow, tr("Seed"), m_seed, tr("The same seed gives the same days."));
    body()->addLayout(seedRow);
    connect(m_scenario, &ScenarioChoice::changed, this, &StudyControls::followScenario);
    connect(m_source, &SegmentedChoice::changed, this, &StudyControls::showSource);
    connect(m_file, &TrafficFileRow::changed, this, &StudyControls::showSource);
    m_source->setCurrentIndex(0);
    followScenario();
}

void StudyControls::setForSweep(bool forSweep)
{
    m_shown->hide();
    m_shown = forSweep ? m_sweptScenario : m_scenario;
    m_shown->show();
    showSource();
}

bool StudyControls::playsRecord() const
{
    return m_shown == m_scenario && m_source->currentIndex() == 1;
}

void StudyControls::showSource()
{
    m_source->setVisible(m_shown == m_scenario);
    m_file->setVisible(playsRecord());
    m_rate->setVisible(!playsRecord());
    m_erlang->setVisible(!playsRecord());
    const int ownTrains = static_cast<int>(m_scenario->scenario().traffic.arrivals.size());
    m_ownDays->setText(tr("Without a file, the scenario's own: %n train(s).", nullptr, ownTrains));
    m_ownDays->setVisible(playsRecord() && ownTrains > 0 && m_file->path().isEmpty());
}

QString StudyControls::scenarioTitle() const
{
    return m_shown->title();
}

void StudyControls::showError(const QString& words)
{
    m_file->showError(words);
}

QString StudyControls::erlangHelp()
{
    return tr("How evenly trains arrive: 1 is wholly at random, and a higher K is more even.");
}

void StudyControls::followScenario()
{
    const Scenario& chosen = m_scenario->scenario();
    if (recordedDayCount(chosen) > 0)
        m_source->setCurrentIndex(1);
    m_file->setStation(chosen);
    showSource();
    m_rate->setValue(meanTrainsPerHour(chosen.traffic));
    m_erlang->setValue(chosen.traffic.erlangK);
    m_seed->setValue(static_cast<int>(chosen.seed % m_seed->maximum()));
}

Scenario StudyControls::scenario() const
{
    Scenario scenario = m_shown->scenario();
    scenario.seed = m_seed->value();
    if (!playsRecord()) {
        if (recordedDayCount(scenario) > 0) {
            scenario.traffic.arrivals.clear();
            scenario.hours = Scenario().hours;
        }
        scenario.traffic.trainsPerHour = m_rate->value();
        scenario.traffic.erlangK = qRound(m_erlang->value());
        return scenario;
    }
    if (!m_file->path().isEmpty())
        return withRecordedTraffic(std::move(scenario), m_file->soundTrains());
    if (scenario.traffic.arrivals.empty())
        throw InputError(Text::tr("There are no recorded days to study."),
                         Text::tr("Open a traffic file, or choose generated traffic."));
    scenario.traffic.trainsPerHour = 0;
    return scenario;
}

QString StudyControls::conditions(const Scenario& studied, int days) const
{
    if (const int recorded = recordedDayCount(studied); recorded > 0)
        return scenarioTitle() + (m_file->path().isEmpty() ? QString() : ", " + m_file->fileName()) + ". " +
               tr("Recorded days: %1, with %2 trains. Days played: %3, seed %4; %5.")
                   .arg(formatNumber(recorded),
                        formatNumber(static_cast<double>(studied.traffic.arrivals.size())),
                        formatNumber(playedDayCount(studied, days)), QString::number(studied.seed),
                        formatWeather(studied.weather));
    return scenarioTitle() + ". " +
           tr("%n day(s) at %1 trains/h, K = %2, seed %3; %4.", nullptr, days)
               .arg(formatNumber(m_rate->value(), 2), formatNumber(m_erlang->value()),
                    QString::number(m_seed->value()), formatWeather(m_shown->scenario().weather));
}

} // namespace hirka
