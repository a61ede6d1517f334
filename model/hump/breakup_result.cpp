#include "model/hump/breakup_result.h"

namespace hirka {
namespace {

Text violationWords(Aspect allowed)
{
    if (allowed == Aspect::Yellow)
        return Text::tr(
            "Violation: cut %1, to be humped with care, was released at %2 m/s, above the yellow speed.");
    if (allowed == Aspect::YellowGreen)
        return Text::tr(
            "Violation: cut %1, a single wagon, was released at %2 m/s, above the yellow-green speed.");
    return Text::tr("Violation: cut %1 was released at %2 m/s, above the green speed.");
}

} // namespace

Text describe(const Incident& incident)
{
    const int cut = incident.cut + 1;
    const int position = incident.position + 1;
    switch (incident.kind) {
    case IncidentKind::Misroute:
        return Text::tr("Cut %1 did not separate at switch position %2 and went to track %3.")
            .arg(cut)
            .arg(position)
            .arg(incident.track);
    case IncidentKind::CatchUp:
        return Text::tr("Cut %1 caught up with the cut ahead, closing at %2 m/s.")
            .arg(cut)
            .arg(incident.value, 1);
    case IncidentKind::OverspeedCoupling:
        return Text::tr("Cut %1 coupled at %2 m/s on track %3.")
            .arg(cut)
            .arg(incident.value, 2)
            .arg(incident.track);
    case IncidentKind::EntryOverspeed:
        return Text::tr("Cut %1 entered braking position %2 too fast, at %3 m/s.")
            .arg(cut)
            .arg(position)
            .arg(incident.value, 1);
    case IncidentKind::SqueezedOut:
        return Text::tr(
                   "Stage %1 at braking position %2 is too high for cut %3 and could squeeze its wheels out.")
            .arg(incident.value, 0)
            .arg(position)
            .arg(cut);
    case IncidentKind::Gap:
        return Text::tr("Cut %1 left a gap of %2 m on track %3.")
            .arg(cut)
            .arg(incident.value, incident.value < 10 ? 1 : 0)
            .arg(incident.track);
    case IncidentKind::Stalled:
        return Text::tr("Cut %1 stopped %2 m from the crest, not clear of the way into track %3.")
            .arg(cut)
            .arg(incident.value, 0)
            .arg(incident.track);
    case IncidentKind::Diverted:
        return Text::tr("The track of cut %1 was full or closed, so it was sent to track %2.")
            .arg(cut)
            .arg(incident.track);
    case IncidentKind::TooHeavy:
        return Text::tr("The train of %1 t was too heavy for one locomotive, and another was called.")
            .arg(incident.value, 0);
    case IncidentKind::Violation:
        return violationWords(static_cast<Aspect>(incident.position)).arg(cut).arg(incident.value, 2);
    case IncidentKind::CloseCall:
        return Text::tr("Close call: cut %1 came to switch position %2 only %3 s after the cut before it.")
            .arg(cut)
            .arg(position)
            .arg(incident.value, 1);
    case IncidentKind::MissedUncoupling:
        return Text::tr("The uncoupler did not reach cut %1 in time, so the train must stop and draw back.")
            .arg(cut);
    }
    return {};
}

Text describe(const Interruption& interruption)
{
    switch (interruption.kind) {
    case Interruption::Kind::Placing:
        return Text::tr("Placing cut %1 on track %2").arg(interruption.cut + 1).arg(interruption.track);
    case Interruption::Kind::Holding:
        return Text::tr("Putting cut %1 on the spare siding").arg(interruption.cut + 1);
    case Interruption::Kind::ClearingThroat:
        return Text::tr("Pushing stalled wagons into track %1").arg(interruption.track);
    case Interruption::Kind::JoiningCover:
        return Text::tr("Joining the cover wagons on track %1").arg(interruption.track);
    case Interruption::Kind::CallingHelp:
        return Text::tr("Waiting for another locomotive");
    case Interruption::Kind::DrawingBack:
        return Text::tr("Drawing back to uncouple cut %1").arg(interruption.cut + 1);
    }
    return {};
}

PushWork& PushWork::operator+=(const PushWork& other)
{
    tractionTkm += other.tractionTkm;
    liftTkm += other.liftTkm;
    resistanceTkm += other.resistanceTkm;
    brakingTkm += other.brakingTkm;
    kineticTkm += other.kineticTkm;
    distanceM += other.distanceM;
    for (std::size_t method = 0; method < fuelKg.size(); ++method)
        fuelKg[method] += other.fuelKg[method];
    return *this;
}

} // namespace hirka
