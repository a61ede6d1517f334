#pragma once

#include "model/hump/breakup.h"
#include "model/hump/wayside.h"

namespace hirka {

/// Wagons on a track that came as one cut, or stood as one group before the breakup.
struct Lot {
    int group = 0; ///< below the number of cuts, it is that cut
    int wagons = 0;
};

/// What the parts of one breakup share: its input, the park as it stands, and the result so far.
class BreakupState {
public:
    BreakupState(const Equipment& equipment, const Train& train, SortingPark park,
                 const BreakupOptions& options);

    [[nodiscard]] int cutCount() const { return static_cast<int>(train.cuts.size()); }
    [[nodiscard]] SortingPark& park() { return result.park; }
    [[nodiscard]] double parkOriginM(int track) const { return wayside.route(track).parkOriginM(); }

    void addIncident(IncidentKind kind, double timeS, int cut, int position = 0, double value = 0);
    void recordChange(const YardChange& change);
    void recordMotion(int group, const MotionPoint& front);
    /// Records that a locomotive has moved the wagons of a track to where they now stand.
    void recordShunt(int track, double fromS, double toS);
    /// Moves the lot nearest the hump from a track to the spare siding.
    void holdLastLot(int track, double timeS);
    BreakupResult finish(double durationS);

    const Equipment& equipment;
    const BreakupOptions& options;
    const Train train; ///< with every w0
    const Wayside wayside;
    std::vector<std::vector<Lot>> lots; ///< by track number, from the far end
    BreakupResult result;
    std::shared_ptr<Recording> recording; ///< null unless asked for

private:
    void addStandingLots(const SortingTrack& track, int& nextGroup);
    void recordTrain();
    void countTotals();
};

} // namespace hirka
