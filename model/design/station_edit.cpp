#include "model/design/station_edit.h"

#include "model/design/elements.h"
#include "model/design/switch_layout.h"
#include "model/design/two_crests.h"
#include "model/station/own_station.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr std::array<const char*, kStationParts> kStationPartKeys{
    "tracks", "throat", "profile", "retarders", "destinations", "work", "signal", "rates"};

std::shared_ptr<const Route> shared(Route route)
{
    return std::make_shared<const Route>(std::move(route));
}

void makeRoomForTracks(Yard& yard)
{
    double longestM = yard.trackLengthM;
    for (const auto& own : yard.ownTracks)
        longestM = std::max(longestM, own.second.lengthM.value_or(0));
    const auto lengthen = [longestM](RoutePair& routes) {
        for (std::shared_ptr<const Route>* route : {&routes.main, &routes.low}) {
            if (*route && (*route)->endM() - (*route)->parkOriginM() < longestM)
                *route = shared(withRoomForTrack(**route, longestM));
        }
    };
    lengthen(yard.routes);
    for (auto& own : yard.ownRoutes)
        lengthen(own.second);
}

void setMainRoute(Scenario& station, Route route)
{
    Yard& yard = station.equipment.yard;
    const bool twoCrests = yard.hasLowHump();
    yard.routes = {shared(std::move(route))};
    makeRoomForTracks(yard);
    setTwoCrests(station, twoCrests);
}

double workingLengthM(const RetarderType& type, bool inPark)
{
    const std::vector<CatalogueRetarder>& catalogue = retarderCatalogue();
    auto like =
        std::ranges::find(catalogue, type.name, [](const CatalogueRetarder& each) { return each.type.name; });
    if (like == catalogue.end() || type.skates)
        like = std::ranges::find_if(catalogue, [&](const CatalogueRetarder& each) {
            return each.type.skates == type.skates && (type.skates || each.forPark == inPark);
        });
    return like->lengthM;
}

void dropUnplacedRetarders(Equipment& equipment)
{
    std::erase_if(equipment.retarders.ownTypes, [&](const OwnRetarder& own) {
        return !placeFaults(own.place, equipment.yard, {}).empty();
    });
}

void layAnew(Scenario& station, const std::vector<BrakingChoice>& braking,
             const std::vector<YardSwitch>& wished)
{
    Yard& yard = station.equipment.yard;
    const GrownTree tree = growTree(yard.bundles, wished);
    Throat throat{.switchesToBundles = tree.positionsToBundles,
                  .switchesInBundles = tree.positions - tree.positionsToBundles};
    for (const BrakingChoice& position : braking)
        throat.braking.push_back(
            {position.retarders, workingLengthM(position.type, &position == &braking.back())});
    Route route = layThroat(throat, briefFor(station));
    if (!isAssumed(station, StationPart::Profile)) {
        const std::vector<Grade> grades = gradesOf(*yard.routes.main);
        const double lastBreakM = yard.routes.main->profile().breaks().back().atM;
        route = withGradesFromCrest(withRoomForTrack(route, lastBreakM + 50 - route.parkOriginM()), grades);
    }
    yard.switches = tree.switches;
    yard.ownRoutes.clear();
    setMainRoute(station, std::move(route));
    dropUnplacedRetarders(station.equipment);
    setAssumed(station, StationPart::Throat, true);
}

/// On the route as it is; false if that has too few switch positions.
bool fitSwitches(Yard& yard, const std::vector<YardSwitch>& wished)
{
    const Route& route = *yard.routes.main;
    const std::vector<BrakingPosition>& braking = route.brakingPositions();
    const double bundlesFromM = braking.size() > 1 ? braking[braking.size() - 2].circuit.fromM : 0;
    const auto before = static_cast<int>(
        std::ranges::count_if(route.switches(), [&](const Span& each) { return each.fromM < bundlesFromM; }));
    for (const int bundlesFrom : {before, 0}) {
        if (GrownTree tree = growTree(yard.bundles, wished, bundlesFrom);
            tree.positions <= std::ssize(route.switches())) {
            yard.switches = std::move(tree.switches);
            return true;
        }
    }
    return false;
}

} // namespace

