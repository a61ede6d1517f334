#include "model/debrief/session_words.h"

namespace hirka {

Text traineeName(const QString& trainee)
{
    return trainee.isEmpty() ? Text::tr("No name") : Text::raw(trainee.toStdString());
}

Text sessionKind(const SessionInfo& info)
{
    if (info.mode == TrainingMode::Demonstration)
        return Text::tr("Demonstration");
    const Text mode = info.mode == TrainingMode::Exam ? Text::tr("Exam") : Text::tr("Practice");
    if (info.branch() && !info.sameAttempt)
        return Text::tr("%1, branch").arg(mode);
    if (info.autopilotDecisions > 0)
        return Text::tr("%1, autopilot").arg(mode);
    return info.sameAttempt ? Text::tr("%1, resumed").arg(mode) : mode;
}

Text sessionOutcome(const SessionInfo& info)
{
    return outcomeWords(info.finished(), info.lessonPassed);
}

Text outcomeWords(bool finished, std::optional<bool> passed)
{
    if (!finished)
        return Text::tr("Unfinished");
    if (!passed)
        return Text::tr("Finished");
    return *passed ? Text::tr("Passed") : Text::tr("Not passed");
}

Text onEarlierScale(double score)
{
    return Text::tr("%1 (earlier scale)").arg(score, 0);
}

Text scoreExplained()
{
    return Text::tr(
        "The share of the money at stake that the decisions secured, by what was known at the time. "
        "Luck is left out, and a violation caps it.");
}

Text earlierScaleExplained()
{
    return Text::tr(
        "Hirka 0.1 scored a shift by its cost against the advisor's. Such a score is kept, but is "
        "never averaged or charted with newer ones.");
}

Text unaidedExplained()
{
    return Text::tr(
        "Scores, waits and lessons count only unaided shifts: finished, with no autopilot and no rewind.");
}

Text differsFromRecord(const SessionInfo& info)
{
    return Text::tr("The replay differs from what Hirka %1 recorded. The stored results stay as they are.")
        .arg(info.version.toStdString());
}

Text describe(const MergeCounts& counts)
{
    return Text::tr("Shifts added: %1, brought up to date: %2, already here: %3. Desk runs added: %4.")
        .arg(counts.added)
        .arg(counts.continued)
        .arg(counts.known)
        .arg(counts.deskRuns);
}

} // namespace hirka
