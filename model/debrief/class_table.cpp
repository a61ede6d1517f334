#include "model/debrief/class_table.h"

#include "model/base/statistics.h"
#include "model/debrief/gradebook.h"

#include <QCollator>

#include <algorithm>
#include <set>

namespace hirka {
namespace {

std::optional<double> meanIfAny(const RunningMean& values)
{
    return values.count() > 0 ? std::optional(values.mean()) : std::nullopt;
}

class TraineeTally {
public:
    void add(const SessionInfo& info)
    {
        noteActive(info.started);
        m_standing.shifts += info.finished() ? 1 : 0;
        if (!unaided(info))
            return;
        m_waits.add(info.meanWaitMin);
        noteLesson(info.name, info.lessonPassed);
        if (!info.score)
            return;
        if (info.earlierScale) {
            m_earlierScores.add(*info.score);
            return;
        }
        m_scores.add(*info.score);
        if (!m_latestScored.isValid() || info.started > m_latestScored) {
            m_latestScored = info.started;
            m_standing.latestScore = info.score;
        }
    }

    void add(const StoredDeskRun& run)
    {
        noteActive(run.started);
        if (run.mode == TrainingMode::Demonstration || !run.finished)
            return;
        m_deskScores.add(run.score);
        noteLesson(run.name, run.lessonPassed);
    }

    void add(const LessonAttempt& attempt)
    {
        m_standing.exams += attempt.exam ? 1 : 0;
        m_standing.examsPassed += attempt.exam && attempt.passed.value_or(false) ? 1 : 0;
    }

    [[nodiscard]] TraineeStanding standing(const QString& trainee) const
    {
        TraineeStanding result = m_standing;
        result.trainee = trainee;
        result.unaidedShifts = m_waits.count();
        result.meanScore = meanIfAny(m_scores);
        result.earlierMeanScore = meanIfAny(m_earlierScores);
        result.meanWaitMin = meanIfAny(m_waits);
        result.lessonsPassed = static_cast<int>(m_lessons.size());
        result.deskRuns = m_deskScores.count();
        result.meanDeskScore = meanIfAny(m_deskScores);
        return result;
    }

private:
    void noteActive(const QDateTime& moment)
    {
        if (!m_standing.lastActive.isValid() || moment > m_standing.lastActive)
            m_standing.lastActive = moment;
    }

    void noteLesson(const QString& name, std::optional<bool> passed)
    {
        if (passed.value_or(false))
            m_lessons.insert(name);
    }

    TraineeStanding m_standing;
    RunningMean m_scores;
    RunningMean m_earlierScores;
    RunningMean m_waits;
    RunningMean m_deskScores;
    QDateTime m_latestScored;
    std::set<QString> m_lessons;
};

} // namespace

bool unaided(const SessionInfo& info)
{
    return info.finished() && info.mode != TrainingMode::Demonstration && info.autopilotDecisions == 0 &&
           (!info.branch() || info.sameAttempt);
}

std::vector<TraineeStanding> classStandings(const std::vector<SessionInfo>& sessions,
                                            const std::vector<StoredDeskRun>& deskRuns)
{
    std::map<QString, TraineeTally> tallies;
    for (const SessionInfo& info : sessions)
        tallies[info.trainee].add(info);
    for (const StoredDeskRun& run : deskRuns)
        tallies[run.trainee].add(run);
    for (const LessonAttempt& attempt : lessonAttempts(sessions, deskRuns))
        tallies[attempt.trainee].add(attempt);
    std::vector<TraineeStanding> standings;
    standings.reserve(tallies.size());
    for (const auto& [trainee, tally] : tallies)
        standings.push_back(tally.standing(trainee));
    const QCollator alphabet;
    std::stable_sort(
        standings.begin(), standings.end(),
        [&](const TraineeStanding& a, const TraineeStanding& b) { return alphabet(a.trainee, b.trainee); });
    return standings;
}

} // namespace hirka
