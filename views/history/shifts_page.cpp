#include "views/history/shifts_page.h"

#include "model/debrief/session_words.h"
#include "model/files/wording.h"
#include "model/history/history_error.h"
#include "views/charts/chart.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/remembered_layout.h"
#include "views/common/segmented_choice.h"
#include "views/history/history_charts.h"
#include "views/history/rows_view.h"

#include <QLineEdit>
#include <QListWidget>
#include <QSplitter>
#include <QStackedWidget>

#include <algorithm>

namespace hirka {

ShiftsPage::ShiftsPage(QWidget* parent)
    : QWidget(parent), m_trainees(named(new QListWidget, "trainees", tr("Trainees"))),
      m_progress(named(new Chart, "progress", tr("Progress"))),
      m_shifts(named(new RowsView(sessionLooks(), 3, tr("No shifts yet")), "shifts", tr("Shifts"))),
      m_deskRuns(named(
          new RowsView(deskRunLooks(), 1, tr("Every run that you finish at the retarder desk is kept here.")),
          "deskRuns", tr("Desk runs")))
{
    constexpr int kDeskRunDateColumn = 2;
    m_deskRuns->sortByColumn(kDeskRunDateColumn, Qt::DescendingOrder);
    m_trainees->setFrameShape(QFrame::NoFrame);
    m_trainees->setIconSize({16, 16});
    m_trainees->setSpacing(2);
    m_trainees->setUniformItemSizes(true);
    m_trainees->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* trainees = new Card(tr("Trainees"));
    trainees->body()->addWidget(m_trainees);
    auto* progress = new Card;
    progress->body()->addWidget(m_progress);
    auto* top = new QSplitter;
    top->addWidget(trainees);
    top->addWidget(progress);
    rememberSplit(top, "historyTrainees", {2000, 8000});
    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(top);
    split->addWidget(makeListCard());
    rememberSplit(split, "historyShifts", {4000, 6000});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(split);
    connect(m_trainees, &QListWidget::currentRowChanged, this, [this] { showTrainee(shiftToKeep()); });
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

void ShiftsPage::setListing(std::shared_ptr<const HistoryListing> listing)
{
    const std::optional<QString> chosen = chosenTrainee();
    const qint64 kept = shiftToKeep();
    m_listing = std::move(listing);
    const QSignalBlocker quiet(m_trainees);
    m_trainees->clear();
    m_trainees->addItem(new QListWidgetItem(icon(Icon::Lesson), tr("Everybody")));
    m_trainees->item(0)->setFont(scaledFont(1, QFont::DemiBold));
    m_trainees->setCurrentRow(0);
    const QIcon person = icon(Icon::Person);
    for (const TraineeStanding& standing : m_listing->contents.standings)
        m_trainees->addItem(new QListWidgetItem(person, toQString(traineeName(standing.trainee))));
    if (chosen)
        chooseTrainee(*chosen);
    showTrainee(kept);
}

void ShiftsPage::chooseTrainee(const QString& trainee)
{
    const std::vector<TraineeStanding>& standings = m_listing->contents.standings;
    for (int index = 0; index < std::ssize(standings); ++index) {
        if (standings[index].trainee == trainee)
            m_trainees->setCurrentRow(index + 1);
    }
}

std::optional<QString> ShiftsPage::chosenTrainee() const
{
    const int row = m_trainees->currentRow();
    return row > 0 ? std::optional(m_listing->contents.standings[row - 1].trainee) : std::nullopt;
}

void ShiftsPage::setBusy(bool busy)
{
    m_busy = busy;
    showButtons();
}

const SessionInfo* ShiftsPage::chosenShift() const
{
    const std::optional<int> row = m_shifts->chosenRow();
    return row ? &m_listing->contents.sessions[*row] : nullptr;
}

/// None while the top one is chosen: a new shift above it is the one that the person has come to see.
qint64 ShiftsPage::shiftToKeep() const
{
    return m_shifts->currentIndex().row() > 0 ? chosenShift()->id : 0;
}

void ShiftsPage::showTrainee(qint64 keptShift)
{
    const std::optional<QString> trainee = chosenTrainee();
    const auto ownRows = [&](const auto& rows) {
        return [&rows, trainee](int row) { return !trainee || rows[row].trainee == *trainee; };
    };
    const std::vector<SessionInfo>& sessions = m_listing->contents.sessions;
    m_shifts->setTable({m_listing, &m_listing->shifts}, ownRows(sessions));
    m_deskRuns->setTable({m_listing, &m_listing->deskRuns}, ownRows(m_listing->contents.deskRuns));
    const auto kept = std::find_if(sessions.begin(), sessions.end(),
                                   [&](const SessionInfo& info) { return info.id == keptShift; });
    m_shifts->chooseRow(static_cast<int>(kept - sessions.begin()));
    m_plotter.run(
        [listing = m_listing, trainee](Progress&) { return progressChart(listing->contents.of(trainee)); },
        [this](ChartData chart) {
            m_progress->setData(std::move(chart));
            m_progress->resetZoom();
        });
}

void ShiftsPage::showButtons()
{
    const SessionInfo* info = chosenShift();
    const auto played = [info](const std::vector<qint64>& ids) {
        return std::count(ids.begin(), ids.end(), info->id) > 0;
    };
    const bool inPlay = info && played(m_listing->contents.inPlay);
    m_debrief->setEnabled(info);
    m_report->setEnabled(info && !m_busy);
    const bool exam = info && info->mode == TrainingMode::Exam;
    m_remove->setEnabled(info && !exam && !inPlay && !m_busy);
    explain(m_remove,
            exam ? tr("An exam cannot be deleted.") : tr("Removes the shift for good. Its branches stay."));
    const auto resumesIt = [info](const SessionInfo& other) {
        return other.sameAttempt && other.parent == info->id;
    };
    const bool resumed = info && std::ranges::any_of(m_listing->contents.sessions, resumesIt);
    m_resume->setEnabled(info && !inPlay && !resumed && !info->finished());
    explain(m_resume, inPlay ? tr("This shift is being played now.") + ' ' + toQString(abandonedLockRemedy())
                      : resumed ? tr("This shift went on in a branch, which is listed on its own.")
                                : tr("Go on with an unfinished shift from its last decision"));
}

} // namespace hirka
