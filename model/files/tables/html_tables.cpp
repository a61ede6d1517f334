#include "model/files/tables/refusals.h"
#include "model/files/tables/stored_workbook.h"
#include "model/files/tables/tag_search.h"
#include "model/files/tables/xml_scanner.h"
#include "model/files/values.h"

#include <algorithm>
#include <libxml/HTMLparser.h>
#include <libxml/parserInternals.h>
#include <mutex>
#include <utility>

namespace hirka {
namespace {

constexpr int kMaxHtmlDepth = 256;

std::string_view htmlText(const xmlChar* text)
{
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

/// Empty if it has no value; nothing if it is absent.
std::optional<std::string_view> htmlAttribute(const xmlChar** attributes, std::string_view wanted)
{
    for (const xmlChar** pair = attributes; pair != nullptr && *pair != nullptr; pair += 2) {
        if (htmlText(pair[0]) == wanted)
            return htmlText(pair[1]);
    }
    return {};
}

bool isHiddenElement(const xmlChar** attributes)
{
    if (attributes == nullptr)
        return false;
    const std::string_view style = htmlAttribute(attributes, "style").value_or("");
    return htmlAttribute(attributes, "hidden") ||
           QByteArray(style.data(), std::ssize(style)).toLower().replace(' ', "").contains("display:none");
}

bool breaksLine(std::string_view element)
{
    constexpr std::array<std::string_view, 12> kBlocks{"br", "p",  "div", "caption", "center", "li",
                                                       "h1", "h2", "h3",  "h4",      "h5",     "h6"};
    return std::find(kBlocks.begin(), kBlocks.end(), element) != kBlocks.end();
}

/// libxml2 mends the markup. Tables within tables only lay out the page, so their rows simply follow on.
class HtmlScanner {
public:
    HtmlScanner(SheetRows rows, const OpeningProgress& progress)
        : m_rows(std::move(rows)), m_progress(progress)
    {
    }

    void scan(std::string_view text)
    {
        static std::once_flag started;
        std::call_once(started, xmlInitParser);
        m_bytes = static_cast<double>(text.size());
        m_parser.reset(htmlCreateMemoryParserCtxt(text.data(), static_cast<int>(text.size())));
        if (!m_parser)
            throw notATable();
        *m_parser->sax = {};
        m_parser->sax->startElement = call<&HtmlScanner::open>;
        m_parser->sax->endElement = call<&HtmlScanner::close>;
        m_parser->sax->characters = call<&HtmlScanner::addText>;
        m_parser->sax->ignorableWhitespace = call<&HtmlScanner::addText>;
        // Scripts and styles come this way, and as text if nothing takes them.
        m_parser->sax->cdataBlock = [](void*, const xmlChar*, int) {};
        m_parser->userData = this;
        htmlCtxtUseOptions(m_parser.get(), HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_NONET |
                                               HTML_PARSE_IGNORE_ENC);
        m_parser->encoding = xmlCharStrdup("UTF-8");
        xmlSwitchEncoding(m_parser.get(), XML_CHAR_ENCODING_UTF8);
        htmlParseDocument(m_parser.get());
        if (m_error)
            std::rethrow_exception(m_error);
        endRow();
        if (!m_sawCell)
            throw notATable();
    }

private:
    /// Exceptions must not pass through the library's C frames, so they are carried around them.
    template <auto Handler, typename... Arguments>
    static void call(void* self, Arguments... arguments)
    {
        auto& scanner = *static_cast<HtmlScanner*>(self);
        try {
            if (!scanner.m_error)
                (scanner.*Handler)(arguments...);
        } catch (...) {
            scanner.m_error = std::current_exception();
            xmlStopParser(scanner.m_parser.get());
        }
    }

    void open(const xmlChar* element, const xmlChar** attributes)
    {
        const std::string_view name = htmlText(element);
        if (++m_depth > kMaxHtmlDepth)
            throw nestedTooDeep(kMaxHtmlDepth);
        if (m_skippedDepth > 0)
            return;
        if (name == "td" || name == "th") {
            beginCell(attributes);
        } else if (name == "tr" || name == "table" || name == "tbody") {
            endRow();
            m_inRow = name == "tr";
            if (m_hiddenDepth == 0 && isHiddenElement(attributes))
                m_hiddenDepth = m_depth;
        } else if (name == "title" || name == "xml" || name == "select" ||
                   (m_inCell && isHiddenElement(attributes))) {
            m_skippedDepth = m_depth;
        } else if (breaksLine(name)) {
            breakLine();
        }
    }

    void close(const xmlChar* element)
    {
        const std::string_view name = htmlText(element);
        if (m_skippedDepth > 0)
            m_skippedDepth = m_skippedDepth == m_depth ? 0 : m_skippedDepth;
        else if (name == "td" || name == "th")
            endCell();
        else if (name == "tr" || name == "table")
            endRow();
        else if (breaksLine(name))
            breakLine();
        m_hiddenDepth = m_hiddenDepth == m_depth ? 0 : m_hiddenDepth;
        --m_depth;
    }

    /// Any run of white space is one space.
    void addText(const xmlChar* text, int size)
    {
        for (int at = 0; at < size && m_skippedDepth == 0; ++at) {
            if (text[at] > ' ')
                m_text += static_cast<char>(text[at]);
            else if (!m_text.empty() && m_text.back() != ' ')
                m_text += ' ';
        }
        if (m_text.size() > kLongestCellBytes)
            throw notATable();
    }

    void breakLine()
    {
        if (!m_inRow)
            endRow();
        else if (!m_text.empty() && m_text.back() != ' ')
            m_text += ' ';
    }

    void beginCell(const xmlChar** attributes)
    {
        if (!m_inRow)
            endRow();
        endCell();
        m_text.clear();
        m_sawCell = m_inRow = m_inCell = true;
        while (m_rows.isCovered(m_line, m_nextColumn))
            ++m_nextColumn;
        const auto more = [&](std::string_view span) {
            const auto count = htmlAttribute(attributes, span);
            return count ? std::max(1, leadingCount(*count).value_or(1)) - 1 : 0;
        };
        m_column = m_nextColumn;
        const int lastColumn = m_column + more("colspan");
        m_rows.merge({m_line, m_line + more("rowspan"), m_column, lastColumn});
        m_nextColumn = std::min(lastColumn + 1, kMaxTableColumns);
        // Excel and LibreOffice keep the stored value beside the rounded one that is shown.
        const auto excels = htmlAttribute(attributes, "x:num");
        const auto stored = excels ? excels : htmlAttribute(attributes, "sdval");
        m_stored = stored ? parseNumber(*stored) : std::nullopt;
    }

    void endCell()
    {
        if (!std::exchange(m_inCell, false))
            return;
        if (m_stored)
            m_rows.setNumber(m_column, *m_stored, !parseNumber(m_text) && showsMoment(m_text));
        else
            m_rows.set(m_column, m_text);
        m_text.clear();
    }

    static bool showsMoment(std::string_view text)
    {
        return text.find_first_of(":/") != std::string_view::npos ||
               std::count(text.begin(), text.end(), '.') > 1 || std::count(text.begin(), text.end(), '-') > 1;
    }

    /// Text between tables, such as a title, makes a row of its own.
    void endRow()
    {
        endCell();
        const bool wasRow = std::exchange(m_inRow, false);
        if (!wasRow)
            m_rows.set(0, m_text);
        if (wasRow || !trimmed(m_text).empty())
            m_rows.endRow(m_line++, m_hiddenDepth > 0);
        m_text.clear();
        m_nextColumn = 0;
        if (m_line > kMaxTableRows + 1)
            throw tooManyRows();
        if (m_progress)
            m_progress(static_cast<double>(xmlByteConsumed(m_parser.get())) / m_bytes);
    }

    SheetRows m_rows;
    const OpeningProgress& m_progress;
    std::unique_ptr<htmlParserCtxt, decltype(&htmlFreeParserCtxt)> m_parser{nullptr, htmlFreeParserCtxt};
    double m_bytes = 0;
    std::exception_ptr m_error;
    int m_depth = 0;
    int m_skippedDepth = 0; ///< of the element whose text is not shown; 0 outside any
    int m_hiddenDepth = 0;  ///< of the hidden row or table
    int m_line = 1;
    int m_column = 0;
    int m_nextColumn = 0;
    bool m_inRow = false;
    bool m_inCell = false;
    bool m_sawCell = false;
    std::string m_text;
    std::optional<double> m_stored;
};

} // namespace

std::unique_ptr<Workbook> openHtml(std::string_view text, const OpeningProgress& progress)
{
    requireModestHtml(text);
    auto book = std::make_unique<StoredWorkbook>();
    HtmlScanner(book->addSheet({}), progress).scan(text);
    return book;
}

} // namespace hirka
