#include "model/files/settings.h"

#include "model/station/decision.h"

namespace hirka {
namespace {

void addSetting(SettingGroup& group, const char* name, const Text& label, const Text& unit, const Text& help,
                Setting::Kind kind, double low, double high, double (*get)(const Scenario&),
                void (*set)(Scenario&, double))
{
    group.settings.push_back(
        {group.key.empty() ? name : group.key + '.' + name, label, unit, help, kind, low, high, get, set});
}

/// Builds the settings of one part of a scenario, which `Path` leads to.
template <auto... Path>
class SettingList {
public:
    SettingList(std::string key, Text title) : m_group{.key = std::move(key), .title = std::move(title)} {}

    /// An enumeration counts from 1.
    template <auto Member>
    void add(const char* name, const Text& label, const Text& unit, double low, double high,
             const Text& help = {})
    {
        using Value = std::remove_reference_t<decltype((std::declval<Scenario&>().*....*Path).*Member)>;
        constexpr int kFirst = std::is_enum_v<Value> ? 1 : 0;
        constexpr auto kKind = std::is_same_v<Value, double> ? Setting::Kind::Number
                               : std::is_same_v<Value, bool> ? Setting::Kind::Flag
                                                             : Setting::Kind::Whole;
        addSetting(
            m_group, name, label, unit, help, kKind, low, high,
            [](const Scenario& scenario) {
                return static_cast<double>((scenario.*....*Path).*Member) + kFirst;
            },
            [](Scenario& scenario, double value) {
                (scenario.*....*Path).*Member = static_cast<Value>(value - kFirst);
            });
    }

