#include "views/lessons/lessons_window.h"

#include "model/debrief/class_table.h"
#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/history/history.h"
#include "model/lessons/goals.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"
#include "views/lessons/lesson_parts.h"

#include <QDir>
#include <QListWidget>
#include <QScrollArea>
#include <QSettings>
#include <QSpinBox>

namespace hirka {
namespace {

constexpr const char* kVariantSetting = "lessons/variant";
constexpr const char* kOwnLessonsSetting = "lessons/files";
constexpr int kOwnLessonsKept = 12;

} // namespace

LessonsWindow::LessonsWindow(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_list(named(new QListWidget, "lessonList", tr("Lessons"))),
      m_banner(named(new Banner, "lessonBanner")),
      m_title(named(paragraph({}, LabelRole::Title), "lessonTitle")), m_description(paragraph()),
      m_goals(named(paragraph(), "lessonGoals")), m_guidance(named(paragraph(), "lessonGuidance")),
      m_mode(named(new SegmentedChoice(trainingModeNames()), "lessonMode", tr("Mode"))),
      m_modeMeaning(paragraph({}, LabelRole::Muted)), m_variant(named(new QSpinBox, "variant", tr("Variant")))
{
    setWindowTitle(tr("Lessons"));
    resize(960, 620);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(kCardGap);
    layout->addWidget(buildList());
    layout->addWidget(buildDetails(), 1);

    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.toml"}, QDir::Files, QDir::Name))
        addLesson(file.filePath());
    for (const QString& path : QSettings().value(kOwnLessonsSetting).toStringList()) {
        try {
            if (QFileInfo::exists(path))
                addLesson(path);
        } catch (const InputError& error) {
            m_banner->showError(toQString(error));
        }
    }
    m_list->setCurrentRow(0);
    showLesson();
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_chosenByUser = true;
        m_banner->clear();
        showLesson();
    });
    connect(&workspace, &Workspace::historyChanged, this, &LessonsWindow::loadStandings);
    connect(&workspace, &Workspace::traineeChanged, this, &LessonsWindow::loadStandings);
    connect(&m_reader, &TaskRunner::failed, this,
            [this](const QString& message) { m_banner->showMessage(message, Tone::Warning); });
    loadStandings();
    m_list->setFocus();
}

QWidget* LessonsWindow::buildList()
{
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setIconSize({22, 22});
    connect(m_list, &QListWidget::itemDoubleClicked, this, &LessonsWindow::start);
    auto* open = named(new QPushButton(icon(Icon::Open), tr("Open a lesson file…")), "openLesson");
    open->setAutoDefault(false);
    connect(open, &QPushButton::clicked, this, [this] {
        const QString path =
            chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"), scenarioFileFilter());
        if (!path.isEmpty())
            openLesson(path);
    });
    auto* card = new Card(tr("Lessons"));
    card->setFixedWidth(320);
    card->body()->addWidget(m_list, 1);
    card->body()->addWidget(open);
    return card;
}

QWidget* LessonsWindow::buildDetails()
{
    auto* page = new QWidget;
    auto* words = new QVBoxLayout(page);
    words->setContentsMargins(4, 4, 8, 0);
    words->setSpacing(8);
    words->addWidget(m_title);
    words->addWidget(m_description);
    for (const auto& [heading, label] :
         {std::pair(tr("Goals"), m_goals), std::pair(tr("Guidance"), m_guidance)}) {
        words->addSpacing(8);
        words->addWidget(plainLabel(heading, LabelRole::Heading));
        words->addWidget(label);
    }
    words->addStretch();
    auto* scroll = named(new QScrollArea, "lessonText", tr("Lesson"));
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidget(page);
    page->setAutoFillBackground(false);
    scroll->viewport()->setAutoFillBackground(false);
    auto* card = new Card;
    card->body()->addWidget(m_banner);
    card->body()->addWidget(scroll, 1);
    card->body()->addLayout(buildStartRow());
    return card;
}

QLayout* LessonsWindow::buildStartRow()
{
    connect(m_mode, &SegmentedChoice::changed, this, [this](int mode) {
        m_modeMeaning->setText(trainingModeMeaning(static_cast<TrainingMode>(mode)));
    });
    m_variant->setRange(0, kLastVariant);
    m_variant->setSpecialValueText(tr("none"));
    m_variant->setValue(QSettings().value(kVariantSetting).toInt());
    explain(m_variant,
            tr("The number that your instructor gave you. Each variant is the same task with other wagons."));
    auto* edit = named(new QPushButton(icon(Icon::Edit), tr("Edit a copy")), "editLesson");
    edit->setAutoDefault(false);
    connect(edit, &QPushButton::clicked, this, [this] { emit m_workspace.scenarioEditorOrdered(chosen()); });
    QPushButton* begin = named(primaryButton(tr("Start the lesson")), "startLesson");
    begin->setDefault(true);
    connect(begin, &QPushButton::clicked, this, &LessonsWindow::start);

    auto* choices = new QHBoxLayout;
    choices->addWidget(m_mode);
    choices->addStretch();
    choices->addWidget(plainLabel(tr("Variant")));
    choices->addWidget(m_variant);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_modeMeaning, 1);
    buttons->addWidget(edit);
    buttons->addWidget(begin);
    auto* rows = new QVBoxLayout;
    rows->addLayout(choices);
    rows->addLayout(buttons);
    return rows;
}

