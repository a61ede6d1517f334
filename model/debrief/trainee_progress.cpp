#include "model/debrief/trainee_progress.h"

#include "model/base/statistics.h"
#include "model/debrief/class_table.h"

#include <QCollator>

#include <algorithm>

namespace hirka {
namespace {

DeskTotals totalsOfRuns(const std::vector<const StoredDeskRun*>& runs)
{
    DeskTotals totals{.trainee = runs.front()->trainee, .runs = static_cast<int>(runs.size())};
    RunningMean scores;
    RunningMean errors;
    RunningMean reactions;
    for (const StoredDeskRun* run : runs) {
        totals.cuts += run->cuts;
        totals.operatorIncidents += run->operatorIncidents;
        totals.otherIncidents += run->otherIncidents;
        scores.add(run->score);
        if (run->exitErrorMps)
            errors.add(*run->exitErrorMps);
        if (run->reactionS)
            reactions.add(*run->reactionS);
    }
    totals.meanScore = scores.mean();
    totals.meanExitErrorMps = errors.mean();
    totals.meanReactionS = reactions.mean();
    return totals;
}

} // namespace

std::map<QString, LessonStanding> lessonStandings(const std::vector<SessionInfo>& sessions,
                                                  const std::vector<StoredDeskRun>& deskRuns,
                                                  const QString& trainee)
{
    std::map<QString, LessonStanding> standings;
    const auto count = [&](const auto& played, const std::optional<double>& score) {
        if (played.trainee != trainee || !played.lessonPassed)
            return;
        LessonStanding& standing = standings[played.name];
        ++standing.attempts;
        standing.passed = standing.passed || *played.lessonPassed;
        standing.bestScore = std::max(standing.bestScore, score);
    };
    for (const SessionInfo& session : sessions) {
        if (unaided(session))
            count(session, session.earlierScale ? std::nullopt : session.score);
    }
    for (const StoredDeskRun& run : deskRuns)
        count(run, run.score);
    return standings;
}

std::vector<DeskTotals> deskTotals(const std::vector<StoredDeskRun>& deskRuns)
{
    std::map<QString, std::vector<const StoredDeskRun*>> byTrainee;
    for (const StoredDeskRun& run : deskRuns) {
        if (run.finished)
            byTrainee[run.trainee].push_back(&run);
    }
    std::vector<DeskTotals> totals;
    totals.reserve(byTrainee.size());
    for (const auto& own : byTrainee)
        totals.push_back(totalsOfRuns(own.second));
    const QCollator alphabet;
    std::stable_sort(totals.begin(), totals.end(), [&](const DeskTotals& a, const DeskTotals& b) {
        return alphabet(a.trainee, b.trainee);
    });
    return totals;
}

} // namespace hirka
