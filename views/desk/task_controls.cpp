#include "views/desk/task_controls.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/files/train_file.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/number_slider.h"
#include "views/common/segmented_choice.h"
#include "views/common/weather_controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace hirka {
namespace {

/// The entries of the list. A train that was drawn or read is added after them, under its own name.
enum TrainEntry : std::uint8_t { PublishedEntry, DrawEntry, TrainFileEntry, ScenarioFileEntry, LoadedEntry };

} // namespace

TaskControls::TaskControls(Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent), m_scenario(defaultScenario()), m_train(publishedTrain()),
      m_source(named(new QComboBox, "train", tr("Train"))), m_cuts(named(new CountBox, "cuts", tr("Cuts"))),
      m_hump(named(new SegmentedChoice({toQString(humpName(Hump::Main)), toQString(humpName(Hump::Low))}),
                   "hump", tr("Hump"))),
      m_speed(named(NumberSlider::forReleaseSpeed(), "speed")), m_weather(new WeatherControls(1)),
      m_error(new Banner)
{
    m_source->addItems({tr("Published train"), tr("Draw a new train"), tr("From a train file…"),
                        tr("From a scenario file…")});
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_source->setMinimumContentsLength(12);
    m_cuts->setRange(1, static_cast<int>(m_train.cuts.size()));
    m_cuts->setValue(m_cuts->maximum());
    m_cuts->setKeyboardTracking(false);
    explain(m_cuts, tr("How many cuts to take from the head of the train. A cut is a group of wagons that "
                       "roll together."));
    m_weather->setWeather(m_scenario.weather);
    m_speed->setValue(Release{}.speedMps);

    auto* train = new QFormLayout;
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

    connect(m_source, &QComboBox::activated, this, &TaskControls::chooseSource);
    connect(&m_reader, &TaskRunner::failed, m_error, &Banner::showError);
    connect(m_cuts, &QSpinBox::valueChanged, this, &TaskControls::changed);
    connect(m_hump, &SegmentedChoice::changed, this, &TaskControls::changed);
    connect(m_speed, &NumberSlider::changed, this, &TaskControls::changed);
    connect(m_weather, &WeatherControls::changed, this, &TaskControls::changed);
}

BreakupTask TaskControls::task() const
{
    BreakupTask task = breakupTask(m_scenario, firstCuts(m_train, m_cuts->value()),
                                   {m_speed->value(), static_cast<Hump>(m_hump->currentIndex())});
    task.options.weather = m_weather->weather();
    task.equipment.pushing.traction = false;
    return task;
}

QString TaskControls::trainName() const
{
    return m_source->currentText();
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
    const int tracks = m_scenario.equipment.yard.trackCount();
    if (index == PublishedEntry) {
        m_scenario = defaultScenario();
        takeTrain(publishedTrain(), false);
    } else if (index == DrawEntry) {
        Train train = generateTrain(m_scenario.traffic, m_scenario.equipment.stock, tracks, m_scenario.seed,
                                    ++m_drawnTrains);
        train.name = tr("Drawn train %1").arg(m_drawnTrains).toStdString();
        takeTrain(std::move(train));
    } else if (index == TrainFileEntry) {
        const QString path = chooseFileToOpen(this, FileKind::Train, tr("Open a train"),
                                              tr("Train files (*.txt);;All files (*)"));
        if (!path.isEmpty())
            m_reader.run([path, tracks](Progress&) { return readTrain(path, tracks); },
                         [this](Train train) { takeTrain(std::move(train)); });
    } else if (index == ScenarioFileEntry) {
        const QString path =
            chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"), tr("Scenarios (*.toml)"));
        if (!path.isEmpty())
            openScenario(path);
    }
}

void TaskControls::openScenario(const QString& path)
{
    m_reader.run(
        [path](Progress&) {
            Scenario scenario = readScenario(path);
            Train train = deskTask(scenario).train;
            train.name = scenario.name.empty() ? tr("Scenario").toStdString() : scenario.name;
            return std::pair(std::move(scenario), std::move(train));
        },
        [this](std::pair<Scenario, Train> read) {
            m_scenario = std::move(read.first);
            m_weather->setWeather(m_scenario.weather);
            takeTrain(std::move(read.second));
        });
}

void TaskControls::takeTrain(Train train, bool listed)
{
    m_train = std::move(train);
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
