#include "model/plan/pinning.h"

#include "model/files/track_wording.h"

#include <algorithm>

namespace hirka {
namespace {

bool fixes(const Pin& pin, const PlanStep& step)
{
    return pin.train == step.train &&
           (step.isBreakup() ? pin.kind == Decision::Kind::Release : pin.order() == step.decision);
}

Pin& pinOf(std::vector<Pin>& pins, const PlanStep& step)
{
    const auto found = std::ranges::find_if(pins, [&](const Pin& pin) { return fixes(pin, step); });
    if (found != pins.end())
        return *found;
    const Decision& decision = step.decision;
    return pins.emplace_back(Pin{
        .kind = decision.kind, .train = step.train, .track = decision.track, .forTrack = decision.forTrack});
}

} // namespace

bool isPinned(const std::vector<Pin>& pins, const PlanStep& step)
{
    return std::ranges::any_of(pins, [&](const Pin& pin) { return fixes(pin, step); });
}

std::vector<Pin> withPinned(std::vector<Pin> pins, const PlanStep& step)
{
    Pin& pin = pinOf(pins, step);
    if (step.isBreakup())
        pin.place = step.place;
    return pins;
}

std::vector<Pin> withoutPinned(std::vector<Pin> pins, const PlanStep& step)
{
    std::erase_if(pins, [&](const Pin& pin) { return fixes(pin, step); });
    return pins;
}

std::vector<Pin> withRelease(std::vector<Pin> pins, const PlanStep& step, const Release& release)
{
    pinOf(pins, step).release = release;
    return pins;
}

bool canMove(const Course& course, const PlanStep& step, int by)
{
    return step.place + by >= (step.isBreakup() ? 0 : -1) && step.place + by < std::ssize(course.order());
}

std::vector<Pin> withMoved(std::vector<Pin> pins, const Course& course, const PlanStep& step, int by)
{
    const int place = step.place + by;
    if (step.isBreakup()) {
        for (Pin& other : pins) {
            if (other.place == place)
                other.place = step.place;
        }
        pinOf(pins, step).place = place;
        return pins;
    }
    Pin& pin = pinOf(pins, step);
    if (by > 0 && !pin.heldFrom)
        pin.heldFrom = step.train;
    pin.train = place < 0 ? std::string() : course.order()[place];
    return pins;
}

std::vector<Pin> carriedOver(std::vector<Pin> pins, const Course& earlier, const Scenario& scenario)
{
    const auto gone = [&](const std::string& train) {
        return std::ranges::none_of(scenario.traffic.arrivals,
                                    [&](const Arrival& arrival) { return arrival.train.name == train; });
    };
    std::erase_if(pins, [&](const Pin& pin) {
        return gone(pin.train) &&
               (!pin.train.empty() || scenario.startClockS != earlier.shift->scenario().startClockS);
    });
    const std::vector<std::string> order = earlier.order();
    for (Pin& pin : pins) {
        if (pin.place)
            *pin.place -= static_cast<int>(
                std::count_if(order.begin(),
                              order.begin() + std::min<std::ptrdiff_t>(*pin.place, std::ssize(order)), gone));
        if (pin.heldFrom && gone(*pin.heldFrom))
            pin.heldFrom = std::string();
    }
    return pins;
}

std::vector<Text> unkeptPins(const std::vector<Pin>& pins, const Course& course)
{
    std::vector<Text> unkept;
    for (const Pin& pin : pins) {
        const auto step =
            std::ranges::find_if(course.steps, [&](const PlanStep& each) { return fixes(pin, each); });
        if (pin.kind != Decision::Kind::Release) {
            if (step == course.steps.end())
                unkept.push_back(
                    Text::tr("“%1” cannot be done where it is pinned.")
                        .arg(withTrackNames(describe(pin.order()), course.shift->scenario().equipment.yard)));
        } else if (step == course.steps.end()) {
            unkept.push_back(
                Text::tr("Train %1 is pinned, but is not broken up within the plan.").arg(pin.train));
        } else if (pin.place && *pin.place != step->place) {
            unkept.push_back(
                Text::tr("Train %1 is pinned to place %2, but goes in place %3: a free locomotive "
                         "does not wait for a train that is not yet inspected.")
                    .arg(pin.train)
                    .arg(*pin.place + 1)
                    .arg(step->place + 1));
        }
    }
    return unkept;
}

} // namespace hirka
