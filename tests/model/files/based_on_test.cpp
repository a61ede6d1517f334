#include "model/files/built_in.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "model/files/train_file.h"
#include "tests/model/files/reading.h"
#include "tests/support/own_yards.h"

#include <QTemporaryDir>

namespace hirka::test {
namespace {

class BasedOn : public testing::Test {
protected:
    QString write(const QString& name, const QByteArray& text)
    {
        saveAtomically(m_folder.filePath(name), text);
        return m_folder.filePath(name);
    }
    Scenario read(const QByteArray& text) { return readScenario(write("s.toml", text)); }
    std::vector<Fault> faultsIn(const QByteArray& text)
    {
        return faultsOf([&] { read(text); });
    }

    QTemporaryDir m_folder;
};

TEST_F(BasedOn, TakesWhatItDoesNotSayFromItsBaseAndTheirBases)
{
    write("our-station.toml", "based_on = \"working-yard\"\ndescription = \"Ours\"\n[signal]\ngreen_kmh = "
                              "8\n[rates]\nfuel_kg = 31\n");
    Scenario expected = workingYard();
    expected.name = "s";
    expected.description.clear();
    expected.equipment.signal.greenKmh = 8;
    expected.rates.fuelKg = 40;
    EXPECT_EQ(read("based_on = \"our-station.toml\"\n[rates]\nfuel_kg = 40\n"), expected);
    EXPECT_EQ(read("seed = 1\n").equipment, defaultScenario().equipment);
    EXPECT_EQ(builtInScenario("published-yard").equipment, defaultScenario().equipment);
    for (const QString& key : builtInScenarioKeys())
        EXPECT_EQ(builtInScenario(key).equipment, workingYard().equipment) << qPrintable(key);
}

TEST_F(BasedOn, ALoopOrAMissingBaseIsRefusedWithItsPlace)
{
    EXPECT_TRUE(names(faultsIn("seed = 1\nbased_on = \"s.toml\"\n"), 2, "loop"));
    write("other.toml", "\n\nbased_on = \"s.toml\"\n");
    EXPECT_TRUE(names(faultsIn("based_on = \"other.toml\"\n"), 3, "other.toml"));
    EXPECT_TRUE(names(faultsIn("based_on = \"gone.toml\"\n"), 1, "There is no file"));
    EXPECT_TRUE(names(faultsIn("based_on = \"working yard\"\n"), 1, "working-yard"));
    write("bad.toml", "[weather]\nwind_mps = 99\n");
    EXPECT_TRUE(names(faultsIn("based_on = \"bad.toml\"\n"), 2, "bad.toml"));
}

TEST_F(BasedOn, AYardThatCannotWorkIsRefusedWithPlaceAndCause)
{
    const QByteArray base = "based_on = \"working-yard\"\n";
    EXPECT_TRUE(names(faultsIn(base + "[signal]\nyellow_kmh = 7\n"), 3, "out of order"));
    EXPECT_TRUE(names(faultsIn(base + "[signal]\ngreen_kmh = 5\n"), 3, "out of order"));
    EXPECT_TRUE(names(
        faultsIn(base + "[yard]\ntracks = 3\n[[yard.switches]]\nposition = 1\nleft = [1]\nright = [3]\n"), 6,
        "No switch reaches track 2"));
    EXPECT_TRUE(names(faultsIn(base + "[[retarders.own_types]]\nposition = 1\ntrack = 1\nretarder = 3\n"), 5,
                      "retarder"));

    std::vector<RouteRow> rows = publishedRoute(Hump::Main)->rows();
    std::find_if(rows.begin(), rows.end(), [](const RouteRow& row) { return row.marker == "NR2"; })->code =
        RouteRow::kSwitch;
    write("on-switch.hump", routeText(rows));
    const QByteArray route = "[yard.routes]\nmain = \"on-switch.hump\"\n";
    EXPECT_TRUE(names(faultsIn(base + route), 3, "The retarder NR2 lies on a switch"));
    // The first release took such a route, so what was stored with it must still open.
    EXPECT_TRUE(faultsIn(route).empty());
}

TEST_F(BasedOn, AStationWithTwoPositionsKeepsItsParkRetardersLast)
{
    write("two.hump", routeText(routeKeeping({1, 3})->rows()));
    const QByteArray station = "based_on = \"working-yard\"\n[yard.routes]\nmain = \"two.hump\"\n";
    const Scenario scenario = read(station);
    EXPECT_EQ(scenario.equipment.retarders.types[1].name, "РНЗ-2М");
    EXPECT_FALSE(scenario.equipment.yard.hasLowHump());
    EXPECT_EQ(parseScenario({scenarioText(scenario), "s.toml"}), scenario);
    EXPECT_TRUE(
        names(faultsIn(station + "[[disturbances]]\nkind = \"retarder_worn\"\nat_min = 0\nposition = 3\n"), 7,
              "position"));
}

TEST_F(BasedOn, AllThatIsNewReadsBackAsItWasWritten)
{
    Scenario scenario = builtInScenario("quiet-day");
    makeLadder(scenario.equipment.yard);
    scenario.equipment.yard.ownTracks = {{2, {"2 «Схід»", 812.5}}, {5, {"", 700}}, {6, {"6а"}}};
    scenario.equipment.retarders.ownTypes = {{{1, 4, 1}, {"КЗ-5", 1.4, 8.5, 0.2}},
                                             {{2, 1}, {"ПНЗ-1", 0.26, 6, 0.02}}};
    scenario.disturbances = {
        {.kind = Disturbance::Kind::RetarderWorn, .atMin = 5, .retarder = {1, 3, 0}, .forceShare = 0.4}};
    scenario.traffic.withCareMarks = {8, 9};
    scenario.traffic.arrivals[0].train = makeTrain("7", {{.track = 3, .withCare = true}, {.track = 4}});
    EXPECT_EQ(parseScenario({scenarioText(scenario), "s.toml"}), scenario);
    EXPECT_TRUE(parseTrain({"1 3\nцс 4р 70 - обережно\n"}).wagons[0].withCare);
}

TEST(ScenarioText, TypedAsPeopleDoIsTakenWhereItHasOneMeaning)
{
    EXPECT_EQ(parseScenario({"[traffic.formation_plan]\nКиїв = 3\nКривий Ріг = 4\n"}).traffic.formationPlan,
              (std::map<std::string, int>{{"Київ", 3}, {"Кривий Ріг", 4}}));
    // TOML would read the \t as a tab.
    const QString beside = QString::fromStdString(sourcePath("tests/model/files/s.toml"));
    EXPECT_FALSE(
        parseScenario({"[traffic]\nfile = \"data\\trains.csv\"\n", beside}).traffic.arrivals.empty());
}

} // namespace
} // namespace hirka::test
