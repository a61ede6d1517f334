#include "views/history/history_screen.h"

#include "model/debrief/score.h"
#include "model/debrief/session_words.h"
#include "model/files/wording.h"
#include "views/charts/pdf_report.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/file_dialogs.h"
#include "views/common/lazy_page.h"
#include "views/common/progress_strip.h"
#include "views/common/segmented_choice.h"
#include "views/common/workspace.h"
#include "views/debrief/debrief_words.h"
#include "views/debrief/shift_report.h"
#include "views/history/class_page.h"
#include "views/history/class_report.h"
#include "views/history/gradebook_page.h"
#include "views/history/hand_in.h"
#include "views/history/resume.h"
#include "views/history/shifts_page.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QStackedWidget>

namespace hirka {
namespace {

QString historyFileFilter()
{
    return toQString(Text::tr("History files (*.sqlite *.db);;All files (*)"));
}

QStringList faultLines(const std::vector<Fault>& faults)
{
    QStringList lines;
    for (const Fault& fault : faults)
        lines << toQString(describe(fault));
    return lines;
}

struct MergeOutcome {
    MergeCounts counts{};
    QStringList errors{};
};

/// One trainee's broken file does not hold up the others'.
MergeOutcome mergeEach(const QString& historyPath, const QStringList& paths, Progress& progress)
{
    History history(historyPath, History::Access::Write);
    MergeOutcome outcome;
    progress.addWork(static_cast<int>(paths.size()));
    for (const QString& path : paths) {
        try {
            outcome.counts += history.merge(path);
        } catch (const InputError& error) {
            outcome.errors << toQString(error);
        }
        progress.step();
    }
    outcome.errors << faultLines(outcome.counts.passedOver);
    return outcome;
}

} // namespace

HistoryScreen::HistoryScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_message(named(new Banner, "historyMessage")),
      m_unlisted(named(new Banner, "historyUnlisted")), m_pages(new QStackedWidget), m_shifts(new ShiftsPage),
      m_empty(named(new EmptyState(Icon::History, {}, {}), "historyEmpty"))
{
    setObjectName("historyScreen");
    m_message->addCloseButton();
    addEmptyButtons();
    m_pages->addWidget(m_shifts);
    m_pages->addWidget(new LazyPage([this] { return makeClassPage(); }));
    m_pages->addWidget(new LazyPage([this] { return makeGradebookPage(); }));
    m_pages->addWidget(m_empty);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);
    layout->setSpacing(kCardGap);
    layout->addLayout(makeHeader());
    layout->addWidget(new ProgressStrip(m_worker, tr("Working on the history…")));
    layout->addWidget(new ProgressStrip(m_loader, tr("Reading the history…")));
    layout->addWidget(m_message);
    layout->addWidget(m_unlisted);
    layout->addWidget(m_pages, 1);
    showEmpty(tr("History"), {});

    connectShifts();
    connect(&m_workspace, &Workspace::historyChanged, this, &HistoryScreen::reload);
    connect(&m_loader, &TaskRunner::failed, this, [this](const QString& why) {
        m_unlisted->clear();
        showEmpty(tr("The history cannot be opened"), why);
        m_retry->show();
    });
    connect(&m_loader, &TaskRunner::cancelled, this, [this] {
        showEmpty(tr("The history was not read"), {});
        m_retry->show();
    });
    connect(&m_worker, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_worker, &TaskRunner::cancelled, &m_workspace, &Workspace::historyChanged);
    connect(&m_worker, &TaskRunner::busyChanged, this, &HistoryScreen::showButtons);
}

void HistoryScreen::addEmptyButtons()
{
    m_lessons = named(m_empty->addButton(tr("Open the lessons")), "openLessons");
    m_retry = named(m_empty->addButton(tr("Try again")), "readAgain");
    connect(m_retry, &QPushButton::clicked, this, &HistoryScreen::reload);
    connect(m_lessons, &QPushButton::clicked, &m_workspace, &Workspace::lessonsOrdered);
}

