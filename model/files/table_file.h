#pragma once

#include "model/files/decoding.h"
#include "model/files/reading_account.h"
#include "model/files/workbook.h"

namespace hirka {

enum class FileFormat : std::uint8_t { Text, Xlsx, Xls, Telegrams, Ods, Html, XmlSpreadsheet };

/// By its contents, whatever its name says. All that must first be decoded counts as text here: telegrams,
/// web pages and XML too.
FileFormat tableFormat(const QByteArray& bytes);

/// A row that outlives its reading, with its cells cut to a length that suits a heading.
struct KeptRow {
    int line = 0;
    std::vector<std::string> cells{};
    std::vector<CellNature> natures{}; ///< one for each cell
};
KeptRow keptRow(const TableRow& row);

struct TableHeader {
    std::vector<std::string> cells{}; ///< with the words of all its rows
    int known = 0;                    ///< how many of them are known
    std::vector<KeptRow> rows{};      ///< none if the table has no header
    std::vector<KeptRow> titles{};    ///< the rows above it
};

struct TableOptions {
    std::optional<int> sheet{}; ///< from 0
    std::optional<Encoding> encoding{};
    OpeningProgress progress{};
};

/// A table as people keep it: on any sheet, under any titles, with any separator. It knows nothing of what
/// the table is about. Everything here throws InputError.
class TableFile {
public:
    using KnowsHeader = std::function<bool(std::string_view)>;
    using LeftOutVisitor = std::function<void(const TableRow&, LeftOut)>;

    /// The header is the row, among the first of each visible sheet, with the most cells that are known,
    /// together with the rows that group its columns or divide them.
    TableFile(const QByteArray& bytes, const KnowsHeader& known, std::optional<int> sheet = {});
    TableFile(const QByteArray& bytes, const KnowsHeader& known, const TableOptions& options);
    TableFile(DecodedText decoded, const KnowsHeader& known, const TableOptions& options = {});
    TableFile(const TableFile&) = delete;
    TableFile& operator=(const TableFile&) = delete;

    [[nodiscard]] FileFormat format() const { return m_format; }
    /// None for a workbook that is all in Unicode.
    [[nodiscard]] std::optional<Encoding> encoding() const { return m_encoding; }
    [[nodiscard]] const Workbook& workbook() const { return *m_workbook; }
    [[nodiscard]] int sheet() const { return m_sheet; }
    /// Empty strings if the table has no header.
    [[nodiscard]] const std::vector<std::string>& headers() const { return m_header.cells; }
    [[nodiscard]] int headerLine() const { return m_header.rows.empty() ? 0 : m_header.rows.front().line; }
    [[nodiscard]] const std::vector<KeptRow>& titles() const { return m_header.titles; }

    /// The rows under the header. Blank ones are passed over; hidden ones, comments, totals and the header
    /// repeated go to `leftOut`.
    void forEachRow(const RowVisitor& visit, const LeftOutVisitor& leftOut = {}) const;
    /// For a row of the header's names in another order, under which the cells would be misread.
    [[nodiscard]] std::optional<Fault> reorderFault(const TableRow& row) const;
    /// A decimal comma without quotes shifts every cell after it.
    [[nodiscard]] std::optional<Fault> overflowFault(const TableRow& row) const;

    /// Tells the format, the encoding, the sheet and where the header stands.
    void tellSource(ReadingAccount& account) const;
    /// `meanings` has an entry for each column, which is empty if the column is not used.
    void tellColumns(ReadingAccount& account, const std::vector<Text>& meanings) const;
    /// Its heading in quotes, or else its number.
    [[nodiscard]] Text columnName(int column) const;

private:
    void openText(DecodedText decoded, const KnowsHeader& known, const TableOptions& options);
    void chooseSeparator(const KnowsHeader& known);
    void chooseSheet(const KnowsHeader& known, std::optional<int> sheet);
    [[nodiscard]] std::optional<LeftOut> whyLeftOut(const TableRow& row, bool first) const;

    FileFormat m_format = FileFormat::Text;
    std::optional<Encoding> m_encoding;
    std::string m_text;
    char m_separator = '\0';
    std::unique_ptr<Workbook> m_workbook;
    int m_sheet = 0;
    TableHeader m_header;
};

/// A cell that holds more than a dash or "n/a"; otherwise empty, also for a column below 0.
std::string_view cellAt(const TableRow& row, int column);
/// Whether the cell says "n/a" or the like: not that there is nothing, but that it is not known.
bool isUnknownAt(const TableRow& row, int column);
/// For a cell that holds an error, or a formula with no result. `what` names the column.
std::optional<Fault> unreadableCell(const TableRow& row, int column, const Text& what);
bool isUnreadableAt(const TableRow& row, int column);
/// Not counting those that only repeat a merged cell.
int filledCells(const TableRow& row);
/// "92.5 t" without its unit, which may be in either alphabet.
std::string_view withoutUnit(std::string_view cell, std::string_view latin, std::string_view cyrillic);
/// A lone cell of words, such as a signature or a heading between days.
bool isRemark(const TableRow& row);

} // namespace hirka
