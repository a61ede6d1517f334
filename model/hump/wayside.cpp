#include "model/hump/wayside.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr int kDeviceKinds = kMaxSwitchPositions + kBrakingPositions * kMaxRetardersPerPosition;

std::vector<Device> devicesAlong(const Route& route)
{
    std::vector<Device> devices;
    devices.reserve(kDeviceKinds);
    for (int position = 0; position < std::ssize(route.switches()); ++position)
        devices.push_back({route.switches()[position], true, position, 0});
    for (int position = 0; position < kBrakingPositions; ++position) {
        const std::vector<Span>& retarders = route.brakingPositions()[position].retarders;
        for (int index = 0; index < std::ssize(retarders); ++index)
            devices.push_back({retarders[index], false, position, index});
    }
    std::sort(devices.begin(), devices.end(),
              [](const Device& a, const Device& b) { return a.span.fromM < b.span.fromM; });
    return devices;
}

} // namespace

Wayside::Wayside(const Yard& yard, Hump hump, const Retarders& retarders,
                 std::span<const RetarderOutage> outages)
    : m_tree(yard), m_retarders(retarders), m_outages(outages), m_wayOfTrack(yard.trackCount() + 1)
{
    m_ways.push_back({&yard.routes.over(hump), devicesAlong(yard.routes.over(hump))});
    for (const auto& [track, own] : yard.ownRoutes) {
        m_wayOfTrack[track] = static_cast<int>(m_ways.size());
        m_ways.push_back({&own.over(hump), devicesAlong(own.over(hump))});
    }
}

int Wayside::slot(const Device& device, int track) const
{
    if (device.isSwitch)
        return m_tree.branch(device.position, track) * kDeviceKinds + device.position;
    return m_tree.retarderBranch(device.position, track) * kDeviceKinds + kMaxSwitchPositions +
           device.position * kMaxRetardersPerPosition + device.index;
}

int Wayside::slotCount() const
{
    return static_cast<int>(m_wayOfTrack.size()) * kDeviceKinds;
}

bool Wayside::inUse(int position, int index, int track) const
{
    return std::none_of(m_outages.begin(), m_outages.end(), [&](const RetarderOutage& outage) {
        return outage.position == position && outage.retarder.value_or(index) == index &&
               m_tree.retarderBranch(position, outage.track) == m_tree.retarderBranch(position, track);
    });
}

double Wayside::gripM(const Cut& cut, int position, const Span& retarder, double atM) const
{
    const double intoM = atM - retarder.fromM;
    if (intoM <= 0)
        return 0;
    const double lengthM = retarder.lengthM();
    double axleMetres = lengthM * static_cast<double>(cut.axles.size());
    if (intoM < lengthM + cut.wheelbaseM()) {
        axleMetres = 0;
        for (auto axle = cut.axles.begin(); axle != cut.axles.end() && axle->offsetM < intoM; ++axle)
            axleMetres += std::min(intoM - axle->offsetM, lengthM);
    }
    return m_retarders.axleForceTf(position, kTopStage, lengthM) * axleMetres / cut.massT;
}

double Wayside::positionGripM(const Cut& cut, int position, int track, double atM) const
{
    const std::vector<Span>& retarders = route(track).brakingPositions()[position].retarders;
    double sumM = 0;
    for (int index = 0; index < std::ssize(retarders) && atM > retarders[index].fromM; ++index) {
        if (inUse(position, index, track))
            sumM += gripM(cut, position, retarders[index], atM);
    }
    return sumM;
}

double Wayside::stageShare(int stage) const
{
    return stage == 0 ? 0
                      : m_retarders.stagePressureKgfCm2[stage - 1] / m_retarders.stagePressureKgfCm2.back();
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
