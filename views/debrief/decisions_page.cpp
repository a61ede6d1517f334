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

DecisionsPage::DecisionsPage(std::shared_ptr<const ShownShift> shift, QWidget* parent)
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
    // Only a few rows are measured, and the longest loss or mark may be in another.
    header->setSectionResizeMode(DecisionRows::SafetyColumn, QHeaderView::Fixed);
    const QFontMetrics strong(scaledFont(1, QFont::DemiBold));
    header->resizeSection(DecisionRows::SafetyColumn,
                          std::max(strong.horizontalAdvance(toQString(safetyMark({.violation = true}))),
                                   strong.horizontalAdvance(toQString(safetyMark({.brokeRules = true})))) +
                              14);
    header->setSectionResizeMode(DecisionRows::LossColumn, QHeaderView::Fixed);
    header->resizeSection(DecisionRows::LossColumn,
                          strong.horizontalAdvance(formatNumber(88888) + " ± " + formatMoney(888)) + 12);
    auto* history = new Card;
    history->body()->addWidget(m_timeline, 4);
    history->body()->addWidget(m_table, 5);
    m_timeline->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_timeline->setMinimumHeight(160);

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
    showReview(m_shift);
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

void DecisionsPage::showReview(std::shared_ptr<const ShownShift> shift)
{
    m_shift = std::move(shift);
    const std::vector<int> unsafe = m_shift->review ? m_shift->review->unsafe() : std::vector<int>();
    const std::vector<int> mattered = m_shift->review && unsafe.empty() ? m_shift->review->dearest() : unsafe;
    const int row = chosen() > 0 || mattered.empty() ? std::max(chosen(), 0) : mattered.front();
    m_timeline->setData(lossChart(*m_shift));
    m_rows->setShift(m_shift);
    m_table->setColumnHidden(DecisionRows::SafetyColumn, unsafe.empty());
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
    fillSafety();
    m_mattered->addSpacing(kCardGap / 2);
    fillMoney();
    m_mattered->addStretch();
}

void DecisionsPage::fillSafety()
{
    constexpr int kMostEntries = 2;
    m_mattered->addWidget(plainLabel(tr("Safety"), LabelRole::Strong));
    m_mattered->addWidget(named(paragraph(safetyFigures(*m_shift), LabelRole::Muted), "safetyFigures"));
    if (!m_shift->review)
        return;
    const std::vector<int> unsafe = m_shift->review->unsafe();
    const int count = static_cast<int>(unsafe.size());
    for (const int index : std::span(unsafe).first(std::min(count, kMostEntries))) {
        const QString mark = toQString(safetyMark(m_shift->review->decisions[index]));
        m_mattered->addWidget(named(makeEntry(index, mark, Tone::Danger), "unsafeEntry"));
    }
    if (count > kMostEntries)
        m_mattered->addWidget(
            paragraph(tr("The table marks %n more.", nullptr, count - kMostEntries), LabelRole::Muted));
}

void DecisionsPage::fillMoney()
{
    const auto remark = [this](const QString& words) {
        m_mattered->addWidget(paragraph(words, LabelRole::Muted));
    };
    m_mattered->addWidget(plainLabel(tr("Money"), LabelRole::Strong));
    if (!m_shift->review) {
        remark(m_shift->awaitsReview() ? tr("The advisor has not weighed these decisions yet.")
                                       : tr("The advisor stays silent until the exam is over."));
        return;
    }
    const std::vector<int> dearest = m_shift->review->dearest();
    for (const int index : dearest) {
        const QString loss = lossWords(*m_shift, m_shift->review->decisions[index]);
        m_mattered->addWidget(named(makeEntry(index, loss, Tone::Warning), "matteredEntry"));
    }
    if (dearest.empty())
        remark(noClearLoss(*m_shift->review));
}

QWidget* DecisionsPage::makeEntry(int index, const QString& verdict, Tone tone)
{
    auto* entry = new QWidget;
    QLabel* mark = plainLabel(verdict, LabelRole::Strong);
    setTone(mark, tone);
    QToolButton* find = iconButton(Icon::Search, tr("Show this decision"));
    connect(find, &QToolButton::clicked, this, [this, index] { m_table->selectRow(index); });

    auto* title = new QHBoxLayout;
    title->addWidget(paragraph(decisionPlace(*m_shift, index), LabelRole::Strong), 1);
    title->addWidget(mark);
    title->addWidget(find);
    auto* layout = new QVBoxLayout(entry);
    layout->setContentsMargins(kCardGap, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(title);
    layout->addWidget(paragraph(decisionContrast(*m_shift, index)));
    layout->addWidget(
        paragraph(toQString(m_shift->review->decisions[index].reason, *m_shift), LabelRole::Muted));
    return entry;
}

void DecisionsPage::showChosen()
{
    const int index = chosen();
    m_chosen->setVisible(index >= 0);
    if (index < 0)
        return;
    const DecisionRecord& record = m_shift->session.decisions[index];
    const ShownJudgement* judged = m_shift->judgement(index);
    m_chosen->setTitle(tr("Decision %1").arg(index + 1));
    m_chosen->setNote(decisionPlace(*m_shift, index));
    m_reason->setText(toQString(judged ? judged->reason : describe(record.decision), *m_shift));
    m_timeline->setCursorX(clockValue(m_shift->scenario, record.timeS));

    const bool allowed = mayRewind(m_shift->session.info);
    m_watch->setEnabled(index <= m_shift->log.decisions && record.request.train >= 0);
    m_rewind->setEnabled(allowed);
    explain(m_rewind, allowed
                          ? tr("Play on from just before this decision, as a new branch. This shift is kept.")
                          : tr("An exam cannot be rewound."));
}

void DecisionsPage::chooseNearest(QPointF value)
{
    const auto& decisions = m_shift->session.decisions;
    const auto distance = [&](const DecisionRecord& record) {
        return std::abs(clockValue(m_shift->scenario, record.timeS) - value.x());
    };
    const auto nearest = std::min_element(
        decisions.begin(), decisions.end(),
        [&](const DecisionRecord& a, const DecisionRecord& b) { return distance(a) < distance(b); });
    m_table->selectRow(static_cast<int>(nearest - decisions.begin()));
}

} // namespace hirka
