#include "views/shift/control_bar.h"

#include "model/base/units.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"
#include "views/shift/shift_actions.h"
#include "views/shift/shift_session.h"
#include "views/shift/shift_words.h"

#include <QMenu>
#include <QProgressBar>

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr int kElapsedSteps = 200;

/// The summary counts a train only when its breakup is over.
int violationsUnderWay(const Shift& shift)
{
    if (shift.activity().kind != HumpActivity::Kind::Breakup)
        return 0;
    const std::shared_ptr<const ShiftBreakup> breakup = shift.breakup();
    return static_cast<int>(std::ranges::count_if(breakup->result.incidents, [&](const Incident& incident) {
        return incident.kind == IncidentKind::Violation && breakup->startS + incident.timeS <= shift.timeS();
    }));
}

QPushButton* buttonFor(QAction* action, const char* name, const QString& help, bool withText)
{
    auto* button = named(new QPushButton, name);
    const auto follow = [=] {
        button->setText(withText ? action->text() : QString());
        button->setAccessibleName(action->text());
        button->setIcon(action->icon());
        button->setEnabled(action->isEnabled());
        button->setCheckable(action->isCheckable());
        button->setChecked(action->isChecked());
    };
    follow();
    // A click leaves the keyboard where it was, so that Space still pauses and Enter still accepts.
    button->setFocusPolicy(Qt::TabFocus);
    explain(button, QString("%1 (%2)").arg(help, action->shortcut().toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

/// Its width is fixed by `widest`, so that a changing figure moves nothing else.
QLabel* addReadout(QHBoxLayout* row, const char* name, const QString& caption, const QString& widest,
                   const QString& help)
{
    QLabel* value = named(plainLabel(widest, LabelRole::Heading), name, caption);
    value->setFixedSize(value->sizeHint());
    auto* box = new QWidget;
    explain(box, help);
    auto* column = new QVBoxLayout(box);
    column->setContentsMargins(3, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(plainLabel(caption, LabelRole::Caption));
    column->addWidget(value);
    row->addWidget(box);
    return value;
}

} // namespace

ControlBar::ControlBar(ShiftSession& session, const ShiftActions& actions, QWidget* parent)
    : QWidget(parent), m_session(session),
      m_clock(named(plainLabel("00:00:00", LabelRole::Title), "clock", tr("Station clock"))),
      m_state(named(plainLabel({}, LabelRole::Caption), "clockState")),
      m_elapsed(named(new QProgressBar, "elapsed", tr("Share of the shift that is over"))),
      m_strip(new QHBoxLayout)
{
    const QSize clockSize = m_clock->sizeHint() + QSize(10, 0);
    m_clock->setFixedSize(clockSize);
    m_state->setFixedSize(clockSize.width(), m_state->fontMetrics().height());
    m_elapsed->setRange(0, kElapsedSteps);
    m_elapsed->setTextVisible(false);
    m_elapsed->setFixedSize(clockSize.width() - 10, 3);
    auto* time = new QVBoxLayout;
    time->setSpacing(0);
    time->addWidget(m_state);
    time->addWidget(m_clock);
    time->addWidget(m_elapsed);

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addLayout(time);
    addControls(row, actions);
    row->addStretch();
    m_queue = addReadout(row, "queue", tr("Queue"), "000",
                         tr("Trains that are inspected and wait only for the hump."));
    m_wait = addReadout(
        row, "wait", tr("Wait"), formatMinutes(200 * kSecondsPerMinute),
        tr("The longest that a train now at the station has stood with no work being done on it."));
    const Scenario& station = session.shift().scenario();
    const bool whole = station.accounts.wholeStay;
    m_cost = addReadout(
        row, "cost", whole ? tr("Avoidable") : tr("Cost"), formatMoney(40000, station.rates.currency),
        whole ? tr("The cost so far above that of the same traffic with no waiting and nothing going wrong.")
              : tr("The cost of the shift so far: waiting wagons, locomotives, fuel, damage and extra "
                   "shunting."));
    if (session.shift().scenario().equipment.signal.inUse)
        m_safety = addReadout(row, "safety", tr("Violations"), "000",
                              tr("Cuts released faster than the signal allows them."));
    m_weather =
        addReadout(row, "weather", tr("Weather"), {},
                   tr("A head wind and frost slow light wagons, so that they stop short and leave gaps."));
    m_weather->setMaximumWidth(QWIDGETSIZE_MAX);
    m_weather->setMinimumWidth(60);

    auto* card = new Card;
    card->layout()->setContentsMargins(12, 4, 12, 6);
    card->layout()->setSpacing(0);
    card->body()->setSpacing(4);
    card->body()->addLayout(row);
    m_strip->setSpacing(12);
    card->body()->addLayout(m_strip);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(card);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void ControlBar::addControls(QHBoxLayout* row, const ShiftActions& actions)
{
    row->addWidget(buttonFor(actions.pause(), "pause", tr("Play or pause"), false));
    m_factor = named(new SegmentedChoice({"×1", "×10", "×60", tr("Auto")}), "timeFactor", tr("Time factor"));
    explain(m_factor, tr("How fast the clock runs (F7). Auto is slow while wagons roll, and fast while the "
                         "hump stands idle. It changes no result."));
    connect(m_factor, &SegmentedChoice::changed, this,
            [this](int index) { m_session.setTimeFactor(ShiftActions::kTimeFactors[index]); });
    row->addWidget(m_factor);
    row->addWidget(
        buttonFor(actions.next(), "nextDecision", tr("Skip ahead to the next decision, and open it"), true));
    if (m_session.mode() == TrainingMode::Exam)
        return;
    row->addWidget(
        buttonFor(actions.autopilot(), "autopilot", tr("Let the program take the decisions"), true));
    auto* policy = named(new QPushButton(tr("Policy")), "policy", actions.policyMenu()->title());
    explain(policy, tr("How the autopilot decides: by the advisor, the threshold rule, a constant speed or a "
                       "saved policy."));
    policy->setFocusPolicy(Qt::TabFocus);
    policy->setMenu(actions.policyMenu());
    connect(actions.autopilot(), &QAction::enabledChanged, policy, &QWidget::setEnabled);
    policy->setEnabled(actions.autopilot()->isEnabled());
    row->addWidget(policy);
}

void ControlBar::showClock()
{
    const Shift& shift = m_session.shift();
    m_clock->setText(formatClock(shift.scenario().startClockS, shift.timeS(), true));
}

QString ControlBar::stateWords() const
{
    constexpr double kDayS = 24 * kSecondsPerHour;
    const Shift& shift = m_session.shift();
    const double lengthS = shift.scenario().hours * kSecondsPerHour;
    if (shift.finished())
        return tr("Finished");
    if (m_session.paused())
        return tr("Paused");
    // The hour of the end says nothing while that is more than a day off.
    if (lengthS > 0 ? lengthS - shift.timeS() > kDayS : shift.timeS() > kDayS)
        return tr("day %1").arg(formatNumber(1 + std::floor(shift.timeS() / kDayS)));
    return lengthS > 0 ? tr("until %1").arg(formatClock(shift.scenario().startClockS, lengthS)) : QString();
}

void ControlBar::showFigures(const Observation& observation)
{
    const Shift& shift = m_session.shift();
    const ShiftSummary summary = shift.summary();
    const double lengthS = shift.scenario().hours * kSecondsPerHour;
    const auto trains =
        static_cast<double>(std::max<std::size_t>(shift.scenario().traffic.arrivals.size(), 1));
    m_elapsed->setValue(
        qRound(kElapsedSteps * (lengthS > 0 ? shift.timeS() / lengthS : summary.trains / trains)));
    const bool held = m_session.paused() && !shift.finished();
    m_state->setText(stateWords());
    setTone(m_state, held ? Tone::Warning : Tone::Neutral);
    m_factor->setCurrentIndex(ShiftActions::factorIndex(m_session));
    m_queue->setText(formatNumber(observation.readyTrains));
    setTone(m_queue, observation.readyTrains >= 3 ? Tone::Warning : Tone::Neutral);
    double longestS = 0;
    for (const ObservedTrain& train : observation.trains)
        longestS = std::max(longestS, train.waitS);
    m_wait->setText(formatMinutes(longestS));
    m_cost->setText(
        formatMoney(shift.scenario().accounts.wholeStay ? summary.avoidableCost : summary.cost.total(),
                    summary.currency));
    m_cost->setFixedWidth(std::max(m_cost->width(), m_cost->fontMetrics().horizontalAdvance(m_cost->text())));
    if (m_safety != nullptr) {
        const int violations = summary.violations + violationsUnderWay(shift);
        m_safety->setText(formatNumber(violations));
        setTone(m_safety, violations > 0 ? Tone::Danger : Tone::Neutral);
    }
    m_weather->setText(formatWeather(observation.weather));
}

} // namespace hirka
