#include "app/cli/common_flags.h"

#include "app/cli/console.h"
#include "app/cli/traffic_flags.h"
#include "model/files/built_in.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"

#include <QFileInfo>

#include <algorithm>

namespace hirka::cli {
namespace {

/// A word with no ending and no folder was meant as a name, and gets the list of names.
void requireFileOrName(const char* flag, const QString& word, const QStringList& names)
{
    if (QFileInfo::exists(word) || word.contains(u'.') || word.contains(u'/'))
        return;
    throw InputError(Text::tr("--%1 is “%2”, which is neither a file nor a known name.")
                         .arg(std::string(flag))
                         .arg(word.toStdString()),
                     Text::tr("Give a file, or one of: %1.").arg(names.join(u", ").toStdString()));
}

Scenario namedScenario(const std::optional<QString>& name, const Scenario& fallback)
{
    if (!name)
        return fallback;
    const QStringList builtIn = builtInScenarioKeys() + builtInYardKeys();
    if (builtIn.contains(*name))
        return builtInScenario(*name);
    requireFileOrName("scenario", *name, builtIn);
    std::vector<ReadingNotes> notes;
    Scenario scenario = readScenario(*name, notes);
    for (const ReadingNotes& read : notes)
        printReading(read);
    return scenario;
}

std::optional<QString> routeFileFrom(const Arguments& arguments)
{
    const auto word = arguments.text("hump");
    return word == u"main" || word == u"low" ? std::nullopt : word;
}

void takeRouteFile(const QString& path, RouteUse use, Equipment& equipment)
{
    requireFileOrName("hump", path, {"main", "low"});
    Yard& yard = equipment.yard;
    const int positionsBefore = yard.brakingPositions();
    yard.routes = RoutePair{.main = std::make_shared<const Route>(readRoute(path))};
    yard.ownRoutes.clear();
    equipment.retarders.refit(positionsBefore, yard.brakingPositions());
    if (use != RouteUse::Breakup)
        return;
    Faults faults;
    faults.add(inFile(equipment.faults(), path));
    // The published yard has always taken such a route, and must go on giving its results.
    for (const Fault& fault : inFile(misplacedRetarders(*yard.routes.main), path)) {
        if (equipment.instruments.inUse)
            faults.add(fault);
        else
            warn(describe(fault));
    }
    faults.throwIfAny();
}

} // namespace

Scenario scenarioFrom(const Arguments& arguments, RouteUse use)
{
    return scenarioFrom(arguments, defaultScenario(), use);
}

Scenario scenarioFrom(const Arguments& arguments, const Scenario& fallback, RouteUse use)
{
    Scenario scenario = namedScenario(arguments.text("scenario"), fallback);
    Weather& weather = scenario.weather;
    weather.temperatureC = arguments.number("temp", -60, 60).value_or(weather.temperatureC);
    weather.windMps = arguments.number("wind", 0, 30).value_or(weather.windMps);
    weather.windAngleDeg = arguments.number("wind-angle", -360, 360).value_or(weather.windAngleDeg);
    scenario.seed = arguments.unsignedInteger("seed").value_or(scenario.seed);
    if (const auto path = routeFileFrom(arguments))
        takeRouteFile(*path, use, scenario.equipment);
    return scenario;
}

std::optional<Hump> humpFrom(const Arguments& arguments)
{
    if (!arguments.has("hump"))
        return std::nullopt;
    return arguments.text("hump") == u"low" ? Hump::Low : Hump::Main;
}

Release releaseFrom(const Arguments& arguments)
{
    return {.speedMps =
                arguments.number("speed", kMinReleaseMps, kMaxReleaseMps).value_or(Release{}.speedMps),
            .hump = humpFrom(arguments).value_or(Hump::Main)};
}

int threadsFrom(const Arguments& arguments)
{
    return arguments.integer("threads", 0, 256).value_or(0);
}

void checkCommonFlag(const Arguments& arguments, const char* name)
{
    const Arguments alone({QString::asprintf("--%s=", name) + arguments.text(name).value_or(QString())},
                          {{name, "VALUE"}});
    scenarioFrom(alone, RouteUse::Rolling);
    releaseFrom(alone);
    threadsFrom(alone);
}

std::optional<WagonType> wagonTypeFrom(const Arguments& arguments)
{
    QStringList keys;
    for (int type = 0; type < kWagonTypeCount; ++type)
        keys << QLatin1String(wagonTypeKey(static_cast<WagonType>(type)));
    const auto index = arguments.choice("wagon", keys);
    return index ? std::optional(static_cast<WagonType>(*index)) : std::nullopt;
}

Text humpTitle(const Arguments& arguments)
{
    const auto path = routeFileFrom(arguments);
    return path ? Text::raw(QFileInfo(*path).fileName().toStdString())
                : humpName(humpFrom(arguments).value_or(Hump::Main));
}

Text conditionsTitle(const Arguments& arguments, const Weather& weather,
                     const std::optional<Release>& release)
{
    const Release used = release ? *release : releaseFrom(arguments);
    const std::vector<double>& speedsMps = used.programmeMps;
    const Text speed =
        speedsMps.empty()
            ? Text::tr("%1").arg(used.speedMps)
            : Text::tr("%1–%2").arg(std::ranges::min(speedsMps)).arg(std::ranges::max(speedsMps));
    const Text title = weather.windMps > 0 ? Text::tr("%1, released at %2 m/s, %3 °C, wind %4 m/s at %5°")
                                           : Text::tr("%1, released at %2 m/s, %3 °C, still air");
    return title.arg(humpTitle(arguments))
        .arg(speed)
        .arg(weather.temperatureC)
        .arg(weather.windMps)
        .arg(weather.windAngleDeg);
}

} // namespace hirka::cli
