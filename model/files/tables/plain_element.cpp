#include "model/files/tables/plain_element.h"

#include <array>
#include <cstring>

namespace hirka {
namespace {

/// Each is compared with those before it.
constexpr std::size_t kMostPlainAttributes = 16;

constexpr std::uint8_t kStartsName = 1;
constexpr std::uint8_t kInName = 2;
constexpr std::uint8_t kInWords = 4;

constexpr std::array<std::uint8_t, 256> kByteRoles = [] {
    std::array<std::uint8_t, 256> roles{};
    for (char letter = ' '; letter <= '~'; ++letter) {
        const bool starts = ((letter | 32) >= 'a' && (letter | 32) <= 'z') || letter == '_';
        const bool inName = starts || (letter >= '0' && letter <= ':') || letter == '-' || letter == '.';
        const bool inWords = letter != '<' && letter != '>' && letter != '&' && letter != '"';
        roles[static_cast<unsigned char>(letter)] = static_cast<std::uint8_t>(
            (starts ? kStartsName : 0) | (inName ? kInName : 0) | (inWords ? kInWords : 0));
    }
    return roles;
}();

bool hasRole(char letter, std::uint8_t role)
{
    return (kByteRoles[static_cast<unsigned char>(letter)] & role) != 0;
}

/// The length of a letter from U+0080 to U+07FF or from U+1000 to U+CFFF, or else 0. None of them is barred.
int wideLetterBytes(const char* at)
{
    const auto goesOn = [at](int index) { return (static_cast<unsigned char>(at[index]) & 0xC0) == 0x80; };
    const auto lead = static_cast<unsigned char>(*at);
    if (lead >= 0xC2 && lead <= 0xDF && goesOn(1))
        return 2;
    return lead >= 0xE1 && lead <= 0xEC && goesOn(1) && goesOn(2) ? 3 : 0;
}

} // namespace

PlainElement::Verdict PlainElement::read(char* at, const char* end)
{
    constexpr std::ptrdiff_t kLongestLetterBytes = 3;
    m_at = at;
    m_tags.clear();
    m_attributes.clear();
    m_open.clear();
    if (readTags())
        return Verdict::Plain;
    return end - m_at < kLongestLetterBytes ? Verdict::CutShort : Verdict::Other;
}

bool PlainElement::readTags()
{
    if (!pass('<') || !readStartTag({}))
        return false;
    while (!m_open.empty()) {
        const char* const from = m_at;
        passWords('<');
        const std::string_view text(from, m_at);
        if (!pass('<') || !(pass('/') ? readEndTag(text) : readStartTag(text)))
            return false;
    }
    return true;
}

bool PlainElement::readStartTag(std::string_view textBefore)
{
    const char* const name = m_at;
    if (!passName())
        return false;
    char* const nameEnd = m_at;
    const std::size_t first = m_attributes.size();
    while (pass(' '))
        if (!readAttribute(first))
            return false;
    const bool empty = pass('/');
    if (!pass('>'))
        return false;
    *nameEnd = 0;
    m_attributes.push_back(nullptr);
    m_tags.push_back({true, name, textBefore, first});
    if (empty)
        m_tags.push_back({false, name});
    else
        m_open.emplace_back(name, nameEnd);
    return true;
}

bool PlainElement::readAttribute(std::size_t first)
{
    const char* const name = m_at;
    if (m_attributes.size() - first == 2 * kMostPlainAttributes || !passName() || !pass('='))
        return false;
    m_at[-1] = 0;
    for (std::size_t earlier = first; earlier < m_attributes.size(); earlier += 2)
        if (std::strcmp(m_attributes[earlier], name) == 0)
            return false;
    if (!pass('"'))
        return false;
    m_attributes.push_back(name);
    m_attributes.push_back(m_at);
    passWords('"');
    if (!pass('"'))
        return false;
    m_at[-1] = 0;
    return true;
}

bool PlainElement::readEndTag(std::string_view textBefore)
{
    const char* const name = m_at;
    if (!passName() || std::string_view(name, m_at) != m_open.back() || !pass('>'))
        return false;
    m_at[-1] = 0;
    m_tags.push_back({false, name, textBefore});
    m_open.pop_back();
    return true;
}

bool PlainElement::passName()
{
    char* at = m_at;
    if (!hasRole(*at, kStartsName))
        return false;
    while (hasRole(*at, kInName))
        ++at;
    m_at = at;
    return true;
}

/// Up to `quote`, or to a sign that is not plain.
void PlainElement::passWords(char quote)
{
    char* at = m_at;
    for (int bytes = 0;; at += bytes) {
        while (hasRole(*at, kInWords))
            ++at;
        bytes = *at == '"' && quote != '"' ? 1 : wideLetterBytes(at);
        if (bytes == 0)
            break;
    }
    m_at = at;
}

bool PlainElement::pass(char letter)
{
    if (*m_at != letter)
        return false;
    ++m_at;
    return true;
}

} // namespace hirka
