#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "model/files/built_in.h"
#include "model/lab/hump_study.h"

namespace hirka::cli {
namespace {

/// One of our figures, with the published one if the thesis has it.
struct StudyColumn {
    const char* key;
    const char* publishedKey;
    Text label;
    int decimals;
    double (*figure)(const IntervalFigures&, const ParkFigures&);
};

void addStudyTable(Report& report, const HumpStudy& study, const char* key, const Text& title,
                   const std::vector<StudyColumn>& figures, bool ofPark)
{
    std::vector<Column> columns{
        {"season", Text::tr("Season")}, {"hump", Text::tr("Hump")}, {"speed_mps", Text::tr("Speed, m/s")}};
    for (const StudyColumn& column : figures)
        columns.insert(columns.end(),
                       {{column.key, column.label}, {column.publishedKey, Text::tr("Thesis")}});
    std::vector<std::vector<Value>> rows;
    for (const HumpStudyCase& one : study.cases) {
        rows.push_back({{one.season == Season::Winter ? "winter" : "summer", seasonName(one.season)},
                        {humpKey(one.release.hump), humpName(one.release.hump)},
                        {one.release.speedMps, 1}});
        for (const StudyColumn& column : figures) {
            const double published =
                column.figure(one.publishedIntervals, one.publishedPark.value_or(ParkFigures()));
            rows.back().emplace_back(column.figure(one.intervals, one.park), column.decimals);
            rows.back().push_back(ofPark && !one.publishedPark ? Value() : Value(published, column.decimals));
        }
    }
    report.table(key, title, columns, rows);
}

void addStudyTables(Report& report, const HumpStudy& study)
{
    using I = const IntervalFigures&;
    using P = const ParkFigures&;
    addStudyTable(
        report, study, "intervals", Text::tr("Intervals on dividing switches (table 4.2)"),
        {{"mean_s", "published_mean_s", Text::tr("Mean, s"), 1, [](I i, P) { return i.seconds.mean; }},
         {"sigma_s", "published_sigma_s", Text::tr("σ, s"), 1, [](I i, P) { return i.seconds.sigma; }},
         {"failed_percent", "published_failed_percent", Text::tr("Failed, %"), 1,
          [](I i, P) { return 100 * i.failedShare; }}},
        false);
    addStudyTable(report, study, "couplings", Text::tr("Coupling speeds (table 4.3)"),
                  {{"mean_mps", "published_mean_mps", Text::tr("Mean, m/s"), 2,
                    [](I, P p) { return p.couplingMps.mean; }},
                   {"sigma_mps", "published_sigma_mps", Text::tr("σ, m/s"), 2,
                    [](I, P p) { return p.couplingMps.sigma; }},
                   {"overspeed_percent", "published_overspeed_percent", Text::tr("Too fast, %"), 1,
                    [](I, P p) { return 100 * p.overspeedShare; }}},
                  true);
    report.note(Text::tr("A cut that stops short counts as 0 m/s. The thesis names no season, and its "
                         "figures stand beside winter."));
    addStudyTable(
        report, study, "gaps", Text::tr("Gaps (table 4.4)"),
        {{"per_20_trains", "published_per_20_trains", Text::tr("Gaps"), 0, [](I, P p) { return p.gaps; }},
         {"mean_m", "published_mean_m", Text::tr("Mean, m"), 0, [](I, P p) { return p.gapM.mean; }},
         {"sigma_m", "published_sigma_m", Text::tr("σ, m"), 0, [](I, P p) { return p.gapM.sigma; }}},
        true);
    report.note(Text::tr(
        "Gaps are counted for 20 trains. The thesis names no season, and its figures stand beside winter."));
}

void runStudyCommand(const Arguments& arguments, Report& report)
{
    Scenario scenario = scenarioFrom(arguments);
    double& exitErrorMps = scenario.equipment.retarders.exitErrorMps;
    exitErrorMps = arguments.number("sigma", 0, 1).value_or(exitErrorMps);
    HumpStudySettings settings{.threads = threadsFrom(arguments)};
    settings.trains = arguments.integer("trains", 1, 1000).value_or(settings.trains);
    for (const int season : {0, 1}) {
        Weather& weather = settings.weather[season];
        weather.temperatureC =
            arguments.number(season == 0 ? "winter" : "summer", -40, 40).value_or(weather.temperatureC);
        weather.windMps = arguments.number("head-wind", 0, 15).value_or(weather.windMps);
    }
    ConsoleProgress progress(Text::tr("Humps over many trains"));
    const HumpStudy study = studyHumps(scenario, publishedTrain(), settings, progress);

    report.heading(Text::tr("Humps over many trains"));
    report.add("trains", Text::tr("Trains"), study.trains);
    report.add("fuel_saving_percent", Text::tr("Fuel saved on the low hump, %"), {100 * study.fuelSaving, 1});
    report.add("published_fuel_saving_percent", Text::tr("In the thesis, %"),
               {100 * kPublishedFuelSaving, 0});
    report.add("extra_gaps_percent", Text::tr("More gaps from the low hump, %"), {100 * study.extraGaps, 1});
    report.add("published_extra_gaps_percent", Text::tr("In the thesis, %"), {100 * kPublishedExtraGaps, 0});
    addStudyTables(report, study);
}

Command studyCommand()
{
    return {.name = "study",
            .summary = Text::tr("Repeat the thesis's study of the main and the low hump."),
            .details = Text::tr("The thesis prints one of its 20 trains and does not describe its braking, "
                                "so expect its trend rather than its digits."),
            .flags = {{"trains", "N", Text::tr("Trains like the sample (default 20).")},
                      {"winter", "T", Text::tr("Temperature in winter, °C (default -10).")},
                      {"summer", "T", Text::tr("Temperature in summer, °C (default 20).")},
                      {"head-wind", "V", Text::tr("Head wind in both seasons, m/s (default 0).")},
                      {"sigma", "V",
                       Text::tr("σ of the speed at which retarders release a cut. 0 is exact braking.")}},
            .common = {Common::Scenario, Common::Seed, Common::Threads},
            .examples = {"study", "study --sigma 0 --head-wind 3"},
            .run = runStudyCommand};
}

const Registration kStudyRegistration(studyCommand);

} // namespace
} // namespace hirka::cli
