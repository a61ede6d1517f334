#pragma once

#include "views/desk/desk_order.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace hirka {

class Card;
class SegmentedChoice;
class TaskControls;

/// What stands under the yard before a run: the choices of a free run, or a lesson's briefing.
class DeskSetup : public QWidget {
    Q_OBJECT

public:
    explicit DeskSetup(QWidget* parent = nullptr);

    /// Nothing goes back to a free run.
    void setLesson(std::optional<DeskOrder> lesson);
    /// Throws InputError.
    [[nodiscard]] DeskOrder order() const;

signals:
    void changed();
    void started();

private:
    /// Offers the positions that the yard has.
    void fitPositions();
    void fillBriefing();
    Card* makeRulesCard();
    void showBriefing(const DeskOrder& order);

    std::optional<DeskOrder> m_lesson;
    Card* m_choices;
    Card* m_briefing;
    QLabel* m_title;
    QLabel* m_guidance;
    QLabel* m_goals;
    TaskControls* m_task;
    SegmentedChoice* m_positions;
    SegmentedChoice* m_mode;
    QPushButton* m_start;
};

} // namespace hirka
