#pragma once

#include "model/advice/advisor.h"

#include <QWidget>

namespace hirka {

class Chart;
class EmptyState;
class StatTile;

/// The advisor's expected cost against speed for both humps, and what it expects of the present choice.
class ForecastPanel : public QWidget {
    Q_OBJECT

public:
    explicit ForecastPanel(const Scenario& station, QWidget* parent = nullptr);

    /// What stands in place of the chart until there is advice.
    void setWaitingText(const QString& text);
    void showCurves(const ReleaseAdvice& advice, const Release& chosen);
    void showFigures(const ReleaseAdvice& advice, const ReleaseForecast& forecast);
    void clearFigures();

signals:
    /// By a click in the chart.
    void speedPicked(double speedMps);

private:
    std::string m_currency;
    std::vector<Hump> m_humps;
    bool m_byHand; ///< then the uncoupler and close calls say more of a speed than couplings and gaps do
    EmptyState* m_waiting;
    Chart* m_chart;
    StatTile* m_time;
    StatTile* m_cost;
    StatTile* m_misroute;
    StatTile* m_secondRisk;
    StatTile* m_thirdRisk;
};

} // namespace hirka
