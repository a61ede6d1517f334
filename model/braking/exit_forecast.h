#pragma once

#include "model/braking/breakup_task.h"

namespace hirka {

/// A cut as the desk's instruments show it.
struct CutSighting {
    int cut = 0;
    int track = 1;
    double frontM = 0;
    double speedMps = 0;
    int stage = 0; ///< of the retarders that it is in, or coming to
};

/// The speed at which the cut should leave a position if its retarders are released now. It goes by the
/// sorting list, the rated force and the usual delay, so no true w0 or force has a bearing on it. Nothing
/// while the cut has still to clear the position before.
std::optional<double> reckonedExitMps(const BreakupTask& task, int position, const CutSighting& sighting);

} // namespace hirka
