#include "model/rolling/wagon.h"

#include <algorithm>

namespace hirka {

std::array<WagonSpec, kWagonTypeCount> standardWagonSpecs()
{
    constexpr YawTable kOpenTrailing{0.50, 0.69, 0.82, 0.88, 0.80, 0.43, 0.10};
    constexpr YawTable kCoveredTrailing{0.22, 0.38, 0.56, 0.67, 0.85, 0.29, 0.10};
    return {{
        {13.92, 8.65, 22, 8.5, {1.36, 1.68, 1.83, 1.76, 1.11, 0.43, 0.10}, kOpenTrailing},
        {14.73, 10.0, 23, 9.7, {1.12, 1.46, 1.64, 1.58, 0.92, 0.29, 0.10}, kCoveredTrailing},
        {14.62, 9.72, 21, 4.1, {1.51, 2.02, 2.30, 2.23, 1.30, 0.40, 0.10}, kOpenTrailing},
        {12.02, 7.8, 23, 9.8, {0.59, 0.82, 0.96, 0.96, 0.56, 0.19, 0.05}, kOpenTrailing},
        {14.72, 10.5, 22, 9.9, {0.92, 1.18, 1.38, 1.46, 1.21, 0.68, 0.25}, kOpenTrailing},
    }};
}

double Stock::lengthM(std::span<const Wagon> wagons) const
{
    double sumM = 0;
    for (const Wagon& wagon : wagons)
        sumM += lengthM(wagon);
    return sumM;
}

const WeightClass& Stock::weightClass(double grossT) const
{
    return *std::find_if(weightClasses.begin(), weightClasses.end() - 1,
                         [grossT](const WeightClass& candidate) { return grossT < candidate.belowT; });
}

double Stock::expectedW0(const Wagon& wagon) const
{
    return wagon.w0 ? *wagon.w0 : weightClass(wagon.grossT).meanW0 + bearingW0(wagon);
}

std::vector<Fault> Stock::faults() const
{
    Faults found;
    found.requireRange("stock.axle_spacing_m", axleSpacingM, 0.5, 3);
    found.requireRange("stock.rotating_mass_per_axle_t", rotatingMassPerAxleT, 0, 2);
    found.requireRange("stock.air_coefficient", airCoefficient, 0, 50);
    found.requireRange("stock.plain_bearing_w0", plainBearingW0, 0, 10);
    for (int type = 0; type < kWagonTypeCount; ++type) {
        const WagonSpec& wagon = specs[type];
        const std::string key = std::string("stock.") + wagonTypeKey(static_cast<WagonType>(type));
        found.requireRange(key + ".length_m", wagon.lengthM, 6, 35);
        found.requireRange(key + ".base_m", wagon.baseM, axleSpacingM, wagon.lengthM - axleSpacingM);
        found.requireRange(key + ".tare_t", wagon.tareT, kMinGrossT, 100);
        found.requireRange(key + ".area_m2", wagon.areaM2, 0, 25);
        for (const double drag : wagon.leadingDrag)
            found.requireRange(key + ".leading_drag", drag, 0, 5);
        for (const double drag : wagon.trailingDrag)
            found.requireRange(key + ".trailing_drag", drag, 0, 5);
    }
    if (weightClasses.empty())
        found.add({.cause = Text::tr("There are no weight classes."), .key = "stock.weight_classes"});
    double lighterT = 0;
    for (const WeightClass& weight : weightClasses) {
        found.requireRange("stock.weight_classes.below_t", weight.belowT, lighterT, 10000);
        found.requireRange("stock.weight_classes.mean_w0", weight.meanW0, 0.1, kMaxW0);
        found.requireRange("stock.weight_classes.sigma_w0", weight.sigmaW0, 0, weight.meanW0);
        lighterT = weight.belowT;
    }
    return found.list();
}

std::vector<Fault> wagonFaults(const Wagon& wagon)
{
    std::vector<Fault> found;
    if (!(wagon.grossT >= kMinGrossT && wagon.grossT <= kMaxGrossT))
        found.push_back({.cause = Text::tr("A wagon cannot weigh %1 t.").arg(wagon.grossT),
                         .remedy = Text::tr("Give a value from %1 to %2.").arg(kMinGrossT).arg(kMaxGrossT)});
    if (wagon.w0 && !(*wagon.w0 >= 0 && *wagon.w0 <= kMaxW0))
        found.push_back({.cause = Text::tr("A wagon's basic resistance cannot be %1 N/kN.").arg(*wagon.w0),
                         .remedy = Text::tr("Give a value from %1 to %2.").arg(0).arg(kMaxW0)});
    if (wagon.axles != 4 && wagon.axles != 6 && wagon.axles != 8)
        found.push_back({.cause = Text::tr("The number of axles is %1.").arg(wagon.axles),
                         .remedy = Text::tr("A wagon has 4, 6 or 8 axles.")});
    return found;
}

double massT(std::span<const Wagon> wagons)
{
    double sumT = 0;
    for (const Wagon& wagon : wagons)
        sumT += wagon.grossT;
    return sumT;
}

const char* wagonTypeKey(WagonType type)
{
    return std::array{"gondola", "covered", "flat", "tank", "hopper"}[static_cast<int>(type)];
}

Text wagonTypeName(WagonType type)
{
    return std::array{Text::tr("gondola"), Text::tr("covered"), Text::tr("flat"), Text::tr("tank"),
                      Text::tr("hopper")}[static_cast<int>(type)];
}

Wagon designRunner(Runner runner, const DesignRunners& runners)
{
    const int index = static_cast<int>(runner);
    return {.grossT = runners.grossT[index], .w0 = runners.w0[index]};
}

Text runnerName(Runner runner)
{
    return std::array{Text::tr("Very poor runner"), Text::tr("Poor runner"), Text::tr("Good runner"),
                      Text::tr("Very good runner")}[static_cast<int>(runner)];
}

} // namespace hirka
