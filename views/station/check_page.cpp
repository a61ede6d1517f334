#include "model/design/station_check.h"
#include "model/hump/scene.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/scrolling.h"
#include "views/common/table.h"
#include "views/common/task_runner.h"
#include "views/station/station_page.h"
#include "views/yard/plan_view.h"

namespace hirka {
namespace {

class CheckPage : public StationPage {
public:
    explicit CheckPage(StationDraft& draft)
        : StationPage(draft, {}), m_verdict(named(new Banner, "verdict")),
          m_trial(new Card(tr("Trial train"))), m_plan(new PlanView),
          m_norms(named(readOnlyTable({tr("Norm"), tr("Value")}), "normTable", tr("Norms"))),
          m_assumed(named(paragraph(), "assumedList"))
    {
        auto* tiles = new QHBoxLayout;
        for (const TrialCount& count : trialCounts())
            tiles->addWidget(m_tiles.emplace_back(new StatTile(count.caption)), 1);
        m_trial->body()->addLayout(tiles);
        m_trial->body()->addWidget(m_plan, 1);
        m_plan->setYard(yard());
        auto* norms = new Card(tr("Norms"));
        norms->body()->addWidget(m_norms);
        auto* assumed = new Card(tr("What Hirka assumed"));
        m_assumed->setAlignment(Qt::AlignTop);
        assumed->body()->addWidget(scrolling(m_assumed, tr("What Hirka assumed")));
        auto* grid = new QGridLayout;
        grid->addWidget(m_trial, 0, 0);
        grid->addWidget(assumed, 1, 0);
        grid->addWidget(norms, 0, 1, 2, 1);
        grid->setColumnStretch(0, 3);
        grid->setColumnStretch(1, 2);
        grid->setRowStretch(0, 3);
        grid->setRowStretch(1, 2);
        column()->addWidget(m_verdict);
        column()->addLayout(grid, 1);
        connect(&m_runner, &TaskRunner::failed, this,
                [this] { showNothing(tr("The station cannot be tried until its faults are mended.")); });
    }

private:
    struct TrialCount {
        QString caption;
        int BreakupTotals::*count;
    };

    static std::vector<TrialCount> trialCounts()
    {
        return {{tr("Misroutes"), &BreakupTotals::misroutes},
                {tr("Stalls"), &BreakupTotals::stalls},
                {tr("Hard couplings"), &BreakupTotals::overspeedCouplings},
                {tr("Gaps"), &BreakupTotals::gaps}};
    }

    void showNothing(const QString& why)
    {
        m_verdict->showError(why);
        m_norms->setRowCount(0);
        m_trial->setNote({});
        for (StatTile* tile : m_tiles)
            tile->setValue("–");
    }

    void refresh() override
    {
        QStringList assumed;
        for (int part = 0; part < kStationParts; ++part) {
            if (isAssumed(station(), static_cast<StationPart>(part)))
                assumed << "•  " + toQString(assumptionOf(static_cast<StationPart>(part)));
        }
        m_assumed->setText(assumed.isEmpty() ? tr("Nothing is marked as assumed.") : assumed.join('\n'));
        m_runner.run([tried = station()](Progress&) { return checkStation(tried); },
                     [this, tried = yard()](const StationCheck& check) { showCheck(check, tried); });
    }

    void showCheck(const StationCheck& check, const Yard& tried)
    {
        m_norms->setRowCount(0);
        int broken = 0;
        for (const RuleCheck& norm : check.norms) {
            const QString value = norm.met() && norm.limit == 0 ? QString() : toQString(describe(norm));
            QTableWidgetItem* name =
                m_norms->item(appendRow(m_norms, {toQString(ruleName(norm.rule)), value}, !norm.met()), 0);
            name->setIcon(norm.met() ? icon(Icon::Check, Tone::Good) : icon(Icon::Warning, Tone::Danger));
            name->setToolTip(plainToolTip(toQString(ruleMeaning(norm.rule))));
            broken += norm.met() ? 0 : 1;
        }
        const BreakupTotals& totals = check.trial.totals;
        const std::vector<TrialCount> counts = trialCounts();
        for (std::size_t index = 0; index < counts.size(); ++index)
            m_tiles[index]->setValue(formatNumber(totals.*counts[index].count));
        m_trial->setNote(tr("%n cut(s) at %1, in %2", nullptr, totals.cuts)
                             .arg(formatKmh(check.releaseMps), formatDuration(totals.durationS)));
        m_plan->setScene({});
        m_plan->setYard(tried);
        m_plan->setScene(sceneAt(*check.trial.recording, tried,
                                 check.trial.cuts[check.trial.cuts.size() * 3 / 4].releaseS));

        const bool sorted = totals.misroutes + totals.stalls == 0;
        QStringList words{
            broken == 0 ? tr("The hump keeps the norms.")
                        : tr("The hump breaks %n norm(s). It can be used all the same.", nullptr, broken),
            sorted ? tr("Every cut of the trial train reached its track.")
                   : tr("Some cuts of the trial train did not reach their tracks.")};
        for (const Text& warning : check.warnings)
            words << toQString(warning);
        m_verdict->showMessage(words.join(' '),
                               broken == 0 && sorted && check.warnings.empty() ? Tone::Good : Tone::Warning);
    }

    Banner* m_verdict;
    Card* m_trial;
    PlanView* m_plan;
    QTableWidget* m_norms;
    QLabel* m_assumed;
    std::vector<StatTile*> m_tiles;
    TaskRunner m_runner;
};

} // namespace

StationPage* checkPage(StationDraft& draft)
{
    return new CheckPage(draft);
}

} // namespace hirka
