#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "model/history/history.h"
#include "views/common/chosen_station.h"
#include "views/common/scenario_opening.h"
#include "views/common/theme.h"
#include "views/history/archivist.h"
#include "views/shift/opened_shift.h"
#include "views/shift/shift_screen.h"
#include "views/shift/shift_session.h"
#include "views/window/chosen_history.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>

#include <cstdio>
#include <cstdlib>

namespace hirka {
namespace {

constexpr int kBadInputExit = 2;
constexpr int kPlacingMs = 200;

void describeOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription(
        toQString(Text::tr("A trainer and decision aid for a railway hump yard.")) + "\n\n" +
        toQString(Text::tr("Examples:")) +
        "\n  hirka --sample\n  hirka --scenario rush.toml --db class.sqlite\n  hirka arrivals.xlsx");
    parser.addOption({{"h", "help"}, toQString(Text::tr("Show this help."))});
    parser.addOption({"version", toQString(Text::tr("Show the version."))});
    parser.addOption({"sample", toQString(Text::tr("Start the sample shift at once."))});
    parser.addOption({"scenario", toQString(Text::tr("Start a shift from this scenario file.")), "FILE"});
    parser.addOption(
        {"db", toQString(Text::tr("Keep the history in this file, not in the user's data folder.")), "FILE"});
    parser.addOption(
        {"autopilot", toQString(Text::tr("Let the threshold rule play that shift, or the sample."))});
    parser.addOption(
        {"quit-at-end",
         toQString(Text::tr("With --autopilot, skip from decision to decision and quit at the end."))});
    parser.addPositionalArgument("file", toQString(Text::tr("A scenario, a history, or traffic to import.")),
                                 "[file]");
}

/// Answers what needs no window, and so no display. Nothing if the window is wanted.
std::optional<int> answerInTerminal(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    installChosenLanguage();
    QCommandLineParser parser;
    describeOptions(parser);
    parser.parse(QCoreApplication::arguments());
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.isSet("version")) {
        std::puts("hirka " HIRKA_VERSION);
        return 0;
    }
    return std::nullopt;
}

int fail(const QString& message, int exitCode)
{
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    return exitCode;
}

/// Nobody may be at the window, so what goes wrong is told in the terminal. Throws InputError.
void startAutopilot(ShiftScreen& screen, const QCommandLineParser& parser)
{
    const Scenario scenario =
        parser.isSet("scenario") ? readScenarioAndTell(parser.value("scenario")) : builtInScenario("sample");
    Progress progress;
    screen.begin(openShift({.scenario = scenario, .policy = "table"}, progress));
    ShiftSession* session = screen.session();
    if (!parser.isSet("quit-at-end"))
        return;
    session->rushToEnd();
    const auto quitIfOver = [session] {
        if (!session->shift().finished())
            return;
        const std::optional<InputError>& error = session->storageError();
        QApplication::exit(error ? fail(toQString(*error), EXIT_FAILURE) : EXIT_SUCCESS);
    };
    QObject::connect(session, &ShiftSession::stateChanged, session, quitIfOver);
    QObject::connect(session, &ShiftSession::autopilotFailed,
                     [](const QString& message) { QApplication::exit(fail(message, EXIT_FAILURE)); });
    QTimer::singleShot(0, session, quitIfOver);
}

int runWindow(int argc, char** argv)
{
    const QApplication application(argc, argv);
    installChosenLanguage();
    QCommandLineParser parser;
    describeOptions(parser);
    if (!parser.parse(QApplication::arguments()))
        return fail(toQString(Text::tr("%1 See hirka --help.").arg(parser.errorText().toStdString())),
                    kBadInputExit);
    if (parser.isSet("quit-at-end") && !parser.isSet("autopilot"))
        return fail(toQString(Text::tr("--quit-at-end needs --autopilot.")), kBadInputExit);
    Theme::instance().apply(Theme::preferred());
    QApplication::setWindowIcon(QIcon(":/icon/hirka.svg"));
    QApplication::setDesktopFileName("hirka");
    Workspace workspace(parser.isSet("db") ? parser.value("db") : defaultHistoryPath());
    const auto chosenHistory = parser.isSet("db") ? nullptr : std::make_unique<ChosenHistory>(workspace);
    if (chosenHistory && !chosenHistory->notice().isEmpty() && parser.isSet("quit-at-end"))
        std::fprintf(stderr, "%s\n", qUtf8Printable(chosenHistory->notice()));
    MainWindow window(workspace, chosenHistory.get());
    Archivist archivist(workspace);
    window.show();
    if (parser.isSet("autopilot"))
        startAutopilot(*window.openShiftScreen(), parser);
    else if (parser.isSet("scenario"))
        window.openShiftScreen()->openScenario(parser.value("scenario"));
    else if (parser.isSet("sample"))
        window.openShiftScreen()->order(ChosenStation::instance().hosting(builtInScenario("sample")));
    // A window that opens over the main one is placed by it, so that must have its own place first.
    QTimer::singleShot(kPlacingMs, &window, [&window, &parser] {
        for (const QString& path : parser.positionalArguments())
            window.openFile(path);
    });
    return QApplication::exec();
}

} // namespace
} // namespace hirka

int main(int argc, char** argv)
{
    QCoreApplication::setApplicationName("Hirka");
    QCoreApplication::setOrganizationName("Hirka");
    QCoreApplication::setApplicationVersion(HIRKA_VERSION);
    if (const std::optional<int> exitCode = hirka::answerInTerminal(argc, argv))
        return *exitCode;
    try {
        return hirka::runWindow(argc, argv);
    } catch (const hirka::InputError& error) {
        return hirka::fail(hirka::toQString(error), hirka::kBadInputExit);
    }
}
