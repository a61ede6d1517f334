#include "views/import/import_window.h"

#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/table.h"
#include "views/common/workspace.h"
#include "views/import/flow_page.h"
#include "views/import/period_picker.h"
#include "views/import/preview_page.h"
#include "views/import/problem_list.h"
#include "views/import/speeds_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDateTime>
#include <QDropEvent>
#include <QFileInfo>
#include <QHeaderView>
#include <QMenu>
#include <QMimeData>
#include <QShortcut>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace hirka {
namespace {

QString droppedFile(const QMimeData& data)
{
    return data.urls().size() == 1 ? data.urls().constFirst().toLocalFile() : QString();
}

/// The published hump, with the year at hand for telegrams, which carry none.
Scenario publishedStation()
{
    Scenario station = defaultScenario();
    station.startClockS = QDateTime(QDate::currentDate(), QTime(0, 0), Qt::UTC).toSecsSinceEpoch();
    return station;
}

} // namespace

ImportWindow::ImportWindow(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_source{.station = publishedStation()},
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
    contentLayout->addWidget(m_tabs = named(new QTabWidget, "importTabs"), 1);
    m_tabs->addTab(makeFileTab(), tr("File"));
    m_tabs->addTab(m_flow = new FlowPage, tr("Flow"));
    m_tabs->addTab(m_speeds = new SpeedsPage, tr("Recorded speeds"));
    contentLayout->addWidget(
        m_leaveOut = named(new QCheckBox(tr("Go on without the trains that have faults")), "leaveOut"));
    contentLayout->addLayout(makeFooter());

    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(m_banner = named(new Banner, "importMessage"));
    layout->addWidget(m_pages = new QStackedWidget, 1);
    layout->addWidget(new ProgressStrip(m_runner, tr("Reading the file…")));
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(content);
    // Enter in the period's fields must not start a shift.
    for (QPushButton* const button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
        button->setDefault(false);
    }

    connect(&m_runner, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(&m_runner, &TaskRunner::busyChanged, this, &ImportWindow::enableActions);
    connect(m_leaveOut, &QCheckBox::toggled, this, &ImportWindow::enableActions);
    connect(m_period, &PeriodPicker::changed, this, &ImportWindow::showPeriod);
    connect(m_speeds, &SpeedsPage::scoreWanted, this, [this] { m_speeds->score(chosenScenario(false)); });
    connect(new QShortcut(QKeySequence::Open, this), &QShortcut::activated, this, &ImportWindow::chooseFile);
    connect(new QShortcut(QKeySequence::Refresh, this), &QShortcut::activated, this,
            [this] { read(m_source); });
    connect(&Theme::instance(), &Theme::changed, this,
            [this] { m_preview->showTraffic(*m_traffic, m_source.options); });
}

QWidget* ImportWindow::makeWelcome()
{
    auto* const welcome =
        new EmptyState(Icon::Import, tr("Drop a traffic file here"),
                       tr("A table (XLSX, XLS, CSV) with a row per wagon: train, arrival, type, gross mass, "
                          "and track or destination. "
                          "A list of arrival times will also do, and so will consist telegrams."));
    connect(named(welcome->addButton(tr("Open a file…")), "openFirst"), &QPushButton::clicked, this,
            &ImportWindow::chooseFile);
    connect(named(welcome->addButton(tr("Try a sample")), "openSample"), &QPushButton::clicked, this, [this] {
        read({.path = QStringLiteral(":/samples/made-up-day.csv"), .station = m_source.station});
    });
    return welcome;
}

QLayout* ImportWindow::makeHeader()
{
    m_fileName = named(plainLabel({}, LabelRole::Title), "fileName");
    m_fileName->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_stationButton = named(new QPushButton, "station");
    explain(m_stationButton,
            tr("The scenario gives the hump, the tracks, the formation plan, the weather and the rates."));
    auto* const stations = new QMenu(m_stationButton);
    stations->addAction(tr("Published hump"), this, [this] { useStation(publishedStation()); });
    stations->addAction(tr("From a scenario file…"), this, &ImportWindow::chooseStation);
    m_stationButton->setMenu(stations);
    auto* const again = named(new QPushButton(tr("Read again")), "readAgain");
    explain(again, tr("After you have mended the file (F5)."));
    auto* const open = named(new QPushButton(icon(Icon::Open), tr("Open a file…")), "openFile");
    connect(again, &QPushButton::clicked, this, [this] { read(m_source); });
    connect(open, &QPushButton::clicked, this, &ImportWindow::chooseFile);

    auto* const header = new QHBoxLayout;
    header->addWidget(m_fileName, 1);
    header->addWidget(m_stationButton);
    header->addWidget(again);
    header->addWidget(open);
    return header;
}

QWidget* ImportWindow::makeFileTab()
{
    m_preview = new PreviewPage;
    m_problems = new ProblemList(this);
    m_problemView = named(new QTableView, "problems", tr("Problems"));
    m_problemView->setModel(m_problems);
    styleTable(m_problemView);
    m_problemView->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_problemView->horizontalHeader()->setStretchLastSection(true);
    m_problemView->horizontalHeader()->resizeSection(0, 150);
    m_problemView->horizontalHeader()->resizeSection(1, 80);
    connect(m_problemView->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid())
                    m_preview->showLine(m_problems->problem(index.row()).line);
            });
    connect(m_preview, &PreviewPage::corrected, this, [this](const TrafficOptions& options) {
        read({.path = m_source.path, .options = options, .station = m_source.station});
    });

    auto* const splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_preview);
    splitter->addWidget(m_problemView);
    splitter->setSizes({340, 150});
    return splitter;
}

