#pragma once

#include "model/hump/breakup.h"
#include "model/station/decision.h"
#include "model/station/scenario.h"

#include <QObject>

namespace hirka {

class Autopilot;

/// A shift to play: new, resumed or rewound.
struct ShiftOrder {
    Scenario scenario{};
    TrainingMode mode = TrainingMode::Practice;
    std::vector<Decision> decisions{};      ///< already taken; they are replayed at once
    std::optional<qint64> resumedSession{}; ///< go on recording into this session
    std::optional<qint64> rewoundSession{}; ///< record a new branch of this session
    QString policy{};                       ///< the autopilot's, as for --policy; empty for the default
    std::optional<double> opensAtS{};       ///< open at this time, and not at the next request
    std::shared_ptr<Autopilot> guide{};     ///< plays in place of the policy, until another is chosen
};

/// What the screens share, and how one hands work to another without knowing it.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QString historyPath, QObject* parent = nullptr);

    [[nodiscard]] QString historyPath() const { return m_historyPath; }
    void setHistoryPath(const QString& path);
    /// The person at the desk; remembered between runs.
    [[nodiscard]] QString trainee() const { return m_trainee; }
    void setTrainee(const QString& name);
    /// The one that every screen works on; ChosenStation changes it.
    [[nodiscard]] const Scenario& station() const;

signals:
    void stationChanged();
    /// Opens the station's editor, with `draft` in it if one is given.
    void stationOrdered(const std::optional<hirka::Scenario>& draft);
    void traineeChanged();
    void historyChanged();
    void shiftOrdered(const hirka::ShiftOrder& order);
    void deskOrdered(const hirka::Scenario& scenario, hirka::TrainingMode mode);
    void debriefOrdered(qint64 session);
    void labTrainOrdered(const hirka::Train& train);
    /// With an empty path, the import window opens without a file.
    void importOrdered(const QString& path);
    void lessonsOrdered();
    void scenarioEditorOrdered(const hirka::Scenario& scenario);

private:
    QString m_historyPath;
    QString m_trainee;
};

} // namespace hirka
