#pragma once

#include "model/debrief/shown_shift.h"

#include <QWidget>

namespace hirka {

class StatTile;

/// The chief figures of a shift in a row: safety, and apart from it the score and the money.
class DebriefTiles : public QWidget {
    Q_OBJECT

public:
    explicit DebriefTiles(QWidget* parent = nullptr);

    void showShift(const ShownShift& shift);

private:
    void showSafety(const ShownShift& shift);
    void showScore(const ShownShift& shift);
    void showCosts(const ShownShift& shift);

    StatTile* m_safety;
    StatTile* m_score;
    StatTile* m_loss;
    StatTile* m_cost;
    StatTile* m_advisorCost;
    StatTile* m_wait;
};

} // namespace hirka
