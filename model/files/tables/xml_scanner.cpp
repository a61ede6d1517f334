#include "model/files/tables/xml_scanner.h"

#include "model/files/tables/refusals.h"
#include "model/files/workbook.h"

#include <charconv>
#include <expat.h>

namespace hirka {
namespace {

constexpr int kMaxXmlDepth = 64;
/// Excel's longest cell is 32,767 letters.
constexpr std::size_t kMaxXmlTokenBytes = 1 << 20;

std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

} // namespace

std::optional<int> leadingCount(std::string_view digits)
{
    constexpr std::uint64_t kMost = 100'000'000;
    std::uint64_t value = 0;
    const std::errc error = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec;
    if (error == std::errc::invalid_argument)
        return {};
    return static_cast<int>(error == std::errc() ? std::min(value, kMost) : kMost);
}

std::string_view XmlElement::attribute(std::string_view wanted) const
{
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        const std::string_view key = pair[0];
        if (key.ends_with(wanted) &&
            (key.size() == wanted.size() || key[key.size() - wanted.size() - 1] == ':'))
            return pair[1];
    }
    return {};
}

bool XmlElement::flag(std::string_view wanted) const
{
    const std::string_view value = attribute(wanted);
    return value == "1" || value == "true";
}

std::optional<int> XmlElement::count(std::string_view wanted) const
{
    return leadingCount(attribute(wanted));
}

/// Exceptions must not pass through Expat's C frames, so they are carried around them.
template <auto Handler, typename... Arguments>
void XmlScanner::call(void* self, Arguments... arguments)
{
    auto& scanner = *static_cast<XmlScanner*>(self);
    if (scanner.m_stopped)
        return;
    try {
        (scanner.*Handler)(arguments...);
    } catch (...) {
        scanner.m_error = std::current_exception();
        scanner.m_stopped = true;
    }
    if (scanner.m_stopped)
        XML_StopParser(scanner.m_parser.get(), XML_FALSE);
}

XmlScanner::XmlScanner(const XmlHandlers& handlers, const char* encoding)
    : m_handlers(handlers), m_parser(XML_ParserCreate(encoding), XML_ParserFree)
{
    XML_SetUserData(m_parser.get(), this);
    XML_SetElementHandler(m_parser.get(), call<&XmlScanner::open>, call<&XmlScanner::closeParsed>);
    XML_SetCharacterDataHandler(m_parser.get(), call<&XmlScanner::addText>);
    XML_SetStartDoctypeDeclHandler(m_parser.get(), call<&XmlScanner::refuseDoctype>);
    XML_SetXmlDeclHandler(m_parser.get(), call<&XmlScanner::declare>);
}

bool XmlScanner::feed(std::string_view chunk)
{
    m_split = m_unread.append(chunk);
    std::size_t at = 0;
    while (at < m_unread.size() && !m_stopped) {
        const auto verdict = m_afterEndTag ? m_plain.read(&m_split[at], m_split.data() + m_split.size())
                                           : PlainElement::Verdict::Other;
        if (verdict == PlainElement::Verdict::Plain) {
            tellPlainTags();
            at = static_cast<std::size_t>(m_plain.end() - m_split.data());
        } else if (verdict == PlainElement::Verdict::CutShort && !chunk.empty() &&
                   m_unread.size() - at < kXmlChunkBytes) {
            break;
        } else {
            const std::size_t from = at;
            const bool tried = m_afterEndTag;
            at = parseRow(from);
            // The attempt wrote in the copy, maybe past this row.
            if (tried)
                m_unread.copy(&m_split[from], static_cast<std::size_t>(m_plain.end() - &m_split[from]), from);
        }
    }
    m_unread.erase(0, at);
    if (chunk.empty() && !m_stopped)
        parse({}, true);
    return !m_stopped;
}

/// Gives Expat the unread text up to the end of a sheet's row, or all of it. Returns where it ended.
std::size_t XmlScanner::parseRow(std::size_t at)
{
    constexpr std::string_view kRowEnd = "row>";
    const std::size_t found = m_unread.find(kRowEnd, at);
    const std::size_t end = found == std::string::npos ? m_unread.size() : found + kRowEnd.size();
    parse(std::string_view(m_unread).substr(at, end - at));
    m_afterEndTag = found != std::string::npos && m_utf8 && m_depth > 0 && m_lastEndTagByte == m_parsedBytes;
    return end;
}

void XmlScanner::parse(std::string_view text, bool last)
{
    m_sinceTagBytes += text.size();
    m_parsedBytes += std::ssize(text);
    const XML_Status status =
        XML_Parse(m_parser.get(), text.data(), static_cast<int>(text.size()), last ? 1 : 0);
    if (m_error)
        std::rethrow_exception(m_error);
    if (!m_stopped && (status != XML_STATUS_OK || m_sinceTagBytes > kMaxXmlTokenBytes))
        throw damagedWorkbook();
}

void XmlScanner::tellPlainTags()
{
    for (const PlainElement::Tag& tag : m_plain.tags()) {
        if (m_stopped)
            return;
        m_text = tag.textBefore;
        if (tag.opens)
            open(tag.name, m_plain.attributes(tag));
        else
            close(tag.name);
    }
}

void XmlScanner::declare(const char* /*version*/, const char* encoding, int /*standalone*/)
{
    m_utf8 = encoding == nullptr || qstricmp(encoding, "UTF-8") == 0;
}

void XmlScanner::closeParsed(const char* name)
{
    close(name);
    m_lastEndTagByte = XML_GetCurrentByteIndex(m_parser.get()) + XML_GetCurrentByteCount(m_parser.get());
}

void XmlScanner::open(const char* name, const char** attributes)
{
    if (++m_depth > kMaxXmlDepth)
        throw nestedTooDeep(kMaxXmlDepth);
    m_handlers.open({localName(name), attributes, m_text});
    passTag();
}

void XmlScanner::close(const char* name)
{
    --m_depth;
    m_stopped = m_handlers.close && !m_handlers.close(localName(name), m_text);
    passTag();
}

void XmlScanner::addText(const char* text, int size)
{
    m_text.append(text, size);
}

/// No spreadsheet writes one, and its entities could multiply without end.
void XmlScanner::refuseDoctype(const char* /*name*/, const char* /*system*/, const char* /*id*/,
                               int /*subset*/)
{
    throw damagedWorkbook();
}

void XmlScanner::passTag()
{
    m_text.clear();
    m_sinceTagBytes = 0;
}

void scanXmlText(std::string_view text, const XmlHandlers& handlers)
{
    XmlScanner scanner(handlers, "UTF-8");
    for (std::size_t at = 0; at < text.size(); at += kXmlChunkBytes) {
        if (handlers.progress)
            handlers.progress(static_cast<double>(at) / static_cast<double>(text.size()));
        if (!scanner.feed(text.substr(at, kXmlChunkBytes)))
            return;
    }
    scanner.feed({});
}

} // namespace hirka
