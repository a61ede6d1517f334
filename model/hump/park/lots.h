#pragma once

#include "model/hump/run/log.h"

namespace hirka {

/// Wagons on a track that came as one cut, or stood as one group before the breakup.
struct Lot {
    int group = 0; ///< below the number of cuts, it is that cut
    int wagons = 0;
};

/// The sorting park during one breakup, which knows in what lots its wagons came.
class LotPark {
public:
    LotPark(const BreakupSetup& setup, BreakupLog& log, SortingPark park);

    [[nodiscard]] std::vector<SortingTrack>& tracks() { return m_park.tracks; }
    [[nodiscard]] SortingTrack& track(int number) { return m_park.track(number); }
    /// From the far end.
    [[nodiscard]] std::vector<Lot>& lots(int track) { return m_lots[track]; }

    /// Records that a locomotive has moved the wagons of a track to where they now stand.
    void recordShunt(int track, double fromS, double toS);
    /// Puts a cut that is still in the train on the spare siding.
    void holdCut(int cut, double timeS);
    /// Moves the lot nearest the hump from a track to the spare siding.
    void holdLastLot(int track, double timeS);
    [[nodiscard]] SortingPark take() { return std::move(m_park); }

private:
    void addStandingLots(const SortingTrack& track, int& nextGroup);

    const BreakupSetup& m_setup;
    BreakupLog& m_log;
    SortingPark m_park;
    std::vector<std::vector<Lot>> m_lots; ///< by track number
};

} // namespace hirka
