#include "model/history/history.h"
#include "tests/support/widgets.h"
#include "views/common/banner.h"
#include "views/window/chosen_history.h"
#include "views/window/main_window.h"

#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;

namespace {

/// One run of the program.
struct ProgramRun {
    ProgramRun() { window.show(); }

    [[nodiscard]] QString notice() const
    {
        const auto* banner = test::findShown<Banner>(window, "missingHistory");
        return banner ? banner->text() : QString();
    }
    void click(const char* name) const
    {
        QTest::mouseClick(&test::shownIn<QPushButton>(window, name), Qt::LeftButton);
    }

    Workspace workspace{defaultHistoryPath()};
    ChosenHistory chosen{workspace};
    MainWindow window{workspace, &chosen};
};

/// A history that was chosen in an earlier run, on a drive that is now unplugged.
struct Stick {
    Stick()
    {
        QVERIFY(History(path, History::Access::Write).sessions().empty());
        ProgramRun().workspace.setHistoryPath(path);
        QVERIFY(QDir(folder.path()).rename("stick", "away"));
    }

    void plugIn() const { QVERIFY(QDir(folder.path()).rename("away", "stick")); }

    QTemporaryDir folder;
    QString path = folder.filePath("stick/class.sqlite");
};

} // namespace

class ChosenHistoryTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { test::prepareWidgets(); }
    void init() { QSettings().clear(); }

    void aMissingOneIsNamedAndNotForgotten()
    {
        const Stick stick;
        {
            ProgramRun run;
            QCOMPARE(run.workspace.historyPath(), defaultHistoryPath());
            QVERIFY(run.notice().contains("class.sqlite"));
            // As when a shift is stored.
            emit run.workspace.historyChanged();
        }
        stick.plugIn();
        const ProgramRun run;
        QCOMPARE(run.workspace.historyPath(), stick.path);
        QCOMPARE(run.notice(), "");
    }

    void itIsTakenUpOnceItIsBack()
    {
        const Stick stick;
        const ProgramRun run;
        run.click("lookForHistory");
        QVERIFY(run.notice().contains("class.sqlite"));
        stick.plugIn();
        run.click("lookForHistory");
        QCOMPARE(run.workspace.historyPath(), stick.path);
        QCOMPARE(run.notice(), "");
    }

    void theUserMayKeepTheUsualOne()
    {
        const Stick stick;
        {
            const ProgramRun run;
            run.click("keepUsualHistory");
            QCOMPARE(run.notice(), "");
        }
        stick.plugIn();
        QCOMPARE(ProgramRun().workspace.historyPath(), defaultHistoryPath());
    }
};

QTEST_MAIN(ChosenHistoryTest)
#include "chosen_history_test.moc"
