#include "views/history/table_rows.h"

#include "views/common/controls.h"

#include <QCollator>
#include <QDateTime>
#include <QHash>

#include <algorithm>
#include <limits>

namespace hirka {
namespace {

/// A number for each row that orders it as its cell does. Comparing the cells themselves would collate
/// the same few names a hundred thousand times.
std::vector<double> sortKeys(const Table& table, int column)
{
    QHash<QString, int> places;
    for (const QVariantList& row : table.rows) {
        if (row[column].typeId() == QMetaType::QString)
            places.insert(row[column].toString(), 0);
    }
    QStringList words = places.keys();
    std::sort(words.begin(), words.end(), QCollator());
    for (int place = 0; place < words.size(); ++place)
        places[words[place]] = place;

    std::vector<double> keys;
    keys.reserve(table.rows.size());
    for (const QVariantList& row : table.rows) {
        const QVariant& cell = row[column];
        if (cell.typeId() == QMetaType::QString)
            keys.push_back(places.value(cell.toString()));
        else if (cell.typeId() == QMetaType::QDateTime)
            keys.push_back(static_cast<double>(cell.toDateTime().toMSecsSinceEpoch()));
        else
            keys.push_back(cell.isValid() ? cell.toDouble() : std::numeric_limits<double>::lowest());
    }
    return keys;
}

} // namespace

TableRows::TableRows(std::vector<ColumnLook> looks, QObject* parent)
    : QAbstractTableModel(parent), m_looks(std::move(looks))
{
}

void TableRows::setTable(std::shared_ptr<const Table> table, Filter filter)
{
    change([&] {
        m_table = std::move(table);
        m_filter = std::move(filter);
    });
}

void TableRows::setSearch(const QString& words)
{
    change([&] { m_search = words.trimmed(); });
}

void TableRows::sort(int column, Qt::SortOrder order)
{
    change([&] {
        m_sortColumn = column;
        m_sortOrder = order;
    });
}

void TableRows::change(const std::function<void()>& edit)
{
    beginResetModel();
    edit();
    m_shown.clear();
    for (int row = 0; row < std::ssize(m_table->rows); ++row) {
        if ((!m_filter || m_filter(row)) && matches(m_table->rows[row]))
            m_shown.push_back(row);
    }
    if (m_sortColumn >= 0 && m_sortColumn < m_table->columns.size()) {
        const std::vector<double> keys = sortKeys(*m_table, m_sortColumn);
        std::stable_sort(m_shown.begin(), m_shown.end(), [&](int a, int b) {
            return m_sortOrder == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
        });
    }
    endResetModel();
}

bool TableRows::matches(const QVariantList& row) const
{
    return m_search.isEmpty() || std::any_of(row.begin(), row.end(), [this](const QVariant& cell) {
               return cell.typeId() == QMetaType::QString &&
                      cell.toString().contains(m_search, Qt::CaseInsensitive);
           });
}

int TableRows::rowCount(const QModelIndex& /*parent*/) const
{
    return static_cast<int>(m_shown.size());
}

int TableRows::columnCount(const QModelIndex& /*parent*/) const
{
    // A table may lack the last columns.
    return static_cast<int>(m_table->columns.isEmpty() ? std::ssize(m_looks) : m_table->columns.size());
}

int TableRows::alignment(int column) const
{
    return static_cast<int>(
        (Qt::AlignVCenter | (m_looks[column].words() ? Qt::AlignLeft : Qt::AlignRight)).toInt());
}

QVariant TableRows::data(const QModelIndex& index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return alignment(index.column());
    const ColumnLook& look = m_looks[index.column()];
    if (role != Qt::DisplayRole && !(role == Qt::ToolTipRole && look.words()))
        return {};
    const QString cell = shownCell(m_table->rows[m_shown[index.row()]][index.column()], look.decimals);
    return role == Qt::ToolTipRole ? plainToolTip(cell) : cell;
}

QVariant TableRows::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignment(section) | Qt::TextWordWrap;
    if (role == Qt::ToolTipRole)
        return plainToolTip(m_looks[section].help);
    // Qt would break a line inside "m/s".
    if (role == Qt::DisplayRole)
        return m_table->columns.value(section).replace(u'/', QStringLiteral("/\u2060"));
    return {};
}

} // namespace hirka
