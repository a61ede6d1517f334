#include "views/lab/trial_controls.h"

#include "model/files/built_in.h"
#include "views/common/controls.h"
#include "views/common/number_slider.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/common/weather_controls.h"

#include <QCheckBox>

namespace hirka {
namespace {

constexpr int kConstantPushChoice = 2;

} // namespace

TrialControls::TrialControls(QWidget* parent)
    : Card(tr("Conditions"), parent), m_scenario(new ScenarioChoice),
      m_speed(named(NumberSlider::forReleaseSpeed(), "releaseSpeed")),
      m_locomotive(named(new SegmentedChoice({{}, {}, tr("Constant")}), "locomotive", tr("Locomotive"))),
      m_weather(new WeatherControls), m_braking(named(new QCheckBox(tr("Retarders brake")), "braking"))
{
    m_speed->setValue(LabTrial().speedMps);
    m_braking->setChecked(true);
    explain(m_braking, tr("Turn it off to see how far the cuts would roll by themselves."));
    explain(m_locomotive->button(kConstantPushChoice),
            tr("Pushes at exactly the set speed, with no driver."));
    body()->addWidget(m_scenario);
    body()->addWidget(m_speed);
    body()->addWidget(plainLabel(tr("Locomotive"), LabelRole::Muted));
    body()->addWidget(m_locomotive);
    body()->addWidget(m_weather);
    body()->addWidget(m_braking);
    body()->addStretch();
    followScenario();

    connect(m_scenario, &ScenarioChoice::changed, this, &TrialControls::followScenario);
    connect(m_speed, &NumberSlider::changed, this, &TrialControls::speedChosen);
    connect(m_speed, &NumberSlider::changed, this, &TrialControls::changed);
    connect(m_locomotive, &SegmentedChoice::changed, this, &TrialControls::changed);
    connect(m_weather, &WeatherControls::changed, this, &TrialControls::changed);
    connect(m_braking, &QCheckBox::toggled, this, &TrialControls::changed);
}

void TrialControls::followScenario()
{
    const Pushing& pushing = m_scenario->scenario().equipment.pushing;
    m_locomotives = {builtInLocomotive("chme3"), builtInLocomotive("tem2")};
    const int own = pushing.locomotive.key == m_locomotives[1].key ? 1 : 0;
    m_locomotives[own] = pushing.locomotive;
    for (int choice = 0; choice < kConstantPushChoice; ++choice)
        m_locomotive->button(choice)->setText(
            withoutMnemonic(QString::fromStdString(m_locomotives[choice].name)));
    m_locomotive->setCurrentIndex(pushing.traction ? own : kConstantPushChoice);
    m_weather->setWeather(m_scenario->scenario().weather);
    emit scenarioChanged();
}

QString TrialControls::scenarioTitle() const
{
    return m_scenario->title();
}

LabTrial TrialControls::trial() const
{
    LabTrial trial{
        .scenario = m_scenario->scenario(), .speedMps = m_speed->value(), .braking = m_braking->isChecked()};
    trial.scenario.weather = m_weather->weather();
    Pushing& pushing = trial.scenario.equipment.pushing;
    pushing.traction = m_locomotive->currentIndex() != kConstantPushChoice;
    if (pushing.traction)
        pushing.locomotive = m_locomotives[m_locomotive->currentIndex()];
    return trial;
}

} // namespace hirka
