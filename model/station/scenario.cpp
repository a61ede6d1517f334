#include "model/station/scenario.h"

#include "model/base/units.h"
#include "model/station/decision.h"
#include "model/station/standing.h"
#include "model/station/station_codes.h"

#include <algorithm>
#include <numeric>

namespace hirka {
namespace {

constexpr double kMaxShiftMin = kMaxShiftHours * 60;
constexpr double kMaxRate = 1e9;
constexpr std::size_t kLongestCurrencyBytes = 16;

std::string itemKey(const std::string& list, std::size_t index, const std::string& member)
{
    return list + "[" + std::to_string(index) + "]." + member;
}

void checkShares(Faults& faults, const std::string& key, std::span<const double> shares)
{
    const bool sound =
        std::all_of(shares.begin(), shares.end(), [](double share) { return share >= 0 && share <= 1e12; });
    if (!sound || std::accumulate(shares.begin(), shares.end(), 0.0) <= 0)
        faults.add({.cause = Text::tr("%1 is not a list of shares.").arg(key),
                    .remedy = Text::tr("Give numbers that are not negative, at least one of them above 0."),
                    .key = key});
}

void checkConsists(Faults& faults, const ConsistStatistics& consists)
{
    const std::string at = "traffic.consists.";
    faults.requireRange(at + "shortest_train", consists.shortestTrain, 1, kMaxTrainWagons);
    faults.requireRange(at + "train_band_wagons", consists.trainBandWagons, 1, kMaxTrainWagons);
    checkShares(faults, at + "train_length_shares", consists.trainLengthShares);
    const double longest = consists.shortestTrain - 1.0 +
                           static_cast<double>(consists.trainLengthShares.size()) * consists.trainBandWagons;
    if (longest > kMaxTrainWagons)
        faults.add({.cause = Text::tr("These bands give trains of up to %1 wagons.").arg(longest),
                    .remedy = Text::tr("Keep trains within %1 wagons.").arg(kMaxTrainWagons),
                    .key = at + "train_length_shares"});
    checkShares(faults, at + "cut_length_shares", consists.cutLengthShares);
    checkShares(faults, at + "type_shares", consists.typeShares);
    for (const auto& shares : consists.loadShares)
        checkShares(faults, at + "load_shares", shares);
    faults.requireRange(at + "full_load_t", consists.fullLoadT, 0, 150);
    checkShares(faults, at + "destination_shares", consists.destinationShares);
}

void checkArrivals(Faults& faults, const std::vector<Arrival>& arrivals, int trackCount)
{
    for (std::size_t index = 0; index < arrivals.size(); ++index) {
        const Arrival& arrival = arrivals[index];
        const std::string key = itemKey("traffic.arrivals", index, "at_min");
        faults.requireRange(key, arrival.atS / kSecondsPerMinute, 0, kMaxShiftMin);
        faults.requireRange(itemKey("traffic.arrivals", index, "earlier_s"), arrival.earlierS, 0,
                            arrival.atS == 0 ? kMaxEarlierS : 0);
        if (arrival.train.wagons.empty())
            continue;
        for (Fault fault : trainFaults(arrival.train, trackCount)) {
            fault.cause = Text::tr("Train %1: %2").arg(arrival.train.name).arg(fault.cause);
            fault.key = key;
            faults.add(std::move(fault));
        }
    }
}

void checkTraffic(Faults& faults, const Traffic& traffic, int trackCount)
{
    checkArrivals(faults, traffic.arrivals, trackCount);
    faults.requireRange("traffic.trains_per_hour", traffic.trainsPerHour, 0, kMaxTrainsPerHour);
    faults.requireRange("traffic.erlang_k", traffic.erlangK, 1, kMaxErlangK);
    checkConsists(faults, traffic.consists);
    faults.requireRange("traffic.no_hump_train_share", traffic.noHumpTrainShare, 0, 1);
    faults.requireRange("traffic.no_hump_wagon_share", traffic.noHumpWagonShare, 0, 1);
    faults.requireRange("traffic.with_care_cut_share", traffic.withCareCutShare, 0, 1);
    faults.requireRange("traffic.announce_min", traffic.announceMin, 0, 24 * 60);
    for (const auto& [destination, track] : traffic.formationPlan)
        faults.requireRange("traffic.formation_plan." + destination, track, 1, trackCount);
    for (const int code : traffic.noHumpCoverCodes)
        faults.requireRange("traffic.no_hump_cover_codes", code, 0, 9);
    for (const int mark : traffic.noHumpMarks)
        faults.requireRange("traffic.no_hump_marks", mark, 1, 9);
    for (const int mark : traffic.withCareMarks)
        faults.requireRange("traffic.with_care_marks", mark, 1, 9);
}

void checkWork(Faults& faults, const WorkNetwork& work)
{
    constexpr std::array<const char*, kSharedPerformers> kKeys{"signallers",       "office_operators",
                                                               "computers",        "inspection_operators",
                                                               "inspection_teams", "hump_locomotives"};
    faults.requireRange("work.arrival_tracks", work.arrivalTracks, 1, kMaxArrivalTracks);
    for (int performer = 0; performer < kSharedPerformers; ++performer)
        faults.requireRange(std::string("work.") + kKeys[performer], work.performers[performer], 1, 20);
    for (const WorkDuration& duration : work.durations) {
        faults.requireRange("work.mean_min", duration.meanMin, 0, 600);
        faults.requireRange("work.sigma_min", duration.sigmaMin, 0, 600);
    }
    faults.requireRange("work.push_up_min", work.pushUpMin, 0, 60);
    faults.requireRange("work.reserve_call_min", work.reserveCallMin, 0, 600);
    faults.requireRange("work.reserve_least_h", work.reserveLeastH, 0, 24);
}

void checkFormation(Faults& faults, const Formation& formation)
{
    faults.requireRange("formation.locomotives", formation.locomotives, 1, 20);
    faults.requireRange("formation.breaks_h_per_day", formation.breaksHPerDay, 0, 23);
    faults.requireRange("formation.departure_tracks", formation.departureTracks, 1, 100);
    faults.requireRange("formation.finish_min", formation.finishMin, 0, 600);
    faults.requireRange("formation.move_m", formation.moveM, 1, 20000);
    faults.requireRange("formation.move_kmh", formation.moveKmh, 1, 60);
    faults.requireRange("formation.return_kmh", formation.returnKmh, 1, 60);
    faults.requireRange("formation.departure_stay_min", formation.departureStayMin, 0, 24 * 60);
    faults.requireRange("formation.path_interval_min", formation.pathIntervalMin, 0, 24 * 60);
    faults.requireRange("formation.lead_m", formation.leadM, 0, 5000);
}

void checkDestinations(Faults& faults, const std::vector<Destination>& destinations, int trackCount)
{
    std::map<int, std::string> owners;
    for (std::size_t index = 0; index < destinations.size(); ++index) {
        const Destination& destination = destinations[index];
        const auto key = [index](const char* member) {
            return itemKey("formation.destinations", index, member);
        };
        if (destination.name.empty() || destination.tracks.empty())
            faults.add({.cause = Text::tr("A destination needs a name and at least one track."),
                        .key = key(destination.name.empty() ? "name" : "tracks")});
        for (const int track : destination.tracks) {
            faults.requireRange(key("tracks"), track, 1, trackCount);
            if (const auto [owner, first] = owners.try_emplace(track, destination.name); !first)
                faults.add(
                    {.cause = Text::tr("Track %1 is already given to “%2”.").arg(track).arg(owner->second),
                     .remedy = Text::tr("Give each track to one destination."),
                     .key = key("tracks")});
        }
        if (destination.trainWagons != 0)
            faults.requireRange(key("train_wagons"), destination.trainWagons, 5, kMaxTrainWagons);
        for (const double minutes : destination.departuresMin)
            faults.requireRange(key("departures_min"), minutes, 0, 24 * 60 - 1);
    }
}

void checkRates(Faults& faults, const Rates& rates)
{
    const std::initializer_list<std::pair<const char*, double>> values{
        {"wagon_hour", rates.wagonHour},
        {"locomotive_hour", rates.locomotiveHour},
        {"crew_hour", rates.crewHour},
        {"fuel_kg", rates.fuelKg},
        {"electricity_kwh", rates.electricityKwh},
        {"traction_tkm", rates.tractionTkm},
        {"resistance_tkm", rates.resistanceTkm},
        {"braking_tkm", rates.brakingTkm},
        {"locomotive_km", rates.locomotiveKm},
        {"wagon_km", rates.wagonKm},
        {"gross_tonne_km", rates.grossTonneKm},
        {"wagon_repair", rates.wagonRepair},
        {"damage_per_kmh4", rates.damagePerKmh4},
        {"resort_wagon", rates.resortWagon},
        {"gap_m", rates.gapM},
        {"empty_place", rates.emptyPlace}};
    for (const auto& [key, value] : values)
        faults.requireRange(std::string("rates.") + key, value, 0, kMaxRate);
    if (rates.currency.empty() || rates.currency.size() > kLongestCurrencyBytes)
        faults.add({.cause = Text::tr("The currency needs a short name."),
                    .remedy = Text::tr("Give one such as UAH or EUR."),
                    .key = "rates.currency"});
}

void checkRule(Faults& faults, const ThresholdRule& rule)
{
    if (rule.speedsMps.empty())
        faults.add({.cause = Text::tr("The table has no speeds."),
                    .remedy = Text::tr("Give a speed for each number of ready trains, from one up."),
                    .key = "rule.speeds_mps"});
    for (const double speedMps : rule.speedsMps)
        faults.requireRange("rule.speeds_mps", speedMps, kMinReleaseMps, kMaxReleaseMps);
    faults.requireRange("rule.low_hump_up_to_mps", rule.lowHumpUpToMps, 0, kMaxReleaseMps);
    faults.requireRange("rule.low_hump_below_head_wind_mps", rule.lowHumpBelowHeadWindMps, -50, 50);
}

/// A yard with no route has a fault of its own.
int brakingPositionsOf(const Yard& yard)
{
    return yard.routes.main ? yard.brakingPositions() : kBrakingPositions;
}

void checkDisturbance(Faults& faults, const Disturbance& disturbance, std::size_t index, const Yard& yard)
{
    const int trackCount = yard.trackCount();
    const auto key = [index](const char* member) { return itemKey("disturbances", index, member); };
    faults.requireRange(key("at_min"), disturbance.atMin, 0, kMaxShiftMin);
    faults.requireRange(key("duration_min"), disturbance.durationMin, 0, kMaxShiftMin);
    switch (disturbance.kind) {
    case Disturbance::Kind::Weather:
        for (Fault fault : disturbance.weather.faults()) {
            fault.key = key(fault.key.substr(fault.key.find('.') + 1).c_str());
            faults.add(std::move(fault));
        }
        break;
    case Disturbance::Kind::RetarderWorn:
        faults.requireRange(key("force_share"), disturbance.forceShare, 0.05, 1);
        [[fallthrough]];
    case Disturbance::Kind::RetarderOut:
        faults.requireRange(key("position"), disturbance.retarder.position + 1.0, 1,
                            brakingPositionsOf(yard));
        faults.requireRange(key("track"), disturbance.retarder.track, 1, trackCount);
        faults.requireRange(key("retarder"), disturbance.retarder.retarder.value_or(0) + 1.0, 1,
                            kMaxRetardersPerPosition);
        break;
    case Disturbance::Kind::TrackOut:
        faults.requireRange(key("track"), disturbance.track, 1, trackCount);
        break;
    case Disturbance::Kind::BunchedArrivals:
        faults.requireRange(key("trains"), disturbance.trains, 1, 50);
        break;
    }
}

void checkLesson(Faults& faults, const Lesson& lesson, const Yard& yard)
{
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (lesson.manualPositions[position])
            faults.requireRange("lesson.manual_positions", position + 1, 1, brakingPositionsOf(yard));
    }
    faults.requireRange("lesson.desk_speed_mps", lesson.deskSpeedMps, kMinReleaseMps, kMaxReleaseMps);
    for (std::size_t index = 0; index < lesson.goals.size(); ++index) {
        const Goal& goal = lesson.goals[index];
        if (!goal.atMost && !goal.atLeast)
            faults.add({.cause = Text::tr("The goal for %1 has no bound.").arg(goal.figure),
                        .remedy = Text::tr("Give at_most or at_least."),
                        .key = itemKey("lesson.goals", index, "figure")});
    }
}

} // namespace

