#include "model/base/units.h"
#include "model/station/engine/shift_engine.h"
#include "model/station/outlook.h"

// The orders that a dispatcher may give after a breakup or at any other time. Each is checked apart from
// being carried out, so that a window can say beforehand why it would be refused.
namespace hirka {

std::optional<Text> Shift::Engine::orderRefusal(const Decision& decision) const
{
    switch (decision.kind) {
    case Decision::Kind::ChooseTrain:
        return choiceRefusal(decision.arrivalTrack);
    case Decision::Kind::CallReserve:
    case Decision::Kind::ReleaseReserve:
        return reserveRefusal(decision.kind == Decision::Kind::CallReserve);
    case Decision::Kind::Settle:
    case Decision::Kind::Remove:
    case Decision::Kind::PullDown:
    case Decision::Kind::Lend:
        return trackRefusal(decision);
    default:
        return std::nullopt;
    }
}

std::optional<Text> Shift::Engine::trackRefusal(const Decision& decision) const
{
    const int number = decision.track;
    for (const int named : {number, decision.kind == Decision::Kind::Lend ? decision.forTrack : number})
        if (named < 1 || named > std::ssize(m_park.tracks))
            return Text::tr("There is no track %1.").arg(named);
    const SortingTrack& track = m_park.track(number);
    if (track.outOfUse)
        return Text::tr("Track %1 is out of use.").arg(number);
    if (decision.kind == Decision::Kind::Lend)
        return loanRefusal(number, m_plan.ownerOf(decision.forTrack));
    if (decision.kind == Decision::Kind::Remove)
        return track.wagonCount() > track.leaving
                   ? std::nullopt
                   : std::optional(Text::tr("Track %1 has nothing to remove.").arg(number));

    if (m_formation.pullsDown(number, m_timeS))
        return Text::tr("Track %1 is already to be pulled down.").arg(number);
    if (std::ranges::count(m_settlingsDue, number) > 0)
        return Text::tr("Track %1 will be settled after this train.").arg(number);
    if (!settlingJobAt(track, scenario()))
        return Text::tr("Track %1 has nothing to settle.").arg(number);
    if (decision.kind == Decision::Kind::Settle) {
        if (!hasLocomotiveToSettle())
            return Text::tr("The hump locomotive is already with the next train.");
    } else if (!scenario().formation.pullsDown) {
        return Text::tr("This station does not pull down from the far end.");
    } else if (track.leaving > 0) {
        return Text::tr("The removal from track %1 will draw up the rest.").arg(number);
    }
    return std::nullopt;
}

std::optional<Text> Shift::Engine::loanRefusal(int number, int destination) const
{
    const auto boundHere = [number](const Wagon& wagon) { return wagon.track == number; };
    if (m_plan.userOf(number) == destination)
        return Text::tr("Track %1 already serves this destination.").arg(number);
    if (!m_park.track(number).wagons.empty())
        return Text::tr("Track %1 is not empty.").arg(number);
    if (std::ranges::any_of(m_park.held, boundHere) ||
        (humping() && std::ranges::any_of(m_breakup->consist.wagons, boundHere)))
        return Text::tr("Wagons are on their way to track %1.").arg(number);
    const PlannedDestination& owner = m_plan.destination(m_plan.ownerOf(number));
    const auto staysOwn = [&](int track) { return track != number && !m_plan.isLent(track); };
    if (destination != m_plan.ownerOf(number) && !owner.spare && std::ranges::none_of(owner.tracks, staysOwn))
        return Text::tr("Track %1 is the last that its destination has.").arg(number);
    return std::nullopt;
}

bool Shift::Engine::hasLocomotiveToSettle() const
{
    return asksAboutPark() || !m_humpWork.empty() || m_arrivalPark.hasFreeLocomotive();
}

const ParkedTrain* Shift::Engine::trainOn(int arrivalTrack) const
{
    const auto found = std::ranges::find(m_arrivalPark.trains(), arrivalTrack, &ParkedTrain::track);
    return found == m_arrivalPark.trains().end() ? nullptr : &*found;
}

std::optional<Text> Shift::Engine::choiceRefusal(int arrivalTrack) const
{
    const ParkedTrain* const train = trainOn(arrivalTrack);
    if (train == nullptr)
        return Text::tr("No train stands on arrival track %1.").arg(arrivalTrack);
    const Text name = trainLabel(train->ordinal);
    if (m_arrivalPark.isHumping(*train))
        return Text::tr("Train %1 is on the hump.").arg(name);
    if (!train->inspected())
        return Text::tr("Train %1 is still being inspected.").arg(name);
    if (train->ordinal == nextTrain() || train->ordinal == m_arrivalPark.chosen())
        return Text::tr("Train %1 is next already.").arg(name);
    return std::nullopt;
}

std::optional<Text> Shift::Engine::reserveRefusal(bool calling) const
{
    if (!scenario().work.hasReserve)
        return Text::tr("This station has no reserve locomotive.");
    const bool called =
        m_reserve.state == Reserve::State::Coming || m_reserve.state == Reserve::State::Working;
    if (calling != called)
        return std::nullopt;
    return calling ? Text::tr("The reserve locomotive has been called already.")
                   : Text::tr("The reserve locomotive is not on call.");
}

void Shift::Engine::chooseTrain(int arrivalTrack)
{
    const int ordinal = trainOn(arrivalTrack)->ordinal;
    m_arrivalPark.choose(ordinal);
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Order,
                             .words = Text::tr("Train %1 is taken out of turn.").arg(trainLabel(ordinal)),
                             .train = ordinal});
}

