#include "tests/screenshots/tour.h"
#include "views/import/import_window.h"

#include <QTabWidget>

namespace hirka::test {
namespace {

const char* const kTableWithFaults = "Відомість прибуття\n"
                                     "Поїзд;Прибуття;Рід вагона;Маса брутто, т;Призначення;Примітка\n"
                                     "2104;01/02/2026 8:35;пв;92,5;45000;\n"
                                     "2104;01/02/2026 8:35;цс;24;32000;порожній\n"
                                     "3510;01/02/2026 9:10;автобус;68;45000;\n"
                                     "3510;01/02/2026 9:10;кр;680;45000;\n"
                                     "2606;02.02.2026 9:55;пл;42;32000;\n";

const char* const kSortingList = "Сортувальний листок за 14.03.2026\n"
                                 "Поїзд;Прибуття;;Відчеп;К-сть ваг.;Маса, т;Колія;Примітка;Склав\n"
                                 ";год;хв\n"
                                 "2104;23;35;1;10;900;3;;Іваненко\n"
                                 ";;;2;1;84;12;З гірки не спускати\n"
                                 "3510;0;10;1;2;136;5\n"
                                 "Разом;;;;13;1120\n"
                                 "ДСЦ;Іваненко\n";

void importText(Tour& tour, ImportWindow& window, const QString& name, const QByteArray& text)
{
    saveAtomically(tour.folder.filePath(name), text);
    tour.camera.forgetPauses();
    window.load(tour.folder.filePath(name));
}

} // namespace

void tourImport(Tour& tour)
{
    if (!tour.camera.all())
        return;
    emit tour.workspace.importOrdered({});
    auto& window = shownIn<ImportWindow>(tour.window);
    tour.camera.forTour(window, "import-empty");
    tour.click(window, "openSample");
    tour.camera.everyTab(window, window, "import-sample");

    importText(tour, window, "faults.csv", kTableWithFaults);
    tour.camera.forTour(window, "import-faults");
    importText(tour, window, "cuts.csv", kSortingList);
    tour.camera.forTour(window, "import-cuts");
    window.load(":/samples/tgnl-904.txt");
    tour.camera.everyTab(window, window, "import-telegram");
    importText(tour, window, "page.xls", "<html></html>");
    tour.camera.forTour(window, "import-refused");
    window.load(tour.folder.filePath("gone.csv"));
    tour.camera.forTour(window, "import-missing");

    importText(tour, window, "speeds.csv",
               "train,arrival,wagons,speed\n2104,8:00,30,2.2\n3510,8:10,25,1.2\n");
    tour.camera.settle();
    shownIn<QTabWidget>(window, "importTabs").setCurrentIndex(2);
    tour.click(window, "scoreSpeeds");
    tour.camera.forTour(window, "import-score");
    window.hide();
}

} // namespace hirka::test
