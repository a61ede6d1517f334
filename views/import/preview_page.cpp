#include "views/import/preview_page.h"

#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>

namespace hirka {
namespace {

constexpr int kPreviewColumns = 60;
constexpr int kPreviewCellLetters = 60;
constexpr int kPreviewPaddingPx = 20;

QString previewText(const std::string& cell)
{
    return QString::fromStdString(cell).left(kPreviewCellLetters).simplified();
}

} // namespace

void PreviewPage::Choice::setVisible(bool visible) const
{
    label->setVisible(visible);
    box->setVisible(visible);
}

PreviewPage::PreviewPage(QWidget* parent)
    : QWidget(parent), m_choices(new QHBoxLayout), m_encoding(addChoice(tr("Encoding"), "encoding")),
      m_sheet(addChoice(tr("Sheet"), "sheet")), m_dates(addChoice(tr("Dates"), "dateOrder")),
      m_hint(paragraph({}, LabelRole::Muted)), m_table(named(new QTableWidget, "preview", tr("Preview")))
{
    for (int encoding = 0; encoding < kEncodings; ++encoding)
        m_encoding.box->addItem(QString::fromLatin1(encodingName(static_cast<Encoding>(encoding))));
    explain(m_encoding.box, tr("If the letters below look wrong, try another encoding."));
    m_dates.box->addItems({tr("Day first"), tr("Month first")});
    m_dates.box->setPlaceholderText(tr("Choose…"));
    explain(m_dates.box, tr("How to read dates such as 01/02/2026."));
    styleTable(m_table);
    m_table->verticalHeader()->show();
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);

    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_choices->addWidget(m_hint, 1);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addLayout(m_choices);
    layout->addWidget(m_table, 1);

    connect(m_encoding.box, &QComboBox::activated, this, [this](int index) {
        m_options.encoding = static_cast<Encoding>(index);
        emit corrected(m_options);
    });
    connect(m_sheet.box, &QComboBox::activated, this,
            [this](int index) { emit corrected({.sheet = index}); });
    connect(m_dates.box, &QComboBox::activated, this, [this](int index) {
        m_options.dateOrder = static_cast<DateOrder>(index);
        emit corrected(m_options);
    });
}

PreviewPage::Choice PreviewPage::addChoice(const QString& caption, const char* name)
{
    const Choice choice{plainLabel(caption, LabelRole::Body, this),
                        named(new QComboBox(this), name, caption)};
    choice.label->setBuddy(choice.box);
    choice.box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_choices->addWidget(choice.label);
    m_choices->addWidget(choice.box);
    return choice;
}

void PreviewPage::showTraffic(const RecordedTraffic& traffic, const TrafficOptions& options)
{
    m_options = options;
    showChoices(traffic.layout);
    showRows(traffic.layout);
    markProblems(traffic.warnings, false);
    markProblems(traffic.faults, true);
    m_table->resizeColumnsToContents();
    showColumns(traffic.layout);
}

void PreviewPage::showLine(int line)
{
    if (const auto row = m_rowOfLine.find(line); row != m_rowOfLine.end())
        m_table->selectRow(row->second);
}

void PreviewPage::showChoices(const TrafficLayout& layout)
{
    m_encoding.setVisible(layout.format == FileFormat::Text || layout.format == FileFormat::Telegrams);
    m_encoding.box->setCurrentIndex(
        static_cast<int>(layout.encoding.value_or(m_options.encoding.value_or(Encoding::Utf8))));
    m_sheet.setVisible(layout.sheets.size() > 1);
    m_sheet.box->clear();
    for (const std::string& name : layout.sheets)
        m_sheet.box->addItem(previewText(name));
    m_sheet.box->setCurrentIndex(layout.sheet);
    m_dates.setVisible(layout.slashDates);
    m_dates.box->setCurrentIndex(m_options.dateOrder ? static_cast<int>(*m_options.dateOrder) : -1);
    m_hint->setText(layout.format == FileFormat::Telegrams
                        ? tr("Consist telegrams")
                        : tr("Under each heading, check what the column holds."));
}

