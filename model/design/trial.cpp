#include "model/design/trial.h"

#include "model/base/random.h"
#include "model/hump/breakup.h"

namespace hirka {
namespace {

/// Standing wagons end between 30 and 90 % of the way along each track.
Train withAimPoints(Train train, const Yard& yard, std::uint64_t seed, std::uint64_t trainKey)
{
    for (TrainCut& cut : train.cuts) {
        Random random(seed, Purpose::InitialPark, trainKey, static_cast<std::uint64_t>(cut.track));
        const double lengthM = yard.usableLengthM(cut.track);
        cut.aimM = yard.route(Hump::Main, cut.track).parkOriginM() + random.uniform(0.3, 0.9) * lengthM;
    }
    return train;
}

} // namespace

HumpTrial runTrial(Equipment equipment, std::shared_ptr<const Route> route, const DesignBrief& brief,
                   double releaseMps, Progress* progress)
{
    equipment.yard.routes = {.main = std::move(route)};
    equipment.yard.ownRoutes.clear();
    Faults faults;
    faults.add(equipment.faults());
    faults.throwIfAny();
    const Yard& yard = equipment.yard;
    const Traffic traffic{.consists = brief.consists};
    HumpTrial sum;
    for (std::uint64_t key = 0; key < kTrialTrains; ++key) {
        const Train train =
            withAimPoints(generateTrain(traffic, equipment.stock, yard.trackCount(), brief.seed, key), yard,
                          brief.seed, key);
        const BreakupOptions options{.release = {.speedMps = releaseMps},
                                     .weather = brief.weather,
                                     .seed = brief.seed,
                                     .trainKey = key};
        const BreakupTotals totals =
            breakUp(equipment, train, parkForAimPoints(train, yard, equipment.stock), options).totals;
        sum.meanIntervalS += totals.meanIntervalS;
        sum.leastIntervalS += totals.minIntervalS;
        sum.misroutes += totals.misroutes;
        sum.overspeedCouplings += totals.overspeedCouplings;
        sum.gaps += totals.gaps;
        sum.gapLengthM += totals.gapLengthM;
        sum.stalls += totals.stalls;
        sum.electricityKwh += totals.electricityKwh;
        if (progress != nullptr)
            progress->step();
    }
    for (const HumpTrialFigure& figure : trialFigures())
        sum.*figure.value /= kTrialTrains;
    return sum;
}

const std::vector<HumpTrialFigure>& trialFigures()
{
    static const std::vector<HumpTrialFigure> table{
        {"mean_interval_s", Text::tr("Mean interval, s"), &HumpTrial::meanIntervalS, 2},
        {"min_interval_s", Text::tr("Smallest interval, s"), &HumpTrial::leastIntervalS, 2},
        {"misroutes", Text::tr("Misroutes"), &HumpTrial::misroutes, 2},
        {"overspeed_couplings", Text::tr("Overspeed couplings"), &HumpTrial::overspeedCouplings, 2},
        {"gaps", Text::tr("Gaps"), &HumpTrial::gaps, 2},
        {"gap_length_m", Text::tr("Length of gaps, m"), &HumpTrial::gapLengthM, 0},
        {"stalls", Text::tr("Stalled cuts"), &HumpTrial::stalls, 2},
        {"electricity_kwh", Text::tr("Electricity, kWh"), &HumpTrial::electricityKwh, 2},
    };
    return table;
}

} // namespace hirka
