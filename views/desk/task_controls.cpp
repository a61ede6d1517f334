#include "views/desk/task_controls.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/train_file.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/number_slider.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/common/weather_controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace hirka {
namespace {

/// The entries of the list. A train that was drawn or read is added after them, under its own name.
enum TrainEntry : std::uint8_t { PublishedEntry, DrawEntry, TrainFileEntry, LoadedEntry };

} // namespace

TaskControls::TaskControls(Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent), m_scenario(new ScenarioChoice), m_train(publishedTrain()),
      m_source(named(new QComboBox, "train", tr("Train"))), m_cuts(named(new CountBox, "cuts", tr("Cuts"))),
      m_hump(named(new SegmentedChoice({toQString(humpName(Hump::Main)), toQString(humpName(Hump::Low))}),
                   "hump", tr("Hump"))),
      m_speed(named(NumberSlider::forReleaseSpeed(), "speed")), m_weather(new WeatherControls(1)),
      m_error(new Banner)
{
    m_source->addItems({tr("Published train"), tr("Draw a new train"), tr("From a train file…")});
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_source->setMinimumContentsLength(12);
    m_cuts->setRange(1, static_cast<int>(m_train.cuts.size()));
    m_cuts->setValue(m_cuts->maximum());
    m_cuts->setKeyboardTracking(false);
    explain(m_cuts, tr("How many cuts to take from the head of the train. A cut is a group of wagons that "
                       "roll together."));
    m_weather->setWeather(m_scenario->scenario().weather);
    m_speed->setValue(Release{}.speedMps);

    auto* train = new QFormLayout;
    train->addRow(m_scenario);
    train->addRow(tr("Train"), m_source);
    train->addRow(m_error);
    train->addRow(tr("Cuts"), m_cuts);
    train->addRow(m_hump);
    train->addRow(m_speed);
    const bool beside = orientation == Qt::Horizontal;
    auto* layout = new QBoxLayout(beside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    layout->setContentsMargins({});
    layout->setSpacing(beside ? 20 : 6);
    layout->addLayout(train, 1);
    layout->addWidget(m_weather, 1, Qt::AlignTop);

    connect(m_scenario, &ScenarioChoice::changed, this, &TaskControls::followScenario);
    connect(m_source, &QComboBox::activated, this, &TaskControls::chooseSource);
    connect(&m_reader, &TaskRunner::failed, m_error, &Banner::showError);
    connect(m_cuts, &QSpinBox::valueChanged, this, &TaskControls::changed);
    connect(m_hump, &SegmentedChoice::changed, this, &TaskControls::changed);
    connect(m_speed, &NumberSlider::changed, this, &TaskControls::changed);
    connect(m_weather, &WeatherControls::changed, this, &TaskControls::changed);
    if (m_scenario->fromFile())
        followScenario();
}

BreakupTask TaskControls::task() const
{
    BreakupTask task = breakupTask(m_scenario->scenario(), firstCuts(m_train, m_cuts->value()),
                                   {m_speed->value(), static_cast<Hump>(m_hump->currentIndex())});
    task.options.weather = m_weather->weather();
    task.equipment.pushing.traction = false;
    return task;
}

QString TaskControls::trainName() const
{
    return m_source->currentText();
}

int TaskControls::brakingPositions() const
{
    return m_scenario->scenario().equipment.yard.brakingPositions();
}

void TaskControls::setChoice(int cuts, double speedMps)
{
    const QSignalBlocker quiet(m_cuts);
    m_cuts->setValue(cuts);
    m_speed->setValue(speedMps);
}

void TaskControls::chooseSource(int index)
{
    m_error->clear();
    m_reader.cancel();
    showSource();
    const Scenario& scenario = m_scenario->scenario();
    const int tracks = scenario.equipment.yard.trackCount();
    if (index == PublishedEntry) {
        takeTrain(publishedTrain(), false);
    } else if (index == DrawEntry) {
        Train train =
            generateTrain(scenario.traffic, scenario.equipment.stock, tracks, scenario.seed, ++m_drawnTrains);
        train.name = tr("Drawn train %1").arg(m_drawnTrains).toStdString();
        takeTrain(std::move(train));
    } else if (index == TrainFileEntry) {
        const QString path = chooseFileToOpen(this, FileKind::Train, tr("Open a train"),
                                              tr("Train files (*.txt);;All files (*)"));
        if (!path.isEmpty())
            m_reader.run([path, tracks](Progress&) { return readTrain(path, tracks); },
                         [this](Train train) { takeTrain(std::move(train)); });
    }
}

void TaskControls::followScenario()
{
    m_reader.cancel();
    m_error->clear();
    const Scenario& scenario = m_scenario->scenario();
    const Yard& yard = scenario.equipment.yard;
    m_weather->setWeather(scenario.weather);
    m_hump->setVisible(yard.hasLowHump());
    if (!yard.hasLowHump())
        m_hump->setCurrentIndex(static_cast<int>(Hump::Main));
    if (!m_scenario->fromFile() && trainFaults(m_train, yard.trackCount()).empty())
        return takeTrain(m_train, m_source->count() > LoadedEntry);
    Train train = deskTask(scenario).train;
    train.name = scenario.name.empty() ? m_scenario->title().toStdString() : scenario.name;
    takeTrain(std::move(train));
}

void TaskControls::takeTrain(Train train, bool listed)
{
    m_train = withLongestCut(std::move(train), m_scenario->scenario().equipment.safety.longestCutWagons);
    m_source->removeItem(LoadedEntry);
    if (listed)
        m_source->addItem(scenarioWords(m_train.name));
    showSource();
    {
        const QSignalBlocker quiet(m_cuts);
        const bool whole = m_cuts->value() == m_cuts->maximum();
        m_cuts->setMaximum(static_cast<int>(m_train.cuts.size()));
        if (whole)
            m_cuts->setValue(m_cuts->maximum());
    }
    emit changed();
}

void TaskControls::showSource()
{
    m_source->setCurrentIndex(m_source->count() > LoadedEntry ? LoadedEntry : PublishedEntry);
}

} // namespace hirka
