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
     "train|train no|train number|train id|train name|поїзд|потяг|№ поїзда|№ поїзду|№ потяга|№ потягу|"
     "поезд|№ поезда|№ поїзд|№ поезд",
     "состав|№ состава|індекс поїзда|индекс поезда|train index"},
    {"arrival",
     "arrival time|arrival date time|arrival datetime|arr time|actual arrival|actual arrival time|"
     "час прибуття|дата час прибуття|час прибуття факт|фактичний час прибуття|фактичне прибуття|"
     "прибуття факт|час прибуття поїзда|прибуття поїзда|время прибытия|дата время прибытия|"
     "время прибытия факт|фактическое время прибытия|фактическое прибытие|прибытие факт|"
     "время прибытия поезда|прибытие поезда|arrival|arrived|arrives|прибуття|прибув|прибытие|прибыл|"
     "прибуття час|прибуття дата час|прибытие время|прибытие дата время|прибытие факт время",
     "time|date time|datetime|timestamp|час|дата час|время|дата время|operation time|"
     "operation date time|час операції|дата час операції|дата час останньої операції|время операции|"
     "дата время операции|дата время последней операции"},
    {"date",
     "arrival date|actual arrival date|дата прибуття|дата прибуття факт|дата прибытия|прибытие дата|"
     "прибытие факт дата",
     "date|day|дата|число|доба|сутки|operation date|дата операції|дата останньої операції|"
     "дата операции|дата последней операции"},
    {"type",
     "wagon type|car type|тип вагона|тип вагону|рід вагона|рід вагону|род вагона|рід пс|род пс|"
     "рід рухомого складу|род подвижного состава|код роду вагона|код рода вагона|вагон рід|вагон род|"
     "вагон тип",
     "type|kind|тип|рід|род"},
    {"gross_t",
     "gross|gross_t|gross mass|gross weight|брутто|маса брутто|вага брутто|масса брутто|вес брутто|"
     "маса вагона|вага вагона|масса вагона|вес вагона|маса вагона брутто|вага вагона брутто|"
     "масса вагона брутто|вес вагона брутто|wagon mass|wagon weight|cut mass|cut weight|маса відчепа|"
     "вага відчепа|масса отцепа|вес отцепа|вагон маса|вагон вага|вагон масса|вагон вес",
     "mass|weight|tonnage|train mass|train weight|маса|вага|масса|вес|маса поїзда|вага поїзда|"
     "маса состава|масса поезда|вес поезда|масса состава|вес состава"},
    {"track",
     "sorting track|destination track|classification track|сортувальна колія|колія призначення|"
     "колія сортування|сортировочный путь|путь назначения|путь сортировки|колія сп|путь сп",
     "track|track no|track number|колія|№ колії|путь|№ пути"},
    {"destination",
     "destination|dest|destination station|destination code|призначення|станція призначення|"
     "код станції призначення|призначення вагона|призначення код|назначение|станция назначения|"
     "код станции назначения|назначение вагона|назначение код",
     "to|direction|напрямок|направление"},
    {"wagon",
     "wagon number|wagon no|wagon id|car number|car no|№ вагона|№ вагону|№ вагон|інвентарний номер|"
     "инвентарный номер",
     "wagon|car|вагон"},
    {"w0",
     "w0|wo|ω0|basic resistance|основний опір|основний питомий опір|основное сопротивление|"
     "основное удельное сопротивление",
     "resistance|опір|сопротивление"},
    {"no_hump", "no_hump|do not hump|зсг|нсг|без гірки|не спускати|з гірки не спускати|заборона розпуску|"
                "заборона спуску|без горки|не спускать|с горки не спускать|запрет роспуска|запрет спуска"},
    {"axles", "axles|осі|осей|кількість осей|оси|количество осей|осность"},
    {"tare_t", "tare|tare_t|tare mass|tare weight|тара|тара вагона|маса тари|вага тари|масса тары|вес тары|"
               "маса тара|вага тара|масса тара|вес тара"},
    {"load_t", "load|load_t|net|net mass|net weight|load mass|load weight|cargo weight|нетто|маса нетто|"
               "вага нетто|маса вантажу|вага вантажу|масса нетто|вес нетто|масса груза|вес груза"},
    {"wagons", "кількість вагонів всього|кількість вагонів усього|количество вагонов всего|вагонів всього|"
               "вагонов всего|total wagons|wagons|wagon count|number of wagons|no of wagons|cars|number of "
               "cars|wagons in cut|вагонів|"
               "вагони|кількість вагонів|к-сть вагонів|вагонів у відчепі|кількість вагонів у відчепі|вагонов|"
               "вагоны|количество вагонов|кол-во вагонов|число вагонов|вагонов в отцепе|"
               "количество вагонов в отцепе"},
    {"speed_mps", "speed_mps|release speed|humping speed|recorded speed|швидкість розпуску|скорость роспуска",
     "speed|швидкість|скорость"},
    {"with_care", "with_care|hump with care|обережно|спускати обережно|з гірки спускати обережно|осторожно|"
                  "спускать осторожно|с горки спускать осторожно"},
    {"minute"},
    {"cut", "cut|cut no|cut number|відчеп|№ відчепа|№ відчепу|отцеп|№ отцепа"},
    {"note",
     "note|notes|remark|remarks|comment|comments|примітка|примітки|особливі відмітки|особливі позначки|"
     "примечание|примечания|особые отметки"},
    {"operation", "operation|last operation|операція|операція з вагоном|остання операція|операция|"
                  "операция с вагоном|последняя операция"},
    {"station", "operation station|станція операції|станція дислокації|станция операции|станция дислокации"},
    {"place", "place|position|position in train|place in train|№ у составі|№ у поїзді|порядковий № у составі|"
              "позиція у составі|№ в составе|№ в поезде|порядковый № в составе|позиция в составе"},
}};

