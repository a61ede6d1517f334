#include "model/files/values.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace hirka {
namespace {

constexpr std::array<std::string_view, 12> kSpaces{
    " ", "\t", "\r", "\n", "\f", "\u00A0", "\u202F", "\u2009", "\u2007", "\u200B", "\u200E", "\u3000"};

bool isVisibleAscii(char letter)
{
    return letter > ' ' && letter < 127;
}

std::size_t trailingSpace(std::string_view text)
{
    if (text.empty() || isVisibleAscii(text.back()))
        return 0;
    for (const std::string_view space : kSpaces) {
        if (text.ends_with(space))
            return space.size();
    }
    return 0;
}

std::optional<double> plainDecimal(std::string_view text)
{
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return {};
    return value;
}

bool startsWithGroup(std::string_view text)
{
    return std::min(text.find_first_not_of("0123456789"), text.size()) == 3;
}

/// The decimal mark is the last point or comma, unless the same sign occurs twice.
std::size_t decimalMarkAt(std::string_view text)
{
    const std::size_t last = text.find_last_of(".,");
    return last != std::string_view::npos && text.find(text[last]) == last ? last : std::string_view::npos;
}

std::optional<double> typedDecimal(std::string_view text)
{
    std::string plain;
    for (const std::string_view sign : {"+", "-", "\u2212", "\u2013"}) {
        if (text.starts_with(sign)) {
            plain = sign == "+" ? "" : "-";
            text = trimmed(text.substr(sign.size()));
            break;
        }
    }
    if (text.starts_with('-'))
        return {};
    const std::size_t decimalAt = decimalMarkAt(text);
    for (std::size_t at = 0; at < text.size();) {
        const bool punctuation = text[at] == '.' || text[at] == ',' || text[at] == '\'';
        const std::size_t separator = punctuation ? 1 : leadingSpace(text.substr(at));
        if (at == decimalAt)
            plain += '.';
        else if (separator == 0)
            plain += text[at];
        else if (at == 0 || at > decimalAt || !startsWithGroup(text.substr(at + separator)))
            return {};
        at += std::max<std::size_t>(separator, 1);
    }
    return plainDecimal(plain);
}

QChar latinTwin(QChar letter)
{
    constexpr QStringView kCyrillic = u"авеёєкмнорстухіїґ";
    constexpr QStringView kLatin = u"abeeekmhopctyxiiг";
    const qsizetype at = letter.unicode() < 128 ? -1 : kCyrillic.indexOf(letter);
    return at < 0 ? letter : kLatin[at];
}

} // namespace

std::size_t leadingSpace(std::string_view text)
{
    if (text.empty() || isVisibleAscii(text.front()))
        return 0;
    for (const std::string_view space : kSpaces) {
        if (text.starts_with(space))
            return space.size();
    }
    return 0;
}

bool hasDigit(std::string_view text)
{
    return std::any_of(text.begin(), text.end(), [](char letter) { return letter >= '0' && letter <= '9'; });
}

std::string_view trimmed(std::string_view text)
{
    while (const std::size_t space = leadingSpace(text))
        text.remove_prefix(space);
    while (const std::size_t space = trailingSpace(text))
        text.remove_suffix(space);
    return text;
}

std::optional<double> parseNumber(std::string_view text)
{
    text = trimmed(text);
    const auto plain = plainDecimal(text);
    return plain ? plain : typedDecimal(text);
}

std::optional<double> parseNumber(std::string_view text, double least)
{
    text = trimmed(text);
    const auto value = parseNumber(text);
    const std::size_t mark = text.find_first_of(".,");
    if (value && *value >= 1 && *value < least && mark <= 3 && text.size() == mark + 4)
        return std::round(*value * 1000);
    return value;
}

std::optional<int> parseInteger(std::string_view text)
{
    const auto value = parseNumber(text);
    if (!value || *value != std::trunc(*value) || std::abs(*value) > 1e9)
        return {};
    return static_cast<int>(*value);
}

std::string plainCode(std::string_view text)
{
    const auto value = parseNumber(text, 1000);
    // "2.104E+03" is a spreadsheet's doing, but "21E3" may be a code.
    const bool lettered =
        text.find_first_of("eE") != std::string_view::npos && text.find('+') == std::string_view::npos;
    const bool whole = value && *value == std::trunc(*value) && *value < 1e9 && !lettered;
    return whole && !text.starts_with('0') ? exactNumber(*value) : std::string(text);
}

std::string exactNumber(double value, int leastDecimals)
{
    std::array<char, 400> buffer{};
    char* const end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed).ptr;
    std::string digits(buffer.data(), end);
    if (leastDecimals == 0 || !std::isfinite(value))
        return digits;
    if (digits.find('.') == std::string::npos)
        digits += '.';
    digits.resize(std::max(digits.size(), digits.find('.') + 1 + leastDecimals), '0');
    return digits;
}

std::string folded(std::string_view text)
{
    QString word;
    const QString whole = QString::fromUtf8(text.data(), std::ssize(text));
    // The compatibility form turns "№" into "No" and joins accents that macOS keeps apart.
    for (const QChar letter : whole.normalized(QString::NormalizationForm_KC).toLower()) {
        if (letter.isLetterOrNumber() && letter.category() != QChar::Letter_Modifier)
            word += latinTwin(letter);
    }
    return word.toStdString();
}

QString withoutControls(QString words)
{
    std::replace_if(
        words.begin(), words.end(), [](QChar letter) { return letter.category() == QChar::Other_Control; },
        QChar(u' '));
    return words;
}

std::string excerpt(std::string_view text)
{
    constexpr qsizetype kLetters = 40;
    if (std::ssize(text) <= kLetters && std::all_of(text.begin(), text.end(), isVisibleAscii))
        return std::string(text);
    text = text.substr(0, 8 * kLetters);
    const QString words = withoutControls(QString::fromUtf8(text.data(), std::ssize(text))).simplified();
    return (words.size() > kLetters ? words.left(kLetters) + u'…' : words).toStdString();
}

std::optional<Fault> rangeFault(const Text& what, double value, double low, double high, int line)
{
    if (value >= low && value <= high)
        return {};
    return Fault{.cause = Text::tr("%1 is %2, which is out of range.").arg(what).arg(value),
                 .remedy = Text::tr("Give a value from %1 to %2.").arg(low).arg(high),
                 .line = line};
}

Fault notANumber(Text what, std::string_view text, int line)
{
    Text cause = text.empty() ? Text::tr("%1: the value is missing.") : Text::tr("%1: “%2” is not a number.");
    return {.cause = cause.arg(std::move(what)).arg(excerpt(text)),
            .remedy = Text::tr("Write a number, such as 12.5."),
            .line = line};
}

Fault notAWholeNumber(Text what, std::string_view text, int line)
{
    Text cause =
        text.empty() ? Text::tr("%1: the value is missing.") : Text::tr("%1: “%2” is not a whole number.");
    return {.cause = cause.arg(std::move(what)).arg(excerpt(text)),
            .remedy = Text::tr("Write a whole number, such as 12."),
            .line = line};
}

} // namespace hirka
