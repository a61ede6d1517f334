#include "views/debrief/decisions_page.h"

#include "views/charts/chart.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/remembered_layout.h"
#include "views/common/scrolling.h"
#include "views/common/table.h"
#include "views/debrief/debrief_charts.h"
#include "views/debrief/debrief_words.h"
#include "views/debrief/decision_rows.h"

#include <QHeaderView>
#include <QSplitter>

#include <cmath>

namespace hirka {

DecisionsPage::DecisionsPage(std::shared_ptr<const Recollection> shift, QWidget* parent)
    : QWidget(parent), m_shift(std::move(shift)),
      m_timeline(named(new Chart, "timeline", tr("Timeline of decisions"))),
      m_rows(new DecisionRows(m_shift, this)), m_table(named(new QTableView, "decisions", tr("Decisions")))
{
    m_table->setModel(m_rows);
    styleTable(m_table);
    QHeaderView* header = m_table->horizontalHeader();
    header->setResizeContentsPrecision(30);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (const int words : {DecisionRows::TakenColumn, DecisionRows::AdvisedColumn})
        header->setSectionResizeMode(words, QHeaderView::Stretch);
    // Only a few rows are measured, and the longest loss may be in another.
    header->setSectionResizeMode(DecisionRows::LossColumn, QHeaderView::Fixed);
    header->resizeSection(DecisionRows::LossColumn,
                          QFontMetrics(scaledFont(1, QFont::DemiBold))
                                  .horizontalAdvance(formatNumber(88888) + " ± " + formatMoney(888)) +
                              12);
    auto* history = new Card;
    history->body()->addWidget(m_timeline, 4);
    history->body()->addWidget(m_table, 5);
    m_timeline->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_timeline->setMinimumHeight(160);
    m_timeline->setData(lossChart(*m_shift, nullptr));

    auto* findings = new QWidget;
    auto* column = new QVBoxLayout(findings);
    column->setContentsMargins({});
    column->setSpacing(kCardGap);
    column->addWidget(makeMatteredCard(), 1);
    column->addWidget(makeChosenCard());
    auto* split = new QSplitter;
    split->addWidget(history);
    split->addWidget(findings);
    rememberSplit(split, "debriefDecisions", {6200, 3800});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(split);

    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &DecisionsPage::showChosen);
    connect(m_table, &QTableView::activated, m_watch, &QPushButton::click);
    connect(m_timeline, &Chart::clicked, this, &DecisionsPage::chooseNearest);
    fillMattered();
    m_table->selectRow(0);
    showChosen();
}

QWidget* DecisionsPage::makeMatteredCard()
{
    auto* entries = new QWidget;
    m_mattered = new QVBoxLayout(entries);
    m_mattered->setContentsMargins({});
    QScrollArea* scroller = named(scrolling(entries), "mattered", tr("What mattered most"));
    auto* card = new Card(tr("What mattered most"));
    card->body()->addWidget(scroller);
    return card;
}

QWidget* DecisionsPage::makeChosenCard()
{
    m_chosen = new Card;
    m_reason = named(paragraph(), "reason");
    m_watch = named(new QPushButton(icon(Icon::Play), tr("Watch the breakup")), "watch");
    m_rewind = named(primaryButton(tr("Rewind to here")), "rewind");
    m_watch->setAutoDefault(false);
    m_rewind->setAutoDefault(false);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_watch);
    buttons->addWidget(m_rewind);
    m_chosen->body()->addWidget(m_reason);
    m_chosen->body()->addLayout(buttons);
    connect(m_watch, &QPushButton::clicked, this,
            [this] { emit replayWanted(m_shift->session.decisions[chosen()].request.train); });
    connect(m_rewind, &QPushButton::clicked, this, [this] { emit rewindWanted(chosen()); });
    return m_chosen;
}

void DecisionsPage::showDebrief(std::shared_ptr<const Debrief> debrief)
{
    m_debrief = std::move(debrief);
    const std::vector<int> mattered = m_debrief->mattered();
    const int row = chosen() > 0 || mattered.empty() ? chosen() : mattered.front();
    m_timeline->setData(lossChart(*m_shift, m_debrief.get()));
    m_rows->setDebrief(m_debrief);
    fillMattered();
    m_table->selectRow(row);
    m_table->scrollTo(m_table->currentIndex(), QAbstractItemView::PositionAtCenter);
}

int DecisionsPage::chosen() const
{
    return m_table->currentIndex().row();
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
    QLabel* loss = plainLabel(lossWords(*m_shift, judgement), LabelRole::Strong);
    setTone(loss, judgement.brokeRules ? Tone::Danger : Tone::Warning);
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
    const int index = chosen();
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
