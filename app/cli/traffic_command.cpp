#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "model/files/clock_reading.h"
#include "model/files/flow_statistics.h"
#include "model/files/scenario_file.h"

#include <QDateTime>
#include <QLocale>

namespace hirka::cli {
namespace {

std::map<int, TrafficColumn> trafficColumnsFrom(const QString& list)
{
    QStringList keys;
    for (int role = 0; role < kTrafficColumns; ++role)
        keys << QString::fromLatin1(trafficColumnKey(static_cast<TrafficColumn>(role)));
    std::map<int, TrafficColumn> columns;
    const QStringList words = list.split(u',');
    for (int column = 0; column < words.size(); ++column) {
        if (!words[column].isEmpty())
            columns[column] =
                static_cast<TrafficColumn>(parseChoice(QStringLiteral("--columns"), words[column], keys));
    }
    return columns;
}

TrafficOptions trafficOptionsFrom(const Arguments& arguments)
{
    TrafficOptions options{.columns = trafficColumnsFrom(arguments.text("columns").value_or(QString()))};
    if (const auto name = arguments.text("encoding")) {
        options.encoding = encodingNamed(name->toStdString());
        if (!options.encoding)
            throw InputError(
                Text::tr("%1 cannot be “%2”.").arg(Text::raw("--encoding")).arg(name->toStdString()),
                Text::tr("Choose one of: %1.")
                    .arg(Text::raw("utf-8, utf-16le, utf-16be, windows-1251, cp866, koi8, windows-1252")));
    }
    if (const auto sheet = arguments.integer("sheet", 1, 256))
        options.sheet = *sheet - 1;
    if (const auto order =
            arguments.choice("dates", {QStringLiteral("day-first"), QStringLiteral("month-first")}))
        options.dateOrder = static_cast<DateOrder>(*order);
    return options;
}

Value arrivalValue(std::int64_t clockS)
{
    const QString shown =
        QLocale().toString(QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC), u"d MMMM yyyy, HH:mm");
    return {QString::fromStdString(isoClock(clockS)), Text::raw(shown.toStdString())};
}

Value meanValue(const std::optional<double>& mean)
{
    return mean ? Value(*mean, 1) : Value();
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

void reportRecordedTrains(const std::vector<RecordedTrain>& trains, Report& report)
{
    std::vector<std::vector<Value>> rows;
    rows.reserve(trains.size());
    for (const RecordedTrain& recorded : trains) {
        std::string tracks;
        for (const TrainCut& cut : recorded.train.cuts)
            tracks += (tracks.empty() ? "" : " ") + std::to_string(cut.wagonCount) + "→" +
                      std::to_string(cut.track);
        rows.push_back({recorded.train.name,
                        arrivalValue(recorded.clockS),
                        recorded.wagonCount,
                        {recorded.massT, 0},
                        tracks});
    }
    report.table("arrivals", Text::tr("Trains"),
                 {{"train", Text::tr("Train")},
                  {"arrival", Text::tr("Arrival")},
                  {"wagons", Text::tr("Wagons")},
                  {"mass_t", Text::tr("Mass, t")},
                  {"", Text::tr("Cuts: wagons→track")}},
                 rows);
}

void runTraffic(const Arguments& arguments, Report& report)
{
    if (arguments.operands().size() != 1)
        throw InputError(Text::tr("Name one traffic file."),
                         Text::tr("For example: hirka-cli traffic march.xlsx"));
    const Scenario scenario = scenarioFrom(arguments);
    const RecordedTraffic traffic =
        readTraffic(arguments.operands().front(), scenario, trafficOptionsFrom(arguments));
    for (const Fault& warning : traffic.warnings)
        warn(describe(warning));

    const FlowStatistics flow = flowStatistics(traffic.trains);
    report.add("trains", Text::tr("Trains"), flow.trains);
    report.add("wagons", Text::tr("Wagons"), flow.wagons);
    report.add("mass_t", Text::tr("Mass, t"), {flow.massT, 0});
    report.add("no_hump_wagons", Text::tr("No-hump wagons"), flow.noHumpWagons);
    report.add("mean_train_wagons", Text::tr("Wagons in a train"), meanValue(flow.meanTrainWagons));
    report.add("mean_cut_wagons", Text::tr("Wagons in a cut"), meanValue(flow.meanCutWagons));
    report.add("first_arrival", Text::tr("First arrival"), arrivalValue(traffic.trains.front().clockS));
    report.add("last_arrival", Text::tr("Last arrival"), arrivalValue(traffic.trains.back().clockS));
    reportIntervals(flow.intervals, report);
    if (arguments.has("list"))
        reportRecordedTrains(traffic.trains, report);
    if (const auto path = arguments.text("out"))
        writeScenario(*path, withRecordedTraffic(scenario, traffic.trains));
    if (const auto path = arguments.text("out-like"))
        writeScenario(*path, withTrafficLike(scenario, traffic.trains));
}

Command trafficCommand()
{
    return {
        .name = "traffic",
        .operands = "FILE",
        .summary = Text::tr("Check recorded traffic and give its statistics."),
        .details = Text::tr(
            "Reads CSV, TSV, XLSX and XLS tables, with a row per wagon or per train, and consist telegrams."),
        .flags = {{"list", "", Text::tr("Also list the trains.")},
                  {"out", "FILE", Text::tr("Save a scenario with these trains.")},
                  {"out-like", "FILE", Text::tr("Save a scenario that generates traffic like this.")},
                  {"encoding", "NAME", Text::tr("The file's encoding, if it is not found rightly.")},
                  {"sheet", "N", Text::tr("The workbook's sheet, from 1.")},
                  {"dates", "day-first|month-first", Text::tr("How to read dates such as 01/02/2026.")},
                  {"columns", "LIST", Text::tr("What each column holds, such as train,arrival,-,type.")}},
        .common = {Common::Scenario},
        .examples = {"traffic march.xlsx", "traffic telegrams.txt --scenario our-station.toml --list"},
        .run = runTraffic};
}

const Registration kTrafficRegistration(trafficCommand);

} // namespace
} // namespace hirka::cli
