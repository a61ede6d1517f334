#pragma once

#include "model/lessons/goals.h"
#include "model/station/shift.h"
#include "views/common/card.h"

namespace hirka {

/// A lesson's guidance, and its goals as they stand.
class LessonCard : public Card {
    Q_OBJECT

public:
    /// The first goals go into `strip`, which stays in sight while the guidance scrolls.
    LessonCard(const Scenario& scenario, QBoxLayout* strip, QWidget* parent = nullptr);

    void showGoals(const Shift& shift);
    /// Of the finished shift, with the goals that could not be judged before.
    void showVerdict(const LessonResult& result);

private:
    void showResult(const LessonResult& result);

    QBoxLayout* m_strip;
    bool m_judged = false;
    std::vector<QLabel*> m_goals;
};

} // namespace hirka
