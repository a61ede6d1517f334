#include "views/lessons/scenario_editor.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/lessons/rehearsal.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/lessons/lesson_parts.h"
#include "views/lessons/scenario_pages.h"

#include <QDir>
#include <QListWidget>
#include <QMessageBox>
#include <QScrollArea>
#include <QSpinBox>
#include <QStackedWidget>

namespace hirka {

ScenarioEditor::ScenarioEditor(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_list(named(new QListWidget, "scenarioPages", tr("Pages"))),
      m_stack(new QStackedWidget(this)), m_banner(named(new Banner, "scenarioBanner")),
      m_students(named(new QSpinBox, "students", tr("Students")))
{
    resize(1040, 660);
    addPage(tr("Shift"), buildGeneralPage);
    addPage(tr("Trains"), buildTrainsPage);
    addPage(tr("Disturbances"), buildDisturbancesPage);
    addPage(tr("Lesson"), buildLessonPage);
    addPage(tr("Station"), [](ScenarioPage& page) { buildSettingsPage(page, {"work", "formation"}); });
    addPage(tr("Hump"), buildYardPage);
    addPage(tr("Rule and costs"), buildCostsPage);
    addPage(tr("Other settings"), buildOtherSettingsPage);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setCurrentRow(0);
    connect(m_list, &QListWidget::currentRowChanged, m_stack, &QStackedWidget::setCurrentIndex);
    connect(&m_autopilot, &TaskRunner::failed, m_banner, &Banner::showError);
    m_banner->addCloseButton();

    auto* side = new Card(tr("Scenario"));
    side->setFixedWidth(230);
    side->body()->addWidget(m_list, 1);
    side->body()->addLayout(buildClassControls());
    auto* columns = new QHBoxLayout;
    columns->addWidget(side);
    columns->addWidget(m_stack, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kCardGap);
    layout->addLayout(columns, 1);
    layout->addWidget(m_banner);
    layout->addWidget(new ProgressStrip(m_autopilot, tr("The autopilot is playing")));
    layout->addLayout(buildButtons());
    setScenario(defaultScenario());
}

void ScenarioEditor::addPage(const QString& title, const std::function<void(ScenarioPage&)>& build)
{
    auto* page = new ScenarioPage(m_scenario, build);
    connect(page, &ScenarioPage::changed, this, &ScenarioEditor::follow);
    m_pages.push_back(page);
    auto* scroll = new QScrollArea;
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidget(page);
    m_stack->addWidget(scroll);
    (new QListWidgetItem(title, m_list))->setSizeHint({0, 2 * fontMetrics().height()});
}

QPushButton* ScenarioEditor::wired(QPushButton* button, const char* name, const std::function<void()>& action)
{
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, action);
    return named(button, name);
}

QLayout* ScenarioEditor::buildClassControls()
{
    m_students->setRange(1, kLastVariant);
    m_students->setValue(12);
    auto* count = new QHBoxLayout;
    count->addWidget(plainLabel(tr("Students")), 1);
    count->addWidget(m_students);
    QPushButton* check =
        wired(new QPushButton(tr("Try every variant")), "tryVariants", [this] { tryWithAutopilot(); });
    explain(check, tr("The autopilot plays each student's variant, to show whether the goals can be met."));
    QPushButton* save = wired(new QPushButton(tr("Save the variants…")), "saveVariants", [this] {
        const QString path = sound() ? chooseFileToSave(this, FileKind::Scenario, tr("Save the variants"),
                                                        scenarioFileFilter(), tr("variant") + ".toml")
                                     : QString();
        if (!path.isEmpty())
            saveVariants(path);
    });
    explain(save, tr("Writes a numbered file for each student. Or give all of them one file, and each a "
                     "variant number."));
    auto* column = new QVBoxLayout;
    column->addLayout(count);
    column->addWidget(check);
    column->addWidget(save);
    return column;
}

QLayout* ScenarioEditor::buildButtons()
{
    QPushButton* open = wired(new QPushButton(icon(Icon::Open), tr("Open…")), "openScenario", [this] {
        const QString path = mayDiscard() ? chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"),
                                                             scenarioFileFilter())
                                          : QString();
        if (!path.isEmpty())
            openFile(path);
    });
    open->setShortcut(QKeySequence::Open);
    QPushButton* save =
        wired(new QPushButton(icon(Icon::Save), tr("Save as…")), "saveScenario", [this] { askAndSave(); });
    save->setShortcut(QKeySequence::Save);
    auto* row = new QHBoxLayout;
    row->addWidget(open);
    row->addWidget(save);
    row->addStretch();
    row->addWidget(wired(new QPushButton(tr("Close")), "closeEditor", [this] { reject(); }));
    row->addWidget(wired(primaryButton(tr("Play this scenario")), "playScenario", [this] {
        if (!sound())
            return;
        // Work that is not saved stays open, out of the way.
        if (isWindowModified())
            showMinimized();
        else
            accept();
        orderPlay(m_workspace, m_scenario, m_scenario.lesson.value_or(Lesson{}).mode);
    }));
    return row;
}

