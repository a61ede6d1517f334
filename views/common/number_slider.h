#pragma once

#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QSlider;

namespace hirka {

struct SliderRange {
    double low = 0;
    double high = 1;
    double step = 0.1;
    int decimals = 1;
};

/// A caption and a number that can be typed, over a slider.
class NumberSlider : public QWidget {
    Q_OBJECT

public:
    NumberSlider(const QString& caption, const SliderRange& range, const QString& unit,
                 QWidget* parent = nullptr);
    /// For the release speed, over its whole range, with km/h beside it.
    static NumberSlider* forReleaseSpeed(QWidget* parent = nullptr);

    [[nodiscard]] double value() const;
    /// Emits nothing.
    void setValue(double value);
    [[nodiscard]] QSlider* slider() const { return m_slider; }

signals:
    /// The user moved the slider or typed a number.
    void changed(double value);

private:
    void showValue(double value);

    SliderRange m_range;
    QSlider* m_slider;
    QDoubleSpinBox* m_number;
    QLabel* m_kmh;
};

} // namespace hirka
