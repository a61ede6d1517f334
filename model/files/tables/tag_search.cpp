#include "model/files/tables/tag_search.h"

#include "model/files/workbook.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

/// Word's pages have the most, about twenty.
constexpr int kMaxHtmlAttributes = 100;

bool isMarkupSpace(char letter)
{
    return letter == ' ' || letter == '\n' || letter == '\r' || letter == '\t';
}

bool endsTagName(char letter)
{
    return isMarkupSpace(letter) || letter == '>' || letter == '/';
}

/// `name` is in lower case.
bool hasNameAt(std::string_view html, std::size_t at, std::string_view name)
{
    return html.size() > at + name.size() && endsTagName(html[at + name.size()]) &&
           std::ranges::equal(html.substr(at, name.size()), name, {},
                              [](char letter) { return letter | 32; });
}

/// From a tag's name to its ">".
std::size_t passAttributes(std::string_view html, std::size_t at)
{
    int words = 0;
    bool inWord = false;
    for (char before = 0; at < html.size() && html[at] != '>'; ++at) {
        const char letter = html[at];
        if (before == '=' && (letter == '"' || letter == '\'')) {
            at = std::min(html.find(letter, at + 1), html.size() - 1);
            inWord = false;
        } else if (isMarkupSpace(letter)) {
            inWord = false;
            continue;
        } else if (!std::exchange(inWord, true) && before != '=' && letter != '=' &&
                   ++words > 1 + kMaxHtmlAttributes) {
            throw InputError(Text::tr("A tag of the page has more than the limit of %1 attributes.")
                                 .arg(kMaxHtmlAttributes),
                             Text::tr("Check that it is the right file."));
        }
        before = letter;
    }
    return at;
}

/// Scripts and styles are not markup, whatever signs they hold.
std::size_t passRawText(std::string_view html, std::size_t at, std::string_view element)
{
    while ((at = html.find("</", at)) != std::string_view::npos && !hasNameAt(html, at + 2, element))
        ++at;
    return at;
}

} // namespace

/// Where "<element" or "<prefix:element" begins. Text cannot hold a bare "<".
std::size_t startTagAt(std::string_view xml, std::string_view element)
{
    constexpr std::size_t kLongestPrefix = 32;
    for (auto at = xml.find(element); at != std::string_view::npos; at = xml.find(element, at + 1)) {
        const std::size_t from = at - std::min(at, kLongestPrefix);
        const std::string_view before = xml.substr(from, at - from);
        const std::size_t mark = before.find_last_of("<> \"'/");
        if (mark != std::string_view::npos && before[mark] == '<' &&
            (before.ends_with('<') || before.ends_with(':')))
            return from + mark;
    }
    return std::string_view::npos;
}

void RowCounter::feed(std::string_view chunk)
{
    constexpr std::size_t kLongestTagStart = 64;
    std::string_view rest = m_window.append(chunk);
    for (auto at = startTagAt(rest, m_element); at != std::string_view::npos;
         at = startTagAt(rest, m_element)) {
        const std::size_t end = rest.find(m_element, at) + m_element.size();
        if (end == rest.size())
            break;
        if (endsTagName(rest[end]) && ++m_rows > kMaxTableRows)
            throw tooManyRows();
        rest.remove_prefix(end);
    }
    // A tag may lie across two chunks.
    m_window.erase(0, m_window.size() - std::min(rest.size(), kLongestTagStart));
}

void requireModestHtml(std::string_view html)
{
    int rows = 0;
    for (auto at = html.find('<'); at != std::string_view::npos && ++at < html.size();
         at = html.find('<', at)) {
        const std::size_t name = at;
        if (html.substr(at).starts_with("!--"))
            at = html.find("-->", at);
        else if ((html[at] | 32) >= 'a' && (html[at] | 32) <= 'z')
            at = passAttributes(html, at);
        if (hasNameAt(html, name, "tr") && ++rows > kMaxTableRows)
            throw tooManyRows();
        for (const std::string_view element : {"script", "style"}) {
            if (hasNameAt(html, name, element))
                at = passRawText(html, at, element);
        }
    }
}

} // namespace hirka
