#include "views/design/kept_design.h"

#include "model/files/built_in.h"
#include "model/files/scenario_file.h"

#include <QCryptographicHash>
#include <QSettings>

namespace hirka {
namespace {

constexpr const char* kYardSetting = "design/yard";
constexpr const char* kRouteSetting = "design/route";
constexpr const char* kOpenedSetting = "design/opened";
constexpr const char* kStationHumpSetting = "design/station_hump";
constexpr const char* kRowsSetting = "design/rows";

std::map<QString, double*> numberSettings(DesignBrief& brief)
{
    std::map<QString, double*> numbers{{"design/temperature", &brief.weather.temperatureC},
                                       {"design/wind", &brief.weather.windMps},
                                       {"design/wind_angle", &brief.weather.windAngleDeg},
                                       {"design/snow", &brief.weather.snowW},
                                       {"design/speed", &brief.releaseMps},
                                       {"design/top_speed", &brief.topReleaseMps}};
    for (const Limit& limit : limits())
        numbers[QStringLiteral("design/") + limit.key] = &(brief.norms.*limit.value);
    return numbers;
}

QString sourceSetting(RouteSlot slot)
{
    return QStringLiteral("design/sources/%1-%2").arg(QLatin1String(humpKey(slot.hump))).arg(slot.track);
}

/// Not as a route file, which could not be read back while the rows are unsound.
QVariantList rowsAsSetting(const std::vector<RouteRow>& rows)
{
    QVariantList list;
    for (const RouteRow& row : rows) {
        list << QVariant(QVariantList{row.lengthM, row.code, QString::fromStdString(row.marker),
                                      row.profileValue ? *row.profileValue : QVariant(), row.line});
    }
    return list;
}

std::vector<RouteRow> rowsFromSetting(const QVariantList& list)
{
    std::vector<RouteRow> rows;
    for (const QVariant& entry : list) {
        const QVariantList fields = entry.toList();
        rows.push_back({fields.value(0).toDouble(), fields.value(1).toDouble(),
                        fields.value(2).toString().toStdString(),
                        fields.value(3).isNull() ? std::nullopt : std::optional(fields.value(3).toDouble()),
                        fields.value(4).toInt()});
    }
    return rows;
}

/// Defaults are left out, so that they follow a later release.
void keepBrief(QSettings& settings, DesignBrief brief)
{
    DesignBrief standard;
    const std::map<QString, double*> defaults = numberSettings(standard);
    for (const auto& [key, number] : numberSettings(brief)) {
        if (*number == *defaults.at(key))
            settings.remove(key);
        else
            settings.setValue(key, *number);
    }
}

void keepDraft(QSettings& settings, const DesignDraft& draft)
{
    for (const char* key : {kYardSetting, kOpenedSetting, kRowsSetting, "design/sources"})
        settings.remove(key);
    if (Scenario scenario = workingYard(); draft.equipment != scenario.equipment) {
        scenario.equipment = draft.equipment;
        settings.setValue(kYardSetting, QString::fromUtf8(scenarioText(scenario)));
    }
    if (draft.opened)
        settings.setValue(kOpenedSetting, QString::fromUtf8(scenarioText(*draft.opened)));
    const std::vector<RouteSlot> all = routeSlotsOf(draft.equipment.yard);
    settings.setValue(kRouteSetting,
                      static_cast<int>(std::find(all.begin(), all.end(), draft.slot) - all.begin()));
    if (draft.unsoundRows)
        settings.setValue(kRowsSetting, rowsAsSetting(*draft.unsoundRows));
    for (const auto& [slot, source] : draft.sources)
        settings.setValue(sourceSetting(slot), QVariantList{source.name, source.bytes});
}

} // namespace

DesignBrief keptBrief()
{
    const QSettings settings;
    DesignBrief brief = briefFor(defaultScenario());
    for (const auto& [key, number] : numberSettings(brief))
        *number = settings.value(key, *number).toDouble();
    return brief.faults().empty() ? brief : briefFor(defaultScenario());
}

DesignDraft keptDraft()
{
    const QSettings settings;
    const QByteArray text = settings.value(kYardSetting).toString().toUtf8();
    DesignDraft draft{.equipment = (text.isEmpty() ? workingYard() : parseScenario({text, {}})).equipment};
    if (settings.contains(kOpenedSetting))
        draft.opened = std::make_shared<const Scenario>(
            parseScenario({settings.value(kOpenedSetting).toString().toUtf8(), {}}));
    const std::vector<RouteSlot> all = routeSlotsOf(draft.equipment.yard);
    if (const int route = settings.value(kRouteSetting).toInt(); route >= 0 && route < std::ssize(all))
        draft.slot = all[route];
    if (settings.contains(kRowsSetting))
        draft.unsoundRows = rowsFromSetting(settings.value(kRowsSetting).toList());
    for (const RouteSlot slot : all) {
        if (const QVariantList source = settings.value(sourceSetting(slot)).toList(); source.size() == 2)
            draft.sources[slot] = {source[0].toString(), source[1].toByteArray()};
    }
    return draft;
}

QByteArray humpDigest(const Equipment& equipment)
{
    const Scenario bare{.equipment = {.yard = equipment.yard, .retarders = equipment.retarders}};
    // Only what differs from the defaults, so that a release with further settings gives the same digest.
    return QCryptographicHash::hash(scenarioDifferences(bare, {}), QCryptographicHash::Sha256).toHex();
}

QByteArray keptStationHump()
{
    return QSettings().value(kStationHumpSetting, humpDigest(workingYard().equipment)).toByteArray();
}

bool keepDesign(const DesignDraft& draft, const DesignBrief& brief, const QByteArray& stationHump)
{
    QSettings settings;
    keepBrief(settings, brief);
    if (!draft.equipment.faults().empty())
        return false;
    keepDraft(settings, draft);
    settings.setValue(kStationHumpSetting, stationHump);
    settings.sync();
    return settings.status() == QSettings::NoError;
}

} // namespace hirka
