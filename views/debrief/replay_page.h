#pragma once

#include "model/debrief/shown_shift.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace hirka {

class Banner;
class BreakupPlayer;
class Card;

/// Any breakup of a stored shift, as it was shown.
class ReplayPage : public QWidget {
    Q_OBJECT

public:
    explicit ReplayPage(std::shared_ptr<const ShownShift> shift, QWidget* parent = nullptr);

    /// Chooses the train with this ordinal and plays its breakup.
    void playTrain(int train);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void listTrains();
    void loadChosen(bool play);
    void showBreakup(const std::optional<ShownBreakup>& breakup, bool play);

    std::shared_ptr<const ShownShift> m_shift;
    std::vector<double> m_incidentTimesS;
    QComboBox* m_trains;
    QLabel* m_figures;
    Banner* m_banner;
    BreakupPlayer* m_player;
    Card* m_incidentsCard;
    QTableWidget* m_incidents;
    TaskRunner m_runner;
};

} // namespace hirka
