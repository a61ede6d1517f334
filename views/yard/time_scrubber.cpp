#include "views/yard/time_scrubber.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"

#include <QBoxLayout>
#include <QSlider>
#include <QTimer>

#include <array>

namespace hirka {
namespace {
constexpr std::array kScrubberFactors{1, 10, 30};
constexpr int kScrubberStepsPerS = 10;
} // namespace

TimeScrubber::TimeScrubber(QWidget* parent)
    : QWidget(parent), m_timer(new QTimer(this)),
      m_play(named(iconButton(Icon::Play, tr("Play or pause")), "play")),
      m_slider(named(new QSlider(Qt::Horizontal), "scrubber", tr("Time"))),
      m_clock(plainLabel({}, LabelRole::Muted))
{
    QStringList factors;
    for (const int factor : kScrubberFactors)
        factors << QString("×%1").arg(factor);
    m_factor = named(new SegmentedChoice(factors), "timeFactor", tr("Time factor"));
    m_factor->setCurrentIndex(1);
    m_slider->setSingleStep(kScrubberStepsPerS);
    m_slider->setPageStep(30 * kScrubberStepsPerS);
    m_clock->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_clock->setMinimumWidth(m_clock->fontMetrics().horizontalAdvance("00:00 / 00:00"));
    m_timer->setInterval(25);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_play);
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_clock);
    layout->addWidget(m_factor);
    setDurationS(0);

    connect(m_timer, &QTimer::timeout, this, &TimeScrubber::tick);
    connect(m_play, &QToolButton::clicked, this, [this] { setPlaying(!playing()); });
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int steps) { setTimeS(static_cast<double>(steps) / kScrubberStepsPerS); });
}

void TimeScrubber::setDurationS(double durationS)
{
    m_durationS = std::max(durationS, 0.0);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, static_cast<int>(m_durationS * kScrubberStepsPerS) + 1);
    setEnabled(m_durationS > 0);
    setTimeS(m_timeS);
}

void TimeScrubber::setTimeS(double timeS)
{
    m_timeS = std::clamp(timeS, 0.0, m_durationS);
    {
        const QSignalBlocker quiet(m_slider);
        m_slider->setValue(qRound(m_timeS * kScrubberStepsPerS));
    }
    m_clock->setText(formatStopwatch(m_timeS) + " / " + formatStopwatch(m_durationS));
    emit timeChanged(m_timeS);
}

bool TimeScrubber::playing() const
{
    return m_timer->isActive();
}

void TimeScrubber::setPlaying(bool playing)
{
    m_play->setIcon(icon(playing ? Icon::Pause : Icon::Play));
    if (!playing) {
        m_timer->stop();
        return;
    }
    if (m_timeS >= m_durationS)
        setTimeS(0);
    m_sinceTick.start();
    m_timer->start();
}

void TimeScrubber::hideEvent(QHideEvent*)
{
    setPlaying(false);
}

void TimeScrubber::tick()
{
    const double realS = static_cast<double>(m_sinceTick.restart()) / 1000;
    if (!m_slider->isSliderDown())
        setTimeS(m_timeS + realS * kScrubberFactors[m_factor->currentIndex()]);
    if (m_timeS >= m_durationS)
        setPlaying(false);
}

} // namespace hirka
