#include "model/files/table_export.h"

#include "model/files/file_io.h"
#include "model/files/values.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <cmath>
#include <xlsxwriter.h>

namespace hirka {
namespace {

constexpr qsizetype kLongestCell = 32767;

enum class CellKind : std::uint8_t { Empty, Number, Flag, Moment, Words };

CellKind kindOfCell(const QVariant& cell)
{
    switch (cell.typeId()) {
    case QMetaType::UnknownType:
        return CellKind::Empty;
    case QMetaType::Bool:
        return CellKind::Flag;
    case QMetaType::QDateTime:
        return cell.toDateTime().isValid() ? CellKind::Moment : CellKind::Empty;
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::Long:
    case QMetaType::ULong:
    case QMetaType::LongLong:
    case QMetaType::ULongLong:
    case QMetaType::Float:
    case QMetaType::Double:
        return std::isfinite(cell.toDouble()) ? CellKind::Number : CellKind::Empty;
    default:
        return CellKind::Words;
    }
}

QString csvWords(QString words)
{
    // A spreadsheet would run these as a formula; the apostrophe is its own mark for text.
    static const QRegularExpression formula(QStringLiteral(R"(^(\s*[=+\-@]|[\t\r]))"));
    static const QRegularExpression special(QStringLiteral("[\",;\\t\\r\\n]"));
    if (words.contains(formula))
        words.prepend(u'\'');
    return words.contains(special) ? u'"' + words.replace(u'"', QStringLiteral("\"\"")) + u'"' : words;
}

QString csvCell(const QVariant& cell)
{
    switch (kindOfCell(cell)) {
    case CellKind::Empty:
        return {};
    case CellKind::Number:
        return cell.typeId() == QMetaType::Double ? QString::fromStdString(exactNumber(cell.toDouble()))
                                                  : cell.toString();
    case CellKind::Moment:
        return cell.toDateTime().toString(u"yyyy-MM-dd HH:mm:ss");
    case CellKind::Flag:
    case CellKind::Words:
        break;
    }
    return csvWords(cell.toString());
}

template <typename Cells>
QByteArray csvRow(const Cells& cells)
{
    QStringList row;
    for (const auto& cell : cells)
        row << csvCell(cell);
    return row.join(u',').toUtf8() + "\r\n";
}

/// Excel allows 31 characters, bars some, and wants each name once.
QString sheetName(QString title, QStringList& taken)
{
    static const QRegularExpression barred(QStringLiteral(R"([\[\]:*?/\\'\x00-\x1F])"));
    title = title.replace(barred, QStringLiteral(" ")).simplified().left(27);
    QString name = title;
    for (int copy = 1; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive); ++copy)
        name = (title + u' ' + QString::number(copy)).trimmed();
    taken << name;
    return name;
}

struct SheetFormats {
    lxw_format* heading = nullptr;
    lxw_format* moment = nullptr;
};

lxw_error writeSheetCell(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const QVariant& cell,
                         const SheetFormats& formats)
{
    switch (kindOfCell(cell)) {
    case CellKind::Empty:
        return LXW_NO_ERROR;
    case CellKind::Number:
        return worksheet_write_number(sheet, row, column, cell.toDouble(), nullptr);
    case CellKind::Flag:
        return worksheet_write_boolean(sheet, row, column, cell.toBool() ? 1 : 0, nullptr);
    case CellKind::Moment: {
        const QDateTime moment = cell.toDateTime();
        const double serial = static_cast<double>(QDate(1899, 12, 30).daysTo(moment.date())) +
                              moment.time().msecsSinceStartOfDay() / 86400e3;
        return worksheet_write_number(sheet, row, column, serial, formats.moment);
    }
    case CellKind::Words:
        break;
    }
    return worksheet_write_string(sheet, row, column, cell.toString().left(kLongestCell).toUtf8().constData(),
                                  row == 0 ? formats.heading : nullptr);
}

lxw_error writeSheet(lxw_worksheet* sheet, const Table& table, const SheetFormats& formats)
{
    std::vector<qsizetype> widths;
    for (lxw_row_t row = 0; row <= table.rows.size(); ++row) {
        const QVariantList cells = row == 0 ? QVariant(table.columns).toList() : table.rows[row - 1];
        widths.resize(std::max<std::size_t>(widths.size(), cells.size()), 10);
        for (qsizetype column = 0; column < cells.size(); ++column) {
            if (const lxw_error error =
                    writeSheetCell(sheet, row, static_cast<lxw_col_t>(column), cells[column], formats))
                return error;
            if (kindOfCell(cells[column]) != CellKind::Number)
                widths[column] = std::clamp<qsizetype>(cells[column].toString().size(), widths[column], 60);
        }
    }
    lxw_col_t column = 0;
    for (const qsizetype width : widths) {
        worksheet_set_column(sheet, column, column, static_cast<double>(width + 2), nullptr);
        ++column;
    }
    worksheet_freeze_panes(sheet, 1, 0);
    return LXW_NO_ERROR;
}

lxw_error writeWorkbook(const QString& path, const std::vector<Table>& tables)
{
    lxw_workbook* const book = workbook_new(QFile::encodeName(path).constData());
    if (book == nullptr)
        return LXW_ERROR_CREATING_XLSX_FILE;
    const SheetFormats formats{.heading = workbook_add_format(book), .moment = workbook_add_format(book)};
    format_set_bold(formats.heading);
    format_set_num_format(formats.moment, "yyyy-mm-dd hh:mm:ss");

    lxw_error error = LXW_NO_ERROR;
    QStringList names;
    for (auto table = tables.begin(); table != tables.end() && error == LXW_NO_ERROR; ++table) {
        lxw_worksheet* const sheet =
            workbook_add_worksheet(book, sheetName(table->title, names).toUtf8().constData());
        error = sheet != nullptr ? writeSheet(sheet, *table, formats) : LXW_ERROR_PARAMETER_VALIDATION;
    }
    const lxw_error closing = workbook_close(book);
    return error != LXW_NO_ERROR ? error : closing;
}

} // namespace

QByteArray toCsv(const std::vector<Table>& tables)
{
    QByteArray bytes = "\xEF\xBB\xBF";
    for (const Table& table : tables) {
        if (&table != &tables.front())
            bytes += "\r\n";
        if (tables.size() > 1)
            bytes += csvRow(QStringList{table.title});
        bytes += csvRow(table.columns);
        for (const QVariantList& row : table.rows)
            bytes += csvRow(row);
    }
    return bytes;
}

QByteArray toXlsx(const std::vector<Table>& tables)
{
    // This version of libxlsxwriter writes only to a file.
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("table.xlsx"));
    if (const lxw_error error = folder.isValid() ? writeWorkbook(path, tables) : LXW_ERROR_CREATING_TMPFILE)
        throw InputError(Text::tr("The workbook cannot be made: %1").arg(std::string(lxw_strerror(error))),
                         Text::tr("Free some disk space, or save the table as CSV."));
    return readFile(path).bytes;
}

void exportTables(const QString& path, const std::vector<Table>& tables)
{
    saveAtomically(path, path.endsWith(u".xlsx", Qt::CaseInsensitive) ? toXlsx(tables) : toCsv(tables));
}

} // namespace hirka
