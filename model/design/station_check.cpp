#include "model/design/station_check.h"

#include "model/design/two_crests.h"
#include "model/station/own_station.h"
#include "model/station/timetable.h"

#include <algorithm>

namespace hirka {
namespace {

/// A track that cannot hold a train never completes one.
void warnOfShortTracks(const Scenario& station, const TrackPlan& plan, std::vector<Text>& warnings)
{
    const Yard& yard = station.equipment.yard;
    const auto& shares = station.traffic.consists.typeShares;
    double metres = 0;
    double wagons = 0;
    for (int type = 0; type < kWagonTypeCount; ++type) {
        metres += shares[type] * station.equipment.stock.specs[type].lengthM;
        wagons += shares[type];
    }
    std::string names;
    for (int track = 1; track <= yard.trackCount(); ++track) {
        if (plan.on(track).trainWagons * metres / wagons > yard.usableLengthM(track))
            names += (names.empty() ? "" : ", ") + yard.trackName(track);
    }
    if (!names.empty())
        warnings.push_back(
            Text::tr(
                "A finished train is longer than these tracks: %1. Give their destinations shorter trains.")
                .arg(names));
}

} // namespace

StationCheck checkStation(const Scenario& station)
{
    constexpr int kTrainsToChooseFrom = 8;
    const Timetable timetable(stationOf(station));
    const Scenario& sound = timetable.scenario();
    const Equipment& equipment = sound.equipment;
    StationCheck check{.norms = checkNorms(*equipment.yard.routes.main, briefFor(sound)),
                       .releaseMps = equipment.signal.speedMps(Aspect::Yellow)};
    Traffic rolling = sound.traffic;
    rolling.noHumpTrainShare = 0;
    Train longest;
    for (int key = 0; key < kTrainsToChooseFrom; ++key) {
        Train train = timetable.plan().joined(
            generateTrain(rolling, equipment.stock, equipment.yard.trackCount(), sound.seed, key));
        if (train.cuts.size() > longest.cuts.size())
            longest = std::move(train);
    }
    check.trial = breakUp(equipment, longest, initialPark(sound),
                          {.release = {check.releaseMps},
                           .weather = sound.weather,
                           .seed = sound.seed,
                           .record = true,
                           .prices = aimPrices(sound.rates)});
    warnOfShortTracks(sound, timetable.plan(), check.warnings);
    if (const int cuts = check.trial.totals.entryOverspeeds; cuts > 0)
        check.warnings.push_back(
            Text::tr("Cuts came to a braking position too fast %n time(s).", nullptr, cuts));
    if (equipment.yard.hasLowHump() && !shareThroat(*equipment.yard.routes.main, *equipment.yard.routes.low))
        check.warnings.push_back(
            Text::tr("Below the first switch, the low hump's profile is not that of the main one."));
    return check;
}

} // namespace hirka
