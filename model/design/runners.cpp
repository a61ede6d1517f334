#include "model/design/runners.h"

#include <algorithm>

namespace hirka {
namespace {

Cut runnerCut(const DesignBrief& brief, Runner runner)
{
    const Wagon wagon = designRunner(runner, brief.runners);
    return {std::span(&wagon, 1), brief.stock};
}

struct RolledRunner {
    RolledRunner(const Route& route, const DesignBrief& brief, Runner runner)
        : cut(runnerCut(brief, runner)), roll(rollFreely(route, cut, brief.weather, brief.topReleaseMps)),
          pushMps(brief.topReleaseMps)
    {
    }

    /// When its first axle is at `atM`, from the moment its front coupler passes the crest.
    [[nodiscard]] std::optional<double> timeAt(double atM) const
    {
        const double pushedS = (std::min(atM, roll.releaseM) + cut.overhangM) / pushMps;
        if (atM <= roll.releaseM)
            return pushedS;
        const std::optional<MotionPoint> point = motionAtPlace(roll.motion, atM);
        return point ? std::optional(pushedS + point->timeS) : std::nullopt;
    }

    Cut cut;
    Roll roll;
    double pushMps;
};

std::optional<double> intervalOn(Span circuit, const RolledRunner& leader, const RolledRunner& follower)
{
    const std::optional<double> clearS = leader.timeAt(circuit.toM + leader.cut.wheelbaseM());
    const std::optional<double> enterS = follower.timeAt(circuit.fromM);
    if (!clearS || !enterS)
        return std::nullopt;
    return leader.cut.lengthM / leader.pushMps + *enterS - *clearS;
}

} // namespace

Roll rollRunner(const Route& route, const DesignBrief& brief, Runner runner, double releaseMps)
{
    return rollFreely(route, runnerCut(brief, runner), brief.weather, releaseMps);
}

std::vector<DividingElement> dividingElements(const Route& route)
{
    std::vector<DividingElement> elements;
    elements.reserve(route.switches().size() + route.brakingPositions().size());
    for (int position = 0; position < std::ssize(route.switches()); ++position)
        elements.push_back({.circuit = route.switches()[position], .position = position});
    for (int position = 0; position + 1 < std::ssize(route.brakingPositions()); ++position)
        elements.push_back(
            {.circuit = route.brakingPositions()[position].circuit, .retarders = true, .position = position});
    std::sort(elements.begin(), elements.end(), [](const DividingElement& a, const DividingElement& b) {
        return a.circuit.fromM < b.circuit.fromM;
    });
    return elements;
}

Text describe(const DividingElement& element)
{
    return (element.retarders ? Text::tr("Braking position %1") : Text::tr("Switch %1"))
        .arg(element.position + 1);
}

std::vector<RunnerInterval> runnerIntervals(const Route& route, const DesignBrief& brief)
{
    const RolledRunner poor(route, brief, Runner::VeryPoor);
    const RolledRunner good(route, brief, Runner::VeryGood);
    std::vector<RunnerInterval> intervals;
    for (const DividingElement& element : dividingElements(route))
        intervals.push_back(
            {element, intervalOn(element.circuit, poor, good), intervalOn(element.circuit, good, poor)});
    return intervals;
}

} // namespace hirka
