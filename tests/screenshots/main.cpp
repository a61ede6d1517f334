#include "model/files/language.h"
#include "tests/screenshots/tour.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

#include <array>
#include <cstdio>

namespace hirka::test {
namespace {

struct Area {
    const char* name;
    void (*walk)(Tour&);
    bool inManual;
};

constexpr std::array kAreas{Area{"shift", tourShift, true},     Area{"lab", tourLab, true},
                            Area{"desk", tourDesk, true},       Area{"studies", tourStudies, true},
                            Area{"history", tourHistory, true}, Area{"lessons", tourLessons, false},
                            Area{"import", tourImport, false},  Area{"window", tourWindow, false},
                            Area{"station", tourStation, true}, Area{"plan", tourPlan, true}};

/// The tour has a screen, settings and a history of its own. QT_SCALE_FACTOR sets the scale.
void isolate(const QTemporaryDir& home)
{
    const double scale = std::max(1.0, qEnvironmentVariable("QT_SCALE_FACTOR").toDouble());
    QFile screen(home.filePath("screen.json"));
    screen.open(QIODevice::WriteOnly);
    screen.write(
        QString(
            R"({"screens": [{"name": "small", "width": %1, "height": %2, "logicalDpi": 96, "logicalBaseDpi": 96}]})")
            .arg(1366 * scale)
            .arg(700 * scale)
            .toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screen.fileName().toUtf8());
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toUtf8());
    qputenv("QT_LOGGING_RULES", "default.warning=false");
}

} // namespace
} // namespace hirka::test

int main(int argc, char** argv)
{
    using namespace hirka;
    const QTemporaryDir home;
    test::isolate(home);
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Hirka");
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addPositionalArgument("folder", "Where the pictures go.");
    parser.addOptions(
        {{"all", "Every tab of every screen, not only the manual's pictures."},
         {"only", "Some of: shift, lab, desk, studies, history, lessons, import, window, station, plan.",
          "areas"},
         {"dark", "The dark theme."},
         {"language", "en, uk or ru.", "code", "en"}});
    parser.process(application);
    installLanguage(parser.value("language"));
    Theme::instance().apply(parser.isSet("dark") ? ThemeMode::Dark : ThemeMode::Light);

    test::Camera camera(parser.positionalArguments().value(0, "."), parser.isSet("all"));
    for (const test::Area& area : test::kAreas) {
        const bool chosen = !parser.isSet("only") || parser.value("only").split(u',').contains(area.name);
        if (chosen && (area.inManual || camera.all())) {
            QSettings().clear();
            test::Tour tour(camera);
            area.walk(tour);
        }
    }
    camera.printLongestPauses();
    QStringList faults = camera.faults().values();
    faults.sort();
    for (const QString& fault : faults)
        std::puts(qUtf8Printable(fault));
    return faults.isEmpty() ? 0 : 1;
}
