#include "views/lab/comparison_page.h"

#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/side_column.h"
#include "views/common/track_box.h"
#include "views/lab/result_tabs.h"
#include "views/lab/train_editor.h"
#include "views/lab/train_picker.h"
#include "views/lab/trial_controls.h"
#include "views/lab/two_humps_view.h"

namespace hirka {
namespace {

constexpr int kSliderRestMs = 300;

} // namespace

ComparisonPage::ComparisonPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_picker(new TrainPicker(workspace)), m_controls(new TrialControls),
      m_editor(new TrainEditor), m_view(new TwoHumpsView), m_trainError(named(new Banner, "trainError")),
      m_fault(named(new Banner, "trialFault")), m_routeNote(named(new Banner, "routeNote")),
      m_fuelNote(named(new Banner, "fuelNote"))
{
    m_picker->setScenario(scenario());
    m_editor->model().setLongestCut(scenario().equipment.safety.longestCutWagons);
    m_editor->model().setTrackNames(trackNames(scenario().equipment.yard));
    m_editor->model().setTrain(m_picker->train());
    m_rest.setSingleShot(true);
    m_rest.setInterval(kSliderRestMs);
    layOut();
    connectParts();
}

void ComparisonPage::layOut()
{
    auto* wagons = new QWidget;
    auto* layout = new QVBoxLayout(wagons);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addWidget(m_editor);
    m_view->tabs()->addTab(wagons, tr("Wagons"));
    m_trainError->addCloseButton();
    auto* results = new QVBoxLayout;
    for (Banner* banner : {m_trainError, m_fault, m_routeNote, m_fuelNote})
        results->addWidget(banner);
    results->addWidget(m_view, 1);
    layOutWithSideColumn(this, {m_picker, m_controls}, results);
    m_sideColumn = this->layout()->itemAt(0)->widget();
}

void ComparisonPage::lendSideColumn(QWidget* page)
{
    if (m_sideColumn->parentWidget() == page)
        return;
    m_sideColumn->parentWidget()->layout()->removeWidget(m_sideColumn);
    qobject_cast<QHBoxLayout*>(page->layout())->insertWidget(0, m_sideColumn);
    m_sideColumn->show();
}

const std::vector<Train>& ComparisonPage::recordedTrains() const
{
    return m_picker->recordedTrains();
}

QString ComparisonPage::trialTitle() const
{
    return m_picker->trainTitle() + QStringLiteral(" · ") + m_controls->scenarioTitle();
}

void ComparisonPage::connectParts()
{
    connect(m_controls, &TrialControls::speedChosen, this, &ComparisonPage::speedChosen);
    connect(m_picker, &TrainPicker::refused, this, &ComparisonPage::attentionNeeded);
    connect(m_controls, &TrialControls::changed, this, &ComparisonPage::compare);
    connect(m_controls, &TrialControls::scenarioChanged, this, [this] {
        endRouteTrial();
        m_editor->model().setLongestCut(scenario().equipment.safety.longestCutWagons);
        m_editor->model().setTrackNames(trackNames(scenario().equipment.yard));
        m_picker->setScenario(scenario());
        emit scenarioChanged();
    });
    connect(m_picker, &TrainPicker::picked, this, [this] {
        m_editor->model().setTrain(m_picker->train());
        compare();
    });
    connect(m_picker, &TrainPicker::picked, m_trainError, &Banner::clear);
    connect(m_picker, &TrainPicker::refused, m_trainError, &Banner::showError);
    connect(m_picker, &TrainPicker::editOrdered, this, &ComparisonPage::showWagons);
    connect(&m_editor->model(), &TrainModel::edited, this, [this] {
        m_picker->keepEdited(m_editor->model().train());
        compare();
    });
    connect(m_editor, &TrainEditor::saved, m_picker, &TrainPicker::markSaved);
    connect(m_routeNote->addButton(tr("Back to the low hump")), &QPushButton::clicked, this, [this] {
        endRouteTrial();
        compare();
    });
    connect(m_fuelNote->addButton(tr("Back to the scenario's method")), &QPushButton::clicked, this, [this] {
        m_triedKgPerTkm.reset();
        m_fuelNote->clear();
        compare();
    });
    connect(&m_rest, &QTimer::timeout, this, &ComparisonPage::assessRisk);
    connect(&m_runner, &TaskRunner::failed, this, [this](const QString& message) {
        m_fault->showError(message);
        m_view->setStale(true);
    });
}

void ComparisonPage::setTrain(const Train& train)
{
    m_picker->addTrain(train);
}

void ComparisonPage::showWagons()
{
    m_view->tabs()->setCurrentWidget(m_editor->parentWidget());
    emit attentionNeeded();
}

bool ComparisonPage::mayDiscard()
{
    const std::vector<int> unsaved = m_picker->unsavedTrains();
    return std::all_of(unsaved.begin(), unsaved.end(), [this](int train) {
        m_picker->pick(train);
        showWagons();
        return saveOrDiscard(
            this,
            tr("The Hump lab holds a train that is not saved: %1. Save it?").arg(m_picker->trainTitle()),
            [this] { return m_editor->askAndSave(); });
    });
}

void ComparisonPage::tryRoute(const std::shared_ptr<const Route>& route, const Yard& ownYard)
{
    const auto withRoute = [&](Yard yard) {
        yard.routes.low = route;
        yard.ownRoutes.clear();
        return yard;
    };
    const Yard inLab = withRoute(m_controls->trial().scenario.equipment.yard);
    m_triedYard = inLab.faults().empty() ? inLab : withRoute(ownYard);
    m_routeNote->showMessage(tr("Your design stands in for the low hump."));
    compare();
}

void ComparisonPage::endRouteTrial()
{
    m_triedYard.reset();
    m_routeNote->clear();
}

void ComparisonPage::tryFuelCoefficient(double kgPerTkm)
{
    m_triedKgPerTkm = kgPerTkm;
    m_fuelNote->showMessage(
        tr("Fuel is reckoned with the fitted coefficient, %1 kg per tf·km.").arg(formatNumber(kgPerTkm, 3)));
    compare();
}

LabTrial ComparisonPage::trial() const
{
    LabTrial trial = m_controls->trial();
    trial.train = m_picker->train();
    Equipment& equipment = trial.scenario.equipment;
    if (m_triedYard) {
        equipment.retarders.refit(equipment.yard.brakingPositions(), m_triedYard->brakingPositions());
        equipment.yard = *m_triedYard;
    }
    if (m_triedKgPerTkm) {
        equipment.pushing.fuel.method = FuelMethod::TractiveWork;
        equipment.pushing.fuel.kgPerTkm = {*m_triedKgPerTkm};
    }
    return trial;
}

void ComparisonPage::showEvent(QShowEvent* /*event*/)
{
    lendSideColumn(this);
    if (m_outOfDate)
        compare();
}

void ComparisonPage::compare()
{
    emit trialChanged();
    m_rest.stop();
    m_riskRunner.cancel();
    m_outOfDate = !isVisible();
    if (m_outOfDate)
        return;
    m_runner.run([trial = trial()](Progress&) { return compareHumps(trial); },
                 [this, ownRoute = m_triedYard.has_value()](HumpComparison comparison) {
                     showComparison(std::move(comparison), ownRoute);
                 });
}

void ComparisonPage::showComparison(HumpComparison comparison, bool ownRoute)
{
    m_riskRunner.cancel();
    m_shown = std::make_shared<const HumpComparison>(std::move(comparison));
    HumpNames names = publishedHumpNames();
    if (ownRoute)
        names[1] = tr("Your design");
    const bool tooHeavy =
        m_shown->runs[0].breakup.totals.tooHeavy || m_shown->runs[1].breakup.totals.tooHeavy;
    m_fault->showMessage(
        tooHeavy
            ? tr("The locomotive cannot start this train alone. The figures include a second one's help.")
            : QString(),
        Tone::Warning);
    m_view->setStale(false);
    m_view->setComparison(m_shown, names);
    m_rest.start();
    emit compared();
}

void ComparisonPage::assessRisk()
{
    m_riskRunner.run(
        [shown = m_shown](Progress& progress) {
            return assessTrialRisk(shown->trial, kRiskRepeats, 0, progress);
        },
        [this](const HumpRisks& risks) { m_view->setRisks(risks); });
}

} // namespace hirka
