#include "model/files/tables/column_headers.h"

#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <set>

namespace hirka {
namespace {

constexpr std::size_t kLongestHeaderBytes = 160;
constexpr std::string_view kHeaderFillers = "of|the|in|at|і|и|та|and|у|в|t|tonnes|tons|тонн|тн|kg|кг|m/"
                                            "s|mps|м/с|km/h|kmh|км/ч|км/год|n/kn|н/кн|шт|hh|"
                                            "mm|ss|dd|yyyy|чч|гг|хх|дд|гггг|рррр|хв|мин|";

/// Parted at `breaks`, at a slash that is not in a unit, and in camelCase.
QStringList splitHeader(std::string_view header, const QRegularExpression& breaks)
{
    header = header.substr(0, kLongestHeaderBytes);
    // A word that was broken to fit a narrow column is joined again.
    const QString text =
        QString::fromUtf8(header.data(), std::ssize(header)).remove(u'\r').remove(QStringLiteral("-\n"));
    QStringList words;
    for (const QString& word : text.split(breaks, Qt::SkipEmptyParts)) {
        const bool unit = word.contains(u'/') && isOneOf(folded(word.toStdString()), kHeaderFillers);
        words += unit ? QStringList{word} : word.split(u'/', Qt::SkipEmptyParts);
    }
    return words;
}

/// "№", "No." and "номер" are one word.
std::string headerWord(const QString& written)
{
    std::string word = folded(written.toStdString());
    return written == u"#" || isOneOf(word, "№|n|nr|num|номер|ном") ? folded("№") : word;
}

/// Lasts until the next call. One header is asked about many times in a row.
const std::vector<std::string>& headerWords(std::string_view header)
{
    static const QRegularExpression breaks(
        QStringLiteral(R"([\s\x{A0}_.,;:()\[\]\-]+|(?<=\p{Ll}\p{Ll})(?=\p{Lu})|(?<=№))"));
    thread_local std::pair<std::string, std::vector<std::string>> last;
    if (header != last.first) {
        last = {std::string(header), {}};
        for (const QString& word : splitHeader(header, breaks))
            last.second.push_back(headerWord(word));
    }
    return last.second;
}

std::ptrdiff_t countLetters(std::string_view utf8)
{
    return std::count_if(utf8.begin(), utf8.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

/// The start of a word, and its end too if the middle is left out, as in "к-во".
struct ShortWord {
    std::string start{};
    std::string end{};

    [[nodiscard]] bool standsFor(const ShortWord& whole) const
    {
        if (start == whole.start && end == whole.end)
            return true;
        return whole.end.empty() && whole.start.size() > start.size() + end.size() &&
               whole.start.starts_with(start) && whole.start.ends_with(end) &&
               (!end.empty() || countLetters(start) > 1);
    }
};
using ShortWords = std::vector<ShortWord>;

ShortWords shortWords(std::string_view header)
{
    static const QRegularExpression breaks(QStringLiteral(R"([\s\x{A0}_.,;:()\[\]]+|(?<=№))"));
    ShortWords words;
    for (const QString& word : splitHeader(header, breaks)) {
        ShortWord parts{headerWord(word.section(u'-', 0, 0)), folded(word.section(u'-', 1).toStdString())};
        if (!parts.end.empty() || !isOneOf(parts.start, kHeaderFillers))
            words.push_back(std::move(parts));
    }
    return words;
}

/// In any order.
bool allStandFor(const ShortWords& words, const ShortWords& wholes, std::size_t at = 0, unsigned taken = 0)
{
    for (std::size_t whole = 0; at < words.size() && whole < wholes.size(); ++whole) {
        if ((taken >> whole & 1U) == 0 && words[at].standsFor(wholes[whole]) &&
            allStandFor(words, wholes, at + 1, taken | 1U << whole))
            return true;
    }
    return at == words.size();
}

struct NameList {
    std::set<std::string> keys{};
    std::vector<ShortWords> words{};
};

const NameList& nameList(std::string_view names)
{
    thread_local std::map<std::string, NameList, std::less<>> known;
    auto list = known.find(names);
    if (list == known.end()) {
        list = known.emplace(names, NameList()).first;
        for (const QByteArray& name : QByteArray(names.data(), std::ssize(names)).split('|')) {
            list->second.keys.insert({headerKey(name.toStdString()), folded(name.toStdString())});
            list->second.words.push_back(shortWords(name.toStdString()));
        }
    }
    return list->second;
}

} // namespace

std::string headerKey(std::string_view header, std::string_view without)
{
    std::vector<std::string> words = headerWords(header);
    std::erase_if(words, [&](const std::string& word) {
        return isOneOf(word, kHeaderFillers) || isOneOf(word, without);
    });
    std::sort(words.begin(), words.end());
    std::string key;
    for (const std::string& word : words)
        key += word;
    return key;
}

bool headerIsOneOf(const std::string& key, std::string_view names)
{
    return !key.empty() && nameList(names).keys.contains(key);
}

bool headerShortens(std::string_view header, std::string_view names)
{
    // One header is tried against many lists in a row.
    thread_local std::pair<std::string, ShortWords> last;
    if (header != last.first)
        last = {std::string(header), shortWords(header)};
    const ShortWords& words = last.second;
    // Alone, "Кол." or "Ваг." could be too many things.
    constexpr qsizetype kLeastLoneLetters = 4;
    if (words.empty() ||
        (words.size() == 1 && countLetters(words[0].start + words[0].end) < kLeastLoneLetters))
        return false;
    const std::vector<ShortWords>& wholes = nameList(names).words;
    return std::any_of(wholes.begin(), wholes.end(), [&](const ShortWords& whole) {
        return whole.size() == words.size() && allStandFor(words, whole);
    });
}

bool headerMentions(std::string_view header, std::string_view words)
{
    const std::vector<std::string>& own = headerWords(header);
    return std::any_of(own.begin(), own.end(), [&](const std::string& word) { return isOneOf(word, words); });
}

bool isInKg(std::string_view header)
{
    return headerMentions(header, "kg|кг");
}

bool isInKmh(std::string_view header)
{
    return headerMentions(header, "km/h|km|kph|км|км/ч|км/год");
}

bool isSubheading(std::string_view header)
{
    return headerKey(header,
                     "date|time|day|hour|hours|h|min|minute|minutes|№|number|code|name|plan|planned|actual|"
                     "дата|час|время|число|ч|часы|год|година|години|минуты|хвилини|код|назва|"
                     "наименование|план|факт")
        .empty();
}

bool namesDeparture(std::string_view header)
{
    return headerShortens(header, "departure|departed|відправлення|отправление");
}

} // namespace hirka
