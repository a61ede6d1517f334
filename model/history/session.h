#pragma once

#include "model/station/scenario.h"
#include "model/station/shift_log.h"

#include <QDateTime>

/// What the history holds. Results stay as they were recorded, whatever a later release would compute.
namespace hirka {

enum class SessionState : std::uint8_t {
    Open, ///< being played, or interrupted
    Left, ///< put aside on purpose; it can still be resumed
    Finished,
};

enum class Decider : std::uint8_t { Person, Autopilot };

/// "practice", "open", "go_on" and so on: the names in the history and in JSON.
const char* storedKey(TrainingMode mode);
const char* storedKey(SessionState state);
const char* storedKey(Decision::Kind kind);
const char* storedKey(Decider decider);

/// A shift as it appears in a list.
struct SessionInfo {
    qint64 id = 0; ///< within one file
    QString uuid{};
    QString trainee{};
    QString name{}; ///< the scenario's
    QDateTime started{};
    TrainingMode mode = TrainingMode::Practice;
    SessionState state = SessionState::Open;
    QString policy{};               ///< the autopilot's at the start
    QString version{};              ///< of the program that began it
    QString parentUuid{};           ///< of the shift that it was rewound from; empty for an original
    std::optional<qint64> parent{}; ///< that shift, if it is in this file
    std::optional<bool> lessonPassed{};
    int decisions = 0;
    int autopilotDecisions = 0;
    double elapsedS = 0;
    int trains = 0;
    double meanWaitMin = 0;
    double cost = 0;
    std::optional<double> advisorCost{}; ///< on the same traffic; known once the shift is scored
    std::optional<double> score{};       ///< from 0 to 100
    bool earlierScale = false; ///< `score` is a ratio of costs, and cannot be set beside a score of decisions
    int variant = 0;           ///< of the lesson
    /// A branch that nobody chose: its parent was interrupted, and no longer replayed as it was recorded.
    bool sameAttempt = false;

    [[nodiscard]] bool branch() const { return !parentUuid.isEmpty(); }
    [[nodiscard]] bool finished() const { return state == SessionState::Finished; }
};

struct StoredTrain {
    int ordinal = 0;
    QString name{};
    Release release{};                       ///< without its programme, which the decision holds
    std::map<std::string, double> figures{}; ///< by the keys of trainFigures()

    bool operator==(const StoredTrain&) const = default;
};

/// The figures of a train that the history keeps.
std::vector<Figure> trainFigures(const TrainRecord& train, const std::string& currency = Rates().currency);
StoredTrain storedTrain(const TrainRecord& train);
std::map<std::string, double> byKey(const std::vector<Figure>& figures);

struct StoredSession {
    SessionInfo info{};
    QString scenarioText{};
    std::uint64_t seed = 1;
    std::vector<DecisionRecord> decisions{};
    std::vector<Decider> deciders{}; ///< one for each decision
    std::vector<StoredTrain> trains{};
    std::map<std::string, double> figures{}; ///< by the keys of figures(ShiftSummary)

    /// Throws InputError if the stored text cannot be read.
    [[nodiscard]] Scenario scenario() const;
    /// Its scenario's, or the default if that cannot be read.
    [[nodiscard]] std::string currency() const;
    /// The decisions alone, as a ShiftOrder takes them.
    [[nodiscard]] std::vector<Decision> choices() const;
};

/// How many decisions two shifts begin with in common.
int sharedDecisions(std::span<const DecisionRecord> one, std::span<const DecisionRecord> other);

/// The stored values under the names that this release has for them.
std::vector<Figure> namedFigures(const StoredSession& session);

/// One train worked by hand at the retarder desk.
struct StoredDeskRun {
    QString uuid{};      ///< given when it is stored
    QDateTime started{}; ///< the time of storing, if not given
    QString trainee{};
    QString name{};    ///< the scenario's or the train's
    QString version{}; ///< of the program; given when it is stored
    TrainingMode mode = TrainingMode::Practice;
    std::array<bool, 3> manualPositions{};
    double speedMps = 0;
    int cuts = 0;
    std::optional<double> exitErrorMps{}; ///< mean size of the error
    std::optional<double> reactionS{};    ///< mean
    int operatorIncidents = 0;
    int otherIncidents = 0;
    double score = 0; ///< from 0 to 100
    std::optional<bool> lessonPassed{};
    int variant = 0;      ///< of the lesson
    bool finished = true; ///< an exam is stored as it starts; until it is finished it has no results
};

} // namespace hirka
