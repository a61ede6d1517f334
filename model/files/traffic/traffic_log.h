#pragma once

#include "model/files/traffic_file.h"

namespace hirka {

/// Past this many faults reading stops; past this many warnings they are only counted.
constexpr int kMaxTrafficProblems = 10000;

/// A value that a row does not give outright. The account names the rows of each.
enum class Assumption : std::uint8_t {
    TypeByNumber,
    TypeByLength,
    ContainerFlat,
    Gondola,
    EightAxles,
    UsualTare,
    NoLoad,
    DrawnMass,
    SharedMass,
    Thousands,
    DrawnResistance,
    NoHumpByNote,
    WithCareByNote,
    NoHumpByCode,
    WithCareByCode,
    TypedTime,
    DayFraction,
    PastMidnight,
    Midnight,
    DateFromAbove,
    NextDay,
    OwnDate,
    TimeInDate,
    TrainName,
};

/// Keeps what must be said of a traffic file: its faults, its warnings and the account of its reading.
class TrafficLog {
public:
    explicit TrafficLog(RecordedTraffic& result) : m_result(result) {}

    /// Throws InputError once there are too many.
    void fault(const Fault& fault);
    void warn(Fault warning);
    void tell(AccountTopic topic, Text words) { account().push_back({topic, std::move(words)}); }
    void assume(Assumption what, int line) { m_assumed[static_cast<int>(what)].add(line); }
    [[nodiscard]] LeftOutRows& leftOut() { return m_leftOut; }
    [[nodiscard]] ReadingAccount& account() { return m_result.account; }
    [[nodiscard]] std::vector<UnplannedDestination>& unplanned() { return m_result.unplanned; }
    /// Completes the lists, also after reading has failed.
    void close();

private:
    RecordedTraffic& m_result;
    int m_unlistedWarnings = 0;
    LeftOutRows m_leftOut;
    std::array<RowSet, static_cast<int>(Assumption::TrainName) + 1> m_assumed;
};

} // namespace hirka
