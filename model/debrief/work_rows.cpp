#include "model/debrief/work_rows.h"

#include "model/files/track_wording.h"

#include <algorithm>

namespace hirka {
namespace {

Text workRowName(const WorkBar& bar, const WorkNetwork& work)
{
    switch (bar.row) {
    case WorkBar::Row::Outside:
        return Text::tr("Waiting outside");
    case WorkBar::Row::ArrivalTrack:
        return Text::tr("Arrival track %1").arg(bar.unit);
    case WorkBar::Row::Performer:
        if (bar.performer == Performer::HumpLocomotive &&
            bar.unit > work.performers[static_cast<int>(bar.performer)])
            return Text::tr("Reserve locomotive");
        if (bar.performer == Performer::TrainCrew || work.performers[static_cast<int>(bar.performer)] == 1)
            return performerName(bar.performer);
        return Text::tr("%1 no. %2").arg(performerName(bar.performer)).arg(bar.unit);
    case WorkBar::Row::Hump:
        return Text::tr("Hump");
    case WorkBar::Row::FormationLocomotive:
        return Text::tr("Formation locomotive %1").arg(bar.unit);
    case WorkBar::Row::Accumulation:
        return Text::tr("Sorting track %1").arg(bar.unit);
    case WorkBar::Row::DepartureTrack:
        break;
    }
    return Text::tr("Departure track %1").arg(bar.unit);
}

/// Wagons gather after the hump and before they are made up.
int placeOnTheWay(WorkBar::Row row)
{
    return row == WorkBar::Row::Accumulation ? 2 * static_cast<int>(WorkBar::Row::Hump) + 1
                                             : 2 * static_cast<int>(row);
}

} // namespace

std::vector<WorkRow> workRows(const Shift& shift)
{
    return workRows(shift.workBars(), shift.timeS(), shift.scenario());
}

std::vector<WorkRow> workRows(std::vector<WorkBar> bars, double endS, const Scenario& scenario)
{
    std::vector<WorkRow> rows = workRows(std::move(bars), endS, scenario.work);
    for (WorkRow& row : rows) {
        row.name = withTrackNames(row.name, scenario.equipment.yard);
        for (WorkBar& bar : row.bars)
            bar.label = withTrackNames(bar.label, scenario.equipment.yard);
    }
    return rows;
}

std::vector<WorkRow> workRows(std::vector<WorkBar> bars, double endS, const WorkNetwork& work)
{
    constexpr double kTouchingS = 1e-6;
    std::stable_sort(bars.begin(), bars.end(),
                     [](const WorkBar& a, const WorkBar& b) { return a.startS < b.startS; });
    std::map<std::tuple<int, Performer, int>, std::vector<WorkRow>> lanes;
    for (WorkBar& bar : bars) {
        bar.endS = std::min(bar.endS, endS);
        if (bar.endS <= bar.startS)
            continue;
        const bool performer = bar.row == WorkBar::Row::Performer;
        const bool numbered =
            bar.row != WorkBar::Row::Outside && !(performer && bar.performer == Performer::TrainCrew);
        auto& rows =
            lanes[{placeOnTheWay(bar.row), performer ? bar.performer : Performer{}, numbered ? bar.unit : 0}];
        auto free = std::find_if(rows.begin(), rows.end(), [&](const WorkRow& row) {
            return row.bars.back().endS <= bar.startS + kTouchingS;
        });
        if (free == rows.end())
            free = rows.insert(free, {workRowName(bar, work), bar.row});
        free->busyShare += (bar.endS - bar.startS) / endS;
        free->bars.push_back(std::move(bar));
    }
    std::vector<WorkRow> all;
    for (auto& lane : lanes)
        std::move(lane.second.begin(), lane.second.end(), std::back_inserter(all));
    return all;
}

} // namespace hirka
