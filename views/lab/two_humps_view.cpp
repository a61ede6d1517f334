#include "views/lab/two_humps_view.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/lab/result_tabs.h"
#include "views/yard/side_view.h"
#include "views/yard/time_scrubber.h"

#include <QComboBox>

namespace hirka {

TwoHumpsView::TwoHumpsView(QWidget* parent)
    : QWidget(parent), m_verdict(named(paragraph({}, LabelRole::Strong), "humpVerdict")),
      m_scrubber(new TimeScrubber), m_cut(named(new QComboBox, "shownCut", tr("Cuts in the charts"))),
      m_tabs(new ResultTabs)
{
    auto* humps = new QHBoxLayout;
    for (HumpPane& pane : m_panes) {
        pane = {new Card, new SideView};
        pane.card->body()->addWidget(pane.view);
        humps->addWidget(pane.card, 1);
        connect(pane.view, &SceneView::cutClicked, this, &TwoHumpsView::chooseCut);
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
    explain(m_verdict, tr("± is the 95 % interval. The pictures and charts show just one run."));
    layout->addWidget(m_verdict);
    layout->addLayout(humps, 2);
    layout->addLayout(playing);
    layout->addWidget(m_tabs, 5);
    m_tabs->setMinimumHeight(200); // messages above must not push the window off a small screen

    connect(m_scrubber, &TimeScrubber::timeChanged, this, &TwoHumpsView::showTime);
    connect(m_cut, &QComboBox::activated, this, [this](int entry) { chooseCut(entry - 1); });
    connect(m_tabs, &ResultTabs::cutChosen, this, &TwoHumpsView::chooseCut);
    connect(m_tabs, &ResultTabs::timeChosen, this, [this](double timeS) {
        m_scrubber->setPlaying(false);
        m_scrubber->setTimeS(timeS);
        showTime();
    });
}

void TwoHumpsView::setComparison(std::shared_ptr<const HumpComparison> comparison, const HumpNames& names)
{
    const Yard& yard = comparison->trial.scenario.equipment.yard;
    const bool first = !m_comparison;
    if (first || yard != m_comparison->trial.scenario.equipment.yard) {
        for (const HumpPane& pane : m_panes)
            pane.view->setYard(yard);
    }
    for (const HumpPane& pane : m_panes)
        pane.view->setSignalShown(comparison->trial.scenario.equipment.signal.inUse);
    m_panes[static_cast<int>(Hump::Low)].card->setVisible(yard.hasLowHump());
    m_verdict->setVisible(yard.hasLowHump());
    m_verdict->setEnabled(false);
    if (first)
        m_verdict->setText(tr("Comparing the humps over many runs…"));
    m_comparison = std::move(comparison);
    m_names = names;
    m_scrubber->setDurationS(m_comparison->endS());
    // The push begins out of sight, so the first look is at a moment when wagons roll.
    if (first)
        m_scrubber->setTimeS(m_comparison->endS() / 3);
    listCuts();
    m_tabs->setComparison(m_comparison, names, chosenCut());
    showHumps(names);
    showTime();
}

void TwoHumpsView::setRisks(const HumpRisks& risks)
{
    m_tabs->setRisks(risks);
    m_verdict->setText(humpVerdictWords(risks, m_names, m_comparison->trial.scenario.rates.currency));
    m_verdict->setEnabled(true);
}

void TwoHumpsView::setStale(bool stale)
{
    if (stale)
        m_verdict->setEnabled(false);
    for (const HumpPane& pane : m_panes)
        pane.card->setEnabled(!stale);
    m_tabs->setStale(stale);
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

void TwoHumpsView::chooseCut(int cut)
{
    m_cut->setCurrentIndex(cut + 1);
    m_tabs->setCut(chosenCut());
    for (const HumpPane& pane : m_panes)
        pane.view->setHighlight(cut);
}

std::optional<int> TwoHumpsView::chosenCut() const
{
    return m_cut->currentIndex() > 0 ? std::optional(m_cut->currentIndex() - 1) : std::nullopt;
}

void TwoHumpsView::showHumps(const HumpNames& names)
{
    for (const Hump hump : kBothHumps) {
        const HumpRun& run = m_comparison->over(hump);
        const BreakupTotals& totals = run.breakup.totals;
        const Route& route = m_comparison->trial.scenario.equipment.yard.routes.over(hump);
        const auto [card, view] = m_panes[static_cast<int>(hump)];
        view->setHighlight(chosenCut().value_or(-1));
        card->setTitle(names[static_cast<int>(hump)]);
        card->setNote(QStringList{formatLength(route.heightM(), 2), formatDuration(totals.durationS),
                                  tr("%1 kg").arg(formatNumber(totals.fuelKg, 1))}
                          .join(QStringLiteral(" · ")));
    }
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
    m_tabs->setTimeS(timeS);
}

} // namespace hirka
