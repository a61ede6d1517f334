#include "model/files/scenario_file.h"
#include "model/files/table_export.h"
#include "tests/support/widgets.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/workspace.h"
#include "views/import/import_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTextEdit>
#include <QTimer>

namespace hirka {

class ImportWindowTest : public QObject {
    Q_OBJECT

    template <typename Widget>
    Widget* find(const char* name)
    {
        return m_window->findChild<Widget*>(QString::fromLatin1(name));
    }

    QString write(const QByteArray& contents)
    {
        QString path = m_folder.filePath(QStringLiteral("day.csv"));
        saveAtomically(path, contents);
        return path;
    }

    bool waitForReading() { return QSignalSpy(m_window.get(), &ImportWindow::loaded).wait(30000); }

    bool load(const QByteArray& contents)
    {
        m_window->load(write(contents));
        return waitForReading();
    }

    void choose(const char* name, const QString& text)
    {
        auto* const box = find<QComboBox>(name);
        box->setCurrentText(text);
        emit box->activated(box->currentIndex());
    }

    void click(const char* name) { QTest::mouseClick(find<QPushButton>(name), Qt::LeftButton); }

    /// The figures of the flow are made when their tab is first shown.
    QString figure(const char* name)
    {
        find<QTabWidget>("importTabs")->setCurrentIndex(1);
        return find<StatTile>(name)->value();
    }

    QString cell(const char* table, int row, int column)
    {
        return find<QTableView>(table)->model()->index(row, column).data().toString();
    }

    /// Takes an entry of a button's menu, and gives `path` to the file dialog if that opens one.
    void chooseFromMenu(const char* button, int entry, const QString& path = {})
    {
        QTimer::singleShot(0, this, [this, path] {
            if (auto* const dialog = m_window->findChild<QFileDialog*>()) {
                dialog->findChild<QLineEdit*>()->setText(path);
                static_cast<QDialog*>(dialog)->accept();
            }
        });
        find<QPushButton>(button)->menu()->actions().at(entry)->trigger();
    }

    QTemporaryDir m_folder;
    Workspace m_workspace{QString()};
    std::unique_ptr<ImportWindow> m_window;
    std::vector<Scenario> m_ordered;

private slots:
    void initTestCase()
    {
        test::prepareWidgets();
        connect(&m_workspace, &Workspace::shiftOrdered, this,
                [this](const ShiftOrder& order) { m_ordered.push_back(order.scenario); });
    }

    void init()
    {
        QSettings().clear();
        m_ordered.clear();
        m_window = std::make_unique<ImportWindow>(m_workspace);
        m_window->show();
    }

    void cleanup() { m_window.reset(); }

    void trainsOnAChosenPeriodOfTheSample()
    {
        click("openSample");
        QVERIFY(waitForReading());
        QCOMPARE(figure("trains"), QStringLiteral("10"));
        QCOMPARE(figure("wagons"), QStringLiteral("429"));

        choose("periodLength", QStringLiteral("4 h"));
        const int chosen = figure("trains").toInt();
        QVERIFY(chosen > 1 && chosen < 10);
        click("trainOnTraffic");
        QTRY_COMPARE(m_ordered.size(), 1U);
        QCOMPARE(std::ssize(m_ordered[0].traffic.arrivals), chosen);
        QVERIFY(m_ordered[0].traffic.arrivals.back().atS <= 4 * 3600);
        QCOMPARE(m_ordered[0].traffic.trainsPerHour, 0.0);
    }

    void generatesTrafficLikeADroppedFile()
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(write("arrival\n8:00\n8:10\n9:00\n9:30\n"))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop(QPointF(9, 9), Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(m_window.get(), &enter);
        QCoreApplication::sendEvent(m_window.get(), &drop);
        QVERIFY(waitForReading());
        click("generateAlike");
        QTRY_COMPARE(m_ordered.size(), 1U);
        QCOMPARE(m_ordered[0].traffic.trainsPerHour, 2.0);
        QCOMPARE(m_ordered[0].traffic.erlangK, 2);
    }

    void anEmptyPeriodStartsNothing()
    {
        QVERIFY(load("arrival\n14.03.2026 8:00\n14.03.2026 9:00\n"));
        find<QDateTimeEdit>("periodFrom")->setTime({10, 0});
        QVERIFY(!find<QPushButton>("trainOnTraffic")->isEnabled());
        QVERIFY(find<Banner>("importOutcome")->text().contains(u"No train"));
    }

