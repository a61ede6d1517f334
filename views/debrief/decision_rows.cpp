#include "views/debrief/decision_rows.h"

#include "views/common/controls.h"
#include "views/debrief/debrief_words.h"

namespace hirka {
namespace {

QVariant decisionAlignment(int column)
{
    return (Qt::AlignVCenter | (column < DecisionRows::ReadyColumn ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

} // namespace

DecisionRows::DecisionRows(std::shared_ptr<const ShownShift> shift, QObject* parent)
    : QAbstractTableModel(parent), m_shift(std::move(shift)), m_headers(decisionHeaders())
{
}

void DecisionRows::setShift(std::shared_ptr<const ShownShift> shift)
{
    beginResetModel();
    m_shift = std::move(shift);
    m_mattered = m_shift->review ? m_shift->review->dearest() : std::vector<int>();
    if (m_shift->review)
        std::ranges::copy(m_shift->review->unsafe(), std::back_inserter(m_mattered));
    endResetModel();
}

int DecisionRows::rowCount(const QModelIndex& /*parent*/) const
{
    return static_cast<int>(m_shift->session.decisions.size());
}

int DecisionRows::columnCount(const QModelIndex& /*parent*/) const
{
    return static_cast<int>(m_headers.size());
}

QVariant DecisionRows::data(const QModelIndex& index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return decisionAlignment(index.column());
    if (role == Qt::FontRole && std::count(m_mattered.begin(), m_mattered.end(), index.row()) > 0)
        return scaledFont(1, QFont::DemiBold);
    if (role == Qt::ForegroundRole && index.column() == SafetyColumn)
        return toneColour(Tone::Danger);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QString cell = decisionCells(*m_shift, index.row()).value(index.column());
    return role == Qt::ToolTipRole ? plainToolTip(cell) : cell;
}

QVariant DecisionRows::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return {};
    if (role == Qt::TextAlignmentRole)
        return decisionAlignment(section);
    if (role == Qt::ToolTipRole && section == ReadyColumn)
        return plainToolTip(tr("Trains that were inspected and waiting for the hump at that moment."));
    if (role == Qt::ToolTipRole && section == LossColumn)
        return plainToolTip(
            tr("What the decision was likely to cost beyond the advisor's choice, by what was known "
               "at that moment. Luck is left out."));
    if (role != Qt::DisplayRole)
        return {};
    // The figures are narrow, and the words need the room.
    return section < ReadyColumn ? m_headers[section] : QString(m_headers[section]).replace(u' ', u'\n');
}

} // namespace hirka
