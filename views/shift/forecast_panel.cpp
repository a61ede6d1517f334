#include "views/shift/forecast_panel.h"

#include "views/charts/chart.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/format.h"
#include "views/shift/shift_words.h"

#include <QGridLayout>

namespace hirka {
namespace {

void addCostCurve(ChartData& data, const ReleaseAdvice& advice, Hump hump)
{
    const QString name = toQString(humpName(hump));
    const int colour = static_cast<int>(hump);
    ChartSeries line{.name = name,
                     .kind = hump == Hump::Main ? ChartSeries::Kind::Line : ChartSeries::Kind::Dashed,
                     .colour = colour};
    ChartSeries band{.name = name, .kind = ChartSeries::Kind::Band, .colour = colour};
    for (const ReleaseForecast& forecast : advice.forecasts) {
        if (forecast.release.hump != hump)
            continue;
        line.points << QPointF(forecast.release.speedMps, forecast.cost.mean);
        band.points << QPointF(forecast.release.speedMps, forecast.cost.low());
        band.upper << forecast.cost.high();
    }
    data.series.push_back(std::move(line));
    data.series.push_back(std::move(band));
}

void showChance(StatTile* tile, double chance, double mean)
{
    tile->setValue(formatPercent(chance), mean >= 1 ? Tone::Warning : Tone::Neutral);
    tile->setNote(ForecastPanel::tr("%1 expected").arg(formatNumber(mean, 1)));
}

void showCount(StatTile* tile, double mean, const QString& note)
{
    tile->setValue(formatNumber(mean, 1), mean >= 0.5 ? Tone::Warning : Tone::Neutral);
    tile->setNote(note);
}

} // namespace

ForecastPanel::ForecastPanel(const Scenario& station, QWidget* parent)
    : QWidget(parent), m_currency(station.rates.currency), m_humps(station.equipment.yard.humps()),
      m_byHand(station.equipment.uncoupling.byHand), m_waiting(new EmptyState(Icon::Advice, {}, {})),
      m_chart(named(new Chart, "costChart", tr("Expected cost against speed"))),
      m_time(named(new StatTile(tr("Breakup")), "expectedTime")),
      m_cost(named(new StatTile(tr("Cost")), "expectedCost")),
      m_misroute(named(new StatTile(tr("Misroute")), "misrouteChance")),
      m_secondRisk(m_byHand ? named(new StatTile(tr("Close calls")), "closeCalls")
                            : named(new StatTile(tr("Overspeed")), "overspeedChance")),
      m_thirdRisk(m_byHand ? named(new StatTile(tr("Missed", "uncouplings")), "missedUncouplings")
                           : named(new StatTile(tr("Gaps")), "gapChance"))
{
    explain(m_time, tr("How long the train is expected to hold the hump."));
    explain(m_cost,
            tr("This breakup, the re-sorting after it, and the waiting that it causes to other trains."));
    explain(m_misroute, tr("The chance that a switch has no time to move between two cuts, so that one goes "
                           "to a wrong track."));
    explain(m_secondRisk, m_byHand
                              ? tr("Cuts that come to a dividing switch less than %1 after the one before.")
                                    .arg(formatSeconds(station.equipment.safety.closeCallS, 0))
                              : tr("The chance that a cut hits standing wagons faster than is allowed."));
    explain(m_thirdRisk,
            m_byHand ? tr("Couplings that the uncoupler does not reach in time. For each, the train must "
                          "stop and draw back.")
                     : tr("The chance that a cut stops short of the standing wagons and wastes track."));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(6);
    for (StatTile* tile : {m_time, m_cost, m_misroute, m_secondRisk, m_thirdRisk}) {
        tile->setNote(" ");
        tile->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        layout->setColumnStretch(layout->count(), 1);
        layout->addWidget(tile, 1, layout->count());
    }
    layout->addWidget(m_waiting, 0, 0, 1, 5);
    layout->addWidget(m_chart, 0, 0, 1, 5);
    m_chart->hide();
    layout->setRowStretch(0, 1);
    connect(m_chart, &Chart::clicked, this, [this](QPointF value) { emit speedPicked(value.x()); });
}

void ForecastPanel::setWaitingText(const QString& text)
{
    m_waiting->setText(m_chart->accessibleName(), text);
}

void ForecastPanel::showCurves(const ReleaseAdvice& advice, const Release& chosen)
{
    const ReleaseForecast best = advice.forecast(advice.best);
    ChartData data{.x = {.title = tr("Release speed, m/s"), .min = kMinReleaseMps, .max = kMaxReleaseMps},
                   .y = {.title = tr("Expected cost, %1").arg(toQString(currencyName(m_currency)))}};
    for (const Hump hump : m_humps)
        addCostCurve(data, advice, hump);
    const auto barred =
        std::find_if(advice.forecasts.begin(), advice.forecasts.end(), [&](const ReleaseForecast& each) {
            return each.release.hump == chosen.hump && !each.keepsRules;
        });
    if (barred != advice.forecasts.end())
        data.zones.push_back(
            {tr("Against the rules"), barred->release.speedMps - 0.04, kMaxReleaseMps, ChartTone::Danger});
    data.series.push_back(
        {.name = advice.best.programmeMps.empty() ? tr("Best") : tr("Best: a speed for each cut"),
         .points = {{advice.best.speedMps, best.cost.mean}},
         .kind = ChartSeries::Kind::Scatter,
         .tone = ChartTone::Good});
    m_chart->setData(std::move(data));
    m_chart->setCursorX(chosen.programmeMps.empty() ? std::optional(chosen.speedMps) : std::nullopt);
    m_waiting->hide();
    m_chart->show();
}

void ForecastPanel::showFigures(const ReleaseAdvice& advice, const ReleaseForecast& forecast)
{
    const double extra = forecast.cost.mean - advice.forecast(advice.best).cost.mean;
    m_time->setValue(formatMinutes(forecast.durationS, 1));
    m_cost->setValue(formatMoney(forecast.cost.mean, m_currency),
                     forecast.keepsRules ? Tone::Neutral : Tone::Danger);
    m_cost->setNote(!forecast.keepsRules ? tr("breaks a rule")
                    : extra >= 0.5       ? tr("best + %1").arg(formatNumber(extra))
                    : extra <= -0.5      ? tr("best − %1").arg(formatNumber(-extra))
                                         : tr("the best"));
    if (forecast.runs == 0) {
        for (StatTile* tile : {m_misroute, m_secondRisk, m_thirdRisk})
            tile->setValue("…");
        return;
    }
    showChance(m_misroute, forecast.misrouteChance, forecast.meanMisroutes);
    if (m_byHand) {
        showCount(m_secondRisk, forecast.meanCloseCalls, tr("to expect"));
        showCount(m_thirdRisk, forecast.meanMissedUncouplings, tr("uncouplings"));
    } else {
        showChance(m_secondRisk, forecast.overspeedChance, forecast.meanOverspeedCouplings);
        showChance(m_thirdRisk, forecast.gapChance, forecast.meanGaps);
    }
}

void ForecastPanel::clearFigures()
{
    for (StatTile* tile : {m_time, m_cost, m_misroute, m_secondRisk, m_thirdRisk})
        tile->setValue("…");
}

} // namespace hirka