bool isAssumed(const Scenario& station, StationPart part)
{
    return std::ranges::count(station.station.assumed, kStationPartKeys[static_cast<int>(part)]) > 0;
}

void setAssumed(Scenario& station, StationPart part, bool assumed)
{
    const char* const key = kStationPartKeys[static_cast<int>(part)];
    if (!assumed)
        std::erase(station.station.assumed, key);
    else if (!isAssumed(station, part))
        station.station.assumed.emplace_back(key);
}

Text assumptionOf(StationPart part)
{
    switch (part) {
    case StationPart::Tracks:
        return Text::tr("The tracks are all of one length, and the bundles are of about one size.");
    case StationPart::Throat:
        return Text::tr("The switches and curves are as long as on the published hump.");
    case StationPart::Profile:
        return Text::tr("The profile is a usual one, just high enough for the very poor runner.");
    case StationPart::Retarders:
        return Text::tr("The retarders are those of the published hump.");
    case StationPart::Destinations:
        return Text::tr("The length of a train is a guess, and trains leave as soon as they are ready.");
    case StationPart::Work:
        return Text::tr("The staff, their times and the departure park are those of the working yard.");
    case StationPart::Signal:
        return Text::tr("The signal's speeds and the safety rules are those of the working yard.");
    case StationPart::Rates:
        break;
    }
    return Text::tr("The rates that you have not changed are examples, which were set in hryvnias.");
}

void setTracks(Scenario& station, const std::vector<TrackRow>& rows)
{
    Yard& yard = station.equipment.yard;
    const std::vector<int> bundles = yard.bundles;
    const std::vector<YardSwitch> switches = switchesOf(yard);
    setTrackRows(station, rows);
    makeRoomForTracks(yard);
    if (yard.bundles != bundles && (isAssumed(station, StationPart::Throat) || !fitSwitches(yard, switches)))
        layAnew(station, brakingOf(station), switches);
}

void setSwitches(Scenario& station, const std::vector<YardSwitch>& wished)
{
    if (isAssumed(station, StationPart::Throat) || !fitSwitches(station.equipment.yard, wished))
        layAnew(station, brakingOf(station), wished);
}

void setGrades(Scenario& station, const std::vector<Grade>& grades)
{
    setMainRoute(station, withGradesFromCrest(*station.equipment.yard.routes.main, grades));
    setAssumed(station, StationPart::Profile, false);
}

void setTwoCrests(Scenario& station, bool two)
{
    constexpr double kLowShare = 0.55;
    Yard& yard = station.equipment.yard;
    if (two && !yard.hasLowHump()) {
        const std::vector<Grade> grades = gradesOf(*yard.routes.main);
        const double firstPermille =
            std::max(grades[1].gradientPermille, std::round(kLowShare * grades[0].gradientPermille));
        yard.routes.low = shared(deriveLowHump(*yard.routes.main, firstPermille, {}));
    } else if (!two) {
        yard.routes.low.reset();
    }
}

void setRoute(Scenario& station, Hump hump, const Route& route)
{
    Equipment& equipment = station.equipment;
    Yard& yard = equipment.yard;
    firstElement(route.profile());
    Faults faults;
    faults.add(misplacedRetarders(route));
    const std::vector<YardSwitch> switches = switchesOf(yard);
    if (hump == Hump::Low) {
        yard.routes.low = shared(route);
    } else {
        equipment.retarders.refit(yard.brakingPositions(), static_cast<int>(route.brakingPositions().size()));
        yard.routes = {shared(route)};
        yard.ownRoutes.clear();
        // The route's last switch position then leads to as many tracks as are left.
        if (!fitSwitches(yard, switches))
            yard.switches.clear();
    }
    faults.add(yard.faults());
    faults.throwIfAny();
    makeRoomForTracks(yard);
    dropUnplacedRetarders(equipment);
    setAssumed(station, StationPart::Throat, false);
    setAssumed(station, StationPart::Profile, false);
}

