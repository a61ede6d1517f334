#pragma once

#include "model/rolling/weather.h"

#include <QWidget>

namespace hirka {

class NumberSlider;

/// Sliders for temperature, wind and snow.
class WeatherControls : public QWidget {
    Q_OBJECT

public:
    /// The four sliders stand in `columns` columns: 1, 2 or 4.
    explicit WeatherControls(int columns = 1, QWidget* parent = nullptr);

    [[nodiscard]] Weather weather() const;
    /// Emits nothing.
    void setWeather(const Weather& weather);

signals:
    void changed(const hirka::Weather& weather);

private:
    NumberSlider* m_temperature;
    NumberSlider* m_wind;
    NumberSlider* m_angle;
    NumberSlider* m_snow;
};

} // namespace hirka
