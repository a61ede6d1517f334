#include "views/debrief/work_drawing.h"

#include "views/common/format.h"
#include "views/debrief/debrief_words.h"

#include <QPainter>

#include <cmath>

namespace hirka {
namespace {

constexpr int kWorkDayS = 86400;
constexpr double kWorkPadding = 8;
constexpr double kLeastOutlinedPx = 8;
constexpr double kBusyColumn = 4.5; ///< in lines of text
constexpr double kTallestRow = 2;   ///< in lines of text

double clockStepS(double secondsPerLabel)
{
    for (const int minutes : {1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720}) {
        if (minutes * 60 >= secondsPerLabel)
            return minutes * 60;
    }
    return std::ceil(secondsPerLabel / kWorkDayS) * kWorkDayS;
}

} // namespace

WorkDrawing::WorkDrawing(const ShownShift& shift, const QFont& font)
    : WorkDrawing(workRows(shift.log.workBars, shift.log.curves.endS, shift.scenario), shift.log.trainNames,
                  shift.scenario.startClockS, shift.log.curves.endS, font)
{
}

WorkDrawing::WorkDrawing(std::vector<WorkRow> rows, std::map<int, std::string> trainNames,
                         std::int64_t startClockS, double durationS, const QFont& font)
    : m_rows(std::move(rows)), m_trainNames(std::move(trainNames)), m_startClockS(startClockS),
      m_durationS(std::max(durationS, 60.0)), m_font(font), m_lineHeight(QFontMetricsF(font).height())
{
    for (const WorkRow& row : m_rows)
        m_nameWidth = std::max(m_nameWidth, QFontMetricsF(font).horizontalAdvance(toQString(row.name)));
    m_nameWidth += 2 * kWorkPadding;
}

double WorkDrawing::leastHeight() const
{
    return (static_cast<double>(m_rows.size()) + 1.5) * (m_lineHeight + 1);
}

void WorkDrawing::layOut(const QRectF& frame, double fromS, double toS)
{
    m_frame = frame;
    m_plot = frame.adjusted(m_nameWidth, 1.5 * m_lineHeight, -kBusyColumn * m_lineHeight, 0);
    m_plot.setHeight(
        std::min(m_plot.height(), kTallestRow * m_lineHeight * static_cast<double>(m_rows.size())));
    m_fromS = fromS;
    m_toS = toS;
}

double WorkDrawing::xAt(double timeS) const
{
    return m_plot.left() + (timeS - m_fromS) / (m_toS - m_fromS) * m_plot.width();
}

double WorkDrawing::timeAt(double x) const
{
    return m_fromS + (x - m_plot.left()) / m_plot.width() * (m_toS - m_fromS);
}

QRectF WorkDrawing::rowRect(std::size_t row) const
{
    const double height = m_plot.height() / static_cast<double>(m_rows.size());
    return {m_frame.left(), m_plot.top() + static_cast<double>(row) * height, m_frame.width(), height};
}

const WorkBar* WorkDrawing::barAt(const QPointF& point) const
{
    for (std::size_t row = 0; row < m_rows.size() && m_plot.contains(point); ++row) {
        if (!rowRect(row).contains(point))
            continue;
        for (const WorkBar& bar : m_rows[row].bars) {
            if (xAt(bar.startS) - 1 <= point.x() && point.x() <= xAt(bar.endS) + 1)
                return &bar;
        }
    }
    return nullptr;
}

std::optional<double> WorkDrawing::firstWorkS(int train) const
{
    std::optional<double> firstS;
    for (const WorkRow& row : m_rows) {
        for (const WorkBar& bar : row.bars) {
            if (bar.train == train)
                firstS = std::min(bar.startS, firstS.value_or(bar.startS));
        }
    }
    return firstS;
}

QString WorkDrawing::trainName(const WorkBar& bar) const
{
    const auto found = m_trainNames.find(bar.train);
    return found == m_trainNames.end() ? QString() : QString::fromStdString(found->second);
}

QString WorkDrawing::describe(const WorkBar& bar) const
{
    QStringList lines{toQString(bar.label), formatClock(m_startClockS, bar.startS) + "–" +
                                                formatClock(m_startClockS, bar.endS) + ", " +
                                                formatDuration(bar.endS - bar.startS)};
    if (const QString name = trainName(bar); !name.isEmpty() && !lines.front().contains(name))
        lines.prepend(toQString(Text::tr("Train %1").arg(name.toStdString())));
    return lines.join('\n');
}

void WorkDrawing::paint(QPainter& painter, ThemeMode mode, int train) const
{
    painter.save();
    painter.setFont(m_font);
    paintRows(painter, colours(mode));
    paintClock(painter, colours(mode));
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        double paintedToPx = m_plot.left() - 1;
        for (const WorkBar& bar : m_rows[row].bars) {
            // In a long shift many bars fall on one pixel, and one of them stands for all.
            const bool seen = xAt(bar.endS) >= paintedToPx + 1 || (train >= 0 && bar.train == train);
            if (!seen || bar.endS <= m_fromS || bar.startS >= m_toS)
                continue;
            paintBar(painter, bar, rowRect(row), mode, train >= 0 && bar.train != train);
            paintedToPx = xAt(bar.endS);
        }
    }
    painter.restore();
}

