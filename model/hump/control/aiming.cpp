#include "model/hump/control/aiming.h"

#include "model/base/statistics.h"

namespace hirka {
namespace {

constexpr double kLeastSquare = kLeastBrakedMps * kLeastBrakedMps;
constexpr double kJustUnder = 0.99;
/// Forecasts take longer steps than the motion itself.
constexpr double kForecastStretch = 2;

double forecastStepEndM(const Dynamics& dynamics, double atM, double limitM)
{
    return std::min(limitM, atM + kForecastStretch * (dynamics.stepEndM(atM) - atM));
}

/// v² at the exit with which a cut comes to its aim at `arrivalMps`.
double exitSquareFor(const Dynamics& dynamics, double exitM, double aimM, double arrivalMps)
{
    double square = arrivalMps * arrivalMps;
    const double stepM = kForecastStretch * kEvenStepM;
    for (Place place = dynamics.at(aimM); place.atM > exitM;) {
        const Place earlier =
            dynamics.at(std::max(exitM, place.atM - (place.atM - exitM > stepM ? stepM : stepM / 4)));
        square = std::max(kLeastSquare, dynamics.step(place, earlier, square).speedSquared);
        place = earlier;
    }
    return square;
}

MotionPoint extrapolate(const MotionPoint& point, double accelerationMps2, double timeS)
{
    const double seconds = timeS - point.timeS;
    return {timeS, point.atM + seconds * (point.speedMps + accelerationMps2 * seconds / 2),
            point.speedMps + accelerationMps2 * seconds};
}

} // namespace

double Forecast::accelerationMps2() const
{
    return to.timeS > from.timeS ? (to.speedMps - from.speedMps) / (to.timeS - from.timeS) : 0;
}

Forecast forecast(const Dynamics& dynamics, const MotionPoint& from, double aimM)
{
    Place place = dynamics.at(from.atM);
    double square = from.speedMps * from.speedMps;
    while (square > 0 && place.atM < aimM) {
        const Place next = dynamics.at(forecastStepEndM(dynamics, place.atM, aimM));
        const double nextSquare = dynamics.step(place, next, square).speedSquared;
        place = nextSquare > 0 ? next : dynamics.stop(place, next, square);
        square = std::max(0.0, nextSquare);
    }
    const double endMps = std::sqrt(square);
    const double seconds = place.atM > from.atM ? 2 * (place.atM - from.atM) / (from.speedMps + endMps) : 0;
    return {from, {from.timeS + seconds, place.atM, endMps}};
}

double aimedExitMps(const Dynamics& dynamics, const Retarders& retarders, double exitM, double aimM)
{
    constexpr double kSigmasOfMargin = 2;

    const double couplingMps = retarders.couplingMps * kJustUnder;
    const double square = exitSquareFor(dynamics, exitM, aimM, couplingMps);
    const double tooFastMps =
        std::sqrt(square + retarders.overspeedMps * retarders.overspeedMps - couplingMps * couplingMps);
    return std::max(kLeastBrakedMps,
                    std::min(std::sqrt(square), tooFastMps - kSigmasOfMargin * retarders.exitErrorMps));
}

// Let x be v² at the aim, normal with mean m and spread s. Above 0 the impact costs price·wagons·x²; below 0
// the gap is −x/k metres, where each metre takes k from v². The best m is where the two slopes cancel:
//     2·price·wagons·E[x; x > 0] = (price of a metre / k)·P(x < 0)
double pricedExitMps(const Dynamics& dynamics, const Retarders& retarders, double exitM, double aimM,
                     const AimStakes& stakes)
{
    constexpr double kLeastLossPerM = 0.002;
    constexpr int kHalvings = 12;

    const double couplingMps = retarders.couplingMps * kJustUnder;
    const double allowed = couplingMps * couplingMps;
    const double square = exitSquareFor(dynamics, exitM, aimM, couplingMps);
    const double lengthM = std::max(1.0, aimM - exitM);
    const double spread = std::max(1e-3, std::hypot(dynamics.gain() * stakes.w0Sigma * lengthM,
                                                    2 * std::sqrt(square) * retarders.exitErrorMps));
    const double gapPrice = stakes.prices.gapM / std::max(kLeastLossPerM, (square - allowed) / lengthM);
    const auto tooFast = [&](double mean) {
        const double couples = normalBelow(mean / spread);
        const double meanImpact = mean * couples + spread * normalDensity(mean / spread);
        return 2 * stakes.prices.impact * stakes.wagons * meanImpact > gapPrice * (1 - couples);
    };
    double low = tooFast(allowed) ? -3 * spread : allowed;
    double high = allowed;
    for (int halving = 0; halving < kHalvings && low < high; ++halving)
        (tooFast((low + high) / 2) ? high : low) = (low + high) / 2;
    return std::sqrt(std::max(kLeastSquare, square - (allowed - low)));
}

std::optional<double> secondsToClose(double gapM, double closingMps, double closingMps2)
{
    gapM = std::max(gapM, 0.0);
    const double impactSquare = closingMps * closingMps + 2 * closingMps2 * gapM;
    if (impactSquare < 0)
        return std::nullopt;
    const double impactMps = std::sqrt(impactSquare);
    if (closingMps > 0)
        return 2 * gapM / (closingMps + impactMps);
    if (closingMps2 > 0)
        return (impactMps - closingMps) / closingMps2;
    return std::nullopt;
}

double exitBehindMps(const Dynamics& dynamics, MotionPoint exit, double aimM, const SeenWagons& leader,
                     const Forecast& leaderWay, const Retarders& retarders)
{
    constexpr double kStepMps = 0.1;
    /// The share of its air resistance that a cut loses in the lee of another.
    constexpr double kSheltered = 0.7;

    if (exit.timeS >= leaderWay.to.timeS)
        return exit.speedMps;
    const Cut& cut = dynamics.cut();
    const double leaderMps2 = leaderWay.accelerationMps2();
    const MotionPoint ahead = extrapolate(leaderWay.from, leaderMps2, exit.timeS);
    const double gapM = ahead.atM + leader.overhangM - leader.lengthM - exit.atM - cut.overhangM;
    const double ownMps2 = forecast(dynamics, exit, aimM).accelerationMps2();
    const double share = cut.inertiaT() / (cut.inertiaT() + leader.inertiaT);
    const double limitMps = retarders.couplingMps - retarders.exitErrorMps;
    for (; exit.speedMps - kStepMps > kLeastBrakedMps; exit.speedMps -= kStepMps) {
        const std::optional<double> seconds =
            secondsToClose(gapM, exit.speedMps - ahead.speedMps, ownMps2 - leaderMps2);
        if (!seconds || exit.timeS + *seconds >= leaderWay.to.timeS)
            break;
        const MotionPoint own = extrapolate(exit, ownMps2, exit.timeS + *seconds);
        const MotionPoint struck = extrapolate(ahead, leaderMps2, own.timeS);
        const double jointMps = std::lerp(struck.speedMps, own.speedMps, share);
        const double shelterMps2 = kSheltered * dynamics.gain() / 2 * dynamics.air()(jointMps);
        const double arrivalSquare =
            jointMps * jointMps +
            2 * std::lerp(leaderMps2, ownMps2 + shelterMps2, share) * (leaderWay.to.atM - struck.atM);
        const double allowedMps = std::max(retarders.couplingMps, leaderWay.to.speedMps);
        // A leader that will stop short is only helped by a push.
        const bool arrivesGently = leaderWay.to.speedMps == 0 || arrivalSquare <= allowedMps * allowedMps;
        if (own.speedMps - struck.speedMps <= limitMps && arrivesGently)
            break;
    }
    return exit.speedMps;
}

ParkPassage::ParkPassage(const Dynamics& dynamics, const Wayside& wayside, int track,
                         const MotionPoint& entry, double exitM, double owedM)
    : m_dynamics(dynamics), m_wayside(wayside), m_track(track), m_entry(entry), m_owedM(owedM)
{
    const double stepM = kUnevenStepM + dynamics.cut().wheelbaseM() / 20;
    for (double atM = entry.atM;; atM = std::min(exitM, atM + stepM)) {
        m_nodes.push_back(
            {dynamics.at(atM), wayside.positionGripM(dynamics.cut(), wayside.parkPosition(), track, atM)});
        if (atM >= exitM)
            break;
    }
    m_unbraked = exit(0);
}

MotionPoint ParkPassage::exit(double heightM) const
{
    const int highest = m_wayside.highestStage(m_dynamics.cut(), m_wayside.parkPosition(), m_track);
    const double share = m_wayside.stageShare(m_wayside.stageFor(heightM, m_nodes.back().gripM, highest));
    MotionPoint point = m_entry;
    double takenM = 0;
    // What is owed is spread over the first half of the passage, by when a long cut has left the others.
    const double owedUntilM = (m_entry.atM + m_nodes.back().place.atM) / 2;
    for (std::size_t node = 1; node < m_nodes.size(); ++node) {
        const Place& to = m_nodes[node].place;
        const double owedPart = std::min(1.0, (to.atM - m_entry.atM) / (owedUntilM - m_entry.atM));
        const double totalM = std::min(heightM, share * m_nodes[node].gripM) + m_owedM * owedPart;
        const double square =
            m_dynamics.step(m_nodes[node - 1].place, to, point.speedMps * point.speedMps, totalM - takenM)
                .speedSquared;
        const double speedMps = std::sqrt(std::max(square, 0.01));
        point = {point.timeS + 2 * (to.atM - point.atM) / (point.speedMps + speedMps), to.atM, speedMps};
        takenM = totalM;
    }
    return point;
}

double ParkPassage::heightForM(double exitMps) const
{
    const double freeSquare = m_unbraked.speedMps * m_unbraked.speedMps;
    const double excess = freeSquare - exitMps * exitMps;
    if (excess <= 0)
        return 0;
    // A slower cut meets less resistance, so a little more must be taken than the excess itself.
    const double guessM = excess / (2 * m_dynamics.cut().reducedGravityMps2);
    const double triedMps = exit(guessM).speedMps;
    const double taken = freeSquare - triedMps * triedMps;
    return taken > excess / 2 ? guessM * excess / taken : guessM;
}

} // namespace hirka
