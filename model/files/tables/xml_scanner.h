#pragma once

#include "model/files/tables/plain_element.h"

#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <string>

struct XML_ParserStruct;

namespace hirka {

/// An XML element as it opens. Names have no namespace prefix.
struct XmlElement {
    std::string_view name{};
    const char** attributes = nullptr; ///< name, value, name, value, and a null
    std::string_view textBefore{};     ///< since the last tag

    /// Empty if it is absent.
    [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
    [[nodiscard]] bool flag(std::string_view wanted) const;
    /// A count or a place, from 0 to a hundred million.
    [[nodiscard]] std::optional<int> count(std::string_view wanted) const;
};

struct XmlHandlers {
    std::function<void(const XmlElement&)> open{};
    /// Gets the text since the last tag. Returns false to stop.
    std::function<bool(std::string_view name, std::string_view text)> close{};
    std::function<void(double fractionRead)> progress{};
};

constexpr int kXmlChunkBytes = 1 << 16;

/// Reads XML piece by piece, within limits of size and nesting. Throws InputError.
class XmlScanner {
public:
    /// `encoding` overrules the document's own declaration.
    explicit XmlScanner(const XmlHandlers& handlers, const char* encoding = nullptr);
    XmlScanner(const XmlScanner&) = delete;
    XmlScanner& operator=(const XmlScanner&) = delete;

    /// An empty chunk is the end. Returns false once a handler has asked to stop.
    bool feed(std::string_view chunk);

private:
    template <auto Handler, typename... Arguments>
    static void call(void* self, Arguments... arguments);

    void parse(std::string_view text, bool last = false);
    std::size_t parseRow(std::size_t at);
    void tellPlainTags();
    void declare(const char* version, const char* encoding, int standalone);
    void open(const char* name, const char** attributes);
    void closeParsed(const char* name);
    void close(const char* name);
    void addText(const char* text, int size);
    void refuseDoctype(const char* name, const char* system, const char* id, int subset);
    void passTag();

    const XmlHandlers& m_handlers;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> m_parser;
    std::string m_text;
    std::size_t m_sinceTagBytes = 0;
    int m_depth = 0;
    bool m_stopped = false;
    std::exception_ptr m_error;
    std::string m_unread; ///< and after a chunk, the start of a row that was cut short
    std::string m_split;  ///< a copy of it, for m_plain to write in
    PlainElement m_plain;
    std::int64_t m_parsedBytes = 0;
    std::int64_t m_lastEndTagByte = 0; ///< of those, where the last end tag ended
    bool m_utf8 = true;
    bool m_afterEndTag = false; ///< Expat has been given nothing past one, so whole elements may bypass it
};

/// Scans a whole document that is already in UTF-8.
void scanXmlText(std::string_view text, const XmlHandlers& handlers);
/// The number at the start of `digits`, from 0 to a hundred million.
std::optional<int> leadingCount(std::string_view digits);

} // namespace hirka