void PreviewPage::showRows(const TrafficLayout& layout)
{
    const int firstRow = layout.columns.empty() ? 0 : 1;
    qsizetype columns = std::ssize(layout.headers);
    for (const auto& row : layout.firstRows)
        columns = std::max<qsizetype>(columns, firstRow == 0 ? std::ssize(row.second) : 0);
    m_table->setColumnCount(static_cast<int>(std::min<qsizetype>(columns, kPreviewColumns)));
    // The first row stays, so that the keyboard's focus stays in its choices.
    m_table->setRowCount(std::min(firstRow, m_table->rowCount()));
    m_table->setRowCount(firstRow + static_cast<int>(layout.firstRows.size()));
    m_rowOfLine.clear();

    QStringList headings;
    for (int column = 0; column < m_table->columnCount(); ++column) {
        const bool named = column < std::ssize(layout.headers) && !layout.headers[column].empty();
        headings << (named ? previewText(layout.headers[column]) : QString::number(column + 1));
    }
    m_table->setHorizontalHeaderLabels(headings);
    QStringList lines(firstRow, QString());
    for (const auto& [line, cells] : layout.firstRows) {
        const auto row = static_cast<int>(lines.size());
        m_rowOfLine[line] = row;
        lines << QString::number(line);
        for (int column = 0; column < m_table->columnCount(); ++column) {
            auto* const item =
                new QTableWidgetItem(column < std::ssize(cells) ? previewText(cells[column]) : QString());
            if (column < std::ssize(layout.columns) && layout.columns[column] == TrafficColumn::Unused)
                item->setForeground(colours().muted);
            m_table->setItem(row, column, item);
        }
    }
    m_table->setVerticalHeaderLabels(lines);
}

void PreviewPage::showColumns(const TrafficLayout& layout)
{
    for (int column = 0; column < m_table->columnCount() && !layout.columns.empty(); ++column) {
        auto* box = qobject_cast<QComboBox*>(m_table->cellWidget(0, column));
        if (box == nullptr) {
            box = new QComboBox;
            box->setObjectName(QStringLiteral("column%1").arg(column + 1));
            box->setMaxVisibleItems(kTrafficColumns);
            for (int role = 0; role < kTrafficColumns; ++role)
                box->addItem(toQString(trafficColumnName(static_cast<TrafficColumn>(role))));
            connect(box, &QComboBox::activated, this,
                    [this, column](int role) { correctColumn(column, static_cast<TrafficColumn>(role)); });
            m_table->setCellWidget(0, column, box);
            setTabOrder(column == 0 ? m_dates.box : m_table->cellWidget(0, column - 1), box);
        }
        delete m_table->takeItem(0, column);
        box->setAccessibleName(
            tr("What the column “%1” holds").arg(m_table->horizontalHeaderItem(column)->text()));
        box->setCurrentIndex(static_cast<int>(layout.columns[column]));
        m_table->setRowHeight(0, box->sizeHint().height() + 4);
        m_table->setColumnWidth(
            column, std::max(m_table->columnWidth(column) + kPreviewPaddingPx, box->sizeHint().width()));
    }
}

void PreviewPage::markProblems(const std::vector<Fault>& problems, bool faults)
{
    const Tone tone = faults ? Tone::Danger : Tone::Warning;
    for (const Fault& problem : problems) {
        const auto row = m_rowOfLine.find(problem.line);
        for (int column = 0; row != m_rowOfLine.end() && column < m_table->columnCount(); ++column) {
            QTableWidgetItem* const item = m_table->item(row->second, column);
            item->setBackground(withAlpha(toneColour(tone), 0.14));
            item->setToolTip(plainToolTip(toQString(problem.cause)));
            if (column == 0)
                item->setIcon(icon(faults ? Icon::Warning : Icon::Info, tone));
        }
    }
}

void PreviewPage::correctColumn(int column, TrafficColumn role)
{
    std::erase_if(m_options.columns, [role](const auto& entry) {
        return role != TrafficColumn::Unused && entry.second == role;
    });
    m_options.columns[column] = role;
    emit corrected(m_options);
}

} // namespace hirka
