#pragma once

#include "views/common/workspace.h"

#include <QMainWindow>

class QMenu;

namespace hirka {

class ChosenHistory;
class Screens;
class ShiftScreen;
class SideBar;

/// The one last chosen in the window's menu, or else the system's.
void installChosenLanguage();

/// The side bar, the menus and the screens.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `chosenHistory` is null when the history was named for this run only.
    explicit MainWindow(Workspace& workspace, ChosenHistory* chosenHistory = nullptr);
    ~MainWindow() override;

    /// Brings the Shift screen to the front.
    ShiftScreen* openShiftScreen();
    /// A scenario starts, a history is switched to, and anything else is taken for traffic.
    void openFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void chooseLanguage(const QString& code);
    /// Builds the screens anew, and carries the shift over.
    void changeLanguage(const QString& code);
    void addFileMenu();
    void fillRecentMenu(QMenu* menu);
    void addViewMenu(SideBar* bar);
    void addLanguageMenu(QMenu* parent);
    void addHelpMenu(SideBar* bar);
    void showTitle();
    void askTrainee();
    void openHistory(const QString& path);
    void showAbout();

    Workspace& m_workspace;
    ChosenHistory* m_chosenHistory;
    Screens* m_screens = nullptr;
};

} // namespace hirka
