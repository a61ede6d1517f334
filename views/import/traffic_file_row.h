#pragma once

#include "model/files/traffic_file.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QPushButton;
class QToolButton;

namespace hirka {

class Banner;
class RememberedCorrections;

/// Opens a traffic file for a screen that only needs its trains. It is read with the corrections that the
/// import window remembers, and a button tells how.
class TrafficFileRow : public QWidget {
    Q_OBJECT

public:
    explicit TrafficFileRow(QWidget* parent = nullptr);

    /// It gives the tracks and the formation plan, so an open file is read again.
    void setStation(const Scenario& station);
    void open(const QString& path);
    void showError(const QString& words);

    [[nodiscard]] QString path() const { return m_path; }
    [[nodiscard]] QString fileName() const;
    /// Nothing while it is being read.
    [[nodiscard]] const std::optional<RecordedTraffic>& traffic() const { return m_traffic; }
    /// None while it is being read, or if it has a fault.
    [[nodiscard]] std::span<const RecordedTrain> trains() const;
    /// The same, but throws InputError in place of giving none.
    [[nodiscard]] std::span<const RecordedTrain> soundTrains() const;

signals:
    /// The user has picked a file, which is now being read.
    void chosen();
    /// A reading has ended, well or not.
    void changed();

private:
    Scenario m_station;
    QString m_path;
    std::optional<RecordedTraffic> m_traffic;
    QPushButton* m_open;
    QToolButton* m_account;
    Banner* m_status;
    TaskRunner m_reader;
};

/// Any thread may call it. A file that cannot be opened is a fault like the others.
RecordedTraffic inspectAsCorrected(const QString& path, const Scenario& station,
                                   const RememberedCorrections& corrections, Progress& progress);
/// Empty if the user cancels.
QString chooseTrafficFile(QWidget* parent, const QString& title);
/// "Trains read: 31. Faults: 0. Warnings: 2."
QString trafficCounts(const RecordedTraffic& traffic);

} // namespace hirka
