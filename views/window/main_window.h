#pragma once

#include "views/common/workspace.h"

#include <QMainWindow>

class QMenu;

namespace hirka {

class Screens;
class SideBar;

/// The side bar, the menus and the screens.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workspace& workspace);

private:
    void build();
    void addScreenActions(QMenu* menu, SideBar* bar);
    void addThemeMenu(QMenu* menu);

    Workspace& m_workspace;
    Screens* m_screens = nullptr;
};

} // namespace hirka
