#include "views/shift/release_dialog.h"

#include "model/files/track_wording.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_slider.h"
#include "views/common/progress_strip.h"
#include "views/common/scrolling.h"
#include "views/common/segmented_choice.h"
#include "views/shift/consist_strip.h"
#include "views/shift/forecast_panel.h"
#include "views/shift/programme_bar.h"
#include "views/shift/shift_words.h"
#include "views/shift/sorting_list_panel.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QStackedWidget>

#include <algorithm>
#include <cmath>

namespace hirka {

ReleaseDialog::ReleaseDialog(Observation observation, const Request& request, Help help,
                             const Release& previous)
    : Sheet(
          tr("Train %1 is ready").arg(QString::fromStdString(observation.find(request.train)->train->name))),
      m_observation(std::move(observation)), m_request(request),
      m_plan(new ReleasePlan(m_observation, request, help != Help::None, this)), m_side(new QStackedWidget)
{
    setObjectName("releaseDialog");
    setNote(tr("%n train(s) ready", nullptr, m_observation.readyTrains) + "  ·  " +
            formatWeather(m_observation.weather));
    addTrain(*m_observation.find(request.train));
    QVBoxLayout* choices = makeChoices();
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addLayout(choices, 7);
    row->addWidget(m_side, 11);
    body()->addLayout(row, 1);
    m_accept = addButton("release", {}, true);
    connect(m_accept, &QPushButton::clicked, this, [this] { emit decided(Decision::releaseAt(release())); });
    setFootnote(tr("← → change the speed, Enter releases the train"));
    setFocusProxy(m_speed);
    connect(m_plan, &ReleasePlan::changed, this, &ReleaseDialog::showChoice);

    if (help == Help::None) {
        choices->addStretch();
        setRelease({previous.programmeMps.empty() ? previous.speedMps : Release().speedMps, previous.hump});
        // With no forecast, the list has the room.
        showList(true);
    } else {
        addHelp(choices);
    }
    if (m_observation.station->lesson) {
        m_plan->setRelease({std::min(Release().speedMps, idleRelease(*m_observation.station).speedMps)});
        m_speedChosen = false;
        m_humpChosen = !m_observation.station->equipment.yard.hasLowHump();
        showChoice();
        connect(m_plan, &ReleasePlan::speedsChosen, this, [this] { m_speedChosen = true; });
    }
    if (help == Help::AtOnce)
        askAdvisor();
    else if (help == Help::OnRequest)
        offerAdvice(tr("Choose for yourself first, or ask what each speed and hump is likely to cost."));
}

QSize ReleaseDialog::sizeHint() const
{
    return {1000, 700};
}

void ReleaseDialog::addTrain(const ObservedTrain& observed)
{
    const Train& train = *observed.train;
    QStringList facts{tr("%n wagon(s)", nullptr, static_cast<int>(train.wagons.size())),
                      tr("%n cut(s)", nullptr, static_cast<int>(train.cuts.size())),
                      formatMass(massT(train.wagons)),
                      formatLength(m_observation.station->equipment.stock.lengthM(train.wagons))};
    if (observed.waitS >= 30)
        facts << tr("has waited %1").arg(formatMinutes(observed.waitS));
    body()->addWidget(named(paragraph(facts.join("  ·  "), LabelRole::Muted), "trainFacts"));
    body()->addWidget(new ConsistStrip(*m_plan));
    auto* bar = new ProgrammeBar(*m_plan);
    body()->addWidget(bar);
    body()->setSpacing(4);
    connect(bar, &ProgrammeBar::listToggled, this, &ReleaseDialog::showList);
    auto* notice = named(new Banner(this), "releaseWarnings");
    body()->addWidget(notice);
    notice->showMessage(warnings().join(' '), Tone::Warning);
}

QStringList ReleaseDialog::warnings() const
{
    QStringList sentences;
    const std::vector<Wagon>& wagons = m_observation.find(m_request.train)->train->wagons;
    if (const auto noHump =
            std::count_if(wagons.begin(), wagons.end(), [](const Wagon& wagon) { return wagon.noHump; });
        noHump > 0)
        sentences << tr("The locomotive must place %n no-hump wagon(s).", nullptr, static_cast<int>(noHump));
    const Equipment& equipment = m_observation.station->equipment;
    if (equipment.signal.inUse && equipment.signal.holdWithCare &&
        std::ranges::any_of(wagons, &Wagon::withCare))
        sentences << tr("Some wagons are to be humped with care, at %1 at most.")
                         .arg(formatSpeed(topSpeedMps(equipment.signal, Aspect::Yellow), 2));
    QStringList full;
    for (const SortingTrack& track : m_observation.park.tracks) {
        if (m_observation.outlook[track.number - 1].overflows)
            full << QString::fromStdString(equipment.yard.trackName(track.number));
    }
    if (!full.isEmpty())
        sentences << tr("Tracks without room for their wagons: %1.").arg(full.join(", "));
    for (const RetarderOutage& outage : m_observation.outages)
        sentences << toQString(describe(outage), equipment.yard);
    return sentences;
}

QVBoxLayout* ReleaseDialog::makeChoices()
{
    const Equipment& equipment = m_observation.station->equipment;
    QStringList presets;
    if (equipment.signal.inUse) {
        for (const Aspect aspect : {Aspect::Yellow, Aspect::YellowGreen, Aspect::Green}) {
            m_presetsMps.push_back(topSpeedMps(equipment.signal, aspect));
            presets << toQString(aspectName(aspect));
        }
    } else {
        m_presetsMps = {1.2, 1.4, 1.7, 2.0, 2.3};
        for (const double speedMps : m_presetsMps)
            presets << formatNumber(speedMps, 1);
    }
    m_speed = named(NumberSlider::forReleaseSpeed(), "speed");
    m_presets = named(new SegmentedChoice(presets), "presets", tr("Usual speeds"));
    m_hump = named(new SegmentedChoice({tr("&Main hump"), tr("&Low hump")}), "humpChoice", tr("Hump"));
    explain(m_hump, tr("The low hump saves fuel. The main hump parts the cuts better, and carries light "
                       "wagons further in wind and frost."));
    if (equipment.signal.inUse)
        explain(m_presets, tr("The station's signal speeds: %1, %2 and %3 km/h. No cut may go faster than "
                              "green, and some must go slower.")
                               .arg(formatNumber(equipment.signal.yellowKmh),
                                    formatNumber(equipment.signal.yellowGreenKmh),
                                    formatNumber(equipment.signal.greenKmh)));
    connect(m_speed, &NumberSlider::changed, m_plan, &ReleasePlan::setUsualSpeed);
    connect(m_hump, &SegmentedChoice::changed, this, [this](int index) {
        m_humpChosen = true;
        m_plan->setHump(static_cast<Hump>(index));
    });
    connect(m_presets, &SegmentedChoice::changed, this,
            [this](int index) { m_plan->setUsualSpeed(m_presetsMps[index]); });
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(m_speed);
    column->addWidget(m_presets);
    column->addWidget(m_hump);
    if (!equipment.yard.hasLowHump())
        m_hump->hide();
    return column;
}

void ReleaseDialog::addHelp(QVBoxLayout* choices)
{
    const Suggestion rule = suggestRuleKeepingRelease(m_observation.station->rule, m_observation, m_request);
    auto* ruleBox = named(new SuggestionBox(tr("Threshold rule")), "rule");
    explain(ruleBox, tr("A fixed table: the more trains are ready, the faster the breakup."));
    m_advisor = named(new SuggestionBox(tr("Advisor")), "advisor");
    explain(m_advisor,
            tr("It rolls this train many times, slow and fast, and plays out the next hours of the "
               "station. It knows only what you can know."));
    m_forecast = new ForecastPanel(*m_observation.station);
    auto* suggestions = new QWidget;
    auto* column = new QVBoxLayout(suggestions);
    column->setContentsMargins({});
    column->addWidget(ruleBox);
    ruleBox->setVisible(!m_observation.station->lesson);
    column->addWidget(m_advisor);
    column->addWidget(new ProgressStrip(m_runner));
    column->addStretch();
    QScrollArea* area = scrollingColumn(suggestions);
    area->setFocusPolicy(Qt::NoFocus);
    choices->addWidget(area, 1);
    m_side->addWidget(m_forecast);
    ruleBox->setSuggestion(toQString(describe(rule.decision)),
                           withUnitsUnbroken(rule.reason, m_observation.station->equipment.yard), tr("&Use"));
    setRelease(rule.decision.release);

    connect(ruleBox->button(), &QPushButton::clicked, this, [this, rule] {
        setRelease(rule.decision.release);
        setFocus();
    });
    connect(m_advisor->button(), &QPushButton::clicked, this, [this] {
        setFocus();
        if (m_advice)
            setRelease(m_advice->best);
        else
            askAdvisor();
    });
    connect(m_forecast, &ForecastPanel::speedPicked, this, [this](double speedMps) {
        m_plan->setUsualSpeed(std::clamp(std::round(speedMps * 20) / 20, kMinReleaseMps, kMaxReleaseMps));
        setFocus();
    });
    connect(&m_runner, &TaskRunner::failed, this, &ReleaseDialog::offerAdvice);
    connect(&m_runner, &TaskRunner::cancelled, this, [this] {
        if (!m_advice)
            offerAdvice(tr("Cancelled."));
    });
}

void ReleaseDialog::offerAdvice(const QString& words)
{
    m_advisor->setSuggestion({}, words, tr("&Ask"));
    m_forecast->setWaitingText(tr("Ask the advisor to see the expected cost of each speed."));
}

void ReleaseDialog::askAdvisor()
{
    const QString waiting = tr("Weighing each speed on both humps…");
    m_advisor->setSuggestion({}, waiting, {});
    m_forecast->setWaitingText(waiting);
    const auto advising = [observation = m_observation,
                           request = m_request](const AdvisorSettings& settings) {
        return [=](Progress& progress) { return adviseRelease(observation, request, settings, &progress); };
    };
    m_runner.run(advising(AdvisorSettings::first()), [this, advising](const ReleaseAdvice& first) {
        showAdvice(first);
        m_runner.run(advising({}), [this](const ReleaseAdvice& refined) { showAdvice(refined); });
    });
}

void ReleaseDialog::showAdvice(const ReleaseAdvice& advice)
{
    m_advice = advice;
    m_advisor->setSuggestion(toQString(describe(Decision::releaseAt(advice.best))),
                             withUnitsUnbroken(advice.reason, m_observation.station->equipment.yard),
                             tr("&Accept"));
    showForecast();
}

Release ReleaseDialog::release() const
{
    return m_plan->release();
}

void ReleaseDialog::setRelease(const Release& release)
{
    m_speedChosen = true;
    m_humpChosen = true;
    m_plan->setRelease(release);
}

void ReleaseDialog::showList(bool shown)
{
    if (shown && m_list == nullptr) {
        const QString caption = formatClock(m_observation.station->startClockS, m_observation.timeS) +
                                "  ·  " + formatWeather(m_observation.weather);
        m_list = new SortingListPanel(*m_plan, caption);
        m_side->addWidget(m_list);
    }
    m_side->setCurrentWidget(shown ? m_list : m_forecast);
}

void ReleaseDialog::showChoice()
{
    const Release chosen = release();
    const bool steady = chosen.programmeMps.empty();
    m_speed->setValue(steady ? chosen.speedMps : m_plan->usualSpeedMps());
    m_hump->setCurrentIndex(m_humpChosen ? static_cast<int>(chosen.hump) : -1);
    const auto preset = std::find(m_presetsMps.begin(), m_presetsMps.end(), chosen.speedMps);
    m_presets->setCurrentIndex(!steady || !m_speedChosen || preset == m_presetsMps.end()
                                   ? -1
                                   : static_cast<int>(preset - m_presetsMps.begin()));
    m_accept->setEnabled(m_speedChosen && m_humpChosen);
    if (m_accept->isEnabled())
        m_accept->setText(tr("Release at %1").arg(toQString(describe(Decision::releaseAt(chosen)))));
    else
        m_accept->setText(m_speedChosen ? tr("Choose a hump") : tr("Choose a speed"));
    showForecast();
}

void ReleaseDialog::showForecast()
{
    m_programmeRunner.cancel();
    if (!m_advice)
        return;
    const Release chosen = release();
    m_forecast->showCurves(*m_advice, chosen);
    if (chosen.programmeMps.empty() ||
        std::ranges::count(m_advice->programmes, chosen, &ReleaseForecast::release) > 0) {
        ReleaseForecast forecast = m_advice->forecast(chosen);
        // The advisor's speeds lie a tenth apart, and a rule's limit may fall between two.
        forecast.keepsRules = m_plan->outlook().keepsRules;
        m_forecast->showFigures(*m_advice, forecast);
        return;
    }
    m_forecast->clearFigures();
    m_programmeRunner.run(
        [observation = m_observation, request = m_request, chosen](Progress& progress) {
            return forecastRelease(observation, request, chosen, {}, &progress);
        },
        [this](const ReleaseForecast& forecast) {
            if (m_advice)
                m_forecast->showFigures(*m_advice, forecast);
        });
}

} // namespace hirka
