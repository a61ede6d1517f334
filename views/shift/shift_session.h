#pragma once

#include "views/common/task_runner.h"
#include "views/shift/opened_shift.h"
#include "views/shift/shift_keeper.h"

#include <QElapsedTimer>
#include <QTimer>

namespace hirka {

/// A line of the event list.
struct LogEntry {
    ShiftEvent event{};
    bool byAutopilot = false; ///< its reason for a decision, not an event of the station
};

/// A shift as it is being played: its clock, its autopilot and its record. It holds no widget, so it can
/// pass from one screen to the next.
class ShiftSession : public QObject {
    Q_OBJECT

public:
    /// A time factor that is low while wagons roll and high while the hump stands idle.
    static constexpr double kAutomaticFactor = 0;
    /// A resumed shift's log begins with only so many events; the debrief has them all.
    static constexpr int kRecalledEvents = 400;

    ShiftSession(Workspace& workspace, OpenedShift opened);

    [[nodiscard]] const Shift& shift() const { return m_shift; }
    [[nodiscard]] const Shift& atStart() const { return m_atStart; }
    [[nodiscard]] TrainingMode mode() const { return m_mode; }
    [[nodiscard]] const std::vector<LogEntry>& log() const { return m_log; }
    /// The request, if it is for the person to answer.
    [[nodiscard]] std::optional<Request> question() const;
    /// How far into the latest breakup the wagons are to be shown; nothing when they all stand.
    [[nodiscard]] std::optional<double> motionS() const;
    /// Throws InputError, and changes nothing, if it cannot be done.
    void decide(const Decision& decision);
    /// An order of the sorting-park window, at any time. It leaves the clock as it is, and throws likewise.
    void order(const Decision& decision);

    [[nodiscard]] bool paused() const { return m_paused; }
    void setPaused(bool paused);
    [[nodiscard]] double timeFactor() const { return m_timeFactor; }
    void setTimeFactor(double factor);
    /// Lets real time go by, as the session's own timer does at each frame.
    void elapse(double realS);
    void skipToDecision();

    [[nodiscard]] bool autopilotOn() const { return m_autopilotOn; }
    /// An exam has no autopilot.
    void setAutopilot(bool on);
    /// The autopilot plays the rest as fast as it can.
    void rushToEnd();
    [[nodiscard]] bool rushing() const { return m_rushing && !m_shift.finished(); }
    [[nodiscard]] const Policy& policy() const { return m_policy; }
    [[nodiscard]] bool followsPlan() const { return m_guide != nullptr; }
    void setPolicy(const Policy& policy);

    [[nodiscard]] ShiftKeeper& keeper() { return m_keeper; }
    /// These two wait for what is on its way to the disk; ask the keeper to know without waiting.
    [[nodiscard]] const std::optional<InputError>& storageError();
    [[nodiscard]] std::optional<qint64> storedId();

signals:
    void timePassed();
    /// Anything but the mere passing of time: a request, a decision, the end, or a setting.
    void stateChanged();
    void autopilotExplained(const hirka::Suggestion& suggestion);
    void autopilotFailed(const QString& message);

private:
    void advanceUntil(double timeS);
    void runOut(double seconds);
    void take(const Decision& decision, Decider decider);
    void takeSuggestion();
    void consultAutopilot(const Request& request);
    void dropSuggestion();
    void copyNewEvents();
    void settleState();

    TrainingMode m_mode;
    Shift m_atStart;
    Shift m_shift;
    Policy m_policy;
    ShiftKeeper m_keeper;
    std::vector<LogEntry> m_log;
    std::size_t m_eventsCopied = 0;

    bool m_paused = false;
    double m_timeFactor = kAutomaticFactor;
    /// The shift asks about the park as soon as the locomotive is free. Its clock then stands, but the last
    /// cuts are shown rolling on, and the question waits for them.
    std::optional<double> m_runOutS;
    QTimer m_timer;
    QElapsedTimer m_sinceFrame;

    bool m_autopilotOn = false;
    std::shared_ptr<Autopilot> m_guide; ///< such as a plan that is followed
    bool m_rushing = false;
    std::optional<Suggestion> m_suggestion;
    double m_readingS = 0; ///< real time that is left for reading the suggestion
    TaskRunner m_thinking;
};

} // namespace hirka
