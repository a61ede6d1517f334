#include "model/files/tables/serial_dates.h"

#include "model/files/clock_reading.h"

#include <QDate>
#include <array>
#include <charconv>

namespace hirka {
namespace {

constexpr std::size_t kMaxCellStyles = 1 << 16;

/// Letters in quotes, in brackets or after an escape are shown as they stand; "[h]" counts hours.
bool showsClock(std::string_view code)
{
    for (std::size_t at = 0; at < code.size(); ++at) {
        const char letter = code[at];
        if (letter == '\\' || letter == '_' || letter == '*') {
            ++at;
        } else if (letter == '"' || letter == '[') {
            const std::size_t end = std::min(code.find(letter == '"' ? '"' : ']', at + 1), code.size());
            if (letter == '[' && end > at + 1 && code.find_first_not_of("hmsHMS", at + 1) == end)
                return true;
            at = end;
        } else if (std::string_view("dmyhsDMYHS").find(letter) != std::string_view::npos) {
            return true;
        }
    }
    return false;
}

/// Takes a number off the front of `text`.
template <typename Number>
std::optional<Number> takeLeadingNumber(std::string_view& text)
{
    Number value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    text.remove_prefix(end - text.data());
    return error == std::errc() ? std::optional(value) : std::nullopt;
}

bool takeLeadingLetter(std::string_view& text, char letter)
{
    const bool found = text.starts_with(letter);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

std::optional<double> isoSecondOfDay(std::string_view text)
{
    const auto hour = takeLeadingNumber<int>(text);
    const auto minute = takeLeadingLetter(text, ':') ? takeLeadingNumber<int>(text) : std::nullopt;
    const auto second = takeLeadingLetter(text, ':') ? takeLeadingNumber<double>(text) : 0.0;
    if (!hour || !minute || !second)
        return {};
    return *hour * 3600.0 + *minute * 60.0 + *second;
}

} // namespace

void ClockStyles::defineFormat(int id, std::string_view code)
{
    if (m_formats.size() < kMaxCellStyles)
        m_formats[id] = showsClock(code);
}

void ClockStyles::addStyle(int formatId)
{
    if (m_formatByStyle.size() < kMaxCellStyles)
        m_formatByStyle.push_back(formatId);
}

bool ClockStyles::isClockFormat(int id) const
{
    if (const auto own = m_formats.find(id); own != m_formats.end())
        return own->second;
    // The formats that Excel knows by number alone.
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
           (id >= 50 && id <= 58);
}

bool ClockStyles::isClockStyle(int style) const
{
    return style >= 0 && style < std::ssize(m_formatByStyle) && isClockFormat(m_formatByStyle[style]);
}

std::optional<double> serialOfIsoMoment(std::string_view text)
{
    double days = 0;
    if (text.find(':') != 2) {
        const int year = takeLeadingNumber<int>(text).value_or(0);
        const int month = takeLeadingLetter(text, '-') ? takeLeadingNumber<int>(text).value_or(0) : 0;
        const int day = takeLeadingLetter(text, '-') ? takeLeadingNumber<int>(text).value_or(0) : 0;
        if (year < 1 || year > 9999 || !QDate::isValid(year, month, day))
            return {};
        days = static_cast<double>(QDate(1899, 12, 30).daysTo(QDate(year, month, day)));
        if (!takeLeadingLetter(text, 'T') && !takeLeadingLetter(text, ' '))
            return days;
    }
    const auto second = isoSecondOfDay(text);
    return second ? std::optional(days + *second / kSecondsPerDay) : std::nullopt;
}

std::optional<double> serialOfIsoDuration(std::string_view text)
{
    const double sign = takeLeadingLetter(text, '-') ? -1 : 1;
    if (!takeLeadingLetter(text, 'P'))
        return {};
    double seconds = 0;
    while (!text.empty()) {
        takeLeadingLetter(text, 'T');
        const auto count = takeLeadingNumber<double>(text);
        const std::size_t unit =
            text.empty() ? std::string_view::npos : std::string_view("DHMS").find(text[0]);
        if (!count || unit == std::string_view::npos)
            return {};
        seconds += *count * std::array{kSecondsPerDay, 3600, 60, 1}[unit];
        text.remove_prefix(1);
    }
    return sign * seconds / kSecondsPerDay;
}

} // namespace hirka
