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

std::vector<std::string> headerWords(std::string_view header)
{
    static const QRegularExpression breaks(
        QStringLiteral(R"([\s_.,;:()\[\]\-]+|(?<=\p{Ll}\p{Ll})(?=\p{Lu})|(?<=№))"));
    header = header.substr(0, kLongestHeaderBytes);
    std::vector<std::string> words;
    for (const QString& word :
         QString::fromUtf8(header.data(), std::ssize(header)).split(breaks, Qt::SkipEmptyParts))
        words.push_back(folded(word.toStdString()));
    return words;
}

} // namespace

std::string headerKey(std::string_view header)
{
    std::vector<std::string> words = headerWords(header);
    std::erase_if(words, [](const std::string& word) {
        return isOneOf(word,
                       "of|the|in|at|і|и|та|and|у|в|t|tonnes|tons|тонн|тн|kg|кг|m/s|mps|м/с|km/h|kmh|км/ч|"
                       "км/год|n/kn|н/кн|шт|hh|mm|ss|dd|yyyy|чч|гг|хх|дд|гггг|рррр|хв|мин|");
    });
    std::sort(words.begin(), words.end());
    std::string key;
    for (const std::string& word : words)
        key += word;
    return key;
}

bool headerIsOneOf(const std::string& key, std::string_view names)
{
    thread_local std::map<std::string, std::set<std::string>, std::less<>> known;
    auto list = known.find(names);
    if (list == known.end()) {
        list = known.emplace(names, std::set<std::string>()).first;
        for (const QByteArray& name : QByteArray(names.data(), std::ssize(names)).split('|'))
            list->second.insert({headerKey(name.toStdString()), folded(name.toStdString())});
    }
    return !key.empty() && list->second.contains(key);
}

bool headerMentions(std::string_view header, std::string_view words)
{
    const std::vector<std::string> own = headerWords(header);
    return std::any_of(own.begin(), own.end(), [&](const std::string& word) { return isOneOf(word, words); });
}

bool isInKmh(std::string_view header)
{
    return headerMentions(header, "km/h|km|kph|км|км/ч|км/год");
}

} // namespace hirka
