#pragma once

#include "tests/screenshots/camera.h"
#include "tests/support/widgets.h"
#include "views/window/main_window.h"
#include "views/window/screens.h"

#include <QTemporaryDir>

namespace hirka {
class SegmentedChoice;
class ShiftSession;
} // namespace hirka

namespace hirka::test {

/// A new window over an empty history, and the steps that a user takes in it.
struct Tour {
    explicit Tour(Camera& tourCamera);

    QWidget& open(Screen screen);
    ShiftSession& session();
    /// Waits for background work first.
    void click(const QWidget& within, const char* name);
    void everyChoice(SegmentedChoice& choice, int count, const QString& name);
    /// Lets the threshold rule play the shift out.
    void finishShift();

    /// Every tab of the window of this type, which is then hidden.
    template <typename Window>
    void visit(const QString& name)
    {
        auto& shown = shownIn<Window>(window);
        camera.everyTab(shown, shown, name);
        shown.hide();
    }

    Camera& camera;
    QTemporaryDir folder;
    Workspace workspace;
    MainWindow window;
};

void tourShift(Tour& tour);
void tourLab(Tour& tour);
void tourDesk(Tour& tour);
void tourStudies(Tour& tour);
void tourHistory(Tour& tour);
void tourLessons(Tour& tour);
void tourImport(Tour& tour);
void tourStation(Tour& tour);
void tourPlan(Tour& tour);
void tourWindow(Tour& tour);

} // namespace hirka::test
