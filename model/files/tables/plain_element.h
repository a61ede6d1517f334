#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace hirka {

/// Splits one XML element of the plainest kind into its tags, several times quicker than Expat: names in
/// ASCII, text in UTF-8, and no entity, comment or line break. Nearly every row of a sheet is such. It gives
/// up on all else, damage included, and so leaves to Expat both the rest of XML and every refusal.
class PlainElement {
public:
    enum class Verdict : std::uint8_t { Plain, Other, CutShort };

    struct Tag {
        bool opens = true;
        const char* name = nullptr;
        std::string_view textBefore{};
        std::size_t firstAttribute = 0;
    };

    /// Reads from `at`, and ends names and values in place with a null. `*end` must be a null.
    Verdict read(char* at, const char* end);

    /// These three hold after a plain element.
    [[nodiscard]] const std::vector<Tag>& tags() const { return m_tags; }
    /// Name, value, name, value, and a null.
    [[nodiscard]] const char** attributes(const Tag& tag) { return &m_attributes[tag.firstAttribute]; }
    [[nodiscard]] char* end() const { return m_at; }

private:
    bool readTags();
    bool readStartTag(std::string_view textBefore);
    bool readAttribute(std::size_t first);
    bool readEndTag(std::string_view textBefore);
    bool passName();
    void passWords(char quote);
    bool pass(char letter);

    char* m_at = nullptr;
    std::vector<Tag> m_tags;
    std::vector<const char*> m_attributes;
    std::vector<std::string_view> m_open;
};

} // namespace hirka
