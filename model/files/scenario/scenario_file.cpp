#include "model/files/scenario_file.h"

#include "model/files/built_in.h"
#include "model/files/scenario/scenario_parts.h"
#include "model/files/settings.h"
#include "model/files/train_file.h"
#include "model/files/values.h"

#include <QFileInfo>

namespace hirka {
namespace {

std::string settingNote(const Setting& setting)
{
    std::string note = setting.label.english();
    if (!setting.unit.empty())
        note += ", " + setting.unit.english();
    return setting.help.empty() ? note : note + ". " + setting.help.english();
}

void settingField(Fields& fields, Scenario& scenario, const Setting& setting)
{
    const std::string key = setting.key.substr(setting.key.rfind('.') + 1);
    if (!fields.reading())
        fields.note(settingNote(setting));
    double value = setting.get(scenario);
    if (setting.kind == Setting::Kind::Number) {
        fields.number(key, value);
    } else if (bool flag = value != 0; setting.kind == Setting::Kind::Flag) {
        fields.flag(key, flag);
        value = flag ? 1 : 0;
    } else if (int whole = static_cast<int>(value); fields.whole(key, whole)) {
        value = whole;
    }
    // Scenario::faults() has the last word on ranges, but a whole number must first fit its type.
    const auto fault = rangeFault(Text::raw(setting.key), value, setting.low, setting.high, 0);
    if (fault && fields.reading() && setting.kind == Setting::Kind::Whole)
        fields.refuse(key, *fault);
    else
        setting.set(scenario, value);
}

void groupFields(Fields& fields, Scenario& scenario, const std::string& key)
{
    const auto& groups = scenarioSettings();
    const auto group =
        std::find_if(groups.begin(), groups.end(), [&](const auto& each) { return each.key == key; });
    for (const Setting& setting : group->settings)
        settingField(fields, scenario, setting);
}

void workDurationFields(Fields& fields, WorkNetwork& work)
{
    fields.note("Operations 1 to 13 on each arriving train");
    for (const auto member : {&WorkDuration::meanMin, &WorkDuration::sigmaMin}) {
        std::vector<double> minutes;
        for (const WorkDuration& duration : work.durations)
            minutes.push_back(duration.*member);
        fields.numbers(member == &WorkDuration::meanMin ? "mean_min" : "sigma_min", minutes, minutes.size());
        for (std::size_t operation = 0; operation < minutes.size(); ++operation)
            work.durations[operation].*member = minutes[operation];
    }
}

void destinationFields(Fields& fields, Destination& destination)
{
    fields.words("name", destination.name);
    fields.wholes("tracks", destination.tracks);
    fields.require("");
    fields.note("0 takes the station's length of a train");
    fields.whole("train_wagons", destination.trainWagons);
    if (fields.reading() || !destination.departuresMin.empty())
        fields.numbers("departures_min", destination.departuresMin, 0);
    if (fields.reading() || !destination.takes.empty())
        fields.paragraphs("takes", destination.takes);
}

void standingFields(Fields& fields, StandingTrack& standing)
{
    fields.whole("track", standing.track);
    fields.require("track");
    fields.words("destination", standing.destination);
    fields.number("since_s", standing.sinceS);
    std::string words =
        standing.wagons.empty() ? "" : trainText(makeTrain({}, standing.wagons)).toStdString();
    if ((fields.reading() || !words.empty()) && fields.words("wagons", words) && fields.reading())
        fields.attempt("wagons", [&] {
            standing.wagons = parseTrain({.bytes = QByteArray::fromStdString(words)}).wagons;
        });
}

void stationMarkFields(Fields& fields, StationMark& station)
{
    fields.words("name", station.name);
    fields.note("The parts that Hirka filled in, and that nobody has confirmed");
    fields.paragraphs("assumed", station.assumed);
}

void disturbanceKindFields(Fields& fields, Disturbance& disturbance, Disturbance::Kind kind)
{
    switch (kind) {
    case Disturbance::Kind::Weather: {
        Scenario holder{.weather = disturbance.weather};
        groupFields(fields, holder, "weather");
        disturbance.weather = holder.weather;
        break;
    }
    case Disturbance::Kind::RetarderOut:
        retarderPlaceFields(fields, disturbance.retarder.position, disturbance.retarder.track,
                            disturbance.retarder.retarder);
        break;
    case Disturbance::Kind::TrackOut:
        fields.whole("track", disturbance.track);
        fields.require("track");
        break;
    case Disturbance::Kind::BunchedArrivals:
        fields.whole("trains", disturbance.trains);
        break;
    case Disturbance::Kind::RetarderWorn:
        fields.number("force_share", disturbance.forceShare);
        break;
    }
}

std::vector<std::string> disturbanceKindKeys()
{
    return {"weather", "retarder_out", "track_out", "bunched_arrivals", "retarder_worn"};
}

/// Worn retarders are named as those out of use are.
bool hasFieldsOf(const Disturbance& disturbance, Disturbance::Kind kind)
{
    return kind == disturbance.kind || (kind == Disturbance::Kind::RetarderOut && disturbance.outage());
}

/// What an editor set before the kind was changed has no effect, but is kept.
void otherKindFields(Fields& fields, Disturbance& disturbance)
{
    const std::vector<std::string> keys = disturbanceKindKeys();
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const auto kind = static_cast<Disturbance::Kind>(index);
        const auto textOf = [kind](Disturbance value) {
            return writeToml([&](Fields& part) { disturbanceKindFields(part, value, kind); });
        };
        const std::string key = "unused_" + keys[index];
        if (!hasFieldsOf(disturbance, kind) &&
            (fields.reading() ? fields.has(key) : textOf(disturbance) != textOf({})))
            fields.table(key, [&](Fields& part) { disturbanceKindFields(part, disturbance, kind); });
    }
}

void disturbanceFields(Fields& fields, Disturbance& disturbance, const Weather& usualWeather)
{
    fields.choice("kind", disturbance.kind, disturbanceKindKeys());
    fields.number("at_min", disturbance.atMin);
    fields.require("");
    fields.note("0 lasts to the end of the shift");
    fields.number("duration_min", disturbance.durationMin);
    if (fields.reading() && disturbance.kind == Disturbance::Kind::Weather && usualWeather.faults().empty())
        disturbance.weather = usualWeather;
    if (disturbance.kind == Disturbance::Kind::RetarderWorn)
        disturbanceKindFields(fields, disturbance, Disturbance::Kind::RetarderOut);
    disturbanceKindFields(fields, disturbance, disturbance.kind);
    otherKindFields(fields, disturbance);
}

void manualPositionsField(Fields& fields, Lesson& lesson)
{
    const std::string key = "manual_positions";
    std::vector<int> positions;
    for (int position = 1; position <= kBrakingPositions; ++position) {
        if (lesson.manualPositions[position - 1])
            positions.push_back(position);
    }
    fields.note("With any braking position listed, the lesson is the first train at the retarder desk");
    fields.wholes(key, positions);
    lesson.manualPositions = {};
    for (const int position : positions) {
        if (const auto fault = rangeFault(Text::raw("lesson." + key), position, 1, kBrakingPositions, 0))
            fields.refuse(key, *fault);
        else
            lesson.manualPositions[position - 1] = true;
    }
}

void lessonFields(Fields& fields, Lesson& lesson)
{
    fields.choice("mode", lesson.mode, {"practice", "demonstration", "exam"});
    fields.paragraphs("guidance", lesson.guidance);
    manualPositionsField(fields, lesson);
    fields.number("desk_speed_mps", lesson.deskSpeedMps);
    fields.words("alternative", lesson.alternative);
    fields.flag("same_trains", lesson.sameTrains);
    fields.flag("varied", lesson.varied);
    fields.list("goals", lesson.goals, [](Fields& entry, Goal& goal) {
        entry.words("figure", goal.figure);
        entry.require("figure");
        entry.optionalNumber("at_most", goal.atMost);
        entry.optionalNumber("at_least", goal.atLeast);
        entry.words("percent_of", goal.percentOf);
    });
}

void formatField(Fields& fields)
{
    int format = kScenarioFormat;
    fields.note("A Hirka scenario");
    fields.whole("format", format);
    if (format < 1 || format > kScenarioFormat)
        throw InputError(Text::tr("This version of Hirka does not know scenario format %1.").arg(format),
                         Text::tr("Install a newer version."));
}

void scenarioFields(Fields& fields, Scenario& scenario, const QDir& folder,
                    std::vector<ReadingNotes>* notes = nullptr)
{
    fields.words("name", scenario.name);
    fields.words("description", scenario.description);
    fields.note("The same seed brings the same trains");
    fields.seed("seed", scenario.seed);
    fields.clock("start_clock", scenario.startClockS);
    groupFields(fields, scenario, "");

    settingsTable(fields, scenario, "weather");
    settingsTable(fields, scenario, "work", [&](Fields& work) { workDurationFields(work, scenario.work); });
    settingsTable(fields, scenario, "formation", [&](Fields& formation) {
        formation.list("destinations", scenario.formation.destinations, destinationFields);
    });
    settingsTable(fields, scenario, "rates",
                  [&](Fields& rates) { rates.words("currency", scenario.rates.currency); });
    settingsTable(fields, scenario, "accounts");
    settingsTable(fields, scenario, "rule", [&](Fields& rule) {
        rule.note("Release speed at 1, 2 and more ready trains");
        rule.numbers("speeds_mps", scenario.rule.speedsMps, 0);
    });
    fields.list("disturbances", scenario.disturbances, [&](Fields& entry, Disturbance& disturbance) {
        disturbanceFields(entry, disturbance, scenario.weather);
    });
    if (fields.reading() || scenario.lesson)
        fields.table("lesson", [&](Fields& lesson) {
            lessonFields(lesson, scenario.lesson ? *scenario.lesson : scenario.lesson.emplace(Lesson{}));
        });
    equipmentFields(fields, scenario, folder);
    trafficFields(fields, scenario, folder, notes);
    if (fields.reading() || !scenario.standing.empty())
        fields.list("standing", scenario.standing, standingFields);
    if (fields.reading() || scenario.station != StationMark())
        fields.table("station", [&](Fields& station) { stationMarkFields(station, scenario.station); });
}

Scenario parseBasedOn(const InputFile& file, QStringList dependants, std::vector<ReadingNotes>* notes);

/// `dependants` are the files that are based on it, one upon another.
Scenario baseNamed(const std::string& words, const QDir& folder, const QStringList& dependants,
                   std::vector<ReadingNotes>* notes)
{
    constexpr int kMostBases = 16;
    const QString name = QString::fromStdString(words).trimmed();
    const QStringList builtIn = builtInYardKeys() + builtInScenarioKeys();
    if (builtIn.contains(name, Qt::CaseInsensitive))
        return builtInScenario(name.toLower());
    if (QFileInfo(name).suffix().isEmpty() && !QFileInfo(folder.filePath(name)).isFile())
        throw InputError(Text::tr("There is no built-in scenario “%1”.").arg(excerpt(words)),
                         Text::tr("Give a file, or one of: %1.").arg(builtIn.join(u", ").toStdString()));
    const QString path = namedPath(folder, name.toStdString());
    if (dependants.contains(QFileInfo(path).canonicalFilePath()) || dependants.size() > kMostBases)
        throw InputError(
            Text::tr("based_on goes round in a loop: “%1” is itself based on this file.").arg(excerpt(words)),
            Text::tr("Let one of the files be based on working-yard, or on nothing."));
    return parseBasedOn(readFile(path), dependants, notes);
}

/// Only a scenario with a base is held to these, so that every older one still opens.
std::vector<Fault> laterFaults(const Yard& yard)
{
    std::vector<Fault> faults;
    const auto check = [&](const std::shared_ptr<const Route>& route, const std::string& key) {
        for (Fault& fault : route ? misplacedRetarders(*route) : std::vector<Fault>())
            faults.push_back({.cause = Text::tr("Line %1 of the route: %2").arg(fault.line).arg(fault.cause),
                              .remedy = fault.remedy,
                              .key = key});
    };
    check(yard.routes.main, "yard.routes.main");
    check(yard.routes.low, "yard.routes.low");
    for (const auto& own : yard.ownRoutes) {
        check(own.second.main, "yard.own_routes");
        check(own.second.low, "yard.own_routes");
    }
    return faults;
}

Scenario parseBasedOn(const InputFile& file, QStringList dependants, std::vector<ReadingNotes>* notes)
{
    const QFileInfo info(file.name);
    dependants << info.canonicalFilePath();
    Scenario scenario = defaultScenario();
    bool based = false;
    const auto describe = [&](Fields& fields) {
        formatField(fields);
        std::string base;
        if ((based = fields.words("based_on", base)))
            fields.attempt("based_on", [&] { scenario = baseNamed(base, info.dir(), dependants, notes); });
        scenario.name = info.completeBaseName().toStdString();
        scenario.description.clear();
        scenarioFields(fields, scenario, info.dir(), notes);
    };
    readToml(file, describe, [&] {
        Faults faults;
        faults.add(scenario.faults());
        if (based)
            faults.add(laterFaults(scenario.equipment.yard));
        return faults.list();
    });
    return scenario;
}

} // namespace

