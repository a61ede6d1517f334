#include "views/shift/shift_session.h"

#include "model/files/wording.h"
#include "views/shift/shift_words.h"

#include <limits>

namespace hirka {
namespace {

constexpr double kUntilAsked = std::numeric_limits<double>::infinity();
constexpr double kRollingFactor = 15;
constexpr double kShuntingFactor = 100;
constexpr double kIdleFactor = 300;
constexpr double kRunOutHaste = 4;

} // namespace

ShiftSession::ShiftSession(Workspace& workspace, OpenedShift opened)
    : m_mode(opened.mode), m_atStart(std::move(opened.atStart)), m_shift(std::move(opened.shift)),
      m_policy(std::move(opened.policy)), m_keeper(workspace, m_atStart,
                                                   {.trainee = workspace.trainee(),
                                                    .mode = m_mode,
                                                    .policy = QString::fromStdString(policyKey(m_policy)),
                                                    .resumedSession = opened.resumedSession,
                                                    .rewoundSession = opened.rewoundSession}),
      m_eventsCopied(std::max<std::size_t>(m_shift.events().size(), kRecalledEvents) - kRecalledEvents),
      m_paused(opened.resumedSession || opened.rewoundSession), m_autopilotOn(opened.autopilotOn),
      m_guide(std::move(opened.guide))
{
    m_timer.setInterval(20);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // After a stall, such as the computer's sleep, the shift goes on from where it was.
        elapse(std::min(static_cast<double>(m_sinceFrame.restart()) / 1000, 0.25));
    });
    connect(&m_thinking, &TaskRunner::failed, this, [this](const QString& message) {
        setAutopilot(false);
        emit autopilotFailed(message);
    });
    m_keeper.follow(m_shift);
    settleState();
}

std::optional<Request> ShiftSession::question() const
{
    return m_autopilotOn || m_runOutS ? std::nullopt : m_shift.request();
}

std::optional<double> ShiftSession::motionS() const
{
    const HumpActivity::Kind kind = m_shift.activity().kind;
    if (kind != HumpActivity::Kind::Breakup && kind != HumpActivity::Kind::Resorting)
        return m_runOutS;
    const double sinceS = m_shift.timeS() - m_shift.breakup()->startS;
    const bool moving = kind == HumpActivity::Kind::Breakup || sinceS < m_shift.breakup()->result.restS;
    return moving ? std::optional(sinceS) : std::nullopt;
}

void ShiftSession::decide(const Decision& decision)
{
    take(decision, Decider::Person);
    m_paused = false;
    settleState();
}

void ShiftSession::order(const Decision& decision)
{
    const bool asked = m_shift.request().value_or(Request{}).kind == Request::Kind::Park;
    take(asked ? decision : decision.at(m_shift.timeS()), Decider::Person);
    settleState();
}

void ShiftSession::take(const Decision& decision, Decider decider)
{
    m_shift.apply(decision);
    dropSuggestion();
    m_keeper.follow(m_shift, decider);
}

void ShiftSession::setPaused(bool paused)
{
    m_paused = paused;
    m_rushing = m_rushing && !paused;
    settleState();
}

void ShiftSession::setTimeFactor(double factor)
{
    m_timeFactor = factor;
    m_rushing = false;
    settleState();
}

void ShiftSession::elapse(double realS)
{
    if (m_paused || m_shift.finished())
        return;
    const bool idle = m_shift.activity().kind == HumpActivity::Kind::Idle;
    const double automatic = motionS() ? kRollingFactor : idle ? kIdleFactor : kShuntingFactor;
    const double factor = m_timeFactor == kAutomaticFactor ? automatic : m_timeFactor;
    if (m_runOutS) {
        runOut(m_rushing ? kUntilAsked : realS * factor * kRunOutHaste);
    } else if (m_suggestion) {
        m_readingS -= realS;
        if (m_readingS <= 0 || m_rushing)
            takeSuggestion();
    } else if (!m_shift.request()) {
        advanceUntil(m_rushing ? kUntilAsked : m_shift.timeS() + realS * factor);
    }
}

