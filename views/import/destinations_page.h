#pragma once

#include "model/files/traffic_file.h"

#include <QWidget>

class QPushButton;
class QTableWidget;

namespace hirka {

/// Gives tracks to the destinations of a file that the formation plan lacks.
class NewDestinationsPage : public QWidget {
    Q_OBJECT

public:
    explicit NewDestinationsPage(QWidget* parent = nullptr);

    void showDestinations(const std::vector<UnplannedDestination>& destinations, const Scenario& station,
                          bool keepable);
    [[nodiscard]] const std::vector<UnplannedDestination>& destinations() const { return m_destinations; }

signals:
    void trackChosen();
    void keepWanted();

private:
    std::vector<UnplannedDestination> m_destinations;
    QStringList m_tracks;
    QTableWidget* m_table;
    QPushButton* m_keep;
};

} // namespace hirka