void retarderPlaceFields(Fields& fields, int& position, int& track, std::optional<int>& retarder)
{
    fields.ordinal("position", position);
    fields.whole("track", track);
    if (int one = retarder.value_or(0); (fields.reading() || retarder) && fields.ordinal("retarder", one))
        retarder = one;
    fields.require("position");
}

void settingsTable(Fields& fields, Scenario& scenario, const std::string& group, const Fields::Describe& more)
{
    fields.table(group.substr(group.rfind('.') + 1), [&](Fields& table) {
        groupFields(table, scenario, group);
        if (more)
            more(table);
    });
}

bool isNamed(const std::string& words, const char* name)
{
    return qstricmp(std::string(trimmed(words)).c_str(), name) == 0;
}

QString namedPath(const QDir& folder, const std::string& name)
{
    // In double quotes, TOML takes the "\t" of a Windows path for a tab.
    QString slashed = QString::fromStdString(name).replace(u'\\', u'/');
    for (const auto& [escaped, letter] :
         {std::pair(u'\t', u't'), {u'\n', u'n'}, {u'\r', u'r'}, {u'\b', u'b'}, {u'\f', u'f'}})
        slashed.replace(escaped, QString(u'/') + letter);
    const QString path = folder.filePath(slashed);
    if (!QFileInfo(path).isFile())
        throw InputError(Text::tr("There is no file “%1”.").arg(QDir::toNativeSeparators(path).toStdString()),
                         Text::tr("Give its path from the scenario's folder."));
    return path;
}