void setDesignedHump(Scenario& station, const Equipment& designed)
{
    if (designed.yard.routes != station.equipment.yard.routes) {
        setAssumed(station, StationPart::Throat, false);
        setAssumed(station, StationPart::Profile, false);
    }
    station.equipment.yard = designed.yard;
    station.equipment.retarders = designed.retarders;
    const int tracks = designed.yard.trackCount();
    for (Destination& destination : station.formation.destinations)
        std::erase_if(destination.tracks, [tracks](int track) { return track > tracks; });
    std::erase_if(station.formation.destinations,
                  [](const Destination& each) { return each.tracks.empty(); });
    std::erase_if(station.traffic.formationPlan,
                  [tracks](const auto& entry) { return entry.second > tracks; });
}

void layOutAnew(Scenario& station)
{
    setAssumed(station, StationPart::Profile, true);
    layAnew(station, brakingOf(station), switchesOf(station.equipment.yard));
}

std::vector<BrakingChoice> brakingOf(const Scenario& station)
{
    std::vector<BrakingChoice> positions;
    for (const BrakingPosition& laid : station.equipment.yard.routes.main->brakingPositions())
        positions.push_back(
            {station.equipment.retarders.types[positions.size()], static_cast<int>(laid.retarders.size())});
    return positions;
}

void setBraking(Scenario& station, const std::vector<BrakingChoice>& positions)
{
    const bool sameThroat = std::ranges::equal(
        positions, brakingOf(station), [](const BrakingChoice& one, const BrakingChoice& other) {
            return one.retarders == other.retarders && one.type.skates == other.type.skates;
        });
    Retarders& retarders = station.equipment.retarders;
    retarders.types = Retarders().types;
    std::ranges::transform(positions, retarders.types.begin(), &BrakingChoice::type);
    if (!sameThroat || isAssumed(station, StationPart::Throat))
        layAnew(station, positions, switchesOf(station.equipment.yard));
}

std::vector<BrakingChoice> usualBraking(int positions, bool skates)
{
    const Retarders published;
    std::vector<BrakingChoice> braking(positions - 1, {published.types.front(), 2});
    braking.push_back(skates ? BrakingChoice{retarderCatalogue().back().type, 1}
                             : BrakingChoice{published.types.back(), 3});
    return braking;
}

Scenario stationFrom(const StationOutline& outline, Scenario base)
{
    constexpr double kRoomForAWagonM = 15;
    Scenario station = stationOf(std::move(base));
    station.name = outline.name;
    station.description.clear();
    station.station = {outline.name, {kStationPartKeys.begin(), kStationPartKeys.end()}};
    setAssumed(station, StationPart::Tracks, outline.tracksAssumed);
    station.work.arrivalTracks = outline.arrivalTracks;
    station.work.performers[static_cast<int>(Performer::HumpLocomotive)] = outline.humpLocomotives;
    station.traffic.trainsPerHour = outline.trainsPerDay / 24;
    station.rates.currency = outline.currency;

    Equipment& equipment = station.equipment;
    setTrackRows(station, outline.tracks);
    const double shortestM = std::ranges::min(outline.tracks, {}, &TrackRow::lengthM).lengthM;
    equipment.shunting.trainWagons =
        std::min(equipment.shunting.trainWagons, static_cast<int>(shortestM / kRoomForAWagonM));
    equipment.yard.routes.low.reset();
    const std::vector<BrakingChoice> braking = usualBraking(outline.brakingPositions, outline.skates);
    std::ranges::transform(braking, equipment.retarders.types.begin(), &BrakingChoice::type);
    layAnew(station, braking, {});
    setTwoCrests(station, outline.twoCrests);
    return station;
}

} // namespace hirka
