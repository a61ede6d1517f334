#include "model/files/table_export.h"

#include "model/files/file_io.h"
#include "model/files/table_export_cell.h"
#include "model/files/values.h"

#include <QRegularExpression>

namespace hirka {
namespace {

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

void exportTables(const QString& path, const std::vector<Table>& tables)
{
    if (path.endsWith(u".pdf", Qt::CaseInsensitive))
        throw InputError(Text::tr("These tables cannot be saved as PDF."),
                         Text::tr("Give a name that ends in .xlsx or .csv."));
    saveAtomically(path, path.endsWith(u".xlsx", Qt::CaseInsensitive) ? toXlsx(tables) : toCsv(tables));
}

} // namespace hirka