Scenario parseScenario(const InputFile& file)
{
    return parseBasedOn(file, {}, nullptr);
}

Scenario readScenario(const QString& path)
{
    return parseScenario(readFile(path));
}

Scenario readScenario(const QString& path, std::vector<ReadingNotes>& notes)
{
    return parseBasedOn(readFile(path), {}, &notes);
}

QByteArray scenarioText(const Scenario& scenario)
{
    Scenario copy = scenario;
    return writeToml([&](Fields& fields) {
        formatField(fields);
        scenarioFields(fields, copy, {});
    });
}

QByteArray scenarioDifferences(const Scenario& scenario, const Scenario& base)
{
    const auto describing = [](Scenario described) {
        return [described = std::move(described)](Fields& fields) mutable {
            scenarioFields(fields, described, {});
        };
    };
    return writeToml(describing(scenario), describing(base));
}

QByteArray basedScenarioText(const Scenario& scenario, const Scenario& base, const QString& baseName,
                             const QString& folder)
{
    // A name and a description are not inherited.
    Scenario inherited = base;
    inherited.name = scenario.name + '?';
    inherited.description.clear();
    QByteArray text = writeToml([name = baseName.toStdString()](Fields& fields) mutable {
        formatField(fields);
        fields.words("based_on", name);
    });
    text += scenarioDifferences(scenario, inherited);
    try {
        if (parseScenario({text, QDir(folder).filePath("based.toml")}) == scenario)
            return text;
    } catch (const InputError&) {
        return scenarioText(scenario);
    }
    return scenarioText(scenario);
}

Scenario parseScenarioDraft(const InputFile& file)
{
    Scenario scenario = defaultScenario();
    readToml(file, [&](Fields& fields) {
        formatField(fields);
        scenarioFields(fields, scenario, QFileInfo(file.name).dir());
    });
    return scenario;
}

void writeScenario(const QString& path, const Scenario& scenario)
{
    saveAtomically(path, scenarioText(scenario));
}

} // namespace hirka
