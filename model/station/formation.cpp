#include "model/station/formation.h"

#include "model/base/units.h"
#include "model/hump/shunting.h"

#include <cmath>

namespace hirka {

FormationJob formationJob(const Formation& formation, int wagons)
{
    return {.finishS = formation.finishMin * kSecondsPerMinute,
            .moveS = halfTripS(formation.moveM, wagons, formation.moveKmh),
            .returnS = halfTripS(formation.moveM, 0, formation.returnKmh)};
}

double formationQueue(double load, double timeH, double breaksH)
{
    Faults faults;
    if (!(load > 0 && load <= 1))
        faults.add({.cause = Text::tr("The load is %1, but it is the share of its time that a locomotive "
                                      "works, and above 1 the queue grows without end.")
                                 .arg(load),
                    .remedy = Text::tr("Give a load above 0 and up to 1.")});
    if (!(timeH > 0 && std::isfinite(timeH)))
        faults.add({.cause = Text::tr("The time to finish and move a train is %1 h.").arg(timeH),
                    .remedy = Text::tr("Give a time above 0.")});
    if (!(breaksH >= 0 && breaksH < 24))
        faults.add(
            {.cause = Text::tr("Breaks of %1 h do not fit in a day with time left to work.").arg(breaksH),
             .remedy = Text::tr("Give breaks from 0 to under 24 h.")});
    faults.throwIfAny();

    const double scale = timeH / 0.3;
    if (load <= 0.5)
        return scale * load;
    const double breaksFactor = 1 + 3 * breaksH * (2 * load - 1) / (24 - breaksH);
    return scale * breaksFactor * (1.16 - 4.75 * load + 6.88 * load * load);
}

} // namespace hirka
