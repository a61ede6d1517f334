#include "views/design/cells.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/table.h"

namespace hirka {
namespace {

/// Holds the text that the program put into a cell, to tell it from what a user types.
constexpr int kShownRole = Qt::UserRole;

} // namespace

QTableWidget* editableTable(const QStringList& headers, int textColumns,
                            const std::function<void(int, int, const QString&)>& edited)
{
    QTableWidget* table = readOnlyTable(headers, textColumns, -1);
    table->setSelectionBehavior(QAbstractItemView::SelectItems);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                           QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    QObject::connect(table, &QTableWidget::itemChanged, table, [table, edited](const QTableWidgetItem* item) {
        if (item->text() != item->data(kShownRole).toString())
            QMetaObject::invokeMethod(
                table,
                [edited, row = item->row(), column = item->column(), text = item->text()] {
                    edited(row, column, text);
                },
                Qt::QueuedConnection);
    });
    return table;
}

void explainColumn(QTableWidget* table, int column, const QString& help)
{
    table->horizontalHeaderItem(column)->setToolTip(plainToolTip(help));
}

QTableWidgetItem* setCell(QTableWidget* table, int row, int column, const QString& text, bool editable)
{
    const QSignalBlocker quiet(table);
    QTableWidgetItem* item = table->item(row, column);
    if (item == nullptr) {
        item = new QTableWidgetItem;
        item->setData(Qt::TextAlignmentRole,
                      table->horizontalHeaderItem(column)->data(Qt::TextAlignmentRole));
        table->setItem(row, column, item);
    }
    item->setData(kShownRole, text);
    item->setText(text);
    item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, editable));
    return item;
}

QString cellNumber(double value, int decimals)
{
    return formatNumber(value, decimals).remove(QLocale().groupSeparator());
}

double typedNumber(const QString& text)
{
    // These cells group no thousands, so either mark is a decimal one.
    if (const std::optional<double> value = readTypedNumber(text, QLocale(), 0))
        return *value;
    throw InputError(Text::tr("“%1” is not a number.").arg(text.toStdString()));
}

} // namespace hirka
