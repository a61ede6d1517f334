#include "model/files/built_in.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "model/files/settings.h"
#include "tests/model/files/reading.h"

#include <QLocale>
#include <QTemporaryDir>

namespace hirka::test {
namespace {

std::vector<Fault> scenarioFaults(const QByteArray& text)
{
    return faultsOf([&] { parseScenario({text, "s.toml"}); });
}

bool modelRefuses(const Setting& setting, double value)
{
    Scenario scenario = builtInScenario("quiet-day");
    setting.set(scenario, value);
    const std::vector<Fault> faults = scenario.faults();
    return std::any_of(faults.begin(), faults.end(),
                       [&](const Fault& fault) { return fault.key == setting.key; });
}

/// Nothing in it that is not a plain setting is at its default.
Scenario unusualScenario()
{
    Scenario scenario = builtInScenario("sample");
    scenario.name = "\uFEFF\"Зміна\" \\ '''\t\r\n";
    scenario.description = "Two\nlines\n";
    scenario.seed = UINT64_MAX;
    scenario.startClockS = 1234567891;
    Equipment& equipment = scenario.equipment;
    std::vector<RouteRow> rows = publishedRoute(Hump::Main)->rows();
    rows[0].lengthM += 1.0 / 3;
    equipment.yard.routes = {.main = std::make_shared<const Route>(rows)};
    equipment.yard.ownRoutes[7] = {publishedRoute(Hump::Main), publishedRoute(Hump::Low)};
    equipment.yard.bundles = {8, 8, 8, 8};
    equipment.stock.specs[3] = equipment.stock.specs[2];
    equipment.stock.weightClasses = {{50, 2, 0.5}, {500, 1, 1e-300}};
    equipment.retarders.types[1] = {"ВЗПГ", 1.3, 8, 0.1};
    equipment.retarders.stagePressureKgfCm2[0] = 1;
    equipment.retarders.stageLeastAxleLoadT[0] = 4;
    equipment.pushing.locomotive = builtInLocomotive("tem2");
    equipment.pushing.fuel.kgPerTkm = {0.9, -0.01};
    equipment.shunting.meetingPointM = 120;
    scenario.runners = {{23, 26, 71, 86}, {4, 3, 1, 0.6}};
    scenario.traffic.arrivals[1].atS = 100.0 / 7;
    scenario.traffic.arrivals[1].recordedSpeedMps = 1.35;
    scenario.traffic.consists = {.trainLengthShares = {1, 2},
                                 .cutLengthShares = {3},
                                 .typeShares = {1, 1, 1, 1, 1},
                                 .destinationShares = {5, 6}};
    scenario.traffic.consists.loadShares[2][1] = 7;
    scenario.traffic.formationPlan = {{"Київ. Пас", 4}, {"45000", 9}};
    scenario.traffic.noHumpCoverCodes = {};
    scenario.work.durations[12] = {3, 0.7};
    scenario.rule.speedsMps = {1, 2};
    scenario.disturbances = {
        {.atMin = 5, .weather = {.windMps = 9}, .track = 8},
        {.kind = Disturbance::Kind::RetarderOut, .durationMin = 60, .retarder = {2, 5, 1}},
        {.kind = Disturbance::Kind::TrackOut, .track = 12},
        {.kind = Disturbance::Kind::BunchedArrivals, .trains = 5}};
    scenario.lesson = Lesson{TrainingMode::Exam,
                             {"Перше\n", "second"},
                             {{"misroutes", 0, {}}, {"trains", {}, 3}},
                             {true, false, true},
                             1.5};
    return scenario;
}

} // namespace

TEST(ScenarioFile, TheSampleOpensWithThePublishedTrain)
{
    const Arrival first = builtInScenario("sample").traffic.arrivals.at(0);
    EXPECT_EQ(first.atS, 0);
    EXPECT_TRUE(first.train.wagons == publishedTrain().wagons);
    EXPECT_GT(builtInScenario("winter-wind").weather.snowW, 0);
    EXPECT_TRUE(names(faultsOf([] { builtInScenario("rusg"); }), 0, "Did you mean “rush”"));
}

TEST(ScenarioFile, ReadsBackExactlyWhatItWrites)
{
    std::vector<Scenario> scenarios{defaultScenario(), unusualScenario()};
    for (const QString& key : builtInScenarioKeys())
        scenarios.push_back(builtInScenario(key));
    for (const Scenario& scenario : scenarios)
        EXPECT_TRUE(parseScenario({scenarioText(scenario), "other.toml"}) == scenario) << scenario.name;
}

TEST(ScenarioFile, EverySettingIsItsOwnAndReadsBack)
{
    for (const SettingGroup& group : scenarioSettings()) {
        for (const Setting& setting : group.settings) {
            Scenario scenario = defaultScenario();
            const double usual = setting.get(scenario);
            const double step = setting.kind == Setting::Kind::Number ? 0.01 / 3 : 1;
            setting.set(scenario, usual + step <= setting.high ? usual + step : usual - step);
            EXPECT_FALSE(scenario == defaultScenario()) << setting.key;
            EXPECT_TRUE(parseScenario({scenarioText(scenario)}) == scenario) << setting.key;
        }
    }
}

TEST(ScenarioFile, TheEditorsRangesAreThoseOfTheModel)
{
    for (const SettingGroup& group : scenarioSettings()) {
        for (const Setting& setting : group.settings) {
            // These are bounded by their type, or by another setting.
            if (setting.kind == Setting::Kind::Flag || setting.key == "pushing.fuel.method" ||
                setting.key == "retarders.overspeed_mps" || setting.key == "signal.green_kmh" ||
                setting.key == "signal.yellow_kmh")
                continue;
            const double step = setting.kind == Setting::Kind::Number ? 1e-3 : 1;
            EXPECT_FALSE(modelRefuses(setting, setting.low) || modelRefuses(setting, setting.high))
                << setting.key;
            EXPECT_TRUE(modelRefuses(setting, setting.low - step) &&
                        modelRefuses(setting, setting.high + step))
                << setting.key;
        }
    }
}

// Histories hold this form. The fixture must never be changed: add one for each new format.
TEST(ScenarioFile, Format1StillOpensWithEveryValue)
{
    const InputFile stored = fixture("scenario-format-1.toml");
    const Scenario scenario = parseScenario(stored);
    EXPECT_EQ(scenario.traffic.arrivals.at(0).train.wagons.size(), 3U);
    const QByteArray again = scenarioText(scenario);
    for (const QByteArray& line : stored.bytes.split('\n'))
        EXPECT_TRUE(line.startsWith('#') || line.startsWith("format") || again.contains(line + '\n'))
            << line.toStdString();
    EXPECT_TRUE(names(scenarioFaults("format = 2\nnew_key = 1"), 0, "newer version"));
}

TEST(ScenarioFile, ListsAllFaultsAtOnceWithTheirLines)
{
    const auto faults = scenarioFaults(
        "hours = nan\n[weather]\nwind = 3\ntemperature_c = 99\n[retarders]\nexit_eror_mps = 0\n"
        "[trafic]\n[pushing.locomotive]\nmass_t = 1\n[[disturbances]]\nkind = 'track_out'\nat_min = 1\n"
        "track = 31\n[[disturbances]]\nkind = 'flood'\n[rule]\nspeeds_mps = [1.2, 9]\n[work]\nsignallers = "
        "1.5\n");
    EXPECT_EQ(faults.size(), 11U);
    EXPECT_TRUE(names(faults, 1, "s.toml, line 1: hours"));
    EXPECT_TRUE(names(faults, 3, "Did you mean “wind_mps”"));
    EXPECT_TRUE(names(faults, 4, "weather.temperature_c is 99"));
    EXPECT_TRUE(names(faults, 6, "Did you mean “exit_error_mps”"));
    EXPECT_TRUE(names(faults, 7, "Did you mean “traffic”"));
    EXPECT_TRUE(names(faults, 9, "mass_t is 1"));
    EXPECT_TRUE(names(faults, 13, "31"));
    EXPECT_TRUE(names(faults, 14, "at_min: the value is missing"));
    EXPECT_TRUE(names(faults, 15, "bunched_arrivals"));
    EXPECT_TRUE(names(faults, 17, "is 9"));
    EXPECT_TRUE(names(faults, 19, "whole number"));
}

TEST(ScenarioFile, PlacesAFaultInsideAnEmbeddedTrain)
{
    EXPECT_TRUE(names(scenarioFaults("[[traffic.arrivals]]\nat_min = 0\ntrain = '''\n1 3\nxx 4р 40\n'''"), 5,
                      "“xx”"));
}

TEST(ScenarioFile, ReadsTheSameHoweverItIsSavedOrTyped)
{
    const QByteArray clean =
        "name = \"Ночная смена\"\n[weather]\nwind_mps = 5.5\ntemperature_c = -3\n[formation]\nmove_m = 1200\n"
        "[rule]\nspeeds_mps = [1.1, 1.3]\n[pushing]\ntraction = false\n";
    std::vector<QByteArray> forms = savedForms(clean);
    forms.emplace_back("Our shift\n\nname = «Ночная смена»\n[weather]\nwind_mps\t=\t5,5 # "
                       "gusty\ntemperature_c = −3\n[formation]\n"
                       "move_m = 1 200\n[rule]\nspeeds_mps = [1,1; 1,3]\n[pushing]\ntraction = FALSE\n");
    for (const QByteArray& form : forms)
        EXPECT_TRUE(parseScenario({form}) == parseScenario({clean})) << form.toStdString();
    EXPECT_TRUE(names(scenarioFaults("hours 8\n"), 1, "not valid TOML"));
    EXPECT_TRUE(names(scenarioFaults(""), 0, "empty"));
}

TEST(ScenarioFile, TakesFilesFromItsOwnFolder)
{
    const QTemporaryDir folder;
    saveAtomically(folder.filePath("own.hump"), readFile(":/humps/low.hump").bytes);
    saveAtomically(folder.filePath("engine.toml"), readFile(":/locomotives/tem2.toml").bytes);
    saveAtomically(folder.filePath("day.txt"), readFile(":/samples/tgnl-904.txt").bytes);
    const QByteArray text =
        "yard.routes.main = 'own.hump'\npushing.locomotive = '.\\engine.toml'\n[traffic]\nfile = 'day.txt'\n"
        "formation_plan = { 45000 = 17 }\n";
    const Scenario scenario = parseScenario({text, folder.filePath("s.toml")});
    EXPECT_TRUE(*scenario.equipment.yard.routes.main == *publishedRoute(Hump::Low));
    EXPECT_FALSE(scenario.equipment.yard.routes.low);
    EXPECT_TRUE(scenario.equipment.pushing.locomotive == builtInLocomotive("tem2"));
    EXPECT_EQ(scenario.traffic.arrivals.at(0).train.wagons.at(0).track, 17);
    EXPECT_EQ(scenario.hours, 0);
    EXPECT_EQ(scenario.traffic.trainsPerHour, 0);

    saveAtomically(folder.filePath("engine.toml"),
                   readFile(":/locomotives/tem2.toml").bytes.replace("axles = 6", ""));
    EXPECT_TRUE(names(faultsOf([&] {
                          parseScenario({text, folder.filePath("s.toml")});
                      }),
                      0, "engine.toml: axles: the value is missing"));
    EXPECT_TRUE(names(scenarioFaults(text), 1, "There is no file"));

    saveAtomically(folder.filePath("trains.csv"), fixture("trains.csv").bytes);
    const InputFile noShares{"traffic.file = 'trains.csv'\ntraffic.consists.destination_shares = []",
                             folder.filePath("s.toml")};
    EXPECT_TRUE(names(faultsOf([&] { parseScenario(noShares); }), 2, "shares"));
}

TEST(ScenarioFile, TheLanguageChangesNothing)
{
    const QLocale usual;
    const Scenario english = builtInScenario("sample");
    const QByteArray text = scenarioText(english);
    QLocale::setDefault(QLocale::Ukrainian);
    EXPECT_TRUE(builtInScenario("sample") == english);
    EXPECT_EQ(scenarioText(english), text);
    EXPECT_TRUE(parseScenario({text}) == english);
    QLocale::setDefault(usual);
}

TEST(ScenarioFile, RefusesDeepNesting)
{
    EXPECT_TRUE(names(scenarioFaults("\na = " + QByteArray(100000, '[')), 2, "nesting"));
    EXPECT_TRUE(names(scenarioFaults(QByteArray("a.").repeated(100000) + "a = 1"), 1, "nesting"));
}

} // namespace hirka::test
