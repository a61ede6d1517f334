#include "model/files/clock_reading.h"

#include "model/files/values.h"

#include <QDateTime>
#include <QRegularExpression>
#include <array>
#include <cmath>

namespace hirka {
namespace {

constexpr int kSerialOf1970 = 25569;

QRegularExpression clockPattern(const char* pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern));
}

std::optional<int> secondOfDay(int hour, int minute, int second, int latest)
{
    const int total = (hour * 60 + minute) * 60 + second;
    return minute < 60 && second < 60 && total <= latest ? std::optional(total) : std::nullopt;
}

/// Days since 1899-12-30 as spreadsheets count them, a part of a day, or seconds since 1970.
std::optional<ClockReading> serialReading(double serial)
{
    const bool unixTime = serial >= 1e9 && serial < 4e9;
    if (!unixTime && (serial < 0 || (serial >= 1 && serial < 20000) || serial > 100000))
        return {};
    std::int64_t seconds = std::llround(unixTime ? serial : serial * kSecondsPerDay);
    if (serial < 1)
        return ClockReading{.second = static_cast<int>(seconds)};
    seconds -= unixTime ? 0 : std::int64_t{kSerialOf1970} * kSecondsPerDay;
    const auto day = static_cast<int>(std::floor(static_cast<double>(seconds) / kSecondsPerDay));
    const auto second = static_cast<int>(seconds - std::int64_t{day} * kSecondsPerDay);
    return ClockReading{.day = day, .second = second == 0 ? std::nullopt : std::optional(second)};
}

/// A month's name, or the start of one; "Маршрут" is not March.
int monthNamed(const QString& word)
{
    constexpr std::array<QStringView, 12> kMonths{
        u" january січень січня січні январь января январе",
        u" february лютий лютого лютому февраль февраля феврале",
        u" march березень березня березні марта марте",
        u" april квітень квітня квітні апрель апреля апреле",
        u" may травень травня травні май мая мае",
        u" june червень червня червні июнь июня июне",
        u" july липень липня липні июль июля июле",
        u" august серпень серпня серпні августа августе",
        u" september вересень вересня вересні сентябрь сентября сентябре",
        u" october жовтень жовтня жовтні октябрь октября октябре",
        u" november листопада листопаді ноябрь ноября ноябре",
        u" december грудень грудня грудні декабрь декабря декабре"};
    const QString start = u' ' + word;
    for (int month = 0; month < 12 && word.size() >= 3; ++month) {
        if (kMonths[month].contains(start))
            return month + 1;
    }
    return 0;
}

int fullYear(const QString& digits, int otherwise)
{
    const int year = digits.toInt();
    if (digits.isEmpty())
        return otherwise;
    return digits.size() > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

std::optional<ClockReading> onDay(std::optional<int> day, bool yearless = false)
{
    return day ? std::optional(ClockReading{.day = day, .yearless = yearless}) : std::nullopt;
}

std::optional<ClockReading> namedMonthDate(const QString& text, int year)
{
    static const auto word = clockPattern(R"(\p{L}+)");
    static const auto digits = clockPattern(R"(^\D*(\d{1,4})(?:\D+(\d{1,4}))?(?:\D+(\d{1,4}))?\D*$)");
    int month = 0;
    // The last name counts, so that a weekday in front does no harm.
    for (auto words = word.globalMatch(text); words.hasNext();) {
        const int named = monthNamed(words.next().captured());
        month = named > 0 ? named : month;
    }
    const auto match = digits.match(text);
    if (month == 0 || !match.hasMatch() || match.hasCaptured(3))
        return {};
    const bool yearFirst = match.capturedLength(1) == 4;
    return onDay(civilDay(fullYear(match.captured(yearFirst ? 1 : 2), year), month,
                          match.captured(yearFirst ? 2 : 1).toInt()),
                 !match.hasCaptured(2));
}

std::optional<ClockReading> dateReading(const QString& text, int year)
{
    static const auto iso = clockPattern(R"(^(?|(\d{4})[-./](\d\d?)[-./](\d\d?)|(\d{4})(\d\d)(\d\d))$)");
    static const auto local = clockPattern(
        R"(^(?:\p{L}{2,10}[., ]+)?(\d\d?)([-./ ]) ?(\d\d?)(?:\2 ?(\d{4}|\d\d))?(?: ?[рг])?\.?$)");
    if (const auto match = iso.match(text); match.hasMatch())
        return onDay(
            civilDay(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt()));
    if (auto named = namedMonthDate(text, year))
        return named;
    const auto match = local.match(text);
    if (!match.hasMatch())
        return {};
    year = fullYear(match.captured(4), year);
    const auto dayFirst = civilDay(year, match.captured(3).toInt(), match.captured(1).toInt());
    const auto monthFirst = civilDay(year, match.captured(1).toInt(), match.captured(3).toInt());
    if (match.captured(2) == u"." || match.captured(2) == u" " || dayFirst == monthFirst)
        return onDay(dayFirst, !match.hasCaptured(4));
    return ClockReading{.day = dayFirst ? dayFirst : monthFirst,
                        .otherDay = dayFirst ? monthFirst : std::nullopt,
                        .slashes = true,
                        .monthFirst = !dayFirst,
                        .yearless = !match.hasCaptured(4)};
}

std::optional<int> matchedTime(const QRegularExpressionMatch& match, int latest = kSecondsPerDay)
{
    int hour = match.captured(u"h").toInt();
    if (const QString half = match.captured(u"half"); !half.isEmpty() && hour <= 12)
        hour = hour % 12 + (half == u"p" ? 12 : 0);
    return secondOfDay(hour, match.captured(u"m").toInt(), match.captured(u"s").toInt(), latest);
}

std::optional<int> matchedOffsetS(const QRegularExpressionMatch& match)
{
    const QString sign = match.captured(u"sign");
    const bool named = !match.captured(u"utc").isEmpty();
    if (sign.isEmpty())
        return named ? std::optional(0) : std::nullopt;
    // "8:35-09:00" is from and to.
    const bool afterT = match.captured().startsWith(u't');
    if (sign == u"-" && !named && !afterT && match.captured(u"s").isEmpty())
        return {};
    return (sign == u"-" ? -60 : 60) * (match.captured(u"zh").toInt() * 60 + match.captured(u"zm").toInt());
}

QString titleWords(std::string_view text)
{
    constexpr std::size_t kLongestTitleBytes = 1000;
    text = text.substr(0, kLongestTitleBytes);
    return QString::fromUtf8(text.data(), std::ssize(text)).simplified().toLower();
}

} // namespace

