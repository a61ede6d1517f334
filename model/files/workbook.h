#pragma once

#include "model/files/decoding.h"
#include "model/files/file_io.h"

#include <functional>
#include <memory>
#include <span>
#include <string_view>

namespace hirka {

/// A year of traffic is about 600,000 rows.
constexpr int kMaxTableRows = 2'000'000;
constexpr int kMaxTableColumns = 1024;
/// The most that one part of an archive, or the cells of one sheet, may unpack to. A year of traffic is
/// about 200 MB in XLSX and 500 MB in ODS.
constexpr qint64 kMaxUnpackedBytes = qint64{768} << 20;

/// What a workbook stores in a cell. For a formula it is the result that was saved with it.
enum class ValueKind : std::uint8_t {
    Text,
    Number,       ///< in the fewest digits that give it exactly
    Clock,        ///< a number of days, which the workbook shows as a date or time
    Error,        ///< such as "#N/A"
    Uncalculated, ///< a formula with no saved result
};

struct CellNature {
    ValueKind kind = ValueKind::Text;
    /// Covered by another cell. It repeats that one's value if it is below it, and is otherwise empty.
    bool merged = false;
};

/// Its cells are trimmed, and last only until the next row.
struct TableRow {
    int line = 0;
    std::span<const std::string_view> cells{};
    double fractionRead = 0;
    std::span<const CellNature> natures{}; ///< none in a text file
    bool hidden = false;

    [[nodiscard]] CellNature nature(int column) const
    {
        return column >= 0 && column < std::ssize(natures) ? natures[column] : CellNature{};
    }
};
/// Returns false to stop.
using RowVisitor = std::function<bool(const TableRow&)>;
/// Told the share that is done, by formats that must be read whole before their first row. It may throw.
using OpeningProgress = std::function<void(double)>;

/// Sheets of cells as text, whatever file they come from. Everything here throws InputError.
class Workbook {
public:
    virtual ~Workbook() = default;

    /// At least one. Charts are not sheets.
    [[nodiscard]] virtual std::vector<std::string> sheetNames() const = 0;
    [[nodiscard]] virtual bool isHidden(int /*sheet*/) const { return false; }
    /// In rising order of line. Blank rows may be passed over.
    virtual void forEachRow(int sheet, const RowVisitor& visit) const = 0;
    /// What to add to a serial date: old Macs count from 1904.
    [[nodiscard]] virtual int serialShiftDays() const { return 0; }
    /// The code page of an old XLS file, if its text needs one.
    [[nodiscard]] virtual std::optional<Encoding> encoding() const { return {}; }
};

/// `text` must outlive it. With a space as `separator`, any run of spaces parts cells.
std::unique_ptr<Workbook> openDelimitedText(std::string_view text, char separator);
std::unique_ptr<Workbook> openXlsx(const QByteArray& bytes);
/// Excel 2 to 2003. `encoding` overrules the code page that the file names.
std::unique_ptr<Workbook> openXls(const QByteArray& bytes, std::optional<Encoding> encoding = {});
std::unique_ptr<Workbook> openOds(const QByteArray& bytes, const OpeningProgress& progress = {});
/// Excel's "XML Spreadsheet 2003", from decoded text.
std::unique_ptr<Workbook> openXmlSpreadsheet(std::string_view text, const OpeningProgress& progress = {});
/// All the tables of a web page as one sheet, with a row for each line of text between them.
std::unique_ptr<Workbook> openHtml(std::string_view text, const OpeningProgress& progress = {});

InputError tooManyRows();
InputError damagedWorkbook();

} // namespace hirka
