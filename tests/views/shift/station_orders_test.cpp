#include "model/history/replay.h"
#include "tests/model/station/working_station.h"
#include "tests/views/shift/workplace.h"
#include "views/common/card.h"

#include <QLabel>
#include <QMenu>
#include <QSettings>

using namespace hirka;
using test::arrivalOf;
using test::Workplace;

namespace {

/// The first train leaves gaps on track 9 and brings East close to a train; the third closes it.
Scenario threeTrains()
{
    Scenario scenario = test::listedDay(
        {arrivalOf(0, {{9, 2}, {5, 45}, {9, 2}}), arrivalOf(1, {{12, 20}}), arrivalOf(2, {{5, 5}})}, 4);
    scenario.formation.destinations = {{"<b>East & Co", {5}}, {"West", {6, 7}}};
    scenario.weather.windMps = 10;
    scenario.rates.currency = "EUR";
    return scenario;
}

void pressInMenu(Qt::Key key)
{
    QVERIFY(qobject_cast<QMenu*>(QApplication::activePopupWidget()));
    QTest::keyClick(QApplication::activePopupWidget(), key);
}

QString wordsOf(const Workplace& desk, const char* label)
{
    return desk.shown<QLabel>(label)->text().replace(QChar::Nbsp, u' ');
}

} // namespace

class StationOrdersTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        QCoreApplication::setOrganizationName("HirkaTests");
        QLocale::setDefault(QLocale::c());
        QSettings().clear();
        QSettings().setValue("shift/adviceAtOnce", false);
    }

    void aRewindToAnUnaskedOrderWaitsAtItsMoment()
    {
        Shift played(threeTrains());
        played.advance();
        const double orderS = played.timeS() + 200;
        Workplace desk;
        desk.screen.start({.scenario = threeTrains(),
                           .decisions = {Decision::releaseAt({})},
                           .rewoundSession = 1,
                           .opensAtS = orderS});
        QTRY_VERIFY_WITH_TIMEOUT(desk.screen.session(), 30000);
        QCOMPARE(desk.shift().timeS(), orderS);
        QVERIFY(desk.screen.session()->paused());
    }

    void everyOrderIsGivenByKeyboardAndStored()
    {
        Workplace desk;
        desk.screen.start({.scenario = threeTrains()});
        Workplace::press(Qt::Key_Return);
        Workplace::press(Qt::Key_F6);
        QVERIFY(!desk.shown("furtherOrders"));
        QVERIFY(!desk.shown("departureView"));
        QVERIFY(desk.shown("arrivalView")->accessibleDescription().contains("closes: <b>East & Co"));

        Workplace::press(Qt::Key_M, Qt::AltModifier);
        Workplace::press(Qt::Key_9);
        Workplace::press(Qt::Key_P, Qt::AltModifier);
        QCOMPARE(wordsOf(desk, "pullDownNote"), "Track 9 is already to be pulled down.");
        QCOMPARE(wordsOf(desk, "lendNote"), "Track 9 is not empty.");
        Workplace::press(Qt::Key_G, Qt::AltModifier);
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(wordsOf(desk, "removeTime"), "4 wagon(s); the empty places cost 5520 EUR");
        Workplace::press(Qt::Key_R, Qt::AltModifier);
        Workplace::press(Qt::Key_E, Qt::AltModifier);
        Workplace::press(Qt::Key_N, Qt::AltModifier);
        pressInMenu(Qt::Key_Return);
        Workplace::press(Qt::Key_7);
        Workplace::press(Qt::Key_G, Qt::AltModifier);
        pressInMenu(Qt::Key_Return);
        Workplace::press(Qt::Key_E, Qt::AltModifier);
        Workplace::press(Qt::Key_Return);

        const std::vector<Decision> stored = desk.stored().choices();
        QVERIFY((std::vector(stored.begin() + 1, stored.end()) ==
                 std::vector{Decision::pullDown(9), Decision::remove(9), Decision::callReserve(),
                             Decision::chooseTrain(3), Decision::lend(7, 5), Decision::releaseReserve(),
                             Decision::goOn()}));
        QVERIFY(desk.shown("departureView")->accessibleDescription().contains("track 9: queued"));
        Workplace::press(Qt::Key_F6);
        QCOMPARE(desk.shift().request().value_or(Request{}).train, 2);
    }

    void theParkOpensAtAnyTimeAndTheShiftGoesOnAsItWas()
    {
        Workplace desk;
        QSettings().setValue("shift/moreOrders", true);
        desk.screen.start({.scenario = threeTrains()});
        ShiftSession& session = *desk.screen.session();
        Workplace::press(Qt::Key_F4);
        QVERIFY(desk.shown("parkDialog"));
        Workplace::press(Qt::Key_E, Qt::AltModifier);
        Workplace::press(Qt::Key_Escape);
        QVERIFY(desk.shown("releaseDialog"));

        Workplace::press(Qt::Key_Return);
        session.elapse(5);
        Workplace::press(Qt::Key_F4);
        QVERIFY(session.paused());
        Workplace::press(Qt::Key_E, Qt::AltModifier);
        const double orderedS = desk.shift().timeS();
        Workplace::press(Qt::Key_Return);
        QVERIFY(!desk.shown("parkDialog"));
        QVERIFY(!session.paused());
        QVERIFY(desk.stored().choices().back() == Decision::releaseReserve().at(orderedS));

        session.setPolicy({});
        session.rushToEnd();
        QTRY_VERIFY_WITH_TIMEOUT(desk.shown("summaryDialog"), 60000);
        QCOMPARE(desk.shown<StatTile>("trains")->value(), "1");
        QVERIFY(desk.shown<StatTile>("totalCost")->value().endsWith("EUR"));
        QVERIFY(replay(desk.stored()).exact());
    }

    void aTrainIsTakenOutOfTurnByAClick()
    {
        Workplace desk;
        desk.screen.start({.scenario = threeTrains()});
        Workplace::press(Qt::Key_Return);
        desk.screen.session()->setPaused(true);
        QWidget* park = desk.shown("arrivalView");
        // Down the rows, until the third train's is hit; the two above it give only their reasons.
        for (int y = 2; y < park->height() && desk.shift().decisions().size() == 1; y += 10) {
            QTest::mouseClick(park, Qt::LeftButton, {}, {60, y});
            if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
                menu->actions().front()->trigger();
                menu->close();
            }
        }
        QVERIFY(desk.shift().decisions().back().decision ==
                Decision::chooseTrain(3).at(desk.shift().timeS()));
    }
};

QTEST_MAIN(StationOrdersTest)
#include "station_orders_test.moc"
