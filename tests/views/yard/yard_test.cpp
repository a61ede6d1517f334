#include "model/files/built_in.h"
#include "model/hump/breakup.h"
#include "tests/support/own_yards.h"
#include "views/common/theme.h"
#include "views/yard/breakup_player.h"
#include "views/yard/crest_look.h"
#include "views/yard/park_view.h"
#include "views/yard/plan_view.h"
#include "views/yard/side_view.h"
#include "views/yard/wagon_look.h"

#include <QSignalSpy>
#include <QSlider>
#include <QTest>

using namespace hirka;

namespace {

const Yard& publishedYard()
{
    return defaultScenario().equipment.yard;
}

/// The length of the run of `colour` along the row of pixels through `point`.
int runOfColour(const QImage& image, const QPoint& point, const QColor& colour)
{
    int length = 0;
    for (int x = 0; x < image.width(); ++x)
        length += image.pixelColor(x, point.y()) == colour ? 1 : 0;
    return length;
}

bool holdsColour(QWidget& view, const QColor& colour)
{
    const QImage image = view.grab().toImage();
    for (int y = 0; y < image.height(); ++y) {
        if (runOfColour(image, {0, y}, colour) > 0)
            return true;
    }
    return false;
}

} // namespace

class YardTest : public QObject {
    Q_OBJECT

private slots:
    void railsPartAtTheirSwitchesAndNeverCross_data()
    {
        QTest::addColumn<int>("tracks");
        for (const int tracks : {2, 7, 30, kMaxTracks})
            QTest::addRow("%d tracks", tracks) << tracks;
    }

    void railsPartAtTheirSwitchesAndNeverCross()
    {
        QFETCH(const int, tracks);
        Yard yard = publishedYard();
        yard.bundles = evenBundles(tracks);
        const TrackFan fan(yard, Hump::Main);
        for (int track = 2; track <= tracks; ++track) {
            const double partingM = fan.turnout(fan.tree().dividingPosition(track - 1, track)).fromM;
            for (int atM = -50; atM < 400; atM += 3) {
                const double apart = fan.laneAt(track, atM) - fan.laneAt(track - 1, atM);
                QVERIFY(atM <= partingM ? apart == 0 : apart > 0);
            }
        }
        PlanView plan;
        plan.setYard(yard);
        plan.resize(900, 240);
        QVERIFY(plan.grab().rect().contains(plan.pointAt(tracks, 1000).toPoint()));
    }

    void aWagonIsDrawnToScaleWhereItStands()
    {
        PlanView plan;
        plan.setYard(publishedYard());
        plan.resize(2400, 300);
        plan.setScene({.wagons = {{.track = 12, .cut = 3, .frontM = 20, .lengthM = 13.92}}});
        const QImage image = plan.grab().toImage();
        const QPoint middle = plan.pointAt(12, 13).toPoint();
        const double lengthPx = plan.pointAt(12, 13.92).x() - plan.pointAt(12, 0).x();
        QCOMPARE(image.pixelColor(middle), seriesColour(3));
        QVERIFY(std::abs(runOfColour(image, middle, seriesColour(3)) - lengthPx) <= 3);
    }

    void theLowHumpIsDrawnLowerByItsHeight()
    {
        SideView side;
        side.setYard(publishedYard());
        side.resize(900, 140);
        side.show();
        const auto heightPx = [&](Hump hump) {
            side.setScene({.hump = hump});
            return side.pointAt(1, publishedYard().route(hump, 1).designPointM()).y() -
                   side.pointAt(1, 0).y();
        };
        QVERIFY(std::abs(heightPx(Hump::Low) / heightPx(Hump::Main) - 3.52 / 3.82) < 0.005);
    }