void WorkDrawing::paintRows(QPainter& painter, const Colours& palette) const
{
    painter.setPen(palette.muted);
    const QRectF heading(m_frame.topLeft(), QPointF(m_frame.right(), m_plot.top()));
    painter.drawText(heading.adjusted(kWorkPadding, 0, 0, 0), Qt::AlignVCenter, toQString(Text::tr("Time")));
    painter.drawText(heading.adjusted(0, 0, -kWorkPadding, 0), Qt::AlignVCenter | Qt::AlignRight,
                     toQString(Text::tr("Busy")));
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const QRectF rect = rowRect(row);
        if (row % 2 == 0)
            painter.fillRect(rect, palette.inset);
        if (row == 0 || m_rows[row].group != m_rows[row - 1].group) {
            painter.setPen(palette.border);
            painter.drawLine(rect.topLeft(), rect.topRight());
        }
        const QRectF words = rect.adjusted(kWorkPadding, 0, -kWorkPadding, 0);
        painter.setPen(palette.text);
        painter.drawText(words, Qt::AlignVCenter, toQString(m_rows[row].name));
        painter.setPen(palette.muted);
        painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight, formatPercent(m_rows[row].busyShare));
    }
}

void WorkDrawing::paintClock(QPainter& painter, const Colours& palette) const
{
    const double labelWidth = 4.5 * m_lineHeight;
    const double stepS = clockStepS((m_toS - m_fromS) * labelWidth / m_plot.width());
    const double offsetS = std::fmod(static_cast<double>(m_startClockS), stepS);
    for (auto tick = static_cast<int>(std::ceil((m_fromS + offsetS) / stepS));
         tick * stepS - offsetS <= m_toS; ++tick) {
        const double timeS = tick * stepS - offsetS;
        const double x = xAt(timeS);
        const bool midnight = (m_startClockS + qRound64(timeS)) % kWorkDayS == 0;
        painter.setPen(palette.border);
        painter.drawLine(QPointF(x, m_plot.top()), QPointF(x, m_plot.bottom()));
        painter.setPen(palette.muted);
        if (x < m_plot.right() - labelWidth / 2)
            painter.drawText(
                QRectF(x - labelWidth / 2, m_frame.top(), labelWidth, m_plot.top() - m_frame.top()),
                Qt::AlignCenter,
                midnight ? formatDay(m_startClockS, timeS) : formatClock(m_startClockS, timeS));
    }
}

void WorkDrawing::paintBar(QPainter& painter, const WorkBar& bar, const QRectF& row, ThemeMode mode,
                           bool pale) const
{
    const Colours& palette = colours(mode);
    const double left = std::max(xAt(bar.startS), m_plot.left());
    const double right = std::min(xAt(bar.endS), m_plot.right());
    const QRectF rect(left, row.top() + 2, std::max(right - left, 1.0), row.height() - 4);
    const QColor colour = bar.train < 0 ? palette.muted : seriesColour(bar.train, mode);
    if (rect.width() < kLeastOutlinedPx) {
        painter.fillRect(rect, blend(palette.card, colour, pale ? 0.15 : 0.7));
        return;
    }
    painter.setPen(QPen(blend(palette.card, colour, pale ? 0.25 : 1), 0.8));
    painter.setBrush(blend(palette.card, colour, pale ? 0.1 : 0.35));
    painter.drawRoundedRect(rect, 2, 2);
    const QFontMetricsF metrics(m_font);
    for (const QString& words : {toQString(bar.label), trainName(bar)}) {
        if (words.isEmpty() || metrics.horizontalAdvance(words) + 2 > rect.width())
            continue;
        painter.setPen(pale ? palette.muted : palette.text);
        painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, words);
        break;
    }
}

} // namespace hirka
