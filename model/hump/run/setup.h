#pragma once

#include "model/base/random.h"
#include "model/hump/breakup.h"
#include "model/hump/descent/wayside.h"

namespace hirka {

/// What is given to one breakup, and never changes during it.
struct BreakupSetup {
    BreakupSetup(const Equipment& givenEquipment, Train givenTrain, const BreakupOptions& givenOptions);

    [[nodiscard]] int cutCount() const { return static_cast<int>(train.cuts.size()); }
    [[nodiscard]] std::span<const Wagon> wagonsOf(int cut) const { return train.wagonsOf(train.cuts[cut]); }
    /// Those of this cut and all behind it; none past the last cut.
    [[nodiscard]] std::span<const Wagon> wagonsFrom(int cut) const;
    [[nodiscard]] double parkOriginM(int track) const { return wayside.route(track).parkOriginM(); }
    [[nodiscard]] Random random(Purpose purpose, std::uint64_t key) const
    {
        return {options.seed, purpose, options.trainKey, key};
    }

    const Equipment& equipment;
    const BreakupOptions& options;
    const Train train; ///< with every w0, and every wagon bound for the track of its cut
    const Wayside wayside;
};

/// What is left of the train, and where it stands.
struct TrainStand {
    int nextCut = 0;
    double headM = 0;
    double timeS = 0;
};

} // namespace hirka
