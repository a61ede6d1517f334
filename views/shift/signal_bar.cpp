#include "views/shift/signal_bar.h"

#include "model/base/units.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"
#include "views/shift/shift_session.h"

#include <QAction>
#include <QBoxLayout>

namespace hirka {

SignalBar::SignalBar(ShiftSession& session, QWidget* parent) : QWidget(parent), m_session(session)
{
    const HumpSignal& signal = session.shift().scenario().equipment.signal;
    QStringList names{tr("Stop", "the train")};
    QStringList helps{tr("Stop the train. It goes on at the next signal, or by itself after %1.")
                          .arg(formatMinutes(signal.longestStopMin * kSecondsPerMinute))};
    m_speedsMps.emplace_back(0);
    for (const Aspect aspect : {Aspect::Yellow, Aspect::YellowGreen, Aspect::Green}) {
        const double speedMps = topSpeedMps(signal, aspect);
        m_speedsMps.emplace_back(speedMps);
        names << toQString(aspectName(aspect));
        helps << tr("Every cut that is left goes at %1.").arg(formatSpeedWithKmh(speedMps, 2));
    }
    m_speedsMps.emplace_back();
    names << tr("As released");
    helps << tr("The cuts go at the speeds that were chosen for the train.");

    m_choice = named(new SegmentedChoice(names), "signal", tr("Hump signal"));
    for (int index = 0; index < names.size(); ++index) {
        auto* action = new QAction(names[index], this);
        action->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + index));
        action->setAutoRepeat(false);
        connect(action, &QAction::triggered, this, [this, index] { give(index); });
        addAction(action);
        QAbstractButton* const button = m_choice->button(index);
        explain(button,
                QString("%1 (%2)").arg(helps[index], action->shortcut().toString(QKeySequence::NativeText)));
        // The arrow keys would give each signal on the way as an order.
        button->setFocusPolicy(Qt::NoFocus);
    }
    connect(m_choice, &SegmentedChoice::changed, this, &SignalBar::give);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(plainLabel(tr("Hump signal"), LabelRole::Muted));
    row->addWidget(m_choice);
    row->addStretch();
}

void SignalBar::follow(bool live)
{
    const bool usable = live && m_session.shift().maySignal() && !m_session.autopilotOn();
    setEnabled(usable);
    m_choice->setCurrentIndex(usable ? orderInForce() : -1);
}

int SignalBar::orderInForce() const
{
    const Shift& shift = m_session.shift();
    const ShiftBreakup& breakup = *shift.breakup();
    const SignalOrder order = shift.scenario().equipment.signal.orderAt(breakup.options.signalChanges,
                                                                        shift.timeS() - breakup.startS);
    const auto found = std::find(m_speedsMps.begin(), m_speedsMps.end(), order.stop ? 0.0 : order.speedMps);
    return found == m_speedsMps.end() ? -1 : static_cast<int>(found - m_speedsMps.begin());
}

void SignalBar::give(int index)
{
    if (!m_session.shift().maySignal() || index == orderInForce())
        return;
    try {
        m_session.decide(Decision::changeSignal({m_session.shift().timeS(), m_speedsMps[index]}));
    } catch (const InputError& error) {
        emit failed(toQString(error));
    }
}

} // namespace hirka