constexpr std::string_view kHourWords = "h|hr|hour|hours|hh|ч|чч|часы|год|година|години";
constexpr std::string_view kMinuteWords = "min|minute|minutes|mm|мин|минута|минуты|хв|хвилина|хвилини";

const ColumnNames& namesOf(TrafficColumn role)
{
    return kColumnNames[static_cast<int>(role)];
}

/// A whole name comes before a shortened one, and a sure name before a likely one.
enum class NameFit : std::uint8_t { Sure, SureShortened, Likely, LikelyShortened, None };

struct NamedRole {
    TrafficColumn role = TrafficColumn::Unused;
    NameFit fit = NameFit::None;
};

NamedRole roleNamed(std::string_view header)
{
    const std::string key = headerKey(header);
    for (int role = 1; role < kTrafficColumns; ++role) {
        if (headerIsOneOf(key, kColumnNames[role].sure))
            return {static_cast<TrafficColumn>(role), NameFit::Sure};
        if (headerIsOneOf(key, kColumnNames[role].likely))
            return {static_cast<TrafficColumn>(role), NameFit::Likely};
    }
    NamedRole found;
    for (int role = 1; role < kTrafficColumns; ++role) {
        const bool sure = headerShortens(header, kColumnNames[role].sure);
        if (!sure && !headerShortens(header, kColumnNames[role].likely))
            continue;
        // What could stand for two things stands for neither.
        if (found.fit != NameFit::None)
            return {};
        found = {static_cast<TrafficColumn>(role), sure ? NameFit::SureShortened : NameFit::LikelyShortened};
    }
    return found;
}

/// How well a header such as "Arrival, h" or "Мин" names that part of the arrival's time.
NameFit fitOfTimePart(std::string_view header, std::string_view own, std::string_view other)
{
    if (!headerMentions(header, own) || headerMentions(header, other))
        return NameFit::None;
    const std::string rest = headerKey(header, std::string(own) + "|час|время|time");
    if (rest.empty())
        return NameFit::Likely;
    return headerIsOneOf(rest, "arrival|прибуття|прибытие|прибытия|приб") ? NameFit::Sure : NameFit::None;
}

