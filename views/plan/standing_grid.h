#pragma once

#include "model/files/standing_file.h"

#include <QTableWidget>

namespace hirka {

/// What stands on each sorting track, to be typed or corrected. It is read by the reader of standing tables,
/// so a typed row meets the same checks, and shows its fault beside it.
class StandingGrid : public QTableWidget {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Track, Length, Destination, Wagons, Since, Remark };

    explicit StandingGrid(QWidget* parent = nullptr);

    /// Every track is empty, with the destination that the formation plan gives it.
    void setStation(const Scenario& station);
    /// A track keeps its list of wagons until its count is changed.
    void fill(const StandingTable& table);
    /// Its faults name tracks, not lines.
    [[nodiscard]] const StandingTable& table() const { return m_table; }

    /// The cells that can be typed, row by row, for keeping between runs.
    [[nodiscard]] QStringList typed() const;
    void restore(const QStringList& typed);

signals:
    void edited();
    /// Several cells have been pasted; one alone goes into the current cell.
    void tablePasted(const QByteArray& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void readCells();
    [[nodiscard]] QString cell(int row, Column column) const { return item(row, column)->text(); }
    [[nodiscard]] const ListedTrack* listedIfUnchanged(int row) const;

    Scenario m_station;
    std::vector<ListedTrack> m_listed;
    StandingTable m_table;
};

} // namespace hirka