QLayout* HistoryScreen::makeHeader()
{
    m_view = named(new SegmentedChoice({tr("Trainees"), tr("Class"), tr("Gradebook")}), "historyView",
                   tr("History"));
    m_view->setCurrentIndex(0);
    m_file = plainLabel({}, LabelRole::Muted);
    m_file->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_score = named(new QPushButton(icon(Icon::Advice), {}), "scoreShifts");
    explain(m_score, tr("The advisor weighs the decisions of each finished shift that has no score yet."));
    m_merge = named(new QPushButton(icon(Icon::Import), tr("Merge…")), "merge");
    explain(m_merge, tr("Take in trainees' history files. Merging a file twice changes nothing."));
    m_report = named(new QPushButton(icon(Icon::Export), tr("Progress report…")), "classReport");
    explain(m_report, tr("Of the chosen trainee or the whole class, as PDF, XLSX or CSV"));
    m_fileMenu = named(new QPushButton(icon(Icon::Open), tr("History file")), "historyFile");
    m_fileMenu->setMenu(makeFileMenu());

    connect(m_view, &SegmentedChoice::changed, m_pages, &QStackedWidget::setCurrentIndex);
    connect(m_score, &QPushButton::clicked, this, &HistoryScreen::scoreShifts);
    connect(m_merge, &QPushButton::clicked, this, &HistoryScreen::chooseFilesToMerge);
    connect(m_report, &QPushButton::clicked, this, [this] {
        const bool gradebook = m_pages->currentIndex() == 2;
        const QString path = gradebook ? chooseFileToSave(this, FileKind::Export, tr("Save report"),
                                                          "Excel (*.xlsx);;CSV (*.csv);;PDF (*.pdf)",
                                                          tr("Gradebook") + ".xlsx")
                                       : chooseReportFile(this, tr("progress"));
        if (!path.isEmpty())
            saveClassReport(path);
    });
    auto* header = new QHBoxLayout;
    header->addWidget(m_view);
    header->addWidget(m_file, 1);
    for (QPushButton* button : {m_score, m_merge, m_report, m_fileMenu})
        header->addWidget(button);
    return header;
}

QMenu* HistoryScreen::makeFileMenu()
{
    auto* menu = new QMenu(this);
    const auto chooseNew = [this](const QString& name) {
        return chooseFileToSave(this, FileKind::History, tr("History file"), historyFileFilter(), name,
                                Saving::Add);
    };
    menu->addAction(
            tr("Save a copy to hand in…"), this,
            [this, chooseNew] { saveCopy(chooseNew(handInName(m_workspace.trainee(), m_listing.get()))); })
        ->setObjectName("handIn");
    menu->addAction(tr("Check for damage"), this, &HistoryScreen::checkFile)->setObjectName("checkHistory");
    menu->addSeparator();
    menu->addAction(tr("Open another…"), this, [this] {
        switchFile(chooseFileToOpen(this, FileKind::History, tr("History file"), historyFileFilter()), false);
    });
    menu->addAction(tr("Start a new one…"), this,
                    [this, chooseNew] { switchFile(chooseNew(tr("history") + ".sqlite"), true); });
    menu->addAction(tr("Return to the usual one"), this, [this] { switchFile(defaultHistoryPath(), false); });
    return menu;
}

QWidget* HistoryScreen::makeClassPage()
{
    m_class = new ClassPage;
    m_class->setListing(m_listing);
    connect(m_class, &ClassPage::traineeWanted, this, [this](const QString& trainee) {
        m_shifts->chooseTrainee(trainee);
        m_view->setCurrentIndex(0);
        m_pages->setCurrentIndex(0);
    });
    return m_class;
}

QWidget* HistoryScreen::makeGradebookPage()
{
    m_gradebook = new GradebookPage;
    m_gradebook->setListing(m_listing);
    connect(m_gradebook, &GradebookPage::debriefWanted, &m_workspace, &Workspace::debriefOrdered);
    return m_gradebook;
}

