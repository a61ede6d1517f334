#include "views/debrief/decisions_page.h"

#include "views/charts/chart.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/debrief/debrief_charts.h"
#include "views/debrief/debrief_words.h"

#include <QHeaderView>
#include <QScrollArea>

#include <cmath>

namespace hirka {

DecisionsPage::DecisionsPage(QWidget* parent)
    : QWidget(parent), m_timeline(named(new Chart, "timeline", tr("Timeline of decisions"))),
      m_table(named(readOnlyTable(decisionHeaders(), 4, 3), "decisions", tr("Decisions")))
{
    m_table->horizontalHeaderItem(5)->setToolTip(
        plainToolTip(tr("What the decision was likely to cost beyond the advisor's choice, by what was known "
                        "at that moment. Luck is left out.")));
    auto* history = new Card;
    history->body()->addWidget(m_timeline, 4);
    history->body()->addWidget(m_table, 5);
    m_timeline->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_timeline->setMinimumHeight(160);

    auto* entries = new QWidget;
    m_mattered = new QVBoxLayout(entries);
    m_mattered->setContentsMargins(0, 0, 0, 0);
    auto* scroller = named(new QScrollArea, "mattered", tr("What mattered most"));
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(entries);
    entries->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    auto* mattered = new Card(tr("What mattered most"));
    mattered->body()->addWidget(scroller);

    auto* right = new QVBoxLayout;
    right->addWidget(mattered, 1);
    right->addWidget(makeChosenCard());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addWidget(history, 3);
    layout->addLayout(right, 2);

    connect(m_table, &QTableWidget::currentCellChanged, this, &DecisionsPage::showChosen);
    connect(m_table, &QTableWidget::activated, m_watch, &QPushButton::click);
    connect(m_timeline, &Chart::clicked, this, &DecisionsPage::chooseNearest);
}

QWidget* DecisionsPage::makeChosenCard()
{
    m_chosen = new Card;
    m_reason = named(paragraph(), "reason");
    m_watch = named(new QPushButton(icon(Icon::Play), tr("Watch the breakup")), "watch");
    m_rewind = named(primaryButton(tr("Rewind to here")), "rewind");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_watch);
    buttons->addWidget(m_rewind);
    m_chosen->body()->addWidget(m_reason);
    m_chosen->body()->addLayout(buttons);
    connect(m_watch, &QPushButton::clicked, this,
            [this] { emit replayWanted(m_shift->session.decisions[m_table->currentRow()].request.train); });
    connect(m_rewind, &QPushButton::clicked, this, [this] { emit rewindWanted(m_table->currentRow()); });
    return m_chosen;
}

void DecisionsPage::showShift(std::shared_ptr<const Recollection> shift,
                              std::shared_ptr<const Debrief> debrief)
{
    int row = shift == m_shift ? m_table->currentRow() : 0;
    m_shift = std::move(shift);
    m_debrief = std::move(debrief);
    if (row <= 0 && m_debrief && !m_debrief->mattered().empty())
        row = m_debrief->mattered().front();
    m_timeline->setData(lossChart(*m_shift, m_debrief.get()));
    m_timeline->resetZoom();
    fillTable();
    fillMattered();
    m_table->selectRow(row);
    showChosen();
}

void DecisionsPage::fillTable()
{
    const QSignalBlocker quiet(m_table);
    m_table->setRowCount(0);
    const std::vector<int> mattered = m_debrief ? m_debrief->mattered() : std::vector<int>();
    for (int index = 0; index < std::ssize(m_shift->session.decisions); ++index) {
        appendRow(m_table, decisionCells(*m_shift, m_debrief.get(), index),
                  std::find(mattered.begin(), mattered.end(), index) != mattered.end());
    }
}

void DecisionsPage::fillMattered()
{
    while (const QLayoutItem* item = m_mattered->takeAt(0)) {
        delete item->widget();
        delete item;
    }
    int rank = 0;
    if (!mayAdvise(m_shift->session.info)) {
        m_mattered->addWidget(
            paragraph(tr("The advisor stays silent until the exam is over."), LabelRole::Muted));
    } else if (!m_debrief) {
        m_mattered->addWidget(
            paragraph(tr("The advisor has not weighed these decisions yet."), LabelRole::Muted));
    } else {
        for (const int index : m_debrief->mattered())
            m_mattered->addWidget(makeMatteredEntry(++rank, index));
        if (rank == 0)
            m_mattered->addWidget(
                paragraph(tr("No decision was clearly worse than the advisor's."), LabelRole::Muted));
    }
    m_mattered->addStretch();
}

QWidget* DecisionsPage::makeMatteredEntry(int rank, int index)
{
    const Judgement& judgement = m_debrief->decisions[index].judgement;
    auto* entry = named(new QWidget, "matteredEntry");
    QLabel* loss = plainLabel(formatLoss(judgement.loss), LabelRole::Strong);
    setTone(loss, Tone::Warning);
    QToolButton* find = iconButton(Icon::Search, tr("Show this decision"));
    connect(find, &QToolButton::clicked, this, [this, index] { m_table->selectRow(index); });

    auto* title = new QHBoxLayout;
    title->addWidget(
        paragraph(formatNumber(rank) + ".  " + decisionPlace(*m_shift, index), LabelRole::Strong), 1);
    title->addWidget(loss);
    title->addWidget(find);
    auto* layout = new QVBoxLayout(entry);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(title);
    layout->addWidget(paragraph(decisionContrast(*m_shift, *m_debrief, index)));
    layout->addWidget(paragraph(toQString(judgement.reason), LabelRole::Muted));
    return entry;
}

void DecisionsPage::showChosen()
{
    const int index = m_table->currentRow();
    m_chosen->setVisible(index >= 0);
    if (index < 0)
        return;
    const DecisionRecord& record = m_shift->session.decisions[index];
    const bool reviewed = m_debrief && index < std::ssize(m_debrief->decisions);
    m_chosen->setTitle(tr("Decision %1").arg(index + 1));
    m_chosen->setNote(decisionPlace(*m_shift, index));
    m_reason->setText(
        toQString(reviewed ? m_debrief->decisions[index].judgement.reason : describe(record.decision)));
    m_timeline->setCursorX(clockValue(m_shift->replay.shift, record.timeS));

    const bool allowed = mayRewind(m_shift->session.info);
    const bool reachable = index <= m_shift->replay.decisionsTaken;
    m_watch->setEnabled(reachable);
    m_rewind->setEnabled(allowed && reachable);
    explain(m_rewind, allowed
                          ? tr("Play on from just before this decision, as a new branch. This shift is kept.")
                          : tr("An exam cannot be rewound."));
}

void DecisionsPage::chooseNearest(QPointF value)
{
    if (!m_shift)
        return;
    const auto& decisions = m_shift->session.decisions;
    const auto distance = [&](const DecisionRecord& record) {
        return std::abs(clockValue(m_shift->replay.shift, record.timeS) - value.x());
    };
    const auto nearest = std::min_element(
        decisions.begin(), decisions.end(),
        [&](const DecisionRecord& a, const DecisionRecord& b) { return distance(a) < distance(b); });
    m_table->selectRow(static_cast<int>(nearest - decisions.begin()));
}

} // namespace hirka
