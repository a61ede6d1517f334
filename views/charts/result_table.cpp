#include "views/charts/result_table.h"

#include "views/charts/chart_export.h"
#include "views/common/background_writing.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"

#include <QEvent>
#include <QHeaderView>
#include <QStyle>

#include <numeric>
#include <span>

namespace hirka {
namespace {

constexpr int kCellPaddingPx = 13;
constexpr int kMostShownRows = 1000;

int shownRows(const ResultData& data)
{
    return std::min(static_cast<int>(data.rows.size()), kMostShownRows);
}

/// Qt would break a line inside "m/s".
QString wrappingTitle(const ResultColumn& column)
{
    return QString(column.title).replace(u'/', QStringLiteral("/\u2060"));
}

/// The width that a column needs for its cells and for the longest word of its title.
int leastColumnPx(const ResultData& data, int column)
{
    const QFontMetrics strong(scaledFont(1, QFont::DemiBold));
    int widthPx = 0;
    for (const QString& word : data.columns[column].title.split(u' '))
        widthPx = std::max(widthPx, strong.horizontalAdvance(word));
    for (const ResultRow& row : std::span(data.rows).first(shownRows(data))) {
        if (column < std::ssize(row.cells))
            widthPx = std::max(widthPx, strong.horizontalAdvance(row.cells[column].shown));
    }
    return widthPx + kCellPaddingPx;
}

Qt::Alignment columnAlignment(const ResultData& data, int column)
{
    return (column < data.textColumns ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
}

} // namespace

ResultCell::ResultCell(std::optional<double> number, int decimals)
    : shown(number ? formatNumber(*number, decimals) : QStringLiteral("–")),
      value(number ? *number : QVariant())
{
}

void ResultData::addColumnPair(const QString& figure, const QString& help)
{
    columns.push_back({figure, help});
    columns.push_back({toQString(Text::tr("Thesis")), toQString(Text::tr("The published figure")), true});
}

Table ResultData::exported() const
{
    Table table{title};
    for (const ResultColumn& column : columns) {
        const bool paired = column.muted && !table.columns.isEmpty();
        table.columns << (paired ? QStringLiteral("%1 (%2)").arg(table.columns.last(), column.title)
                                 : column.title);
    }
    for (const ResultRow& row : rows) {
        QVariantList& values = table.rows.emplace_back(table.columns.size());
        std::transform(row.cells.begin(), row.cells.end(), values.begin(),
                       [](const ResultCell& cell) { return cell.value; });
    }
    return table;
}

ResultTable::ResultTable(QWidget* parent) : Card({}, parent), m_table(new QTableWidget(this))
{
    styleTable(m_table);
    m_table->horizontalHeader()->setMinimumSectionSize(0);
    m_table->viewport()->installEventFilter(this);
    body()->addWidget(m_table);
    QToolButton* exportButton = named(iconButton(Icon::Export, tr("Export the table")), "exportTable");
    addToHeader(exportButton);
    connect(exportButton, &QToolButton::clicked, this,
            [this] { askAndExportTables(this, m_data.title, {m_data.exported()}); });
    connect(&Theme::instance(), &Theme::changed, this, &ResultTable::fill);
}

void ResultTable::setData(ResultData data)
{
    m_data = std::move(data);
    setTitle(m_data.title);
    setNote(shownRows(m_data) < std::ssize(m_data.rows)
                ? tr("Only the first rows are shown; the export has all.")
                : QString());
    m_table->setAccessibleName(m_data.title);
    m_leastWidthsPx.clear();
    for (int column = 0; column < std::ssize(m_data.columns); ++column)
        m_leastWidthsPx.push_back(leastColumnPx(m_data, column));
    fill();
    fitColumns();
}

void ResultTable::fill()
{
    m_table->setColumnCount(static_cast<int>(m_data.columns.size()));
    m_table->setRowCount(shownRows(m_data));
    for (int column = 0; column < m_table->columnCount(); ++column) {
        const ResultColumn& about = m_data.columns[column];
        const Qt::Alignment side = columnAlignment(m_data, column);
        auto* header = new QTableWidgetItem(wrappingTitle(about));
        header->setData(Qt::TextAlignmentRole, side.toInt() | Qt::TextWordWrap);
        if (!about.help.isEmpty())
            header->setToolTip(plainToolTip(about.help));
        m_table->setHorizontalHeaderItem(column, header);
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const ResultRow& line = m_data.rows[row];
            auto* item =
                new QTableWidgetItem(column < std::ssize(line.cells) ? line.cells[column].shown : QString());
            item->setData(Qt::TextAlignmentRole, side.toInt());
            if (!line.help.isEmpty())
                item->setToolTip(plainToolTip(line.help));
            if (about.muted)
                item->setForeground(colours().muted);
            if (line.strong)
                item->setFont(scaledFont(1, QFont::DemiBold));
            m_table->setItem(row, column, item);
        }
    }
}

int ResultTable::neededWidthPx() const
{
    const QMargins margins = layout()->contentsMargins();
    return std::accumulate(m_leastWidthsPx.begin(), m_leastWidthsPx.end(), 0) + margins.left() +
           margins.right() + 2 * m_table->frameWidth() + style()->pixelMetric(QStyle::PM_ScrollBarExtent);
}

/// Titles wrap, which Qt's own fitting of columns does not allow for.
void ResultTable::fitColumns()
{
    const int count = m_table->columnCount();
    std::vector<int> widthsPx = m_leastWidthsPx;
    const int sparePx = m_table->viewport()->width() - std::accumulate(widthsPx.begin(), widthsPx.end(), 0);
    // Long row names take a second line before a figure is pushed out of sight.
    constexpr int kLeastNamesPx = 120;
    const bool wrapped = count > 0 && sparePx < 0 && widthsPx.front() + sparePx >= kLeastNamesPx;
    if (wrapped)
        widthsPx.front() += sparePx;
    const QFontMetrics strong(scaledFont(1, QFont::DemiBold));
    const auto heightPx = [&](const QString& words, int widthPx) {
        return strong.boundingRect({0, 0, widthPx - kCellPaddingPx, 0}, Qt::TextWordWrap, words).height();
    };
    // Spare width goes first to titles of more than two lines, whose height the rows would pay for.
    constexpr int kWideningPx = 6;
    int leftPx = std::max(sparePx, 0);
    for (int column = 0; column < count; ++column) {
        const QString title = wrappingTitle(m_data.columns[column]);
        for (; leftPx >= kWideningPx && heightPx(title, widthsPx[column]) > 5 * strong.height() / 2;
             leftPx -= kWideningPx)
            widthsPx[column] += kWideningPx;
    }
    int headerPx = 0;
    for (int column = 0; column < count; ++column) {
        const int widthPx = widthsPx[column] + leftPx / count;
        m_table->setColumnWidth(column, widthPx);
        headerPx = std::max(headerPx, heightPx(wrappingTitle(m_data.columns[column]), widthPx));
    }
    m_table->horizontalHeader()->setFixedHeight(headerPx + 10);
    m_table->setWordWrap(wrapped);
    const int linePx = m_table->verticalHeader()->defaultSectionSize();
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const int namePx = wrapped ? heightPx(m_table->item(row, 0)->text(), widthsPx.front()) + 4 : 0;
        m_table->setRowHeight(row, std::max(linePx, namePx));
    }
}

bool ResultTable::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        QMetaObject::invokeMethod(this, &ResultTable::fitColumns, Qt::QueuedConnection);
    return Card::eventFilter(watched, event);
}

void askAndExportTables(QWidget* parent, const QString& name, const std::vector<Table>& tables)
{
    askAndExport(parent, name, kTableFileFilter, [&](const QString& path) {
        writeInBackground(parent, [path, tables] { exportTables(path, tables); });
    });
}

} // namespace hirka
