#include "views/common/theme.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

int main(int argc, char** argv)
{
    using namespace hirka;
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Hirka");
    QApplication::setOrganizationName("Hirka");
    QCommandLineParser parser;
    parser.addOption({"db", "The history file.", "FILE",
                      QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/history.sqlite"});
    parser.process(application);
    Theme::instance().apply(Theme::preferred());
    Workspace workspace(parser.value("db"));
    MainWindow window(workspace);
    window.show();
    return QApplication::exec();
}
