#pragma once

#include "model/station/scenario.h"
#include "views/charts/study_page.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace hirka {

class ComparisonPage;

/// Repeats the study of chapter 4 of the thesis, and shows its figures beside ours.
class HumpStudyPage : public StudyPage {
    Q_OBJECT

public:
    /// `firstTab` gives the yard and the recorded trains, where the user wants others than the published
    /// ones.
    explicit HumpStudyPage(const ComparisonPage& firstTab, QWidget* parent = nullptr);

protected:
    void start() override;

private:
    const ComparisonPage& m_firstTab;
    QComboBox* m_yard;
    QSpinBox* m_trains;
    std::array<QDoubleSpinBox*, 2> m_temperatures; ///< by Season
    QDoubleSpinBox* m_wind;
    QDoubleSpinBox* m_exitError;
};

} // namespace hirka
