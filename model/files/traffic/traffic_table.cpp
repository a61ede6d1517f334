#include "model/base/units.h"
#include "model/files/tables/column_headers.h"
#include "model/files/traffic/traffic_builder.h"
#include "model/files/traffic/traffic_columns.h"
#include "model/files/train_file.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"
#include "model/station/decision.h"

#include <algorithm>

namespace hirka {
namespace {

using Role = TrafficColumn;

class TrafficTableReader {
public:
    TrafficTableReader(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder)
        : m_table(table), m_builder(builder), m_trackCount(builder.scenario().equipment.yard.trackCount())
    {
        TrafficLayout& layout = builder.layout();
        layout.headers = table.headers();
        layout.columns = trafficColumns(layout.headers, options.columns);
        m_columns.fill(-1);
        for (int column = 0; column < std::ssize(layout.columns); ++column) {
            const auto role = static_cast<int>(layout.columns[column]);
            const std::string& header = layout.headers[column];
            m_columns[role] = column;
            m_units[role] = headerMentions(header, "kg|кг") ? 1000 : (isInKmh(header) ? kKmhPerMps : 1);
        }
        if (!has(Role::Arrival))
            std::swap(m_columns[static_cast<int>(Role::Arrival)], m_columns[static_cast<int>(Role::Date)]);
    }

    void read()
    {
        surveyFirstRows();
        requireColumns();
        m_table.forEachRow([this](const TableRow& row) {
            m_row = row;
            m_builder.report(row.fractionRead);
            readRow();
            return true;
        });
        if (m_sawArrival && !m_sawTime)
            throw InputError({{.cause = Text::tr("The arrivals have dates but no times."),
                               .remedy = Text::tr("Add the time to each date, or a column named time."),
                               .line = m_table.headerLine()}});
        m_builder.finish(m_rowPerWagon);
    }

private:
    [[nodiscard]] bool has(Role role) const { return m_columns[static_cast<int>(role)] >= 0; }
    [[nodiscard]] std::string_view cell(Role role) const
    {
        return cellAt(m_row, m_columns[static_cast<int>(role)]);
    }

    /// A row per train may also have a type, a mass and a track, so the values decide.
    void surveyFirstRows()
    {
        m_rowPerWagon = has(Role::Wagon);
        int rows = 0;
        m_table.forEachRow([&](const TableRow& row) {
            m_row = row;
            m_builder.preview(row);
            const bool wagonMass = parseNumber(cell(Role::GrossT), kMinGrossT).value_or(1e9) <= kMaxGrossT;
            const bool routed = has(Role::Track) || has(Role::Destination);
            m_rowPerWagon = m_rowPerWagon || wagonTypeNamed(cell(Role::Type)) ||
                            (wagonMass && routed && !has(Role::WagonCount));
            return ++rows < kPreviewRows;
        });
    }

    void requireColumns() const
    {
        Faults faults;
        const auto require = [&](Role role, Role substitute) {
            if (!has(role) && !has(substitute))
                faults.add(
                    {.cause = Text::tr("No column is recognised as “%1”.").arg(trafficColumnName(role)),
                     .remedy = Text::tr("Name it %1 in the header, or choose it by hand.")
                                   .arg(std::string(trafficColumnKey(role))),
                     .line = m_table.headerLine()});
        };
        require(Role::Arrival, Role::Date);
        if (m_rowPerWagon) {
            require(Role::Type, Role::Wagon);
            require(Role::GrossT, Role::LoadT);
            require(Role::Track, Role::Destination);
        }
        faults.throwIfAny();
    }

    void refuse(Text cause, Text remedy)
    {
        m_builder.refuse({.cause = std::move(cause), .remedy = std::move(remedy), .line = m_row.line});
    }

    /// Nothing for an empty cell, or, with a fault, for one that is no number.
    std::optional<double> number(Role role, double least = 0)
    {
        const std::string_view text = cell(role);
        if (text.empty())
            return {};
        const double unit = m_units[static_cast<int>(role)];
        const auto value =
            parseNumber(role == Role::Speed ? withoutUnit(text, "m/s", "м/с") : withoutUnit(text, "t", "т"),
                        least * unit);
        if (!value)
            m_builder.refuse(notANumber(trafficColumnName(role), text, m_row.line));
        return value ? std::optional(*value / unit) : value;
    }

