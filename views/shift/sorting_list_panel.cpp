#include "views/shift/sorting_list_panel.h"

#include "views/common/background_writing.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/table.h"
#include "views/shift/sorting_list_paper.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPrintDialog>
#include <QPrinter>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace hirka {

SortingListPanel::SortingListPanel(ReleasePlan& plan, QString caption, QWidget* parent)
    : QWidget(parent), m_plan(plan), m_caption(std::move(caption))
{
    const SortingListPaper paper(plan, m_caption);
    m_table =
        named(readOnlyTable(paper.headers, 0, SortingListPaper::Remarks), "sortingList", tr("Sorting list"));
    m_table->horizontalHeaderItem(SortingListPaper::Remarks)
        ->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_table->setWordWrap(true);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    connect(m_table->horizontalHeader(), &QHeaderView::sectionResized, m_table,
            &QTableView::resizeRowsToContents);
    for (const QStringList& row : paper.rows)
        appendRow(m_table, row);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    const auto add = [&](const char* name, const QString& text, void (SortingListPanel::*act)()) {
        auto* button = named(new QPushButton(text), name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
    };
    add("printList", tr("Print…"), &SortingListPanel::print);
    add("saveList", tr("Save as PDF…"), &SortingListPanel::save);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table, 1);
    layout->addLayout(buttons);
    setFocusProxy(m_table);

    showRows();
    showSelection();
    connect(&plan, &ReleasePlan::changed, this, &SortingListPanel::showRows);
    connect(&plan, &ReleasePlan::selectionChanged, this, &SortingListPanel::showSelection);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &SortingListPanel::takeSelection);
}

void SortingListPanel::showRows()
{
    const SortingListPaper paper(m_plan, m_caption);
    for (int cut = 0; cut < paper.rows.size(); ++cut) {
        for (const int column : {SortingListPaper::Speed, SortingListPaper::Remarks}) {
            QTableWidgetItem* const item = m_table->item(cut, column);
            item->setText(paper.rows[cut][column]);
            item->setForeground(m_plan.unsafe(cut) ? QBrush(colours().danger) : QBrush());
        }
    }
}

void SortingListPanel::showSelection()
{
    if (m_following)
        return;
    const QScopedValueRollback following(m_following, true);
    m_table->clearSelection();
    if (const std::optional<ReleasePlan::Stretch>& stretch = m_plan.selection()) {
        m_table->setRangeSelected({stretch->first, 0, stretch->last, m_table->columnCount() - 1}, true);
        m_table->scrollToItem(m_table->item(stretch->first, 0));
    }
}

void SortingListPanel::takeSelection()
{
    if (m_following)
        return;
    const QScopedValueRollback following(m_following, true);
    std::optional<ReleasePlan::Stretch> stretch;
    for (const QTableWidgetSelectionRange& range : m_table->selectedRanges())
        stretch = {std::min(range.topRow(), stretch ? stretch->first : range.topRow()),
                   std::max(range.bottomRow(), stretch ? stretch->last : 0)};
    m_plan.select(stretch);
}

void SortingListPanel::print()
{
    const SortingListPaper paper(m_plan, m_caption);
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(paper.title);
    QPrintDialog dialog(&printer, window());
    if (dialog.exec() == QDialog::Accepted)
        paper.print(printer);
}

void SortingListPanel::save()
{
    const SortingListPaper paper(m_plan, m_caption);
    const QString name = QString(paper.title).replace(QRegularExpression(R"([\\/:*?"<>|])"), "-");
    const QString path =
        chooseFileToSave(this, FileKind::Export, tr("Save the sorting list"), "PDF (*.pdf)", name + ".pdf");
    if (!path.isEmpty())
        writeInBackground(window(), [paper, path] { paper.savePdf(path); });
}

} // namespace hirka
