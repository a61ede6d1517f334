#include "views/window/main_window.h"

#include "views/common/controls.h"
#include "views/window/screens.h"
#include "views/window/side_bar.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMenuBar>

namespace hirka {

MainWindow::MainWindow(Workspace& workspace) : m_workspace(workspace)
{
    resize(1366, 740);
    build();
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
    layout->addWidget(m_screens, 1);
    setCentralWidget(centre);

    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Lessons…"), &m_workspace, &Workspace::lessonsOrdered);
    file->addAction(tr("&Import traffic…"), this, [this] { emit m_workspace.importOrdered({}); });
    QMenu* view = menuBar()->addMenu(tr("&View"));
    addScreenActions(view, bar);
    addThemeMenu(view);
}

void MainWindow::addScreenActions(QMenu* menu, SideBar* bar)
{
    const std::array<std::pair<Icon, QString>, kScreens> entries{{{Icon::Shift, tr("Shift")},
                                                                  {Icon::Lab, tr("Hump lab")},
                                                                  {Icon::Desk, tr("Retarder desk")},
                                                                  {Icon::Studies, tr("Studies")},
                                                                  {Icon::History, tr("History")}}};
    auto* group = new QActionGroup(menu);
    for (int index = 0; index < kScreens; ++index) {
        QAction* action =
            menu->addAction(entries[index].second, QKeySequence(QString("Ctrl+%1").arg(index + 1)), this,
                            [this, index] { m_screens->open(static_cast<Screen>(index)); });
        action->setCheckable(true);
        action->setChecked(index == 0);
        group->addAction(action);
        bar->addScreen(entries[index].first, action);
    }
    connect(m_screens, &Screens::opened, group,
            [group](Screen screen) { group->actions().at(static_cast<int>(screen))->setChecked(true); });
}

void MainWindow::addThemeMenu(QMenu* menu)
{
    QAction* dark = menu->addAction(tr("&Dark theme"), QKeySequence("Ctrl+D"), this, [](bool on) {
        Theme::instance().choose(on ? ThemeMode::Dark : ThemeMode::Light);
    });
    dark->setCheckable(true);
    dark->setChecked(Theme::instance().mode() == ThemeMode::Dark);
}

} // namespace hirka