class ColumnChooser {
public:
    ColumnChooser(const std::vector<std::string>& headers, const std::map<int, TrafficColumn>& corrections)
        : m_headers(headers), m_choice{.roles = std::vector<TrafficColumn>(headers.size())}
    {
        for (int column = 0; column < std::ssize(headers); ++column) {
            const auto corrected = corrections.find(column);
            m_free.push_back(corrected == corrections.end());
            m_named.push_back(m_free.back() ? roleNamed(headers[column]) : NamedRole{});
            if (!m_free.back() && columnOf(corrected->second) < 0)
                m_choice.roles[column] = corrected->second;
        }
    }

    TrafficColumnChoice choose()
    {
        passOverDepartureTimes();
        takeHourAndMinute(NameFit::Sure);
        takeArrivalAsDate();
        take(NameFit::Sure);
        take(NameFit::SureShortened);
        takeHourAndMinute(NameFit::Likely);
        take(NameFit::Likely);
        take(NameFit::LikelyShortened);
        // An export's operations matter only where its times are theirs.
        const int arrival = std::max(columnOf(TrafficColumn::Arrival), columnOf(TrafficColumn::Date));
        const bool ofArrivals = arrival >= 0 && m_named[arrival].fit < NameFit::Likely;
        for (const TrafficColumn role : {TrafficColumn::Operation, TrafficColumn::Station}) {
            if (const int column = columnOf(role); ofArrivals && column >= 0 && m_free[column])
                m_choice.roles[column] = TrafficColumn::Unused;
        }
        const auto inDoubt = [this](TrafficColumn role) {
            const int column = columnOf(role);
            return column >= 0 && m_free[column] && m_named[column].fit >= NameFit::Likely;
        };
        m_choice.trackInDoubt = inDoubt(TrafficColumn::Track);
        m_choice.massInDoubt = inDoubt(TrafficColumn::GrossT);
        return m_choice;
    }

private:
    [[nodiscard]] int columnOf(TrafficColumn role) const
    {
        const auto found = std::find(m_choice.roles.begin(), m_choice.roles.end(), role);
        return found == m_choice.roles.end() ? -1 : static_cast<int>(found - m_choice.roles.begin());
    }

    [[nodiscard]] bool isFree(int column) const
    {
        return m_free[column] && m_choice.roles[column] == TrafficColumn::Unused;
    }

    void take(NameFit fit)
    {
        for (int column = 0; column < std::ssize(m_headers); ++column) {
            if (!isFree(column) || m_named[column].fit != fit)
                continue;
            const int holder = columnOf(m_named[column].role);
            if (holder < 0)
                m_choice.roles[column] = m_named[column].role;
            else if (m_named[holder].fit == fit)
                m_choice.rivals.emplace_back(holder, column);
        }
    }

    void takeHourAndMinute(NameFit fit)
    {
        const auto find = [&](int from, std::string_view own, std::string_view other, NameFit loosest) {
            for (int column = from; column < std::ssize(m_headers); ++column) {
                const NameFit found =
                    isFree(column) ? fitOfTimePart(m_headers[column], own, other) : NameFit::None;
                if (found >= fit && found <= loosest)
                    return column;
            }
            return -1;
        };
        // "Час" is the hour in Russian, and the time in Ukrainian.
        const int hour = find(0, std::string(kHourWords) + "|час", kMinuteWords, fit);
        const bool besideHour =
            hour >= 0 && find(hour + 1, kMinuteWords, kHourWords, NameFit::Likely) == hour + 1;
        const int minute = besideHour ? hour + 1 : find(0, kMinuteWords, kHourWords, fit);
        if (hour < 0 || minute < 0 || columnOf(TrafficColumn::Arrival) >= 0 ||
            columnOf(TrafficColumn::Minute) >= 0)
            return;
        m_choice.roles[hour] = TrafficColumn::Arrival;
        m_choice.roles[minute] = TrafficColumn::Minute;
        m_named[hour] = {TrafficColumn::Arrival, fit};
    }

    /// In "Departure date" and "Time" side by side, the time is the departure's.
    void passOverDepartureTimes()
    {
        for (int column = 1; column < std::ssize(m_headers); ++column) {
            if (m_named[column].role == TrafficColumn::Arrival && isSubheading(m_headers[column]) &&
                headerIsOneOf(headerKey(m_headers[column - 1], "date|дата"),
                              "departure|відправлення|відпр|отправление|отправления|отпр"))
                m_free[column] = false;
        }
    }

