#include "model/files/traffic/traffic_columns.h"

#include "model/files/tables/column_headers.h"

#include <algorithm>

namespace hirka {
namespace {

struct ColumnNames {
    const char* key = "";
    std::string_view sure{};
    std::string_view likely{}; ///< taken only if no column has a sure name
};

constexpr std::array<ColumnNames, kTrafficColumns> kColumnNames{{
    {"-"},
    {"train",
     "train|train no|train nr|train num|train number|train id|train name|поїзд|потяг|номер поїзда|номер "
     "поїзду|№ поїзда|№ поїзду|n поїзда|"
     "номер потяга|№ потяга|номер потягу|поезд|номер поезда|№ поезда|n поезда",
     "состав|номер состава|№ состава|індекс поїзда|индекс поезда|train index"},
    {"arrival",
     "arrival time|arrival date time|arrival datetime|arr time|час прибуття|дата час прибуття|время прибытия|"
     "дата время прибытия|arrival|arrived|arrives|прибуття|прибув|прибытие|прибыл",
     "time|date time|datetime|timestamp|час|дата час|время|дата время"},
    {"date", "arrival date|дата прибуття|дата прибытия", "date|day|дата|число|доба|сутки"},
    {"type", "wagon type|car type|тип вагона|тип вагону|рід вагона|рід вагону|род вагона|рід пс|род пс",
     "type|kind|тип|рід|род"},
    {"gross_t",
     "gross|gross_t|gross mass|gross weight|брутто|маса брутто|вага брутто|масса брутто|вес брутто|маса "
     "вагона|"
     "вага вагона|масса вагона|вес вагона|wagon mass|wagon weight",
     "mass|weight|tonnage|train mass|train weight|маса|вага|масса|вес|маса поїзда|вага поїзда|маса состава|"
     "масса поезда|вес поезда|масса состава|вес состава"},
    {"track",
     "sorting track|destination track|classification track|сортувальна колія|колія призначення|"
     "сортировочный путь|путь назначения|колія сп|путь сп",
     "track|track no|track number|колія|номер колії|№ колії|путь|номер пути|№ пути"},
    {"destination",
     "destination|dest|destination station|destination code|призначення|станція призначення|ст призначення|"
     "код станції призначення|назначение|станция назначения|ст назначения|код станции назначения",
     "to|direction|напрямок|направление"},
    {"wagon",
     "wagon number|wagon no|wagon nr|wagon id|car number|car no|номер вагона|номер вагону|№ вагона|№ вагону|"
     "n вагона|інвентарний номер|инвентарный номер",
     "wagon|car|вагон"},
    {"w0",
     "w0|wo|ω0|basic resistance|основний опір|основний питомий опір|основное сопротивление|основное удельное "
     "сопротивление",
     "resistance|опір|сопротивление"},
    {"no_hump", "no_hump|do not hump|зсг|нсг|без гірки|не спускати|з гірки не спускати|заборона "
                "розпуску|заборона спуску|без горки|"
                "не спускать|с горки не спускать|запрет роспуска|запрет спуска"},
    {"axles", "axles|осі|осей|кількість осей|оси|количество осей|осность"},
    {"tare_t", "tare|tare_t|тара|маса тари|вага тари|масса тары|вес тары"},
    {"load_t", "load|load_t|net|net weight|нетто|маса нетто|вага нетто|маса вантажу|вага вантажу|масса "
               "нетто|вес нетто|масса груза|вес груза"},
    {"wagons", "wagons|wagon count|number of wagons|cars|number of cars|вагонів|вагони|кількість "
               "вагонів|к-сть вагонів|вагонов|вагоны|"
               "количество вагонов|кол-во вагонов|число вагонов"},
    {"speed_mps", "speed_mps|release speed|humping speed|recorded speed|швидкість розпуску|скорость роспуска",
     "speed|швидкість|скорость"},
}};

bool isTaken(const std::vector<TrafficColumn>& columns, TrafficColumn role)
{
    return std::find(columns.begin(), columns.end(), role) != columns.end();
}

} // namespace

const char* trafficColumnKey(TrafficColumn column)
{
    return kColumnNames[static_cast<int>(column)].key;
}

Text trafficColumnName(TrafficColumn column)
{
    const std::array<Text, kTrafficColumns> names{
        Text::tr("Not used"),     Text::tr("Train"),
        Text::tr("Arrival"),      Text::tr("Date"),
        Text::tr("Wagon type"),   Text::tr("Gross mass"),
        Text::tr("Track"),        Text::tr("Destination"),
        Text::tr("Wagon number"), Text::raw("w0"),
        Text::tr("No-hump"),      Text::tr("Axles"),
        Text::tr("Tare"),         Text::tr("Load", "the cargo of a wagon"),
        Text::tr("Wagons"),       Text::tr("Release speed")};
    return names[static_cast<int>(column)];
}

Text trafficColumnHelp(TrafficColumn column)
{
    const std::array<Text, kTrafficColumns> helps{
        Text::tr("The column is passed over."),
        Text::tr("The train's number."),
        Text::tr("The date and time of arrival, or the time alone."),
        Text::tr("The date of arrival, if it stands apart from the time."),
        Text::tr("Gondola, covered, flat, tank or hopper."),
        Text::tr("The wagon with its load, t. With a row per train, the whole train."),
        Text::tr("The sorting track that the wagon goes to."),
        Text::tr("A name or code that the formation plan turns into a track."),
        Text::tr("Eight digits. The first tells the wagon's type."),
        Text::tr("Basic resistance to rolling, N/kN. An empty one is drawn by weight."),
        Text::tr("Yes for a wagon that may not roll from the hump and is placed by locomotive."),
        Text::tr("The wagon's axles: 4, 6 or 8."),
        Text::tr("The empty wagon, t."),
        Text::tr("The cargo alone, t. With the tare it gives the gross mass."),
        Text::tr("How many wagons the train has."),
        Text::tr("The speed at which the train was really broken up: m/s, or km/h if the heading says so.")};
    return helps[static_cast<int>(column)];
}

bool isTrafficHeader(std::string_view header)
{
    const std::string key = headerKey(header);
    return std::any_of(kColumnNames.begin(), kColumnNames.end(), [&](const ColumnNames& names) {
        return headerIsOneOf(key, names.sure) || headerIsOneOf(key, names.likely);
    });
}

std::vector<TrafficColumn> trafficColumns(const std::vector<std::string>& headers,
                                          const std::map<int, TrafficColumn>& corrections)
{
    std::vector<TrafficColumn> columns(headers.size());
    std::vector<std::string> keys;
    for (int column = 0; column < std::ssize(headers); ++column) {
        const auto corrected = corrections.find(column);
        keys.push_back(corrected == corrections.end() ? headerKey(headers[column]) : "");
        if (corrected != corrections.end() && !isTaken(columns, corrected->second))
            columns[column] = corrected->second;
    }
    const auto assign = [&](TrafficColumn role, std::string_view names) {
        for (std::size_t column = 0; column < keys.size() && !isTaken(columns, role); ++column) {
            if (columns[column] == TrafficColumn::Unused && headerIsOneOf(keys[column], names))
                columns[column] = role;
        }
    };
    // With "Arrival" and "Time" side by side, the first holds the date.
    const auto isTime = [](const std::string& key) {
        return headerIsOneOf(key, "time|час|время|arrival time|час прибуття|время прибытия");
    };
    if (std::any_of(keys.begin(), keys.end(), isTime))
        assign(TrafficColumn::Date, "arrival|прибуття|прибытие");
    for (const auto names : {&ColumnNames::sure, &ColumnNames::likely}) {
        for (int role = 1; role < kTrafficColumns; ++role)
            assign(static_cast<TrafficColumn>(role), kColumnNames[role].*names);
    }
    return columns;
}

} // namespace hirka
