#include "views/lessons/scenario_editor.h"

#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/lessons/rehearsal.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/chosen_station.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/progress_strip.h"
#include "views/common/scenario_opening.h"
#include "views/common/scrolling.h"
#include "views/lessons/lesson_parts.h"
#include "views/lessons/scenario_pages.h"

#include <QCheckBox>
#include <QDir>
#include <QListWidget>
#include <QProgressDialog>
#include <QSpinBox>
#include <QStackedWidget>

namespace hirka {

ScenarioEditor::ScenarioEditor(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_list(named(new QListWidget, "scenarioPages", tr("Pages"))),
      m_stack(new QStackedWidget), m_banner(named(new Banner, "scenarioBanner")),
      m_trainees(named(new CountBox, "trainees", tr("Trainees"))),
      m_based(named(new QCheckBox(tr("Based on the station")), "basedOnStation"))
{
    resize(1040, 660);
    addPage(Icon::Shift, tr("Shift"), buildGeneralPage);
    addPage(Icon::Arrival, tr("Trains"), buildTrainsPage);
    addPage(Icon::Wind, tr("Disturbances"), buildDisturbancesPage);
    addPage(Icon::Lesson, tr("Lesson"), buildLessonPage);
    addPage(Icon::Person, tr("Station"), [](ScenarioPage& page) {
        buildSettingsPage(page, {"work", "formation"});
    });
    addPage(Icon::Desk, tr("Hump"), buildYardPage);
    addPage(Icon::Check, tr("Signal and safety"), [](ScenarioPage& page) {
        buildSettingsPage(page, {"signal", "safety", "uncoupler"});
    });
    addPage(Icon::Studies, tr("Rule and costs"), buildCostsPage);
    addPage(Icon::Edit, tr("Other settings"), buildOtherSettingsPage);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setIconSize({16, 16});
    m_list->setCurrentRow(0);
    connect(m_list, &QListWidget::currentRowChanged, m_stack, &QStackedWidget::setCurrentIndex);
    connect(&m_autopilot, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(&m_files, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(&m_files, &TaskRunner::busyChanged, m_stack, &QWidget::setDisabled);
    m_banner->addCloseButton();

    auto* side = new Card(tr("Scenario"));
    side->setFixedWidth(230);
    side->body()->addWidget(m_list, 1);
    side->body()->addLayout(buildClassControls());
    auto* columns = new QHBoxLayout;
    columns->setSpacing(kCardGap);
    columns->addWidget(side);
    columns->addWidget(m_stack, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kCardGap);
    layout->addLayout(columns, 1);
    layout->addWidget(m_banner);
    layout->addWidget(new ProgressStrip(m_autopilot, tr("The autopilot is playing")));
    layout->addWidget(new ProgressStrip(m_files, tr("Work in progress")));
    layout->addLayout(buildButtons());
    setScenario(workspace.station());
}

void ScenarioEditor::addPage(Icon sign, const QString& title, const std::function<void(ScenarioPage&)>& build)
{
    auto* page = new ScenarioPage(m_scenario, build);
    connect(page, &ScenarioPage::changed, this, &ScenarioEditor::follow);
    m_pages.push_back(page);
    m_signs.push_back(sign);
    m_stack->addWidget(scrolling(page));
    (new QListWidgetItem(title, m_list))->setSizeHint({0, 2 * fontMetrics().height()});
}

QPushButton* ScenarioEditor::wired(QPushButton* button, const char* name, const std::function<void()>& action)
{
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, action] {
        waitForFiles();
        action();
    });
    return named(button, name);
}

QLayout* ScenarioEditor::buildClassControls()
{
    m_trainees->setRange(1, kLastVariant);
    m_trainees->setValue(12);
    auto* count = new QHBoxLayout;
    explain(m_trainees, tr("Each trainee gets a variant: the same task with other luck."));
    count->addWidget(plainLabel(tr("Trainees")), 1);
    count->addWidget(m_trainees);
    QPushButton* check =
        wired(new QPushButton(tr("Try every variant")), "tryVariants", [this] { tryWithAutopilot(); });
    explain(check, tr("The autopilot plays each trainee's variant, to show whether the goals can be met."));
    QPushButton* save = wired(new QPushButton(tr("Save the variants…")), "saveVariants", [this] {
        const QString path = sound() ? chooseFileToSave(this, FileKind::Scenario, tr("Save the variants"),
                                                        scenarioFileFilter(), tr("variant") + ".toml")
                                     : QString();
        if (!path.isEmpty())
            saveVariants(path);
    });
    explain(save, tr("Writes a numbered file for each trainee. Or give all of them one file, and each a "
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
    row->addWidget(m_based);
    explain(m_based,
            tr("The file then holds only what differs from the station, and follows it as it changes. Turn "
               "this off for a file that must open on another computer by itself."));
    row->addStretch();
    row->addWidget(wired(new QPushButton(tr("Close")), "closeEditor", [this] { reject(); }));
    row->addWidget(wired(primaryButton(tr("Play this scenario")), "playScenario", [this] { play(); }));
    return row;
}

void ScenarioEditor::setScenario(const Scenario& scenario)
{
    adopt(scenario, scenario, {});
}

void ScenarioEditor::adopt(Scenario scenario, Scenario saved, const QString& path)
{
    m_autopilot.cancel();
    m_scenario = std::move(scenario);
    m_saved = std::move(saved);
    m_path = path;
    const std::string& station = m_workspace.station().station.name;
    m_based->setChecked(!station.empty() && m_scenario.station.name == station);
    m_based->setVisible(m_based->isChecked());
    for (ScenarioPage* page : m_pages)
        page->rebuild();
    showTitle();
    setWindowModified(false);
    showFaults();
}

void ScenarioEditor::follow()
{
    m_autopilot.cancel();
    showTitle();
    setWindowModified(m_scenario != m_saved);
    showFaults();
}

void ScenarioEditor::showTitle()
{
    const QString name = scenarioWords(m_scenario.name).replace("[*]", "[*][*]");
    setWindowTitle((name.isEmpty() ? tr("Scenario") : tr("Scenario: %1").arg(name)) + "[*]");
}

void ScenarioEditor::showFaults()
{
    for (int row = 0; row < m_list->count(); ++row) {
        m_pages[row]->clearFaults();
        m_list->item(row)->setIcon(icon(m_signs[row]));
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
    showFaults();
    if (m_faultyPage >= 0) {
        m_list->setCurrentRow(m_faultyPage);
        m_banner->showError(tr("First mend what is marked on this page."));
    }
    return m_banner->text().isEmpty();
}

void ScenarioEditor::openFile(const QString& path)
{
    m_files.run(
        [path](Progress&) {
            Scenario scenario = readScenarioAndTell(path);
            Scenario saved = scenario;
            return std::pair(std::move(scenario), std::move(saved));
        },
        [this, path](std::pair<Scenario, Scenario> read) {
            adopt(std::move(read.first), std::move(read.second), path);
        });
}

void ScenarioEditor::saveFile(const QString& path)
{
    if (!sound())
        return;
    const ChosenStation& chosen = ChosenStation::instance();
    const QDir folder = QFileInfo(path).dir();
    const bool based = m_based->isChecked() && QFileInfo(path) != QFileInfo(chosen.source());
    const QString base = chosen.isBuiltIn() ? chosen.source() : folder.relativeFilePath(chosen.source());
    m_files.run(
        [path, based, base, folder = folder.path(), station = chosen.station(),
         scenario = m_scenario](Progress&) mutable {
            saveAtomically(path, based ? basedScenarioText(scenario, station, base, folder)
                                       : scenarioText(scenario));
            return std::move(scenario);
        },
        [this, path](Scenario saved) {
            m_saved = std::move(saved);
            m_path = path;
            // The pages are disabled while a file is written, so nothing has changed since.
            setWindowModified(false);
            m_banner->showMessage(tr("Saved as %1").arg(QDir::toNativeSeparators(path)), Tone::Good);
        });
}

void ScenarioEditor::saveVariants(const QString& path)
{
    if (!sound())
        return;
    m_files.run(
        [file = QFileInfo(path), scenario = m_scenario, count = m_trainees->value()](Progress& progress) {
            writeVariants(scenario, file.dir().filePath(file.completeBaseName()), count, progress);
            return count;
        },
        [this, path](int count) {
            m_banner->showMessage(tr("Saved %n variant(s) in %1.", nullptr, count)
                                      .arg(QDir::toNativeSeparators(QFileInfo(path).path())),
                                  Tone::Good);
        });
}

void ScenarioEditor::askAndSave()
{
    if (!sound())
        return;
    const QString suggested = m_path.isEmpty() ? tr("Scenario") + ".toml" : QFileInfo(m_path).fileName();
    const QString path =
        chooseFileToSave(this, FileKind::Scenario, tr("Save the scenario"), scenarioFileFilter(), suggested);
    if (!path.isEmpty())
        saveFile(path);
}

/// Returns once the file in hand is read or written. A dialog stands meanwhile, from which it can be
/// cancelled.
void ScenarioEditor::waitForFiles()
{
    if (!m_files.busy())
        return;
    QProgressDialog wait(tr("Work in progress"), tr("Cancel"), 0, 0, this);
    wait.setWindowTitle(tr("Scenario"));
    connect(&m_files, &TaskRunner::busyChanged, &wait, &QDialog::accept);
    wait.exec();
    m_files.cancel();
}

bool ScenarioEditor::mayDiscard()
{
    waitForFiles();
    if (!isWindowModified())
        return true;
    // The editor may be out of the way while its scenario is played.
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    return saveOrDiscard(this, tr("Save the changes to this scenario?"), [this] {
        askAndSave();
        waitForFiles();
        return !isWindowModified();
    });
}

void ScenarioEditor::play()
{
    if (!sound())
        return;
    // Work that is not saved stays open, out of the way.
    if (isWindowModified())
        showMinimized();
    else
        accept();
    orderPlay(m_workspace, m_scenario, m_scenario.lesson.value_or(Lesson{}).mode);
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
    m_autopilot.run([scenario = m_scenario, trainees = m_trainees->value()](
                        Progress& progress) { return rehearse(scenario, trainees, &progress); },
                    [this](const Rehearsal& rehearsal) {
                        QStringList lines;
                        for (const Text& line : rehearsal.words)
                            lines << toQString(line);
                        m_banner->showMessage(lines.join('\n'),
                                              rehearsal.failedVariants.empty() && !rehearsal.tooEasy
                                                  ? Tone::Good
                                                  : Tone::Warning);
                    });
}

} // namespace hirka
