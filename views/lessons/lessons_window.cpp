#include "views/lessons/lessons_window.h"

#include "model/files/language.h"
#include "model/history/history.h"
#include "model/lessons/goals.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/scrolling.h"
#include "views/common/segmented_choice.h"
#include "views/lessons/lesson_list.h"
#include "views/lessons/lesson_parts.h"

#include <QDir>
#include <QSettings>
#include <QSpinBox>

namespace hirka {
namespace {

constexpr const char* kVariantSetting = "lessons/variant";
constexpr const char* kOwnLessonsSetting = "lessons/files";
constexpr int kOwnLessonsKept = 12;

struct OwnLessons {
    std::vector<LessonFile> lessons{};
    QStringList errors{};
};

/// A file that is gone is passed over in silence: it may be on a drive that is not plugged in.
OwnLessons readOwnLessons(const QStringList& paths)
{
    OwnLessons own;
    for (const QString& path : paths) {
        try {
            if (QFileInfo::exists(path))
                own.lessons.push_back({readLesson(path), path});
        } catch (const InputError& error) {
            own.errors << toQString(error);
        }
    }
    return own;
}

void rememberOwnLesson(const QString& path)
{
    QSettings settings;
    QStringList own = settings.value(kOwnLessonsSetting).toStringList();
    own.removeAll(path);
    own.prepend(path);
    settings.setValue(kOwnLessonsSetting, own.mid(0, kOwnLessonsKept));
}

} // namespace

LessonsWindow::LessonsWindow(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_listCard(new Card(tr("Lessons"))), m_list(new LessonList),
      m_banner(named(new Banner, "lessonBanner")),
      m_title(named(paragraph({}, LabelRole::Title), "lessonTitle")), m_description(paragraph()),
      m_goals(named(paragraph(), "lessonGoals")), m_guidance(named(paragraph(), "lessonGuidance")),
      m_mode(named(new SegmentedChoice(trainingModeNames()), "lessonMode", tr("Mode"))),
      m_modeMeaning(paragraph({}, LabelRole::Muted)), m_variant(named(new CountBox, "variant", tr("Variant")))
{
    setWindowTitle(tr("Lessons"));
    resize(960, 620);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(kCardGap);
    layout->addWidget(buildList());
    layout->addWidget(buildDetails(), 1);

    std::vector<LessonFile> course;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.toml"}, QDir::Files, QDir::Name))
        course.push_back({readLesson(file.filePath()), file.filePath()});
    std::stable_partition(course.begin(), course.end(), [](const LessonFile& file) {
        return !file.scenario.lesson || file.scenario.lesson->mode != TrainingMode::Exam;
    });
    for (LessonFile& file : course)
        m_list->add(std::move(file));
    m_list->setCurrentRow(0);
    showLesson();
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_chosenByUser = true;
        m_banner->clear();
        showLesson();
    });
    connect(&workspace, &Workspace::historyChanged, this, &LessonsWindow::loadStandings);
    connect(&workspace, &Workspace::traineeChanged, this, &LessonsWindow::loadStandings);
    connect(&m_fileReader, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(&m_historyReader, &TaskRunner::failed, this,
            [this](const QString& message) { m_banner->showMessage(message, Tone::Warning); });
    loadOwnLessons();
    loadStandings();
    m_list->setFocus();
}

QWidget* LessonsWindow::buildList()
{
    connect(m_list, &QListWidget::itemDoubleClicked, this, &LessonsWindow::start);
    auto* open = named(new QPushButton(icon(Icon::Open), tr("Open a lesson file…")), "openLesson");
    open->setAutoDefault(false);
    connect(open, &QPushButton::clicked, this, [this] {
        const QString path =
            chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"), scenarioFileFilter());
        if (!path.isEmpty())
            openLesson(path);
    });
    m_listCard->setFixedWidth(320);
    m_listCard->body()->addWidget(m_list, 1);
    m_listCard->body()->addWidget(open);
    return m_listCard;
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
    QScrollArea* scroll = named(scrolling(page), "lessonText", tr("Lesson"));
    auto* card = new Card;
    card->body()->addWidget(m_banner);
    card->body()->addWidget(scroll, 1);
    card->body()->addLayout(buildStartRow());
    return card;
}

QLayout* LessonsWindow::buildStartRow()
{
    connect(m_mode, &SegmentedChoice::changed, this, [this](int mode) {
        m_chosenByUser = true;
        m_modeMeaning->setText(trainingModeMeaning(static_cast<TrainingMode>(mode)));
    });
    m_variant->setRange(0, kLastVariant);
    m_variant->setSpecialValueText(tr("none"));
    m_variant->setValue(QSettings().value(kVariantSetting).toInt());
    explain(m_variant,
            tr("The number that your instructor gave you. Each variant is the same task with other luck."));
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

void LessonsWindow::loadOwnLessons()
{
    m_fileReader.run([paths = QSettings().value(kOwnLessonsSetting).toStringList()](
                         Progress&) { return readOwnLessons(paths); },
                     [this](OwnLessons own) {
                         for (LessonFile& lesson : own.lessons)
                             m_list->add(std::move(lesson));
                         if (!own.errors.isEmpty())
                             m_banner->showError(own.errors.join(u'\n'));
                         showStandings();
                     });
}

void LessonsWindow::openLesson(const QString& path)
{
    m_chosenByUser = true;
    m_fileReader.run([path](Progress&) { return readLesson(path); },
                     [this, path](Scenario scenario) {
                         rememberOwnLesson(path);
                         m_list->setCurrentRow(m_list->add({std::move(scenario), path}));
                         m_banner->clear();
                         showLesson();
                         showStandings();
                     });
}

void LessonsWindow::loadStandings()
{
    m_historyReader.run(
        [path = m_workspace.historyPath(), trainee = m_workspace.trainee()](Progress&) {
            const History history(path);
            return lessonStandings(history.sessions(), history.deskRuns(), trainee);
        },
        [this](std::map<QString, LessonStanding> standings) {
            m_list->setStandings(std::move(standings));
            showStandings();
            int next = 0;
            while (next < m_list->count() && m_list->standing(next).passed)
                ++next;
            if (!std::exchange(m_chosenByUser, true) && next < m_list->count())
                m_list->setCurrentRow(next);
        });
}

void LessonsWindow::showStandings()
{
    int passed = 0;
    for (int row = 0; row < m_list->count(); ++row)
        passed += m_list->standing(row).passed ? 1 : 0;
    m_listCard->setNote(tr("passed: %1 of %2").arg(passed).arg(m_list->count()));
}

const Scenario& LessonsWindow::chosen() const
{
    return m_list->lesson(std::max(m_list->currentRow(), 0));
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
