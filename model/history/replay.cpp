#include "model/history/replay.h"

#include "model/history/last_digits.h"

#include <cmath>

namespace hirka {
namespace {

bool appliesCleanly(Shift& shift, const Decision& decision)
{
    try {
        shift.apply(decision);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// A shift often stood at a request when it was left. Here that request may come a last digit later.
void advanceToRecorded(Shift& shift, double timeS)
{
    if (shift.advanceUntil(timeS) || shift.finished())
        return;
    Shift ahead = shift;
    if (ahead.advanceUntil(timeS + 1) && sameButForLastDigits(ahead.timeS(), timeS))
        shift = std::move(ahead);
}

/// An order is often given while the shift stands at a request, which here may come a last digit sooner.
/// Returns the decision as it can be taken.
Decision arriveAt(Shift& shift, const Decision& decision)
{
    const std::optional<double> timeS = ownTime(decision);
    if (!timeS)
        return decision;
    shift.advanceUntil(*timeS);
    return sameButForLastDigits(shift.timeS(), *timeS) ? movedTo(decision, shift.timeS()) : decision;
}

/// Figures that only one of two releases knows are no difference.
std::vector<Text> changedFigures(const std::map<std::string, double>& stored, const std::vector<Figure>& now)
{
    std::vector<Text> changes;
    for (const Figure& figure : now) {
        const auto found = stored.find(figure.key);
        if (found == stored.end() || sameButForLastDigits(found->second, figure.value))
            continue;
        const bool slight = std::abs(found->second - figure.value) < std::pow(10.0, -figure.decimals);
        const int decimals = slight ? -1 : figure.decimals;
        changes.push_back(Text::tr("%1: recorded %2, now %3.")
                              .arg(figure.name)
                              .arg(found->second, decimals)
                              .arg(figure.value, decimals));
    }
    return changes;
}

/// Only the first: what follows it differs as a matter of course.
std::optional<Text> firstChangedTrain(const StoredSession& session, const Shift& shift)
{
    for (std::size_t index = 0; index < std::min(session.trains.size(), shift.trains().size()); ++index) {
        const StoredTrain& train = session.trains[index];
        const std::vector<Text> changes = changedFigures(train.figures, trainFigures(shift.trains()[index]));
        if (!changes.empty())
            return Text::tr("Train %1 is the first that differs. %2")
                .arg(train.name.toStdString())
                .arg(changes.front());
    }
    return std::nullopt;
}

} // namespace

int takeAgain(Shift& shift, std::span<const Decision> decisions)
{
    int taken = 0;
    for (const Decision& stored : decisions) {
        const Decision decision = arriveAt(shift, stored);
        if (!shift.advanceTo(decision) || !appliesCleanly(shift, decision))
            break;
        ++taken;
    }
    return taken;
}

Replay replay(const StoredSession& session, Detail detail, const DecisionWatcher& watch, Progress* progress)
{
    Replay again{Shift(session.scenario(), detail)};
    Shift& shift = again.shift;
    for (const DecisionRecord& record : session.decisions) {
        if (progress)
            progress->step(0);
        const Decision decision = arriveAt(shift, record.decision);
        const bool asked = shift.advanceTo(decision) == record.request;
        if (asked && watch)
            watch(shift, again.decisionsTaken);
        if (!asked || !appliesCleanly(shift, decision)) {
            again.differences.push_back(
                Text::tr("Decision %1 (%2) no longer fits, so the replay stops there.")
                    .arg(again.decisionsTaken + 1)
                    .arg(describe(record.decision)));
            break;
        }
        ++again.decisionsTaken;
    }
    if (again.exact() && session.info.finished()) {
        if (shift.advance())
            again.differences.push_back(Text::tr("The shift now needs more decisions than were recorded."));
        else
            again.differences = changedFigures(session.figures, figures(shift.summary()));
    } else if (again.exact()) {
        advanceToRecorded(shift, session.info.elapsedS);
    }
    if (const std::optional<Text> train = firstChangedTrain(session, shift))
        again.differences.insert(again.differences.begin(), *train);
    return again;
}

std::vector<Decision> Replay::choices() const
{
    std::vector<Decision> taken;
    for (const DecisionRecord& record : shift.decisions())
        taken.push_back(record.decision);
    return taken;
}

StoredSession beforeDecision(StoredSession session, int index)
{
    session.info.state = SessionState::Open;
    session.info.elapsedS = session.decisions.at(index).timeS;
    session.decisions.resize(index);
    session.deciders.resize(index);
    return session;
}

std::vector<Train> trainsOf(const StoredSession& session, Progress* progress)
{
    if (progress)
        progress->addWork(static_cast<int>(session.decisions.size()) + 1);
    std::vector<Train> trains;
    int last = -1;
    const auto collect = [&](const Shift& shift, int /*index*/) {
        if (const auto breakup = shift.breakup(); breakup && breakup->train != last) {
            last = breakup->train;
            trains.push_back(breakup->consist);
        }
        if (progress)
            progress->step();
    };
    collect(replay(session, Detail::Totals, collect).shift, 0);
    return trains;
}

} // namespace hirka
