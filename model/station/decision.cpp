#include "model/station/decision.h"

#include <algorithm>

namespace hirka {

Text describe(const Decision& decision)
{
    switch (decision.kind) {
    case Decision::Kind::Release:
        if (const std::vector<double>& speedsMps = decision.release.programmeMps; !speedsMps.empty())
            return (decision.release.hump == Hump::Low ? Text::tr("%1–%2 m/s by cut, low hump")
                                                       : Text::tr("%1–%2 m/s by cut, main hump"))
                .arg(*std::min_element(speedsMps.begin(), speedsMps.end()))
                .arg(*std::max_element(speedsMps.begin(), speedsMps.end()));
        return (decision.release.hump == Hump::Low ? Text::tr("%1 m/s, low hump")
                                                   : Text::tr("%1 m/s, main hump"))
            .arg(decision.release.speedMps);
    case Decision::Kind::Settle:
        return Text::tr("Settle track %1").arg(decision.track);
    case Decision::Kind::Remove:
        return Text::tr("Remove track %1 to departure").arg(decision.track);
    case Decision::Kind::GoOn:
        return Text::tr("Go on");
    case Decision::Kind::Signal:
        if (decision.signal.stops())
            return Text::tr("Stop the train");
        return decision.signal.speedMps ? Text::tr("Signal for %1 m/s").arg(*decision.signal.speedMps, 2)
                                        : Text::tr("Back to the speeds of the release");
    case Decision::Kind::ChooseTrain:
        return Text::tr("Hump the train on arrival track %1 next").arg(decision.arrivalTrack);
    case Decision::Kind::PullDown:
        return Text::tr("Pull down track %1").arg(decision.track);
    case Decision::Kind::Lend:
        return Text::tr("Give track %1 to the destination of track %2")
            .arg(decision.track)
            .arg(decision.forTrack);
    case Decision::Kind::CallReserve:
        return Text::tr("Call the reserve locomotive");
    case Decision::Kind::ReleaseReserve:
        return Text::tr("Release the reserve locomotive");
    }
    return {};
}

} // namespace hirka