    void clicksNameTheRetarderAndTheCut()
    {
        PlanView plan;
        plan.setYard(publishedYard());
        plan.setScene({.wagons = {{.track = 20, .cut = 4, .frontM = 600, .lengthM = 14}}});
        plan.resize(900, 300);
        plan.show();
        const QSignalSpy retarders(&plan, &SceneView::retarderClicked);
        const QSignalSpy cuts(&plan, &SceneView::cutClicked);
        const double atM = publishedYard().routes.main->brakingPositions()[1].retarders[0].toM;
        QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.pointAt(12, atM).toPoint());
        QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.pointAt(20, 593).toPoint());
        QCOMPARE(retarders.value(0), (QVariantList{1, 9}));
        QCOMPARE(cuts.value(0), QVariantList{4});
    }

    void theParkIsChosenFromByKeyboardAndMouse()
    {
        ParkView view;
        view.setPark(SortingPark(publishedYard()));
        view.resize(460, 180);
        view.show();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.rowRect(17).center().toPoint());
        QCOMPARE(view.currentTrack(), 17);
        QTest::keyClick(&view, Qt::Key_Left);
        QCOMPARE(view.currentTrack(), 2);
        QTest::keyClick(&view, Qt::Key_End);
        QTest::keyClick(&view, Qt::Key_Down);
        QCOMPARE(view.currentTrack(), 30);
        QTest::keyClicks(&view, "12");
        QCOMPARE(view.currentTrack(), 12);
        QTest::keyClicks(&view, "47");
        QCOMPARE(view.currentTrack(), 7);
        QVERIFY(QRectF(view.rect()).contains(view.rowRect(30).center()));
    }

    void theSignalLightsItsLampsAndIsNamed()
    {
        SideView side;
        PlanView plan;
        for (SceneView* view : std::array<SceneView*, 2>{&side, &plan}) {
            view->setYard(publishedYard());
            view->resize(900, view->minimumSizeHint().height());
            const auto lamps = [&](Aspect aspect) {
                view->setScene({.signal = aspect});
                QString lit;
                for (const Aspect lamp : {Aspect::Red, Aspect::Yellow, Aspect::Green})
                    lit += holdsColour(*view, lampColour(lamp)) ? 'o' : '-';
                return lit;
            };
            QCOMPARE(lamps(Aspect::Green), "---");
            view->setSignalShown(true);
            QCOMPARE(lamps(Aspect::Red), "o--");
            QCOMPARE(lamps(Aspect::DrawBack), "o--");
            QCOMPARE(lamps(Aspect::Yellow), "-o-");
            QCOMPARE(lamps(Aspect::Green), "--o");
            QCOMPARE(lamps(Aspect::YellowGreen), "-oo");
        }
        QCOMPARE(side.wordsAt(side.pointAt(1, 0) - QPointF(0, 18)), "Hump signal: Yellow-green");
    }

    void anUncouplerIsDrawnWhereHeIsAndDiffersAtWork()
    {
        SideView side;
        side.setYard(publishedYard());
        side.resize(900, 140);
        side.show();
        const QRect around(side.pointAt(1, -40).toPoint() - QPoint(15, 15), QSize(30, 40));
        const auto look = [&](std::vector<SceneUncoupler> uncouplers) {
            side.setScene({.uncouplers = std::move(uncouplers)});
            return side.grab(around).toImage();
        };
        QVERIFY(look({{-40, false}}) != look({}));
        QVERIFY(look({{-40, true}}) != look({{-40, false}}));
        QCOMPARE(look({{-120, true}}), look({}));
    }

    void aWagonWithCareIsMarkedAndDescribed()
    {
        const Wagon wagon{.plainBearings = true, .track = 6, .withCare = true};
        QCOMPARE(wagonWords(wagon, test::ladderYard(3).equipment.yard).section(", ", 2),
                 "for track <b>Port; hump with care; on plain bearings");
        SideView side;
        side.setYard(publishedYard());
        side.resize(900, 140);
        for (const Wagon& shown : {Wagon{}, wagon}) {
            side.setScene({.wagons = {{.wagon = shown, .inTrain = true, .frontM = -60, .lengthM = 14}}});
            QCOMPARE(holdsColour(side, lampColour(Aspect::Yellow)), shown.withCare);
        }
    }

    void aWornRetarderIsNotDrawnAsOutOfUse()
    {
        PlanView plan;
        plan.setYard(publishedYard());
        plan.resize(900, 300);
        const QImage sound = plan.grab().toImage();
        plan.setOutages({{.position = 1, .track = 12}});
        QVERIFY(holdsColour(plan, colours().danger));
        plan.setOutages({{.position = 1, .track = 12, .forceShare = 0.6}});
        QVERIFY(!holdsColour(plan, colours().danger));
        QVERIFY(plan.grab().toImage() != sound);
        const double atM = publishedYard().routes.main->brakingPositions()[1].retarders[0].toM;
        QVERIFY(plan.wordsAt(plan.pointAt(12, atM)).contains("worn to 60 %"));
        QVERIFY(!plan.wordsAt(plan.pointAt(20, atM)).contains("worn"));
    }

    void aLadderIsDrawnWithItsOwnPositionsAndLengths_data()
    {
        QTest::addColumn<int>("positions");
        for (const int positions : {1, 2, 3})
            QTest::addRow("%d", positions) << positions;
    }

    void aLadderIsDrawnWithItsOwnPositionsAndLengths()
    {
        QFETCH(const int, positions);
        const Equipment equipment = test::ladderYard(positions).equipment;
        const Yard& yard = equipment.yard;
        QVERIFY(equipment.faults().empty());
        Train train = publishedTrain();
        for (Wagon& wagon : train.wagons)
            wagon.track = wagon.track % 6 + 1;
        const BreakupResult result =
            breakUp(equipment, makeTrain("", train.wagons), SortingPark(yard), {.record = true});
        BreakupPlayer player;
        player.setRecording(yard, result.recording);
        player.resize(900, 420);
        player.show();
        for (int step = 0; step <= 20; ++step) {
            player.showTime(result.restS * step / 20);
            player.grab();
        }
        player.setRecording(yard, nullptr);
        PlanView& plan = *player.planView();
        const QSignalSpy retarders(&plan, &SceneView::retarderClicked);
        const Route& route = *yard.routes.main;
        const double parkM = route.brakingPositions().back().retarders[0].toM;
        QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.pointAt(4, parkM).toPoint());
        QCOMPARE(retarders.value(0), (QVariantList{positions - 1, 4}));
        const QImage image = plan.grab().toImage();
        for (int track = 1; track <= 6; ++track) {
            const auto railAt = [&](double beyondM) {
                const double atM = route.parkOriginM() + yard.usableLengthM(track) + beyondM;
                const QPointF point = plan.pointAt(track, atM);
                return image.pixelColor(int(point.x()), int(point.y())) != colours().card;
            };
            QVERIFY(railAt(-15));
            QVERIFY(track == 1 || !railAt(15));
        }
    }

    void aTrackIsChosenByItsOwnNumber()
    {
        Yard yard = test::ladderYard(2).equipment.yard;
        yard.ownTracks[4].name = "57";
        ParkView view;
        view.setYard(yard);
        view.setPark(SortingPark(yard));
        view.show();
        QTest::keyClicks(&view, "57");
        QCOMPARE(view.currentTrack(), 4);
        QVERIFY(view.trackWords(4).contains("The track is 800"));
    }

    void thePlayerShowsTheMomentOfItsScrubber()
    {
        const Equipment& equipment = defaultScenario().equipment;
        const BreakupResult result =
            breakUp(equipment, publishedTrain(), SortingPark(equipment.yard), {.record = true});
        BreakupPlayer player;
        player.setRecording(equipment.yard, result.recording);
        player.show();
        const auto inTrain = [&] {
            const std::vector<SceneWagon>& wagons = player.sideView()->scene().wagons;
            return std::count_if(wagons.begin(), wagons.end(),
                                 [](const SceneWagon& wagon) { return wagon.inTrain; });
        };
        QCOMPARE(inTrain(), 57);
        player.scrubber()->setTimeS(result.cuts[0].releaseS + 0.1);
        QCOMPARE(inTrain(), 57 - result.cuts[0].wagons);
        QTest::keyClick(player.findChild<QSlider*>("scrubber"), Qt::Key_End);
        QCOMPARE(inTrain(), 0);
    }
};

QTEST_MAIN(YardTest)
#include "yard_test.moc"
