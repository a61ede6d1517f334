#include "views/shift/summary_dialog.h"

#include "model/advice/decision_score.h"
#include "model/base/units.h"
#include "model/lessons/goals.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/shift/shift_keeper.h"
#include "views/shift/shift_words.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace hirka {
namespace {

/// Draws a cell's share of the largest, from 0 to 1, as a bar beside its figure.
class ShareBars : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    static constexpr int kShareRole = Qt::UserRole;
    static constexpr int kBarPx = 64;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const QRectF bar(option.rect.left() + 4, option.rect.center().y() - 3,
                         kBarPx * index.data(kShareRole).toDouble(), 8);
        painter->fillRect(bar, colours().accent);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(kBarPx + 4, 0);
    }
};

QTableWidget* costTable(const Cost& cost, const std::string& currency)
{
    QTableWidget* table = readOnlyTable(
        {SummaryDialog::tr("Cost item"), SummaryDialog::tr("Cost"), SummaryDialog::tr("Share")});
    const double total = std::max(cost.total(), 1e-9);
    const double largest = std::max(*std::max_element(cost.items.begin(), cost.items.end()), 1e-9);
    table->setItemDelegateForColumn(2, new ShareBars(table));
    for (int item = 0; item < kCostItems; ++item) {
        appendRow(table, {toQString(costItemName(static_cast<CostItem>(item))),
                          formatMoney(cost.items[item], currency), formatPercent(cost.items[item] / total)});
        table->item(item, 2)->setData(ShareBars::kShareRole, cost.items[item] / largest);
    }
    table->horizontalHeaderItem(0)->setToolTip(plainToolTip(SummaryDialog::tr(
        "Re-sorting brings stray wagons to their own tracks, and settling closes the gaps on "
        "a track. Work left at the end is what it will cost to see off all that is in the yard.")));
    appendRow(table, {SummaryDialog::tr("Total"), formatMoney(cost.total(), currency), {}}, true);
    return named(table, "costs", SummaryDialog::tr("Cost item by item"));
}

QTableWidget* figureTable(const ShiftSummary& summary)
{
    QTableWidget* table = readOnlyTable({SummaryDialog::tr("Figure"), SummaryDialog::tr("Value")});
    for (const Figure& figure : figures(summary)) {
        if (!std::string_view(figure.key).starts_with("cost_"))
            appendRow(table, {toQString(figure.name), formatNumber(figure.value, figure.decimals)});
    }
    return named(table, "figures", SummaryDialog::tr("Figures of the shift"));
}

} // namespace

SummaryDialog::SummaryDialog(const Shift& shift, const ShiftKeeper& keeper) : Sheet(tr("The shift is over"))
{
    setObjectName("summaryDialog");
    const ShiftSummary summary = shift.summary();
    setNote(shiftName(shift.scenario().name) + "  ·  " + formatDuration(summary.elapsedS));
    if (shift.scenario().lesson)
        addVerdict(shift);
    addTiles(summary, shift.scenario().equipment.signal.inUse);
    auto* tables = new QHBoxLayout;
    body()->addLayout(tables, 1);
    tables->addWidget(costTable(summary.cost, summary.currency));
    tables->addWidget(figureTable(summary));

    connect(addButton("playAgain", tr("Play again")), &QPushButton::clicked, this,
            &SummaryDialog::againWanted);
    connect(addButton("newShift", tr("New shift")), &QPushButton::clicked, this,
            &SummaryDialog::newShiftWanted);
    m_debrief = addButton("debrief", tr("Open the debrief"), true);
    explain(m_debrief, tr("Your score, and the decisions that mattered most."));
    connect(m_debrief, &QPushButton::clicked, this, &SummaryDialog::debriefWanted);
    setFocusProxy(m_debrief);
    connect(&keeper, &ShiftKeeper::changed, this, [this, &keeper] { showStorage(keeper); });
    showStorage(keeper);
}