void HistoryScreen::connectShifts()
{
    connect(m_shifts, &ShiftsPage::debriefWanted, &m_workspace, &Workspace::debriefOrdered);
    connect(m_shifts, &ShiftsPage::resumeWanted, this,
            [this](qint64 id) { resumeShift(m_workspace, id, this); });
    connect(m_shifts, &ShiftsPage::removalWanted, this, &HistoryScreen::confirmRemoval);
    connect(m_shifts, &ShiftsPage::reportWanted, this, [this](qint64 id) {
        if (const QString path = chooseReportFile(this, tr("shift-%1").arg(id)); !path.isEmpty())
            saveShiftReport(id, path);
    });
}

void HistoryScreen::showEvent(QShowEvent* /*event*/)
{
    reload();
}

void HistoryScreen::reload()
{
    if (!isVisible())
        return;
    const QString path = m_workspace.historyPath();
    m_file->setText(QFileInfo(path).fileName());
    explain(m_file, QDir::toNativeSeparators(path));
    m_loader.run([path](Progress&) { return HistoryListing::read(path); },
                 [this](std::shared_ptr<const HistoryListing> listing) {
                     showListing(std::move(listing));
                     emit loaded();
                 });
}

void HistoryScreen::showListing(std::shared_ptr<const HistoryListing> listing)
{
    m_unlisted->showMessage(faultLines(listing->passedOver).join('\n'), Tone::Warning);
    if (listing->contents.standings.empty()) {
        showEmpty(tr("No shifts yet"), tr("Every shift that you play is kept here. An instructor can also "
                                          "merge trainees' history files."));
        m_lessons->show();
        return;
    }
    m_listing = std::move(listing);
    m_shifts->setListing(m_listing);
    if (m_class)
        m_class->setListing(m_listing);
    if (m_gradebook)
        m_gradebook->setListing(m_listing);
    m_pages->setCurrentIndex(m_view->currentIndex());
    showButtons();
}

void HistoryScreen::showEmpty(const QString& title, const QString& hint)
{
    m_listing.reset();
    m_empty->setText(title, hint);
    m_lessons->hide();
    m_retry->hide();
    m_pages->setCurrentWidget(m_empty);
    showButtons();
}

/// One job runs at a time, and a second would cancel the first.
void HistoryScreen::showButtons()
{
    const int unscored = m_listing ? static_cast<int>(m_listing->contents.unscored().size()) : 0;
    m_score->setText(tr("Score %n shift(s)", nullptr, unscored));
    m_score->setVisible(unscored > 0);
    m_view->setEnabled(m_listing != nullptr);
    for (QPushButton* button : {m_score, m_merge, m_fileMenu})
        button->setEnabled(!m_worker.busy());
    m_report->setEnabled(m_listing && !m_worker.busy());
    m_shifts->setBusy(m_worker.busy());
}

void HistoryScreen::showSaved(const QString& path)
{
    m_message->showMessage(tr("Saved as %1").arg(QDir::toNativeSeparators(path)), Tone::Good);
}

void HistoryScreen::chooseFilesToMerge()
{
    mergeFiles(chooseFilesToOpen(this, FileKind::History, tr("Merge history files"), historyFileFilter()));
}

void HistoryScreen::mergeFiles(const QStringList& paths)
{
    if (paths.isEmpty())
        return;
    m_worker.run([own = m_workspace.historyPath(),
                  paths](Progress& progress) { return mergeEach(own, paths, progress); },
                 [this](const MergeOutcome& outcome) {
                     m_message->showMessage(
                         (QStringList(toQString(describe(outcome.counts))) + outcome.errors).join('\n'),
                         outcome.errors.isEmpty() ? Tone::Good : Tone::Warning);
                     emit m_workspace.historyChanged();
                 });
}