void ShiftSession::runOut(double seconds)
{
    m_runOutS = m_runOutS.value_or(0) + seconds;
    if (m_runOutS < m_shift.breakup()->result.restS) {
        emit timePassed();
        return;
    }
    m_runOutS.reset();
    settleState();
}

void ShiftSession::skipToDecision()
{
    if (m_runOutS)
        runOut(kUntilAsked);
    else if (m_suggestion)
        takeSuggestion();
    if (!m_shift.request() && !m_shift.finished())
        advanceUntil(kUntilAsked);
}

void ShiftSession::advanceUntil(double timeS)
{
    const bool watchedRolling = motionS() && timeS != kUntilAsked;
    if (const auto request = m_shift.advanceUntil(timeS); request && watchedRolling)
        m_runOutS = m_shift.timeS() - m_shift.breakup()->startS;
    m_keeper.follow(m_shift);
    if (m_shift.request() || m_shift.finished()) {
        settleState();
        return;
    }
    copyNewEvents();
    emit timePassed();
}

void ShiftSession::setAutopilot(bool on)
{
    m_autopilotOn = on && m_mode != TrainingMode::Exam;
    m_paused = m_paused && !m_autopilotOn;
    m_rushing = false;
    dropSuggestion();
    settleState();
}

void ShiftSession::rushToEnd()
{
    setAutopilot(true);
    m_rushing = m_autopilotOn;
}

void ShiftSession::setPolicy(const Policy& policy)
{
    m_policy = policy;
    m_guide.reset();
    dropSuggestion();
    settleState();
}

void ShiftSession::dropSuggestion()
{
    m_thinking.cancel();
    m_suggestion.reset();
}

void ShiftSession::consultAutopilot(const Request& request)
{
    m_thinking.run(
        [policy = m_policy, guide = m_guide, observation = m_shift.observe(), request](Progress& progress) {
            if (guide)
                return guide->suggest(observation, request);
            return makeAutopilot(policy, {}, &progress)->suggest(observation, request);
        },
        [this](const Suggestion& suggestion) {
            m_suggestion = suggestion;
            const double readingS = suggestion.decision.kind == Decision::Kind::GoOn ? 2.5 : 6;
            m_readingS = m_mode == TrainingMode::Demonstration ? readingS : 0;
            emit autopilotExplained(suggestion);
            settleState();
        });
}

void ShiftSession::takeSuggestion()
{
    const Suggestion suggestion = std::exchange(m_suggestion, std::nullopt).value_or(Suggestion{});
    try {
        take(suggestion.decision, Decider::Autopilot);
    } catch (const InputError& error) {
        setAutopilot(false);
        emit autopilotFailed(toQString(error));
        return;
    }
    if (suggestion.decision.kind != Decision::Kind::GoOn) {
        m_log.push_back(
            {{.timeS = m_shift.timeS(), .words = explanation(suggestion), .track = suggestion.decision.track},
             true});
    }
    settleState();
}

const std::optional<InputError>& ShiftSession::storageError()
{
    m_keeper.wait();
    return m_keeper.error();
}

std::optional<qint64> ShiftSession::storedId()
{
    m_keeper.wait();
    return m_keeper.id();
}

void ShiftSession::copyNewEvents()
{
    for (const auto& events = m_shift.events(); m_eventsCopied < events.size(); ++m_eventsCopied)
        m_log.push_back({events[m_eventsCopied]});
}

void ShiftSession::settleState()
{
    copyNewEvents();
    const std::optional<Request> request = m_runOutS ? std::nullopt : m_shift.request();
    if (request && m_autopilotOn && !m_suggestion && !m_thinking.busy())
        consultAutopilot(*request);
    if (m_paused || m_shift.finished() || (request && !m_suggestion)) {
        m_timer.stop();
    } else if (!m_timer.isActive()) {
        m_sinceFrame.start();
        m_timer.start();
    }
    emit stateChanged();
}

} // namespace hirka
