#include "views/common/weather_controls.h"

#include "views/common/controls.h"
#include "views/common/number_slider.h"

#include <QGridLayout>

namespace hirka {

WeatherControls::WeatherControls(int columns, QWidget* parent)
    : QWidget(parent),
      m_temperature(named(new NumberSlider(tr("Temperature"), {-45, 45, 1, 0}, "°C"), "temperature")),
      m_wind(named(new NumberSlider(tr("Wind"), {0, 20, 0.5, 1}, tr("m/s")), "wind")),
      m_angle(named(new NumberSlider(tr("Wind angle"), {0, 180, 5, 0}, "°"), "windAngle")),
      m_snow(named(new NumberSlider(tr("Snow and frost"), {0, 2, 0.05, 2}, tr("N/kN")), "snow"))
{
    explain(m_angle, tr("0° is a head wind, 90° a side wind and 180° a tail wind."));
    explain(m_snow, tr("Extra resistance to rolling past the second braking position."));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setHorizontalSpacing(16);
    for (NumberSlider* slider : {m_temperature, m_wind, m_angle, m_snow}) {
        layout->addWidget(slider, layout->count() / columns, layout->count() % columns);
        connect(slider, &NumberSlider::changed, this, [this] { emit changed(weather()); });
    }
    setWeather({});
}

Weather WeatherControls::weather() const
{
    return {.temperatureC = m_temperature->value(),
            .windMps = m_wind->value(),
            .windAngleDeg = m_angle->value(),
            .snowW = m_snow->value()};
}

void WeatherControls::setWeather(const Weather& weather)
{
    m_temperature->setValue(weather.temperatureC);
    m_wind->setValue(weather.windMps);
    m_angle->setValue(weather.windAngleDeg);
    m_snow->setValue(weather.snowW);
}

} // namespace hirka
