#include "views/import/preview_rows.h"

#include "model/files/clock_reading.h"
#include "model/files/values.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/import/period_picker.h"
#include "views/import/problem_list.h"

#include <QDateTime>

#include <algorithm>

namespace hirka {
namespace {

constexpr std::size_t kPreviewColumns = 60;
constexpr int kPreviewCellLetters = 60;

/// `problems` are in order of line.
const Fault* problemOnLine(const std::vector<Fault>& problems, int line)
{
    const auto found = std::partition_point(problems.begin(), problems.end(),
                                            [line](const Fault& problem) { return problem.line < line; });
    return found != problems.end() && found->line == line ? &*found : nullptr;
}

/// A workbook stores dates as counts of days, and a sum may be 3000.2999999999997. This gives what its user
/// saw.
QString workbookText(const std::string& cell, ValueKind kind, bool inClockColumn, int serialShiftDays)
{
    constexpr std::size_t kLongestTypedNumber = 14;
    if (kind != ValueKind::Number && kind != ValueKind::Clock)
        return previewText(cell);
    const double number = parseNumber(cell).value_or(0);
    if (kind == ValueKind::Clock && number >= 0 && number < 2) {
        const qint64 minutes = qRound64(number * kSecondsPerDay) / 60;
        return QStringLiteral("%1:%2")
            .arg(minutes / 60, 2, 10, QChar(u'0'))
            .arg(minutes % 60, 2, 10, QChar(u'0'));
    }
    const auto reading = inClockColumn || kind == ValueKind::Clock ? parseClockReading(cell) : std::nullopt;
    if (reading && reading->day) {
        const QDateTime moment = QDateTime::fromSecsSinceEpoch(clockSeconds(*reading), Qt::UTC);
        return QLocale().toString(moment.addDays(serialShiftDays),
                                  reading->second ? momentFormat() : dayFormat());
    }
    const bool noisy = cell.size() > kLongestTypedNumber && cell.find('.') != std::string::npos;
    return noisy ? QString::number(number, 'g', 12) : previewText(cell);
}

} // namespace

QString previewText(const std::string& words)
{
    return QString::fromStdString(words).left(kPreviewCellLetters).simplified();
}

void PreviewRows::setTraffic(std::shared_ptr<const RecordedTraffic> traffic)
{
    beginResetModel();
    m_traffic = std::move(traffic);
    const TrafficLayout& layout = m_traffic->layout;
    std::size_t columns = layout.headers.size();
    if (layout.format == FileFormat::Telegrams) {
        for (const auto& row : layout.firstRows)
            columns = std::max(columns, row.second.size());
    }
    m_columns = static_cast<int>(std::min(columns, kPreviewColumns));
    endResetModel();
}

std::optional<int> PreviewRows::rowOfLine(int line) const
{
    const auto& rows = m_traffic->layout.firstRows;
    const auto found =
        std::find_if(rows.begin(), rows.end(), [line](const auto& row) { return row.first == line; });
    return found == rows.end() ? std::nullopt : std::optional(static_cast<int>(found - rows.begin()));
}

int PreviewRows::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_traffic->layout.firstRows.size());
}

int PreviewRows::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_columns;
}

QVariant PreviewRows::data(const QModelIndex& index, int role) const
{
    const TrafficLayout& layout = m_traffic->layout;
    const int column = index.column();
    const auto holds = [&](TrafficColumn what) {
        return column < std::ssize(layout.columns) && layout.columns[column] == what;
    };
    if (role == Qt::DisplayRole) {
        const std::vector<std::string>& cells = layout.firstRows[index.row()].second;
        if (column >= std::ssize(cells))
            return QString();
        const bool ofClock = holds(TrafficColumn::Arrival) || holds(TrafficColumn::Date);
        return workbookText(cells[column], layout.firstNatures[index.row()][column].kind, ofClock,
                            layout.serialShiftDays);
    }
    if (role == Qt::ForegroundRole)
        return holds(TrafficColumn::Unused) ? colours().muted : QVariant();
    return problemMark(index, role);
}

QVariant PreviewRows::problemMark(const QModelIndex& index, int role) const
{
    const int line = m_traffic->layout.firstRows[index.row()].first;
    const Fault* const fault = problemOnLine(m_traffic->faults, line);
    const Fault* const problem = fault ? fault : problemOnLine(m_traffic->warnings, line);
    const bool sign = role == Qt::DecorationRole && index.column() == 0;
    if (!problem) {
        // A blank sign keeps the first column in line with the marked rows.
        const bool anyMarked = !m_traffic->faults.empty() || !m_traffic->warnings.empty();
        return sign && anyMarked ? QColor(Qt::transparent) : QVariant();
    }
    if (role == Qt::BackgroundRole)
        return blend(colours().card, toneColour(fault ? Tone::Danger : Tone::Warning), 0.1);
    if (role == Qt::ToolTipRole)
        return plainToolTip(toQString(problem->cause));
    return sign ? problemIcon(fault != nullptr) : QVariant();
}

QVariant PreviewRows::headerData(int section, Qt::Orientation orientation, int role) const
{
    const TrafficLayout& layout = m_traffic->layout;
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical)
        return section < rowCount() ? QString::number(layout.firstRows[section].first) : QString();
    const bool headed = section < std::ssize(layout.headers) && !layout.headers[section].empty();
    return headed ? previewText(layout.headers[section]) : QString::number(section + 1);
}

} // namespace hirka