void ScenarioEditor::setScenario(const Scenario& scenario)
{
    m_scenario = scenario;
    m_saved = scenario;
    m_path.clear();
    for (ScenarioPage* page : m_pages)
        page->rebuild();
    follow();
}

void ScenarioEditor::follow()
{
    m_autopilot.cancel();
    const QString name = scenarioWords(m_scenario.name).replace("[*]", "[*][*]");
    setWindowTitle((name.isEmpty() ? tr("Scenario") : tr("Scenario: %1").arg(name)) + "[*]");
    setWindowModified(m_scenario != m_saved);
    for (int row = 0; row < m_list->count(); ++row) {
        m_pages[row]->clearFaults();
        m_list->item(row)->setIcon({});
    }
    m_faultyPage = -1;
    QStringList elsewhere;
    for (const Fault& fault : playingFaults(m_scenario)) {
        const auto page = std::find_if(m_pages.begin(), m_pages.end(),
                                       [&](ScenarioPage* each) { return each->showFault(fault); });
        if (page == m_pages.end()) {
            elsewhere << toQString(describe(fault));
            continue;
        }
        m_faultyPage = static_cast<int>(page - m_pages.begin());
        m_list->item(m_faultyPage)->setIcon(icon(Icon::Warning, Tone::Danger));
    }
    m_banner->showError(elsewhere.mid(0, 3).join('\n'));
}

bool ScenarioEditor::sound()
{
    follow();
    if (m_faultyPage >= 0) {
        m_list->setCurrentRow(m_faultyPage);
        m_banner->showError(tr("First mend what is marked on this page."));
    }
    return m_banner->text().isEmpty();
}

bool ScenarioEditor::attempt(const std::function<void()>& work)
{
    try {
        work();
    } catch (const InputError& error) {
        m_banner->showError(toQString(error));
        return false;
    }
    return true;
}

bool ScenarioEditor::openFile(const QString& path)
{
    return attempt([&] {
        setScenario(readScenario(path));
        m_path = path;
    });
}

bool ScenarioEditor::saveFile(const QString& path)
{
    return sound() && attempt([&] {
               writeScenario(path, m_scenario);
               m_saved = m_scenario;
               m_path = path;
               follow();
               m_banner->showMessage(tr("Saved as %1.").arg(QDir::toNativeSeparators(path)), Tone::Good);
           });
}

bool ScenarioEditor::saveVariants(const QString& path)
{
    return sound() && attempt([&] {
               const QFileInfo file(path);
               writeVariants(m_scenario, file.dir().filePath(file.completeBaseName()), m_students->value());
               m_banner->showMessage(tr("Saved %n variant(s) in %1.", nullptr, m_students->value())
                                         .arg(QDir::toNativeSeparators(file.path())),
                                     Tone::Good);
           });
}

bool ScenarioEditor::askAndSave()
{
    if (!sound())
        return false;
    const QString suggested = m_path.isEmpty() ? tr("Scenario") + ".toml" : QFileInfo(m_path).fileName();
    const QString path =
        chooseFileToSave(this, FileKind::Scenario, tr("Save the scenario"), scenarioFileFilter(), suggested);
    return !path.isEmpty() && saveFile(path);
}

bool ScenarioEditor::mayDiscard()
{
    if (!isWindowModified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Scenario"), tr("Save the changes to this scenario?"),
                         QMessageBox::NoButton, this);
    const QPushButton* save = question.addButton(tr("Save as…"), QMessageBox::AcceptRole);
    const QPushButton* discard =
        named(question.addButton(tr("Discard"), QMessageBox::DestructiveRole), "discard");
    question.addButton(tr("Cancel"), QMessageBox::RejectRole);
    question.exec();
    return question.clickedButton() == discard || (question.clickedButton() == save && askAndSave());
}

void ScenarioEditor::reject()
{
    if (mayDiscard())
        QDialog::reject();
}

void ScenarioEditor::tryWithAutopilot()
{
    if (!sound())
        return;
    if (!m_scenario.lesson || m_scenario.lesson->goals.empty()) {
        m_banner->showMessage(tr("There are no goals to meet. Add some on the Lesson page."));
        return;
    }
    m_autopilot.run([scenario = m_scenario, students = m_students->value()](
                        Progress& progress) { return rehearse(scenario, students, &progress); },
                    [this](const Rehearsal& rehearsal) {
                        QStringList lines;
                        for (const Text& line : rehearsal.words)
                            lines << toQString(line);
                        m_banner->showMessage(lines.join('\n'),
                                              rehearsal.failedVariants.empty() ? Tone::Good : Tone::Warning);
                    });
}

} // namespace hirka
