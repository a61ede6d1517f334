#pragma once

#include "model/files/file_io.h"
#include "tests/support/track_sheet.h"
#include "tests/support/widgets.h"
#include "views/common/banner.h"
#include "views/common/task_runner.h"
#include "views/common/workspace.h"
#include "views/station/station_screen.h"
#include "views/window/main_window.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

namespace hirka::test {

constexpr int kPatienceMs = 240'000;

/// One run of the program, and what a user does in it. Each click, and each field that is typed, is an
/// action.
struct Run {
    QTemporaryDir folder;
    Workspace workspace{folder.filePath("history.sqlite")};
    MainWindow window{workspace};
    int actions = 0;

    Run()
    {
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    static void settle()
    {
        // An edit passes through several queued calls. Turns are counted, since a busy machine may fit only
        // one into any set time.
        for (int turn = 0; turn < 5; ++turn) {
            QTest::qWait(4);
            QVERIFY(QTest::qWaitFor([] { return !TaskRunner::anyBusy(); }, kPatienceMs));
        }
    }

    template <typename Widget>
    Widget& shown(const QString& name = {})
    {
        return shownIn<Widget>(window, name);
    }

    void click(QWidget& widget, const QPoint& where = {})
    {
        ++actions;
        QTest::mouseClick(&widget, Qt::LeftButton, {}, where);
        settle();
    }

    void click(const char* name) { click(shown<QAbstractButton>(name)); }

    void type(const char* name, const QString& text)
    {
        ++actions;
        auto& field = shown<QWidget>(name);
        field.setFocus();
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Tab);
    }

    void typeCell(const char* name, int row, int column, const QString& text)
    {
        auto& table = shown<QTableWidget>(name);
        table.setFocus();
        table.setCurrentCell(row, column);
        QTest::keyClick(&table, Qt::Key_F2);
        auto& editor = shownIn<QLineEdit>(table);
        editor.selectAll();
        QTest::keyClicks(&editor, text);
        QTest::keyClick(&editor, Qt::Key_Return);
        settle();
    }

    void turnTo(const QString& page, const char* name = "stationPages")
    {
        auto& list = shown<QListWidget>(name);
        click(*list.viewport(), list.visualItemRect(list.findItems(page, Qt::MatchExactly).at(0)).center());
    }

    void pick(QComboBox& list, const QString& words)
    {
        ++actions;
        list.setCurrentIndex(list.findText(words, Qt::MatchContains));
        emit list.activated(list.currentIndex());
        settle();
    }

    void turnToTab(const char* name, const QString& words)
    {
        QTabBar& bar = *shown<QTabWidget>(name).tabBar();
        for (int tab = 0; tab < bar.count(); ++tab) {
            if (bar.tabText(tab).startsWith(words))
                return click(bar, bar.tabRect(tab).center());
        }
        QFAIL(qPrintable(words));
    }

    const Scenario& draft() { return window.findChild<StationScreen*>()->station(); }
    QString banner() { return window.findChild<Banner*>("stationBanner")->text(); }

    void makeStation()
    {
        click("stationButton");
        click("newStation");
        type("newName", "Stepova <b>& Co");
        QGuiApplication::clipboard()->setText(trackSheet());
        click("pasteTracks");
        type("newLocomotives", "2");
        type("newCurrency", "EUR");
        click("makeStation");
    }

    void importDay()
    {
        saveAtomically(folder.filePath("day.csv"), daySheet());
        window.openFile(folder.filePath("day.csv"));
        settle();
    }

    /// All the words on show in `part`.
    static QString words(const QWidget& part)
    {
        QStringList all;
        for (const QWidget* widget : part.findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            all << widget->property("text").toString() << widget->property("currentText").toString();
            if (const auto* view = qobject_cast<const QTableView*>(widget); view && view->model()) {
                const QAbstractItemModel& model = *view->model();
                for (int column = 0; column < model.columnCount(); ++column) {
                    all << model.headerData(column, Qt::Horizontal).toString();
                    for (int row = 0; row < model.rowCount(); ++row)
                        all << model.index(row, column).data().toString();
                }
            }
        }
        return all.join('\n');
    }
};

} // namespace hirka::test
