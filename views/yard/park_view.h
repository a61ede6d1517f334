#pragma once

#include "model/station/observation.h"

#include <QElapsedTimer>
#include <QWidget>

namespace hirka {

/// Every sorting track to scale, with its wagons, gaps and skates; the hump is to the left. The arrow
/// keys choose a track, and so does typing its number.
class ParkView : public QWidget {
    Q_OBJECT

public:
    explicit ParkView(QWidget* parent = nullptr);

    /// Gives the tracks their names.
    void setYard(const Yard& yard);
    /// `outlook`, by track, adds what the next train brings and flags the tracks that will overflow.
    void setPark(SortingPark park, std::vector<TrackOutlook> outlook = {});
    /// Each track's destination, and how near it is to a train.
    void setDestinations(const Observation& observation);
    /// 0 for none.
    [[nodiscard]] int currentTrack() const { return m_current; }
    void setCurrentTrack(int track);
    [[nodiscard]] QRectF rowRect(int track) const;
    /// With its destination.
    [[nodiscard]] QString trackTitle(int track) const;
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
    /// Where the parts of a row begin.
    struct RowPlaces {
        double barX = 0;
        double countX = 0;
        double flagX = 0;
        double destinationX = 0;
    };
    struct Gathering {
        QString destination{};
        bool lent = false;
        int trainWagons = 0;
        QString due{}; ///< when it will hold a train, in a few letters
        QString words{};
    };

    [[nodiscard]] int trackCount() const { return static_cast<int>(m_park.tracks.size()); }
    [[nodiscard]] int rowsPerColumn() const;
    /// One column with room for a scale above it, and for its flags in words.
    [[nodiscard]] bool roomy() const;
    [[nodiscard]] RowPlaces placesIn(const QRectF& row) const;
    [[nodiscard]] int trackAt(const QPointF& point) const;
    [[nodiscard]] TrackOutlook outlookOf(int track) const;
    void paintScale(QPainter& painter, double longestM) const;
    void paintGathering(QPainter& painter, const SortingTrack& track) const;
    void paintRow(QPainter& painter, const SortingTrack& track, double longestM) const;
    /// The track that bears a number as its name, or else the one in that place; 0 for none.
    [[nodiscard]] int trackNumbered(int number) const;
    void choose(int track);
    void typeDigit(int digit);

    Yard m_yard;
    int m_namePx = 0; ///< of the widest name
    int m_destinationPx = 0;
    std::vector<Gathering> m_gathering;
    SortingPark m_park;
    std::vector<TrackOutlook> m_outlook;
    int m_current = 0;
    int m_typed = 0; ///< a first digit that a second may still follow
    QElapsedTimer m_sinceDigit;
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
