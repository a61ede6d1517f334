#pragma once

#include "model/base/statistics.h"
#include "model/hump/recording.h"
#include "model/rolling/weather.h"
#include "model/station/shift_log.h"

#include <QString>

/// What a shift and its debrief showed. It is stored, so that no later physics or advisor can change it.
namespace hirka {

/// The history keeps the log and the breakups of so many trains. A longer shift is shown from a replay.
constexpr int kMostShownTrains = 500;

/// The cost and the queue of a shift over time.
struct ShiftCurves {
    std::vector<ShiftSample> samples{};
    double endS = 0;
    double cost = 0; ///< at the end
};

struct ShownLog {
    QString engine{}; ///< the version of Hirka that played it
    int decisions = 0;
    int trains = 0;                          ///< broken up
    std::map<int, std::string> trainNames{}; ///< by ordinal
    std::vector<ShiftEvent> events{};
    std::vector<WorkBar> workBars{};
    ShiftCurves curves{};
};

struct ShownIncident {
    double timeS = 0; ///< from the start of the push
    Text words{};
};

/// Enough of a breakup to watch it.
struct ShownBreakup {
    int wagons = 0;
    double durationS = 0;
    Weather weather{};
    std::vector<ShownIncident> incidents{};
    /// Once stored, it is true to a few centimetres, and its wagons lack their numbers and resistances.
    std::shared_ptr<const Recording> recording{};
};

struct ShownJudgement {
    bool weighed = false;
    bool agreed = false; ///< the advisor would have chosen the same
    bool brokeRules = false;
    bool violation = false;
    int readyTrains = 0;
    Estimate loss{};
    double earned = 0;
    Text advised{};
    Text reason{};
};

/// What the advisor made of a finished shift.
struct ShownScore {
    double score = 0;
    double atStake = 0;
    bool capped = false;
    Text words{};
    /// Of the advisor's own shift on the same traffic.
    ShiftCurves advisorCurves{};
    std::map<std::string, double> advisorFigures{};
};

struct ShownReview {
    QString engine{}; ///< the version of Hirka that judged it
    std::vector<ShownJudgement> decisions{};
    std::optional<ShownScore> score{};

    [[nodiscard]] double expectedLoss() const;
    /// The indices of the decisions that broke a rule, in order of time.
    [[nodiscard]] std::vector<int> unsafe() const;
    /// Of the others, the three with the largest expected losses that can be told from nothing.
    [[nodiscard]] std::vector<int> dearest() const;
};

struct ShownLesson {
    bool passed = false;
    Text verdict{};
    std::vector<Text> goals{};
    Text comparison{}; ///< with the lesson's alternative
};

/// All of it but the breakups, which are read one at a time. What is not stored yet is missing.
struct ShownParts {
    std::optional<ShownLog> log{};
    std::optional<ShownReview> review{};
    std::optional<ShownLesson> lesson{};
};

class Shift;
struct LessonResult;
struct ShiftBreakup;

/// These need a shift with Detail::Log, and a breakup with its recording.
ShiftCurves curvesOf(const Shift& shift);
ShownLog shownLog(const Shift& shift);
ShownBreakup shownBreakup(const ShiftBreakup& breakup);
ShownLesson shownLesson(const LessonResult& result);

} // namespace hirka
