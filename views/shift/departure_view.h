#pragma once

#include "model/station/observation.h"

#include <QWidget>

namespace hirka {

/// The trains that are ordered away, each with its stage and its time of departure, and the last that left.
class DepartureView : public QWidget {
    Q_OBJECT

public:
    explicit DepartureView(QWidget* parent = nullptr);

    void setObservation(const Observation& observation, std::span<const Removal> departed);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Row {
        Removal::Stage stage = Removal::Stage::Queued;
        int track = 0; ///< of the departure park; 0 while it has none
        QString name{};
        QString state{};
        QString details{};
        double progress = 0;
    };

    [[nodiscard]] static Row rowOf(const Removal& train, const Observation& observation);
    [[nodiscard]] int rowPx() const { return fontMetrics().height() + 7; }

    std::vector<Row> m_rows;
};

} // namespace hirka
