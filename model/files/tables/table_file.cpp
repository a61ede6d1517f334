#include "model/files/table_file.h"

#include "model/files/tables/compound_file.h"
#include "model/files/tables/refusals.h"
#include "model/files/tables/table_header.h"
#include "model/files/tables/xls_records.h"
#include "model/files/tables/xml_archive.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <QRegularExpression>
#include <algorithm>
#include <utility>

namespace hirka {
namespace {

/// Printed forms number their columns in a row under the header.
bool numbersColumns(const TableRow& row)
{
    int next = 1;
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [&](std::string_view cell) { return cell.empty() || parseInteger(cell) == next++; }) &&
           next > 3;
}

/// With its columns in another order it is no repeat, and the rows under it must not pass unremarked.
bool repeatsRow(const TableRow& row, const KeptRow& heading)
{
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (!row.cells[column].empty() &&
            (column >= heading.cells.size() || row.cells[column] != heading.cells[column]))
            return false;
    }
    return true;
}

FileFormat textFormat(std::string_view text)
{
    static const QRegularExpression workbook(QStringLiteral(R"(<(\w+:)?Workbook[\s>])"));
    text = trimmed(text).substr(0, 4096);
    if (text.empty())
        throw emptyFile();
    if (text.starts_with("%PDF") || text.starts_with("{\\rtf") || text.starts_with("MIME-Version"))
        throw notATable();
    if (!text.starts_with('<'))
        return FileFormat::Text;
    const bool excel = QString::fromUtf8(text.data(), std::ssize(text)).contains(workbook);
    return excel ? FileFormat::XmlSpreadsheet : FileFormat::Html;
}

Text formatWords(FileFormat format, char separator)
{
    switch (format) {
    case FileFormat::Xlsx:
        return Text::raw("XLSX");
    case FileFormat::Xls:
        return Text::raw("XLS");
    case FileFormat::Ods:
        return Text::raw("ODS");
    case FileFormat::Html:
        return Text::raw("HTML");
    case FileFormat::XmlSpreadsheet:
        return Text::raw("XML Spreadsheet");
    default:
        break;
    }
    if (separator == '\t' || separator == ' ')
        return separator == ' ' ? Text::tr("Text parted by spaces") : Text::tr("Text parted by tabs");
    return Text::tr("Text parted by “%1”").arg(std::string(1, separator));
}

Text quotedWords(std::string_view words)
{
    return Text::tr("“%1”").arg(excerpt(words));
}

} // namespace

FileFormat tableFormat(const QByteArray& bytes)
{
    if (!bytes.startsWith("PK\x03\x04"))
        return isCompoundFile(bytes) || xls::startsWithBegin(bytes) ? FileFormat::Xls : FileFormat::Text;
    try {
        return XmlArchive(bytes).has("content.xml") ? FileFormat::Ods : FileFormat::Xlsx;
    } catch (const InputError&) {
        // Opening it tells what is wrong.
        return FileFormat::Xlsx;
    }
}

TableFile::TableFile(const QByteArray& bytes, const KnowsHeader& known, std::optional<int> sheet)
    : TableFile(bytes, known, TableOptions{.sheet = sheet})
{
}

TableFile::TableFile(const QByteArray& bytes, const KnowsHeader& known, const TableOptions& options)
    : m_format(tableFormat(bytes))
{
    if (m_format == FileFormat::Text) {
        openText(decode(bytes, options.encoding), known, options);
        return;
    }
    if (m_format == FileFormat::Xls)
        m_workbook = openXls(bytes, options.encoding);
    else
        m_workbook = m_format == FileFormat::Ods ? openOds(bytes, options.progress) : openXlsx(bytes);
    m_encoding = m_workbook->encoding();
    chooseSheet(known, options.sheet);
}

TableFile::TableFile(DecodedText decoded, const KnowsHeader& known, const TableOptions& options)
{
    openText(std::move(decoded), known, options);
}

void TableFile::openText(DecodedText decoded, const KnowsHeader& known, const TableOptions& options)
{
    m_encoding = decoded.encoding;
    m_format = textFormat(decoded.text);
    if (m_format == FileFormat::Text) {
        m_text = std::move(decoded.text);
        requireFewLines(m_text);
        return chooseSeparator(known);
    }
    m_workbook =
        (m_format == FileFormat::Html ? openHtml : openXmlSpreadsheet)(decoded.text, options.progress);
    chooseSheet(known, options.sheet);
}

void TableFile::chooseSheet(const KnowsHeader& known, std::optional<int> sheet)
{
    const auto count = static_cast<int>(m_workbook->sheetNames().size());
    if (sheet && (*sheet < 0 || *sheet >= count))
        throw InputError(Text::tr("The workbook has no sheet %1.").arg(*sheet + 1),
                         Text::tr("Give a value from %1 to %2.").arg(1).arg(count));
    bool anyVisible = false;
    for (int each = 0; each < count; ++each)
        anyVisible = anyVisible || !m_workbook->isHidden(each);
    for (int each = sheet.value_or(0); each <= sheet.value_or(count - 1); ++each) {
        if (!sheet && anyVisible && m_workbook->isHidden(each))
            continue;
        TableHeader header = findHeader(*m_workbook, each, known);
        if (m_header.cells.empty() || header.known > m_header.known) {
            m_header = std::move(header);
            m_sheet = each;
        }
    }
}

