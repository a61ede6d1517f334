#pragma once

#include "model/plan/plan.h"
#include "views/common/card.h"

class QPushButton;
class QTableWidget;
class QToolButton;

namespace hirka {

/// The steps of a plan, with the reason for the chosen one, and the buttons that pin and move it.
class StepsPanel : public Card {
    Q_OBJECT

public:
    explicit StepsPanel(QWidget* parent = nullptr);

    /// The chosen step stays chosen, wherever it has gone.
    void setPlan(std::shared_ptr<const Plan> plan);
    /// While the plan on show is being replaced, or is out of date.
    void setLocked(bool locked);

signals:
    void pinsChosen(const std::vector<hirka::Pin>& pins);

private:
    [[nodiscard]] const PlanStep* chosen() const;
    void showChosen();
    void move(int by);
    void togglePin();
    void askForRelease();

    std::shared_ptr<const Plan> m_plan;
    bool m_locked = false;
    QTableWidget* m_table;
    QLabel* m_reason;
    QToolButton* m_earlier;
    QToolButton* m_later;
    QPushButton* m_pin;
    QPushButton* m_speed;
    QToolButton* m_unpinAll;
};

} // namespace hirka
