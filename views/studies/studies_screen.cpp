#include "views/studies/studies_screen.h"

#include "model/files/wording.h"
#include "views/common/controls.h"
#include "views/common/lazy_page.h"
#include "views/common/side_column.h"
#include "views/common/workspace.h"
#include "views/studies/formation_page.h"
#include "views/studies/policy_list.h"
#include "views/studies/study_controls.h"
#include "views/studies/study_pages.h"

#include <QTabWidget>

namespace hirka {

StudiesScreen::StudiesScreen(Workspace& workspace, QWidget* parent) : QWidget(parent)
{
    auto* controls = new StudyControls;
    auto* policies = new PolicyList;
    auto* formation = new LazyPage([] { return new FormationPage; });
    QTabWidget* tabs = named(new QTabWidget, "studyTabs", tr("Studies"));
    tabs->addTab(new OptimizePage(*controls, *policies), tr("Optimise"));
    tabs->addTab(new LazyPage([=] { return new ComparePage(*controls, *policies); }), tr("Compare policies"));
    auto* sweep = new LazyPage([=] { return new SweepPage(*controls, *policies); });
    tabs->addTab(sweep, tr("Sweep the traffic"));
    tabs->addTab(formation, tr("Formation queue"));
    auto* results = new QVBoxLayout;
    results->addWidget(tabs);
    layOutWithSideColumn(this, {controls, policies}, results);
    layout()->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);

    connect(tabs, &QTabWidget::currentChanged, controls, [=] {
        controls->setForSweep(tabs->currentWidget() == sweep);
        // The formula takes nothing from the simulated days.
        controls->setEnabled(tabs->currentWidget() != formation);
    });
    connect(policies, &PolicyList::shiftOrdered, this, [&workspace, controls](const Policy& policy) {
        Scenario scenario;
        try {
            scenario = controls->scenario();
        } catch (const InputError& error) {
            return controls->showError(toQString(error));
        }
        if (scenario.name.empty())
            scenario.name = toQString(describe(policy)).toStdString();
        emit workspace.shiftOrdered(
            {.scenario = scenario, .policy = QString::fromStdString(policyKey(policy))});
    });
}

} // namespace hirka
