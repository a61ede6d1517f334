#pragma once

#include "model/files/traffic/destination_tracks.h"

namespace hirka {

constexpr int kPreviewRows = 200;

/// What tables and telegrams share: it keeps the drafts of trains, and makes the result of them.
class TrafficBuilder {
public:
    TrafficBuilder(const Scenario& scenario, const TrafficOptions& options, Progress* progress,
                   RecordedTraffic& result);

    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }
    [[nodiscard]] TrafficLayout& layout() { return m_result.layout; }
    [[nodiscard]] TrafficLog& log() { return m_log; }
    [[nodiscard]] DestinationTracks& destinations() { return m_destinations; }
    void preview(const TableRow& row);
    /// Throws Cancelled.
    void report(double fractionRead);

    DraftTrain& beginTrain(int line, std::string_view name);
    /// Null before the first.
    [[nodiscard]] DraftTrain* train() { return m_drafts.empty() ? nullptr : &m_drafts.back(); }
    /// A date without a year is put within half a year of the one before.
    std::optional<ClockReading> readClock(std::string_view text);
    /// Dates without a year are near this day, and not in the scenario's year.
    void setNearDay(int day);
    /// Checks it, and adds it to the current train. Throws InputError past the limit of wagons.
    void addWagons(const Wagon& wagon, WagonSource source, int count = 1);

    /// Leaves the current train out. Throws InputError once there are too many.
    void refuse(const Fault& fault);
    /// With `gather`, rows with the same train and arrival are one train wherever they stand;
    /// without it they repeat each other, and the last counts.
    void finish(bool gather);

private:
    std::vector<DraftTrain*> distinctTrains(bool gather);
    bool isSound(const DraftTrain& draft, bool gather);
    void addTrain(DraftTrain& draft);

    const Scenario& m_scenario;
    const TrafficOptions& m_options;
    Progress* m_progress;
    RecordedTraffic& m_result;
    TrafficLog m_log;
    DestinationTracks m_destinations;
    int m_stepsDone = 0;
    int m_year;
    bool m_yearTold = false;
    std::optional<int> m_lastDay;
    /// In an export that is sorted by wagon, each train's arrival comes again and again.
    std::unordered_map<std::string, ClockReading> m_clocks;
    int m_wagons = 0;
    DraftTrains m_drafts;
};

/// These fill the builder and finish it. They throw InputError for what spoils the whole file.
void readTrafficTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder);
void readTelegrams(std::string_view text, TrafficBuilder& builder);
bool holdsTelegrams(std::string_view text);

} // namespace hirka
