#pragma once

#include "model/station/observation.h"

#include <QWidget>

namespace hirka {

/// The arrival tracks, each with its train's progress, wait and wagons, then the trains outside and on their
/// way.
class ArrivalView : public QWidget {
    Q_OBJECT

public:
    explicit ArrivalView(QWidget* parent = nullptr);

    /// `markedTrain` is an ordinal, or -1.
    void setObservation(const Observation& observation, int markedTrain);

signals:
    /// The train on that arrival track was clicked, at that place of the screen.
    void trainClicked(int arrivalTrack, const QPoint& globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent*) override { placeRows(); }

private:
    struct Row {
        int track = 0; ///< 0 for a train that has none
        std::optional<ObservedTrain> train{};
        int top = 0;
        int height = 0;
    };

    void placeRows();
    [[nodiscard]] QString stateWords(const ObservedTrain& train) const;
    [[nodiscard]] QString details(const ObservedTrain& train) const;
    void paintBrought(QPainter& painter, QRectF line, const ObservedTrain& train) const;
    void paintRow(QPainter& painter, const Row& row) const;

    std::vector<Row> m_rows;
    TrackPlan m_plan;
    std::int64_t m_startClockS = 0;
    int m_markedTrain = -1;
};

} // namespace hirka
