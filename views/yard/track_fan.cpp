#include "views/yard/track_fan.h"

#include <algorithm>

namespace hirka {
namespace {

std::vector<double> sortingLanes(const Yard& yard)
{
    constexpr double kBundleGap = 0.7;
    std::vector<double> lanes{0};
    double lane = 0;
    for (const int tracks : yard.bundles) {
        for (int i = 0; i < tracks; ++i)
            lanes.push_back(lane++);
        lane += kBundleGap;
    }
    return lanes;
}

/// Rails bend from a switch up to the next switch or retarder, which then lies straight.
Span turnoutOf(const Route& route, const Span& circuit)
{
    const double fromM = circuit.fromM + circuit.lengthM() / 2;
    double toM = route.parkOriginM();
    for (const Span& other : route.switches()) {
        if (other.fromM > fromM)
            toM = std::min(toM, other.fromM + other.lengthM() / 2);
    }
    for (const BrakingPosition& braking : route.brakingPositions()) {
        if (braking.circuit.fromM > fromM)
            toM = std::min(toM, braking.circuit.fromM);
    }
    return {fromM, std::max(toM, fromM + 1)};
}

} // namespace

TrackFan::TrackFan(const Yard& yard, Hump hump) : m_tree(yard)
{
    const Route& route = yard.routes.over(hump);
    for (const Span& circuit : route.switches())
        m_turnouts.push_back(turnoutOf(route, circuit));

    const std::vector<double> ends = sortingLanes(yard);
    const int tracks = yard.trackCount();
    m_lanes.assign(m_turnouts.size() + 1, ends);
    for (int passed = 0; passed < m_tree.positions(); ++passed) {
        for (int track = tracks, last = tracks; track >= 1; --track) {
            const int first = m_tree.branch(passed, track);
            m_lanes[passed][track] = (ends[first] + ends[last]) / 2;
            if (track == first)
                last = track - 1;
        }
    }
}

double TrackFan::laneAt(int track, double atM) const
{
    int passed = static_cast<int>(m_turnouts.size());
    while (passed > 0 && atM < m_turnouts[passed - 1].fromM)
        --passed;
    if (passed == 0 || atM >= m_turnouts[passed - 1].toM)
        return m_lanes[passed][track];
    const Span& turnout = m_turnouts[passed - 1];
    const double share = (atM - turnout.fromM) / turnout.lengthM();
    const double before = m_lanes[passed - 1][track];
    return before + (m_lanes[passed][track] - before) * share * share * (3 - 2 * share);
}

bool TrackFan::hasSwitch(int position, int track) const
{
    return m_tree.branch(position, track) == track &&
           m_lanes[position][track] != m_lanes[position + 1][track];
}

} // namespace hirka
