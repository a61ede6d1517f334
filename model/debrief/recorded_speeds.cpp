#include "model/debrief/recorded_speeds.h"

#include "model/advice/decision_score.h"
#include "model/debrief/score.h"

#include <algorithm>

namespace hirka {
namespace {

/// Ordinals count every train that comes, so a recorded one is known by its time and name.
std::optional<double> speedOnRecord(const Scenario& scenario, const ObservedTrain& train)
{
    for (const Arrival& arrival : scenario.traffic.arrivals) {
        if (arrival.atS == train.arrivalS &&
            (arrival.train.name.empty() || arrival.train.name == train.train->name))
            return arrival.recordedSpeedMps;
    }
    return std::nullopt;
}

Shift playAsRecorded(const Scenario& scenario, const AdvisorSettings& settings, Progress& progress,
                     std::vector<RecordedChoice>& choices, std::vector<Judgement>& judgements)
{
    Shift shift(scenario);
    const auto advisor = makeAutopilot(Policy::advisor(), settings, &progress);
    while (const std::optional<Request> request = shift.advance()) {
        const Observation known = shift.observe();
        const ObservedTrain* train =
            request->kind == Request::Kind::Release ? known.find(request->train) : nullptr;
        const std::optional<double> speedMps = train ? speedOnRecord(scenario, *train) : std::nullopt;
        if (!speedMps) {
            shift.apply(advisor->decide(known, *request));
            progress.step(0);
            continue;
        }
        ThresholdRule rule = scenario.rule;
        rule.speedsMps = {*speedMps};
        const Release recorded = ruleRelease(rule, known.readyTrains, known.weather);
        const Judgement& judgement = judgements.emplace_back(
            judge(known, *request, Decision::releaseAt(recorded), settings, &progress));
        choices.push_back(
            {train->train->name, known.timeS, recorded, judgement.best.release, judgement.loss.mean});
        shift.apply(Decision::releaseAt(recorded));
        progress.step();
    }
    return shift;
}

} // namespace

RecordedSpeedScore scoreRecordedSpeeds(const Scenario& scenario, Progress& progress, int threads)
{
    const std::vector<Arrival>& arrivals = scenario.traffic.arrivals;
    const int recorded =
        static_cast<int>(std::count_if(arrivals.begin(), arrivals.end(), [](const Arrival& arrival) {
            return arrival.recordedSpeedMps.has_value();
        }));
    if (recorded == 0) {
        throw InputError(Text::tr("No train has a recorded release speed."),
                         Text::tr("Add a column of speeds to the traffic file."));
    }
    progress.addWork(2 * recorded);
    // A record may hold hundreds of trains.
    const AdvisorSettings settings = AdvisorSettings::quick();
    RecordedSpeedScore result;
    std::vector<Judgement> judgements;
    parallelFor(2, threads, [&](int run) {
        const Shift shift = run == 0
                                ? playAsRecorded(scenario, settings, progress, result.choices, judgements)
                                : advisorShift(scenario, settings, progress, recorded);
        (run == 0 ? result.recorded : result.advisor) = shift.summary();
    });
    result.score = scoreDecisions(judgements, result.recorded.violations).score;
    return result;
}

} // namespace hirka
