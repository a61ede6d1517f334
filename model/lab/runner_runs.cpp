#include "model/lab/runner_runs.h"

#include "model/rolling/roll.h"

#include <algorithm>

namespace hirka {

std::vector<RunInWind> runsInWinds(const Equipment& equipment, const Wagon& runner, Weather weather,
                                   double releaseMps, std::span<const double> windsMps)
{
    const Cut cut({&runner, 1}, equipment.stock);
    const auto runM = [&](Hump hump) {
        return rollFreely(equipment.yard.routes.over(hump), cut, weather, releaseMps).runM;
    };
    std::vector<RunInWind> runs;
    for (const double windMps : windsMps) {
        weather.windMps = windMps;
        runs.push_back({windMps, {runM(Hump::Main), runM(Hump::Low)}});
    }
    return runs;
}

std::vector<RunInWind> runsAsPublished(const Equipment& equipment)
{
    std::array<double, kPublishedRuns.size()> windsMps{};
    std::transform(kPublishedRuns.begin(), kPublishedRuns.end(), windsMps.begin(),
                   [](const RunInWind& run) { return run.windMps; });
    return runsInWinds(equipment, designRunner(Runner::VeryPoor), {.temperatureC = -10, .windAngleDeg = 30},
                       1.2, windsMps);
}

} // namespace hirka
