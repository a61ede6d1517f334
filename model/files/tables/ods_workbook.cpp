#include "model/files/tables/refusals.h"
#include "model/files/tables/serial_dates.h"
#include "model/files/tables/stored_workbook.h"
#include "model/files/tables/xml_archive.h"
#include "model/files/vocabulary.h"

#include <set>

namespace hirka {
namespace {

/// What the attributes of a cell say.
struct OdsCell {
    std::string type{};
    std::string value{};
    bool error = false;
    bool formula = false;
    int copies = 1;
    int columns = 1;
    int lines = 1;

    /// In one pass, since a year has millions of cells.
    void read(const XmlElement& element)
    {
        *this = {};
        for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
            const std::string_view key = pair[0];
            const auto count = [pair] { return std::max(1, leadingCount(pair[1]).value_or(1)); };
            if (key == "calcext:value-type")
                error = std::string_view(pair[1]) == "error";
            else if (key.ends_with("value-type"))
                type = pair[1];
            else if (key.ends_with("value"))
                value = pair[1];
            else if (key.ends_with("formula"))
                formula = true;
            else if (key.ends_with("number-columns-repeated"))
                copies = count();
            else if (key.ends_with("number-columns-spanned"))
                columns = count();
            else if (key.ends_with("number-rows-spanned"))
                lines = count();
        }
    }
};

class OdsScanner {
public:
    explicit OdsScanner(StoredWorkbook& book) : m_book(book) {}

    void open(const XmlElement& element)
    {
        if (m_skipped > 0)
            ++m_skipped;
        else if (m_inCell)
            openInCell(element);
        else if (m_rows)
            openInSheet(element);
        else
            openOutside(element);
    }

    void close(std::string_view name, std::string_view text)
    {
        if (m_skipped > 0) {
            --m_skipped;
        } else if (m_textDepth > 0) {
            addText(text);
            --m_textDepth;
        } else if (m_inCell && m_rows) {
            endCell(*m_rows);
        } else if (name == "table-row" && m_rows) {
            m_rows->endRow(m_line, m_hidden, 0, m_rowCopies);
            m_line = std::min(m_line + m_rowCopies, kMaxTableRows + 1);
        } else if (name == "table") {
            m_rows.reset();
        }
    }

private:
    void openOutside(const XmlElement& element)
    {
        if (element.name == "style") {
            m_style = element.attribute("name");
        } else if (element.name == "table-properties" && element.attribute("display") == "false") {
            if (m_hiddenStyles.size() < kMaxSheets)
                m_hiddenStyles.insert(m_style);
        } else if (element.name == "spreadsheet") {
            m_inSpreadsheet = true;
        } else if (element.name == "table" && m_inSpreadsheet) {
            m_rows = m_book.addSheet(element.attribute("name"),
                                     m_hiddenStyles.contains(element.attribute("style-name")));
            m_line = 1;
        } else if (m_inSpreadsheet) {
            m_skipped = 1;
        }
    }

    void openInSheet(const XmlElement& element)
    {
        if (element.name == "table-cell" || element.name == "covered-table-cell") {
            m_cell.read(element);
            m_text.clear();
            m_hasParagraph = false;
            m_inCell = true;
        } else if (element.name == "table-row") {
            const std::string_view visibility = element.attribute("visibility");
            m_hidden = visibility == "collapse" || visibility == "filter";
            m_rowCopies = std::max(1, element.count("number-rows-repeated").value_or(1));
            m_column = 0;
        } else if (!element.name.ends_with("-rows") && element.name != "table-row-group") {
            m_skipped = 1;
        }
    }

    /// Comments and drawings stand in a cell too, with paragraphs of their own.
    void openInCell(const XmlElement& element)
    {
        const std::string_view name = element.name;
        if (m_textDepth > 0)
            addText(element.textBefore);
        if ((m_textDepth == 0 && name != "p" && name != "h") || name == "annotation" || name == "ruby-text") {
            m_skipped = 1;
            return;
        }
        m_hasParagraph = true;
        if ((m_textDepth++ == 0 && !m_text.empty()) || name == "line-break")
            addText("\n");
        else if (name == "tab")
            addText("\t");
        else if (name == "s")
            addText(std::string(std::min(element.count("c").value_or(1), 256), ' '));
    }

    void addText(std::string_view text)
    {
        if ((m_text += text).size() > kLongestCellBytes)
            throw damagedWorkbook();
    }

    void endCell(SheetRows& rows)
    {
        m_inCell = false;
        rows.merge({m_line, m_line + m_cell.lines - 1, m_column, m_column + m_cell.columns - 1});
        const int end = std::min(m_column + m_cell.copies, kMaxTableColumns);
        const bool empty = m_cell.type.empty() && m_text.empty() && !m_cell.formula;
        for (; !empty && m_column < end; ++m_column)
            setCell(rows);
        m_column = end;
    }

    void setCell(SheetRows& rows) const
    {
        const std::string_view type = m_cell.type;
        // Older programs store an error as 0, and only show its name. "###" is just a narrow column.
        if (m_cell.error || (m_cell.formula && isErrorValue(m_text) && !m_text.ends_with('#')))
            return rows.set(m_column, m_text.empty() ? "#N/A" : m_text, ValueKind::Error);
        // An empty string as a result has no type, but it has a paragraph.
        if (m_cell.formula && m_cell.value.empty() && type != "string" && (!type.empty() || !m_hasParagraph))
            return rows.set(m_column, "=?", ValueKind::Uncalculated);
        if (m_cell.value.empty())
            return rows.set(m_column, m_text);
        if (type == "float" || type == "percentage" || type == "currency")
            return rows.setNumber(m_column, m_cell.value, false);
        if (type == "boolean")
            return rows.setTruth(m_column, m_cell.value == "true" || m_cell.value == "1");
        const auto serial = type == "date"
                                ? serialOfIsoMoment(m_cell.value)
                                : (type == "time" ? serialOfIsoDuration(m_cell.value) : std::nullopt);
        if (serial)
            return rows.setNumber(m_column, *serial, true);
        rows.set(m_column, m_cell.value);
    }

    StoredWorkbook& m_book;
    std::string m_style;
    std::set<std::string, std::less<>> m_hiddenStyles;
    bool m_inSpreadsheet = false;
    int m_skipped = 0; ///< the depth within an element that holds no cells
    std::optional<SheetRows> m_rows;
    int m_line = 1;
    int m_rowCopies = 1;
    bool m_hidden = false;
    int m_column = 0;
    bool m_inCell = false;
    OdsCell m_cell;
    bool m_hasParagraph = false;
    int m_textDepth = 0;
    std::string m_text;
};

} // namespace

std::unique_ptr<Workbook> openOds(const QByteArray& bytes, const OpeningProgress& progress)
{
    auto book = std::make_unique<StoredWorkbook>();
    OdsScanner scanner(*book);
    const auto close = [&](std::string_view name, std::string_view text) {
        scanner.close(name, text);
        return true;
    };
    XmlArchive(bytes).scan("content.xml", {.open = [&](const XmlElement& element) { scanner.open(element); },
                                           .close = close,
                                           .progress = progress});
    if (!book->hasSheets())
        throw notAWorkbook();
    return book;
}

} // namespace hirka
