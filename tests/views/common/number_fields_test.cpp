#include "tests/support/widgets.h"
#include "views/common/number_fields.h"

#include <QBoxLayout>
#include <QDirIterator>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTest>

using namespace hirka;

namespace {

/// A field on show, beside another that has the focus.
template <typename Field>
struct ShownField {
    explicit ShownField(Field* given) : field(given)
    {
        auto* layout = new QVBoxLayout(&window);
        layout->addWidget(other);
        layout->addWidget(field);
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    /// Types over what it holds, and leaves it.
    void type(const QString& keys) const
    {
        auto* box = window.findChild<QAbstractSpinBox*>();
        box->setFocus();
        box->selectAll();
        QTest::keyClicks(box, keys);
        other->setFocus();
    }

    QWidget window;
    QLineEdit* other = new QLineEdit;
    Field* field;
};

} // namespace

class NumberFieldsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("locale");
        for (const char* locale : {"en_GB", "uk_UA", "ru_RU", "en_DE"})
            QTest::newRow(locale) << locale;
    }

    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        QFETCH_GLOBAL(QString, locale);
        QLocale::setDefault(QLocale(locale));
    }

    void aFieldTakesBothMarks_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<double>("value");
        QTest::newRow("whole") << "58" << 58.0;
        QTest::newRow("point") << "58.5" << 58.5;
        QTest::newRow("comma") << "2,5" << 2.5;
        QTest::newRow("below zero") << "-0,25" << -0.25;
        QTest::newRow("point first") << ".5" << 0.5;
        QTest::newRow("comma last") << "3," << 3.0;
        QTest::newRow("more decimals than it keeps") << "1.236" << 1.24;
        QTest::newRow("no thousands in its range") << "1,500" << 1.5;
        QTest::newRow("a second mark") << "2,5,3" << 2.5;
    }

    void aFieldTakesBothMarks()
    {
        QFETCH(QString, keys);
        QFETCH(double, value);
        const ShownField shown(numberField("mass", {-10, 1000, 1, 2}, 7, "t., gross"));
        shown.type(keys);
        QCOMPARE(shown.field->value(), value);
        QCOMPARE(shown.field->cleanText(), QLocale().toString(value, 'f', 2));
    }

    void aSliderTakesBothMarksWithinItsRange()
    {
        const ShownField shown(new NumberSlider("Wind", {0, 30, 0.1, 1}, "m/s"));
        shown.type("2,5");
        QCOMPARE(shown.field->value(), 2.5);
        shown.type("1.2");
        QCOMPARE(shown.field->value(), 1.2);
        shown.type("30,5");
        QCOMPARE(shown.field->value(), 1.2);
    }

    void aCountIsRoundedAndNotRunTogether()
    {
        const ShownField shown(countField("days", 1, 1000, 7));
        shown.type("12.0");
        QCOMPARE(shown.field->value(), 12);
        shown.type("2,7");
        QCOMPARE(shown.field->value(), 3);
    }

    void thousandsStayThousands()
    {
        const ShownField shown(numberField("cost", {0, 1e9, 1, 1}, 0));
        shown.field->setGroupSeparatorShown(true);
        for (const double value : {1234567.5, 18400.0}) {
            const int decimals = value == 18400 ? 0 : 1;
            shown.type(QLocale().toString(value, 'f', decimals).simplified());
            QCOMPARE(shown.field->value(), value);
            QCOMPARE(shown.field->text(), QLocale().toString(value, 'f', 1));
        }
        shown.field->setDecimals(0);
        shown.field->setFocus();
        QTest::keyClick(shown.field, Qt::Key_End);
        QTest::keyClick(shown.field, Qt::Key_Backspace);
        shown.other->setFocus();
        QCOMPARE(shown.field->value(), 1840.0);
    }

    void aLineOfNumbersMayMixTheMarks()
    {
        QCOMPARE(typedNumbers("1; 1,5; 2.5", 0, 9), (std::vector{1.0, 1.5, 2.5}));
        QCOMPARE(typedNumbers("1,1.5,2, 3", 0, 9), (std::vector{1.0, 1.5, 2.0, 3.0}));
    }

    void noViewMakesOneOfQtsOwnBoxes()
    {
        const QRegularExpression bare(R"((new |public |make_unique<)Q(Double)?SpinBox\b)");
        int files = 0;
        for (QDirIterator source(QFINDTESTDATA("../../../views"), {"*.cpp", "*.h"}, QDir::Files,
                                 QDirIterator::Subdirectories);
             source.hasNext(); ++files) {
            QFile file(source.next());
            QVERIFY(file.open(QIODevice::ReadOnly));
            QVERIFY2(!QString::fromUtf8(file.readAll()).contains(bare),
                     qPrintable(file.fileName() + " should use NumberBox or CountBox"));
        }
        QVERIFY(files > 100);
    }
};

QTEST_MAIN(NumberFieldsTest)
#include "number_fields_test.moc"
