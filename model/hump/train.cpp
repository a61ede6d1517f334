#include "model/hump/train.h"

#include "model/base/random.h"

namespace hirka {

Train makeTrain(std::string name, std::vector<Wagon> wagons)
{
    Train train{.name = std::move(name), .wagons = std::move(wagons)};
    for (int index = 0; index < std::ssize(train.wagons); ++index) {
        const int track = train.wagons[index].track;
        if (train.cuts.empty() || train.cuts.back().track != track ||
            train.cuts.back().wagonCount == kMaxCutWagons)
            train.cuts.push_back({.firstWagon = index, .track = track});
        ++train.cuts.back().wagonCount;
    }
    return train;
}

Train withLongestCut(Train train, int wagons)
{
    std::vector<TrainCut> cuts;
    for (TrainCut rest : train.cuts) {
        for (int parts = std::max(1, (rest.wagonCount + wagons - 1) / wagons); parts > 0; --parts) {
            cuts.push_back(rest);
            cuts.back().wagonCount = (rest.wagonCount + parts - 1) / parts;
            rest.firstWagon += cuts.back().wagonCount;
            rest.wagonCount -= cuts.back().wagonCount;
        }
    }
    train.cuts = std::move(cuts);
    return train;
}

Train asListed(Train train)
{
    for (Wagon& wagon : train.wagons)
        wagon.w0.reset();
    return train;
}

Train withDrawnResistances(Train train, const Stock& stock, std::uint64_t seed, std::uint64_t trainKey)
{
    for (std::size_t index = 0; index < train.wagons.size(); ++index) {
        Wagon& wagon = train.wagons[index];
        if (wagon.w0)
            continue;
        const WeightClass& weight = stock.weightClass(wagon.grossT);
        const double onRollers =
            Random(seed, Purpose::Resistance, trainKey, index).gamma(weight.meanW0, weight.sigmaW0);
        wagon.w0 = std::min(kMaxW0, onRollers + stock.bearingW0(wagon));
    }
    return train;
}

std::vector<Fault> trainFaults(const Train& train, int trackCount)
{
    if (train.wagons.empty() || std::ssize(train.wagons) > kMaxTrainWagons)
        return {{.cause = Text::tr("A train has from 1 to %1 wagons, but this one has %2.")
                              .arg(kMaxTrainWagons)
                              .arg(train.wagons.size())}};

    std::vector<Fault> found;
    int nextWagon = 0;
    for (int index = 0; index < std::ssize(train.cuts); ++index) {
        const TrainCut& cut = train.cuts[index];
        if (cut.firstWagon != nextWagon || cut.wagonCount < 1 ||
            nextWagon + cut.wagonCount > std::ssize(train.wagons))
            break;
        nextWagon += cut.wagonCount;
        if (cut.track < 1 || cut.track > trackCount)
            found.push_back({.cause = Text::tr("Cut %1 is bound for track %2, which the yard does not have.")
                                          .arg(index + 1)
                                          .arg(cut.track),
                             .remedy = Text::tr("Give a value from %1 to %2.").arg(1).arg(trackCount)});
    }
    if (nextWagon != std::ssize(train.wagons) || train.cuts.back().firstWagon >= nextWagon)
        found.push_back({.cause = Text::tr("The cuts do not add up to the train's wagons.")});
    for (int index = 0; index < std::ssize(train.wagons); ++index) {
        for (Fault& fault : wagonFaults(train.wagons[index])) {
            fault.cause = Text::tr("Wagon %1: %2").arg(index + 1).arg(fault.cause);
            found.push_back(std::move(fault));
        }
    }
    return found;
}

} // namespace hirka
