#include "model/base/text.h"

#include <array>
#include <charconv>

// A number ends in ';', and a string is its length and then its bytes. A Text is one of
//     r string                                  raw words
//     n decimals value                          a number
//     p count source disambiguation arguments   a phrase: how many arguments, and then each
namespace hirka {
namespace {

template <typename Number>
std::string storedNumber(Number value)
{
    std::array<char, 32> digits{};
    return std::string(digits.data(),
                       std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr) +
           ';';
}

std::string storedString(std::string_view words)
{
    return storedNumber(words.size()).append(words);
}

} // namespace

/// The form may come from a damaged file.
class Text::Reader {
public:
    explicit Reader(std::string_view form) : m_rest(form) {}

    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }

    /// Returns about how long the words are; nothing if they cannot be read.
    std::optional<std::size_t> read(Text& text, int depth)
    {
        constexpr int kDeepest = 200;
        constexpr int kMostDecimals = 20;
        if (m_rest.empty() || depth > kDeepest)
            return std::nullopt;
        const char kind = m_rest.front();
        m_rest.remove_prefix(1);
        if (kind == 'r' && string(text.m_words))
            return text.m_words.size() + 1;
        if (kind == 'n' && number(text.m_count) && text.m_count <= kMostDecimals && number(text.m_number)) {
            text.m_kind = Kind::Number;
            return kMostDecimals;
        }
        return kind == 'p' ? phrase(text, depth) : std::nullopt;
    }

private:
    std::optional<std::size_t> phrase(Text& text, int depth)
    {
        // A phrase may use an argument twice, so a short form could stand for gigabytes of words.
        constexpr std::size_t kLongest = 1'000'000;
        std::string source;
        std::string sense;
        std::size_t arguments = 0;
        if (!number(text.m_count) || !string(source) || !string(sense) || !number(arguments))
            return std::nullopt;
        std::size_t length = source.size();
        for (std::size_t index = 0; index < arguments; ++index) {
            const std::optional<std::size_t> own = read(text.m_arguments.emplace_back(), depth + 1);
            if (!own)
                return std::nullopt;
            const std::string mark = '%' + std::to_string(index + 1);
            for (auto at = source.find(mark); at != std::string::npos; at = source.find(mark, at + 1))
                length += *own;
        }
        text.m_kind = Kind::Phrase;
        text.m_source = nullptr;
        text.m_words = source + '\0' + sense;
        return length <= kLongest ? std::optional(length) : std::nullopt;
    }

    template <typename Number>
    bool number(Number& value)
    {
        const std::size_t length = m_rest.find(';');
        if (length == std::string_view::npos)
            return false;
        const char* const last = m_rest.data() + length;
        const auto [stop, error] = std::from_chars(m_rest.data(), last, value);
        m_rest.remove_prefix(length + 1);
        return error == std::errc() && stop == last;
    }

    bool string(std::string& words)
    {
        std::size_t length = 0;
        if (!number(length) || length > m_rest.size())
            return false;
        words = m_rest.substr(0, length);
        m_rest.remove_prefix(length);
        return true;
    }

    std::string_view m_rest;
};

std::string Text::stored() const
{
    if (m_kind == Kind::Raw)
        return 'r' + storedString(m_words);
    if (m_kind == Kind::Number)
        return 'n' + storedNumber(m_count) + storedNumber(m_number);
    const char* const sense = disambiguation();
    std::string form = 'p' + storedNumber(m_count) + storedString(source()) +
                       storedString(sense ? sense : "") + storedNumber(m_arguments.size());
    for (const Text& argument : m_arguments)
        form += argument.stored();
    return form;
}

std::optional<Text> Text::fromStored(std::string_view form)
{
    Reader reader(form);
    Text text;
    if (!reader.read(text, 0) || !reader.atEnd())
        return std::nullopt;
    return text;
}

} // namespace hirka
