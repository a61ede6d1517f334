#pragma once

#include "model/station/scenario.h"
#include "views/charts/study_page.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace hirka {

/// Repeats the study of chapter 4 of the thesis, and shows its figures beside ours.
class HumpStudyPage : public StudyPage {
    Q_OBJECT

public:
    /// `scenario` gives the yard, where the user wants another than the published one.
    explicit HumpStudyPage(std::function<Scenario()> scenario, QWidget* parent = nullptr);

protected:
    void start() override;

private:
    std::function<Scenario()> m_scenario;
    QComboBox* m_yard;
    QSpinBox* m_trains;
    std::array<QDoubleSpinBox*, 2> m_temperatures; ///< by Season
    QDoubleSpinBox* m_wind;
    QDoubleSpinBox* m_exitError;
};

} // namespace hirka
