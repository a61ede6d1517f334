#pragma once

#include "model/plan/plan_start.h"
#include "views/common/card.h"
#include "views/common/task_runner.h"

class QCheckBox;
class QDateTimeEdit;
class QPushButton;
class QSpinBox;
class QToolButton;

namespace hirka {

class Banner;
class StandingGrid;
class TrafficFileRow;
class WeatherControls;

/// All that a plan starts from: the sorting park, the trains, the hours and the weather. It is kept between
/// runs.
class PlanSources : public Card {
    Q_OBJECT

public:
    /// The grid is shown elsewhere.
    PlanSources(const Scenario& station, StandingGrid& grid, QWidget* parent = nullptr);

    void setStation(const Scenario& station);
    void openStanding(const QString& path);
    void openTraffic(const QString& path);
    void openSample();
    /// Reads the files afresh, and then emits gathered() or refused().
    void gather();

signals:
    /// By the user.
    void changed();
    void gathered(const hirka::PlanStart& start);
    void refused(const QString& message);

private:
    void layOut();
    void connectParts();
    void readStanding(std::function<InputFile()> source);
    void showStanding();
    void readTraffic();
    void takeTraffic();
    void finishGathering();
    void followClock();
    void noteChange();
    void recall();
    [[nodiscard]] const StandingTable& standing() const;
    [[nodiscard]] std::int64_t startClockS() const;

    Scenario m_station;
    StandingGrid& m_grid;
    QString m_standingPath;
    std::optional<StandingTable> m_read; ///< from a file or a paste, until the grid is edited
    bool m_gathering = false;
    bool m_newTraffic = false;
    QPushButton* m_openStanding;
    QToolButton* m_standingAccount;
    Banner* m_standingStatus;
    TrafficFileRow* m_traffic;
    QCheckBox* m_byClock;
    QDateTimeEdit* m_start;
    QSpinBox* m_hours;
    WeatherControls* m_weather;
    TaskRunner m_reader;
};

} // namespace hirka
