#pragma once

#include "model/files/table_file.h"

/// Writes the same cells in each format, in the way that the usual programs do.
namespace hirka::test {

struct MadeCell {
    ValueKind kind = ValueKind::Text;
    std::string text{};
    double value = 0;
    bool formula = false;
    int lines = 1; ///< merged over so many; the cells that it covers stand empty in their rows
    int columns = 1;

    MadeCell(const char* words = "") : text(words) {}
    MadeCell(std::string words) : text(std::move(words)) {}
    MadeCell(double number) : kind(ValueKind::Number), value(number) {}
    MadeCell(int number) : MadeCell(static_cast<double>(number)) {}

    [[nodiscard]] bool isNumeric() const { return kind == ValueKind::Number || kind == ValueKind::Clock; }
    [[nodiscard]] bool isEmpty() const { return kind == ValueKind::Text && text.empty() && !formula; }
};

MadeCell clockCell(double days);
/// Always "#N/A".
MadeCell errorCell();
MadeCell uncalculatedCell();
MadeCell formulaWith(MadeCell result);
MadeCell mergedCell(MadeCell cell, int lines, int columns = 1);

struct MadeRow {
    std::vector<MadeCell> cells{};
    bool hidden = false;
};

struct MadeSheet {
    std::string name = "Traffic";
    std::vector<MadeRow> rows{};
    bool hidden = false;
};
using MadeSheets = std::vector<MadeSheet>;

MadeSheet sheetOf(const std::vector<std::vector<MadeCell>>& rows);

enum class MadeFormat : std::uint8_t { Xlsx, Xls, Xls95, Ods, Xml, Html, Csv, Tsv1251 };
constexpr std::array kWorkbookFormats{MadeFormat::Xlsx, MadeFormat::Xls, MadeFormat::Xls95, MadeFormat::Ods,
                                      MadeFormat::Xml};
constexpr int kMadeFormats = 8;

/// A web page or a text file takes the last sheet, and a text file only its visible rows.
QByteArray written(const MadeSheets& sheets, MadeFormat format);
QByteArray inWindows1251(const std::string& text);

/// Little-endian.
QByteArray bytesOf(std::uint64_t value, int size);
QByteArray xlsRecord(int id, const QByteArray& body = {});
/// The records of a workbook, without the compound file around them.
QByteArray xlsStream(const MadeSheets& sheets, bool excel95);
QByteArray compoundFileOf(const QString& streamName, QByteArray stream);

} // namespace hirka::test
