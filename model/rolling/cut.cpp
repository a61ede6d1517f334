#include "model/rolling/cut.h"

#include "model/rolling/forces.h"

#include <algorithm>

namespace hirka {

Cut::Cut(std::span<const Wagon> wagons, const Stock& stock)
    : massT(hirka::massT(wagons)), leastAxleLoadT(massT)
{
    axles.reserve(wagons.size() * 4);
    for (const Wagon& wagon : wagons) {
        const WagonSpec& spec = stock.spec(wagon.type);
        const double share = wagon.grossT / massT;
        // Two bogies, centred in the wagon's length; longer bogies grow inward from the same end axles.
        const double insetM = (spec.lengthM - spec.baseM - stock.axleSpacingM) / 2;
        const double spacingM =
            std::min(stock.axleSpacingM, (spec.baseM + stock.axleSpacingM) / (wagon.axles - 1));
        const bool leads = axles.empty();
        if (leads)
            overhangM = insetM;
        for (int axle = 0; axle < wagon.axles; ++axle) {
            const double alongM = 2 * axle < wagon.axles
                                      ? insetM + axle * spacingM
                                      : spec.lengthM - insetM - (wagon.axles - 1 - axle) * spacingM;
            axles.push_back({lengthM + alongM - overhangM, share / wagon.axles});
        }
        meanOffsetM += share * (lengthM + spec.lengthM / 2 - overhangM);
        lengthM += spec.lengthM;
        w0 += share * stock.expectedW0(wagon);
        leastAxleLoadT = std::min(leastAxleLoadT, wagon.grossT / wagon.axles);
        const YawTable& drag = leads ? spec.leadingDrag : spec.trailingDrag;
        const double scale = stock.airCoefficient * spec.areaM2 / massT;
        for (std::size_t knot = 0; knot < drag.size(); ++knot)
            dragPerTonne[knot] += scale * drag[knot];
    }
    reducedGravityMps2 =
        gravityOnWheelsMps2(massT, stock.rotatingMassPerAxleT * static_cast<double>(axles.size()));
}

double Cut::inertiaT() const
{
    return massT * kGravityMps2 / reducedGravityMps2;
}

} // namespace hirka
