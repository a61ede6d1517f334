#include "model/hump/control/automatic_control.h"

namespace hirka {

void AutomaticControl::expect(int firstCut, std::vector<ReleasedCut> cuts, int gone)
{
    if (gone == 0)
        m_ways.clear();
    for (int index = 0; index < gone; ++index)
        cuts[index].mode = m_plans[firstCut + index].mode;
    const std::vector<SpacingPlan> plans = planSpacing(cuts, m_setup.wayside);
    std::copy(plans.begin() + gone, plans.end(), m_plans.begin() + firstCut + gone);
}

AutomaticControl::Target AutomaticControl::targetOf(std::span<const SeenWagons> ahead) const
{
    Target target;
    for (const SeenWagons& wagons : ahead) {
        double frontM = wagons.frontM;
        if (const auto way = wagons.moving ? m_ways.find(wagons.body) : m_ways.end(); way != m_ways.end())
            frontM = std::max(frontM, way->second.to.atM + wagons.overhangM);
        target = {std::min(frontM, target.rearM) - wagons.lengthM, wagons.moving ? &wagons : nullptr};
    }
    return target;
}

void AutomaticControl::keepBehind(MotionPoint& exit, const ParkPassage& passage, double aimM,
                                  const Target& target) const
{
    const auto way = target.rolling != nullptr ? m_ways.find(target.rolling->body) : m_ways.end();
    if (way == m_ways.end())
        return;
    exit.timeS = passage.exit(passage.heightForM(exit.speedMps)).timeS;
    exit.speedMps = exitBehindMps(passage.dynamics(), exit, aimM, *target.rolling, way->second,
                                  m_setup.equipment.retarders);
}

} // namespace hirka
