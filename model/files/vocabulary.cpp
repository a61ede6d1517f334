#include "model/files/vocabulary.h"

#include "model/files/values.h"

#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace hirka {
namespace {

using WordSet = std::set<std::string, std::less<>>;

WordSet foldedWords(std::string_view words)
{
    WordSet set;
    for (std::size_t start = 0; start <= words.size();) {
        const std::size_t end = std::min(words.find('|', start), words.size());
        set.insert(folded(words.substr(start, end - start)));
        start = end + 1;
    }
    return set;
}

constexpr std::array<std::string_view, kWagonTypeCount> kWagonTypeWords{
    "gondola|gondola car|open|open wagon|пв|nв|нпв|піввагон|напіввагон|полувагон|полувагоны|піввагони",
    "covered|covered wagon|boxcar|box|van|кр|критий|крытый|критий вагон|крытый вагон|крытые|криті",
    "flat|flatcar|flat wagon|platform|пл|nл|платформа|платформы|платформи|фітингова|"
    "фітингові|фітингова платформа|фитинговая|фитинговые|фитинговая платформа|фт|фтг|container flat",
    "tank|tanker|tank car|tank wagon|cistern|цс|цистерна|цистерны|цистерни",
    "hopper|hopper car|other|хп|хn|хопер|хоппер|пр|прочий|прочие|ін|інший|інші|зерновоз|зрв|цементовоз|цмв|"
    "мінераловоз|минераловоз|окатишовоз|окатышевоз|думпкар|рефрижератор|рф|зерновози|зерновозы|цементовози|"
    "цементовозы|мінераловози|минераловозы|хопери|хопперы|рефрижератори|рефрижераторы"};

/// Levenshtein's distance.
std::size_t editDistance(std::string_view from, std::string_view to)
{
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t at = 1; at < row.size(); ++at) {
            const std::size_t replaced = diagonal + (letter == to[at - 1] ? 0 : 1);
            diagonal = std::exchange(row[at], std::min({replaced, row[at] + 1, row[at - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

bool isOneOf(std::string_view word, std::string_view words)
{
    thread_local std::map<std::string, WordSet, std::less<>> known;
    auto list = known.find(words);
    if (list == known.end())
        list = known.emplace(words, foldedWords(words)).first;
    return list->second.contains(word);
}

std::optional<WagonType> wagonTypeNamed(std::string_view word)
{
    const std::string key = folded(word);
    for (int type = 0; type < kWagonTypeCount; ++type) {
        if (isOneOf(key, kWagonTypeWords[type]))
            return static_cast<WagonType>(type);
    }
    return {};
}

std::optional<WagonType> wagonTypeNamedOrCoded(std::string_view text)
{
    static const QRegularExpression digits(QStringLiteral("[0-9]+"));
    const QString whole = QString::fromStdString(excerpt(text));
    const std::string words = QString(whole).remove(digits).toStdString();
    if (const auto named = wagonTypeNamed(words))
        return named;
    const QString code = digits.match(whole).captured();
    // With other words the digits may be anything, unless they stand in brackets.
    if (!folded(words).empty() && !whole.contains(u'(' + code + u')'))
        return {};
    switch (code.toInt()) {
    case 20:
        return WagonType::Covered;
    case 40:
    case 96:
        return WagonType::Flat;
    case 60:
        return WagonType::Gondola;
    case 70:
        return WagonType::Tank;
    case 87:
    case 90:
    case 92:
    case 93:
    case 95:
        return WagonType::Hopper;
    default:
        return {};
    }
}

Fault unknownWagonType(std::string_view word, int line)
{
    return {.cause = word.empty() ? Text::tr("The wagon type is missing.")
                                  : Text::tr("“%1” is not a wagon type.").arg(excerpt(word)),
            .remedy = Text::tr("Write gondola, covered, flat, tank or hopper, or пв, кр, пл, цс or хп."),
            .line = line};
}

std::optional<bool> parseYesNo(std::string_view word)
{
    if (word.empty() || word == "0" || word == "-" || word == "\u2013" || word == "\u2014")
        return false;
    if (word == "1" || word == "+" || word == "*" || word == "\u2713")
        return true;
    if (const auto number = parseInteger(word); number && (*number == 0 || *number == 1))
        return *number == 1;
    const std::string key = folded(word);
    if (isOneOf(key, "yes|y|true|t|x|так|да|д|істина|истина|зсг|нсг|no-hump"))
        return true;
    if (isOneOf(key, "no|n|false|f|ні|нет|н|хибність|хиба|ложь"))
        return false;
    return {};
}

bool isTotalsLabel(std::string_view cell)
{
    if (cell.empty() || (cell.front() >= '0' && cell.front() <= '9'))
        return false;
    if (cell.starts_with("Grand ") || cell.starts_with("GRAND "))
        cell.remove_prefix(6);
    return isOneOf(folded(cell.substr(0, cell.find_first_of(" :"))),
                   "total|totals|subtotal|sum|average|разом|всього|усього|підсумок|сума|середнє|итого|"
                   "итог|всего|сумма|среднее");
}

bool isSignatureLabel(std::string_view cell)
{
    if (cell.empty() || hasDigit(cell.substr(0, 1)))
        return false;
    return isOneOf(
        folded(cell.substr(0, cell.find_first_of(" :_"))),
        "signed|signature|prepared|checked|approved|printed|generated|дс|дсп|дсц|дспг|дспп|підпис|"
        "склав|склала|перевірив|перевірила|виконавець|черговий|чергова|диспетчер|оператор|начальник|"
        "сформовано|надруковано|подпись|составил|составила|проверил|проверила|исполнитель|дежурный|"
        "дежурная|сформировано|отпечатано");
}

bool isErrorValue(std::string_view cell)
{
    if (cell.starts_with("Err:") || cell.starts_with("Ошибка:") || cell.starts_with("Помилка:"))
        return true;
    // A column that is too narrow shows "####".
    return cell.size() > 2 && cell.starts_with('#') &&
           (cell.ends_with('!') || cell.ends_with('?') || cell.ends_with("##") || cell == "#N/A" ||
            cell == "#Н/Д");
}

HumpNote readHumpNote(std::string_view note)
{
    const auto pattern = [](const char* words) {
        return QRegularExpression(QString::fromUtf8(words),
                                  QRegularExpression::CaseInsensitiveOption |
                                      QRegularExpression::UseUnicodePropertiesOption);
    };
    static const auto forbids = pattern(
        R"(\bне ?(с|роз|рас)пуска|\b(зсг|нсг)\b|без г[іiо]рки|(заборон|запре[тщ])\w* (\w+ )?(с|роз|рос)пуск|)"
        R"((с|роз|рос)пуск\w* (\w+ ){0,2}(заборон|запрещ)|\b(no|not|don.t|not to be)[ _-]hump)");
    static const auto cautions = pattern(R"(обережн|осторожн|with care|carefully)");
    static const auto mentions = pattern(R"(\bг[іiо]р(к|ц|оч|ков)|(с|роз|рос|рас)пуск|hump)");
    constexpr std::size_t kLongestNoteBytes = 2000;
    note = note.substr(0, kLongestNoteBytes);
    const QString words = QString::fromUtf8(note.data(), std::ssize(note)).simplified();
    const bool noHump = words.contains(forbids);
    const bool withCare = words.contains(cautions);
    return {noHump, withCare, !noHump && !withCare && words.contains(mentions)};
}

bool isTradeWord(std::string_view word)
{
    return wagonTypeNamed(word) || isTotalsLabel(word) ||
           isOneOf(
               folded(word),
               "поезд|поезда|поїзд|поїзда|потяг|потяга|состав|номер|вагон|вагона|вагонов|вагонів|вагонах|"
               "тип|род|рід|вес|вага|масса|маса|брутто|путь|пути|колія|колії|дата|время|час|прибытие|"
               "прибытия|прибуття|назначение|назначения|призначення|станция|станція|скорость|швидкість|"
               "горка|гірка|горки|гірки|смена|зміна|длина|довжина|уклон|ухил|топливо|паливо|работа|робота");
}

Text suggestion(std::string_view word, const std::vector<std::string>& known, const Text& otherwise)
{
    const std::string typed = folded(excerpt(word));
    std::string nearest;
    std::string all;
    std::size_t least = std::min(std::max<std::size_t>(2, typed.size() / 3) + 1, typed.size());
    for (const std::string& candidate : known) {
        const std::string other = folded(candidate);
        // The commonest slip is a key without its unit, or with another.
        const std::string stem = folded(candidate.substr(0, candidate.rfind('_')));
        const bool sameStem = typed.size() > 2 && (other.starts_with(typed) || typed.starts_with(stem));
        const std::size_t distance = std::min(editDistance(typed, other), sameStem ? 2 : least);
        if (distance < least) {
            nearest = candidate;
            least = distance;
        }
        all += (all.empty() ? "" : ", ") + candidate;
    }
    if (!nearest.empty())
        return Text::tr("Did you mean “%1”?").arg(nearest);
    return otherwise.empty() ? Text::tr("Choose one of: %1.").arg(all) : otherwise;
}

} // namespace hirka
