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
    if (info.branch())
        return Text::tr("%1, branch").arg(mode);
    return info.autopilotDecisions > 0 ? Text::tr("%1, autopilot").arg(mode) : mode;
}

Text sessionOutcome(const SessionInfo& info)
{
    if (!info.finished())
        return Text::tr("Unfinished");
    if (!info.lessonPassed)
        return Text::tr("Finished");
    return *info.lessonPassed ? Text::tr("Passed") : Text::tr("Not passed");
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
