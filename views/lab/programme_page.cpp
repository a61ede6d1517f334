#include "views/lab/programme_page.h"

#include "views/charts/chart.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/segmented_choice.h"
#include "views/lab/comparison_charts.h"
#include "views/lab/comparison_page.h"
#include "views/lab/programme_charts.h"

#include <QTabWidget>

namespace hirka {
namespace {

constexpr int kCutsTab = 0;
constexpr int kOwnSteadySpeed = 1;

} // namespace

ProgrammePage::ProgrammePage(ComparisonPage& comparison, QWidget* parent)
    : QWidget(parent), m_comparison(comparison),
      m_tabs(named(new QTabWidget, "programmeTabs", tr("Results"))),
      m_hump(named(new SegmentedChoice({publishedHumpNames()[0], publishedHumpNames()[1]}), "programmeHump",
                   tr("Hump"))),
      m_steady(named(new SegmentedChoice({tr("Fastest that is as safe"), tr("As set at the left")}),
                     "steadyChoice", tr("Steady speed"))),
      m_fault(named(new Banner, "programmeFault")),
      m_verdict(named(paragraph({}, LabelRole::Strong), "programmeVerdict")),
      m_cuts(named(new Chart, "cutSpeedChart")), m_table(named(new ResultTable, "programmeTable")),
      m_cutsCaption(paragraph({}, LabelRole::Caption)),
      m_sweepCaption(named(paragraph({}, LabelRole::Caption), "sweepCaption"))
{
    m_tabs->addTab(buildCutsTab(), tr("Cut by cut"));
    m_tabs->addTab(buildSweepTab(), tr("Safety against speed"));
    m_tabs->setCornerWidget(m_hump);
    auto* results = new QVBoxLayout;
    results->addWidget(m_fault);
    results->addWidget(m_tabs, 1);
    results->addWidget(new ProgressStrip(m_runner, tr("Breaking the train up many times…")));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addLayout(results, 1);

    connect(&comparison, &ComparisonPage::speedChosen, this, &ProgrammePage::followSpeed);
    connect(&comparison, &ComparisonPage::trialChanged, this, &ProgrammePage::refresh);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ProgrammePage::refresh);
    for (const SegmentedChoice* choice : {m_hump, m_steady})
        connect(choice, &SegmentedChoice::changed, this, &ProgrammePage::refresh);
    connect(&m_runner, &TaskRunner::failed, m_fault, &Banner::showError);
    connect(&m_runner, &TaskRunner::cancelled, this,
            [this] { m_fault->showMessage(tr("The study was cancelled.")); });
}

QWidget* ProgrammePage::buildCutsTab()
{
    explain(m_steady,
            tr("The programme is the one that the sorting list advises: each cut as fast as is safe. "
               "Choose the steady speed to set beside it."));
    auto* choice = new QHBoxLayout;
    choice->addWidget(plainLabel(m_steady->accessibleName(), LabelRole::Muted));
    choice->addWidget(m_steady);
    choice->addSpacing(kCardGap);
    choice->addWidget(m_verdict, 1);
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addLayout(choice);
    layout->addWidget(m_cuts, 1);
    layout->addWidget(m_table);
    layout->addWidget(m_cutsCaption);
    // Its title, its header and five rows.
    m_table->setFixedHeight(13 * fontMetrics().height() + 10);
    return tab;
}

QWidget* ProgrammePage::buildSweepTab()
{
    auto* tab = named(new QWidget, "speedSafety");
    auto* layout = new QGridLayout(tab);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    for (int index = 0; index < std::ssize(m_safety); ++index) {
        m_safety[index] = named(new Chart, "safetyChart");
        m_safety[index]->setData(safetyCharts({}, {})[index]);
        layout->addWidget(m_safety[index], index / 2, index % 2);
        layout->setRowStretch(index / 2, 1);
    }
    layout->addWidget(m_sweepCaption, 2, 0, 1, 2);
    return tab;
}

void ProgrammePage::showEvent(QShowEvent* /*event*/)
{
    m_comparison.lendSideColumn(this);
    refresh();
}

void ProgrammePage::hideEvent(QHideEvent* /*event*/)
{
    m_runner.cancel();
}

void ProgrammePage::followSpeed()
{
    if (isVisible())
        m_steady->setCurrentIndex(kOwnSteadySpeed);
}

void ProgrammePage::refresh()
{
    if (!isVisible())
        return;
    m_fault->clear();
    const LabTrial trial = m_comparison.trial();
    const bool twoCrests = trial.scenario.equipment.yard.hasLowHump();
    m_hump->setVisible(twoCrests);
    const SpeedTrials settings{.hump = twoCrests ? static_cast<Hump>(m_hump->currentIndex()) : Hump::Main};
    if (m_tabs->currentIndex() == kCutsTab)
        compare(trial, settings);
    else
        sweep(trial, settings);
}

void ProgrammePage::compare(const LabTrial& trial, const SpeedTrials& settings)
{
    const std::optional<double> steadyMps =
        m_steady->currentIndex() == kOwnSteadySpeed ? std::optional(trial.speedMps) : std::nullopt;
    for (QWidget* stale : std::initializer_list<QWidget*>{m_verdict, m_cuts, m_table})
        stale->setEnabled(false);
    m_runner.run([=](Progress& progress) { return compareProgramme(trial, steadyMps, settings, progress); },
                 [this, signal = trial.scenario.equipment.signal,
                  conditions = conditionsOf(trial, settings)](const ProgrammeComparison& comparison) {
                     m_verdict->setText(programmeVerdict(comparison));
                     m_cuts->setData(cutSpeedChart(comparison, signal));
                     m_table->setData(programmeTable(comparison));
                     for (QWidget* fresh : std::initializer_list<QWidget*>{m_verdict, m_cuts, m_table})
                         fresh->setEnabled(true);
                     m_cutsCaption->setText(conditions);
                     emit compared();
                 });
}

void ProgrammePage::sweep(const LabTrial& trial, const SpeedTrials& settings)
{
    std::pair wanted(trial, settings.hump);
    wanted.first.speedMps = LabTrial().speedMps;
    if (wanted == m_swept)
        return;
    m_swept.reset();
    for (Chart* chart : m_safety)
        chart->setEnabled(false);
    m_runner.run(
        [=](Progress& progress) { return sweepSteadySpeeds(trial, settings, progress); },
        [this, wanted, conditions = conditionsOf(trial, settings)](const std::vector<ReleaseMeans>& means) {
            m_swept = wanted;
            const std::array charts = safetyCharts(means, wanted.first.scenario.equipment.signal);
            for (std::size_t index = 0; index < charts.size(); ++index) {
                m_safety[index]->setData(charts[index]);
                m_safety[index]->setEnabled(true);
            }
            m_sweepCaption->setText(conditions);
            emit compared();
        });
}

QString ProgrammePage::conditionsOf(const LabTrial& trial, const SpeedTrials& settings) const
{
    QStringList parts{m_comparison.trialTitle(), toQString(humpName(settings.hump)),
                      formatWeather(trial.scenario.weather),
                      tr("means of %n breakup(s)", nullptr, settings.repeats)};
    if (!trial.scenario.equipment.signal.inUse)
        parts << tr("no signal here, so no violations");
    return parts.join(QStringLiteral(" · "));
}

} // namespace hirka
