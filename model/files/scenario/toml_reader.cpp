#include "model/files/clock_reading.h"
#include "model/files/decoding.h"
#include "model/files/fields.h"
#include "model/files/toml_text.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <charconv>
#include <cmath>
#include <toml++/toml.h>

namespace hirka {
namespace {

constexpr std::size_t kMostTomlFaults = 200;

int lineOf(const toml::node& node)
{
    return static_cast<int>(node.source().begin.line);
}

std::optional<double> asNumber(const toml::node& node)
{
    if (const auto* const text = node.as_string())
        return parseNumber(text->get());
    if (const auto* const integer = node.as_integer())
        return static_cast<double>(integer->get());
    const auto* const real = node.as_floating_point();
    return real != nullptr && std::isfinite(real->get()) ? std::optional(real->get()) : std::nullopt;
}

std::optional<int> asWhole(const toml::node& node)
{
    const auto value = asNumber(node);
    return value ? parseInteger(exactNumber(*value)) : std::nullopt;
}

std::optional<std::uint64_t> asSeed(const toml::node& node)
{
    const std::string digits =
        node.is_integer() ? std::to_string(node.as_integer()->get()) : node.value_or("");
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return error == std::errc() && *end == '\0' ? std::optional(value) : std::nullopt;
}

std::optional<bool> asFlag(const toml::node& node)
{
    if (const auto* const text = node.as_string(); text != nullptr && !text->get().empty())
        return parseYesNo(text->get());
    return node.value_exact<bool>();
}

std::optional<std::int64_t> asClock(const toml::node& node)
{
    if (const auto* const text = node.as_string()) {
        const auto reading = parseClockReading(text->get());
        return reading && reading->day && !reading->otherDay ? std::optional(clockSeconds(*reading))
                                                             : std::nullopt;
    }
    const auto moment = node.value_exact<toml::date_time>();
    const auto day =
        moment ? civilDay(moment->date.year, moment->date.month, moment->date.day) : std::nullopt;
    if (!moment || !day)
        return {};
    return clockSeconds(
        {.day = day, .second = (moment->time.hour * 60 + moment->time.minute) * 60 + moment->time.second});
}

std::optional<std::string> asWords(const toml::node& node)
{
    if (const auto* const integer = node.as_integer())
        return std::to_string(integer->get());
    return node.value_exact<std::string>();
}

template <typename Item, typename Convert>
std::optional<std::vector<Item>> asList(const toml::node& node, std::size_t count, const Convert& convert)
{
    const auto* const array = node.as_array();
    if (array == nullptr || (count != 0 && array->size() != count))
        return {};
    std::vector<Item> items;
    for (const toml::node& element : *array) {
        auto item = convert(element);
        if (!item)
            return {};
        items.push_back(std::move(*item));
    }
    return items;
}

/// What all the tables of one file share.
struct TomlFindings {
    std::vector<Fault> faults{};
    std::map<std::string, int> lines{}; ///< by key, such as "disturbances[0].at_min"
};

class TomlReader final : public Fields {
public:
    TomlReader(const toml::table& table, std::string path, TomlFindings& findings)
        : m_table(table), m_path(std::move(path)), m_findings(findings)
    {
    }

    void read(const Describe& describe)
    {
        describe(*this);
        for (const auto& entry : m_table) {
            const std::string key(entry.first.str());
            if (std::find(m_asked.begin(), m_asked.end(), key) == m_asked.end())
                refuse(key, {.cause = Text::tr("There is no setting “%1”.").arg(excerpt(m_path + key)),
                             .remedy = suggestion(key, m_asked)});
        }
    }

    bool number(Key key, double& value) override
    {
        return take(key, value, asNumber, Text::tr("Write a number, such as 12.5."));
    }

    bool whole(Key key, int& value) override { return take(key, value, asWhole, wholeRemedy()); }
    bool seed(Key key, std::uint64_t& value) override { return take(key, value, asSeed, wholeRemedy()); }
    bool flag(Key key, bool& value) override
    {
        return take(key, value, asFlag, Text::tr("Write true or false."));
    }

