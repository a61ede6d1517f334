#pragma once

#include "model/advice/policy.h"
#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/history/database.h"
#include "model/history/recorder.h"
#include "model/history/replay.h"

#include <QFile>

#include <limits>

/// Short recorded shifts, for the tests of the history and of all that reads it.
namespace hirka::test {

/// Four trains of drawn consists, close enough to queue.
inline Scenario fourTrains(std::uint64_t seed = 7)
{
    Scenario scenario = defaultScenario();
    scenario.name = "Four trains";
    scenario.seed = seed;
    scenario.hours = 0;
    scenario.traffic.trainsPerHour = 0;
    for (int train = 0; train < 4; ++train)
        scenario.traffic.arrivals.push_back(
            {.atS = 420.0 * train, .train = {.name = std::to_string(2102 + 2 * train)}});
    return scenario;
}

constexpr int kToTheEnd = std::numeric_limits<int>::max();

/// Plays on by `policy` until the shift has `decisions` in all, recording each step.
inline void playRecorded(Shift& shift, Recorder& recorder, const Policy& policy = Policy::constant(1.5),
                         int decisions = kToTheEnd, Decider decider = Decider::Person)
{
    const auto dispatcher = makeAutopilot(policy, AdvisorSettings::quick());
    while (std::ssize(shift.decisions()) < decisions) {
        const std::optional<Request> request = shift.advance();
        recorder.record(shift, decider);
        if (!request)
            return;
        shift.apply(dispatcher->decide(shift.observe(), *request));
        recorder.record(shift, decider);
    }
}

inline qint64 recordShift(const QString& path, const SessionStart& start = {},
                          const Policy& policy = Policy::constant(1.5), int decisions = kToTheEnd,
                          const Scenario& scenario = fourTrains())
{
    Shift shift(scenario);
    Recorder recorder(path, start);
    playRecorded(shift, recorder, policy, decisions);
    return recorder.session().value_or(0);
}

/// Takes the first `kept` decisions of a stored shift again, and plays on from there.
inline qint64 playOn(const QString& path, qint64 id, int kept, const SessionStart& start,
                     const Policy& policy = Policy::constant(1.5))
{
    const StoredSession session = History(path).session(id);
    const std::vector<Decision> choices = session.choices();
    Shift shift(session.scenario());
    takeAgain(shift, std::span(choices).first(kept));
    Recorder recorder(path, start);
    recorder.record(shift);
    playRecorded(shift, recorder, policy);
    return recorder.session().value_or(0);
}

inline void runSql(const QString& path, const QString& sql)
{
    Database(path, History::Access::Write).run(sql);
}

/// The stored shifts meet another physics than they were recorded with.
inline void changePhysics(const QString& path, double airFactor = 1.5)
{
    Scenario scenario = History(path).session(1).scenario();
    scenario.equipment.stock.airCoefficient *= airFactor;
    Database(path, History::Access::Write)
        .run("UPDATE scenarios SET toml = ?", {QString::fromUtf8(scenarioText(scenario))});
}

/// The shifts are as an earlier release stored them, with nothing of what they showed.
inline void forgetWhatWasShown(const QString& path)
{
    runSql(path, "DELETE FROM shown");
}

inline QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace hirka::test
