#pragma once

#include "model/files/clock_reading.h"
#include "model/files/traffic_file.h"

#include <deque>
#include <unordered_map>

namespace hirka {

/// Past this many faults reading stops; past this many warnings they are only counted.
constexpr int kMaxTrafficProblems = 10000;
constexpr int kPreviewRows = 200;

/// A train, or a run of its rows, as a file gives it.
struct DraftTrain {
    int line = 0;
    std::string name{};
    ClockReading arrival{};
    /// "0.25" is 06:00 to a spreadsheet, but 00:25 in a file that writes other times as "8.35".
    std::optional<int> typedSecond{};
    std::vector<Wagon> wagons{};
    int wagonCount = 0; ///< as the file states it
    double massT = 0;   ///< as a row per train states it
    std::optional<double> speedMps{};
    bool faulty = false;
};

/// What tables and telegrams share: it settles dates, gathers each train's rows, gives destinations
/// their tracks, and keeps the list of problems.
class TrafficBuilder {
public:
    TrafficBuilder(const Scenario& scenario, const TrafficOptions& options, Progress* progress,
                   RecordedTraffic& result);

    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }
    [[nodiscard]] TrafficLayout& layout() { return m_result.layout; }
    void preview(const TableRow& row);
    /// Throws Cancelled.
    void report(double fractionRead);

    DraftTrain& beginTrain(int line, std::string_view name);
    /// Null before the first.
    [[nodiscard]] DraftTrain* train() { return m_drafts.empty() ? nullptr : &m_drafts.back(); }
    /// A date without a year is put within half a year of the one before.
    std::optional<ClockReading> readClock(std::string_view text);
    /// Until finish(), a destination that the plan lacks has a track below zero.
    int trackOf(std::string_view destination, int line);
    /// Warns of a wrong length or check digit. 0 unless it has eight digits.
    std::uint32_t wagonNumber(std::string_view text, int line);
    /// Checks it, and adds it to the current train.
    void addWagon(const Wagon& wagon, int line);

    /// Leaves the current train out. Throws InputError once there are too many.
    void refuse(const Fault& fault);
    void warn(Fault warning);
    /// With `gather`, rows with the same train and arrival are one train wherever they stand;
    /// without it they repeat each other, and the last counts.
    void finish(bool gather);

private:
    struct Destination {
        std::string name{};
        int line = 0;
        int wagons = 0;
        int track = 0;
    };

    void settleDateOrder();
    std::vector<std::int64_t> arrivalClocks();
    std::int64_t clockAfter(std::int64_t previousS, const DraftTrain& draft, int second);
    void assignTracks();
    void addTrain(DraftTrain draft, std::int64_t clockS);

    const Scenario& m_scenario;
    const TrafficOptions& m_options;
    Progress* m_progress;
    RecordedTraffic& m_result;
    int m_stepsDone = 0;
    int m_unlistedWarnings = 0;
    int m_year;
    std::optional<int> m_lastDay;
    std::deque<DraftTrain> m_drafts;
    std::unordered_map<std::string, int> m_trackByKey;
    std::unordered_map<std::string, int> m_trackBySpelling;
    std::vector<Destination> m_unplanned;
};

/// By the first digit of its number; a private wagon's number tells nothing.
std::optional<WagonType> wagonTypeOfNumber(std::uint32_t number);

/// These fill the builder and finish it. They throw InputError for what spoils the whole file.
void readTrafficTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder);
void readTelegrams(std::string_view text, TrafficBuilder& builder);
bool holdsTelegrams(std::string_view text);

} // namespace hirka
