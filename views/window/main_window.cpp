#include "views/window/main_window.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/wording.h"
#include "views/common/chosen_station.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/shift/shift_screen.h"
#include "views/shift/shift_session.h"
#include "views/window/chosen_history.h"
#include "views/window/screens.h"
#include "views/window/side_bar.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QFileInfo>
#include <QInputDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace hirka {
namespace {

const char* const kGeometryKey = "layout/window";
const char* const kLanguageKey = "language";

QString droppedPath(const QDropEvent& event)
{
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

void installChosenLanguage()
{
    const QString chosen = QSettings().value(kLanguageKey).toString();
    const std::vector<Language> known = languages();
    const bool spoken = std::any_of(known.begin(), known.end(),
                                    [&](const Language& language) { return language.code == chosen; });
    installLanguage(spoken ? chosen : QString());
}

MainWindow::MainWindow(Workspace& workspace, ChosenHistory* chosenHistory)
    : m_workspace(workspace), m_chosenHistory(chosenHistory)
{
    setAcceptDrops(true);
    build();
    connect(&workspace, &Workspace::traineeChanged, this, &MainWindow::showTitle);
    connect(&workspace, &Workspace::stationChanged, this, &MainWindow::showTitle);
    if (restoreGeometry(QSettings().value(kGeometryKey).toByteArray()))
        return;
    const QSize wanted(1480, 900);
    const QSize room = screen()->availableSize();
    resize(wanted.boundedTo(room));
    if (room.width() < wanted.width() || room.height() < wanted.height())
        setWindowState(Qt::WindowMaximized);
}

MainWindow::~MainWindow()
{
    // The screens signal as they go, so they must go while this is still a MainWindow.
    delete takeCentralWidget();
}

void MainWindow::build()
{
    m_screens = new Screens(m_workspace, this);
    auto* bar = new SideBar;
    auto* centre = new QWidget;
    auto* layout = new QHBoxLayout(centre);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(bar);
    auto* column = new QVBoxLayout;
    layout->addLayout(column, 1);
    if (m_chosenHistory)
        m_chosenHistory->addBanner(*column);
    column->addWidget(m_screens, 1);
    setCentralWidget(centre);

    setMenuBar(new QMenuBar);
    addFileMenu();
    menuBar()->addMenu(m_screens->shift()->menu());
    addViewMenu(bar);
    addHelpMenu(bar);
    connect(m_screens->shift(), &QWidget::windowTitleChanged, this, &MainWindow::showTitle);
    connect(m_screens, &Screens::opened, this, &MainWindow::showTitle);
    showTitle();
    m_screens->shift()->currentWidget()->setFocus();
}

void MainWindow::chooseLanguage(const QString& code)
{
    if (code == currentLanguage())
        return;
    if (!m_screens->holdResults())
        return changeLanguage(code);
    auto* box = new QMessageBox(QMessageBox::Question, tr("Change the language"),
                                tr("The Hump lab, the Retarder desk and Studies will start afresh, without "
                                   "the results that they show now. "
                                   "A running shift goes on."),
                                QMessageBox::Ok | QMessageBox::Cancel, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(
        box->button(QMessageBox::Ok), &QAbstractButton::clicked, this, [this, code] { changeLanguage(code); },
        Qt::QueuedConnection);
    box->open();
}

void MainWindow::changeLanguage(const QString& code)
{
    if (!m_screens->closeWindows() || !m_screens->mayDiscard())
        return;
    QSettings().setValue(kLanguageKey, code);
    installLanguage(code);
    setLocale(QLocale());
    const Screen shown = m_screens->current();
    std::unique_ptr<ShiftSession> session = m_screens->shift()->takeSession();
    delete takeCentralWidget();
    build();
    centralWidget()->show();
    m_screens->shift()->adopt(std::move(session));
    m_screens->open(shown);
}

ShiftScreen* MainWindow::openShiftScreen()
{
    m_screens->open(Screen::Shift);
    return m_screens->shift();
}

void MainWindow::addFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New shift…"), QKeySequence::New, this, [this] { openShiftScreen()->showWelcome(); });
    QMenu* builtIn = menu->addMenu(tr("&Built-in scenario"));
    connect(builtIn, &QMenu::aboutToShow, this, [this, builtIn] {
        builtIn->clear();
        for (const QString& key : builtInScenarioKeys() + builtInYardKeys()) {
            Scenario scenario = builtInScenario(key);
            if (builtInScenarioKeys().contains(key))
                scenario = ChosenStation::instance().hosting(scenario);
            builtIn->addAction(withoutMnemonic(scenarioWords(scenario.name)), this,
                               [this, scenario] { openShiftScreen()->order(scenario); });
        }
    });
    menu->addAction(tr("&Open a scenario…"), QKeySequence::Open, this,
                    [this] { openShiftScreen()->chooseScenarioFile(); });
    QMenu* recent = menu->addMenu(tr("&Recent files"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(recent); });
    menu->addSeparator();
    menu->addAction(tr("&Lessons…"), QKeySequence("Ctrl+L"), &m_workspace, &Workspace::lessonsOrdered);
    menu->addAction(tr("Scenario &editor…"), QKeySequence("Ctrl+E"), this, [this] {
        // The scenario of an exam holds its coming trains and disturbances.
        const ShiftSession* session = m_screens->shift()->session();
        const bool open = session && session->mode() != TrainingMode::Exam;
        emit m_workspace.scenarioEditorOrdered(open ? session->shift().scenario() : m_workspace.station());
    });
    menu->addAction(tr("&Import traffic…"), QKeySequence("Ctrl+I"), this,
                    [this] { emit m_workspace.importOrdered({}); });
    menu->addSeparator();
    menu->addAction(tr("&Trainee's name…"), this, &MainWindow::askTrainee);
    menu->addAction(tr("Use another &history…"), this, [this] {
        openHistory(chooseFileToOpen(this, FileKind::History, tr("Use another history"),
                                     tr("History files (*.sqlite *.db);;All files (*)")));
    });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::fillRecentMenu(QMenu* menu)
{
    menu->clear();
    menu->setToolTipsVisible(true);
    for (const FileKind kind : {FileKind::Scenario, FileKind::Traffic, FileKind::History}) {
        for (const QString& path : recentFiles(kind))
            menu->addAction(withoutMnemonic(QFileInfo(path).fileName()), this,
                            [this, path] { openFile(path); })
                ->setToolTip(plainToolTip(path));
        menu->addSeparator();
    }
    if (menu->isEmpty())
        menu->addAction(tr("Files that you open will be listed here"))->setEnabled(false);
}

void MainWindow::addViewMenu(SideBar* bar)
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    const std::array<std::tuple<const char*, Icon, QString, QString>, kScreens> entries{
        {{"shift", Icon::Shift, tr("Shift"), tr("Dispatch trains over the hump")},
         {"lab", Icon::Lab, tr("Hump lab"), tr("See what a speed and a hump cost for one train")},
         {"desk", Icon::Desk, tr("Retarder desk"), tr("Brake the cuts by hand")},
         {"studies", Icon::Studies, tr("Studies"), tr("Compare and optimise policies over many days")},
         {"history", Icon::History, tr("History"), tr("Past shifts, progress and reports")},
         {"station", Icon::Station, tr("Station"), tr("Choose, make or change the station")},
         {"plan", Icon::Departure, tr("Plan"), tr("Plan the next hours from the yard as it stands")}}};
    auto* group = new QActionGroup(menu);
    for (int index = 0; index < kScreens; ++index) {
        const auto& [name, sign, title, help] = entries[index];
        QAction* action = menu->addAction(title, QKeySequence(QString("Ctrl+%1").arg(index + 1)), this,
                                          [this, index] { m_screens->open(static_cast<Screen>(index)); });
        action->setObjectName(name);
        action->setToolTip(
            QString("%1 (%2)").arg(help, action->shortcut().toString(QKeySequence::NativeText)));
        action->setCheckable(true);
        action->setChecked(index == 0);
        group->addAction(action);
        bar->addScreen(sign, action);
    }
    connect(m_screens, &Screens::opened, group,
            [group](Screen screen) { group->actions().at(static_cast<int>(screen))->setChecked(true); });

    menu->addSeparator();
    QAction* dark = menu->addAction(tr("&Dark theme"), QKeySequence("Ctrl+D"), this, [](bool on) {
        Theme::instance().choose(on ? ThemeMode::Dark : ThemeMode::Light);
    });
    dark->setObjectName("darkTheme");
    dark->setCheckable(true);
    dark->setChecked(Theme::instance().mode() == ThemeMode::Dark);
    addLanguageMenu(menu);
}

void MainWindow::addLanguageMenu(QMenu* parent)
{
    QMenu* menu = parent->addMenu(tr("&Language"));
    for (const Language& language : languages()) {
        QAction* action = menu->addAction(language.name);
        action->setObjectName("language-" + language.code);
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action,
                [action, code = language.code] { action->setChecked(code == currentLanguage()); });
        // Queued, since the menu itself is rebuilt.
        connect(
            action, &QAction::triggered, this, [this, code = language.code] { chooseLanguage(code); },
            Qt::QueuedConnection);
    }
}

void MainWindow::addHelpMenu(SideBar* bar)
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    QAction* manual = menu->addAction(tr("&Manual"), Qt::Key_F1, m_screens, &Screens::showManual);
    manual->setObjectName("manual");
    manual->setIconText(tr("Manual"));
    // Help is wanted in the other windows too.
    manual->setShortcutContext(Qt::ApplicationShortcut);
    bar->addTool(Icon::Help, manual);
    menu->addAction(tr("&About Hirka"), this, &MainWindow::showAbout)->setObjectName("about");
}

