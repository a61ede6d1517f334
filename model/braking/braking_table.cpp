#include "model/braking/braking_table.h"

#include <algorithm>

namespace hirka {
namespace {

Text bandWords(const TimedBraking& braking)
{
    const TimeBand band = bandOf(braking);
    return braking.stage == 0 ? Text::raw("–") : Text::tr("%1–%2").arg(band.fromS, 1).arg(band.toS, 1);
}

Text wagonTypeWords(std::span<const Wagon> wagons)
{
    Text words;
    for (int index = 0; index < kWagonTypeCount; ++index) {
        const auto type = static_cast<WagonType>(index);
        const auto count = std::count_if(wagons.begin(), wagons.end(),
                                         [=](const Wagon& wagon) { return wagon.type == type; });
        if (count == 0)
            continue;
        const Text group =
            count == 1 ? wagonTypeName(type) : Text::tr("%1 × %2").arg(count).arg(wagonTypeName(type));
        words = words.empty() ? group : Text::tr("%1, %2").arg(words).arg(group);
    }
    return words;
}

} // namespace

BrakingTable brakingTable(const BreakupTask& task, const RetarderPlan& plan, int position)
{
    const auto cuts = static_cast<int>(task.train.cuts.size());
    int retarders = 0;
    for (int cut = 0; cut < cuts; ++cut)
        retarders = std::max(retarders, task.retarderCount(cut, position));
    BrakingTable table{Text::tr("Braking position %1").arg(position + 1),
                       {Text::tr("Cut"), Text::tr("Wagons"), Text::tr("Mass, t"), Text::tr("Length, m")}};
    for (int retarder = 1; retarder <= retarders; ++retarder)
        table.columns.insert(table.columns.end(), {Text::tr("Stage on %1").arg(retarder),
                                                   Text::tr("Time on %1, s").arg(retarder)});
    table.columns.push_back(Text::tr("Exit, m/s"));

    for (int cut = 0; cut < cuts; ++cut) {
        const std::span<const Wagon> wagons = task.train.wagonsOf(task.train.cuts[cut]);
        std::vector<BrakingCell> row{{cut + 1},
                                     {.words = wagonTypeWords(wagons)},
                                     {massT(wagons), 1},
                                     {task.equipment.stock.lengthM(wagons), 2}};
        for (int retarder = 0; retarder < retarders; ++retarder) {
            const TimedBraking& timed = plan.control.plan[cut][position][retarder];
            row.insert(row.end(), {{timed.stage}, {.words = bandWords(timed)}});
        }
        const BrakingPass& pass = plan.result.cuts[cut].braking[position];
        row.push_back(pass.reached ? BrakingCell{pass.exitMps, 2} : BrakingCell{.words = Text::raw("–")});
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace hirka
