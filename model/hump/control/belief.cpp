#include "model/hump/control/belief.h"

namespace hirka {
namespace {

Cut listedCut(std::span<const Wagon> wagons, const Stock& stock)
{
    std::vector<Wagon> listed(wagons.begin(), wagons.end());
    for (Wagon& wagon : listed)
        wagon.w0.reset();
    return {listed, stock};
}

} // namespace

Belief::Belief(const Route& route, std::span<const Wagon> wagons, const Stock& stock, const Weather& weather)
    : dynamics(route, listedCut(wagons, stock), weather)
{
    double variance = 0;
    for (const Wagon& wagon : wagons)
        variance +=
            std::pow(stock.weightClass(wagon.grossT).sigmaW0 * wagon.grossT / dynamics.cut().massT, 2);
    w0Sigma = std::sqrt(variance);
}

std::optional<double> Belief::measure(const MotionPoint& from, const MotionPoint& to, double radarErrorMps)
{
    constexpr double kLeastSectionM = 15;
    constexpr int kSteps = 12;

    const double lengthM = to.atM - from.atM;
    if (lengthM < kLeastSectionM)
        return std::nullopt;
    Place place = dynamics.at(from.atM);
    double expectedSquare = from.speedMps * from.speedMps;
    double stifferSquare = expectedSquare;
    for (int step = 1; step <= kSteps; ++step) {
        const Place next = dynamics.at(from.atM + lengthM * step / kSteps);
        expectedSquare = std::max(0.0, dynamics.step(place, next, expectedSquare).speedSquared);
        stifferSquare = std::max(
            0.0, dynamics.step(place, next, stifferSquare, (next.atM - place.atM) * kPerMille).speedSquared);
        place = next;
    }
    // What one N/kN more takes from v²; a radar's error δ puts 2·v·δ into it.
    const double squarePerW = expectedSquare - stifferSquare;
    if (squarePerW <= 0)
        return std::nullopt;
    const double surplusW = (expectedSquare - to.speedMps * to.speedMps) / squarePerW;
    const double errorW = 2 * radarErrorMps * std::hypot(from.speedMps, to.speedMps) / squarePerW;
    const double trust = w0Sigma > 0 ? w0Sigma * w0Sigma / (w0Sigma * w0Sigma + errorW * errorW) : 0;
    const double listedW0 = dynamics.cut().w0;
    dynamics.assumeW0(std::max(0.0, listedW0 + trust * surplusW));
    w0Sigma *= std::sqrt(1 - trust);
    return listedW0 + surplusW;
}

} // namespace hirka
