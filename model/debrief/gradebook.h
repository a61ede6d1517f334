#pragma once

#include "model/files/table_export.h"
#include "model/history/session.h"

namespace hirka {

/// An exam that was started, or a lesson that was finished unaided in practice; as a shift or at the desk.
struct LessonAttempt {
    QString trainee{};
    QString lesson{};
    bool exam = false;
    int number = 1; ///< among the trainee's attempts at this lesson in this mode
    int variant = 0;
    QDateTime started{};
    bool finished = false;
    std::optional<bool> passed{}; ///< nothing without goals, or until they are judged
    std::optional<double> score{};
    bool earlierScale = false;
    std::optional<qint64> session{}; ///< the shift with its result; nothing at the desk
};

/// The earliest first. An exam that was interrupted and resumed is one attempt, even if it went on in a
/// branch.
std::vector<LessonAttempt> lessonAttempts(const std::vector<SessionInfo>& sessions,
                                          const std::vector<StoredDeskRun>& deskRuns);

/// Trainees by lessons.
struct Gradebook {
    /// A lesson as an exam stands apart from the same lesson in practice.
    struct Column {
        QString lesson{};
        bool exam = false;

        bool operator==(const Column&) const = default;
    };
    using Attempts = std::vector<LessonAttempt>;
    struct Row {
        QString trainee{};
        std::vector<Attempts> cells{}; ///< for each column, the earliest first
    };

    std::vector<Column> columns{}; ///< in the order in which the class took them
    std::vector<Row> rows{};       ///< in order of name; everybody in the history has one
};

Gradebook gradebook(const std::vector<SessionInfo>& sessions, const std::vector<StoredDeskRun>& deskRuns);

/// The first that passed; failing that the latest that was finished, or else the latest. There must be one.
const LessonAttempt& decisiveAttempt(const Gradebook::Attempts& attempts);

QString columnTitle(const Gradebook::Column& column);
Text attemptOutcome(const LessonAttempt& attempt);

/// A row for each trainee, with the decisive attempt at each lesson.
Table gradebookTable(const Gradebook& book);
/// A row for each attempt.
Table attemptsTable(const std::vector<LessonAttempt>& attempts);

} // namespace hirka
