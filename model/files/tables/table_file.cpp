#include "model/files/table_file.h"

#include "model/files/clock_reading.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

constexpr int kHeaderSearchRows = 50;

bool hasDigit(std::string_view cell)
{
    return std::any_of(cell.begin(), cell.end(), [](char letter) { return letter >= '0' && letter <= '9'; });
}

bool holdsData(const std::vector<std::string>& cells)
{
    return std::any_of(cells.begin(), cells.end(),
                       [](const std::string& cell) { return parseNumber(cell) || parseClockReading(cell); });
}

qsizetype filledCells(std::span<const std::string_view> cells)
{
    return std::count_if(cells.begin(), cells.end(), [](std::string_view cell) { return !cell.empty(); });
}

/// Printed forms number their columns in a row under the header.
bool numbersColumns(const TableRow& row)
{
    int next = 1;
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [&](std::string_view cell) { return cell.empty() || parseInteger(cell) == next++; }) &&
           next > 3;
}

/// "Arrival" over "Date" and "Time" gives "Arrival Date" and "Arrival Time".
std::vector<std::string> stackedHeader(std::vector<std::string> upper,
                                       std::span<const std::string_view> lower)
{
    upper.resize(std::max(upper.size(), lower.size()));
    std::string spanning;
    for (std::size_t column = 0; column < lower.size(); ++column) {
        spanning = upper[column].empty() ? spanning : upper[column];
        if (!lower[column].empty())
            upper[column] = spanning + ' ' + std::string(lower[column]);
    }
    return upper;
}

} // namespace

FileFormat tableFormat(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04"))
        return FileFormat::Xlsx;
    return bytes.startsWith("\xD0\xCF\x11\xE0") ? FileFormat::Xls : FileFormat::Text;
}

TableFile::TableFile(const QByteArray& bytes, const KnowsHeader& known, std::optional<int> sheet)
{
    const FileFormat format = tableFormat(bytes);
    if (format == FileFormat::Text) {
        m_text = decode(bytes).text;
        openText(known);
        return;
    }
    m_workbook = format == FileFormat::Xlsx ? openXlsx(bytes) : openXls(bytes);
    const auto count = static_cast<int>(m_workbook->sheetNames().size());
    if (sheet && (*sheet < 0 || *sheet >= count))
        throw InputError(Text::tr("The workbook has no sheet %1.").arg(*sheet + 1),
                         Text::tr("Give a value from %1 to %2.").arg(1).arg(count));
    for (int each = sheet.value_or(0); each <= sheet.value_or(count - 1); ++each) {
        Header header = findHeader(*m_workbook, each, known);
        if (m_header.cells.empty() || header.known > m_header.known) {
            m_header = std::move(header);
            m_sheet = each;
        }
    }
}

TableFile::TableFile(DecodedText decoded, const KnowsHeader& known) : m_text(std::move(decoded.text))
{
    openText(known);
}

void TableFile::openText(const KnowsHeader& known)
{
    const std::string_view start = trimmed(m_text);
    if (start.empty())
        throw emptyFile();
    if (start.starts_with("<") || start.starts_with("%PDF") || start.starts_with("{\\rtf"))
        throw InputError(Text::tr("This is a web page or a document, not a table."),
                         Text::tr("Open it in a spreadsheet program and save it as XLSX or CSV."));
    std::exception_ptr refusal;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        auto candidate = openDelimitedText(m_text, separator);
        try {
            Header header = findHeader(*candidate, 0, known);
            const bool wider =
                header.known == m_header.known && m_header.cells.size() < 2 && header.cells.size() > 1;
            // Spaces also part the words of one header, so they serve only where nothing else does.
            const bool better = separator == ' ' ? m_header.known == 0 && header.known > 1 && !refusal
                                                 : header.known > m_header.known || wider;
            if (!m_workbook || better) {
                m_header = std::move(header);
                m_workbook = std::move(candidate);
                m_separator = separator;
            }
        } catch (const InputError&) {
            refusal = std::current_exception();
        }
    }
    if (refusal && m_header.known == 0)
        std::rethrow_exception(refusal);
}