    std::optional<int> whole(Role role)
    {
        const auto value = parseInteger(cell(role));
        if (!value && !cell(role).empty())
            m_builder.refuse(notAWholeNumber(trafficColumnName(role), cell(role), m_row.line));
        return value;
    }

    /// Sums under their columns, with no label.
    [[nodiscard]] bool isBareTotal() const
    {
        constexpr std::array kNaming{Role::Train, Role::Arrival, Role::Date,
                                     Role::Type,  Role::Track,   Role::Destination};
        return std::all_of(kNaming.begin(), kNaming.end(),
                           [this](Role role) { return cell(role).empty(); }) &&
               cell(Role::Wagon).size() < 8;
    }

    /// Merged cells leave the train and its arrival only in its first row.
    [[nodiscard]] bool continuesTrain() const
    {
        const auto same = [this](Role role, const std::string& last) {
            return cell(role).empty() || cell(role) == last;
        };
        return m_rowPerWagon && m_builder.train() != nullptr && same(Role::Train, m_lastName) &&
               same(Role::Arrival, m_lastArrival) && same(Role::Date, m_lastDate);
    }

    void readRow()
    {
        if (isBareTotal() || (isRemark(m_row) && !parseClockReading(cell(Role::Arrival)))) {
            m_builder.warn({.cause = Text::tr("The row holds no train or wagon, and is passed over."),
                            .line = m_row.line});
            return;
        }
        if (!continuesTrain())
            beginTrain();
        if (const auto overflow = m_table.overflowFault(m_row))
            return m_builder.refuse(*overflow);
        if (!m_builder.train()->speedMps && !m_speedRefused)
            readSpeed();
        if (m_rowPerWagon)
            readWagon();
    }

    void beginTrain()
    {
        m_lastName = cell(Role::Train);
        m_lastArrival = cell(Role::Arrival);
        m_lastDate = cell(Role::Date);
        m_speedRefused = false;

        DraftTrain& train = m_builder.beginTrain(m_row.line, plainCode(m_lastName));
        readArrival(train);
        train.wagonCount = whole(Role::WagonCount).value_or(0);
        if (const auto fault = rangeFault(trafficColumnName(Role::WagonCount), train.wagonCount, 0,
                                          kMaxTrainWagons, m_row.line))
            m_builder.refuse(*fault);
        if (m_rowPerWagon)
            return;
        train.massT = number(Role::GrossT, kMinGrossT).value_or(0);
        if (const auto fault = rangeFault(trafficColumnName(Role::GrossT), train.massT, 0,
                                          kMaxTrainWagons * kMaxGrossT, m_row.line))
            m_builder.refuse(*fault);
    }

    std::optional<ClockReading> clock(Role role)
    {
        auto reading = m_builder.readClock(cell(role));
        if (reading && reading->day && parseNumber(cell(role)))
            *reading->day += m_table.workbook().serialShiftDays();
        return reading;
    }

    void refuseClock(Role role)
    {
        const Text cause = cell(role).empty() ? Text::tr("%1: the value is missing.")
                                              : Text::tr("%1: “%2” is not a date or time.");
        refuse(cause.arg(trafficColumnName(role)).arg(excerpt(cell(role))),
               Text::tr("Write it as 14.03.2026 8:35 or 2026-03-14 08:35."));
    }

    void readArrival(DraftTrain& train)
    {
        const std::string_view text = cell(Role::Arrival);
        const double value = parseNumber(text).value_or(1);
        if (value < 20000 && (text.size() <= 5 || has(Role::Date)))
            train.typedSecond = parseTimeOfDay(text);
        const bool partOfDay = value < 1 && !text.starts_with("00");
        if (train.typedSecond && !partOfDay)
            train.arrival.second = train.typedSecond;
        else if (const auto reading = clock(Role::Arrival))
            train.arrival = *reading;
        else
            return refuseClock(Role::Arrival);
        if (!train.arrival.day && !cell(Role::Date).empty()) {
            const auto date = clock(Role::Date);
            if (!date || !date->day)
                return refuseClock(Role::Date);
            const auto second = train.arrival.second;
            train.arrival = *date;
            if (date->second.value_or(0) == 0)
                train.arrival.second = second;
        }
        m_sawArrival = true;
        m_sawTime = m_sawTime || train.arrival.second;
    }

