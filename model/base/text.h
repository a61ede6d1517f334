#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace hirka {

/// Words for a person, made where Qt is not available and translated where they are shown.
/// Write `Text::tr("Track %1 is full").arg(track)`; show it with `toQString`.
class Text {
public:
    using Translate = std::function<std::string(const char* source, const char* disambiguation, int count)>;
    using FormatNumber = std::function<std::string(double value, int decimals)>;

    Text() = default;
    /// Both strings must be literals. `disambiguation` parts two senses of one English phrase. With `count`
    /// the phrase may hold %n and has plural forms.
    static Text tr(const char* source, const char* disambiguation = nullptr, int count = -1);
    /// Words that are never translated: a user's own, or already translated.
    static Text raw(std::string words);

    [[nodiscard]] Text arg(Text value) const;
    [[nodiscard]] Text arg(std::string value) const;
    /// With `decimals` below zero, as few digits as the value needs.
    [[nodiscard]] Text arg(double value, int decimals = -1) const;
    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    [[nodiscard]] Text arg(Integer value) const
    {
        return arg(std::to_string(value));
    }

    [[nodiscard]] bool empty() const;
    [[nodiscard]] std::string english() const;
    /// Arguments go in at once, so a "%1" inside a user's words stays as it is.
    [[nodiscard]] std::string render(const Translate& translate, const FormatNumber& formatNumber) const;

    /// The phrase and its arguments, untranslated, for a file. Later releases must read this form.
    [[nodiscard]] std::string stored() const;
    /// Nothing unless `form` came from stored().
    static std::optional<Text> fromStored(std::string_view form);

    bool operator==(const Text& other) const { return english() == other.english(); }

private:
    class Reader;

    [[nodiscard]] const char* source() const;
    [[nodiscard]] const char* disambiguation() const;

    enum class Kind : std::uint8_t { Raw, Phrase, Number };
    Kind m_kind = Kind::Raw;
    int m_count = -1; ///< the plural count of a phrase, or the decimals of a number
    /// Null for a phrase that was stored: m_words then holds it, a zero, and its disambiguation.
    const char* m_source = "";
    const char* m_disambiguation = nullptr;
    double m_number = 0;
    std::string m_words;
    std::vector<Text> m_arguments;
};

/// English plurals are written "%n wagon(s)": this gives "%n wagon" or "%n wagons". A `count` below zero
/// leaves the phrase as it is.
std::string englishPlural(std::string phrase, int count);

} // namespace hirka
