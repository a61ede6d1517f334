#include "model/base/units.h"
#include "model/files/built_in.h"
#include "model/files/scenario/scenario_parts.h"
#include "model/files/traffic_file.h"
#include "model/files/train_file.h"

namespace hirka {
namespace {

void consistFields(Fields& fields, ConsistStatistics& consists)
{
    fields.note("Shares are relative weights. By band of train length:");
    fields.numbers("train_length_shares", consists.trainLengthShares, 0);
    fields.note("Cuts of 1, 2, 3 and more wagons");
    fields.numbers("cut_length_shares", consists.cutLengthShares, 0);
    fields.note("Gondola, covered, flat, tank, hopper");
    fields.fixedNumbers("type_shares", consists.typeShares);

    Fields::Rows loads;
    for (const auto& shares : consists.loadShares)
        loads.emplace_back(shares.begin(), shares.end());
    fields.note("By type: empty, loads of up to 12, 24, 36 and 48 t, full");
    fields.rows("load_shares", loads, loads.size(), loads.front().size());
    for (std::size_t type = 0; type < loads.size(); ++type)
        std::copy(loads[type].begin(), loads[type].end(), consists.loadShares[type].begin());

    fields.numbers("destination_shares", consists.destinationShares, 0);
}

void formationPlanFields(Fields& fields, std::map<std::string, int>& plan)
{
    for (const std::string& destination : fields.keys())
        plan[destination] = 1;
    for (auto& entry : plan)
        fields.whole(entry.first, entry.second);
}

Train trainFromWords(const std::string& words, const QDir& folder)
{
    if (isNamed(words, "published"))
        return publishedTrain();
    if (words.find('\n') != std::string::npos)
        return parseTrain({.bytes = QByteArray::fromStdString(words)});
    return readTrain(namedPath(folder, words));
}

void arrivalFields(Fields& fields, Arrival& arrival, const QDir& folder)
{
    // Seconds are written, because minutes would not always read back exactly.
    if (double atMin = 0; fields.reading() && fields.number("at_min", atMin))
        arrival.atS = atMin * kSecondsPerMinute;
    if (!fields.number("at_s", arrival.atS))
        fields.require("at_min");
    fields.optionalNumber("recorded_speed_mps", arrival.recordedSpeedMps);
    if (fields.reading() || arrival.earlierS != 0)
        fields.number("earlier_s", arrival.earlierS);

    std::string name = arrival.train.name;
    const bool named = fields.words("name", name);
    std::string words = arrival.train.wagons.empty() ? "" : trainText(arrival.train).toStdString();
    if ((fields.reading() || !words.empty()) && fields.words("train", words) && fields.reading())
        fields.attempt("train", [&] { arrival.train = trainFromWords(words, folder); });
    if (named)
        arrival.train.name = name;
}

/// Recorded trains need a sound yard and sound statistics; faults in those are reported by themselves.
bool canTakeTraffic(const Scenario& scenario)
{
    return Scenario{.equipment = scenario.equipment, .traffic = {.consists = scenario.traffic.consists}}
        .faults()
        .empty();
}

/// With the scenario's own start, earlier trains are left out.
ReadingNotes takeTrafficFile(Scenario& scenario, const QString& path, bool ownStart)
{
    RecordedTraffic traffic = readTraffic(path, scenario);
    std::vector<RecordedTrain>& trains = traffic.trains;
    if (const std::size_t earlier = std::erase_if(trains, [&](const RecordedTrain& train) {
            return ownStart && train.clockS < scenario.startClockS;
        }))
        traffic.warnings.push_back(
            {.cause =
                 Text::tr("Trains that arrive before the scenario's start are left out: %1.").arg(earlier),
             .file = path.toStdString()});
    if (trains.empty())
        throw InputError(Text::tr("Every train of the file arrives before the shift starts."),
                         Text::tr("Give an earlier start_clock, or none."));
    Scenario recorded = withRecordedTraffic(scenario, trains);
    if (!ownStart)
        scenario.startClockS = recorded.startClockS;
    for (Arrival& arrival : recorded.traffic.arrivals) {
        arrival.atS += static_cast<double>(recorded.startClockS - scenario.startClockS);
        scenario.traffic.arrivals.push_back(std::move(arrival));
    }
    return {path.toStdString(), std::move(traffic.warnings), std::move(traffic.account)};
}

} // namespace

void trafficFields(Fields& fields, Scenario& scenario, const QDir& folder, std::vector<ReadingNotes>* notes)
{
    settingsTable(fields, scenario, "traffic", [&](Fields& table) {
        Traffic& traffic = scenario.traffic;
        table.note("Cover codes that mark a no-hump wagon in a consist telegram");
        table.wholes("no_hump_cover_codes", traffic.noHumpCoverCodes);
        table.note("What the third special mark of a telegram's wagon line may say");
        table.wholes("no_hump_marks", traffic.noHumpMarks);
        table.wholes("with_care_marks", traffic.withCareMarks);
        settingsTable(table, scenario, "traffic.consists",
                      [&](Fields& consists) { consistFields(consists, traffic.consists); });
        table.note("Destination = track");
        table.table("formation_plan",
                    [&](Fields& plan) { formationPlanFields(plan, traffic.formationPlan); });
        table.list("arrivals", traffic.arrivals,
                   [&](Fields& entry, Arrival& arrival) { arrivalFields(entry, arrival, folder); });

        std::string file;
        if (!table.reading() || !table.words("file", file) || !canTakeTraffic(scenario))
            return;
        table.attempt("file", [&] {
            ReadingNotes read = takeTrafficFile(scenario, namedPath(folder, file), fields.has("start_clock"));
            if (notes != nullptr)
                notes->push_back(std::move(read));
        });
        if (!fields.has("hours") && !traffic.arrivals.empty())
            scenario.hours = 0;
        if (!table.has("trains_per_hour"))
            traffic.trainsPerHour = 0;
    });
}

} // namespace hirka
