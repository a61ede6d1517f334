#pragma once

#include "views/shift/shift_session.h"
#include "views/shift/suggestion_box.h"

#include <QWidget>

namespace hirka {

class ArrivalView;
class Banner;
class Card;
class ControlBar;
class DepartureView;
class EventList;
class LessonCard;
class ParkDialog;
class Sheet;
class SheetHost;
class ShiftActions;
class SignalBar;
class StorageBanner;
class YardPanel;

/// A running shift: the top bar, the cards, and the dialog for the decision that is due.
class ShiftBoard : public QWidget {
    Q_OBJECT

public:
    ShiftBoard(ShiftSession& session, ShiftActions& actions, QWidget* parent = nullptr);

signals:
    void debriefWanted();
    void againWanted();
    void newShiftWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    /// An earlier moment that is shown in place of the present.
    struct Past {
        Shift shift;
        ShiftEvent event;
        std::optional<double> motionS;
        bool wasPaused = false;
    };

    void layOut();
    void wireOrders();
    void wireStorage();
    void wirePast();
    void wireAutopilot();
    void showFrame();
    void showAll();
    void followState();
    void showAutopilot();

    void offerSheet();
    [[nodiscard]] Help help() const;
    Sheet* makeSheet();
    void showSheet(bool shown);
    void takeKeyboard();
    void decide(const Decision& decision);
    ParkDialog* makeParkDialog();
    void visitPark();
    void leavePark();
    void offerTrain(int arrivalTrack, const QPoint& globalPosition);
    void showDepartures(const Shift& shown, const Observation& observation);

    void lookBack(int logIndex);
    void showPast(Shift shift, const ShiftEvent& event);
    void leavePast();

    ShiftSession& m_session;
    ShiftActions& m_actions;
    ControlBar* m_bar;
    StorageBanner* m_storage;
    Banner* m_notice;
    Banner* m_explanation;
    Banner* m_pastBanner;
    ArrivalView* m_arrivals;
    Card* m_departureCard = nullptr;
    DepartureView* m_departures = nullptr;
    LessonCard* m_lesson;
    EventList* m_events;
    YardPanel* m_yard;
    SheetHost* m_host;
    SignalBar* m_signal = nullptr; ///< where the yard has a signal
    QTimer m_detailsDue;
    std::optional<Request> m_asked; ///< what the sheet is for
    /// While the park window is open unasked: whether the clock stood before.
    std::optional<bool> m_pausedBeforeVisit;
    std::unique_ptr<Past> m_past;
    TaskRunner m_replaying;
};

} // namespace hirka
