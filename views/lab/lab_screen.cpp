#include "views/lab/lab_screen.h"

#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/design/design_panel.h"
#include "views/lab/comparison_page.h"
#include "views/lab/fuel_page.h"
#include "views/lab/hump_study_page.h"
#include "views/lab/placing_page.h"

#include <QTabWidget>

namespace hirka {

LabScreen::LabScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_tabs(named(new QTabWidget(this), "labTabs", tr("Hump lab"))),
      m_comparison(new ComparisonPage(workspace))
{
    auto* fuel = new FuelPage;
    auto* placing = new PlacingPage;
    m_tabs->addTab(m_comparison, tr("Two humps"));
    m_tabs->addTab(new HumpStudyPage([this] { return m_comparison->scenario(); }),
                   tr("The study of chapter 4"));
    m_tabs->addTab(fuel, tr("Fuel measurements"));
    m_tabs->addTab(placing, tr("No-hump wagons"));
    addDesignTab(workspace);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kCardGap, kCardGap / 2, kCardGap, kCardGap);
    layout->addWidget(m_tabs);

    connect(m_comparison, &ComparisonPage::scenarioChanged, placing,
            [this, placing] { placing->setScenario(m_comparison->scenario()); });
    connect(fuel, &FuelPage::coefficientChosen, this, [this](double kgPerTkm) {
        m_comparison->tryFuelCoefficient(kgPerTkm);
        m_tabs->setCurrentWidget(m_comparison);
    });
}

void LabScreen::addDesignTab(Workspace& workspace)
{
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    m_tabs->addTab(page, tr("Hump design"));
    // The panel is large, so it is built when its tab is first opened.
    connect(m_tabs, &QTabWidget::currentChanged, this, [this, page, layout, &workspace] {
        if (m_tabs->currentWidget() != page || layout->count() > 0)
            return;
        auto* panel = new DesignPanel(workspace, page);
        layout->addWidget(panel);
        connect(panel, &DesignPanel::tryOrdered, this,
                [this](const std::shared_ptr<const Route>& route, const Yard& yard) {
                    m_comparison->tryRoute(route, yard);
                    m_tabs->setCurrentWidget(m_comparison);
                });
    });
}

void LabScreen::setTrain(const Train& train)
{
    m_comparison->setTrain(train);
    m_tabs->setCurrentWidget(m_comparison);
}

} // namespace hirka