std::optional<int> parseTimeOfDay(std::string_view text)
{
    static const auto loose = clockPattern(R"(^(?<h>\d\d?)(?:[-., h]?)(?<m>\d\d)(?:[-.]?(?<s>\d\d))?$)");
    text = trimmed(text);
    const auto match = loose.match(QString::fromUtf8(text.data(), std::ssize(text)));
    return match.hasMatch() ? matchedTime(match) : std::nullopt;
}

std::optional<ClockReading> parseClockReading(std::string_view text, int year)
{
    static const auto colonTime = clockPattern(
        R"((?:^|[ ,]+|(?<=\d)t)(?<h>\d\d?):(?<m>\d\d)(?::(?<s>\d\d)(?:[.,]\d+)?)?(?: ?(?<half>[ap])\.?m\.?)?)"
        R"((?: ?(?<utc>z|utc|gmt))?(?: ?(?<sign>[-+])(?<zh>\d\d?)(?::?(?<zm>\d\d))?)?(?:$|[ ,]+))");
    static const auto looseTime = clockPattern(R"(^(.{8,})[ t](\S{4,8})$)");
    constexpr std::size_t kLongest = 80;
    if (text.size() > kLongest)
        return {};
    if (const auto serial = parseNumber(text)) {
        if (auto reading = serialReading(*serial))
            return reading;
    }
    static const auto wordedTime =
        clockPattern(R"((?<![\d.])(\d\d?) ?(?:ч|час|год)\.? ?(\d\d) ?(?:мин|хв|м)\.?)");
    const QString words = QString::fromUtf8(text.data(), std::ssize(text))
                              .simplified()
                              .toLower()
                              .replace(wordedTime, QStringLiteral("\\1:\\2"));
    QString date = words;
    std::optional<int> second;
    std::optional<int> offsetS;
    if (const auto match = colonTime.match(words); match.hasMatch()) {
        date = (words.left(match.capturedStart()) + u' ' + words.mid(match.capturedEnd())).trimmed();
        second = matchedTime(match, date.isEmpty() ? 2 * kSecondsPerDay - 1 : kSecondsPerDay);
        offsetS = matchedOffsetS(match);
        if (!second)
            return {};
    } else if (const auto loose = looseTime.match(words); loose.hasMatch() && !dateReading(words, year)) {
        second = parseTimeOfDay(loose.captured(2).toStdString());
        date = second ? loose.captured(1) : words;
    }
    auto reading = date.isEmpty() && second ? ClockReading{} : dateReading(date, year);
    if (reading) {
        reading->second = second;
        reading->offsetS = offsetS;
    }
    return reading;
}

std::vector<DateInText> datesInText(std::string_view text)
{
    static const auto dates = clockPattern(
        R"((?<lead>(?<!\p{L})(?:за|на|з|с|for|on|from|дата|date|доба|сутки):? [«"“]?)?(?<![\d.])(?<date>)"
        R"(\d{4}-\d\d-\d\d|\d\d?[-./]\d\d?[-./](?:\d{4}|\d\d)|\d\d?[»"”]? \p{L}{3,}\.? \d{4}|)"
        R"((?<!\p{L})[a-z]{3,} \d\d?, \d{4})(?!\d))");
    std::vector<DateInText> found;
    for (auto matches = dates.globalMatch(titleWords(text)); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        if (const auto reading = dateReading(match.captured(u"date"), 1970); reading && reading->day)
            found.push_back({*reading, !match.captured(u"lead").isEmpty()});
    }
    return found;
}

std::optional<int> monthInText(std::string_view text)
{
    static const auto months = clockPattern(R"((?<!\p{L})(\p{L}{3,}) (\d{4})(?!\d))");
    for (auto matches = months.globalMatch(titleWords(text)); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        if (const auto day = civilDay(match.captured(2).toInt(), monthNamed(match.captured(1)), 1))
            return day;
    }
    return {};
}

std::optional<int> civilDay(int year, int month, int day)
{
    if (year < 1900 || year > 2199 || !QDate::isValid(year, month, day))
        return {};
    return static_cast<int>(QDate(1970, 1, 1).daysTo(QDate(year, month, day)));
}

int yearOfClock(std::int64_t clockS)
{
    return QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC).date().year();
}

std::int64_t clockSeconds(const ClockReading& reading)
{
    return std::int64_t{reading.day.value_or(0)} * kSecondsPerDay + reading.second.value_or(0);
}

std::string isoClock(std::int64_t clockS)
{
    return QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC).toString(Qt::ISODate).remove(u'Z').toStdString();
}

} // namespace hirka
