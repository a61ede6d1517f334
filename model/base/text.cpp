#include "model/base/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace hirka {
namespace {

std::string plainNumber(double value, int decimals)
{
    std::array<char, 400> buffer{};
    char* const last = buffer.data() + buffer.size();
    const auto written = decimals < 0
                             ? std::to_chars(buffer.data(), last, value, std::chars_format::general, 10)
                             : std::to_chars(buffer.data(), last, value, std::chars_format::fixed, decimals);
    return {buffer.data(), written.ptr};
}

/// So that no one reads "-0.0".
double withoutNegativeZero(double value, int decimals)
{
    const bool roundsToZero = decimals < 0 ? value == 0 : std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return roundsToZero ? 0 : value;
}

} // namespace

std::string englishPlural(std::string phrase, int count)
{
    for (auto at = phrase.find("(s)"); count >= 0 && at != std::string::npos; at = phrase.find("(s)", at))
        phrase.replace(at, 3, count == 1 ? "" : "s");
    return phrase;
}

Text Text::tr(const char* source, const char* disambiguation, int count)
{
    Text text;
    text.m_kind = Kind::Phrase;
    text.m_source = source;
    text.m_disambiguation = disambiguation;
    text.m_count = count;
    return text;
}

Text Text::raw(std::string words)
{
    Text text;
    text.m_words = std::move(words);
    return text;
}

Text Text::arg(Text value) const
{
    Text text = *this;
    text.m_arguments.push_back(std::move(value));
    return text;
}

Text Text::arg(std::string value) const
{
    return arg(raw(std::move(value)));
}

Text Text::arg(double value, int decimals) const
{
    Text number;
    number.m_kind = Kind::Number;
    number.m_number = withoutNegativeZero(value, decimals);
    number.m_count = decimals;
    return arg(std::move(number));
}

const char* Text::source() const
{
    return m_source ? m_source : m_words.c_str();
}

const char* Text::disambiguation() const
{
    if (m_source)
        return m_disambiguation;
    const std::size_t start = m_words.find('\0') + 1;
    return start < m_words.size() ? m_words.c_str() + start : nullptr;
}

bool Text::empty() const
{
    return m_kind == Kind::Raw && m_words.empty();
}

std::string Text::english() const
{
    return render([](const char* source, const char*, int) { return std::string(source); }, plainNumber);
}

std::string Text::render(const Translate& translate, const FormatNumber& formatNumber) const
{
    if (m_kind == Kind::Raw)
        return m_words;
    if (m_kind == Kind::Number)
        return formatNumber(m_number, m_count);

    // A phrase that has no translation comes back in English.
    const std::string phrase = englishPlural(translate(source(), disambiguation(), m_count), m_count);
    std::string words;
    for (std::size_t at = 0; at < phrase.size(); ++at) {
        const char next = phrase[at] == '%' ? phrase[at + 1] : '\0';
        const int argument = next - '1';
        if (next == 'n' && m_count >= 0) {
            words += std::to_string(m_count);
            ++at;
        } else if (argument >= 0 && argument < 9 && argument < static_cast<int>(m_arguments.size())) {
            words += m_arguments[argument].render(translate, formatNumber);
            ++at;
        } else {
            words += phrase[at];
        }
    }
    return words;
}

} // namespace hirka