QLayout* ImportWindow::makeFooter()
{
    m_period = new PeriodPicker;
    m_save = named(new QPushButton(tr("Save as a scenario")), "saveScenario");
    auto* const kinds = new QMenu(m_save);
    kinds->addAction(tr("With these trains…"), this, [this] { saveScenario(false); });
    kinds->addAction(tr("With traffic like this…"), this, [this] { saveScenario(true); });
    m_save->setMenu(kinds);
    m_generate = named(new QPushButton(tr("Generate traffic like this")), "generateAlike");
    explain(m_generate, tr("Start a shift with new trains of the same rate, evenness and make-up."));
    m_train = named(primaryButton(tr("Train on this traffic")), "trainOnTraffic");
    explain(m_train, tr("Start a shift in which the trains of the period arrive as recorded."));
    connect(m_generate, &QPushButton::clicked, this, [this] { startShift(true); });
    connect(m_train, &QPushButton::clicked, this, [this] { startShift(false); });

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
    read({.path = path, .station = m_source.station});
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
    const QString path =
        chooseFileToOpen(this, FileKind::Traffic, tr("Import traffic"),
                         tr("Tables and telegrams (*.xlsx *.xls *.csv *.tsv *.txt);;All files (*)"));
    if (!path.isEmpty())
        load(path);
}

void ImportWindow::chooseStation()
{
    const QString path =
        chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"), tr("Scenarios (*.toml)"));
    if (!path.isEmpty())
        m_runner.run([path](Progress&) { return readScenario(path); },
                     [this](Scenario station) { useStation(std::move(station)); });
}

void ImportWindow::useStation(Scenario station)
{
    station.lesson.reset();
    read({.path = m_source.path, .options = m_source.options, .station = std::move(station)});
}

/// What is shown changes only once the reading has succeeded.
void ImportWindow::read(const Source& source)
{
    if (source.path.isEmpty())
        return;
    m_banner->clear();
    m_runner.run(
        [source](Progress& progress) {
            return inspectTraffic(readFile(source.path), source.station, source.options, &progress);
        },
        [this, source](RecordedTraffic traffic) {
            m_source = source;
            m_traffic = std::make_shared<const RecordedTraffic>(std::move(traffic));
            showTraffic();
            emit loaded();
        });
}

void ImportWindow::showTraffic()
{
    const RecordedTraffic& traffic = *m_traffic;
    const QString station = QString::fromStdString(m_source.station.name).left(30);
    m_fileName->setText(QFileInfo(m_source.path).fileName());
    m_stationButton->setText(
        tr("Station: %1").arg(station.isEmpty() ? tr("Published hump") : withoutMnemonic(station)));
    m_preview->showTraffic(traffic, m_source.options);
    m_problems->setTraffic(m_traffic);
    m_problemView->setVisible(m_problems->rowCount() > 0);
    m_leaveOut->setChecked(false);
    m_leaveOut->setVisible(!traffic.faults.empty() && !traffic.trains.empty());
    m_period->setTrains(traffic.trains);
    if (m_pages->currentIndex() == 0) {
        m_pages->setCurrentIndex(1);
        m_tabs->setFocus();
    }
    if (!traffic.faults.empty())
        m_tabs->setCurrentIndex(0);

    const QString counts = tr("Trains read: %1. Faults: %2. Warnings: %3.")
                               .arg(traffic.trains.size())
                               .arg(traffic.faults.size())
                               .arg(traffic.warnings.size());
    if (!traffic.faults.empty())
        m_status->showError(
            tr("%1 Correct the choices below, or mend the file and read it again.").arg(counts));
    else
        m_status->showMessage(counts, traffic.warnings.empty() ? Tone::Good : Tone::Warning);
    showPeriod();
}

void ImportWindow::showPeriod()
{
    const FlowStatistics flow = flowStatistics(chosenTrains());
    m_flow->showFlow(flow);
    m_speeds->reset(flow.recordedSpeeds);
    m_banner->showMessage(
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

Scenario ImportWindow::chosenScenario(bool alike) const
{
    const QString file = QFileInfo(m_source.path).completeBaseName();
    Scenario scenario = alike ? withTrafficLike(m_source.station, chosenTrains())
                              : withRecordedTraffic(m_source.station, chosenTrains());
    scenario.name = (alike ? tr("Traffic like %1").arg(file) : file).toStdString();
    scenario.description.clear();
    scenario.startClockS = chosenTrains().front().clockS;
    return scenario;
}

void ImportWindow::startShift(bool alike)
{
    const ShiftOrder order{.scenario = chosenScenario(alike)};
    if (const std::vector<Fault> faults = order.scenario.faults(); !faults.empty())
        return m_banner->showError(toQString(describe(faults.front())));
    accept();
    emit m_workspace.shiftOrdered(order);
}

void ImportWindow::saveScenario(bool alike)
{
    const QString path =
        chooseFileToSave(this, FileKind::Scenario, tr("Save as a scenario"), tr("Scenarios (*.toml)"),
                         QFileInfo(m_source.path).completeBaseName() + QStringLiteral(".toml"));
    if (path.isEmpty())
        return;
    m_runner.run(
        [path, scenario = chosenScenario(alike)](Progress&) {
            writeScenario(path, scenario);
            return QFileInfo(path).fileName();
        },
        [this](const QString& name) { m_banner->showMessage(tr("Saved as %1.").arg(name), Tone::Good); });
}

} // namespace hirka
