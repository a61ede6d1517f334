#include "model/base/fault.h"
#include "tests/support/widgets.h"
#include "views/design/cells.h"
#include "views/lab/train_editor.h"
#include "views/lab/train_model.h"

#include <QAbstractSpinBox>
#include <QTest>

using namespace hirka;

class NumberCellsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("keys");
        for (const char* locale : {"en_GB", "uk_UA"}) {
            for (const char* keys : {"58.5", "58,5"})
                QTest::addRow("%s %s", locale, keys) << locale << keys;
        }
    }

    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        QFETCH_GLOBAL(QString, locale);
        QLocale::setDefault(QLocale(locale));
    }

    void aWagonsMassTakesBothMarks()
    {
        QFETCH_GLOBAL(QString, keys);
        TrainEditor editor;
        editor.model().setTrain(makeTrain("2102", {Wagon()}));
        editor.show();
        QVERIFY(QTest::qWaitForWindowActive(&editor));
        auto& table = test::shownIn<QTableView>(editor, "trainTable");
        table.setCurrentIndex(editor.model().index(0, TrainModel::GrossT));
        QTest::keyClick(&table, Qt::Key_F2);
        auto& cell = test::shownIn<QAbstractSpinBox>(table);
        QTest::keyClicks(&cell, keys);
        QTest::keyClick(&cell, Qt::Key_Return);
        QTRY_COMPARE(editor.model().train().wagons.at(0).grossT, 58.5);
    }

    void aCellOfTheProfileTakesBothMarks()
    {
        QFETCH_GLOBAL(QString, keys);
        QCOMPARE(typedNumber(keys), 58.5);
        QCOMPARE(typedNumber("−" + keys + "00 "), -58.5);
        QVERIFY_THROWS_EXCEPTION(InputError, typedNumber(keys + ",1"));
    }
};

QTEST_MAIN(NumberCellsTest)
#include "number_cells_test.moc"
