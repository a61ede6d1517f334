#include "model/plan/plan_script.h"

#include <algorithm>

namespace hirka {
namespace {

bool mayLend(const Decision& order, const Observation& observation)
{
    const TrackPlan& plan = observation.plan;
    const SortingTrack& track = observation.park.track(order.track);
    const PlannedDestination& owner = plan.destination(plan.ownerOf(order.track));
    const int borrower = plan.ownerOf(order.forTrack);
    const auto staysOwn = [&](int other) { return other != order.track && !plan.isLent(other); };
    return plan.userOf(order.track) != borrower && track.wagons.empty() && !track.outOfUse &&
           std::ranges::count(observation.park.held, order.track, &Wagon::track) == 0 &&
           (borrower == plan.ownerOf(order.track) || owner.spare ||
            std::ranges::any_of(owner.tracks, staysOwn));
}

/// Nothing once it has been given, or where it cannot be.
std::optional<Decision> openOrder(const PlanScript::Order& order, const Observation& observation)
{
    const Decision& decision = order.decision;
    const auto when = [&](bool open) { return open ? std::optional(decision) : std::nullopt; };
    const auto outlook = [&]() -> const TrackOutlook& { return observation.outlook[decision.track - 1]; };
    const Reserve::State reserve = observation.reserve.state;
    const bool called = reserve == Reserve::State::Coming || reserve == Reserve::State::Working;
    switch (decision.kind) {
    case Decision::Kind::Settle:
        return when(outlook().settleS.has_value());
    case Decision::Kind::PullDown:
        return when(outlook().pullDownS.has_value());
    case Decision::Kind::Remove:
        return when(outlook().removeS && outlook().gathered >= order.wagons);
    case Decision::Kind::Lend:
        return when(mayLend(decision, observation));
    case Decision::Kind::CallReserve:
        return when(!called);
    case Decision::Kind::ReleaseReserve:
        return when(called);
    case Decision::Kind::ChooseTrain:
        if (const ObservedTrain* const train = observation.find(order.train);
            train != nullptr && isInspected(*train) && !train->chosen && observation.nextTrain != order.train)
            return Decision::chooseTrain(train->arrivalTrack);
        return std::nullopt;
    default:
        return std::nullopt;
    }
}

} // namespace

bool isInspected(const ObservedTrain& train)
{
    const unsigned before = operationPredecessors(kOperationsToReady);
    for (unsigned operation = 0; operation < kOperationsToReady; ++operation) {
        if ((before >> operation & 1U) != 0 && !train.operations[operation].done)
            return false;
    }
    return train.stage != TrainStage::Humping;
}

Suggestion PlanFollower::suggest(const Observation& observation, const Request& request)
{
    const Text asPlanned = Text::tr("As the plan has it.");
    if (request.kind == Request::Kind::Release) {
        const auto planned = m_script.releases.find(request.train);
        const std::size_t cuts = observation.find(request.train)->train->cuts.size();
        if (planned != m_script.releases.end() &&
            (planned->second.programmeMps.empty() || planned->second.programmeMps.size() == cuts))
            return {Decision::releaseAt(planned->second), asPlanned};
        return suggestRuleKeepingRelease(observation.station->rule, observation, request);
    }
    const auto stop = m_script.stops.find(request.train);
    if (stop == m_script.stops.end())
        return suggestParkWork(observation);
    for (const PlanScript::Order& order : stop->second.orders) {
        if (const std::optional<Decision> decision = openOrder(order, observation))
            return {*decision, asPlanned};
    }
    const Suggestion byRule = suggestParkWork(observation);
    return byRule.decision == stop->second.leftUndone ? Suggestion{Decision::goOn(), asPlanned} : byRule;
}

std::vector<Decision> giveOpeningOrders(Shift& shift, const PlanScript& script)
{
    std::vector<Decision> given;
    for (const Decision& order : script.opening) {
        if (shift.advanceTo(order) != Request{Request::Kind::Order, -1} || shift.refusal(order))
            continue;
        shift.apply(order);
        given.push_back(order);
    }
    return given;
}

void follow(Shift& shift, const PlanScript& script, Progress& progress)
{
    giveOpeningOrders(shift, script);
    PlanFollower follower(script);
    while (const auto request = shift.advance()) {
        progress.step(0);
        shift.apply(follower.decide(shift.observe(), *request));
    }
}

} // namespace hirka