    bool clock(Key key, std::int64_t& value) override
    {
        return take(key, value, asClock, Text::tr("Write a date and time, such as 2026-03-14T08:35:00."));
    }

    bool words(Key key, std::string& value) override
    {
        return take(key, value, asWords, Text::tr("Write text in double quotes."));
    }

    bool paragraphs(Key key, std::vector<std::string>& values) override
    {
        const auto convert = [](const toml::node& node) { return asList<std::string>(node, 0, asWords); };
        return take(key, values, convert, Text::tr("Write a list of texts in square brackets."));
    }

    bool numbers(Key key, std::vector<double>& values, std::size_t count) override
    {
        const auto convert = [&](const toml::node& node) { return asList<double>(node, count, asNumber); };
        return take(key, values, convert,
                    count == 0
                        ? Text::tr("Write a list of numbers, such as [1.2, 1.4].")
                        : Text::tr("Write a list of exactly %1 numbers in square brackets.").arg(count));
    }

    bool wholes(Key key, std::vector<int>& values) override
    {
        const auto convert = [](const toml::node& node) { return asList<int>(node, 0, asWhole); };
        return take(key, values, convert, Text::tr("Write a list of whole numbers, such as [1, 3]."));
    }

    bool rows(Key key, Rows& values, std::size_t rowCount, std::size_t columnCount) override
    {
        const auto row = [&](const toml::node& node) { return asList<double>(node, columnCount, asNumber); };
        const auto convert = [&](const toml::node& node) {
            return asList<std::vector<double>>(node, rowCount, row);
        };
        return take(key, values, convert,
                    Text::tr("Write a list of %1 lists, each of %2 numbers.").arg(rowCount).arg(columnCount));
    }

    bool table(Key key, const Describe& describe) override
    {
        const toml::node* const node = find(key);
        if (node != nullptr && node->is_table())
            TomlReader(*node->as_table(), m_path + key + '.', m_findings).read(describe);
        else if (node != nullptr)
            refuseForm(key,
                       Text::tr("Write its settings under the heading %1.").arg('[' + m_path + key + ']'));
        return holdsTable(key);
    }

    bool tables(Key key, std::size_t /*count*/,
                const std::function<void(Fields&, std::size_t)>& describe) override
    {
        const toml::node* const node = find(key);
        const toml::array* const array = node != nullptr ? node->as_array() : nullptr;
        if (array == nullptr || !(array->empty() || array->is_array_of_tables())) {
            if (node != nullptr)
                refuseForm(
                    key,
                    Text::tr("Write its settings under the heading %1.").arg("[[" + m_path + key + "]]"));
            return false;
        }
        for (std::size_t index = 0; index < array->size(); ++index) {
            const std::string path = m_path + key + '[' + std::to_string(index) + ']';
            m_findings.lines[path] = lineOf((*array)[index]);
            TomlReader(*(*array)[index].as_table(), path + '.', m_findings).read([&](Fields& fields) {
                describe(fields, index);
            });
        }
        return true;
    }

    [[nodiscard]] bool reading() const override { return true; }
    [[nodiscard]] bool has(Key key) const override { return m_table.contains(key); }
    [[nodiscard]] bool holdsTable(Key key) const override { return m_table[key].is_table(); }

    [[nodiscard]] std::vector<std::string> keys() const override
    {
        std::vector<std::string> all;
        for (const auto& entry : m_table)
            all.emplace_back(entry.first.str());
        return all;
    }

    void refuse(Key key, const Fault& fault) override
    {
        checkFaultLimit();
        Fault& placed = m_findings.faults.emplace_back(fault);
        const toml::node* const node = m_table.get(key);
        placed.key = m_path + key;
        if (placed.file.empty())
            placed.line += node != nullptr ? lineOf(*node) : (m_path.empty() ? 0 : lineOf(m_table));
    }