void LessonsWindow::addLesson(const QString& path)
{
    Scenario scenario = readScenario(path);
    Faults faults;
    faults.add(inFile(playingFaults(scenario), path));
    faults.throwIfAny();
    const auto known = std::find_if(m_entries.begin(), m_entries.end(),
                                    [&](const Entry& entry) { return entry.path == path; });
    if (known != m_entries.end()) {
        known->scenario = std::move(scenario);
    } else {
        m_entries.push_back({std::move(scenario), path});
        auto* item = new QListWidgetItem(m_list);
        item->setSizeHint({0, 2 * fontMetrics().height() + 18});
        if (!path.startsWith(':'))
            item->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    }
    showStandings();
}

void LessonsWindow::openLesson(const QString& path)
{
    try {
        addLesson(path);
    } catch (const InputError& error) {
        m_banner->showError(toQString(error));
        return;
    }
    QSettings settings;
    QStringList own = settings.value(kOwnLessonsSetting).toStringList();
    own.removeAll(path);
    own.prepend(path);
    settings.setValue(kOwnLessonsSetting, own.mid(0, kOwnLessonsKept));
    const auto entry = std::find_if(m_entries.begin(), m_entries.end(),
                                    [&](const Entry& each) { return each.path == path; });
    m_list->setCurrentRow(static_cast<int>(entry - m_entries.begin()));
    m_banner->clear();
    showLesson();
}

LessonsWindow::Standings LessonsWindow::readStandings(const QString& historyPath, const QString& trainee)
{
    Standings standings;
    const auto count = [&](const auto& played, const std::optional<double>& score) {
        if (played.trainee != trainee || !played.lessonPassed)
            return;
        Standing& standing = standings[played.name];
        ++standing.attempts;
        standing.passed = standing.passed || *played.lessonPassed;
        standing.bestScore = std::max(standing.bestScore, score);
    };
    const History history(historyPath);
    for (const SessionInfo& session : history.sessions()) {
        if (unaided(session))
            count(session, session.score);
    }
    for (const StoredDeskRun& run : history.deskRuns())
        count(run, run.score);
    return standings;
}

void LessonsWindow::loadStandings()
{
    m_reader.run([path = m_workspace.historyPath(),
                  trainee = m_workspace.trainee()](Progress&) { return readStandings(path, trainee); },
                 [this](Standings standings) {
                     m_standings = std::move(standings);
                     showStandings();
                     const auto next =
                         std::find_if(m_entries.begin(), m_entries.end(), [this](const Entry& entry) {
                             return !m_standings.value(QString::fromStdString(entry.scenario.name)).passed;
                         });
                     if (!std::exchange(m_chosenByUser, true) && next != m_entries.end())
                         m_list->setCurrentRow(static_cast<int>(next - m_entries.begin()));
                 });
}

QString LessonsWindow::standingWords(const Scenario& scenario) const
{
    const Standing standing = m_standings.value(QString::fromStdString(scenario.name));
    if (standing.attempts == 0)
        return tr("Not tried yet");
    const QString outcome = standing.passed ? tr("Passed") : tr("Not passed");
    return standing.bestScore ? tr("%1, best score %2").arg(outcome, formatNumber(*standing.bestScore))
                              : outcome;
}

void LessonsWindow::showStandings()
{
    for (int row = 0; row < m_list->count(); ++row) {
        const Scenario& scenario = m_entries[row].scenario;
        const bool passed = m_standings.value(QString::fromStdString(scenario.name)).passed;
        const bool desk = scenario.lesson && atDesk(*scenario.lesson);
        m_list->item(row)->setIcon(passed ? icon(Icon::Check, Tone::Good)
                                          : icon(desk ? Icon::Desk : Icon::Lesson));
        m_list->item(row)->setText(QString::number(row + 1) + ". " +
                                   scenarioWords(scenario.name).simplified() + '\n' +
                                   standingWords(scenario));
    }
}

const Scenario& LessonsWindow::chosen() const
{
    return m_entries[std::max(m_list->currentRow(), 0)].scenario;
}

void LessonsWindow::showLesson()
{
    const Lesson lesson = chosen().lesson.value_or(Lesson{});
    m_title->setText(scenarioWords(chosen().name));
    m_description->setText(scenarioWords(chosen().description));
    QStringList goals;
    for (const Goal& goal : lesson.goals)
        goals << "•  " + toQString(describe(goal, goalFigures(lesson)));
    m_goals->setText(goals.isEmpty() ? tr("none") : goals.join('\n'));
    QStringList guidance;
    for (const std::string& step : lesson.guidance)
        guidance << scenarioWords(step);
    m_guidance->setText(guidance.isEmpty() ? tr("none") : guidance.join("\n\n"));
    m_mode->setCurrentIndex(static_cast<int>(lesson.mode));
    // An exam that could first be watched or practised would be none.
    m_mode->setEnabled(lesson.mode != TrainingMode::Exam);
    m_modeMeaning->setText(trainingModeMeaning(lesson.mode));
}

void LessonsWindow::start()
{
    m_variant->interpretText();
    QSettings().setValue(kVariantSetting, m_variant->value());
    const Scenario scenario = variantOf(chosen(), m_variant->value());
    const auto mode = static_cast<TrainingMode>(m_mode->currentIndex());
    hide();
    orderPlay(m_workspace, scenario, mode);
    accept();
}

} // namespace hirka
