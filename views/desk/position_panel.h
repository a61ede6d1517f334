#pragma once

#include "model/braking/desk.h"
#include "views/common/card.h"

class QTableWidget;

namespace hirka {

class SpeedGauge;
class StageButton;

/// The lever of one braking position, with the cut in hand and those that follow.
class PositionPanel : public Card {
    Q_OBJECT

public:
    /// `keys` are those of the five stages, from the release up.
    PositionPanel(int position, const QString& keys, QWidget* parent = nullptr);

    /// Forgets the run before.
    void reset();
    /// `advising` adds the forecast, the advised stage and the cue to release.
    void showDesk(const Desk& desk, bool advising);
    [[nodiscard]] std::optional<int> cutInHand() const { return m_cut; }
    /// Takes in hand the cut so many places further down the list.
    void stepCut(int places);
    /// Does nothing if the cut is not in the list.
    void takeCut(int cut);
    /// The digits and arrows act on the chosen position.
    void setChosen(bool chosen);

signals:
    void stagePressed(int stage);
    void cutTaken();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showCut(const Desk& desk, int cut, bool advising);
    void showCue(const Desk& desk, int cut, int advisedStage, bool advising);
    void showLane(const Desk& desk);
    [[nodiscard]] int adviceFor(const Desk& desk, int cut);

    int m_position;
    bool m_chosen = false;
    std::vector<int> m_lane;
    std::optional<int> m_cut;
    std::optional<int> m_takenCut;
    /// Without instruments advice costs several breakups, so it is kept while the cut, the commands and the
    /// second stay.
    std::array<int, 3> m_adviceKey{-1};
    int m_advice = 0;
    QLabel* m_about;
    QLabel* m_cue;
    SpeedGauge* m_gauge;
    std::array<StageButton*, kTopStage + 1> m_buttons{};
    QTableWidget* m_table;
};

} // namespace hirka
