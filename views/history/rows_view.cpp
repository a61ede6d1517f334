#include "views/history/rows_view.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/debrief/debrief_words.h"

#include <QCollator>
#include <QHeaderView>

#include <algorithm>

namespace hirka {

namespace {

/// A header cannot wrap by itself, so a long title is broken at the space nearest its middle.
QString onTwoLines(QString title)
{
    const qsizetype middle = title.size() / 2;
    for (qsizetype offset = 0; title.size() > 8 && offset < middle; ++offset) {
        for (const qsizetype at : {middle + offset, middle - offset}) {
            if (title[at] == ' ')
                return title.replace(at, 1, '\n');
        }
    }
    return title;
}

} // namespace

QString shownCell(const QVariant& cell, int decimals)
{
    switch (cell.typeId()) {
    case QMetaType::UnknownType:
        return QStringLiteral("–");
    case QMetaType::QDateTime:
        return formatMoment(cell.toDateTime());
    case QMetaType::Double:
        return formatNumber(cell.toDouble(), decimals);
    default:
        return cell.toString();
    }
}

class RowsView::Rows : public QAbstractTableModel {
public:
    Rows(std::vector<int> decimals, QObject* parent)
        : QAbstractTableModel(parent), m_decimals(std::move(decimals))
    {
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(shown.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(m_decimals.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::TextAlignmentRole)
            return alignment(index.column());
        if (role != Qt::DisplayRole)
            return {};
        return shownCell(table.rows[shown[index.row()]][index.column()], m_decimals[index.column()]);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Vertical)
            return {};
        if (role == Qt::TextAlignmentRole)
            return alignment(section);
        if (role == Qt::ToolTipRole && help.contains(section))
            return plainToolTip(help.at(section));
        return role == Qt::DisplayRole ? QVariant(onTwoLines(table.columns.value(section))) : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override
    {
        change([&] {
            m_sortColumn = column;
            m_sortOrder = order;
        });
    }

    /// Makes a change, then picks and orders the rows anew.
    void change(const std::function<void()>& edit)
    {
        beginResetModel();
        edit();
        shown.clear();
        for (int row = 0; row < std::ssize(table.rows); ++row) {
            if (matches(table.rows[row]))
                shown.push_back(row);
        }
        if (m_sortColumn >= 0)
            std::stable_sort(shown.begin(), shown.end(), [this](int a, int b) {
                return m_sortOrder == Qt::AscendingOrder ? before(a, b) : before(b, a);
            });
        endResetModel();
    }

    Table table;
    QString search;
    std::map<int, QString> help;
    std::vector<int> shown; ///< rows of the table, from the top

private:
    [[nodiscard]] QVariant alignment(int column) const
    {
        return (Qt::AlignVCenter | (m_decimals[column] < 0 ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    [[nodiscard]] bool matches(const QVariantList& row) const
    {
        return search.isEmpty() || std::any_of(row.begin(), row.end(), [this](const QVariant& cell) {
                   return cell.typeId() == QMetaType::QString &&
                          cell.toString().contains(search, Qt::CaseInsensitive);
               });
    }

    [[nodiscard]] bool before(int row, int otherRow) const
    {
        const QVariant& one = table.rows[row][m_sortColumn];
        const QVariant& other = table.rows[otherRow][m_sortColumn];
        if (!one.isValid() || !other.isValid())
            return other.isValid();
        if (one.typeId() == QMetaType::QString)
            return m_alphabet(one.toString(), other.toString());
        return QVariant::compare(one, other) == QPartialOrdering::Less;
    }

    std::vector<int> m_decimals;
    QCollator m_alphabet;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

RowsView::RowsView(std::vector<int> decimals, int wideColumn, QWidget* parent)
    : QTableView(parent), m_rows(new Rows(std::move(decimals), this)), m_wideColumn(wideColumn)
{
    QTableView::setModel(m_rows);
    styleTable(this);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RowsView::choiceChanged);
    connect(m_rows, &Rows::modelAboutToBeReset, this, [this] { m_keptRow = chosenRow().value_or(-1); });
    connect(m_rows, &Rows::modelReset, this, [this] { chooseRow(m_keptRow); });
}

void RowsView::setTable(Table table)
{
    m_rows->change([&] { m_rows->table = std::move(table); });
    fitColumns();
}

void RowsView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

/// The wide column takes the room that is left, but is never squeezed until its words are lost.
void RowsView::fitColumns()
{
    constexpr int kLeastWidePx = 130;
    int leftPx = viewport()->width();
    for (int column = 0; column < horizontalHeader()->count(); ++column) {
        if (column == m_wideColumn || isColumnHidden(column))
            continue;
        setColumnWidth(column,
                       std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)));
        leftPx -= columnWidth(column);
    }
    setColumnWidth(m_wideColumn, std::max(leftPx, kLeastWidePx));
}

int RowsView::sizeHintForColumn(int column) const
{
    return QTableView::sizeHintForColumn(column) + fontMetrics().height() / 2;
}

void RowsView::setSearch(const QString& words)
{
    m_rows->change([&] { m_rows->search = words.trimmed(); });
}

void RowsView::explainColumn(int column, const QString& help)
{
    m_rows->help[column] = help;
}

std::optional<int> RowsView::chosenRow() const
{
    const QModelIndex index = currentIndex();
    return index.isValid() ? std::optional(m_rows->shown[index.row()]) : std::nullopt;
}

void RowsView::chooseRow(int row)
{
    const auto found = std::find(m_rows->shown.begin(), m_rows->shown.end(), row);
    selectRow(found == m_rows->shown.end() ? 0 : static_cast<int>(found - m_rows->shown.begin()));
    emit choiceChanged();
}

} // namespace hirka
