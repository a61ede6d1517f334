#include "model/hump/control/radar_braking.h"

#include "model/hump/control/belief.h"

namespace hirka {
namespace {

/// Retarders are not closed for less than this, nor closed again or harder for less than the next.
constexpr double kLeastExcessMps = 0.1;
constexpr double kRetouchMps = 0.3;
constexpr double kIdleLookS = 1.5;

/// A long cut is braked long before its exit, and must not be brought to a stand on the way.
double floorMps(double wantedMps, bool inPark)
{
    return 0.7 * std::min(wantedMps, inPark ? 1.0 : 2.5);
}

} // namespace

RadarBraking::RadarBraking(const Dynamics& believed, const Wayside& wayside, const Reading& reading,
                           const Place& exit, double wantedMps)
    : m_cut(believed.cut()), m_wayside(wayside), m_reading(reading), m_exitM(exit.atM),
      m_wantedMps(wantedMps), m_floorMps(floorMps(wantedMps, reading.position == wayside.parkPosition())),
      m_highest(wayside.highestStage(m_cut, reading.position, reading.track)),
      m_freeExitSquare(
          believed.step(believed.at(reading.atM), exit, reading.speedMps * reading.speedMps).speedSquared),
      m_freeMps2((m_freeExitSquare - reading.speedMps * reading.speedMps) / (2 * (exit.atM - reading.atM)))
{
}

BrakingWish RadarBraking::whileOpen(bool brakedBefore) const
{
    const Retarders& retarders = m_wayside.retarders();
    const double toleranceMps = brakedBefore ? kRetouchMps : kLeastExcessMps;
    const BrakingWish stayOpen{.lookInS = kIdleLookS};
    if (heightAboveM(m_freeExitSquare, m_wantedMps + toleranceMps) <= 0 ||
        m_reading.speedMps < m_floorMps + kRetouchMps)
        return stayOpen;
    const double excessM = heightAboveM(m_freeExitSquare, m_wantedMps);
    const double leftM = gripLeftM(retarders.applyS);
    const int stage = m_wayside.stageFor(
        excessM, kTrustedGrip * m_wayside.positionGripM(m_cut, m_reading.position, m_reading.track, m_exitM),
        m_highest);
    const int needed = std::max(stage, m_wayside.stageFor(excessM, leftM, m_highest));
    // Even the shortest bite may do more harm than good.
    if (needed == 0 || leftM <= 0 || takenM(needed, retarders.applyS, retarders.releaseS) > 2 * excessM)
        return stayOpen;
    return whileClosed(needed, retarders.applyS);
}

BrakingWish RadarBraking::whileClosed(int stage, double bitesInS) const
{
    const Retarders& retarders = m_wayside.retarders();
    stage = std::min(stage, m_highest);
    const double mustTakeM = heightAboveM(m_freeExitSquare, m_wantedMps + kLeastExcessMps);
    if (const double leftM = gripLeftM(bitesInS); leftM > 0) {
        while (stage < m_highest && m_wayside.stageShare(stage) * leftM < mustTakeM)
            ++stage;
    }

    // The retarders go on braking for the time that they take to open.
    const double speedMps = m_reading.speedMps;
    const double mayTakeM =
        std::min(heightAboveM(m_freeExitSquare, m_wantedMps), heightAboveM(speedMps * speedMps, m_floorMps));
    const auto ifReleasedInM = [&](double seconds) {
        return takenM(stage, bitesInS, seconds + retarders.releaseS);
    };
    if (const double laterM = ifReleasedInM(kLookS); laterM >= mayTakeM) {
        const double nowM = ifReleasedInM(0);
        const double releaseInS = nowM >= mayTakeM ? 0 : kLookS * (mayTakeM - nowM) / (laterM - nowM);
        return {stage, releaseInS, releaseInS + retarders.releaseS + kLookS};
    }
    return {.stage = stage, .lookInS = ifReleasedInM(2 * kIdleLookS) < mayTakeM ? kIdleLookS : kLookS};
}

double RadarBraking::takenM(int stage, double fromS, double toS) const
{
    if (toS <= fromS)
        return 0;
    const double speedMps = m_reading.speedMps;
    const double fromM = speedMps * fromS;
    const double beforeM = gripAheadM(fromM);
    // How far it gets depends on what is taken, so the one is refined by the other.
    double toM = speedMps * toS;
    double heightM = 0;
    for (int round = 0; round < 2; ++round) {
        heightM = m_wayside.stageShare(stage) * (gripAheadM(toM) - beforeM);
        const double endSquare =
            speedMps * speedMps + 2 * m_freeMps2 * toM - 2 * m_cut.reducedGravityMps2 * heightM;
        toM = fromM + (toS - fromS) * (speedMps + std::sqrt(std::max(0.0, endSquare))) / 2;
    }
    return m_wayside.stageShare(stage) * (gripAheadM(toM) - beforeM);
}

double RadarBraking::gripLeftM(double fromS) const
{
    return gripAheadM(m_exitM - m_reading.atM) - gripAheadM(m_reading.speedMps * fromS);
}

double RadarBraking::gripAheadM(double aheadM) const
{
    return m_wayside.positionGripM(m_cut, m_reading.position, m_reading.track, m_reading.atM + aheadM);
}

double RadarBraking::heightAboveM(double square, double speedMps) const
{
    return (square - speedMps * speedMps) / (2 * m_cut.reducedGravityMps2);
}

} // namespace hirka
