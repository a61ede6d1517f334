#include "model/plan/steering.h"

#include "model/plan/plan_script.h"

#include <algorithm>

namespace hirka {
namespace {

AdvisorSettings inTurn(AdvisorSettings settings)
{
    settings.levers.order = false;
    return settings;
}

bool awaitsLocomotive(const ObservedTrain& train)
{
    return isInspected(train) && !train.hasLocomotive();
}

} // namespace

Steering::Steering(std::shared_ptr<const Scenario> station, std::vector<Pin> pins,
                   const AdvisorSettings& settings, Progress& progress)
    : m_station(std::move(station)), m_pins(std::move(pins)),
      m_advisor(makeAutopilot(Policy::advisor(), settings, &progress)),
      m_inTurn(makeAutopilot(Policy::advisor(), inTurn(settings), &progress))
{
}

Suggestion Steering::next(const Shift& shift, const Request& request)
{
    Observation observation = shift.observe();
    observation.station = m_station;
    if (request.kind == Request::Kind::Release)
        return release(observation, request);
    if (const std::optional<Suggestion> pinned = pinnedOrder(shift))
        return *pinned;
    const ObservedTrain* const forced = forcedTrain(observation);
    if (forced != nullptr && !shift.refusal(Decision::chooseTrain(forced->arrivalTrack)))
        return {Decision::chooseTrain(forced->arrivalTrack), {}};

    hideWhatIsHeld(observation, request.train < 0);
    Suggestion advice = (forced != nullptr ? m_inTurn : m_advisor)->suggest(observation, request);
    if (advice.decision.kind == Decision::Kind::ChooseTrain) {
        const auto train =
            std::ranges::find(observation.trains, advice.decision.arrivalTrack, &ObservedTrain::arrivalTrack);
        if (train != observation.trains.end() && pinnedPlace(*train) > nextPlace(observation))
            advice = m_inTurn->suggest(observation, request);
    }
    const auto stands = [&](const Decision& order) { return !isHeld(order) && !shift.refusal(order); };
    if (!stands(advice.decision))
        advice = suggestParkWork(observation);
    return stands(advice.decision) ? advice : Suggestion{};
}

Suggestion Steering::release(const Observation& observation, const Request& request)
{
    const std::string& name = observation.find(request.train)->train->name;
    m_humped.push_back(name);
    for (const Pin& pin : m_pins) {
        if (pin.release && pin.train == name)
            return {Decision::releaseAt(*pin.release), Text::tr("The speed and the hump are yours.")};
    }
    return m_advisor->suggest(observation, request);
}

std::optional<Suggestion> Steering::pinnedOrder(const Shift& shift)
{
    const auto due = [this](const Pin& pin) {
        return pin.kind != Decision::Kind::Release && hasPassed(pin.train);
    };
    for (auto pin = std::ranges::find_if(m_pins, due); pin != m_pins.end();
         pin = std::ranges::find_if(m_pins, due)) {
        const Decision order = pin->order();
        m_pins.erase(pin);
        if (!shift.refusal(order))
            return Suggestion{order, Text::tr("You pinned it here.")};
    }
    return std::nullopt;
}

const ObservedTrain* Steering::forcedTrain(const Observation& observation) const
{
    const int place = nextPlace(observation);
    const ObservedTrain* due = nullptr;
    const ObservedTrain* unpinned = nullptr;
    const ObservedTrain* inLine = nullptr;
    for (const ObservedTrain& train : observation.trains) {
        if (!awaitsLocomotive(train))
            continue;
        const std::optional<int> pinned = pinnedPlace(train);
        if (pinned && *pinned <= place && (due == nullptr || pinned < pinnedPlace(*due)))
            due = &train;
        if (!pinned && unpinned == nullptr)
            unpinned = &train;
        if (inLine == nullptr || train.chosen)
            inLine = &train;
    }
    if (due != nullptr)
        return due;
    return inLine != nullptr && pinnedPlace(*inLine) ? unpinned : nullptr;
}

std::optional<int> Steering::pinnedPlace(const ObservedTrain& train) const
{
    const auto pin = std::ranges::find_if(
        m_pins, [&](const Pin& each) { return each.place && each.train == train.train->name; });
    return pin == m_pins.end() ? std::nullopt : pin->place;
}

int Steering::nextPlace(const Observation& observation) const
{
    return static_cast<int>(std::ssize(m_humped) +
                            std::ranges::count_if(observation.trains, &ObservedTrain::hasLocomotive));
}

bool Steering::hasPassed(const std::string& train) const
{
    return train.empty() || std::ranges::count(m_humped, train) > 0;
}

bool Steering::isHeld(const Decision& order) const
{
    return std::ranges::any_of(m_pins, [&](const Pin& pin) {
        return pin.heldFrom && hasPassed(*pin.heldFrom) && pin.order() == order;
    });
}

/// So that the advisor goes on to its next best order. At the start no locomotive is free to settle.
void Steering::hideWhatIsHeld(Observation& observation, bool atStart) const
{
    for (int track = 1; track <= std::ssize(observation.outlook); ++track) {
        TrackOutlook& outlook = observation.outlook[track - 1];
        if (atStart || isHeld(Decision::settle(track)))
            outlook.settleS.reset();
        if (isHeld(Decision::pullDown(track)))
            outlook.pullDownS.reset();
        if (isHeld(Decision::remove(track)))
            outlook.removeS.reset();
    }
}

} // namespace hirka
