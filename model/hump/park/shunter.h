#pragma once

#include "model/hump/park/lots.h"

namespace hirka {

/// The work that the hump locomotive does while the breakup stands. Each job brings the train back to
/// where it stood, and moves its clock on.
class Shunter {
public:
    Shunter(const BreakupSetup& setup, BreakupLog& log, LotPark& park, TrainStand& stand);

    /// Whether the next cut could be placed on its own track.
    [[nodiscard]] bool canPlace(int cut) const;
    void placeNextCut();
    void holdNextCut();
    /// Pushes wagons that stand short of their tracks in. False if there were none.
    bool clearThroat();
    /// Joins cover groups that are complete to the fenced wagons.
    void joinCoverGroups();
    void callHelp();

private:
    [[nodiscard]] std::span<const Wagon> wagonsLeft() const { return m_setup.wagonsFrom(m_stand.nextCut); }
    [[nodiscard]] PlacingTask placingTask() const;
    /// Runs in to the nearest wagon of a track, pushes it on by `pushM`, and runs out.
    void pushOn(Interruption::Kind kind, int track, double pushM, double pushKmh);
    /// Returns the span of time of the last move toward the park.
    std::pair<double, double> perform(Interruption interruption);
    void recordSkate(int track, double liftedS, double laidS);

    const BreakupSetup& m_setup;
    BreakupLog& m_log;
    LotPark& m_park;
    TrainStand& m_stand;
    const Shunting& m_norms;
};

} // namespace hirka
