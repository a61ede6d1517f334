#include "views/common/table.h"

#include "views/common/theme.h"

#include <QHeaderView>

namespace hirka {

void styleTable(QTableView* table)
{
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->setAlternatingRowColors(true);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->horizontalHeader()->setHighlightSections(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 9);
}

QTableWidget* readOnlyTable(const QStringList& headers, int textColumns, int wideColumn, QWidget* parent)
{
    auto* table = new QTableWidget(0, static_cast<int>(headers.size()), parent);
    styleTable(table);
    table->setHorizontalHeaderLabels(headers);
    for (int column = 0; column < table->columnCount(); ++column) {
        const Qt::Alignment side = column < textColumns ? Qt::AlignLeft : Qt::AlignRight;
        table->horizontalHeaderItem(column)->setTextAlignment(side | Qt::AlignVCenter);
        const bool wide = wideColumn < 0 || column == wideColumn;
        table->horizontalHeader()->setSectionResizeMode(column, wide ? QHeaderView::Stretch
                                                                     : QHeaderView::ResizeToContents);
    }
    return table;
}

int appendRow(QTableWidget* table, const QStringList& cells, bool strong)
{
    const int row = table->rowCount();
    table->insertRow(row);
    for (int column = 0; column < cells.size(); ++column) {
        auto* item = new QTableWidgetItem(cells[column]);
        if (const QTableWidgetItem* header = table->horizontalHeaderItem(column))
            item->setData(Qt::TextAlignmentRole, header->data(Qt::TextAlignmentRole));
        if (strong)
            item->setFont(scaledFont(1, QFont::DemiBold));
        table->setItem(row, column, item);
    }
    return row;
}

} // namespace hirka
