#include "model/design/brief.h"

#include "model/rolling/roll.h"

namespace hirka {

const std::vector<Limit>& limits()
{
    static const std::vector<Limit> table = [] {
        const Text assumed = Text::tr("Assumed");
        const Text published = Text::tr("Published");
        return std::vector<Limit>{
            {"first_gradient", Text::tr("Steepest first gradient, ‰"), assumed, &Norms::firstGradientPermille,
             10, 80},
            {"gradient_change", Text::tr("Greatest change of gradient, ‰"), published,
             &Norms::gradientChangePermille, 1, 80},
            {"first_straight", Text::tr("Least straight grade of the first element, m"), assumed,
             &Norms::firstStraightM, 0, 100},
            {"first_braking", Text::tr("Least gradient of braking position %1, ‰").arg(1), published,
             &Norms::firstBrakingPermille, 0, 40},
            {"intermediate", Text::tr("Least gradient of the intermediate element, ‰"), published,
             &Norms::intermediatePermille, 0, 40},
            {"second_braking", Text::tr("Least gradient of braking position %1, ‰").arg(2), published,
             &Norms::secondBrakingPermille, 0, 40},
            {"vertical_radius", Text::tr("Least radius of a vertical curve, m"), assumed,
             &Norms::verticalRadiusM, 0, 5000},
            {"drop_to_retarders", Text::tr("Placing the crest: greatest drop to the first retarder, m"),
             published, &Norms::dropToRetardersM, 0.5, 6},
            {"low_approach", Text::tr("Climb to the low hump, ‰"), published, &Norms::lowApproachPermille, 1,
             40},
        };
    }();
    return table;
}

DesignBrief briefFor(const Scenario& scenario)
{
    return {.runners = scenario.runners,
            .stock = scenario.equipment.stock,
            .retarders = scenario.equipment.retarders,
            .consists = scenario.traffic.consists,
            .seed = scenario.seed};
}

std::vector<Fault> DesignBrief::faults() const
{
    Faults found;
    found.add(weather.faults());
    found.requireRange("speed", releaseMps, kMinReleaseMps, kMaxReleaseMps);
    found.requireRange("top_speed", topReleaseMps, kMinReleaseMps, kMaxReleaseMps);
    if (wagonShare)
        found.requireRange("share", *wagonShare, kLeastWagonPercent / 100, kGreatestWagonPercent / 100);
    for (const Limit& limit : limits())
        found.requireRange(limit.key, norms.*limit.value, limit.low, limit.high);
    return found.list();
}

} // namespace hirka
