#include "views/import/import_window.h"

#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/station/own_station.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/chosen_station.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/lazy_page.h"
#include "views/common/progress_strip.h"
#include "views/common/workspace.h"
#include "views/import/destinations_page.h"
#include "views/import/flow_page.h"
#include "views/import/period_picker.h"
#include "views/import/preview_page.h"
#include "views/import/remembered_corrections.h"
#include "views/import/speeds_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDateTime>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenu>
#include <QMimeData>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabWidget>

namespace hirka {
namespace {

QString droppedFile(const QMimeData& data)
{
    return data.urls().size() == 1 ? data.urls().constFirst().toLocalFile() : QString();
}

/// With the year at hand for telegrams, which carry none.
Scenario chosenStationToday()
{
    Scenario station = ChosenStation::instance().station();
    station.startClockS = QDateTime(QDate::currentDate(), QTime(0, 0), Qt::UTC).toSecsSinceEpoch();
    return station;
}

/// It keeps its weather and disturbances.
Scenario withoutOwnTrains(Scenario scenario)
{
    scenario.traffic.arrivals = {};
    scenario.lesson.reset();
    return scenario;
}

Scenario withTracksGiven(Scenario station, const std::vector<UnplannedDestination>& given)
{
    if (!given.empty())
        listFormationPlan(station);
    for (const UnplannedDestination& destination : given)
        giveTrack(station, destination.name, destination.track);
    return station;
}

} // namespace

ImportWindow::ImportWindow(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_source{.station = chosenStationToday()},
      m_traffic(std::make_shared<RecordedTraffic>())
{
    setObjectName("importWindow");
    setWindowTitle(tr("Import traffic"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    setAcceptDrops(true);
    resize(1180, 680);

    auto* const content = new QWidget;
    auto* const contentLayout = new QVBoxLayout(content);
    contentLayout->setContentsMargins({});
    contentLayout->addLayout(makeHeader());
    contentLayout->addWidget(m_status = named(new Banner, "importStatus"));
    contentLayout->addWidget(makeTabs(), 1);
    contentLayout->addWidget(
        m_leaveOut = named(new QCheckBox(tr("Go on without the trains that have faults")), "leaveOut"));
    contentLayout->addWidget(m_outcome = named(new Banner, "importOutcome"));
    contentLayout->addLayout(makeFooter());

    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(m_banner = named(new Banner, "importMessage"));
    layout->addWidget(m_pages = new QStackedWidget, 1);
    layout->addWidget(m_progress = new ProgressStrip(m_runner));
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(content);
    // Enter in the period's fields must not start a shift.
    for (QPushButton* const button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
        button->setDefault(false);
    }

    connect(&m_runner, &TaskRunner::failed, this,
            [this](const QString& words) { m_failures->showError(words); });
    connect(&m_runner, &TaskRunner::busyChanged, this, &ImportWindow::enableActions);
    connect(&workspace, &Workspace::stationChanged, this, &ImportWindow::useChosenStation);
    connect(m_leaveOut, &QCheckBox::toggled, this, &ImportWindow::enableActions);
    connect(m_period, &PeriodPicker::changed, this, &ImportWindow::showPeriod);
    connect(new QShortcut(QKeySequence::Open, this), &QShortcut::activated, this, &ImportWindow::chooseFile);
    connect(new QShortcut(QKeySequence::Refresh, this), &QShortcut::activated, this,
            [this] { read(m_source); });
}

QWidget* ImportWindow::makeWelcome()
{
    auto* const welcome = new EmptyState(
        Icon::Import, tr("Drop a traffic file here"),
        tr("A table (XLSX, XLS, ODS, CSV) with a row per wagon: train, arrival, type, gross mass, "
           "and track or destination. "
           "A list of arrival times will also do, and so will consist telegrams."));
    connect(named(welcome->addButton(tr("Open a file…")), "openFirst"), &QPushButton::clicked, this,
            &ImportWindow::chooseFile);
    connect(named(welcome->addButton(tr("Try a sample")), "openSample"), &QPushButton::clicked, this,
            [this] { read({.path = kSampleTrafficPath, .station = m_source.station}); });
    auto* const card = new Card;
    card->body()->addWidget(welcome);
    return card;
}

QLayout* ImportWindow::makeHeader()
{
    m_fileName = named(plainLabel({}, LabelRole::Title), "fileName");
    m_fileName->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_stationButton = named(new QPushButton, "station");
    explain(m_stationButton,
            tr("The scenario gives the hump, the tracks, the formation plan, the weather and the rates."));
    auto* const stations = new QMenu(m_stationButton);
    stations->addAction(tr("The station in use"), this, &ImportWindow::useChosenStation);
    stations->addAction(tr("From a scenario file…"), this, &ImportWindow::chooseStation);
    m_stationButton->setMenu(stations);
    auto* const again = named(new QPushButton(tr("Read again")), "readAgain");
    explain(again, tr("After you have mended the file (F5)."));
    auto* const open = named(new QPushButton(tr("Open a file…")), "openFile");
    connect(again, &QPushButton::clicked, this, [this] { read(m_source); });
    connect(open, &QPushButton::clicked, this, &ImportWindow::chooseFile);

    auto* const header = new QHBoxLayout;
    header->addWidget(m_fileName, 1);
    header->addWidget(m_stationButton);
    header->addWidget(again);
    header->addWidget(open);
    return header;
}

QWidget* ImportWindow::makeTabs()
{
    m_preview = new PreviewPage;
    m_flow = new LazyPage([this] {
        auto* const page = new FlowPage;
        page->showFlow(flowStatistics(chosenTrains()));
        return page;
    });
    m_speeds = new SpeedsPage;
    connect(m_preview, &PreviewPage::corrected, this, [this](const TrafficOptions& options) {
        read({m_source.path, options, m_source.station, m_source.headers, false, m_source.given},
             Corrections::Keep);
    });
    connect(m_preview, &PreviewPage::sheetChosen, this, [this](int sheet) {
        read({m_source.path, {.sheet = sheet}, m_source.station}, Corrections::Recall);
    });
    connect(m_speeds, &SpeedsPage::scoreWanted, this, [this] { m_speeds->score(chosenTraffic()); });

    m_tabs = named(new QTabWidget, "importTabs");
    m_tabs->addTab(m_preview, tr("File"));
    m_tabs->addTab(m_flow, tr("Flow"));
    m_tabs->addTab(m_speeds, tr("Recorded speeds"));
    m_tabs->addTab(m_destinations = new NewDestinationsPage, tr("New destinations"));
    connect(m_destinations, &NewDestinationsPage::keepWanted, this, &ImportWindow::keepDestinations);
    connect(m_destinations, &NewDestinationsPage::trackChosen, this, [this] {
        Source source = m_source;
        source.given = m_destinations->destinations();
        read(source);
    });
    return m_tabs;
}

QLayout* ImportWindow::makeFooter()
{
    m_period = new PeriodPicker;
    m_save = named(new QPushButton(tr("Save as a scenario")), "saveScenario");
    auto* const kinds = new QMenu(m_save);
    kinds->addAction(tr("With these trains…"), this, [this] { saveScenario(TrafficUse::AsRecorded); });
    kinds->addAction(tr("With traffic like this…"), this, [this] { saveScenario(TrafficUse::Alike); });
    m_save->setMenu(kinds);
    explain(m_save, tr("Keep the period as a file that opens as a shift, or can be given to a class."));
    m_generate = named(new QPushButton(tr("Generate traffic like this")), "generateAlike");
    explain(m_generate, tr("Start a shift with new trains of the same rate, evenness and make-up."));
    m_train = named(primaryButton(tr("Train on this traffic")), "trainOnTraffic");
    explain(m_train, tr("Start a shift in which the trains of the period arrive as recorded."));
    connect(m_generate, &QPushButton::clicked, this, [this] { startShift(TrafficUse::Alike); });
    connect(m_train, &QPushButton::clicked, this, [this] { startShift(TrafficUse::AsRecorded); });

    auto* const footer = new QHBoxLayout;
    footer->addWidget(m_period);
    footer->addStretch();
    footer->addWidget(m_save);
    footer->addWidget(m_generate);
    footer->addWidget(m_train);
    return footer;
}

void ImportWindow::load(const QString& path)
{
    rememberFile(FileKind::Traffic, path);
    read({.path = path, .station = m_source.station}, Corrections::Recall);
}

void ImportWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void ImportWindow::dropEvent(QDropEvent* event)
{
    event->acceptProposedAction();
    load(droppedFile(*event->mimeData()));
}

void ImportWindow::chooseFile()
{
    const QString path = chooseFileToOpen(
        this, FileKind::Traffic, tr("Import traffic"),
        tr("Tables and telegrams (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml);;All files (*)"));
    if (!path.isEmpty())
        load(path);
}

void ImportWindow::chooseStation()
{
    const QString path =
        chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"), tr("Scenarios (*.toml)"));
    if (path.isEmpty())
        return;
    beginWork(tr("Reading the file…"), m_banner);
    m_runner.run([path](Progress&) { return withoutOwnTrains(readScenario(path)); },
                 [this](Scenario station) {
                     m_atChosenStation = false;
                     useStation(std::move(station));
                 });
}

void ImportWindow::useStation(Scenario station)
{
    Source source = m_source;
    source.station = std::move(station);
    source.given.clear();
    if (source.path.isEmpty())
        m_source = source;
    read(source);
}

void ImportWindow::useChosenStation()
{
    m_atChosenStation = true;
    useStation(chosenStationToday());
}

Scenario ImportWindow::Source::planned() const
{
    return withTracksGiven(station, given);
}

void ImportWindow::keepDestinations()
{
    ChosenStation& chosen = ChosenStation::instance();
    Scenario station = withTracksGiven(chosen.station(), m_destinations->destinations());
    if (chosen.isBuiltIn()) {
        station.name = tr("Own station").toStdString();
        station.description.clear();
    }
    try {
        chosen.save(station, replaceableStation(chosen.source()));
    } catch (const InputError& error) {
        m_outcome->showError(toQString(error));
    }
}

void ImportWindow::beginWork(const QString& caption, Banner* failures)
{
    m_progress->setCaption(caption);
    m_failures = failures;
    m_failures->clear();
}

/// What is shown changes only once the reading has succeeded.
void ImportWindow::read(const Source& source, Corrections corrections)
{
    if (source.path.isEmpty())
        return;
    beginWork(tr("Reading the file…"), m_banner);
    const auto earlier =
        corrections == Corrections::Recall ? RememberedCorrections::load() : RememberedCorrections();
    m_runner.run(
        [source, earlier](Progress& progress) {
            const InputFile file = readFile(source.path);
            Source used = source;
            RecordedTraffic traffic = inspectTraffic(file, used.planned(), used.options, &progress);
            if (!used.options.encoding)
                used.headers = traffic.layout.headers;
            if (const auto options = earlier.find(traffic.layout)) {
                used.options = *options;
                used.options.sheet = source.options.sheet;
                used.recalled = true;
                traffic = inspectTraffic(file, used.planned(), used.options, &progress);
            }
            return std::pair(used, std::make_shared<const RecordedTraffic>(std::move(traffic)));
        },
        [this, corrections](std::pair<Source, std::shared_ptr<const RecordedTraffic>> result) {
            std::tie(m_source, m_traffic) = std::move(result);
            if (corrections == Corrections::Keep)
                RememberedCorrections::keep(m_source.headers, m_source.options);
            showTraffic();
            emit loaded();
        });
}

void ImportWindow::showTraffic()
{
    constexpr int kStationNamePx = 220;
    const RecordedTraffic& traffic = *m_traffic;
    const QString station = fontMetrics().elidedText(scenarioWords(m_source.station.name).simplified(),
                                                     Qt::ElideRight, kStationNamePx);
    m_fileName->setText(QFileInfo(m_source.path).fileName());
    m_fileName->setToolTip(plainToolTip(m_fileName->text()));
    m_stationButton->setText(station.isEmpty() ? tr("Station: the working yard")
                                               : tr("Station: %1").arg(withoutMnemonic(station)));
    m_preview->showTraffic(m_traffic, m_source.options, m_source.recalled);
    std::vector<UnplannedDestination> unplanned = m_source.given;
    unplanned.insert(unplanned.end(), traffic.unplanned.begin(), traffic.unplanned.end());
    m_destinations->showDestinations(unplanned, m_source.station, m_atChosenStation);
    const int tab = m_tabs->indexOf(m_destinations);
    m_tabs->setTabVisible(tab, !unplanned.empty());
    m_tabs->setTabText(tab, tr("New destinations: %1").arg(unplanned.size()));
    m_tabs->setTabIcon(tab, icon(Icon::Warning, Tone::Warning));
    m_leaveOut->setChecked(false);
    m_leaveOut->setVisible(!traffic.faults.empty() && !traffic.trains.empty());
    m_period->setTrains(traffic.trains);
    if (m_pages->currentIndex() == 0) {
        m_pages->setCurrentIndex(1);
        m_tabs->setFocus();
    }
    if (!traffic.faults.empty())
        m_tabs->setCurrentIndex(0);
    showStatus();
    showPeriod();
}

void ImportWindow::showStatus()
{
    const RecordedTraffic& traffic = *m_traffic;
    const auto count = [](const auto& items) { return formatNumber(static_cast<double>(items.size())); };
    const QString counts = tr("Trains read: %1. Faults: %2. Warnings: %3.")
                               .arg(count(traffic.trains), count(traffic.faults), count(traffic.warnings));
    if (!traffic.faults.empty())
        m_status->showError(
            tr("%1 Correct the choices below, or mend the file and read it again.").arg(counts));
    else
        m_status->showMessage(counts, traffic.warnings.empty() ? Tone::Good : Tone::Warning);
}

void ImportWindow::showPeriod()
{
    const FlowStatistics flow = flowStatistics(chosenTrains());
    if (auto* const page = qobject_cast<FlowPage*>(m_flow->builtContent()))
        page->showFlow(flow);
    m_speeds->reset(flow.recordedSpeeds);
    m_outcome->showMessage(
        flow.trains == 0 && !m_traffic->trains.empty() ? tr("No train arrives in this period.") : QString(),
        Tone::Warning);
    enableActions();
}

void ImportWindow::enableActions()
{
    const auto trains = chosenTrains();
    const bool ready =
        !m_runner.busy() && !trains.empty() && (m_traffic->faults.empty() || m_leaveOut->isChecked());
    m_train->setEnabled(ready);
    m_save->setEnabled(ready);
    m_generate->setEnabled(ready && trains.front().clockS < trains.back().clockS);
}

std::span<const RecordedTrain> ImportWindow::chosenTrains() const
{
    return trainsBetween(m_traffic->trains, m_period->fromClockS(), m_period->toClockS());
}

ChosenTraffic ImportWindow::chosenTraffic() const
{
    return {m_traffic, chosenTrains(), m_source.planned(), QFileInfo(m_source.path).completeBaseName()};
}

void ImportWindow::startShift(TrafficUse use)
{
    beginWork(tr("Preparing the shift…"), m_outcome);
    m_runner.run(
        [chosen = chosenTraffic(), use](Progress&) { return ShiftOrder{.scenario = chosen.scenario(use)}; },
        [this](const ShiftOrder& order) {
            accept();
            emit m_workspace.shiftOrdered(order);
        });
}

void ImportWindow::saveScenario(TrafficUse use)
{
    const ChosenTraffic chosen = chosenTraffic();
    const QString path =
        chooseFileToSave(this, FileKind::Scenario, tr("Save as a scenario"), tr("Scenarios (*.toml)"),
                         chosen.fileStem + QStringLiteral(".toml"));
    if (path.isEmpty())
        return;
    beginWork(tr("Saving…"), m_outcome);
    m_runner.run(
        [path, chosen, use](Progress& progress) {
            const QByteArray text = scenarioText(chosen.scenario(use));
            // After Cancel the old file must stay as it is.
            progress.step(0);
            saveAtomically(path, text);
            return QFileInfo(path).fileName();
        },
        [this](const QString& name) { m_outcome->showMessage(tr("Saved as %1.").arg(name), Tone::Good); });
}

} // namespace hirka
