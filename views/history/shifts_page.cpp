#include "views/history/shifts_page.h"

#include "model/debrief/report_tables.h"
#include "model/debrief/session_words.h"
#include "model/files/wording.h"
#include "views/charts/chart.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/segmented_choice.h"
#include "views/history/history_charts.h"
#include "views/history/history_tables.h"
#include "views/history/rows_view.h"

#include <QLineEdit>
#include <QListWidget>
#include <QStackedWidget>

#include <algorithm>

namespace hirka {

ShiftsPage::ShiftsPage(QWidget* parent)
    : QWidget(parent), m_trainees(named(new QListWidget, "trainees", tr("Trainees"))),
      m_progress(named(new Chart, "progress", tr("Progress"))),
      m_shifts(named(new RowsView(kSessionDecimals, 3), "shifts", tr("Shifts"))),
      m_deskRuns(named(new RowsView(kDeskRunDecimals, 1), "deskRuns", tr("Desk runs")))
{
    m_trainees->setFrameShape(QFrame::NoFrame);
    m_trainees->setIconSize({16, 16});
    m_trainees->setSpacing(2);
    m_trainees->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* trainees = new Card(tr("Trainees"));
    trainees->setFixedWidth(14 * fontMetrics().height());
    trainees->body()->addWidget(m_trainees);
    auto* progress = new Card;
    progress->body()->addWidget(m_progress);
    auto* top = new QHBoxLayout;
    top->addWidget(trainees);
    top->addWidget(progress, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addLayout(top, 2);
    layout->addWidget(makeListCard(), 3);
    connect(m_trainees, &QListWidget::currentRowChanged, this, &ShiftsPage::showTrainee);
}

QWidget* ShiftsPage::makeListCard()
{
    auto* kind = named(new SegmentedChoice({tr("Shifts"), tr("Desk runs")}), "listKind");
    kind->setCurrentIndex(0);
    auto* search = named(new QLineEdit, "search", tr("Search"));
    search->setPlaceholderText(tr("Search"));
    search->setClearButtonEnabled(true);
    search->setMaximumWidth(14 * fontMetrics().height());
    auto* lists = new QStackedWidget;
    lists->addWidget(m_shifts);
    lists->addWidget(m_deskRuns);
    QWidget* buttons = makeShiftButtons();
    auto* bar = new QHBoxLayout;
    bar->addWidget(kind);
    bar->addWidget(search);
    bar->addStretch();
    bar->addWidget(buttons);
    auto* card = new Card;
    card->body()->addLayout(bar);
    card->body()->addWidget(lists);
    connect(kind, &SegmentedChoice::changed, this, [lists, buttons](int index) {
        lists->setCurrentIndex(index);
        buttons->setVisible(index == 0);
    });
    for (RowsView* list : {m_shifts, m_deskRuns})
        connect(search, &QLineEdit::textChanged, list, &RowsView::setSearch);
    return card;
}

QWidget* ShiftsPage::makeShiftButtons()
{
    m_remove = named(new QPushButton(tr("Delete…")), "deleteShift");
    m_report = named(new QPushButton(icon(Icon::Export), tr("Shift report…")), "shiftReport");
    m_resume = named(new QPushButton(icon(Icon::Play), tr("Resume")), "resume");
    m_debrief = named(primaryButton(tr("Debrief")), "debrief");
    explain(m_debrief, tr("The score, the decisions that cost money, replay and rewind"));
    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QPushButton* button : {m_remove, m_report, m_resume, m_debrief})
        layout->addWidget(button);
    connect(m_remove, &QPushButton::clicked, this, [this] { emit removalWanted(*chosenShift()); });
    connect(m_report, &QPushButton::clicked, this, [this] { emit reportWanted(chosenShift()->id); });
    connect(m_resume, &QPushButton::clicked, this, [this] { emit resumeWanted(chosenShift()->id); });
    connect(m_debrief, &QPushButton::clicked, this, [this] { emit debriefWanted(chosenShift()->id); });
    connect(m_shifts, &RowsView::activated, m_debrief, &QPushButton::click);
    connect(m_shifts, &RowsView::choiceChanged, this, &ShiftsPage::showButtons);
    return buttons;
}

void ShiftsPage::setContents(std::shared_ptr<const HistoryContents> contents)
{
    const std::optional<QString> chosen = chosenTrainee();
    m_all = std::move(contents);
    const QSignalBlocker quiet(m_trainees);
    m_trainees->clear();
    m_trainees->addItem(new QListWidgetItem(icon(Icon::Lesson), tr("Everybody")));
    m_trainees->item(0)->setFont(scaledFont(1, QFont::DemiBold));
    m_trainees->setCurrentRow(0);
    for (const TraineeStanding& standing : m_all->standings)
        m_trainees->addItem(
            new QListWidgetItem(icon(Icon::Person), toQString(traineeName(standing.trainee))));
    if (chosen)
        chooseTrainee(*chosen);
    showTrainee();
}

void ShiftsPage::chooseTrainee(const QString& trainee)
{
    for (int index = 0; index < std::ssize(m_all->standings); ++index) {
        if (m_all->standings[index].trainee == trainee)
            m_trainees->setCurrentRow(index + 1);
    }
}

std::optional<QString> ShiftsPage::chosenTrainee() const
{
    const int row = m_trainees->currentRow();
    return row > 0 ? std::optional(m_all->standings[row - 1].trainee) : std::nullopt;
}

const SessionInfo* ShiftsPage::chosenShift() const
{
    const std::optional<int> row = m_shifts->chosenRow();
    return row ? &m_shown.sessions[*row] : nullptr;
}

void ShiftsPage::showTrainee()
{
    // A new shift at the top is the one that the person has come to see.
    const qint64 kept = chosenShift() && m_shifts->chosenRow() != 0 ? chosenShift()->id : 0;
    m_shown = m_all->of(chosenTrainee());
    m_shifts->setTable(sessionsTable(m_shown.sessions));
    const auto found = std::find_if(m_shown.sessions.begin(), m_shown.sessions.end(),
                                    [&](const SessionInfo& info) { return info.id == kept; });
    m_shifts->chooseRow(static_cast<int>(found - m_shown.sessions.begin()));
    Table deskRuns = deskRunsTable(m_shown.deskRuns);
    std::reverse(deskRuns.rows.begin(), deskRuns.rows.end());
    m_deskRuns->setTable(std::move(deskRuns));
    m_progress->setData(progressChart(m_shown));
    m_progress->resetZoom();
}

void ShiftsPage::showButtons()
{
    const SessionInfo* info = chosenShift();
    const bool inPlay =
        info && std::find(m_shown.inPlay.begin(), m_shown.inPlay.end(), info->id) != m_shown.inPlay.end();
    m_debrief->setEnabled(info);
    m_report->setEnabled(info);
    m_remove->setEnabled(info && !inPlay);
    m_resume->setEnabled(info && !inPlay && !info->finished());
    explain(m_resume, inPlay ? tr("This shift is being played now.")
                             : tr("Go on with an unfinished shift from its last decision"));
}

} // namespace hirka
