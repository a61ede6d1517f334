#include "model/plan/course.h"

#include "model/files/track_wording.h"
#include "model/plan/steering.h"
#include "model/station/timetable.h"

#include <algorithm>

namespace hirka {
namespace {

/// Plays one shift, and writes down what it decides.
class CourseWriter {
public:
    CourseWriter(const Scenario& scenario, const std::vector<Pin>& pins, const AdvisorSettings& advisor,
                 Progress& progress)
        : m_timetable(scenario), m_shift(withoutNoise(scenario), Detail::Log),
          m_steering(m_timetable.station(), pins, advisor, progress), m_progress(progress)
    {
        for (int ordinal = 0; ordinal < m_timetable.trainCount(); ++ordinal)
            m_course.trainNames[ordinal] = m_timetable.train(ordinal).name;
    }

    Course write() &&
    {
        open();
        while (const auto request = m_shift.advance()) {
            m_progress.step(0);
            if (request->kind == Request::Kind::Release)
                release(*request);
            else
                workPark(*request);
        }
        close();
        return std::move(m_course);
    }

private:
    /// The locomotives of a shift with trains already in set out a second apart.
    void open()
    {
        const int locomotives =
            m_shift.scenario().work.performers[static_cast<int>(Performer::HumpLocomotive)];
        for (int second = 0; second < (m_timetable.arrivalS(0) < 0 ? locomotives : 1); ++second) {
            while (!m_shift.advanceUntil(second) && !m_shift.finished()) {
                const Suggestion next = m_steering.next(m_shift, {Request::Kind::Park, -1});
                if (next.decision.kind == Decision::Kind::GoOn)
                    break;
                note(next);
                m_course.script.opening.push_back(next.decision.at(second));
                m_shift.apply(m_course.script.opening.back());
            }
        }
    }

    void release(const Request& request)
    {
        const Suggestion next = m_steering.next(m_shift, request);
        m_shift.apply(next.decision);
        m_course.script.releases[request.train] = next.decision.release;
        m_lastTrain = m_course.trainNames[request.train];
        const BreakupTotals& totals = m_shift.breakup()->result.totals;
        const Text& whyNow = m_whyChosen[request.train];
        m_course.steps.push_back(
            {.timeS = m_shift.timeS(),
             .decision = next.decision,
             .train = m_lastTrain,
             .place = ++m_lastPlace,
             .endS = m_shift.timeS() + totals.durationS,
             .wagons = totals.wagons,
             .violations = totals.violations,
             .reason = whyNow.empty() ? next.reason : Text::tr("%1 %2").arg(whyNow).arg(next.reason)});
        m_progress.step();
    }

    void workPark(const Request& request)
    {
        const Suggestion next = m_steering.next(m_shift, request);
        PlanScript::Stop& stop = m_course.script.stops[request.train];
        if (next.decision.kind == Decision::Kind::GoOn) {
            stop.leftUndone = suggestParkWork(m_shift.observe()).decision;
        } else {
            const PlanScript::Order order = note(next);
            // Only the last choice of a train holds.
            std::erase_if(stop.orders, [&](const PlanScript::Order& earlier) {
                return earlier.train >= 0 && order.train >= 0;
            });
            stop.orders.push_back(order);
        }
        m_shift.apply(next.decision);
    }

    /// Before it is applied. The choice of a train is no step, but a reason for its breakup.
    PlanScript::Order note(const Suggestion& suggestion)
    {
        const Decision& decision = suggestion.decision;
        const Observation seen = m_shift.observe();
        if (decision.kind == Decision::Kind::ChooseTrain) {
            const int train =
                std::ranges::find(seen.trains, decision.arrivalTrack, &ObservedTrain::arrivalTrack)->ordinal;
            m_whyChosen[train] = suggestion.reason;
            return {.decision = decision, .train = train};
        }
        PlanStep step{.timeS = m_shift.timeS(),
                      .decision = decision,
                      .train = m_lastTrain,
                      .place = m_lastPlace,
                      .reason = suggestion.reason};
        if (decision.kind == Decision::Kind::Remove) {
            step.wagons = seen.outlook[decision.track - 1].removeWagons;
            step.destination = seen.plan.label(seen.plan.userOf(decision.track));
        } else if (decision.kind == Decision::Kind::Lend) {
            step.destination = seen.plan.label(seen.plan.ownerOf(decision.forTrack));
        }
        m_course.steps.push_back(step);
        return {.decision = decision, .wagons = step.wagons};
    }

    void close()
    {
        for (const auto& [ordinal, name] : m_course.trainNames) {
            if (!m_course.script.releases.contains(ordinal)) {
                m_course.trainsLeft.push_back(name);
                m_progress.step();
            }
        }
        for (Removal& train : outboundTrains(m_shift)) {
            const int last = train.consignments.empty() ? -1 : train.consignments.back().train;
            PlannedDeparture departure{.destination = m_timetable.plan().label(train.destination),
                                       .closedBy = last < 0 ? std::string() : m_course.trainNames[last],
                                       .earliestS = train.readyS,
                                       .latestS = train.readyS};
            departure.train = std::move(train);
            m_course.departures.push_back(std::move(departure));
        }
        for (PlanStep& step : m_course.steps)
            step.reason = withTrackNames(step.reason, m_shift.scenario().equipment.yard);
        m_course.summary = m_shift.summary();
        m_course.shift = std::make_shared<const Shift>(std::move(m_shift));
    }

    Timetable m_timetable;
    Shift m_shift;
    Steering m_steering;
    Progress& m_progress;
    Course m_course;
    std::map<int, Text> m_whyChosen;
    std::string m_lastTrain;
    int m_lastPlace = -1;
};

} // namespace

std::vector<std::string> Course::order() const
{
    std::vector<std::string> names;
    for (const PlanStep& step : steps) {
        if (step.isBreakup())
            names.push_back(step.train);
    }
    return names;
}

Scenario withoutNoise(Scenario scenario)
{
    Equipment& equipment = scenario.equipment;
    for (WorkDuration& duration : scenario.work.durations)
        duration.sigmaMin = 0;
    for (WeightClass& weight : equipment.stock.weightClasses)
        weight.sigmaW0 = 0;
    equipment.uncoupling.workSigmaS = 0;
    equipment.instruments.radarErrorMps = 0;
    equipment.instruments.fillErrorM = 0;
    equipment.retarders.forceSpread = 0;
    equipment.retarders.delaySpreadS = 0;
    // With instruments this is no noise, but the margin that control keeps.
    if (!equipment.instruments.inUse)
        equipment.retarders.exitErrorMps = 0;
    return scenario;
}

Course steerCourse(const Scenario& scenario, const std::vector<Pin>& pins, const AdvisorSettings& advisor,
                   Progress& progress)
{
    return CourseWriter(scenario, pins, advisor, progress).write();
}

std::vector<Removal> outboundTrains(const Shift& shift)
{
    std::vector<Removal> trains = shift.departures();
    std::ranges::move(shift.observe().outbound, std::back_inserter(trains));
    std::ranges::stable_sort(trains, {}, &Removal::readyS);
    return trains;
}

} // namespace hirka