    void require(Key key) override
    {
        for (const std::string& wanted : key.empty() ? m_asked : std::vector{key}) {
            if (!has(wanted))
                refuse(wanted, {.cause = Text::tr("%1: the value is missing.").arg(m_path + wanted),
                                .remedy = Text::tr("Add a line that begins “%1 =”.").arg(wanted)});
        }
    }

private:
    static Text wholeRemedy() { return Text::tr("Write a whole number, such as 12."); }

    void checkFaultLimit() const
    {
        if (m_findings.faults.size() >= kMostTomlFaults)
            throw InputError(m_findings.faults);
    }

    const toml::node* find(Key key)
    {
        m_asked.push_back(key);
        const toml::node* const node = m_table.get(key);
        if (node != nullptr)
            m_findings.lines[m_path + key] = lineOf(*node);
        return node;
    }

    void refuseForm(Key key, Text remedy)
    {
        refuse(key, {.cause = Text::tr("%1 has the wrong kind of value.").arg(m_path + key),
                     .remedy = std::move(remedy)});
    }

    template <typename Value, typename Convert>
    bool take(Key key, Value& value, const Convert& convert, const Text& remedy)
    {
        const toml::node* const node = find(key);
        if (node == nullptr)
            return false;
        auto read = convert(*node);
        if (!read) {
            refuseForm(key, remedy);
            return false;
        }
        value = std::move(*read);
        return true;
    }

    const toml::table& m_table;
    std::string m_path;
    TomlFindings& m_findings;
    std::vector<std::string> m_asked;
};

toml::table parseTomlText(const std::string& text)
{
    checkTomlDepth(text);
    try {
        return toml::parse(text);
    } catch (const toml::parse_error&) {
        try {
            const std::string mended = mendToml(text);
            checkTomlDepth(mended);
            return toml::parse(mended);
        } catch (const toml::parse_error& error) {
            throw InputError(
                {{.cause = Text::tr("This is not valid TOML (%1).").arg(std::string(error.description())),
                  .remedy = Text::tr("Write each setting once, as key = value, with text in double quotes."),
                  .line = static_cast<int>(error.source().begin.line)}});
        }
    }
}

/// The line of the key; else of the only key with the same last part, since the model does not know
/// every table's name; else of the nearest table above it.
int nearestLine(const TomlFindings& findings, std::string key)
{
    const std::string last = '.' + key.substr(key.rfind('.') + 1);
    const auto endsAlike = [&](const auto& entry) { return ('.' + entry.first).ends_with(last); };
    if (!findings.lines.contains(key) &&
        std::count_if(findings.lines.begin(), findings.lines.end(), endsAlike) == 1)
        return std::find_if(findings.lines.begin(), findings.lines.end(), endsAlike)->second;
    while (!key.empty() && !findings.lines.contains(key))
        key.resize(key.find_first_of(".[") == std::string::npos ? 0 : key.find_last_of(".["));
    return key.empty() ? 0 : findings.lines.at(key);
}

} // namespace

void readToml(const InputFile& file, const Fields::Describe& describe,
              const std::function<std::vector<Fault>()>& check)
{
    namingFile(file.name, [&] {
        const toml::table table = parseTomlText(decode(file.bytes).text);
        if (table.empty())
            throw emptyFile();
        TomlFindings findings;
        TomlReader(table, "", findings).read(describe);

        std::vector<Fault> faults = findings.faults;
        for (Fault fault : check ? check() : std::vector<Fault>()) {
            if (faults.size() >= kMostTomlFaults)
                break;
            const auto sameKey = [&](const Fault& other) { return other.key == fault.key; };
            fault.line = nearestLine(findings, fault.key);
            if (std::none_of(findings.faults.begin(), findings.faults.end(), sameKey))
                faults.push_back(std::move(fault));
        }
        std::stable_sort(faults.begin(), faults.end(), [](const Fault& left, const Fault& right) {
            return std::tie(left.file, left.line) < std::tie(right.file, right.line);
        });
        if (!faults.empty())
            throw InputError(faults);
    });
}

} // namespace hirka