void Shift::Engine::orderSettling(int number)
{
    if (!asksAboutPark() && m_humpWork.empty()) {
        m_humpLocomotive = m_arrivalPark.takeHump(m_timeS);
    } else if (!asksAboutPark() && m_humpWork.front().kind != HumpActivity::Kind::Settling) {
        m_settlingsDue.push_back(number);
        return;
    }
    settleTrack(number);
}

void Shift::Engine::settleTrack(int number)
{
    SortingTrack& track = m_park.track(number);
    const auto job = settlingJobAt(track, scenario());
    if (!job)
        return;
    const double startS = std::max(m_humpWork.empty() ? m_timeS : m_humpWork.back().endS,
                                   m_formation.rollingUntilS(number, m_timeS));
    m_humpWork.push_back({HumpActivity::Kind::Settling, startS, startS + job->seconds, number,
                          std::make_shared<const SortingTrack>(track)});
    settle(track, scenario().equipment.shunting);
    ++m_counts.settlings;
    m_counts.cost[CostItem::Settling] += jobCost(*job, scenario());
    logHumpWork(m_humpWork.back(), describe(Decision::settle(number)));
    m_journal.add(ShiftEvent{.timeS = startS,
                             .kind = ShiftEvent::Kind::Settling,
                             .words = Text::tr("The hump locomotive settles track %1, which takes %2 min.")
                                          .arg(number)
                                          .arg(job->seconds / kSecondsPerMinute, 1),
                             .track = number});
}

void Shift::Engine::orderPullDown(int number)
{
    m_formation.orderPullDown(number, pullDownJobAt(m_park.track(number), scenario()).seconds, m_timeS,
                              m_journal);
    updatePark();
}

void Shift::Engine::removeTrack(int number, bool forced)
{
    SortingTrack& track = m_park.track(number);
    const int trainWagons = m_plan.on(number).trainWagons;
    const int wagons = std::min(track.wagonCount() - track.leaving, trainWagons);
    track.leaving += wagons;
    ++m_counts.removals;
    m_counts.forcedRemovals += forced ? 1 : 0;
    m_counts.shortTrains += wagons < trainWagons ? 1 : 0;
    m_counts.cost[CostItem::Removal] += jobCost(removalJob(wagons, scenario()), scenario());
    m_counts.cost[CostItem::ShortTrains] += shortTrainCost(wagons, trainWagons, scenario().rates);
    const Text words = forced ? Text::tr("Track %1 is full, so the station orders %n wagon(s) to departure.",
                                         nullptr, wagons)
                              : Text::tr("Track %1: %n wagon(s) ordered to departure.", nullptr, wagons);
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Removal,
                             .words = words.arg(number),
                             .track = number,
                             .warning = forced});
    const Removal removal{number, wagons, m_plan.userOf(number), m_ledger.makeUp(number, wagons)};
    logAccumulation(removal);
    m_formation.order(removal, m_timeS, m_journal);
}

void Shift::Engine::giveTrack(int number, int destination)
{
    m_plan.give(number, destination);
    const Text words = m_plan.isLent(number) ? Text::tr("Track %1 gathers one train for: %2.")
                                             : Text::tr("Track %1 is back with its own destination: %2.");
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Order,
                             .words = words.arg(number).arg(m_plan.label(destination)),
                             .track = number});
}

void Shift::Engine::callReserve()
{
    const WorkNetwork& work = scenario().work;
    if (m_reserve.state == Reserve::State::Leaving) {
        reserveComes();
        return;
    }
    m_reserve = {Reserve::State::Coming, m_timeS, m_timeS + work.reserveCallMin * kSecondsPerMinute,
                 m_timeS + work.reserveLeastH * kSecondsPerHour};
    logOrder(Text::tr("The reserve locomotive is called, and comes in %1 min.").arg(work.reserveCallMin));
}

void Shift::Engine::reserveComes()
{
    m_reserve.state = Reserve::State::Working;
    m_arrivalPark.addReserve(m_timeS);
    logOrder(Text::tr("The reserve locomotive is at work."));
}

void Shift::Engine::releaseReserve()
{
    m_reserve.state = Reserve::State::Leaving;
    m_arrivalPark.releaseReserve();
    seeReserveOff();
}

void Shift::Engine::seeReserveOff()
{
    if (m_reserve.state != Reserve::State::Leaving || m_arrivalPark.hasReserve())
        return;
    m_counts.reserveS += reservePaidS();
    m_reserve = {};
    logOrder(Text::tr("The reserve locomotive has left."));
}

} // namespace hirka
