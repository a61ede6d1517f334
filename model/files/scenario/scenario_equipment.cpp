#include "model/files/built_in.h"
#include "model/files/locomotive_file.h"
#include "model/files/route_file.h"
#include "model/files/scenario/scenario_parts.h"
#include "model/files/values.h"

#include <QFileInfo>

namespace hirka {
namespace {

std::string embeddedRoute(const Route& route)
{
    return routeText(route.rows()).toStdString();
}

std::shared_ptr<const Route> routeFromWords(const std::string& words, const QDir& folder)
{
    for (const Hump hump : {Hump::Main, Hump::Low}) {
        // Sharing the published routes keeps thousands of stored shifts quick to open.
        if (isNamed(words, humpKey(hump)) ||
            (words.ends_with('\n') && words == embeddedRoute(*publishedRoute(hump))))
            return publishedRoute(hump);
    }
    if (words.find('\n') != std::string::npos)
        return std::make_shared<const Route>(parseRoute({.bytes = QByteArray::fromStdString(words)}));
    return std::make_shared<const Route>(readRoute(namedPath(folder, words)));
}

bool routeField(Fields& fields, const std::string& key, std::shared_ptr<const Route>& route,
                const QDir& folder)
{
    std::string words = route && !fields.reading() ? embeddedRoute(*route) : "";
    const bool given = (fields.reading() || route) && fields.words(key, words);
    if (given && fields.reading())
        fields.attempt(key, [&] { route = routeFromWords(words, folder); });
    return given;
}

void routePairFields(Fields& fields, RoutePair& routes, const QDir& folder)
{
    // A user's own hump must not be paired with the published low one.
    if (routeField(fields, "main", routes.main, folder) && fields.reading())
        routes.low = nullptr;
    routeField(fields, "low", routes.low, folder);
}

void trackRangeField(Fields& fields, const std::string& key, TrackRange& range)
{
    std::vector<int> ends{range.first, range.last};
    if (fields.wholes(key, ends) && (ends.empty() || ends.size() > 2))
        fields.refuse(key, {.cause = Text::tr("%1 is not a range of tracks.").arg(key),
                            .remedy = Text::tr("Give the first track and the last, such as [1, 8].")});
    else
        range = {ends.front(), ends.back()};
}

/// A list of tables, each of which says of which track it speaks.
template <typename Value, typename Describe>
void byTrackFields(Fields& fields, const std::string& key, std::map<int, Value>& byTrack,
                   const Describe& describe)
{
    std::vector<std::pair<int, Value>> entries(byTrack.begin(), byTrack.end());
    fields.list(key, entries, [&](Fields& entry, std::pair<int, Value>& track) {
        entry.whole("track", track.first);
        entry.require("track");
        describe(entry, track.second);
    });
    byTrack.clear();
    for (const auto& entry : entries) {
        if (!byTrack.insert(entry).second)
            fields.refuse(key, {.cause = Text::tr("Track %1 is given twice.").arg(entry.first)});
    }
}

void yardFields(Fields& fields, Yard& yard, const QDir& folder)
{
    if (int tracks = 0; fields.reading() && fields.whole("tracks", tracks)) {
        if (const auto fault = rangeFault(Text::raw("yard.tracks"), tracks, 2, kMaxTracks, 0))
            fields.refuse("tracks", *fault);
        else
            yard.bundles = evenBundles(tracks);
    }
    fields.note("Tracks in each bundle");
    fields.wholes("bundles", yard.bundles);
    fields.table("routes", [&](Fields& routes) { routePairFields(routes, yard.routes, folder); });

    byTrackFields(fields, "own_routes", yard.ownRoutes, [&](Fields& entry, RoutePair& routes) {
        routePairFields(entry, routes, folder);
        entry.require("main");
    });
    std::erase_if(yard.ownRoutes, [](const auto& own) { return !own.second.main; });
    byTrackFields(fields, "own_tracks", yard.ownTracks, [](Fields& entry, OwnTrack& track) {
        entry.words("name", track.name);
        entry.optionalNumber("length_m", track.lengthM);
    });
    fields.list("switches", yard.switches, [](Fields& entry, YardSwitch& listed) {
        entry.ordinal("position", listed.position);
        trackRangeField(entry, "left", listed.left);
        trackRangeField(entry, "right", listed.right);
        entry.require("");
    });
}

void retarderTypeFields(Fields& fields, RetarderType& type)
{
    fields.words("name", type.name);
    fields.number("energy_height_m", type.energyHeightM);
    fields.number("max_entry_mps", type.maxEntryMps);
    fields.number("air_volume_m3", type.airVolumeM3);
    if (fields.reading() || type.skates || type.eyeErrorMps != 0) {
        fields.flag("skates", type.skates);
        fields.number("eye_error_mps", type.eyeErrorMps);
    }
}

void retarderFields(Fields& fields, Retarders& retarders)
{
    fields.note("For stages I to IV");
    fields.fixedNumbers("stage_pressure_kgf_cm2", retarders.stagePressureKgfCm2);
    fields.fixedNumbers("stage_least_axle_load_t", retarders.stageLeastAxleLoadT);
    for (int position = 0; position < kBrakingPositions; ++position) {
        fields.table("position_" + std::to_string(position + 1),
                     [&](Fields& entry) { retarderTypeFields(entry, retarders.types[position]); });
    }
    fields.list("own_types", retarders.ownTypes, [&](Fields& entry, OwnRetarder& own) {
        retarderPlaceFields(entry, own.place.position, own.place.track, own.place.retarder);
        if (entry.reading())
            own.type = retarders.types[std::clamp(own.place.position, 0, kBrakingPositions - 1)];
        retarderTypeFields(entry, own.type);
    });
}

void locomotiveField(Fields& fields, Locomotive& locomotive, const QDir& folder)
{
    const std::string key = "locomotive";
    if (!fields.reading() || fields.holdsTable(key)) {
        fields.table(key, [&](Fields& entry) { locomotiveFields(entry, locomotive); });
    } else if (std::string words; fields.words(key, words)) {
        const QString name = QString::fromStdString(words);
        fields.attempt(key, [&] {
            locomotive = QFileInfo(name).suffix().isEmpty() ? builtInLocomotive(name)
                                                            : readLocomotive(namedPath(folder, words));
        });
    }
}

void stockFields(Fields& fields, Stock& stock)
{
    for (int type = 0; type < kWagonTypeCount; ++type) {
        fields.table(wagonTypeKey(static_cast<WagonType>(type)), [&](Fields& entry) {
            WagonSpec& spec = stock.specs[type];
            entry.number("length_m", spec.lengthM);
            entry.number("base_m", spec.baseM);
            entry.number("tare_t", spec.tareT);
            entry.number("area_m2", spec.areaM2);
            entry.note("At a yaw of 0, 10, 20, 30, 50, 70 and 90 degrees");
            entry.fixedNumbers("leading_drag", spec.leadingDrag);
            entry.fixedNumbers("trailing_drag", spec.trailingDrag);
        });
    }
    fields.list("weight_classes", stock.weightClasses, [](Fields& entry, WeightClass& weight) {
        entry.number("below_t", weight.belowT);
        entry.number("mean_w0", weight.meanW0);
        entry.number("sigma_w0", weight.sigmaW0);
        entry.require("");
    });
}

} // namespace

void equipmentFields(Fields& fields, Scenario& scenario, const QDir& folder)
{
    Equipment& equipment = scenario.equipment;
    const auto positions = [&] { return equipment.yard.routes.main ? equipment.yard.brakingPositions() : 0; };
    const int basePositions = positions();
    settingsTable(fields, scenario, "yard", [&](Fields& yard) { yardFields(yard, equipment.yard, folder); });
    equipment.retarders.refit(basePositions, positions());
    for (const char* const group : {"signal", "safety", "uncoupler", "instruments"})
        settingsTable(fields, scenario, group);
    settingsTable(fields, scenario, "retarders",
                  [&](Fields& table) { retarderFields(table, equipment.retarders); });
    settingsTable(fields, scenario, "pushing", [&](Fields& pushing) {
        locomotiveField(pushing, equipment.pushing.locomotive, folder);
        settingsTable(pushing, scenario, "pushing.fuel", [&](Fields& fuel) {
            fuel.note("Method 4: kg per tf·km, as a polynomial in km/h from the constant term up");
            fuel.numbers("kg_per_tkm", equipment.pushing.fuel.kgPerTkm, 0);
        });
    });
    settingsTable(fields, scenario, "shunting", [&](Fields& shunting) {
        shunting.optionalNumber("meeting_point_m", equipment.shunting.meetingPointM);
    });
    settingsTable(fields, scenario, "stock", [&](Fields& stock) { stockFields(stock, equipment.stock); });
    fields.table("runners", [&](Fields& runners) {
        runners.note("Very poor, poor, good and very good");
        runners.fixedNumbers("gross_t", scenario.runners.grossT);
        runners.fixedNumbers("w0", scenario.runners.w0);
    });
}

} // namespace hirka
