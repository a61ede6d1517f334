#include "views/common/scenario_choice.h"

#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "views/common/banner.h"
#include "views/common/chosen_station.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/scenario_opening.h"

#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>

namespace hirka {

ScenarioChoice::ScenarioChoice(BuiltIn first, QWidget* parent)
    : QWidget(parent), m_scenarios{workingYard(), defaultScenario()}, m_first(first), m_chosen(first),
      m_list(named(new QComboBox, "scenario", tr("Scenario"))), m_error(new Banner)
{
    m_list->addItems({tr("The working yard"), tr("The published yard")});
    m_list->setCurrentIndex(first);
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_list->setMinimumContentsLength(12);
    explain(m_list,
            tr("The scenario gives the yard, the weather and the rates. Open your own to change them.") +
                '\n' +
                tr("The working yard has a signal, uncouplers and control by instruments. The published one "
                   "is the thesis's ideal, with none of them."));
    QToolButton* openButton = named(iconButton(Icon::Open, tr("Open a scenario")), "openScenario");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_list, 0, 0);
    layout->addWidget(openButton, 0, 1);
    layout->addWidget(m_error, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);

    connect(&m_reader, &TaskRunner::failed, m_error, &Banner::showError);
    connect(m_list, &QComboBox::activated, this, &ScenarioChoice::choose);
    connect(openButton, &QToolButton::clicked, this, [this] {
        const QString path =
            chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"), tr("Scenarios (*.toml)"));
        if (!path.isEmpty())
            open(path);
    });
    connect(&ChosenStation::instance(), &ChosenStation::changed, this, &ScenarioChoice::followStation);
    followStation();
}

void ScenarioChoice::followStation()
{
    const ChosenStation& chosen = ChosenStation::instance();
    if (chosen.isWorkingYard() || chosen.source() == u"published-yard")
        return choose(chosen.isWorkingYard() ? m_first : PublishedYard);
    if (m_station < 0) {
        m_station = m_list->count();
        m_scenarios.emplace_back();
        m_list->addItem({});
    }
    m_scenarios[m_station] = chosen.station();
    m_list->setItemText(m_station, chosen.title());
    choose(m_station);
}

QString ScenarioChoice::title() const
{
    return m_list->itemText(m_chosen);
}

void ScenarioChoice::open(const QString& path)
{
    // A scenario may name a year of recorded traffic.
    m_reader.run([path](Progress& /*progress*/) { return readScenarioAndTell(path); },
                 [this, path](Scenario scenario) {
                     m_scenarios.push_back(std::move(scenario));
                     m_list->addItem(QFileInfo(path).completeBaseName());
                     choose(m_list->count() - 1);
                 });
}

void ScenarioChoice::choose(int index)
{
    m_list->setCurrentIndex(index);
    m_error->clear();
    m_chosen = index;
    emit changed();
}

} // namespace hirka