void TableFile::chooseSeparator(const KnowsHeader& known)
{
    std::exception_ptr refusal;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        auto candidate = openDelimitedText(m_text, separator);
        try {
            TableHeader header = findHeader(*candidate, 0, known);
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

std::optional<LeftOut> TableFile::whyLeftOut(const TableRow& row, bool first) const
{
    int column = 0;
    while (row.cells[column].empty() || row.nature(column).merged)
        ++column;
    const std::string_view lead = row.cells[column];
    if (std::any_of(m_header.rows.begin(), m_header.rows.end(),
                    [&](const KeptRow& heading) { return repeatsRow(row, heading); }))
        return LeftOut::RepeatedHeader;
    if (lead.starts_with("# ") || lead.starts_with("---") || lead.starts_with("==="))
        return LeftOut::Remark;
    if (isTotalsLabel(lead) || (2 * filledCells(row) <= std::ssize(m_header.cells) &&
                                std::any_of(row.cells.begin(), row.cells.end(), isTotalsLabel)))
        return LeftOut::Totals;
    if (first && numbersColumns(row))
        return LeftOut::Numbering;
    return row.hidden ? std::optional(LeftOut::Hidden) : std::nullopt;
}

void TableFile::forEachRow(const RowVisitor& visit, const LeftOutVisitor& leftOut) const
{
    const int lastHeaderLine = m_header.rows.empty() ? 0 : m_header.rows.back().line;
    bool first = true;
    m_workbook->forEachRow(m_sheet, [&](const TableRow& row) {
        if ((row.line <= lastHeaderLine && row.line >= headerLine()) || filledCells(row) == 0)
            return true;
        const auto reason =
            row.line < headerLine() ? LeftOut::Title : whyLeftOut(row, std::exchange(first, false));
        if (reason && leftOut)
            leftOut(row, *reason);
        return reason || visit(row);
    });
}

std::optional<Fault> TableFile::overflowFault(const TableRow& row) const
{
    const std::size_t width = m_header.cells.size();
    if ((m_separator != ',' && m_separator != ' ') || row.cells.size() <= width ||
        filledCells({.cells = row.cells.subspan(width)}) == 0)
        return {};
    return Fault{
        .cause = Text::tr("The row has more cells than the header."),
        .remedy = Text::tr(
            "Put quotes around a value with a comma or space in it, or part the cells with semicolons."),
        .line = row.line};
}

std::optional<Fault> TableFile::reorderFault(const TableRow& row) const
{
    const std::vector<std::string>& names = m_header.cells;
    int moved = 0;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const auto name = std::find(names.begin(), names.end(), row.cells[column]);
        const bool inPlace = column < names.size() && names[column] == row.cells[column];
        moved += !row.cells[column].empty() && name != names.end() && !inPlace ? 1 : 0;
    }
    if (moved < 2)
        return {};
    return Fault{.cause = Text::tr("A second header has the columns in another order."),
                 .remedy = Text::tr("Give the whole table one order, or split it."),
                 .line = row.line};
}

void TableFile::tellSource(ReadingAccount& account) const
{
    const std::vector<std::string> names = m_workbook->sheetNames();
    std::vector<Text> parts{formatWords(m_format, m_separator)};
    if (m_encoding)
        parts.push_back(Text::raw(encodingName(*m_encoding)));
    if (!names[m_sheet].empty())
        parts.push_back(Text::tr("sheet %1").arg(quotedWords(names[m_sheet])));
    RowSet lines;
    for (const KeptRow& row : m_header.rows)
        lines.add(row.line);
    parts.push_back(lines.empty() ? Text::tr("no header") : Text::tr("header: %1").arg(lines.words()));
    account.push_back({AccountTopic::Source, Text::tr("%1.").arg(listed(parts))});

    std::vector<Text> others;
    for (int sheet = 0; sheet < std::ssize(names); ++sheet) {
        const Text name = quotedWords(names[sheet]);
        if (sheet != m_sheet)
            others.push_back(m_workbook->isHidden(sheet) ? Text::tr("%1 (hidden)").arg(name) : name);
    }
    if (!others.empty())
        account.push_back({AccountTopic::Source, Text::tr("Sheets not read: %1.").arg(listed(others, 8))});
}

Text TableFile::columnName(int column) const
{
    const std::string& heading = m_header.cells[column];
    return heading.empty() ? Text::tr("column %1").arg(column + 1) : quotedWords(heading);
}

void TableFile::tellColumns(ReadingAccount& account, const std::vector<Text>& meanings) const
{
    std::vector<Text> used;
    std::vector<Text> unused;
    for (int column = 0; column < std::ssize(m_header.cells); ++column) {
        if (!meanings[column].empty())
            used.push_back(Text::tr("%1 → %2").arg(columnName(column)).arg(meanings[column]));
        else
            unused.push_back(columnName(column));
    }
    if (!used.empty())
        account.push_back({AccountTopic::Columns, Text::tr("%1.").arg(listed(used))});
    if (!unused.empty())
        account.push_back({AccountTopic::ColumnsLeftOut, Text::tr("%1.").arg(listed(unused))});
}

} // namespace hirka