/// Only a shift that is in the history has a debrief.
void SummaryDialog::showStorage(const ShiftKeeper& keeper)
{
    m_debrief->setEnabled(!keeper.troubled());
    setFootnote(keeper.error() || keeper.writing() ? tr("Not saved yet") : tr("Saved in the history"));
}

void SummaryDialog::addVerdict(const Shift& shift)
{
    auto* verdict = named(new Banner(this), "verdict");
    body()->addWidget(verdict);
    verdict->showMessage(tr("Judging the lesson…"));
    connect(&m_judging, &TaskRunner::failed, verdict, &Banner::showError);

    std::vector<Decision> decisions;
    for (const DecisionRecord& record : shift.decisions())
        decisions.push_back(record.decision);
    m_judging.run(
        [scenario = shift.scenario(), decisions, summary = shift.summary()](Progress& progress) {
            std::optional<double> score;
            if (scenario.lesson && needsScore(*scenario.lesson))
                score =
                    scoreDecisions(judgeShift(scenario, decisions, {}, progress), summary.violations).score;
            return judgeLesson(scenario, figures(summary), score, &progress);
        },
        [this, verdict](const LessonResult& result) {
            emit judged(result);
            QStringList lines{toQString(result.verdict())};
            for (const GoalResult& goal : result.goals) {
                if (!goal.met || goal.goal.figure == "score")
                    lines << toQString(goal.words);
            }
            if (!result.comparison.empty())
                lines << toQString(result.comparison);
            verdict->showMessage(lines.join('\n'), result.passed() ? Tone::Good : Tone::Warning);
        });
}

void SummaryDialog::addTiles(const ShiftSummary& summary, bool signalled)
{
    auto* row = new QHBoxLayout;
    body()->addLayout(row);
    const auto add = [row](const char* name, const QString& caption, const QString& value,
                           const QString& note) {
        auto* tile = named(new StatTile(caption), name);
        tile->setValue(value);
        tile->setNote(note);
        tile->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        row->addWidget(tile, 1);
        return tile;
    };
    QStringList byPark;
    for (const ParkStay& stay : summary.stays)
        byPark << formatNumber(stay.dwellH(), 1);
    explain(
        add("dwell", tr("Dwell"), tr("%1 h").arg(formatNumber(summary.meanDwellH(), 1)),
            byPark.join(" + ") + '\n' + tr("by park")),
        tr("A wagon's mean time in the arrival, sorting and departure parks. Most of it is accumulation."));
    add("trains", tr("Trains sent"), formatNumber(summary.trainsDeparted),
        tr("%1 broken up").arg(formatNumber(summary.trains)));
    explain(
        add("interval", tr("Hump interval"),
            summary.humpIntervalMin > 0 ? formatMinutes(summary.humpIntervalMin * kSecondsPerMinute, 1) : "–",
            tr("mean wait %1").arg(formatMinutes(summary.meanWaitMin * kSecondsPerMinute, 1))),
        tr("The mean time from one breakup to the next while trains were waiting."));
    if (signalled) {
        StatTile* tile =
            add("violations", tr("Violations"), {}, tr("%n close call(s)", nullptr, summary.closeCalls));
        tile->setValue(formatNumber(summary.violations), summary.violations > 0 ? Tone::Danger : Tone::Good);
        explain(tile, tr("Cuts released faster than the signal allows them."));
    }
    explain(add("misroutes", tr("Misroutes"), formatNumber(summary.misroutes),
                tr("%n overspeed coupling(s)", nullptr, summary.overspeedCouplings)),
            tr("Cuts that went to a wrong track, and cuts that hit standing wagons faster than is allowed."));
    explain(
        add("totalCost", tr("Cost"), formatMoney(summary.cost.total(), summary.currency),
            tr("%1 avoidable").arg(formatMoney(summary.avoidableCost, summary.currency))),
        tr("Avoidable is the cost above that of the same traffic with no waiting and nothing going wrong."));
}

} // namespace hirka