std::optional<RetarderOutage> Disturbance::outage() const
{
    if (kind != Kind::RetarderOut && kind != Kind::RetarderWorn)
        return std::nullopt;
    return RetarderOutage{retarder.position, retarder.track, retarder.retarder,
                          kind == Kind::RetarderWorn ? forceShare : 0};
}

std::vector<Fault> Scenario::faults() const
{
    Faults faults;
    faults.requireRange("hours", hours, 0, kMaxShiftHours);
    if (hours == 0 && traffic.arrivals.empty())
        faults.add({.cause = Text::tr("The shift has no length and no recorded trains."),
                    .remedy = Text::tr("Give its hours, or a traffic file."),
                    .key = "hours"});
    faults.requireRange("initial_fill", initialFill, 0, 1);
    const std::vector<Fault> ofEquipment = equipment.faults();
    faults.add(ofEquipment.empty() ? standingFaults(*this) : ofEquipment);
    for (std::size_t runner = 0; runner < runners.grossT.size(); ++runner) {
        faults.requireRange("runners.gross_t", runners.grossT[runner], kMinGrossT, kMaxGrossT);
        faults.requireRange("runners.w0", runners.w0[runner], 0, kMaxW0);
    }
    faults.add(weather.faults());
    const int trackCount = equipment.yard.trackCount();
    checkTraffic(faults, traffic, trackCount);
    checkWork(faults, work);
    checkFormation(faults, formation);
    checkDestinations(faults, formation.destinations, trackCount);
    faults.add(codeFaults(formation.destinations));
    checkRates(faults, rates);
    checkRule(faults, rule);
    for (std::size_t index = 0; index < disturbances.size(); ++index)
        checkDisturbance(faults, disturbances[index], index, equipment.yard);
    if (lesson)
        checkLesson(faults, *lesson, equipment.yard);
    return faults.list();
}

} // namespace hirka
