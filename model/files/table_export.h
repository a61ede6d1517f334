#pragma once

#include <QStringList>
#include <QVariant>
#include <vector>

namespace hirka {

/// Data for a spreadsheet. A cell is a number, a QString, a bool, a QDateTime (its clock reading is
/// written, with no zone) or empty. Text stays text, even "=1+1".
struct Table {
    QString title{};       ///< names its sheet
    QStringList columns{}; ///< with their units
    std::vector<QVariantList> rows{};
};

/// UTF-8 with a byte-order mark, commas and decimal points, whatever the locale. Several tables
/// follow each other, each under its title.
QByteArray toCsv(const std::vector<Table>& tables);
/// A sheet for each table. Throws InputError.
QByteArray toXlsx(const std::vector<Table>& tables);
/// Saves atomically: as XLSX if the path ends so, else as CSV. Throws InputError.
void exportTables(const QString& path, const std::vector<Table>& tables);

} // namespace hirka
