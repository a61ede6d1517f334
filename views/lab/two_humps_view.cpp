#include "views/lab/two_humps_view.h"

#include "views/charts/chart.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/lab/runs_panel.h"
#include "views/yard/breakup_player.h"
#include "views/yard/side_view.h"

#include <QComboBox>
#include <QTabWidget>

namespace hirka {

TwoHumpsView::TwoHumpsView(QWidget* parent)
    : QWidget(parent), m_scrubber(new TimeScrubber),
      m_cut(named(new QComboBox, "shownCut", tr("Cuts in the charts"))),
      m_tabs(named(new QTabWidget, "resultTabs", tr("Results"))),
      m_differences(named(new ResultTable, "differences")), m_runs(new RunsPanel),
      m_speed(named(new Chart, "speedChart")), m_time(named(new Chart, "timeChart")),
      m_energy(named(new Chart, "energyChart")), m_trainSpeed(named(new Chart, "trainSpeedChart")),
      m_notch(named(new Chart, "notchChart")), m_intervals(named(new Chart, "intervalChart")),
      m_couplings(named(new Chart, "couplingChart"))
{
    auto* humps = new QHBoxLayout;
    for (HumpPane& pane : m_panes) {
        pane = {new Card, new SideView};
        pane.card->body()->addWidget(pane.view);
        humps->addWidget(pane.card, 1);
        m_results.push_back(pane.card);
        connect(pane.view, &SceneView::cutClicked, this, [this](int cut) {
            m_cut->setCurrentIndex(cut + 1);
            showCuts();
        });
    }
    explain(m_cut, tr("Which cuts the charts over distance show. Clicking a cut on a hump chooses it too."));
    m_cut->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* playing = new QHBoxLayout;
    playing->addWidget(m_scrubber, 1);
    playing->addWidget(m_cut);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap / 2);
    humps->setSpacing(kCardGap);
    layout->addLayout(humps, 2);
    layout->addLayout(playing);
    layout->addWidget(m_tabs, 5);
    addChartTabs();

    connect(m_scrubber, &TimeScrubber::timeChanged, this, &TwoHumpsView::showTime);
    connect(m_cut, &QComboBox::activated, this, &TwoHumpsView::showCuts);
    for (Chart* chart : {m_trainSpeed, m_notch})
        connect(chart, &Chart::clicked, this, [this](QPointF value) {
            m_scrubber->setTimeS(value.x());
            showTime();
        });
}

void TwoHumpsView::addChartTabs()
{
    addTab(tr("Differences"), QBoxLayout::LeftToRight, {m_speed, m_differences});
    addTab(tr("Time and energy"), QBoxLayout::LeftToRight, {m_time, m_energy});
    addTab(tr("Pushing"), QBoxLayout::TopToBottom, {m_trainSpeed, m_notch});
    addTab(tr("Intervals and couplings"), QBoxLayout::LeftToRight, {m_intervals, m_couplings});
    m_tabs->addTab(m_runs, tr("Run distances"));
}

void TwoHumpsView::addTab(const QString& title, QBoxLayout::Direction direction,
                          std::initializer_list<QWidget*> widgets)
{
    auto* page = new QWidget;
    auto* layout = new QBoxLayout(direction, page);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, 1);
    m_tabs->addTab(page, title);
    m_results.push_back(page);
}

void TwoHumpsView::setComparison(std::shared_ptr<const HumpComparison> comparison, const HumpNames& names)
{
    const Yard& yard = comparison->trial.scenario.equipment.yard;
    const bool first = !m_comparison;
    if (first || yard != m_comparison->trial.scenario.equipment.yard) {
        for (const HumpPane& pane : m_panes)
            pane.view->setYard(yard);
    }
    m_comparison = std::move(comparison);
    m_names = names;
    m_scrubber->setDurationS(m_comparison->endS());
    // The push begins out of sight, so the first look is at a moment when wagons roll.
    if (first)
        m_scrubber->setTimeS(m_comparison->endS() / 3);
    m_differences->setData(differenceTable(*m_comparison, names, std::nullopt));
    m_trainSpeed->setData(trainSpeedChart(*m_comparison, names));
    m_notch->setData(notchChart(*m_comparison, names));
    m_intervals->setData(intervalChart(*m_comparison, names));
    m_couplings->setData(couplingChart(*m_comparison, names));
    m_runs->setComparison(m_comparison, names);
    listCuts();
    showHumps();
    showCuts();
    showTime();
}

void TwoHumpsView::setRisks(const HumpRisks& risks)
{
    m_differences->setData(differenceTable(*m_comparison, m_names, risks));
}

void TwoHumpsView::setStale(bool stale)
{
    for (QWidget* widget : m_results)
        widget->setEnabled(!stale);
}

void TwoHumpsView::listCuts()
{
    const std::vector<TrainCut>& cuts = m_comparison->trial.train.cuts;
    if (m_cut->count() == std::ssize(cuts) + 1)
        return;
    m_cut->clear();
    m_cut->addItem(tr("All cuts"));
    for (int cut = 1; cut <= std::ssize(cuts); ++cut)
        m_cut->addItem(tr("Cut %1").arg(cut));
}

void TwoHumpsView::showHumps()
{
    for (const Hump hump : kBothHumps) {
        const HumpRun& run = m_comparison->over(hump);
        const BreakupTotals& totals = run.breakup.totals;
        const Route& route = m_comparison->trial.scenario.equipment.yard.routes.over(hump);
        Card* card = m_panes[static_cast<int>(hump)].card;
        card->setTitle(m_names[static_cast<int>(hump)]);
        card->setNote(QStringList{formatLength(route.heightM(), 2), formatDuration(totals.durationS),
                                  tr("%1 kg").arg(formatNumber(totals.fuelKg, 1)),
                                  formatMoney(run.cost.total())}
                          .join(QStringLiteral(" · ")));
    }
}

void TwoHumpsView::showCuts()
{
    if (!m_comparison)
        return;
    const int cut = m_cut->currentIndex() - 1;
    MotionCharts charts = motionCharts(*m_comparison, m_names, cut < 0 ? std::nullopt : std::optional(cut));
    m_speed->setData(std::move(charts.speed));
    m_time->setData(std::move(charts.time));
    m_energy->setData(std::move(charts.energy));
    for (const HumpPane& pane : m_panes)
        pane.view->setHighlight(cut);
}

void TwoHumpsView::showTime()
{
    if (!m_comparison)
        return;
    const double timeS = m_scrubber->timeS();
    const Yard& yard = m_comparison->trial.scenario.equipment.yard;
    for (const Hump hump : kBothHumps)
        m_panes[static_cast<int>(hump)].view->setScene(
            sceneAt(*m_comparison->over(hump).breakup.recording, yard, timeS));
    m_trainSpeed->setCursorX(timeS);
    m_notch->setCursorX(timeS);
}

} // namespace hirka
