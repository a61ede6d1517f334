#include "views/design/optimiser_page.h"

#include "model/design/trial.h"
#include "model/hump/breakup.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/number_slider.h"
#include "views/common/progress_strip.h"
#include "views/design/design_steps.h"

#include <QDoubleSpinBox>
#include <QListWidget>
#include <QRadioButton>

namespace hirka {

OptimiserPage::OptimiserPage(DesignDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_byShare(named(new QRadioButton(tr("A share of real wagons")), "byShare")),
      m_share(named(new NumberBox, "share", tr("A share of real wagons"))),
      m_steps(named(new QListWidget, "designSteps", tr("Steps"))), m_card(new Card(tr("Result"))),
      m_banner(named(new Banner, "designRefusal")), m_explanation(named(paragraph(), "stepExplanation")),
      m_chart(named(new Chart, "stepChart")), m_empty(new EmptyState(Icon::Lab, {}, {})),
      m_figures(named(new ResultTable, "designFigures")), m_trial(named(new ResultTable, "trialFigures")),
      m_trialSpeed(named(NumberSlider::forReleaseSpeed(), "trialSpeed")),
      m_adopt(named(new QPushButton(tr("Take into the editor")), "adoptDesign"))
{
    m_card->body()->addWidget(m_banner);
    m_card->body()->addWidget(m_explanation);
    m_card->body()->addWidget(m_chart, 1);
    m_card->body()->addWidget(m_empty, 1);
    m_card->body()->addWidget(new ProgressStrip(m_designer, tr("Designing the profile")));
    m_card->addToHeader(m_adopt);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addWidget(buildSteps());
    layout->addWidget(m_card, 1);
    layout->addWidget(buildFigures());

    connect(&document, &DesignDocument::changed, this, &OptimiserPage::start);
    connect(&m_designer, &TaskRunner::failed, this, [this](const QString& message) {
        forget();
        m_banner->showError(message);
    });
    connect(&m_designer, &TaskRunner::cancelled, this, &OptimiserPage::forget);
    connect(&m_tester, &TaskRunner::failed, this,
            [this](const QString& message) { m_banner->showMessage(message, Tone::Warning); });
    connect(m_adopt, &QPushButton::clicked, this, [this] {
        emit adopted();
        m_document.adopt(m_shown.route, m_document.slot().hump);
    });
    forget();
}

QWidget* OptimiserPage::buildSteps()
{
    auto* byRunner = named(new QRadioButton(toQString(runnerName(Runner::VeryPoor))), "byRunner");
    byRunner->setChecked(true);
    explain(byRunner,
            tr("A light wagon that rolls badly. If it reaches the design point, so will nearly all."));
    explain(m_byShare, tr("Single wagons of the types, weights and resistances that the traffic brings."));
    m_share->setRange(kLeastWagonPercent, kGreatestWagonPercent);
    m_share->setSingleStep(0.1);
    m_share->setValue(99.5);
    m_share->setSuffix(" %");
    m_share->setKeyboardTracking(false);
    m_share->setEnabled(false);
    connect(m_byShare, &QRadioButton::toggled, m_share, &QWidget::setEnabled);
    connect(m_byShare, &QRadioButton::toggled, this, &OptimiserPage::start);
    connect(m_share, &QDoubleSpinBox::valueChanged, this, &OptimiserPage::start);
    auto* aim = new Card(tr("What must arrive"));
    aim->body()->addWidget(byRunner);
    aim->body()->addWidget(m_byShare);
    aim->body()->addWidget(m_share);

    for (const QString& name : designStepNames()) {
        auto* item =
            new QListWidgetItem(QStringLiteral("%1   %2").arg(m_steps->count() + 1).arg(name), m_steps);
        item->setSizeHint({0, 2 * fontMetrics().height()});
    }
    m_steps->setFrameShape(QFrame::NoFrame);
    m_steps->setCurrentRow(m_steps->count() - 1);
    connect(m_steps, &QListWidget::currentRowChanged, this, &OptimiserPage::showStep);
    auto* steps = new Card(tr("Steps"));
    steps->body()->addWidget(m_steps, 1);
    steps->body()->addWidget(
        paragraph(tr("Steps 1 to 5 follow the method of Bobrovskyi and Kolesnyk."), LabelRole::Caption));

    auto* column = new QWidget;
    column->setFixedWidth(230);
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->addWidget(aim);
    layout->addWidget(steps, 1);
    return column;
}

QWidget* OptimiserPage::buildFigures()
{
    m_trialSpeed->setValue(Release{}.speedMps);
    connect(m_trialSpeed, &NumberSlider::changed, this, &OptimiserPage::startTrial);
    m_trial->body()->addWidget(m_trialSpeed);
    auto* column = new QWidget;
    column->setFixedWidth(370);
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->addWidget(m_figures, 4);
    layout->addWidget(m_trial, 6);
    return column;
}

void OptimiserPage::showEvent(QShowEvent*)
{
    start();
}

void OptimiserPage::start()
{
    if (!isVisible())
        return;
    DesignBrief brief = m_document.brief();
    if (m_byShare->isChecked())
        brief.wagonShare = m_share->value() / 100;
    m_adopt->setEnabled(false);
    m_empty->setText(tr("Designing the profile"), {});
    m_designer.run([route = m_document.study().route,
                    brief](Progress& progress) { return designHump(*route, brief, &progress); },
                   [this](Design design) {
                       m_present = design.present;
                       m_design = std::move(design);
                       m_banner->clear();
                       showStep();
                   });
}

void OptimiserPage::forget()
{
    m_design.reset();
    m_tester.cancel();
    m_adopt->setEnabled(false);
    m_explanation->clear();
    m_chart->hide();
    m_empty->setText(tr("No design"), tr("Change the conditions or the plan to get a design."));
    m_empty->show();
    m_figures->setData({.title = tr("Profile")});
    m_trial->setData({.title = tr("For each train")});
}

void OptimiserPage::showStep()
{
    if (!m_design || m_steps->currentRow() < 0)
        return;
    DesignStep step = designStep(m_steps->currentRow(), *m_design, *m_present.route, m_document.brief());
    m_card->setTitle(designStepNames()[m_steps->currentRow()]);
    m_explanation->setText(step.explanation);
    m_empty->hide();
    m_chart->show();
    m_chart->resetZoom();
    m_chart->setData(std::move(step.chart));
    m_shown = step.profile.route ? step.profile : m_design->best;
    m_adopt->setEnabled(*m_present.route == m_document.route());
    showFigures();
    startTrial();
}

void OptimiserPage::showFigures()
{
    ResultData table{.title = tr("Profile"), .columns = {{}, {tr("Before")}, {tr("After")}}};
    const auto add = [&](const QString& name, int decimals, const auto& value, const QString& help = {}) {
        table.rows.push_back({.cells = {name, {value(m_present), decimals}, {value(m_shown), decimals}},
                              .strong = table.rows.empty(),
                              .help = help});
    };
    add(tr("Height, m"), 3, [](const DesignedProfile& each) { return each.route->heightM(); });
    add(tr("Height saved, %"), 1, [&](const DesignedProfile& each) {
        return 100 * (1 - each.route->heightM() / m_present.route->heightM());
    });
    add(
        tr("Concavity"), 3, [](const DesignedProfile& each) { return each.route->concavity(); },
        tr("0 for one even slope, and nearer to 1 the more hollow the profile is."));
    add(tr("Run of the very poor runner, m"), 1, [](const DesignedProfile& each) { return each.runM; });
    add(
        tr("Interval on the first switch, s"), 2, [](const DesignedProfile& each) { return each.intervalS; },
        tr("Between a very poor runner and a very good one behind it, at the top release speed."));
    if (m_shown.reachingShare)
        add(tr("Real wagons that arrive, %"), 2,
            [](const DesignedProfile& each) { return 100 * each.reachingShare.value_or(0); });
    m_figures->setData(std::move(table));
}

void OptimiserPage::startTrial()
{
    if (!m_design)
        return;
    m_tester.run(
        [equipment = m_document.equipment(), brief = m_document.brief(), before = m_present.route,
         after = m_shown.route, speedMps = m_trialSpeed->value()](Progress& progress) {
            return std::pair(runTrial(equipment, before, brief, speedMps, &progress),
                             runTrial(equipment, after, brief, speedMps, &progress));
        },
        [this](const std::pair<HumpTrial, HumpTrial>& trials) {
            ResultData table{.title = tr("For each train"), .columns = {{}, {tr("Before")}, {tr("After")}}};
            for (const HumpTrialFigure& figure : trialFigures())
                table.rows.push_back(
                    {.cells = {toQString(figure.name),
                               {trials.first.*figure.value, figure.decimals},
                               {trials.second.*figure.value, figure.decimals}},
                     .help = tr("The mean of %n train(s) under automatic control.", nullptr, kTrialTrains)});
            m_trial->setData(std::move(table));
        });
}

} // namespace hirka