    void takesACorrectedColumn()
    {
        QVERIFY(load("train;when it came\n2104;8:00\n3510;9:00\n"));
        QVERIFY(!find<QPushButton>("trainOnTraffic")->isEnabled());
        choose("column2", QStringLiteral("Arrival"));
        QVERIFY(waitForReading());
        QTRY_VERIFY(find<QPushButton>("trainOnTraffic")->isEnabled());
        QCOMPARE(figure("meanInterval").left(4), QStringLiteral("60.0"));
    }

    void takesACorrectedEncoding()
    {
        QVERIFY(load("train;arrival\n\xE0;8:00\n"));
        choose("encoding", QStringLiteral("CP866"));
        QVERIFY(waitForReading());
        QCOMPARE(cell("preview", 0, 0), QStringLiteral("р"));
    }

    void tellsHowTheFileWasReadAndKeepsItsWordsAsText()
    {
        QVERIFY(load("For 14.03.2026\ntrain;arrival;<b>driver</b>\n2104;8:00;A\nTotal;1\n"));
        const QString account = find<QTextEdit>("readingAccount")->toPlainText();
        for (const char* words :
             {"Each row is a train", "“arrival” → Arrival", "Columns left out: “<b>driver</b>”",
              "Totals: row 4", "2026-03-14, from the title"})
            QVERIFY2(account.contains(QString::fromUtf8(words)), qPrintable(account));
    }

    void remembersCorrectionsForFilesWithTheSameHeader()
    {
        const auto reopen = [this](const QByteArray& contents) {
            m_window = std::make_unique<ImportWindow>(m_workspace);
            m_window->show();
            return load(contents);
        };
        const auto secondColumn = [this] { return find<QComboBox>("column2")->currentText(); };
        QVERIFY(load("train;when it came\n2104;01/02/2026 8:00\n"));
        QVERIFY(!find<QPushButton>("forgetCorrections")->isVisible());
        choose("column2", QStringLiteral("Arrival"));
        QVERIFY(waitForReading());
        choose("dateOrder", QStringLiteral("Month first"));
        QVERIFY(waitForReading());

        QVERIFY(reopen("train;when it left\n3510;03/04/2026 9:00\n"));
        QCOMPARE(secondColumn(), QStringLiteral("Not used"));
        const QByteArray next = "train;when it came\n3510;03/04/2026 9:00\n";
        QVERIFY(reopen(next));
        QCOMPARE(secondColumn(), QStringLiteral("Arrival"));
        QCOMPARE(find<QDateTimeEdit>("periodFrom")->date(), QDate(2026, 3, 4));

        QVERIFY(find<QPushButton>("forgetCorrections")->isVisible());
        click("forgetCorrections");
        QVERIFY(waitForReading());
        QCOMPARE(secondColumn(), QStringLiteral("Not used"));
        QVERIFY(reopen(next));
        QCOMPARE(secondColumn(), QStringLiteral("Not used"));
    }

    void remembersACodePageButNotForAFileInUnicode()
    {
        QVERIFY(load("train;arrival\n\xE0;8:00\n"));
        choose("encoding", QStringLiteral("CP866"));
        QVERIFY(waitForReading());
        QVERIFY(load("train;arrival\n\xE1;9:00\n"));
        QCOMPARE(cell("preview", 0, 0), QStringLiteral("с"));
        QVERIFY(load("train;arrival\nї;9:00\n"));
        QCOMPARE(cell("preview", 0, 0), QStringLiteral("ї"));
    }

    void showsAWorkbookAsItsUserSawIt()
    {
        const Table table{.columns = {"arrival", "mass", "note"},
                          .rows = {{QDateTime({2026, 3, 14}, {8, 35}, Qt::UTC), 3000.1 + 0.2, 46095.5}}};
        QVERIFY(load(toXlsx({table})));
        QCOMPARE(cell("preview", 0, 0), QStringLiteral("3/14/2026 08:35"));
        QCOMPARE(cell("preview", 0, 1), QStringLiteral("3000.3"));
        QCOMPARE(cell("preview", 0, 2), QStringLiteral("46095.5"));
    }

    void asksForTheOrderOfDayAndMonth()
    {
        QVERIFY(load("arrival\n01/02/2026 8:00\n01/03/2026 8:00\n"));
        QVERIFY(find<QComboBox>("dateOrder")->isVisible());
        QVERIFY(!find<QPushButton>("trainOnTraffic")->isEnabled());
        choose("dateOrder", QStringLiteral("Month first"));
        QVERIFY(waitForReading());
        QCOMPARE(find<QDateTimeEdit>("periodTo")->date(), QDate(2026, 1, 3));
    }