void HistoryScreen::saveCopy(const QString& path)
{
    if (path.isEmpty())
        return;
    m_worker.run([own = m_workspace.historyPath(),
                  path](Progress&) { return History(path, History::Access::Write).merge(own); },
                 [this, path](const MergeCounts& counts) {
                     showSaved(path);
                     if (!counts.passedOver.empty())
                         m_message->showMessage(
                             (QStringList(m_message->text()) + faultLines(counts.passedOver)).join('\n'),
                             Tone::Warning);
                 });
}

void HistoryScreen::switchFile(const QString& path, bool create)
{
    if (path.isEmpty())
        return;
    m_worker.run(
        [path, create](Progress&) {
            return History(path, create ? History::Access::Write : History::Access::Read).trainees();
        },
        [this, path](const QStringList&) {
            m_message->showMessage(
                tr("New shifts are now recorded in %1").arg(QDir::toNativeSeparators(path)));
            m_workspace.setHistoryPath(path);
        });
}

void HistoryScreen::scoreShifts()
{
    m_worker.run(
        [path = m_workspace.historyPath(), ids = m_listing->contents.unscored()](Progress& progress) {
            History history(path, History::Access::Write);
            return scoreSessions(history, ids, {}, progress);
        },
        [this](const ScoringCounts& counts) {
            QStringList lines = faultLines(counts.passedOver);
            if (counts.differing > 0)
                lines.prepend(tr("No score for %n shift(s): the replay differs from what was recorded.",
                                 nullptr, counts.differing));
            m_message->showMessage(lines.join('\n'), Tone::Warning);
            emit m_workspace.historyChanged();
        });
}

void HistoryScreen::checkFile()
{
    m_worker.run([path = m_workspace.historyPath()](Progress&) { return History(path).check(); },
                 [this](const std::vector<Text>& problems) {
                     if (problems.empty())
                         m_message->showMessage(tr("The history is sound."), Tone::Good);
                     else
                         m_message->showError(
                             toQString(HistoryError(HistoryError::Kind::Damaged, m_workspace.historyPath())) +
                             '\n' + toQString(problems.front()));
                 });
}

void HistoryScreen::confirmRemoval(const SessionInfo& info)
{
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Delete shift"),
                                tr("Delete shift %1 for good?").arg(info.id) + "\n\n" + sessionTitle(info) +
                                    '\n' + sessionCaption(info),
                                QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::Cancel);
    QPushButton* remove = named(box->addButton(tr("Delete"), QMessageBox::DestructiveRole), "confirmDelete");
    connect(remove, &QPushButton::clicked, this, [this, path = m_workspace.historyPath(), id = info.id] {
        m_worker.run(
            [path, id](Progress&) {
                History(path, History::Access::Write).remove(id);
                return id;
            },
            [this](qint64) { emit m_workspace.historyChanged(); });
    });
    box->open();
}

void HistoryScreen::saveShiftReport(qint64 id, const QString& path)
{
    m_worker.run(
        [own = m_workspace.historyPath(), id, path](Progress& progress) {
            ShownShift shift = openShown(own, id, &progress);
            const bool reviewing = shift.awaitsReview();
            hirka::saveShiftReport(path, withReview(std::move(shift), {}, progress), progress);
            return reviewing;
        },
        [this, path](bool reviewed) {
            showSaved(path);
            if (reviewed)
                emit m_workspace.historyChanged();
        });
}

void HistoryScreen::saveClassReport(const QString& path)
{
    if (!m_listing)
        return;
    const std::optional<QString> trainee =
        m_view->currentIndex() == 0 ? m_shifts->chosenTrainee() : std::nullopt;
    m_worker.run(
        [listing = m_listing, trainee, path](Progress& progress) {
            hirka::saveClassReport(path, listing->contents.of(trainee), progress);
            return path;
        },
        [this](const QString& saved) { showSaved(saved); });
}

} // namespace hirka
