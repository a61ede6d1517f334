#include "views/common/number_slider.h"

#include "model/rolling/roll.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_box.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QSlider>

namespace hirka {

NumberSlider::NumberSlider(const QString& caption, const SliderRange& range, const QString& unit,
                           QWidget* parent)
    : QWidget(parent), m_range(range), m_slider(named(new QSlider(Qt::Horizontal), "slider", caption)),
      m_number(named(new NumberBox, "number", caption)), m_kmh(plainLabel({}, LabelRole::Muted))
{
    m_slider->setRange(0, qRound((range.high - range.low) / range.step));
    m_slider->setPageStep(std::max(1, m_slider->maximum() / 8));
    m_number->setDecimals(range.decimals);
    m_number->setRange(range.low, range.high);
    m_number->setSingleStep(range.step);
    m_number->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    m_number->setAlignment(Qt::AlignRight);
    m_number->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_number->setKeyboardTracking(false);
    m_number->setMinimumWidth(72);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setVerticalSpacing(2);
    layout->addWidget(paragraph(caption), 0, 0);
    layout->addWidget(m_number, 0, 1);
    auto* below = new QHBoxLayout;
    below->setSpacing(10);
    below->addWidget(m_slider, 1);
    below->addWidget(m_kmh);
    layout->addLayout(below, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    m_kmh->hide();
    setFocusProxy(m_slider);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setValue(range.low);

    connect(m_slider, &QSlider::valueChanged, this,
            [this](int steps) { m_number->setValue(m_range.low + steps * m_range.step); });
    connect(m_number, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        showValue(value);
        emit changed(value);
    });
}

NumberSlider* NumberSlider::forReleaseSpeed(QWidget* parent)
{
    auto* speed =
        new NumberSlider(tr("Release speed"), {kMinReleaseMps, kMaxReleaseMps, 0.05, 2}, tr("m/s"), parent);
    speed->m_kmh->show();
    explain(speed, tr("How fast the train is pushed over the crest. A faster breakup frees the hump sooner, "
                      "but leaves less time between cuts."));
    return speed;
}

double NumberSlider::value() const
{
    return m_number->value();
}

void NumberSlider::setValue(double value)
{
    const QSignalBlocker quiet(m_number);
    m_number->setValue(value);
    showValue(m_number->value());
}

void NumberSlider::showValue(double value)
{
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(qRound((value - m_range.low) / m_range.step));
    m_kmh->setText(formatKmh(value));
}

} // namespace hirka
