#include "model/files/file_io.h"
#include "tests/screenshots/tour.h"
#include "tests/support/track_sheet.h"
#include "views/common/segmented_choice.h"
#include "views/import/import_window.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QGuiApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>

namespace hirka::test {

void tourStation(Tour& tour)
{
    const QWidget& screen = tour.open(Screen::Station);
    tour.camera.forTour(tour.window, "station-built-in");
    tour.click(screen, "newStation");
    QGuiApplication::clipboard()->setText("11\t850\t1\n11\t9OO\t1\n13\t900\t1\n");
    tour.click(screen, "pasteTracks");
    tour.camera.forTour(tour.window, "station-guide-faults");
    QGuiApplication::clipboard()->setText(trackSheet());
    tour.click(screen, "pasteTracks");
    shownIn<QLineEdit>(screen, "newName").setText("Степова");
    shownIn<SegmentedChoice>(screen, "newPark").setCurrentIndex(1);
    tour.camera.forTour(tour.window, "station-guide");
    tour.click(screen, "makeStation");
    auto& pages = shownIn<QListWidget>(screen, "stationPages");
    for (int page = 0; page < pages.count(); ++page) {
        pages.setCurrentRow(page);
        tour.camera.forTour(tour.window, QString("station-%1").arg(page + 1));
    }
    tour.click(screen, "saveStation");
    pages.setCurrentRow(0);
    tour.camera.forTour(tour.window, "station-saved");
    for (const Screen other : {Screen::Shift, Screen::Lab, Screen::Desk}) {
        tour.open(other);
        tour.camera.forTour(tour.window, QString("station-on-screen-%1").arg(static_cast<int>(other) + 1));
    }

    saveAtomically(tour.folder.filePath("day.csv"), daySheet());
    tour.camera.forgetPauses();
    emit tour.workspace.importOrdered(tour.folder.filePath("day.csv"));
    tour.camera.settle();
    auto& window = shownIn<ImportWindow>(tour.window);
    shownIn<QTabWidget>(window, "importTabs").setCurrentIndex(3);
    tour.camera.forTour(window, "station-new-destinations");
    window.hide();
}

} // namespace hirka::test
