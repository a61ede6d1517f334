#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/traffic_flags.h"
#include "model/files/clock_reading.h"
#include "model/files/flow_statistics.h"
#include "model/files/scenario_file.h"

#include <QDateTime>

namespace hirka::cli {
namespace {

Value arrivalValue(std::int64_t clockS)
{
    const QString shown =
        QLocale().toString(QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC), u"d MMMM yyyy, HH:mm");
    return {QString::fromStdString(isoClock(clockS)), Text::raw(shown.toStdString())};
}

/// What the file does not tell is a dash for a person, and stays 0 in JSON.
Value ifTold(bool told, const Value& value)
{
    return told ? value : Value(value.json(), Text::raw(Value().shown().toStdString()));
}

void reportIntervals(const std::optional<IntervalFit>& fit, Report& report)
{
    const GoodnessOfFit* const test = fit && fit->test ? &*fit->test : nullptr;
    report.add("mean_interval_min", Text::tr("Mean interval, min"), fit ? Value(fit->meanMin, 1) : Value());
    report.add("erlang_k", Text::tr("Erlang K"), fit ? Value(fit->erlangK) : Value());
    report.add("chi_square", Text::raw("χ²"), test ? Value(test->chiSquare, 1) : Value());
    report.add("degrees_of_freedom", Text::tr("Degrees of freedom"),
               test ? Value(test->degreesOfFreedom) : Value());
    report.add("p_value", Text::raw("p"), test ? Value(test->pValue, 3) : Value());
    report.note(verdict(fit));
}

void reportRecordedTrains(const std::vector<RecordedTrain>& trains, const Yard& yard, bool withCuts,
                          Report& report)
{
    std::vector<std::vector<Value>> rows;
    rows.reserve(trains.size());
    for (const RecordedTrain& recorded : trains) {
        std::string tracks;
        for (const TrainCut& cut : recorded.train.cuts)
            tracks += (tracks.empty() ? "" : " ") + std::to_string(cut.wagonCount) + "→" +
                      yard.trackName(cut.track);
        rows.push_back({recorded.train.name, arrivalValue(recorded.clockS),
                        ifTold(recorded.wagonCount > 0, recorded.wagonCount),
                        ifTold(recorded.massT > 0, {recorded.massT, 0}), tracks});
    }
    report.table("arrivals", Text::tr("Trains"),
                 {{"train", Text::tr("Train")},
                  {"arrival", Text::tr("Arrival")},
                  {"wagons", Text::tr("Wagons")},
                  {"mass_t", Text::tr("Mass, t")},
                  {"", withCuts ? Text::tr("Cuts: wagons→track") : Text()}},
                 rows);
}

void runTraffic(const Arguments& arguments, Report& report)
{
    if (arguments.operands().size() != 1)
        throw InputError(Text::tr("Name one traffic file."),
                         Text::tr("For example: hirka-cli traffic march.xlsx"));
    const Scenario scenario = scenarioFrom(arguments);
    const RecordedTraffic traffic = recordedTrafficFrom(arguments, arguments.operands().front(), scenario);
    const std::vector<RecordedTrain>& trains = traffic.trains;

    const FlowStatistics flow = flowStatistics(trains);
    const bool withCuts = flow.meanCutWagons.has_value();
    report.add("trains", Text::tr("Trains"), flow.trains);
    report.add("wagons", Text::tr("Wagons"), ifTold(flow.wagons > 0, flow.wagons));
    report.add("mass_t", Text::tr("Mass, t"), ifTold(flow.massT > 0, {flow.massT, 0}));
    report.add("no_hump_wagons", Text::tr("No-hump wagons"), ifTold(withCuts, flow.noHumpWagons));
    report.add("mean_train_wagons", Text::tr("Wagons in a train"), {flow.meanTrainWagons, 1});
    report.add("mean_cut_wagons", Text::tr("Wagons in a cut"), {flow.meanCutWagons, 1});
    report.add("first_arrival", Text::tr("First arrival"), arrivalValue(trains.front().clockS));
    report.add("last_arrival", Text::tr("Last arrival"), arrivalValue(trains.back().clockS));
    reportIntervals(flow.intervals, report);
    if (!withCuts)
        report.note(Text::tr(
            "The file has a row per train. A shift draws their wagons from the scenario's statistics."));
    if (const auto path = arguments.text("out")) {
        writeScenario(*path, withRecordedTraffic(scenario, trains));
        report.addSavedFile("file", *path);
    }
    if (const auto path = arguments.text("out-like")) {
        writeScenario(*path, withTrafficLike(scenario, trains));
        report.addSavedFile("alike_file", *path);
    }
    report.set("row_kind", std::array{"wagon", "cut", "train"}[static_cast<int>(traffic.layout.rowKind)]);
    reportAccount(traffic.account, report);
    if (arguments.has("list"))
        reportRecordedTrains(trains, scenario.equipment.yard, withCuts, report);
}

Command trafficCommand()
{
    std::vector<Flag> flags = trafficReadingFlags();
    flags.insert(flags.begin(),
                 {{"list", "", Text::tr("Also list the trains.")},
                  {"out", "FILE", Text::tr("Save a scenario with these trains.")},
                  {"out-like", "FILE", Text::tr("Save a scenario that generates traffic like this.")}});
    return {.name = "traffic",
            .operands = "FILE",
            .summary = Text::tr("Check recorded traffic and give its statistics."),
            .details = Text::tr(
                "Reads CSV, XLSX, XLS, ODS, HTML and XML tables, with a row per wagon, cut or train, and "
                "consist telegrams, and tells how it read them. The word “sample” in place of a file gives a "
                "made-up day."),
            .flags = flags,
            .common = {Common::Scenario},
            .examples = {"traffic sample --list", "traffic sample --out-like alike.toml"},
            .ownFileExamples =
                {"traffic march.xlsx --scenario our-station.toml",
                 "traffic log.csv --encoding cp866 --dates day-first --columns train,arrival,-,type"},
            .run = runTraffic};
}

const Registration kTrafficRegistration(trafficCommand);

} // namespace
} // namespace hirka::cli
