#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/shift/arrival_view.h"
#include "views/shift/departure_view.h"
#include "views/shift/park_dialog.h"
#include "views/shift/shift_actions.h"
#include "views/shift/shift_board.h"
#include "views/shift/yard_panel.h"

#include <QMenu>

// The part of the board that takes orders which the shift has not asked for.
namespace hirka {

void ShiftBoard::wireOrders()
{
    auto* open = named(new QToolButton, "giveOrders");
    open->setText(m_actions.park()->text());
    open->setIcon(icon(Icon::Edit, Tone::Accent));
    open->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    open->setFocusPolicy(Qt::TabFocus);
    explain(open, tr("Stop the clock and open the sorting-park window (F4)."));
    m_yard->addToParkHeader(open);
    connect(open, &QToolButton::clicked, m_actions.park(), &QAction::trigger);
    connect(m_actions.park(), &QAction::enabledChanged, open, &QWidget::setEnabled);
    connect(&m_actions, &ShiftActions::parkWanted, this, &ShiftBoard::visitPark);
    connect(m_arrivals, &ArrivalView::trainClicked, this, &ShiftBoard::offerTrain);
}

ParkDialog* ShiftBoard::makeParkDialog()
{
    return new ParkDialog(m_session.shift().observe(), help(),
                          [this](const Decision& order) { return m_session.shift().refusal(order); });
}

void ShiftBoard::visitPark()
{
    leavePast();
    if (m_pausedBeforeVisit)
        return;
    if (!m_session.autopilotOn() &&
        m_session.shift().request().value_or(Request{}).kind == Request::Kind::Park) {
        m_actions.next()->trigger();
        return;
    }
    const bool wasPaused = m_session.paused();
    m_session.setPaused(true);
    m_pausedBeforeVisit = wasPaused;
    ParkDialog* dialog = makeParkDialog();
    connect(dialog, &Sheet::putAside, this, &ShiftBoard::leavePark);
    connect(dialog, &ParkDialog::decided, this, [this, dialog](const Decision& decision) {
        if (decision.kind == Decision::Kind::GoOn) {
            leavePark();
            return;
        }
        try {
            m_session.order(decision);
            dialog->setObservation(m_session.shift().observe());
        } catch (const InputError& error) {
            dialog->showError(toQString(error));
        }
    });
    m_host->setSheet(dialog);
    showSheet(true);
}

/// A question that was waiting is asked anew, since the orders may have changed it.
void ShiftBoard::leavePark()
{
    const std::optional<bool> wasPaused = std::exchange(m_pausedBeforeVisit, std::nullopt);
    if (!wasPaused)
        return;
    m_asked.reset();
    m_host->setSheet(nullptr);
    showSheet(false);
    m_session.setPaused(*wasPaused);
}

void ShiftBoard::offerTrain(int arrivalTrack, const QPoint& globalPosition)
{
    if (m_past || m_session.shift().finished())
        return;
    const Decision choice = Decision::chooseTrain(arrivalTrack);
    const std::optional<Text> why = m_session.shift().refusal(choice);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Hump this train next"), this,
                    [this, choice] {
                        try {
                            m_session.order(choice);
                        } catch (const InputError& error) {
                            m_notice->showError(toQString(error));
                        }
                        if (auto* park = qobject_cast<ParkDialog*>(m_host->sheet()))
                            park->setObservation(m_session.shift().observe());
                    })
        ->setEnabled(!why);
    if (why)
        menu->addAction(withoutMnemonic(toQString(*why)))->setEnabled(false);
    menu->popup(globalPosition);
}

/// The card comes with the first train that is ordered away.
void ShiftBoard::showDepartures(const Shift& shown, const Observation& observation)
{
    m_departures->setObservation(observation, shown.departures());
    m_departureCard->setNote(tr("sent: %1").arg(shown.departures().size()));
    if (!observation.outbound.empty() || !shown.departures().empty())
        m_departureCard->show();
}

} // namespace hirka
