#pragma once

#include "model/braking/breakup_task.h"

namespace hirka {

/// A cut as the desk's instruments show it.
struct CutSighting {
    int cut = 0;
    int track = 1;
    double frontM = 0;
    double speedMps = 0;
};

/// Braking at a stage between two moments from now.
struct Bite {
    int stage = 0;
    double fromS = 0;
    double toS = 0;
};

/// The speed at which the cut should leave a position after `bite`. It goes by the
/// sorting list and the rated force, so no true w0 or force has a bearing on it. Nothing
/// while the cut has still to clear the position before.
std::optional<double> reckonedExitMps(const BreakupTask& task, int position, const CutSighting& sighting,
                                      const Bite& bite);

} // namespace hirka
