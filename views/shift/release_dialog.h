#pragma once

#include "model/advice/advisor.h"
#include "views/common/task_runner.h"
#include "views/shift/sheet.h"
#include "views/shift/suggestion_box.h"

class QStackedWidget;

namespace hirka {

class ForecastPanel;
class NumberSlider;
class ReleasePlan;
class SegmentedChoice;

/// Asks how fast a ready train goes over the hump, and over which one. Stretches of the train may be
/// given speeds of their own in its sorting list.
class ReleaseDialog : public Sheet {
    Q_OBJECT

public:
    /// Without help it opens at `previous`; with help, at the threshold rule's choice. In a lesson
    /// nothing is chosen, and the train cannot go until a speed and a hump are.
    ReleaseDialog(Observation observation, const Request& request, Help help, const Release& previous);

    [[nodiscard]] Release release() const;
    void setRelease(const Release& release);
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void decided(const hirka::Decision& decision);

private:
    void addTrain(const ObservedTrain& train);
    [[nodiscard]] QStringList warnings() const;
    QVBoxLayout* makeChoices();
    void addHelp(QVBoxLayout* choices);
    void offerAdvice(const QString& words);
    void askAdvisor();
    void showAdvice(const ReleaseAdvice& advice);
    void showList(bool shown);
    void showChoice();
    void showForecast();

    Observation m_observation;
    Request m_request;
    ReleasePlan* m_plan;
    bool m_speedChosen = true;
    bool m_humpChosen = true;
    std::optional<ReleaseAdvice> m_advice;
    std::vector<double> m_presetsMps;
    NumberSlider* m_speed = nullptr;
    SegmentedChoice* m_presets = nullptr;
    SegmentedChoice* m_hump = nullptr;
    SuggestionBox* m_advisor = nullptr;
    ForecastPanel* m_forecast = nullptr;
    QStackedWidget* m_side;
    QWidget* m_list = nullptr; ///< made when it is first shown
    QPushButton* m_accept = nullptr;
    TaskRunner m_runner;
    TaskRunner m_programmeRunner;
};

} // namespace hirka
