#pragma once

#include "model/debrief/debrief.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace hirka {

class Banner;
class BreakupPlayer;

/// Any breakup of a stored shift, played again.
class ReplayPage : public QWidget {
    Q_OBJECT

public:
    explicit ReplayPage(QWidget* parent = nullptr);

    void showShift(std::shared_ptr<const Recollection> shift);
    /// Chooses the train with this ordinal and plays its breakup.
    void playTrain(int train);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void loadChosen(bool play);
    void showBreakup(const std::optional<ShiftBreakup>& breakup, bool play);

    std::shared_ptr<const Recollection> m_shift;
    bool m_loaded = false;
    std::vector<double> m_incidentTimesS;
    QComboBox* m_trains;
    QLabel* m_figures;
    Banner* m_banner;
    BreakupPlayer* m_player;
    QTableWidget* m_incidents;
    TaskRunner m_runner;
};

} // namespace hirka