    [[nodiscard]] SettingGroup group() { return std::move(m_group); }

private:
    SettingGroup m_group;
};

SettingGroup shiftSettings()
{
    SettingList<> list("", Text::tr("Shift"));
    list.add<&Scenario::hours>("hours", Text::tr("Length of the shift"), Text::tr("h"), 0, 43920,
                               Text::tr("With recorded trains, 0 lasts until every one is broken up."));
    list.add<&Scenario::initialFill>(
        "initial_fill", Text::tr("Sorting park at the start"), {}, 0, 1,
        Text::tr("The mean share of a finished train that stands on each track."));
    list.add<&Scenario::warmPark>(
        "warm_park", Text::tr("Start from a warmed-up park"), {}, 0, 1,
        Text::tr("Each destination then has anything short of a train, on one track."));
    return list.group();
}

SettingGroup weatherSettings()
{
    SettingList<&Scenario::weather> list("weather", Text::tr("Weather"));
    list.add<&Weather::temperatureC>("temperature_c", Text::tr("Temperature"), Text::tr("°C"), -60, 60);
    list.add<&Weather::windMps>("wind_mps", Text::tr("Wind"), Text::tr("m/s"), 0, 30);
    list.add<&Weather::windAngleDeg>("wind_angle_deg", Text::tr("Wind angle"), Text::tr("°"), -360, 360,
                                     Text::tr("0 is a head wind, 180 a tail wind."));
    list.add<&Weather::snowW>("snow_w", Text::tr("Snow and frost"), Text::tr("N/kN"), 0, 5,
                              Text::tr("Added resistance past braking position 2."));
    return list.group();
}

SettingGroup trafficSettings()
{
    SettingList<&Scenario::traffic> list("traffic", Text::tr("Traffic"));
    list.add<&Traffic::trainsPerHour>("trains_per_hour", Text::tr("Trains per hour"), {}, 0,
                                      kMaxTrainsPerHour,
                                      Text::tr("Generated trains follow the last recorded one."));
    list.add<&Traffic::erlangK>("erlang_k", Text::tr("Erlang K"), {}, 1, kMaxErlangK,
                                Text::tr("1 gives purely random arrivals; more gives more even ones."));
    list.add<&Traffic::noHumpTrainShare>("no_hump_train_share",
                                         Text::tr("Share of trains with no-hump wagons"), {}, 0, 1);
    list.add<&Traffic::noHumpWagonShare>("no_hump_wagon_share",
                                         Text::tr("Share of no-hump wagons in such a train"), {}, 0, 1);
    list.add<&Traffic::withCareCutShare>("with_care_cut_share",
                                         Text::tr("Share of cuts to be humped with care"), {}, 0, 1);
    list.add<&Traffic::announceMin>("announce_min", Text::tr("Notice of an arrival"), Text::tr("min"), 0,
                                    1440);
    return list.group();
}

SettingGroup consistSettings()
{
    SettingList<&Scenario::traffic, &Traffic::consists> list("traffic.consists",
                                                             Text::tr("Generated trains"));
    list.add<&ConsistStatistics::shortestTrain>("shortest_train", Text::tr("Wagons in the shortest train"),
                                                {}, 1, kMaxTrainWagons);
    list.add<&ConsistStatistics::trainBandWagons>(
        "train_band_wagons", Text::tr("Wagons in each band of train length"), {}, 1, kMaxTrainWagons);
    list.add<&ConsistStatistics::fullLoadT>("full_load_t", Text::tr("Full load"), Text::tr("t"), 0, 150);
    return list.group();
}

SettingGroup workSettings()
{
    SettingList<&Scenario::work> list("work", Text::tr("Arrival park"));
    list.add<&WorkNetwork::arrivalTracks>("arrival_tracks", Text::tr("Arrival tracks"), {}, 1,
                                          kMaxArrivalTracks);
    list.add<&WorkNetwork::pushUpMin>("push_up_min", Text::tr("Time to push a train up"), Text::tr("min"), 0,
                                      60,
                                      Text::tr("To where the breakup starts. It does not hold the hump."));
    list.add<&WorkNetwork::hasReserve>("has_reserve", Text::tr("A reserve locomotive may be called"), {}, 0,
                                       1);
    list.add<&WorkNetwork::reserveCallMin>("reserve_call_min", Text::tr("Time for the reserve to come"),
                                           Text::tr("min"), 0, 600);
    list.add<&WorkNetwork::reserveLeastH>("reserve_least_h", Text::tr("Least paid time of the reserve"),
                                          Text::tr("h"), 0, 24);
    SettingGroup group = list.group();
    constexpr std::array<const char*, kSharedPerformers> kKeys{"signallers",       "office_operators",
                                                               "computers",        "inspection_operators",
                                                               "inspection_teams", "hump_locomotives"};
    for (int index = 0; index < kSharedPerformers; ++index) {
        group.settings.push_back(
            {.key = group.key + '.' + kKeys[index],
             .label = performerName(static_cast<Performer>(index)),
             .help = Text::tr("How many are at work."),
             .kind = Setting::Kind::Whole,
             .low = 1,
             .high = 20,
             .get = [index](const Scenario& scenario) { return scenario.work.performers[index]; },
             .set = [index](Scenario& scenario,
                            double count) { scenario.work.performers[index] = static_cast<int>(count); }});
    }
    return group;
}

SettingGroup yardSettings()
{
    SettingList<&Scenario::equipment, &Equipment::yard> list("yard", Text::tr("Sorting park"));
    list.add<&Yard::trackLengthM>("track_length_m", Text::tr("Track length"), Text::tr("m"), 100, 5000,
                                  Text::tr("From the park braking position to the far end."));
    return list.group();
}

SettingGroup retarderSettings()
{
    SettingList<&Scenario::equipment, &Equipment::retarders> list("retarders", Text::tr("Retarders"));
    list.add<&Retarders::exitErrorMps>("exit_error_mps", Text::tr("Exit-speed error"), Text::tr("m/s"), 0, 1,
                                       Text::tr("Its standard deviation under automatic control. With "
                                                "instruments, the error that control allows for."));
    list.add<&Retarders::forceSpread>(
        "force_spread", Text::tr("Spread of the braking force"), {}, 0, 0.5,
        Text::tr("Its standard deviation from cut to cut, as a share of the force."));
    list.add<&Retarders::delaySpreadS>("delay_spread_s", Text::tr("Spread of the time to apply or release"),
                                       Text::tr("s"), 0, 1);
    list.add<&Retarders::couplingMps>("coupling_mps", Text::tr("Coupling speed aimed at"), Text::tr("m/s"),
                                      0.3, 3);
    list.add<&Retarders::overspeedMps>("overspeed_mps", Text::tr("Highest allowed coupling speed"),
                                       Text::tr("m/s"), 0.3, 5);
    list.add<&Retarders::applyS>("apply_s", Text::tr("Time to apply"), Text::tr("s"), 0, 5);
    list.add<&Retarders::releaseS>("release_s", Text::tr("Time to release"), Text::tr("s"), 0, 5);
    list.add<&Retarders::switchThrowS>("switch_throw_s", Text::tr("Time to throw a switch"), Text::tr("s"), 0,
                                       5, Text::tr("A cut that follows more closely is misrouted."));
    list.add<&Retarders::ratedAxleLoadT>("rated_axle_load_t", Text::tr("Rated axle load"), Text::tr("t"), 5,
                                         40);
    list.add<&Retarders::electricityKwhPerM3>(
        "electricity_kwh_per_m3", Text::tr("Electricity for compressed air"), Text::tr("kWh/m³"), 0, 1);
    return list.group();
}

SettingGroup signalSettings()
{
    SettingList<&Scenario::equipment, &Equipment::signal> list("signal", Text::tr("Hump signal"));
    list.add<&HumpSignal::inUse>("in_use", Text::tr("The hump has a signal"), {}, 0, 1,
                                 Text::tr("Releasing a cut faster than it allows is a violation."));
    list.add<&HumpSignal::greenKmh>("green_kmh", aspectName(Aspect::Green), Text::tr("km/h"), 3, 15);
    list.add<&HumpSignal::yellowGreenKmh>("yellow_green_kmh", aspectName(Aspect::YellowGreen),
                                          Text::tr("km/h"), 3, 15);
    list.add<&HumpSignal::yellowKmh>("yellow_kmh", aspectName(Aspect::Yellow), Text::tr("km/h"), 3, 15);
    list.add<&HumpSignal::holdSingleWagons>("hold_single_wagons",
                                            Text::tr("Single wagons no faster than yellow-green"), {}, 0, 1);
    list.add<&HumpSignal::holdWithCare>(
        "hold_with_care", Text::tr("Wagons to be humped with care no faster than yellow"), {}, 0, 1);
    list.add<&HumpSignal::longestStopMin>("longest_stop_min", Text::tr("Longest stop at a red signal"),
                                          Text::tr("min"), 0.5, 60,
                                          Text::tr("After it the train goes on as before."));
    return list.group();
}

SettingGroup safetySettings()
{
    SettingList<&Scenario::equipment, &Equipment::safety> list("safety", Text::tr("Safety"));
    list.add<&Safety::closeCallS>("close_call_s", Text::tr("Interval that is a close call"), Text::tr("s"), 0,
                                  10);
    list.add<&Safety::listCloseCalls>("list_close_calls", Text::tr("List close calls among the events"), {},
                                      0, 1);
    list.add<&Safety::allowedMisrouteRisk>("allowed_misroute_risk", Text::tr("Allowed risk of a misroute"),
                                           {}, 1e-5, 1, Text::tr("For each cut. Advice keeps under it."));
    list.add<&Safety::longestCutWagons>("longest_cut_wagons", Text::tr("Wagons in the longest cut"), {}, 1,
                                        kMaxTrainWagons, Text::tr("A longer group is uncoupled in parts."));
    return list.group();
}

SettingGroup uncouplerSettings()
{
    SettingList<&Scenario::equipment, &Equipment::uncoupling> list("uncoupler", Text::tr("Uncoupler"));
    list.add<&Uncoupling::byHand>(
        "by_hand", Text::tr("Cuts are uncoupled by hand"), {}, 0, 1,
        Text::tr("A coupling that is missed stops the train, which must draw back."));
    list.add<&Uncoupling::reachM>("reach_m", Text::tr("Reach before a coupling stretches"), Text::tr("m"), 5,
                                  200);
    list.add<&Uncoupling::workS>("work_s", Text::tr("Time for a coupling"), Text::tr("s"), 0.5, 30);
    list.add<&Uncoupling::workSigmaS>("work_sigma_s", Text::tr("Spread of that time"), Text::tr("s"), 0, 10);
    list.add<&Uncoupling::walkMps>("walk_mps", Text::tr("Walking speed"), Text::tr("m/s"), 0.5, 4);
    list.add<&Uncoupling::secondFromM>(
        "second_from_m", Text::tr("Second uncoupler from this far before the crest"), Text::tr("m"), 0, 1000,
        Text::tr("He takes the couplings of long cuts. With 0 there is none."));
    return list.group();
}

SettingGroup instrumentSettings()
{
    SettingList<&Scenario::equipment, &Equipment::instruments> list("instruments", Text::tr("Instruments"));
    list.add<&Instruments::inUse>("in_use", Text::tr("Control sees only by instruments"), {}, 0, 1,
                                  Text::tr("Without them it knows every wagon exactly."));
    list.add<&Instruments::radarErrorMps>("radar_error_mps", Text::tr("Error of a radar reading"),
                                          Text::tr("m/s"), 0, 0.5);
    list.add<&Instruments::fillErrorM>("fill_error_m", Text::tr("Error of the free length of a track"),
                                       Text::tr("m"), 0, 100);
    return list.group();
}

SettingGroup pushingSettings()
{
    SettingList<&Scenario::equipment, &Equipment::pushing> list("pushing", Text::tr("Pushing"));
    list.add<&Pushing::traction>("traction", Text::tr("Simulate the locomotive and its driver"), {}, 0, 1,
                                 Text::tr("Without it the train moves at exactly the set speed."));
    list.add<&Pushing::startBeforeCrestM>("start_before_crest_m", Text::tr("Start before the crest"),
                                          Text::tr("m"), 10, 2000);
    list.add<&Pushing::approachKmh>("approach_kmh", Text::tr("Speed of bringing the train up"),
                                    Text::tr("km/h"), 0, 25,
                                    Text::tr("With 0 it comes up at the release speed."));
    list.add<&Pushing::slowedBeforeCrestM>("slowed_before_crest_m",
                                           Text::tr("Down to the release speed before the crest"),
                                           Text::tr("m"), 0, 500);
    list.add<&Pushing::speedBandMps>("speed_band_mps", Text::tr("Driver's speed tolerance"), Text::tr("m/s"),
                                     0.02, 0.5);
    list.add<&Pushing::lookAheadS>("look_ahead_s", Text::tr("Driver's look-ahead"), Text::tr("s"), 1, 30);
    list.add<&Pushing::notchDelayS>("notch_delay_s", Text::tr("Least time between notches"), Text::tr("s"),
                                    0.5, 10);
    list.add<&Pushing::startWithinS>("start_within_s", Text::tr("Time allowed to start the train"),
                                     Text::tr("s"), 1, 120);
    return list.group();
}

SettingGroup fuelSettings()
{
    SettingList<&Scenario::equipment, &Equipment::pushing, &Pushing::fuel> list("pushing.fuel",
                                                                                Text::tr("Fuel"));
    list.add<&FuelSettings::method>(
        "method", Text::tr("Fuel method"), {}, 1, 4,
        Text::tr("1: diesel power; 2: by notch; 3: generator work; 4: tractive work."));
    list.add<&FuelSettings::kgPerGeneratorKwh>("kg_per_generator_kwh", Text::tr("Fuel for generator work"),
                                               Text::tr("kg/kWh"), 0, 2);
    list.add<&FuelSettings::motorEfficiency>("motor_efficiency", Text::tr("Motor efficiency"), {}, 0.5, 1);
    return list.group();
}

SettingGroup shuntingSettings()
{
    SettingList<&Scenario::equipment, &Equipment::shunting> list("shunting", Text::tr("Shunting"));
    list.add<&Shunting::trainWagons>("train_wagons", Text::tr("Wagons in a finished train"), {}, 5, 200);
    list.add<&Shunting::pushKmh>("push_kmh", Text::tr("Speed of pushing in"), Text::tr("km/h"), 1, 25);
    list.add<&Shunting::closeGapsKmh>("close_gaps_kmh", Text::tr("Speed of closing gaps"), Text::tr("km/h"),
                                      1, 25);
    list.add<&Shunting::drawBackKmh>("draw_back_kmh", Text::tr("Speed of drawing back"), Text::tr("km/h"), 1,
                                     25);
    list.add<&Shunting::pullOutKmh>("pull_out_kmh", Text::tr("Speed of pulling out"), Text::tr("km/h"), 1,
                                    40);
    list.add<&Shunting::lightEngineKmh>("light_engine_kmh", Text::tr("Speed of the locomotive alone"),
                                        Text::tr("km/h"), 1, 60);
    list.add<&Shunting::orderS>("order_s", Text::tr("Time to give an order"), Text::tr("s"), 0, 300);
    list.add<&Shunting::skateS>("skate_s", Text::tr("Time to take, lay or lift a skate"), Text::tr("s"), 0,
                                60);
    list.add<&Shunting::uncoupleS>("uncouple_s", Text::tr("Time to uncouple"), Text::tr("s"), 0, 60);
    list.add<&Shunting::walkSPerM>("walk_s_per_m", Text::tr("Time to walk a metre"), Text::tr("s"), 0, 5);
    list.add<&Shunting::fenceM>("fence_m", Text::tr("Fence before no-hump wagons"), Text::tr("m"), 10, 200);
    list.add<&Shunting::skateClearanceM>(
        "skate_clearance_m", Text::tr("Least distance from retarder to skate"), Text::tr("m"), 0, 20);
    list.add<&Shunting::coverWagons>("cover_wagons", Text::tr("Cover wagons"), {}, 1, 50,
                                     Text::tr("They stand between no-hump wagons and those that roll."));
    list.add<&Shunting::coverWagonLengthM>("cover_wagon_length_m", Text::tr("Length of a cover wagon"),
                                           Text::tr("m"), 6, 35);
    list.add<&Shunting::stopShort>("stop_short", Text::tr("Leave no-hump wagons as near the hump as allowed"),
                                   {}, 0, 1);
    list.add<&Shunting::closeAllGaps>("close_all_gaps", Text::tr("Close all gaps when placing wagons"), {}, 0,
                                      1);
    return list.group();
}

SettingGroup formationSettings()
{
    SettingList<&Scenario::formation> list("formation", Text::tr("Formation"));
    list.add<&Formation::locomotives>("locomotives", Text::tr("Formation locomotives"), {}, 1, 20);
    list.add<&Formation::breaksHPerDay>("breaks_h_per_day", Text::tr("Daily breaks"), Text::tr("h"), 0, 23);
    list.add<&Formation::departureTracks>("departure_tracks", Text::tr("Departure tracks"), {}, 1, 100);
    list.add<&Formation::finishMin>("finish_min", Text::tr("Time to finish a train"), Text::tr("min"), 0,
                                    600);
    list.add<&Formation::moveM>("move_m", Text::tr("Distance to the departure park"), Text::tr("m"), 1,
                                20000);
    list.add<&Formation::moveKmh>("move_kmh", Text::tr("Speed with the train"), Text::tr("km/h"), 1, 60);
    list.add<&Formation::returnKmh>("return_kmh", Text::tr("Speed of the locomotive alone"), Text::tr("km/h"),
                                    1, 60);
    list.add<&Formation::departureStayMin>("departure_stay_min", Text::tr("Stay in the departure park"),
                                           Text::tr("min"), 0, 1440);
    list.add<&Formation::pathIntervalMin>("path_interval_min", Text::tr("Time between departure paths"),
                                          Text::tr("min"), 0, 1440,
                                          Text::tr("With 0 a train leaves when it is ready."));
    list.add<&Formation::byDestination>(
        "by_destination", Text::tr("A destination fills its tracks in turn"), {}, 0, 1,
        Text::tr("For trains generated at a rate. Without it, each track gathers its own trains."));
    list.add<&Formation::pullsDown>("pulls_down", Text::tr("Tracks may be pulled down from the far end"), {},
                                    0, 1);
    list.add<&Formation::leadM>("lead_m", Text::tr("Run to the far end of a track"), Text::tr("m"), 0, 5000);
    list.add<&Formation::waitsForCuts>("waits_for_cuts", Text::tr("Locomotives wait until cuts have stopped"),
                                       {}, 0, 1);
    return list.group();
}

SettingGroup accountSettings()
{
    SettingList<&Scenario::accounts> list("accounts", Text::tr("Accounts"));
    list.add<&Accounts::wholeStay>("whole_stay", Text::tr("Wagon-hours run to departure"), {}, 0, 1,
                                   Text::tr("What is left in the yard at the end is then valued too."));
    list.add<&Accounts::waitByNorm>("wait_by_norm", Text::tr("A wait is the time beyond a train's own work"),
                                    {}, 0, 1,
                                    Text::tr("Without it, a wait is the time with no work on the train, "
                                             "which a second locomotive may lengthen."));
    list.add<&Accounts::warmStudies>("warm_studies", Text::tr("Study days start from a warmed-up park"), {},
                                     0, 1);
    return list.group();
}

SettingGroup rateSettings()
{
    SettingList<&Scenario::rates> list("rates", Text::tr("Cost rates"));
    list.add<&Rates::wagonHour>("wagon_hour", Text::tr("Wagon-hour"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::locomotiveHour>("locomotive_hour", Text::tr("Locomotive-hour"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::crewHour>("crew_hour", Text::tr("Crew-hour"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::fuelKg>("fuel_kg", Text::tr("Fuel"), Text::tr("UAH/kg"), 0, 1e9);
    list.add<&Rates::electricityKwh>("electricity_kwh", Text::tr("Electricity"), Text::tr("UAH/kWh"), 0, 1e9);
    list.add<&Rates::tractionTkm>("traction_tkm", Text::tr("Tractive work"), Text::tr("UAH/tf·km"), 0, 1e9);
    list.add<&Rates::resistanceTkm>("resistance_tkm", Text::tr("Work of resistance"), Text::tr("UAH/tf·km"),
                                    0, 1e9);
    list.add<&Rates::brakingTkm>("braking_tkm", Text::tr("Work of braking"), Text::tr("UAH/tf·km"), 0, 1e9);
    list.add<&Rates::locomotiveKm>("locomotive_km", Text::tr("Locomotive-kilometre"), Text::tr("UAH"), 0,
                                   1e9);
    list.add<&Rates::wagonKm>("wagon_km", Text::tr("Wagon-kilometre"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::grossTonneKm>("gross_tonne_km", Text::tr("Gross tonne-kilometre"), Text::tr("UAH"), 0,
                                   1e9);
    list.add<&Rates::wagonRepair>("wagon_repair", Text::tr("Repair of a wagon"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::damagePerKmh4>("damage_per_kmh4", Text::tr("Damage factor"), {}, 0, 1e9,
                                    Text::tr("Damaged wagons per wagon and (km/h)⁴ of impact."));
    list.add<&Rates::resortWagon>("resort_wagon", Text::tr("Re-sorting a wagon"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::gapM>("gap_m", Text::tr("A metre of gap"), Text::tr("UAH"), 0, 1e9);
    list.add<&Rates::emptyPlace>("empty_place", Text::tr("Each wagon that a train lacks"), Text::tr("UAH"), 0,
                                 1e9);
    list.add<&Rates::rostered>("rostered", Text::tr("Locomotives and crews are paid by the shift"), {}, 0, 1);
    list.add<&Rates::stallsLeaveGaps>("stalls_leave_gaps",
                                      Text::tr("The gap that a stalled cut leaves is paid too"), {}, 0, 1);
    return list.group();
}

SettingGroup ruleSettings()
{
    SettingList<&Scenario::rule> list("rule", Text::tr("Threshold rule"));
    list.add<&ThresholdRule::lowHumpUpToMps>("low_hump_up_to_mps", Text::tr("Low hump up to a speed of"),
                                             Text::tr("m/s"), 0, kMaxReleaseMps);
    list.add<&ThresholdRule::lowHumpBelowHeadWindMps>(
        "low_hump_below_head_wind_mps", Text::tr("Low hump below a head wind of"), Text::tr("m/s"), -50, 50);
    return list.group();
}

SettingGroup stockSettings()
{
    SettingList<&Scenario::equipment, &Equipment::stock> list("stock", Text::tr("Rolling stock"));
    list.add<&Stock::axleSpacingM>("axle_spacing_m", Text::tr("Axle spacing in a bogie"), Text::tr("m"), 0.5,
                                   3);
    list.add<&Stock::rotatingMassPerAxleT>("rotating_mass_per_axle_t", Text::tr("Rotating mass of an axle"),
                                           Text::tr("t"), 0, 2);
    list.add<&Stock::airCoefficient>("air_coefficient", Text::tr("Air resistance coefficient"), {}, 0, 50);
    list.add<&Stock::plainBearingW0>("plain_bearing_w0", Text::tr("Added resistance of plain bearings"),
                                     Text::tr("N/kN"), 0, 10,
                                     Text::tr("For wagons whose own w0 is not given."));
    return list.group();
}

} // namespace

const std::vector<SettingGroup>& scenarioSettings()
{
    static const std::vector<SettingGroup> groups{
        shiftSettings(),     weatherSettings(),   trafficSettings(),    consistSettings(), workSettings(),
        yardSettings(),      retarderSettings(),  pushingSettings(),    fuelSettings(),    shuntingSettings(),
        formationSettings(), rateSettings(),      ruleSettings(),       stockSettings(),   signalSettings(),
        safetySettings(),    uncouplerSettings(), instrumentSettings(), accountSettings()};
    return groups;
}

} // namespace hirka
