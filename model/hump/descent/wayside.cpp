#include "model/hump/descent/wayside.h"

#include <algorithm>

namespace hirka {
namespace {

std::vector<Device> devicesAlong(const Route& route)
{
    std::vector<Device> devices;
    devices.reserve(route.switches().size() + route.brakingPositions().size() * kMaxRetardersPerPosition);
    for (int position = 0; position < std::ssize(route.switches()); ++position)
        devices.push_back({route.switches()[position], true, position, 0});
    for (int position = 0; position < std::ssize(route.brakingPositions()); ++position) {
        const std::vector<Span>& retarders = route.brakingPositions()[position].retarders;
        for (int index = 0; index < std::ssize(retarders); ++index)
            devices.push_back({retarders[index], false, position, index});
    }
    std::sort(devices.begin(), devices.end(),
              [](const Device& a, const Device& b) { return a.span.fromM < b.span.fromM; });
    return devices;
}

} // namespace

double LaidRetarder::gripM(const Cut& cut, double atM) const
{
    const double intoM = atM - span.fromM;
    if (intoM <= 0)
        return 0;
    const double lengthM = span.lengthM();
    double axleMetres = lengthM * static_cast<double>(cut.axles.size());
    if (intoM < lengthM + cut.wheelbaseM()) {
        axleMetres = 0;
        for (auto axle = cut.axles.begin(); axle != cut.axles.end() && axle->offsetM < intoM; ++axle)
            axleMetres += std::min(intoM - axle->offsetM, lengthM);
    }
    return axleForceTf * axleMetres /
           (type->skates ? ratedAxleLoadT * static_cast<double>(cut.axles.size()) : cut.massT);
}

Wayside::Wayside(const Yard& yard, Hump hump, const Retarders& retarders,
                 std::span<const RetarderOutage> outages)
    : m_tree(yard), m_retarders(retarders), m_brakingPositions(yard.brakingPositions()),
      m_devicesPerBranch(m_tree.positions() + m_brakingPositions * kMaxRetardersPerPosition),
      m_wayOfTrack(yard.trackCount() + 1), m_laid(m_brakingPositions)
{
    for (int stage = 1; stage <= kTopStage; ++stage)
        m_stageShares[stage] =
            retarders.stagePressureKgfCm2[stage - 1] / retarders.stagePressureKgfCm2.back();
    m_ways.push_back({&yard.routes.over(hump), devicesAlong(yard.routes.over(hump))});
    for (const auto& [track, own] : yard.ownRoutes) {
        m_wayOfTrack[track] = static_cast<int>(m_ways.size());
        m_ways.push_back({&own.over(hump), devicesAlong(own.over(hump))});
    }
    m_laid.reserve(m_wayOfTrack.size() * m_brakingPositions);
    for (int track = 1; track < std::ssize(m_wayOfTrack); ++track) {
        for (int position = 0; position < m_brakingPositions; ++position)
            m_laid.push_back(lay(position, track, outages));
    }
}

Wayside::LaidRow Wayside::lay(int position, int track, std::span<const RetarderOutage> outages) const
{
    const std::vector<Span>& spans = route(track).brakingPositions()[position].retarders;
    LaidRow row{.count = spans.size()};
    for (int index = 0; index < std::ssize(spans); ++index) {
        const auto meant = [&](const auto& place) {
            return place.position == position && place.retarder.value_or(index) == index &&
                   m_tree.retarderBranch(position, place.track) == m_tree.retarderBranch(position, track);
        };
        LaidRetarder& laid = row.retarders[index];
        laid = {id({spans[index], false, position, index}, track), spans[index],
                &m_retarders.types[position]};
        for (const OwnRetarder& own : m_retarders.ownTypes)
            laid.type = meant(own.place) ? &own.type : laid.type;
        for (const RetarderOutage& outage : outages)
            laid.forceShare = meant(outage) ? std::min(laid.forceShare, outage.forceShare) : laid.forceShare;
        laid.ratedAxleLoadT = m_retarders.ratedAxleLoadT;
        laid.axleForceTf = m_retarders.axleForceTf(*laid.type, kTopStage, laid.span.lengthM());
    }
    return row;
}

DeviceId Wayside::id(const Device& device, int track) const
{
    if (device.isSwitch)
        return DeviceId{m_tree.branch(device.position, track) * m_devicesPerBranch + device.position};
    return DeviceId{m_tree.retarderBranch(device.position, track) * m_devicesPerBranch + m_tree.positions() +
                    device.position * kMaxRetardersPerPosition + device.index};
}

double Wayside::positionGripM(const Cut& cut, int position, int track, double atM) const
{
    double sumM = 0;
    for (const LaidRetarder& retarder : laid(position, track))
        sumM += retarder.inUse() ? retarder.gripM(cut, atM) : 0;
    return sumM;
}

double Wayside::clearM(const Cut& cut, int position, int track) const
{
    return laid(position, track).back().span.toM + cut.wheelbaseM();
}

double Wayside::maxEntryMps(int position, int track) const
{
    double mostMps = laid(position, track).front().type->maxEntryMps;
    for (const LaidRetarder& retarder : laid(position, track))
        mostMps = std::min(mostMps, retarder.type->maxEntryMps);
    return mostMps;
}

int Wayside::stageFor(double heightM, double gripM, int highest) const
{
    constexpr double kUsable = 0.95;
    int stage = 0;
    while (stage < highest && heightM > kUsable * stageShare(stage) * gripM)
        ++stage;
    return stage;
}

} // namespace hirka