    /// With "Arrival" and "Time" side by side, the first holds the date.
    void takeArrivalAsDate()
    {
        const auto first = [this](std::string_view names) {
            for (int column = 0; column < std::ssize(m_headers); ++column) {
                if (m_free[column] && headerIsOneOf(headerKey(m_headers[column]), names))
                    return column;
            }
            return -1;
        };
        const int date = first("arrival|прибуття|прибытие");
        if (date >= 0 && isFree(date) && columnOf(TrafficColumn::Date) < 0 &&
            first("time|hour|час|год|время|arrival time|час прибуття|время прибытия") >= 0)
            m_choice.roles[date] = TrafficColumn::Date;
    }

    const std::vector<std::string>& m_headers;
    TrafficColumnChoice m_choice;
    std::vector<bool> m_free; ///< still open to a guess
    std::vector<NamedRole> m_named;
};

} // namespace

const char* trafficColumnKey(TrafficColumn column)
{
    return namesOf(column).key;
}

Text trafficColumnName(TrafficColumn column)
{
    const std::array<Text, kTrafficColumns> names{Text::tr("Not used"),
                                                  Text::tr("Train"),
                                                  Text::tr("Arrival"),
                                                  Text::tr("Date"),
                                                  Text::tr("Wagon type"),
                                                  Text::tr("Gross mass"),
                                                  Text::tr("Track"),
                                                  Text::tr("Destination"),
                                                  Text::tr("Wagon number"),
                                                  Text::raw("w0"),
                                                  Text::tr("No-hump"),
                                                  Text::tr("Axles"),
                                                  Text::tr("Tare"),
                                                  Text::tr("Load", "the cargo of a wagon"),
                                                  Text::tr("Wagons"),
                                                  Text::tr("Release speed"),
                                                  Text::tr("With care"),
                                                  Text::tr("Minutes"),
                                                  Text::tr("Cut"),
                                                  Text::tr("Note"),
                                                  Text::tr("Operation"),
                                                  Text::tr("Station"),
                                                  Text::tr("Place in the train")};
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
        Text::tr("The wagon with its load, t. With a row per cut or train, all its wagons."),
        Text::tr("The sorting track that the wagon goes to."),
        Text::tr("A name or code that the formation plan turns into a track."),
        Text::tr("Eight digits. The first tells the wagon's type."),
        Text::tr("Basic resistance to rolling, N/kN. An empty one is drawn by weight."),
        Text::tr("Yes for a wagon that may not roll from the hump and is placed by locomotive."),
        Text::tr("The wagon's axles: 4, 6 or 8."),
        Text::tr("The empty wagon, t."),
        Text::tr("The cargo alone, t. With the tare it gives the gross mass."),
        Text::tr("How many wagons the train has, or the cut."),
        Text::tr("The speed at which the train was really broken up: m/s, or km/h if the heading says so."),
        Text::tr("Yes for a wagon that must be humped with care."),
        Text::tr("The minutes of arrival, if the hour stands in a column of its own."),
        Text::tr("The cut's number. With a wagon count, each row is a cut."),
        Text::tr("Words such as “do not hump” or “with care” mark the wagon."),
        Text::tr("What happened to the wagon. Only rows that tell of an arrival are read."),
        Text::tr("Where it happened. All rows should be of one station."),
        Text::tr("The wagon's place from the head, if the rows are in another order.")};
    return helps[static_cast<int>(column)];
}

bool isTrafficHeader(std::string_view header)
{
    return roleNamed(header).fit != NameFit::None ||
           fitOfTimePart(header, kHourWords, kMinuteWords) != NameFit::None ||
           fitOfTimePart(header, kMinuteWords, kHourWords) != NameFit::None;
}

TrafficColumnChoice chooseTrafficColumns(const std::vector<std::string>& headers,
                                         const std::map<int, TrafficColumn>& corrections)
{
    return ColumnChooser(headers, corrections).choose();
}

} // namespace hirka
