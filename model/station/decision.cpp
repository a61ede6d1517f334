#include "model/station/decision.h"

namespace hirka {

Text describe(const Decision& decision)
{
    switch (decision.kind) {
    case Decision::Kind::Release:
        return (decision.release.hump == Hump::Low ? Text::tr("%1 m/s, low hump")
                                                   : Text::tr("%1 m/s, main hump"))
            .arg(decision.release.speedMps);
    case Decision::Kind::Settle:
        return Text::tr("Settle track %1").arg(decision.track);
    case Decision::Kind::Remove:
        return Text::tr("Remove track %1 to departure").arg(decision.track);
    case Decision::Kind::GoOn:
        return Text::tr("Go on");
    }
    return {};
}

} // namespace hirka