TableFile::Header TableFile::findHeader(const Workbook& workbook, int sheet, const KnowsHeader& known)
{
    Header best;
    qsizetype widest = 0;
    int rows = 0;
    workbook.forEachRow(sheet, [&](const TableRow& row) {
        const qsizetype filled = filledCells(row.cells);
        const auto count =
            static_cast<int>(std::count_if(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
                return !cell.empty() && !parseNumber(cell) && known(cell);
            }));
        const bool follows = best.known > 0 && row.line == best.line + 1 && filled > 0;
        if (follows && best.known > 1 && count < best.known &&
            std::none_of(row.cells.begin(), row.cells.end(), hasDigit)) {
            best.cells = stackedHeader(best.cells, row.cells);
            best.lastLine = row.line;
        } else if (count > best.known || (best.known == 0 && filled > widest)) {
            best = {{row.cells.begin(), row.cells.end()}, row.line, row.line, count};
            widest = filled;
        }
        return filled == 0 || ++rows < kHeaderSearchRows;
    });
    if (best.known == 0 && holdsData(best.cells))
        return {.cells = std::vector<std::string>(best.cells.size())};
    return best;
}

void TableFile::forEachRow(const RowVisitor& visit) const
{
    bool first = true;
    m_workbook->forEachRow(m_sheet, [&](const TableRow& row) {
        const auto lead =
            std::find_if(row.cells.begin(), row.cells.end(), [](auto cell) { return !cell.empty(); });
        if (row.line <= m_header.lastLine || lead == row.cells.end())
            return true;
        const auto column = static_cast<std::size_t>(lead - row.cells.begin());
        const bool repeatsHeader = column < m_header.cells.size() && *lead == m_header.cells[column];
        const bool comment = lead->starts_with("# ") || lead->starts_with("---") || lead->starts_with("===");
        const bool totals =
            isTotalsLabel(*lead) || (2 * filledCells(row.cells) <= std::ssize(m_header.cells) &&
                                     std::any_of(lead, row.cells.end(), isTotalsLabel));
        const bool numbering = std::exchange(first, false) && numbersColumns(row);
        return repeatsHeader || comment || totals || numbering || visit(row);
    });
}

std::optional<Fault> TableFile::overflowFault(const TableRow& row) const
{
    const std::size_t width = m_header.cells.size();
    if ((m_separator != ',' && m_separator != ' ') || row.cells.size() <= width ||
        filledCells(row.cells.subspan(width)) == 0)
        return {};
    return Fault{
        .cause = Text::tr("The row has more cells than the header."),
        .remedy = Text::tr(
            "Put quotes around a value with a comma or space in it, or part the cells with semicolons."),
        .line = row.line};
}

std::string_view cellAt(const TableRow& row, int column)
{
    constexpr std::array<std::string_view, 10> kBlanks{"-",   "\u2013", "\u2014", "NA",   "N/A",
                                                       "n/a", "#N/A",   "н/д",    "NULL", "null"};
    if (column < 0 || column >= std::ssize(row.cells))
        return {};
    std::string_view cell = row.cells[column];
    // The apostrophe is a spreadsheet's mark for text.
    if (cell.starts_with('\''))
        cell.remove_prefix(1);
    return std::find(kBlanks.begin(), kBlanks.end(), cell) == kBlanks.end() ? cell : "";
}

std::string_view withoutUnit(std::string_view cell, std::string_view latin, std::string_view cyrillic)
{
    const std::string_view unit = cell.ends_with(latin) ? latin : cyrillic;
    return cell.ends_with(unit) ? cell.substr(0, cell.size() - unit.size()) : cell;
}

bool isRemark(const TableRow& row)
{
    return filledCells(row.cells) == 1 &&
           std::none_of(row.cells.begin(), row.cells.end(), [](std::string_view cell) {
               return parseNumber(cell) || (!cell.empty() && hasDigit(cell.substr(0, 1)));
           });
}

} // namespace hirka