void MainWindow::showTitle()
{
    // A shift, which may be a lesson in a yard of its own, names the window only while it is on show.
    QString subject = m_screens->current() == Screen::Shift ? m_screens->shift()->windowTitle() : QString();
    if (const ChosenStation& chosen = ChosenStation::instance(); subject.isEmpty() && !chosen.isWorkingYard())
        subject = chosen.title().replace("[*]", "[*][*]");
    QStringList parts{subject, m_workspace.trainee(), "Hirka"};
    parts.removeAll(QString());
    setWindowTitle(parts.join(" — "));
}

void MainWindow::askTrainee()
{
    bool accepted = false;
    const QString name =
        QInputDialog::getText(this, tr("Trainee"), tr("New shifts are stored under this name:"),
                              QLineEdit::Normal, m_workspace.trainee(), &accepted);
    if (accepted)
        m_workspace.setTrainee(name.trimmed());
}

void MainWindow::openFile(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "toml") {
        openShiftScreen()->openScenario(path);
    } else if (suffix == "sqlite" || suffix == "db") {
        openHistory(path);
    } else {
        rememberFile(FileKind::Traffic, path);
        emit m_workspace.importOrdered(path);
    }
}

void MainWindow::openHistory(const QString& path)
{
    if (path.isEmpty())
        return;
    if (QFileInfo::exists(m_workspace.historyPath()))
        rememberFile(FileKind::History, m_workspace.historyPath());
    rememberFile(FileKind::History, path);
    m_workspace.setHistoryPath(path);
    m_screens->open(Screen::History);
}

void MainWindow::showAbout()
{
    const QStringList paragraphs{
        tr("A trainer and decision aid for a railway hump yard."),
        tr("Hirka is for training and study. It controls no real equipment, and its results must not be used "
           "to work a real hump."),
        tr("Free software under the GNU General Public License, version 3 or later. Built with Qt %1.")
            .arg(qVersion()),
        tr("History file: %1").arg(m_workspace.historyPath())};
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, tr("About Hirka"),
                        "Hirka " + QApplication::applicationVersion() + "\n\n" + paragraphs.join("\n\n"),
                        QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setIconPixmap(icon(Icon::Shift, Tone::Accent).pixmap(56));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_screens->closeWindows() || !m_screens->mayDiscard() || !m_screens->shift()->mayDiscard()) {
        event->ignore();
        return;
    }
    QSettings().setValue(kGeometryKey, saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPath(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->acceptProposedAction();
    openFile(droppedPath(*event));
}

} // namespace hirka
