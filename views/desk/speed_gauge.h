#pragma once

#include <QWidget>

#include <optional>

namespace hirka {

struct SpeedReading {
    double speedMps = 0;
    double wantedMps = 0;
    std::optional<double> forecastMps{}; ///< the exit speed if the retarders are released now
};

/// A cut's speed in large figures, over a scale around its recommended exit speed.
class SpeedGauge : public QWidget {
    Q_OBJECT

public:
    explicit SpeedGauge(QWidget* parent = nullptr);

    void setReading(const std::optional<SpeedReading>& reading);
    [[nodiscard]] const std::optional<SpeedReading>& reading() const { return m_reading; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintFigures(QPainter& painter, const QRectF& area) const;
    void paintScale(QPainter& painter, const QRectF& bar, const SpeedReading& reading) const;

    std::optional<SpeedReading> m_reading;
};

} // namespace hirka