    void readSpeed()
    {
        const auto speedMps = number(Role::Speed);
        if (!speedMps)
            return;
        m_speedRefused = *speedMps < kMinReleaseMps || *speedMps > kMaxReleaseMps;
        if (m_speedRefused)
            m_builder.warn(
                {.cause =
                     Text::tr("A release speed of %1 m/s is out of range, and is not used.").arg(*speedMps),
                 .remedy = Text::tr("For speeds in km/h, put km/h in the column's header."),
                 .line = m_row.line});
        else
            m_builder.train()->speedMps = speedMps;
    }

    WagonType readType(std::uint32_t wagonNumber)
    {
        const std::string_view text = cell(Role::Type);
        if (text.empty() && wagonNumber != 0)
            return wagonTypeOfNumber(wagonNumber).value_or(WagonType::Gondola);
        auto known = m_types.find(text);
        if (known == m_types.end()) {
            const auto type = wagonTypeNamed(text);
            if (!type) {
                m_builder.refuse(unknownWagonType(text, m_row.line));
                return WagonType::Gondola;
            }
            known = m_types.emplace(text, *type).first;
        }
        return known->second;
    }

    double readGross(WagonType type)
    {
        const double tareT = m_builder.scenario().equipment.stock.spec(type).tareT;
        if (cell(Role::GrossT).empty() && has(Role::LoadT))
            return number(Role::TareT).value_or(tareT) + number(Role::LoadT).value_or(0);
        if (cell(Role::GrossT).empty())
            m_builder.refuse(notANumber(trafficColumnName(Role::GrossT), "", m_row.line));
        return number(Role::GrossT, kMinGrossT).value_or(tareT);
    }

    int readTrack()
    {
        if (cell(Role::Track).empty() && !cell(Role::Destination).empty())
            return m_builder.trackOf(cell(Role::Destination), m_row.line);
        if (cell(Role::Track).empty())
            refuse(Text::tr("The wagon has neither a track nor a destination."),
                   Text::tr("Give one of them."));
        const int track = whole(Role::Track).value_or(1);
        const auto fault = trackFault(track, m_trackCount, m_row.line);
        if (fault)
            m_builder.refuse(*fault);
        return fault ? 1 : track;
    }

    void readWagon()
    {
        Wagon wagon{.number = m_builder.wagonNumber(cell(Role::Wagon), m_row.line)};
        wagon.type = readType(wagon.number);
        wagon.grossT = readGross(wagon.type);
        wagon.track = readTrack();
        wagon.w0 = number(Role::W0);
        wagon.axles = whole(Role::Axles).value_or(wagon.axles);
        const auto noHump = parseYesNo(cell(Role::NoHump));
        if (!noHump)
            refuse(Text::tr("%1 cannot be “%2”.")
                       .arg(trafficColumnName(Role::NoHump))
                       .arg(excerpt(cell(Role::NoHump))),
                   Text::tr("Write yes or no, or 1 or 0."));
        wagon.noHump = noHump.value_or(false);
        m_builder.addWagon(wagon, m_row.line);
    }

    const TableFile& m_table;
    TrafficBuilder& m_builder;
    int m_trackCount;
    std::array<int, kTrafficColumns> m_columns{};
    std::array<double, kTrafficColumns> m_units{}; ///< how many of the file's make one of ours
    bool m_rowPerWagon = false;
    TableRow m_row;
    std::string m_lastName;
    std::string m_lastArrival;
    std::string m_lastDate;
    bool m_speedRefused = false;
    bool m_sawArrival = false;
    bool m_sawTime = false;
    std::map<std::string, WagonType, std::less<>> m_types;
};

} // namespace

void readTrafficTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder)
{
    TrafficTableReader(table, options, builder).read();
}

} // namespace hirka
