#include "model/lessons/variant.h"

namespace hirka {

Scenario variantOf(Scenario scenario, int variant)
{
    if (variant < 0 || variant > kLastVariant)
        throw InputError(Text::tr("There is no variant %1.").arg(variant),
                         Text::tr("Give a number from 0 to %1.").arg(kLastVariant));
    // Keeps the new seed exact in a scenario file and in a spreadsheet.
    constexpr std::uint64_t kSeedsKept = 1'000'000'000'000;
    if (variant > 0)
        scenario.seed = scenario.seed % kSeedsKept * (kLastVariant + 1) + static_cast<std::uint64_t>(variant);
    if (variant > 0 && scenario.lesson)
        scenario.lesson->varied = true;
    return scenario;
}

int variantNumber(const Scenario& scenario)
{
    return scenario.lesson && scenario.lesson->varied ? static_cast<int>(scenario.seed % (kLastVariant + 1))
                                                      : 0;
}

} // namespace hirka
