#include "model/debrief/contrast.h"

#include "model/base/units.h"

namespace hirka {

Text contrast(const ReleaseForecast& taken, const ReleaseForecast& best, const std::string& currency)
{
    Text words;
    const auto add = [&](const Text& sentence) {
        words = words.empty() ? sentence : Text::tr("%1 %2").arg(words).arg(sentence);
    };
    const double longerMin = (taken.durationS - best.durationS) / kSecondsPerMinute;
    if (longerMin >= 0.1 && taken.delayCost - best.delayCost >= 1) {
        add(Text::tr("It holds the hump %1 min longer, and the trains behind it lose about %2 %3 by waiting.")
                .arg(longerMin, 1)
                .arg(taken.delayCost - best.delayCost, 0)
                .arg(currencyName(currency)));
    }
    if (taken.misrouteChance - best.misrouteChance >= 0.05) {
        add(Text::tr("The chance of a misroute is %1 % instead of %2 %.")
                .arg(100 * taken.misrouteChance, 0)
                .arg(100 * best.misrouteChance, 0));
    }
    if (taken.meanMissedUncouplings - best.meanMissedUncouplings >= 0.2)
        add(Text::tr("The uncoupler may well miss a coupling, and the train must then draw back."));
    if (taken.meanOverspeedCouplings - best.meanOverspeedCouplings >= 0.3) {
        add(Text::tr("Overspeed couplings to expect: %1 instead of %2.")
                .arg(taken.meanOverspeedCouplings, 1)
                .arg(best.meanOverspeedCouplings, 1));
    }
    if (taken.breakupCost - best.breakupCost >= 1)
        add(Text::tr("The breakup itself costs about %1 %2 more.")
                .arg(taken.breakupCost - best.breakupCost, 0)
                .arg(currencyName(currency)));
    return words;
}

} // namespace hirka
