#include "model/hump/run/setup.h"

namespace hirka {
namespace {

Train completed(Train train, const Stock& stock, const BreakupOptions& options)
{
    for (const TrainCut& cut : train.cuts) {
        for (Wagon& wagon : std::span(train.wagons).subspan(cut.firstWagon, cut.wagonCount))
            wagon.track = cut.track;
    }
    return withDrawnResistances(std::move(train), stock, options.seed, options.trainKey);
}

} // namespace

BreakupSetup::BreakupSetup(const Equipment& givenEquipment, Train givenTrain,
                           const BreakupOptions& givenOptions)
    : equipment(givenEquipment), options(givenOptions),
      train(completed(std::move(givenTrain), equipment.stock, options)),
      wayside(equipment.yard, options.release.hump, equipment.retarders, options.control.outages)
{
}

std::span<const Wagon> BreakupSetup::wagonsFrom(int cut) const
{
    return cut < cutCount() ? std::span(train.wagons).subspan(train.cuts[cut].firstWagon)
                            : std::span<const Wagon>();
}

} // namespace hirka
