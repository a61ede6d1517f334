#include "model/files/tables/refusals.h"
#include "model/files/tables/serial_dates.h"
#include "model/files/tables/stored_workbook.h"
#include "model/files/tables/tag_search.h"
#include "model/files/tables/xml_scanner.h"
#include "model/files/values.h"

#include <utility>

namespace hirka {
namespace {

class XmlSpreadsheetScanner {
public:
    explicit XmlSpreadsheetScanner(StoredWorkbook& book) : m_book(book) {}

    void open(const XmlElement& element)
    {
        if (m_skipped > 0 || element.name == "Comment") {
            ++m_skipped;
        } else if (m_dataDepth > 0) {
            addText(element.textBefore);
            ++m_dataDepth;
        } else if (element.name == "Worksheet") {
            m_rows = m_book.addSheet(element.attribute("Name"));
            m_line = 0;
        } else if (m_rows) {
            openInSheet(element, *m_rows);
        }
    }

    void close(std::string_view name, std::string_view text)
    {
        if (m_skipped > 0) {
            --m_skipped;
        } else if (m_dataDepth > 0) {
            addText(text);
            --m_dataDepth;
        } else if (m_rows) {
            closeInSheet(name, text, *m_rows);
        }
    }

private:
    void openInSheet(const XmlElement& element, SheetRows& rows)
    {
        if (element.name == "Data") {
            m_type = element.attribute("Type");
            m_dataDepth = 1;
        } else if (element.name == "Cell") {
            // A cell with no index follows the last, past any that a merge from above covers.
            while (rows.isCovered(m_line, m_nextColumn))
                ++m_nextColumn;
            m_column = element.count("Index").value_or(m_nextColumn + 1) - 1;
            const int lastColumn = m_column + element.count("MergeAcross").value_or(0);
            rows.merge({m_line, m_line + element.count("MergeDown").value_or(0), m_column, lastColumn});
            m_nextColumn = std::min(lastColumn + 1, kMaxTableColumns);
            m_hasFormula = !element.attribute("Formula").empty();
            m_type.clear();
            m_text.clear();
        } else if (element.name == "Row") {
            m_line = std::max(element.count("Index").value_or(0), m_line + 1);
            m_moreRows = element.count("Span").value_or(0);
            m_hidden = element.flag("Hidden");
            m_nextColumn = 0;
            if (m_line + m_moreRows > kMaxTableRows)
                throw tooManyRows();
        }
    }

    void closeInSheet(std::string_view name, std::string_view text, SheetRows& rows)
    {
        if (name == "Cell") {
            endCell(rows);
        } else if (name == "Row") {
            rows.endRow(m_line, m_hidden);
            m_line += std::exchange(m_moreRows, 0);
        } else if (name == "Visible" && text.ends_with("Hidden")) {
            m_book.hideLastSheet();
        }
    }

    void addText(std::string_view text)
    {
        if ((m_text += text).size() > kLongestCellBytes)
            throw damagedWorkbook();
    }

    void endCell(SheetRows& rows) const
    {
        const std::string_view text = trimmed(m_text);
        if (m_hasFormula && text.empty() && m_type != "String")
            return rows.set(m_column, "=?", ValueKind::Uncalculated);
        if (m_type == "Number")
            return rows.setNumber(m_column, text, false);
        if (m_type == "Boolean")
            return rows.setTruth(m_column, text == "1");
        // Excel counts a 29 February 1900, so before it a bare time falls on 31 December 1899.
        constexpr double kFirstOfMarch1900 = 61;
        if (const auto serial = m_type == "DateTime" ? serialOfIsoMoment(text) : std::nullopt)
            return rows.setNumber(m_column, *serial - (*serial >= 1 && *serial < kFirstOfMarch1900 ? 1 : 0),
                                  true);
        rows.set(m_column, text, m_type == "Error" ? ValueKind::Error : ValueKind::Text);
    }

    StoredWorkbook& m_book;
    std::optional<SheetRows> m_rows;
    int m_skipped = 0;
    int m_line = 0;
    int m_moreRows = 0;
    bool m_hidden = false;
    int m_column = 0;
    int m_nextColumn = 0;
    bool m_hasFormula = false;
    int m_dataDepth = 0;
    std::string m_type;
    std::string m_text;
};

} // namespace

std::unique_ptr<Workbook> openXmlSpreadsheet(std::string_view text, const OpeningProgress& progress)
{
    RowCounter rows("Row");
    for (std::size_t at = 0; at < text.size(); at += kXmlChunkBytes)
        rows.feed(text.substr(at, kXmlChunkBytes));
    auto book = std::make_unique<StoredWorkbook>();
    XmlSpreadsheetScanner scanner(*book);
    const auto close = [&](std::string_view name, std::string_view words) {
        scanner.close(name, words);
        return true;
    };
    scanXmlText(trimmed(text), {.open = [&](const XmlElement& element) { scanner.open(element); },
                                .close = close,
                                .progress = progress});
    if (!book->hasSheets())
        throw notATable();
    return book;
}

} // namespace hirka
