#include "model/files/traffic_file.h"

#include "model/files/traffic/traffic_builder.h"
#include "model/files/traffic/traffic_columns.h"
#include "model/files/values.h"

#include <algorithm>

namespace hirka {
namespace {

void readTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder)
{
    TrafficLayout& layout = builder.layout();
    layout.format = table.format();
    layout.encoding = table.encoding();
    table.tellSource(builder.log().account());
    if (layout.format != FileFormat::Text) {
        layout.sheets = table.workbook().sheetNames();
        layout.sheet = table.sheet();
        layout.serialShiftDays = table.workbook().serialShiftDays();
    }
    if (!options.sheet && layout.sheets.size() > 1)
        builder.log().warn(
            {.cause = Text::tr("Only the sheet “%1” is read.").arg(excerpt(layout.sheets[layout.sheet]))});
    readTrafficTable(table, options, builder);
}

void readAnyTraffic(const QByteArray& bytes, const TrafficOptions& options, TrafficBuilder& builder)
{
    // Where a file must be parsed whole before its first row, that is most of the work.
    constexpr double kOpeningShare = 0.8;
    const TableOptions opening{options.sheet, options.encoding,
                               [&](double fraction) { builder.report(kOpeningShare * fraction); }};
    TrafficLayout& layout = builder.layout();
    layout.format = tableFormat(bytes);
    if (layout.format != FileFormat::Text)
        return readTable(TableFile(bytes, isTrafficHeader, opening), options, builder);
    DecodedText decoded = decode(bytes, options.encoding);
    layout.encoding = decoded.encoding;
    if (!holdsTelegrams(decoded.text))
        return readTable(TableFile(std::move(decoded), isTrafficHeader, opening), options, builder);
    layout.format = FileFormat::Telegrams;
    builder.log().tell(AccountTopic::Source,
                       Text::tr("Consist telegrams, %1.").arg(std::string(encodingName(decoded.encoding))));
    readTelegrams(decoded.text, builder);
}

std::vector<Fault> byLine(std::vector<Fault> faults, const QString& name)
{
    std::stable_sort(faults.begin(), faults.end(),
                     [](const Fault& one, const Fault& other) { return one.line < other.line; });
    return inFile(std::move(faults), name);
}

/// A row per train may give the train's length; the rest of its consist comes from the statistics.
Train trainOfLength(const Scenario& scenario, const RecordedTrain& recorded, std::uint64_t key)
{
    Traffic traffic{.consists = scenario.traffic.consists,
                    .noHumpTrainShare = scenario.traffic.noHumpTrainShare,
                    .noHumpWagonShare = scenario.traffic.noHumpWagonShare};
    traffic.consists.shortestTrain = recorded.wagonCount;
    traffic.consists.trainBandWagons = 1;
    traffic.consists.trainLengthShares = {1};
    Train train = generateTrain(traffic, scenario.equipment.stock, scenario.equipment.yard.trackCount(),
                                scenario.seed, key);
    train.name = recorded.train.name;
    return train;
}

} // namespace

RecordedTraffic inspectTraffic(const InputFile& file, const Scenario& scenario, const TrafficOptions& options,
                               Progress* progress)
{
    RecordedTraffic traffic;
    TrafficBuilder builder(scenario, options, progress, traffic);
    try {
        readAnyTraffic(file.bytes, options, builder);
        if (traffic.trains.empty() && traffic.faults.empty())
            throw InputError(Text::tr("The file holds no train."),
                             Text::tr("Check that it is the right file."));
    } catch (const InputError& error) {
        traffic.faults.insert(traffic.faults.end(), error.faults().begin(), error.faults().end());
    }
    builder.log().close();
    traffic.faults = byLine(std::move(traffic.faults), file.name);
    traffic.warnings = byLine(std::move(traffic.warnings), file.name);
    return traffic;
}

RecordedTraffic readTraffic(const QString& path, const Scenario& scenario, const TrafficOptions& options)
{
    RecordedTraffic traffic = inspectTraffic(readFile(path), scenario, options);
    throwIfFaulty(traffic);
    return traffic;
}

void throwIfFaulty(const RecordedTraffic& traffic)
{
    constexpr std::size_t kMostShown = 100;
    const std::size_t count = traffic.faults.size();
    if (count == 0)
        return;
    std::vector<Fault> shown(traffic.faults.begin(), traffic.faults.begin() + std::min(count, kMostShown));
    if (count > kMostShown)
        shown.push_back({.cause = Text::tr("Problems not listed: %1.").arg(count - kMostShown),
                         .file = shown.back().file});
    throw InputError(shown);
}

Scenario withRecordedTraffic(Scenario scenario, std::span<const RecordedTrain> trains)
{
    std::vector<Arrival> arrivals;
    for (const RecordedTrain& recorded : trains) {
        const bool lengthOnly = recorded.train.wagons.empty() && recorded.wagonCount > 0;
        arrivals.push_back(
            {.atS = static_cast<double>(recorded.clockS - trains.front().clockS),
             .train = lengthOnly ? trainOfLength(scenario, recorded, arrivals.size()) : recorded.train,
             .recordedSpeedMps = recorded.speedMps});
    }
    scenario.traffic.arrivals = std::move(arrivals);
    scenario.traffic.trainsPerHour = 0;
    scenario.hours = 0;
    if (!trains.empty())
        scenario.startClockS = trains.front().clockS;
    return scenario;
}

} // namespace hirka
