#include "model/files/clock_reading.h"
#include "model/files/fields.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <utility>

namespace hirka {
namespace {

std::string tomlNumber(double value)
{
    std::array<char, 40> buffer{};
    const std::string digits(buffer.data(),
                             std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr);
    return digits.find_first_of(".en") == std::string::npos ? digits + ".0" : digits;
}

/// Control characters, and the byte-order mark that decoding would drop.
bool needsEscape(QChar letter)
{
    return letter.category() == QChar::Other_Control || letter == QChar::ByteOrderMark;
}

std::string tomlString(const std::string& words)
{
    QString text;
    // fromUtf8 would drop a byte-order mark at the very start.
    for (const QChar letter : QString::fromStdString('"' + words).sliced(1)) {
        if (letter == u'"' || letter == u'\\')
            text += u'\\';
        text += needsEscape(letter) ? QString::asprintf("\\u%04X", letter.unicode()) : QString(letter);
    }
    return (u'"' + text + u'"').toStdString();
}

/// An embedded route or train keeps its lines.
std::string tomlText(const std::string& words)
{
    const QString text = QString::fromStdString('"' + words);
    const bool block = words.ends_with('\n') && std::none_of(text.begin(), text.end(), [](QChar letter) {
                           return letter == u'\'' || (letter != u'\n' && needsEscape(letter));
                       });
    const std::string quotes(3, '\'');
    return block ? quotes + '\n' + words + quotes : tomlString(words);
}

std::string tomlKey(const std::string& key)
{
    const bool bare =
        !key.empty() && key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
    return bare ? key : tomlString(key);
}

template <typename Item, typename Format>
std::string tomlArray(const std::vector<Item>& items, const Format& format, bool linePerItem = false)
{
    std::string text;
    for (const Item& item : items)
        text += linePerItem ? "\n    " + format(item) + ',' : (text.empty() ? "" : ", ") + format(item);
    return '[' + text + (linePerItem && !items.empty() ? "\n]" : "]");
}

class TomlWriter final : public Fields {
public:
    /// The text of each value and each list of tables, by its dotted key.
    using Written = std::map<std::string, std::string>;

    /// It notes what it writes in `written`, and leaves out what stands alike in `known`.
    explicit TomlWriter(std::string path, Written* written = nullptr, const Written* known = nullptr)
        : m_path(std::move(path)), m_written(written), m_known(known)
    {
    }

    /// TOML wants a table's own values before the tables inside it.
    [[nodiscard]] std::string text() const { return m_values + m_tables; }

    bool number(Key key, double& value) override { return put(key, tomlNumber(value)); }
    bool whole(Key key, int& value) override { return put(key, std::to_string(value)); }
    bool flag(Key key, bool& value) override { return put(key, value ? "true" : "false"); }
    bool words(Key key, std::string& value) override { return put(key, tomlText(value)); }

    bool seed(Key key, std::uint64_t& value) override
    {
        // TOML's integers are signed.
        return put(key, value > INT64_MAX ? tomlString(std::to_string(value)) : std::to_string(value));
    }

    bool clock(Key key, std::int64_t& value) override { return put(key, isoClock(value)); }

    bool paragraphs(Key key, std::vector<std::string>& values) override
    {
        return put(key, tomlArray(values, tomlString, true));
    }

    bool numbers(Key key, std::vector<double>& values, std::size_t /*count*/) override
    {
        return put(key, tomlArray(values, tomlNumber));
    }

    bool wholes(Key key, std::vector<int>& values) override
    {
        return put(key, tomlArray(values, [](int value) { return std::to_string(value); }));
    }

    bool rows(Key key, Rows& values, std::size_t /*rowCount*/, std::size_t /*columnCount*/) override
    {
        const auto format = [](const std::vector<double>& row) { return tomlArray(row, tomlNumber); };
        return put(key, tomlArray(values, format, true));
    }

    bool table(Key key, const Describe& describe) override
    {
        const std::string note = std::exchange(m_note, {});
        TomlWriter inner(m_path + tomlKey(key) + '.', m_written, m_known);
        describe(inner);
        if (!m_known || !inner.m_values.empty())
            m_tables += '\n' + note + '[' + m_path + tomlKey(key) + "]\n";
        m_tables += inner.text();
        return true;
    }

    bool tables(Key key, std::size_t count,
                const std::function<void(Fields&, std::size_t)>& describe) override
    {
        if (count == 0)
            return put(key, "[]");
        std::string text;
        for (std::size_t index = 0; index < count; ++index) {
            TomlWriter inner(m_path + tomlKey(key) + '.');
            describe(inner, index);
            text += '\n' + std::exchange(m_note, {}) + "[[" + m_path + tomlKey(key) + "]]\n" + inner.text();
        }
        if (differs(key, text))
            m_tables += text;
        return true;
    }

    [[nodiscard]] bool reading() const override { return false; }
    void note(const std::string& comment) override { m_note += "# " + comment + '\n'; }

private:
    bool put(Key key, const std::string& value)
    {
        const std::string note = std::exchange(m_note, {});
        if (differs(key, value))
            m_values += note + tomlKey(key) + " = " + value + '\n';
        return true;
    }

    bool differs(Key key, const std::string& text)
    {
        if (m_written)
            (*m_written)[m_path + key] = text;
        if (!m_known)
            return true;
        const auto known = m_known->find(m_path + key);
        return known == m_known->end() || known->second != text;
    }

    std::string m_path;
    Written* m_written;
    const Written* m_known;
    std::string m_note;
    std::string m_values;
    std::string m_tables;
};

} // namespace

QByteArray writeToml(const Fields::Describe& describe)
{
    TomlWriter writer("");
    describe(writer);
    return QByteArray::fromStdString(writer.text());
}

QByteArray writeToml(const Fields::Describe& describe, const Fields::Describe& base)
{
    TomlWriter::Written known;
    TomlWriter baseWriter("", &known);
    base(baseWriter);
    TomlWriter writer("", nullptr, &known);
    describe(writer);
    return QByteArray::fromStdString(writer.text());
}

} // namespace hirka
