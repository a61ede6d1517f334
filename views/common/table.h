#pragma once

#include <QTableWidget>

namespace hirka {

/// Makes any table read-only, with whole rows selected, in the house style. Tab leaves it.
void styleTable(QTableView* table);
/// A styled table whose first `textColumns` columns hold words, and the rest right-aligned numbers.
/// Column `wideColumn` takes the spare width; with -1 all share it.
QTableWidget* readOnlyTable(const QStringList& headers, int textColumns = 1, int wideColumn = 0,
                            QWidget* parent = nullptr);
/// Adds a row whose cells are aligned like their headers, and returns its index.
int appendRow(QTableWidget* table, const QStringList& cells, bool strong = false);

} // namespace hirka
