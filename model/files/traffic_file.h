#pragma once

#include "model/base/parallel.h"
#include "model/files/table_file.h"
#include "model/station/scenario.h"

namespace hirka {

/// What a column of a traffic table holds.
enum class TrafficColumn : std::uint8_t {
    Unused,
    Train,
    Arrival, ///< date and time, or the time alone
    Date,
    Type,
    GrossT,
    Track,
    Destination,
    Wagon,
    W0,
    NoHump,
    Axles,
    TareT,
    LoadT,
    WagonCount,
    Speed,
    WithCare,
    Minute, ///< of arrival, where Arrival holds the hour
    Cut,
    Note,
    Operation, ///< in a wagon-tracking export
    Station,   ///< where that operation took place
    Place,     ///< of the wagon in its train
};
constexpr int kTrafficColumns = 23;

/// "train", "arrival", "gross_t" and so on: a header that is always understood. "-" for Unused.
const char* trafficColumnKey(TrafficColumn column);
Text trafficColumnName(TrafficColumn column);
/// What it must hold, in a sentence.
Text trafficColumnHelp(TrafficColumn column);

/// How to read 01/02/2026.
enum class DateOrder : std::uint8_t { DayFirst, MonthFirst };

/// A user's corrections. What is not given is found from the file.
struct TrafficOptions {
    std::optional<Encoding> encoding{};
    std::optional<int> sheet{}; ///< from 0
    std::optional<DateOrder> dateOrder{};
    std::map<int, TrafficColumn> columns{}; ///< by column, from 0

    bool operator==(const TrafficOptions&) const = default;
};

struct RecordedTrain {
    std::int64_t clockS = 0; ///< its arrival, in seconds since 1970 with no time zone
    Train train{};           ///< with no wagons if the file has a row per train
    int wagonCount = 0;      ///< 0 if the file does not tell
    double massT = 0;        ///< 0 if the file does not tell
    std::optional<double> speedMps{};

    bool operator==(const RecordedTrain&) const = default;
};

/// What one row of a file stands for.
enum class RowKind : std::uint8_t { Wagon, Cut, Train };

/// How a file was understood, for a preview.
struct TrafficLayout {
    FileFormat format = FileFormat::Text;
    std::optional<Encoding> encoding{}; ///< none for a workbook that is all in Unicode
    std::vector<std::string> sheets{};
    int sheet = 0;
    int serialShiftDays = 0;              ///< as in Workbook
    bool slashDates = false;              ///< the file has dates for which DateOrder matters
    std::optional<DateOrder> dateOrder{}; ///< as the user or the file's other dates tell it
    std::vector<std::string> headers{};
    std::vector<TrafficColumn> columns{};
    std::vector<std::pair<int, std::vector<std::string>>> firstRows{}; ///< each with its line
    std::vector<std::vector<CellNature>> firstNatures{};               ///< of their cells
    RowKind rowKind = RowKind::Wagon;
    bool undated = false; ///< no train has a date, so the first is put on the scenario's day
};

/// A destination that the formation plan lacks, with the track that it was given.
struct UnplannedDestination {
    std::string name{};
    int line = 0;
    int wagons = 0;
    int track = 0;
};

struct RecordedTraffic {
    TrafficLayout layout{};
    std::vector<RecordedTrain> trains{}; ///< in order of arrival; a train with a fault is left out
    std::vector<Fault> faults{};
    std::vector<Fault> warnings{};
    ReadingAccount account{}; ///< in order of topic
    std::vector<UnplannedDestination> unplanned{};
};

/// Reads all that can be read, and lists what cannot. The scenario gives the tracks, the formation
/// plan, the tares and the year for files that lack one. Throws only Cancelled.
RecordedTraffic inspectTraffic(const InputFile& file, const Scenario& scenario,
                               const TrafficOptions& options = {}, Progress* progress = nullptr);
/// The same, but throws InputError if there is any fault. Show its warnings.
RecordedTraffic readTraffic(const QString& path, const Scenario& scenario,
                            const TrafficOptions& options = {});
/// Throws InputError with the first hundred faults, if there are any.
void throwIfFaulty(const RecordedTraffic& traffic);

/// Where readFile() finds a made-up day of traffic that ships inside the programs.
constexpr const char* kSampleTrafficPath = ":/samples/made-up-day.csv";

/// The scenario with just these trains: it starts as the first arrives, generates no others, and
/// lasts until all are broken up.
Scenario withRecordedTraffic(Scenario scenario, std::span<const RecordedTrain> trains);

} // namespace hirka
