#pragma once

#include "model/files/file_io.h"

#include <functional>
#include <memory>
#include <span>
#include <string_view>

namespace hirka {

/// A year of traffic is about 600,000 rows.
constexpr int kMaxTableRows = 2'000'000;
constexpr int kMaxTableColumns = 1024;
/// The most that one part of an XLSX file may unpack to. A year of traffic is about 200 MB.
constexpr qint64 kMaxUnpackedBytes = qint64{768} << 20;

/// Its cells are trimmed, and last only until the next row.
struct TableRow {
    int line = 0;
    std::span<const std::string_view> cells{};
    double fractionRead = 0;
};
/// Returns false to stop.
using RowVisitor = std::function<bool(const TableRow&)>;

/// Sheets of cells as text, whatever file they come from. Everything here throws InputError.
class Workbook {
public:
    virtual ~Workbook() = default;

    /// At least one.
    [[nodiscard]] virtual std::vector<std::string> sheetNames() const = 0;
    virtual void forEachRow(int sheet, const RowVisitor& visit) const = 0;
    /// What to add to a serial date: old Macs count from 1904.
    [[nodiscard]] virtual int serialShiftDays() const { return 0; }
};

/// `text` must outlive it. With a space as `separator`, any run of spaces parts cells.
std::unique_ptr<Workbook> openDelimitedText(std::string_view text, char separator);
std::unique_ptr<Workbook> openXlsx(const QByteArray& bytes);
std::unique_ptr<Workbook> openXls(const QByteArray& bytes);

InputError tooManyRows();
InputError damagedWorkbook();

} // namespace hirka
