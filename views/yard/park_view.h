#pragma once

#include "model/station/observation.h"

#include <QWidget>

namespace hirka {

/// Every sorting track to scale, with its wagons, gaps and skates; the hump is to the left. The arrow
/// keys choose a track.
class ParkView : public QWidget {
    Q_OBJECT

public:
    explicit ParkView(QWidget* parent = nullptr);

    /// `outlook`, by track, adds what the next train brings and flags the tracks that will overflow.
    void setPark(SortingPark park, std::vector<TrackOutlook> outlook = {});
    /// 0 for none.
    [[nodiscard]] int currentTrack() const { return m_current; }
    void setCurrentTrack(int track);
    [[nodiscard]] QRectF rowRect(int track) const;
    /// The state of a track, a line for each fact.
    [[nodiscard]] QString trackWords(int track) const;

    [[nodiscard]] QSize sizeHint() const override { return {460, 220}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 120}; }

signals:
    /// By the user.
    void trackChosen(int track);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] int trackCount() const { return static_cast<int>(m_park.tracks.size()); }
    [[nodiscard]] int rowsPerColumn() const;
    [[nodiscard]] int trackAt(const QPointF& point) const;
    [[nodiscard]] TrackOutlook outlookOf(int track) const;
    void paintRow(QPainter& painter, const SortingTrack& track, double longestM) const;
    void choose(int track);

    SortingPark m_park;
    std::vector<TrackOutlook> m_outlook;
    int m_current = 0;
};

/// Says what the marks of a ParkView mean.
class ParkLegend : public QWidget {
    Q_OBJECT

public:
    explicit ParkLegend(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace hirka
