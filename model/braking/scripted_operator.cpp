#include "model/braking/scripted_operator.h"

#include <algorithm>
#include <limits>

namespace hirka {
namespace {

constexpr double kEndOfTimeS = std::numeric_limits<double>::infinity();

/// Just after a cut enters, or the advice for it next changes.
double nextGlanceS(const Desk& desk, int position, int cut, double watchedS)
{
    constexpr double kGlanceS = 0.01;
    const double enteredS = desk.pass(position, cut).entryS + kGlanceS;
    double glanceS = enteredS > watchedS ? enteredS : kEndOfTimeS;
    for (const BrakingAdvice& advice : desk.result().advice) {
        if (advice.cut == cut && advice.position == position && advice.timeS + kGlanceS > watchedS)
            glanceS = std::min(glanceS, advice.timeS + kGlanceS);
    }
    return glanceS;
}

} // namespace

std::optional<LeverMove> ScriptedOperator::nextDuty(const Desk& desk)
{
    m_duties.resize(desk.result().cuts.size());
    std::optional<LeverMove> next;
    for (int position = 0; position < kBrakingPositions; ++position) {
        for (const int cut : desk.isManual(position) ? desk.lane(position) : std::vector<int>()) {
            const Duty& duty = m_duties[cut][position];
            double dueS = duty.step == Step::Open ? duty.openS : 0;
            if (duty.step == Step::Close)
                dueS = std::max(desk.pass(position, cut).entryS - desk.task().equipment.retarders.applyS,
                                desk.retardersFreeS(position, cut));
            if (duty.step == Step::Watch)
                dueS = nextGlanceS(desk, position, cut, duty.watchedS);
            if (duty.step != Step::Done && dueS < kEndOfTimeS && (!next || dueS < next->timeS))
                next = LeverMove{.timeS = dueS, .position = position, .cut = cut};
        }
    }
    return next;
}

std::optional<LeverMove> ScriptedOperator::nextMove(Desk& desk, double untilS)
{
    for (auto move = nextDuty(desk); move && move->timeS <= untilS && !desk.finished();
         move = nextDuty(desk)) {
        if (m_progress != nullptr)
            m_progress->step(0);
        // What is due can change on the way, so it is sought again once the clock is there.
        if (move->timeS > desk.timeS()) {
            desk.advanceTo(move->timeS);
            continue;
        }
        move->timeS = desk.timeS();
        Duty& duty = m_duties[move->cut][move->position];
        if (desk.task().equipment.instruments.inUse) {
            duty = {.step = Step::Watch, .watchedS = desk.timeS()};
            move->stage = desk.advisedStage(move->position, move->cut);
            if (move->stage != desk.stage(move->position, move->cut))
                return move;
            continue;
        }
        if (duty.step == Step::Aim) {
            duty = {Step::Open, desk.advisedReleaseS(move->position, move->cut)};
            continue;
        }
        move->stage = duty.step == Step::Close ? desk.advisedStage(move->position, move->cut) : 0;
        duty.step = move->stage > 0 ? Step::Aim : Step::Done;
        // A long cut can be in two positions at once.
        for (Duty& other : m_duties[move->cut])
            other.step = other.step == Step::Open ? Step::Aim : other.step;
        if (move->stage != desk.stage(move->position, move->cut))
            return move;
    }
    desk.advanceTo(untilS);
    return std::nullopt;
}

void ScriptedOperator::playUntil(Desk& desk, double untilS)
{
    while (const auto move = nextMove(desk, untilS))
        desk.setStage(move->position, move->cut, move->stage);
}

DeskScore playAttentively(const BreakupTask& task, Progress* progress)
{
    Desk desk(task);
    ScriptedOperator(progress).playUntil(desk, kEndOfTimeS);
    return desk.score();
}

DeskScore playIdly(const BreakupTask& task)
{
    Desk desk(task);
    desk.advanceTo(kEndOfTimeS);
    return desk.score();
}

} // namespace hirka
