#pragma once

#include "model/station/observation.h"

#include <QWidget>

namespace hirka {

/// Every sorting track to scale, with its wagons, gaps and skates. The arrow keys choose a track.
class ParkView : public QWidget {
    Q_OBJECT

public:
    explicit ParkView(QWidget* parent = nullptr);

    /// `outlook`, by track, adds what the next train brings and flags the tracks that will overflow.
    void setPark(SortingPark park, std::vector<TrackOutlook> outlook = {});
    /// 0 for none.
    [[nodiscard]] int currentTrack() const;
    void setCurrentTrack(int track);

signals:
    /// By the user.
    void trackChosen(int track);
};

} // namespace hirka
