#include "views/studies/study_controls.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_fields.h"
#include "views/common/scenario_choice.h"
#include "views/common/side_column.h"

namespace hirka {

StudyControls::StudyControls(QWidget* parent)
    : Card(tr("Traffic to simulate"), parent), m_scenario(new ScenarioChoice),
      m_sweptScenario(new ScenarioChoice(ScenarioChoice::PublishedYard)), m_shown(m_scenario),
      m_rate(named(new NumberSlider(tr("Arrivals"), {0.1, 3, 0.05, 2}, tr("trains/h")), "arrivalRate")),
      m_erlang(named(new NumberSlider(tr("Erlang K"), {1, 10, 1, 0}, {}), "erlangK")),
      m_seed(countField("seed", 0, std::numeric_limits<int>::max(), 1))
{
    explain(m_erlang, erlangHelp());
    body()->addWidget(m_scenario);
    body()->addWidget(m_sweptScenario);
    m_sweptScenario->hide();
    body()->addWidget(m_rate);
    body()->addWidget(m_erlang);
    auto* seedRow = new QHBoxLayout;
    addCaptioned(seedRow, tr("Seed"), m_seed, tr("The same seed gives the same days."));
    body()->addLayout(seedRow);
    connect(m_scenario, &ScenarioChoice::changed, this, &StudyControls::followScenario);
    followScenario();
}

void StudyControls::setForSweep(bool forSweep)
{
    m_shown->hide();
    m_shown = forSweep ? m_sweptScenario : m_scenario;
    m_shown->show();
}

QString StudyControls::scenarioTitle() const
{
    return m_shown->title();
}

QString StudyControls::erlangHelp()
{
    return tr("How evenly trains arrive: 1 is wholly at random, and a higher K is more even.");
}

void StudyControls::followScenario()
{
    const Scenario& chosen = m_scenario->scenario();
    m_rate->setValue(chosen.traffic.trainsPerHour);
    m_erlang->setValue(chosen.traffic.erlangK);
    m_seed->setValue(static_cast<int>(chosen.seed % m_seed->maximum()));
}

Scenario StudyControls::scenario() const
{
    Scenario scenario = m_shown->scenario();
    scenario.traffic.trainsPerHour = m_rate->value();
    scenario.traffic.erlangK = qRound(m_erlang->value());
    scenario.seed = m_seed->value();
    return scenario;
}

QString StudyControls::conditions(int days) const
{
    return scenarioTitle() + ". " +
           tr("%n day(s) at %1 trains/h, K = %2, seed %3; %4.", nullptr, days)
               .arg(formatNumber(m_rate->value(), 2), formatNumber(m_erlang->value()),
                    QString::number(m_seed->value()), formatWeather(m_shown->scenario().weather));
}

} // namespace hirka
