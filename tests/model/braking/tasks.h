#pragma once

#include "model/braking/breakup_task.h"
#include "model/files/built_in.h"

namespace hirka::test {

/// The head of the published train at a constant push.
inline BreakupTask publishedCuts(int cuts, double speedMps)
{
    BreakupTask task =
        breakupTask(defaultScenario(), firstCuts(publishedTrain(), cuts), {.speedMps = speedMps});
    task.equipment.pushing.traction = false;
    return task;
}

} // namespace hirka::test
