#include "views/import/preview_page.h"

#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/remembered_layout.h"
#include "views/common/table.h"
#include "views/import/account_view.h"
#include "views/import/column_header.h"
#include "views/import/preview_rows.h"
#include "views/import/problem_list.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSplitter>

#include <utility>

namespace hirka {

void PreviewPage::Choice::setVisible(bool visible) const
{
    label->setVisible(visible);
    box->setVisible(visible);
}

PreviewPage::PreviewPage(QWidget* parent)
    : QWidget(parent), m_choices(new QHBoxLayout), m_encoding(addChoice(tr("Encoding"), "encoding")),
      m_sheet(addChoice(tr("Sheet"), "sheet")), m_dates(addChoice(tr("Dates"), "dateOrder")),
      m_hint(paragraph({}, LabelRole::Muted)),
      m_forget(named(new QPushButton(tr("Forget corrections")), "forgetCorrections")),
      m_account(new AccountView), m_rows(new PreviewRows(this)), m_header(new ColumnHeader),
      m_table(named(new QTableView, "preview", tr("Preview"))), m_problems(new ProblemList(this)),
      m_problemView(named(new QTableView, "problems", tr("Problems")))
{
    setUpChoices();
    setUpTable();
    setUpProblems();
    auto* const splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_table);
    splitter->addWidget(m_account);
    splitter->addWidget(m_problemView);
    rememberSplit(splitter, "importPanes", {195, 150, 115});

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addLayout(m_choices);
    layout->addWidget(splitter, 1);
}

void PreviewPage::setUpChoices()
{
    for (int encoding = 0; encoding < kEncodings; ++encoding)
        m_encoding.box->addItem(QString::fromLatin1(encodingName(static_cast<Encoding>(encoding))));
    explain(m_encoding.box, tr("If the letters below look wrong, try another encoding."));
    m_dates.box->addItems({tr("Day first"), tr("Month first")});
    m_dates.box->setPlaceholderText(tr("Choose…"));
    explain(m_dates.box, tr("How to read dates such as 01/02/2026."));
    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_choices->addWidget(m_hint, 1);
    explain(m_forget, tr("Read this file, and others with the same header, without your corrections."));
    m_choices->addWidget(m_forget);

    connect(m_forget, &QPushButton::clicked, this, [this] { emit corrected({.sheet = m_options.sheet}); });
    connect(m_encoding.box, &QComboBox::activated, this, [this](int index) {
        m_options.encoding = static_cast<Encoding>(index);
        emit corrected(m_options);
    });
    connect(m_sheet.box, &QComboBox::activated, this, &PreviewPage::sheetChosen);
    connect(m_dates.box, &QComboBox::activated, this, [this](int index) {
        m_options.dateOrder = static_cast<DateOrder>(index);
        emit corrected(m_options);
    });
}

void PreviewPage::setUpTable()
{
    m_table->setHorizontalHeader(m_header);
    m_table->setModel(m_rows);
    styleTable(m_table);
    m_table->verticalHeader()->show();
    m_table->setCornerButtonEnabled(false);
    connect(m_header, &ColumnHeader::chosen, this, &PreviewPage::correctColumn);
    connect(m_header, &ColumnHeader::focused, this,
            [this](int column) { m_table->scrollTo(m_rows->index(std::max(m_table->rowAt(0), 0), column)); });
}

void PreviewPage::setUpProblems()
{
    m_problemView->setModel(m_problems);
    styleTable(m_problemView);
    QHeaderView* const header = m_problemView->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setStretchLastSection(true);
    header->resizeSection(0, 150);
    header->resizeSection(1, 70);
    connect(m_problemView->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (!index.isValid())
                    return;
                if (const std::optional<int> row = m_rows->rowOfLine(m_problems->problem(index.row()).line))
                    m_table->selectRow(*row);
                else
                    m_table->clearSelection();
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

void PreviewPage::showTraffic(const std::shared_ptr<const RecordedTraffic>& traffic,
                              const TrafficOptions& options, bool recalled)
{
    m_options = options;
    showChoices(traffic->layout);
    if (recalled)
        m_hint->setText(tr("Read with your corrections to an earlier file with this header."));
    m_forget->setVisible(options != TrafficOptions{.sheet = options.sheet});
    m_account->showAccount(traffic->account);
    m_account->setVisible(!traffic->account.empty());
    m_rows->setTraffic(traffic);
    showColumns(traffic->layout);
    m_problems->setTraffic(traffic);
    m_problemView->setVisible(m_problems->rowCount() > 0);
    m_table->setVisible(m_rows->columnCount() > 0);
}

void PreviewPage::showChoices(const TrafficLayout& layout)
{
    m_encoding.setVisible(layout.encoding || layout.format == FileFormat::Text);
    m_encoding.box->setCurrentIndex(
        static_cast<int>(layout.encoding.value_or(m_options.encoding.value_or(Encoding::Utf8))));
    m_sheet.setVisible(layout.sheets.size() > 1);
    m_sheet.box->clear();
    for (const std::string& name : layout.sheets)
        m_sheet.box->addItem(previewText(name));
    m_sheet.box->setCurrentIndex(layout.sheet);
    m_dates.setVisible(layout.slashDates);
    m_dates.box->setCurrentIndex(layout.dateOrder ? static_cast<int>(*layout.dateOrder) : -1);
    if (layout.format == FileFormat::Telegrams)
        m_hint->setText(tr("Consist telegrams"));
    else
        m_hint->setText(layout.columns.empty() ? QString()
                                               : tr("Under each heading, check what the column holds."));
}

void PreviewPage::showColumns(const TrafficLayout& layout)
{
    constexpr int kRowsMeasured = 20;
    constexpr int kPaddingPx = 24;
    constexpr int kSignPx = 28;
    m_header->setColumns(layout.columns);
    m_header->fitSections([&](int column) {
        int wordsPx = 0;
        for (int row = 0; row < std::min(kRowsMeasured, m_rows->rowCount()); ++row) {
            const QString words = m_rows->index(row, column).data().toString();
            wordsPx = std::max(wordsPx, m_table->fontMetrics().horizontalAdvance(words));
        }
        return wordsPx + kPaddingPx + (column == 0 ? kSignPx : 0);
    });
    QWidget* previous = m_forget;
    for (QComboBox* const list : m_header->lists())
        setTabOrder(std::exchange(previous, list), list);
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
