#include "model/files/traffic/arrival_cells.h"

#include "model/files/traffic/arrival_clocks.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <cmath>
#include <utility>

namespace hirka {
namespace {

/// A smaller number is no spreadsheet's date.
constexpr double kLeastSerialDate = 20000;
/// Times may run on for a day past midnight.
constexpr int kLatestTimeDays = 2;

std::optional<int> secondOfHourAndMinute(double hour, double minute, int latestHour = 24)
{
    const bool valid = hour >= 0 && minute >= 0 && minute < 60 && hour * 60 + minute <= latestHour * 60;
    return valid ? std::optional(static_cast<int>(std::lround(hour * 3600 + minute * 60))) : std::nullopt;
}

int secondOfDayFraction(double days)
{
    return static_cast<int>(std::lround(days * kSecondsPerDay));
}

std::optional<TypedTime> typedTimeOf(std::string_view text, double value)
{
    const double hundredths = std::round(value * 100);
    const bool padded = text.starts_with('0') && hasDigit(text.substr(1, 1));
    TypedTime time{.whole = text.find_first_of(".,") == std::string_view::npos};
    if (value >= 0 && value < kLatestTimeDays && !padded)
        time.asDayFraction = secondOfDayFraction(value);
    if (std::abs(value * 100 - hundredths) < 1e-9 && !(time.whole && text.size() > 2))
        time.asHourPoint = secondOfHourAndMinute(std::floor(hundredths / 100), std::fmod(hundredths, 100));
    if (time.whole)
        time.asDigits = secondOfHourAndMinute(std::floor(value / 100), std::fmod(value, 100));
    return time.asDayFraction || time.asHourPoint || time.asDigits ? std::optional(time) : std::nullopt;
}

} // namespace

ArrivalCells::ArrivalCells(const TableFile& table, const TrafficCells& cells, bool hasBareTimes,
                           TrafficBuilder& builder)
    : m_table(table), m_cells(cells), m_hasBareTimes(hasBareTimes), m_builder(builder)
{
    readTitles();
}

/// A title may also hold the date of a form or of printing, so one after "за" or "for" comes first, and then
/// the nearest to the table. A sheet may be named for its day.
void ArrivalCells::readTitles()
{
    std::vector<KeptRow> titles{
        {.cells = {m_table.workbook().sheetNames()[m_table.sheet()]}, .natures = {{}}}};
    titles.insert(titles.end(), m_table.titles().begin(), m_table.titles().end());
    bool introduced = false;
    for (const KeptRow& title : titles) {
        std::string words;
        for (std::size_t column = 0; column < title.cells.size(); ++column) {
            const auto serial = title.natures[column].kind == ValueKind::Clock
                                    ? parseClockReading(title.cells[column])
                                    : std::nullopt;
            words +=
                ' ' + (serial && serial->day ? dayWords(*serial->day + m_table.workbook().serialShiftDays())
                                             : title.cells[column]);
        }
        m_titleMonth = m_titleMonth ? m_titleMonth : monthInText(words);
        for (const DateInText& date : datesInText(words)) {
            // The second date of one line is the end of a period.
            if (m_dateAbove && m_dateAbove->line == title.line && (introduced || !date.introduced))
                continue;
            m_titleDatesDiffer =
                m_titleDatesDiffer || (m_dateAbove && m_dateAbove->reading.day != date.reading.day);
            if (date.introduced || !introduced)
                m_dateAbove = {date.reading, DatePlace::Title, title.line};
            introduced = introduced || date.introduced;
        }
    }
    if (const auto day = m_dateAbove ? m_dateAbove->reading.day : m_titleMonth)
        m_builder.setNearDay(*day);
}

std::optional<ClockReading> ArrivalCells::clockIn(int column)
{
    const std::string_view text = cellAt(m_cells.row(), column);
    auto reading = m_builder.readClock(text);
    if (reading && reading->day && parseNumber(text) >= kLeastSerialDate)
        *reading->day += m_table.workbook().serialShiftDays();
    return reading;
}

std::optional<ClockReading> ArrivalCells::dateCell()
{
    const auto dayOfMonth = parseInteger(m_cells[TrafficColumn::Date]);
    if (!m_titleMonth || !dayOfMonth || *dayOfMonth < 1 || *dayOfMonth > 31) {
        const auto reading = clockIn(m_cells.column(TrafficColumn::Date));
        return reading && reading->day ? reading : std::nullopt;
    }
    const int day = *m_titleMonth + *dayOfMonth - 1;
    const bool inMonth = dayWords(day).substr(0, 7) == dayWords(*m_titleMonth).substr(0, 7);
    if (inMonth && !m_sawArrival)
        m_builder.log().tell(AccountTopic::Assumed,
                             Text::tr("The month is %1, as in the title.").arg(dayWords(day).substr(0, 7)));
    return inMonth ? std::optional(ClockReading{.day = day}) : std::nullopt;
}

bool ArrivalCells::takeDateRow()
{
    const TableRow& row = m_cells.row();
    int column = -1;
    for (int each = 0; each < std::ssize(row.cells); ++each) {
        const std::string_view cell = row.nature(each).merged ? "" : row.cells[each];
        if (isSignatureLabel(cell) || (hasDigit(cell) && std::exchange(column, each) >= 0))
            return false;
    }
    // Among whole moments, a lone date is a train that lacks its time.
    const bool inArrival = column == m_cells.column(TrafficColumn::Arrival);
    if (column < 0 || (inArrival && !m_hasBareTimes))
        return false;
    const std::string_view text = row.cells[column];
    const bool inDate = column == m_cells.column(TrafficColumn::Date);
    std::optional<ClockReading> date;
    if (inDate)
        date = dateCell();
    else if (const auto number = parseNumber(text); !number || row.nature(column).kind == ValueKind::Clock ||
                                                    (inArrival && *number >= kLeastSerialDate))
        date = inArrival && text.size() <= 5 && parseTimeOfDay(text) ? std::nullopt : clockIn(column);
    if (!date && (!inArrival || text.find(':') == std::string_view::npos)) {
        const std::vector<DateInText> dates = datesInText(text);
        date = dates.empty() ? std::nullopt : std::optional(dates.front().reading);
    }
    if (!date || !date->day || date->second.value_or(0) != 0)
        return false;
    m_dateAbove = {*date, DatePlace::Apart, row.line};
    m_lastDateCell = inDate ? text : "";
    m_dateRows.add(row.line);
    return true;
}

void ArrivalCells::keepDateCell()
{
    if (const auto date = m_cells[TrafficColumn::Date].empty() ? std::nullopt : dateCell())
        m_dateAbove = {*date, DatePlace::Apart, m_cells.line()};
}

void ArrivalCells::refuse(TrafficColumn role)
{
    const Text cause = m_cells[role].empty() ? Text::tr("%1: the value is missing.")
                                             : Text::tr("%1: “%2” is not a date or time.");
    m_builder.refuse({.cause = cause.arg(trafficColumnName(role)).arg(excerpt(m_cells[role])),
                      .remedy = Text::tr("Write it as 14.03.2026 8:35 or 2026-03-14 08:35."),
                      .line = m_cells.line()});
}

bool ArrivalCells::readTime(DraftTrain& train)
{
    const std::string_view text = m_cells[TrafficColumn::Arrival];
    const std::optional<double> number = parseNumber(text);
    const bool belowDates = number && *number < kLeastSerialDate;
    const bool mayBeLooseTime =
        (belowDates || !number) && text.size() <= (m_cells.has(TrafficColumn::Date) ? 8U : 5U);
    if (m_cells.has(TrafficColumn::Minute) && (belowDates || !m_cells[TrafficColumn::Minute].empty())) {
        train.arrival.second = secondOfHourAndMinute(
            parseInteger(text).value_or(-1), parseInteger(m_cells[TrafficColumn::Minute]).value_or(-1),
            24 * kLatestTimeDays);
    } else if (belowDates && m_cells.nature(TrafficColumn::Arrival).kind == ValueKind::Clock) {
        if (*number >= 0 && *number < kLatestTimeDays)
            train.arrival.second = secondOfDayFraction(*number);
    } else if (const auto typed = belowDates ? typedTimeOf(text, *number) : std::nullopt) {
        train.typedTime = typed;
        return true;
    } else if (const auto second = mayBeLooseTime ? parseTimeOfDay(text) : std::nullopt) {
        train.arrival.second = second;
    } else {
        train.arrival = clockIn(m_cells.column(TrafficColumn::Arrival)).value_or(ClockReading{});
        // Databases give a bare time the first day of their calendar.
        if (train.arrival.second && train.arrival.day <= civilDay(1904, 1, 1))
            train.arrival.day.reset();
    }
    return train.arrival.day || train.arrival.second;
}

bool ArrivalCells::readDate(DraftTrain& train)
{
    const std::string_view text = m_cells[TrafficColumn::Date];
    // A merged date means the same as one that is written once, since a night may pass under it.
    if (text.empty() || (m_cells.nature(TrafficColumn::Date).merged && text == m_lastDateCell))
        return true;
    m_lastDateCell = text;
    const auto date = dateCell();
    if (train.arrival.day) {
        if (date && date->day != train.arrival.day)
            m_builder.log().assume(Assumption::OwnDate, train.line);
        return true;
    }
    if (!date)
        return false;
    const ClockReading time = std::exchange(train.arrival, *date);
    if (date->second.value_or(0) != 0) {
        if (date->second != time.second)
            m_builder.log().assume(Assumption::TimeInDate, train.line);
        train.typedTime.reset();
        return true;
    }
    train.arrival.second = time.second;
    train.arrival.offsetS = time.offsetS;
    train.datePlace = DatePlace::Apart;
    return true;
}

void ArrivalCells::takeDateAbove(DraftTrain& train)
{
    const std::optional<DateAbove> above = std::exchange(m_dateAbove, std::nullopt);
    if (!above || train.arrival.day)
        return;
    const ClockReading time = std::exchange(train.arrival, above->reading);
    train.arrival.second = time.second;
    train.arrival.offsetS = time.offsetS;
    train.datePlace = above->place;
    m_builder.log().assume(Assumption::DateFromAbove, train.line);
    if (above->place != DatePlace::Title)
        return;
    const std::string day = dayWords(above->reading.day.value_or(0));
    m_builder.log().tell(AccountTopic::Assumed,
                         Text::tr("The first day is %1, from the title or the sheet's name.").arg(day));
    if (m_titleDatesDiffer)
        m_builder.log().warn(
            {.cause = Text::tr("Several dates stand above the table, and %1 is taken.").arg(day),
             .remedy = Text::tr("If that is wrong, add the dates."),
             .line = above->line});
}

void ArrivalCells::read(DraftTrain& train)
{
    if (!readTime(train)) {
        keepDateCell();
        const bool hourRead =
            m_cells.has(TrafficColumn::Minute) &&
            secondOfHourAndMinute(parseInteger(m_cells[TrafficColumn::Arrival]).value_or(-1), 0);
        return refuse(hourRead ? TrafficColumn::Minute : TrafficColumn::Arrival);
    }
    if (!readDate(train))
        return refuse(TrafficColumn::Date);
    takeDateAbove(train);
    m_sawArrival = true;
    if (train.arrival.second || train.typedTime)
        m_sawTime = true;
    else if (parseNumber(m_cells[TrafficColumn::Arrival]))
        m_builder.log().assume(Assumption::Midnight, train.line);
    else
        m_builder.log().warn({.cause = Text::tr("The arrival has a date but no time, and midnight is taken."),
                              .remedy = Text::tr("Write it as 14.03.2026 8:35 or 2026-03-14 08:35."),
                              .line = train.line});
}

void ArrivalCells::finish()
{
    if (m_sawArrival && !m_sawTime)
        throw InputError({{.cause = Text::tr("The arrivals have dates but no times."),
                           .remedy = Text::tr("Add the time to each date, or a column named time."),
                           .line = m_table.headerLine()}});
    m_dateRows.tell(m_builder.log().account(), AccountTopic::Rows, Text::tr("Dates for the rows below"));
}

} // namespace hirka
