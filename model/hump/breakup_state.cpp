#include "model/hump/breakup_state.h"

#include <algorithm>

namespace hirka {
namespace {

/// With every w0, and every wagon bound for the track of its cut.
Train completed(Train train, const Stock& stock, const BreakupOptions& options)
{
    for (const TrainCut& cut : train.cuts) {
        for (Wagon& wagon : std::span(train.wagons).subspan(cut.firstWagon, cut.wagonCount))
            wagon.track = cut.track;
    }
    return withDrawnResistances(std::move(train), stock, options.seed, options.trainKey);
}

} // namespace

BreakupState::BreakupState(const Equipment& givenEquipment, const Train& givenTrain, SortingPark givenPark,
                           const BreakupOptions& givenOptions)
    : equipment(givenEquipment), options(givenOptions),
      train(completed(givenTrain, equipment.stock, options)),
      wayside(equipment.yard, options.release.hump, equipment.retarders, options.control.outages),
      lots(givenPark.tracks.size() + 1), result{.park = std::move(givenPark)}
{
    result.cuts.reserve(train.cuts.size());
    for (const TrainCut& cut : train.cuts) {
        CutResult outcome{.track = cut.track,
                          .actualTrack = cut.track,
                          .wagons = cut.wagonCount,
                          .massT = massT(train.wagonsOf(cut)),
                          .highestStage = kTopStage};
        for (const Wagon& wagon : train.wagonsOf(cut)) {
            outcome.w0 += equipment.stock.expectedW0(wagon) * wagon.grossT / outcome.massT;
            outcome.highestStage =
                std::min(outcome.highestStage, equipment.retarders.highestStage(wagon.grossT / wagon.axles));
        }
        result.cuts.push_back(outcome);
    }
    if (options.record)
        recordTrain();
    int nextGroup = cutCount();
    for (const SortingTrack& track : park().tracks)
        addStandingLots(track, nextGroup);
}

void BreakupState::recordTrain()
{
    recording = std::make_shared<Recording>();
    recording->hump = options.release.hump;
    recording->locomotiveLengthM = equipment.pushing.locomotive.lengthM;
    double inTrainM = equipment.stock.lengthM(train.wagons);
    recording->locomotive.push_back({0, -equipment.pushing.startBeforeCrestM - inTrainM, 0});
    for (int cut = 0; cut < cutCount(); ++cut) {
        RecordedGroup group{.cut = cut, .track = train.cuts[cut].track, .inTrainM = inTrainM};
        for (const Wagon& wagon : train.wagonsOf(train.cuts[cut])) {
            group.wagons.push_back({wagon, inTrainM - group.inTrainM, equipment.stock.lengthM(wagon)});
            inTrainM -= group.wagons.back().lengthM;
        }
        recording->groups.push_back(std::move(group));
    }
}

void BreakupState::addStandingLots(const SortingTrack& track, int& nextGroup)
{
    if (track.skateM)
        recordChange({.kind = YardChange::Kind::Skate, .track = track.number, .value = *track.skateM});
    double groupFrontM = 0;
    for (std::size_t index = 0; index < track.wagons.size(); ++index) {
        const StandingWagon& standing = track.wagons[index];
        if (index == 0 || track.wagons[index - 1].rearM() - standing.frontM > kTouchingM) {
            lots[track.number].push_back({nextGroup++, 0});
            groupFrontM = standing.frontM;
            if (recording)
                recording->groups.push_back(
                    {.track = track.number, .motion = {{0, parkOriginM(track.number) + groupFrontM, 0}}});
        }
        ++lots[track.number].back().wagons;
        if (recording)
            recording->groups.back().wagons.push_back(
                {standing.wagon, standing.frontM - groupFrontM, standing.lengthM});
    }
}

void BreakupState::addIncident(IncidentKind kind, double timeS, int cut, int position, double value)
{
    result.incidents.push_back({kind, timeS, cut, result.cuts[cut].actualTrack, position, value});
}

void BreakupState::recordChange(const YardChange& change)
{
    if (recording)
        recording->changes.push_back(change);
}

void BreakupState::recordMotion(int group, const MotionPoint& front)
{
    if (!recording)
        return;
    // A stretch of work is reckoned after the rolling before it, which it may overlap in time.
    std::vector<MotionPoint>& motion = recording->groups[group].motion;
    motion.push_back({motion.empty() ? front.timeS : std::max(front.timeS, motion.back().timeS), front.atM,
                      front.speedMps});
}

void BreakupState::recordShunt(int track, double fromS, double toS)
{
    if (!recording)
        return;
    const SortingTrack& sorting = park().track(track);
    int first = 0;
    for (const Lot& lot : lots[track]) {
        const double frontM = parkOriginM(track) + sorting.wagons[first].frontM;
        const std::vector<MotionPoint>& motion = recording->groups[lot.group].motion;
        if (!motion.empty() && std::abs(motion.back().atM - frontM) > 1e-6) {
            recordMotion(lot.group, {fromS, motion.back().atM, 0});
            recordMotion(lot.group, {toS, frontM, 0});
        }
        first += lot.wagons;
    }
}

void BreakupState::holdLastLot(int track, double timeS)
{
    const Lot lot = lots[track].back();
    lots[track].pop_back();
    std::vector<StandingWagon>& wagons = park().track(track).wagons;
    for (auto standing = wagons.end() - lot.wagons; standing != wagons.end(); ++standing)
        park().held.push_back(standing->wagon);
    wagons.erase(wagons.end() - lot.wagons, wagons.end());
    if (lot.group < cutCount())
        result.cuts[lot.group].fate = CutFate::Held;
    if (recording)
        recording->groups[lot.group].goneS = timeS;
}

void BreakupState::countTotals()
{
    BreakupTotals& totals = result.totals;
    totals.cuts = cutCount();
    totals.wagons = static_cast<int>(train.wagons.size());
    totals.massT = massT(train.wagons);
    for (const SwitchInterval& interval : result.intervals) {
        totals.minIntervalS = &interval == result.intervals.data()
                                  ? interval.seconds
                                  : std::min(totals.minIntervalS, interval.seconds);
        if (interval.neighbours())
            totals.meanIntervalS += (interval.seconds - totals.meanIntervalS) / ++totals.intervals;
    }
    for (const CutResult& cut : result.cuts) {
        if (cut.fate == CutFate::Coupled)
            totals.meanCouplingMps += (cut.couplingMps - totals.meanCouplingMps) / ++totals.couplings;
        totals.gapLengthM += cut.gapM;
        totals.placedCuts += cut.fate == CutFate::Placed ? 1 : 0;
        totals.strayWagons += cut.fate == CutFate::Held || cut.actualTrack != cut.track ? cut.wagons : 0;
    }
    const auto count = [this](IncidentKind kind) {
        return static_cast<int>(
            std::count_if(result.incidents.begin(), result.incidents.end(),
                          [kind](const Incident& incident) { return incident.kind == kind; }));
    };
    totals.misroutes = count(IncidentKind::Misroute);
    totals.catchUps = count(IncidentKind::CatchUp);
    totals.overspeedCouplings = count(IncidentKind::OverspeedCoupling);
    totals.entryOverspeeds = count(IncidentKind::EntryOverspeed);
    totals.squeezeOuts = count(IncidentKind::SqueezedOut);
    totals.gaps = count(IncidentKind::Gap);
    totals.stalls = count(IncidentKind::Stalled);
    totals.tooHeavy = count(IncidentKind::TooHeavy) > 0;
    totals.fuelKg = totals.work.fuelKg[static_cast<int>(equipment.pushing.fuel.method)];
    totals.electricityKwh = totals.airM3 * equipment.retarders.electricityKwhPerM3;
}

BreakupResult BreakupState::finish(double durationS)
{
    const auto byTime = [](const auto& one, const auto& other) { return one.timeS < other.timeS; };
    result.totals.durationS = durationS;
    result.restS = std::max(result.restS, durationS);
    std::stable_sort(result.incidents.begin(), result.incidents.end(), byTime);
    countTotals();
    if (recording) {
        for (int cut = 0; cut < cutCount(); ++cut)
            recording->groups[cut].track = result.cuts[cut].actualTrack;
        std::stable_sort(recording->changes.begin(), recording->changes.end(), byTime);
        recording->endS = result.restS;
        result.recording = std::move(recording);
    }
    return std::move(result);
}

} // namespace hirka
