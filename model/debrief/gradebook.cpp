#include "model/debrief/gradebook.h"

#include "model/debrief/class_table.h"
#include "model/debrief/session_words.h"
#include "model/debrief/table_cells.h"
#include "model/files/language.h"

#include <QCollator>

#include <algorithm>

namespace hirka {
namespace {

void addShiftAttempts(std::vector<LessonAttempt>& attempts, const std::vector<SessionInfo>& sessions)
{
    std::map<qint64, const SessionInfo*> resumedIn;
    for (const SessionInfo& info : sessions) {
        if (info.sameAttempt && info.parent && *info.parent != info.id)
            resumedIn[*info.parent] = &info;
    }
    // Of two that began in the same millisecond, the list has the earlier last.
    for (auto first = sessions.rbegin(); first != sessions.rend(); ++first) {
        if (first->branch() && (!first->sameAttempt || first->parent))
            continue;
        const SessionInfo* last = &*first;
        while (!last->finished() && resumedIn.contains(last->id))
            last = resumedIn[last->id];
        const bool exam = first->mode == TrainingMode::Exam;
        const bool counts = unaided(*last);
        if (!exam && !(counts && last->lessonPassed))
            continue;
        attempts.push_back({.trainee = first->trainee,
                            .lesson = first->name,
                            .exam = exam,
                            .variant = first->variant,
                            .started = first->started,
                            .finished = last->finished(),
                            .passed = counts ? last->lessonPassed : std::nullopt,
                            .score = counts ? last->score : std::nullopt,
                            .earlierScale = last->earlierScale,
                            .session = last->id});
    }
}

void addDeskAttempts(std::vector<LessonAttempt>& attempts, const std::vector<StoredDeskRun>& deskRuns)
{
    for (const StoredDeskRun& run : deskRuns) {
        const bool exam = run.mode == TrainingMode::Exam;
        if (!exam && (run.mode != TrainingMode::Practice || !run.lessonPassed))
            continue;
        attempts.push_back({.trainee = run.trainee,
                            .lesson = run.name,
                            .exam = exam,
                            .variant = run.variant,
                            .started = run.started,
                            .finished = run.finished,
                            .passed = run.lessonPassed,
                            .score = run.finished ? std::optional(run.score) : std::nullopt});
    }
}

/// As words where it is on the earlier scale, so that no spreadsheet averages it with the others.
QVariant attemptScoreCell(const LessonAttempt& attempt)
{
    if (attempt.score && attempt.earlierScale)
        return toQString(onEarlierScale(*attempt.score));
    return roundedCell(attempt.score, 1);
}

} // namespace

std::vector<LessonAttempt> lessonAttempts(const std::vector<SessionInfo>& sessions,
                                          const std::vector<StoredDeskRun>& deskRuns)
{
    std::vector<LessonAttempt> attempts;
    addShiftAttempts(attempts, sessions);
    addDeskAttempts(attempts, deskRuns);
    std::stable_sort(attempts.begin(), attempts.end(),
                     [](const LessonAttempt& a, const LessonAttempt& b) { return a.started < b.started; });
    std::map<std::tuple<QString, QString, bool>, int> made;
    for (LessonAttempt& attempt : attempts)
        attempt.number = ++made[{attempt.trainee, attempt.lesson, attempt.exam}];
    return attempts;
}

Gradebook gradebook(const std::vector<SessionInfo>& sessions, const std::vector<StoredDeskRun>& deskRuns)
{
    Gradebook book;
    std::map<QString, std::vector<Gradebook::Attempts>> cells;
    for (const SessionInfo& info : sessions)
        cells.try_emplace(info.trainee);
    for (const StoredDeskRun& run : deskRuns)
        cells.try_emplace(run.trainee);
    for (LessonAttempt& attempt : lessonAttempts(sessions, deskRuns)) {
        const Gradebook::Column column{attempt.lesson, attempt.exam};
        const auto index = std::find(book.columns.begin(), book.columns.end(), column) - book.columns.begin();
        if (index == std::ssize(book.columns))
            book.columns.push_back(column);
        std::vector<Gradebook::Attempts>& own = cells[attempt.trainee];
        own.resize(book.columns.size());
        own[index].push_back(std::move(attempt));
    }
    for (auto& [trainee, own] : cells) {
        own.resize(book.columns.size());
        book.rows.push_back({trainee, std::move(own)});
    }
    const QCollator alphabet;
    std::stable_sort(
        book.rows.begin(), book.rows.end(),
        [&](const Gradebook::Row& a, const Gradebook::Row& b) { return alphabet(a.trainee, b.trainee); });
    return book;
}

const LessonAttempt& decisiveAttempt(const Gradebook::Attempts& attempts)
{
    const auto passed = std::find_if(attempts.begin(), attempts.end(), [](const LessonAttempt& attempt) {
        return attempt.passed.value_or(false);
    });
    if (passed != attempts.end())
        return *passed;
    const auto finished =
        std::find_if(attempts.rbegin(), attempts.rend(), std::mem_fn(&LessonAttempt::finished));
    return finished != attempts.rend() ? *finished : attempts.back();
}

QString columnTitle(const Gradebook::Column& column)
{
    const QString lesson = scenarioWords(column.lesson.toStdString());
    // The course has a lesson of that very name.
    return column.exam && column.lesson != "Exam" ? toQString(Text::tr("Exam: %1").arg(lesson.toStdString()))
                                                  : lesson;
}

Text attemptOutcome(const LessonAttempt& attempt)
{
    return outcomeWords(attempt.finished, attempt.passed);
}

Table gradebookTable(const Gradebook& book)
{
    const std::array parts{Text::tr("Score"), Text::tr("Variant"), Text::tr("Attempt"), Text::tr("Attempts")};
    Table table = emptyTable(Text::tr("Gradebook"), {Text::tr("Trainee")});
    for (const Gradebook::Column& column : book.columns) {
        const QString title = columnTitle(column);
        table.columns << title;
        for (const Text& part : parts)
            table.columns << title + " · " + toQString(part);
    }
    for (const Gradebook::Row& row : book.rows) {
        QVariantList& cells = table.rows.emplace_back();
        cells << toQString(traineeName(row.trainee));
        for (const Gradebook::Attempts& attempts : row.cells) {
            if (attempts.empty()) {
                cells.resize(cells.size() + 1 + std::ssize(parts));
                continue;
            }
            const LessonAttempt& attempt = decisiveAttempt(attempts);
            cells << toQString(attemptOutcome(attempt)) << attemptScoreCell(attempt) << attempt.variant
                  << attempt.number << static_cast<int>(attempts.size());
        }
    }
    return table;
}

Table attemptsTable(const std::vector<LessonAttempt>& attempts)
{
    Table table =
        emptyTable(Text::tr("Attempts"),
                   {Text::tr("Trainee"), Text::tr("Lesson"), Text::tr("Mode"), Text::tr("Date"),
                    Text::tr("Outcome"), Text::tr("Attempt"), Text::tr("Variant"), Text::tr("Score")});
    for (const LessonAttempt& attempt : attempts) {
        table.rows.push_back(
            {toQString(traineeName(attempt.trainee)), scenarioWords(attempt.lesson.toStdString()),
             toQString(attempt.exam ? Text::tr("Exam") : Text::tr("Practice")), attempt.started.toLocalTime(),
             toQString(attemptOutcome(attempt)), attempt.number, attempt.variant, attemptScoreCell(attempt)});
    }
    return table;
}

} // namespace hirka
