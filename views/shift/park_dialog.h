#pragma once

#include "model/advice/advisor.h"
#include "views/common/task_runner.h"
#include "views/shift/further_orders.h"
#include "views/shift/sheet.h"
#include "views/shift/suggestion_box.h"

namespace hirka {

class ParkView;

/// Shows the sorting park after a breakup or when it is asked for, and takes orders.
class ParkDialog : public Sheet {
    Q_OBJECT

public:
    ParkDialog(Observation observation, Help help, OrderCheck check);

    /// After each order.
    void setObservation(Observation observation);
    [[nodiscard]] QSize sizeHint() const override { return {1180, 820}; }

signals:
    void decided(const hirka::Decision& decision);

private:
    QWidget* makeOrders();
    void addFurtherOrders(const Scenario& station);
    void order(const Decision& decision);
    [[nodiscard]] int mostPressingTrack() const;
    [[nodiscard]] QString nextTrainWords() const;
    [[nodiscard]] QString workWords() const;
    void showTrack();
    void askAdvisor();
    void showAdvice(const ParkAdvice& advice);
    void acceptAdvice();

    Observation m_observation;
    Help m_help;
    OrderCheck m_check;
    std::optional<ParkAdvice> m_advice;
    ParkView* m_park;
    QLabel* m_trackTitle;
    QLabel* m_trackFacts;
    QPushButton* m_settle;
    QLabel* m_settleNote;
    QPushButton* m_remove;
    QLabel* m_removeNote;
    SuggestionBox* m_advisor;
    FurtherOrders* m_further = nullptr;
    bool m_trackChosen = false; ///< by the person, so the advice no longer moves it
    bool m_accepting = false;   ///< Accept was pressed while the advice was still being made
    TaskRunner m_runner;
};

} // namespace hirka
