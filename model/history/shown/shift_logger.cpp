#include "model/history/shown/shift_logger.h"

#include "model/history/replay.h"
#include "model/history/shown/parts.h"

namespace hirka {
namespace {

template <typename Entry>
std::vector<Entry> newEntries(const std::vector<Entry>& all, std::size_t& known)
{
    const auto added = std::span(all).subspan(std::exchange(known, all.size()));
    return {added.begin(), added.end()};
}

} // namespace

ShiftLogger::ShiftLogger(Scenario scenario) : m_shift(std::in_place, std::move(scenario), Detail::Animation)
{
}

void ShiftLogger::follow(std::span<const DecisionRecord> decisions, std::optional<double> timeS,
                         Progress* progress)
{
    if (!m_shift)
        return;
    Shift& shift = *m_shift;
    for (const DecisionRecord& record : decisions) {
        if (progress)
            progress->step(0);
        const std::shared_ptr<const ShiftBreakup> before = shift.breakup();
        if (takeAgain(shift, std::span(&record.decision, 1)) == 0 ||
            std::ssize(shift.trains()) > kMostShownTrains) {
            m_shift.reset();
            return;
        }
        // A change of the signal runs the breakup anew.
        if (const std::shared_ptr<const ShiftBreakup> breakup = shift.breakup(); breakup != before)
            add({ShownPart::Breakup, breakup->train, packBreakup(shownBreakup(*breakup))});
    }
    if (timeS)
        shift.advanceUntil(*timeS);
    else
        shift.advance();
    addPiece(shift);
}

void ShiftLogger::addPiece(const Shift& shift)
{
    ShownLog piece{
        .decisions = static_cast<int>(shift.decisions().size()),
        .trains = static_cast<int>(shift.trains().size()),
        .events = newEntries(shift.events(), m_events),
        .workBars = newEntries(shift.workBars(), m_workBars),
        .curves = {newEntries(shift.samples(), m_samples), shift.timeS(), shift.summary().cost.total()}};
    for (const TrainRecord& train : newEntries(shift.trains(), m_trains))
        piece.trainNames[train.ordinal] = train.name;
    const Observation now = shift.observe();
    for (const ObservedTrain& train : now.trains)
        piece.trainNames.try_emplace(train.ordinal, train.train->name);
    add({ShownPart::Log, m_pieces++, packLog(piece)});
}

} // namespace hirka
