#include "views/lab/lab_screen.h"

#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/lazy_page.h"
#include "views/design/design_panel.h"
#include "views/lab/comparison_page.h"
#include "views/lab/fuel_page.h"
#include "views/lab/hump_study_page.h"
#include "views/lab/placing_page.h"
#include "views/lab/programme_page.h"

#include <QTabWidget>

namespace hirka {

LabScreen::LabScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_tabs(named(new QTabWidget, "labTabs", tr("Hump lab"))),
      m_comparison(new ComparisonPage(workspace))
{
    m_tabs->addTab(m_comparison, tr("Two humps"));
    m_tabs->addTab(new LazyPage([this] { return new ProgrammePage(*m_comparison); }),
                   tr("A speed for each cut"));
    m_tabs->addTab(new LazyPage([this] { return new HumpStudyPage(*m_comparison); }),
                   tr("Humps over many trains"));
    m_tabs->addTab(new LazyPage([this] { return buildFuelPage(); }), tr("Fuel measurements"));
    m_tabs->addTab(new LazyPage([this] { return buildPlacingPage(); }), tr("No-hump wagons"));
    m_tabs->addTab(new LazyPage([this, &workspace] { return buildDesignPanel(workspace); }),
                   tr("Hump design"));
    const auto nameFirstTab = [this] {
        m_tabs->setTabText(0, m_comparison->scenario().equipment.yard.hasLowHump() ? tr("Two humps")
                                                                                   : tr("One breakup"));
    };
    connect(m_comparison, &ComparisonPage::scenarioChanged, this, nameFirstTab);
    nameFirstTab();
    connect(m_comparison, &ComparisonPage::attentionNeeded, m_tabs,
            [this] { m_tabs->setCurrentWidget(m_comparison); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kCardGap, kCardGap / 2, kCardGap, kCardGap);
    layout->addWidget(m_tabs);
}

QWidget* LabScreen::buildFuelPage()
{
    auto* page = new FuelPage;
    connect(page, &FuelPage::coefficientChosen, this, [this](double kgPerTkm) {
        m_comparison->tryFuelCoefficient(kgPerTkm);
        m_tabs->setCurrentWidget(m_comparison);
    });
    return page;
}

QWidget* LabScreen::buildPlacingPage()
{
    auto* page = new PlacingPage;
    const auto follow = [this, page] { page->setScenario(m_comparison->scenario()); };
    connect(m_comparison, &ComparisonPage::scenarioChanged, page, follow);
    follow();
    return page;
}

QWidget* LabScreen::buildDesignPanel(Workspace& workspace)
{
    auto* panel = new DesignPanel(workspace);
    panel->setContentsMargins(0, kCardGap, 0, 0);
    connect(panel, &DesignPanel::tryOrdered, this,
            [this](const std::shared_ptr<const Route>& route, const Yard& yard) {
                m_comparison->tryRoute(route, yard);
                m_tabs->setCurrentWidget(m_comparison);
            });
    return panel;
}

void LabScreen::setTrain(const Train& train)
{
    m_comparison->setTrain(train);
    m_tabs->setCurrentWidget(m_comparison);
}

} // namespace hirka