    void listsFaultsByRowAndLeavesTheirTrainsOutOnlyWhenTold()
    {
        QVERIFY(
            load("train,arrival,type,gross_t,track\n1,8:00,tank,80,3\n2,9:00,<b>,80,3\n3,9:30,flat,80,99\n"));
        const QAbstractItemModel* const problems = find<QTableView>("problems")->model();
        QCOMPARE(problems->rowCount(), 2);
        QCOMPARE(problems->index(0, 1).data().toInt(), 3);
        QVERIFY(problems->index(0, 2).data().toString().contains(u"<b>"));
        QVERIFY(!problems->index(0, 2).data(Qt::ToolTipRole).toString().contains(u"<b>"));
        QCOMPARE(problems->index(1, 1).data().toInt(), 4);

        click("trainOnTraffic");
        QVERIFY(!TaskRunner::anyBusy() && m_ordered.empty());
        find<QCheckBox>("leaveOut")->click();
        QTRY_VERIFY(find<QPushButton>("trainOnTraffic")->isEnabled());
        click("trainOnTraffic");
        QTRY_COMPARE(m_ordered.size(), 1U);
        QCOMPARE(m_ordered.at(0).traffic.arrivals.size(), 1U);
    }

    void aMissingFileKeepsWhatWasShown()
    {
        QVERIFY(load("arrival\n8:00\n"));
        m_window->load(m_folder.filePath(QStringLiteral("gone.csv")));
        QTRY_VERIFY(find<Banner>("importMessage")->text().contains(u"gone.csv"));
        QTRY_VERIFY(find<QPushButton>("trainOnTraffic")->isEnabled());
    }

    void aProblemLeadsToItsRow()
    {
        QVERIFY(load("train,arrival,type,gross_t,track\n1,8:00,tank,80,3\n\n2,9:00,bus,80,3\n"));
        find<QTableView>("problems")->selectRow(0);
        const QModelIndex marked = find<QTableView>("preview")->selectionModel()->selectedRows().value(0);
        QCOMPARE(marked.row(), 1);
        QVERIFY(marked.data(Qt::DecorationRole).isValid());
        QVERIFY(marked.data(Qt::ToolTipRole).toString().contains(u"bus"));
    }

    void savesBothKindsOfScenario()
    {
        QVERIFY(load("arrival\n8:00\n8:10\n9:00\n9:30\n"));
        chooseFromMenu("saveScenario", 0, m_folder.filePath("recorded"));
        QTRY_VERIFY(find<Banner>("importOutcome")->text().contains(u"recorded.toml"));
        QCOMPARE(readScenario(m_folder.filePath("recorded.toml")).traffic.arrivals.at(3).atS, 90 * 60.0);
        chooseFromMenu("saveScenario", 1, m_folder.filePath("alike.toml"));
        QTRY_VERIFY(find<Banner>("importOutcome")->text().contains(u"alike.toml"));
        QCOMPARE(readScenario(m_folder.filePath("alike.toml")).traffic.trainsPerHour, 2.0);
    }

    void readsTheFileAgainForAnotherStation()
    {
        QVERIFY(load("arrival,type,gross_t,track\n8:00,tank,80,35\n"));
        QCOMPARE(find<QTableView>("problems")->model()->rowCount(), 1);
        const QString station = m_folder.filePath("station.toml");
        saveAtomically(station, "name = 'A & B'\nyard.tracks = 40\n");
        chooseFromMenu("station", 1, station);
        QVERIFY(waitForReading());
        QCOMPARE(find<QPushButton>("station")->text(), QStringLiteral("Station: A && B"));
        QCOMPARE(find<QTableView>("problems")->model()->rowCount(), 0);
        chooseFromMenu("station", 0);
        QVERIFY(waitForReading());
        QCOMPARE(find<QTableView>("problems")->model()->rowCount(), 1);
    }

    void scoresRecordedSpeeds()
    {
        QVERIFY(load("train,arrival,wagons,speed\n2104,8:00,20,2.7\n3510,8:10,20,2.7\n"));
        find<QTabWidget>("importTabs")->setCurrentIndex(2);
        click("scoreSpeeds");
        const QAbstractItemModel* const choices = find<QTableView>("speedChoices")->model();
        QTRY_COMPARE_WITH_TIMEOUT(choices->rowCount(), 2, 120000);
        QVERIFY(cell("speedChoices", 0, 2).startsWith(u"2.7"));
        QVERIFY(cell("speedChoices", 0, 3) != cell("speedChoices", 0, 2));
    }
};

} // namespace hirka

QTEST_MAIN(hirka::ImportWindowTest)
#include "import_window_test.moc"
