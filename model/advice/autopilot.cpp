#include "model/advice/advisor.h"

#include <algorithm>

namespace hirka {
namespace {

class RuleAutopilot : public Autopilot {
public:
    explicit RuleAutopilot(Policy policy) : m_policy(std::move(policy)) {}

    Suggestion suggest(const Observation& observation, const Request& request) override
    {
        if (request.kind == Request::Kind::Park)
            return suggestParkWork(observation);
        ThresholdRule rule = observation.station->rule;
        if (!m_policy.speedsMps.empty())
            rule.speedsMps = m_policy.speedsMps;
        // One speed for every train is played as given, so that a study can show what it breaks.
        Suggestion suggestion = m_policy.kind == Policy::Kind::Constant
                                    ? suggestRelease(rule, observation)
                                    : suggestRuleKeepingRelease(rule, observation, request);
        if (m_policy.hump && observation.station->equipment.yard.hasLowHump()) {
            suggestion.decision.release.hump = *m_policy.hump;
            suggestion.reason = describe(m_policy);
        }
        return suggestion;
    }

private:
    Policy m_policy;
};

class IdleAutopilot : public Autopilot {
public:
    Suggestion suggest(const Observation& observation, const Request& request) override
    {
        return {request.kind == Request::Kind::Release
                    ? Decision::releaseAt(idleRelease(*observation.station))
                    : Decision::goOn(),
                Text::tr("This policy takes the yellow signal and the main hump, and gives no orders.")};
    }
};

class AdvisorAutopilot : public Autopilot {
public:
    AdvisorAutopilot(const AdvisorSettings& settings, Progress* progress)
        : m_settings(settings), m_progress(progress)
    {
    }

    Suggestion suggest(const Observation& observation, const Request& request) override
    {
        if (request.kind == Request::Kind::Park) {
            const ParkAdvice advice = advisePark(observation, m_settings, m_progress);
            return {advice.best, advice.reason};
        }
        const ReleaseAdvice advice = adviseRelease(observation, request, m_settings, m_progress);
        return {Decision::releaseAt(advice.best), advice.reason};
    }

private:
    AdvisorSettings m_settings;
    Progress* m_progress;
};

} // namespace

std::unique_ptr<Autopilot> makeAutopilot(const Policy& policy, const AdvisorSettings& settings,
                                         Progress* progress)
{
    if (policy.kind == Policy::Kind::Advisor)
        return std::make_unique<AdvisorAutopilot>(settings, progress);
    if (policy.kind == Policy::Kind::Idle)
        return std::make_unique<IdleAutopilot>();
    return std::make_unique<RuleAutopilot>(policy);
}

} // namespace hirka
