#include "model/hump/working_rules.h"

#include "model/base/units.h"

#include <algorithm>

namespace hirka {
namespace {

/// So that 1.67 m/s counts as 6 km/h.
constexpr double kRoundingMps = 0.005;

} // namespace

Text aspectName(Aspect aspect)
{
    switch (aspect) {
    case Aspect::Red:
        return Text::tr("Red", "signal");
    case Aspect::Yellow:
        return Text::tr("Yellow", "signal");
    case Aspect::YellowGreen:
        return Text::tr("Yellow-green", "signal");
    case Aspect::Green:
        return Text::tr("Green", "signal");
    case Aspect::DrawBack:
        return Text::tr("Draw back", "signal");
    }
    return {};
}

double HumpSignal::speedMps(Aspect aspect) const
{
    return std::array{0.0, yellowKmh, yellowGreenKmh, greenKmh, 0.0}[static_cast<int>(aspect)] / kKmhPerMps;
}

Aspect HumpSignal::aspectFor(double wantedMps) const
{
    if (wantedMps <= 0)
        return Aspect::Red;
    for (const Aspect aspect : {Aspect::Yellow, Aspect::YellowGreen}) {
        if (wantedMps <= speedMps(aspect) + kRoundingMps)
            return aspect;
    }
    return Aspect::Green;
}

Aspect HumpSignal::allowed(std::span<const Wagon> cut) const
{
    if (holdWithCare &&
        std::any_of(cut.begin(), cut.end(), [](const Wagon& wagon) { return wagon.withCare; }))
        return Aspect::Yellow;
    return holdSingleWagons && cut.size() == 1 ? Aspect::YellowGreen : Aspect::Green;
}

bool HumpSignal::forbids(std::span<const Wagon> cut, double wantedMps) const
{
    return inUse && wantedMps > speedMps(allowed(cut)) + kRoundingMps;
}

SignalOrder HumpSignal::orderAt(std::span<const SignalChange> changes, double timeS) const
{
    SignalOrder order;
    for (const SignalChange& change : changes) {
        if (change.timeS > timeS)
            break;
        if (change.stops())
            order.stop = timeS < change.timeS + longestStopMin * kSecondsPerMinute;
        else
            order = {change.speedMps, false};
    }
    return order;
}

std::vector<Fault> HumpSignal::faults() const
{
    Faults found;
    found.requireRange("signal.yellow_kmh", yellowKmh, 3, 15);
    found.requireRange("signal.yellow_green_kmh", yellowGreenKmh, 3, 15);
    found.requireRange("signal.green_kmh", greenKmh, 3, 15);
    found.requireRange("signal.longest_stop_min", longestStopMin, 0.5, 60);
    if (found.empty() && (yellowKmh > yellowGreenKmh || yellowGreenKmh > greenKmh))
        found.add(
            {.cause =
                 Text::tr("The signal speeds are out of order: yellow %1, yellow-green %2, green %3 km/h.")
                     .arg(yellowKmh)
                     .arg(yellowGreenKmh)
                     .arg(greenKmh),
             .remedy = Text::tr("Make yellow the slowest and green the fastest."),
             .key = yellowKmh > yellowGreenKmh ? "signal.yellow_kmh" : "signal.green_kmh"});
    return found.list();
}

std::vector<Fault> Safety::faults() const
{
    Faults found;
    found.requireRange("safety.close_call_s", closeCallS, 0, 10);
    found.requireRange("safety.allowed_misroute_risk", allowedMisrouteRisk, 1e-5, 1);
    found.requireRange("safety.longest_cut_wagons", longestCutWagons, 1, 200);
    return found.list();
}

std::vector<Fault> Uncoupling::faults() const
{
    Faults found;
    found.requireRange("uncoupler.reach_m", reachM, 5, 200);
    found.requireRange("uncoupler.work_s", workS, 0.5, 30);
    found.requireRange("uncoupler.work_sigma_s", workSigmaS, 0, 10);
    found.requireRange("uncoupler.walk_mps", walkMps, 0.5, 4);
    found.requireRange("uncoupler.second_from_m", secondFromM, 0, 1000);
    return found.list();
}

std::vector<Fault> Instruments::faults() const
{
    Faults found;
    found.requireRange("instruments.radar_error_mps", radarErrorMps, 0, 0.5);
    found.requireRange("instruments.fill_error_m", fillErrorM, 0, 100);
    return found.list();
}

} // namespace hirka
