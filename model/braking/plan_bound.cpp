#include "model/braking/plan_bound.h"

#include <algorithm>

namespace hirka {
namespace {

bool countsInObjective(IncidentKind kind)
{
    return kind == IncidentKind::CatchUp || kind == IncidentKind::EntryOverspeed ||
           kind == IncidentKind::OverspeedCoupling;
}

} // namespace

int unavoidableIncidents(const PlanSpace& space, const BreakupResult& result, int decided)
{
    const auto open = std::span(space.choices()).subspan(decided);
    if (open.empty())
        return planObjective(result.totals);
    // A cut that strays in this plan may take any way in another.
    const bool strays = std::any_of(result.cuts.begin() + open.front().cut, result.cuts.end(),
                                    [](const CutResult& cut) { return cut.misrouted; });
    const auto canUndo = [&](const PlanSlot& slot, const Incident& incident) {
        const CutResult& cut = result.cuts[slot.cut];
        const BrakingPass& pass = cut.braking[slot.position];
        const bool sameTracks =
            space.tree().retarderBranch(slot.position, cut.actualTrack) ==
            space.tree().retarderBranch(slot.position, result.cuts[incident.cut].actualTrack);
        return pass.reached && pass.entryS < incident.timeS &&
               (sameTracks || strays || incident.cut >= open.front().cut);
    };
    return static_cast<int>(
        std::count_if(result.incidents.begin(), result.incidents.end(), [&](const Incident& incident) {
            return countsInObjective(incident.kind) &&
                   std::none_of(open.begin(), open.end(),
                                [&](const PlanSlot& slot) { return canUndo(slot, incident); });
        }));
}

} // namespace hirka
