#include "views/plan/plan_sources.h"

#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/number_fields.h"
#include "views/common/side_column.h"
#include "views/common/weather_controls.h"
#include "views/import/reading_dialog.h"
#include "views/import/traffic_file_row.h"
#include "views/plan/standing_grid.h"

#include <QCheckBox>
#include <QDateTimeEdit>
#include <QFileInfo>
#include <QSettings>

namespace hirka {
namespace {

/// Station clocks have no zone, and are kept as if in UTC.
QDateTime stationMoment(std::int64_t clockS)
{
    return QDateTime::fromSecsSinceEpoch(clockS - clockS % 60, Qt::UTC);
}

} // namespace

PlanSources::PlanSources(const Scenario& station, StandingGrid& grid, QWidget* parent)
    : Card(tr("The yard now"), parent), m_grid(grid),
      m_openStanding(named(new QPushButton(icon(Icon::Open), {}), "openStanding")),
      m_standingAccount(named(iconButton(Icon::Info, tr("How the file was read")), "standingAccount")),
      m_standingStatus(named(new Banner, "standingStatus")), m_traffic(new TrafficFileRow),
      m_byClock(named(new QCheckBox(tr("By this computer's clock")), "byClock")),
      m_start(named(new QDateTimeEdit, "planStart")),
      m_hours(countField("planHours", 1, static_cast<int>(kMaxPlanHours), static_cast<int>(kUsualPlanHours))),
      m_weather(new WeatherControls)
{
    m_start->setTimeSpec(Qt::UTC);
    m_start->setDisplayFormat("dd.MM.yyyy HH:mm");
    layOut();
    m_station = station;
    m_grid.setStation(station);
    m_weather->setWeather(station.weather);
    recall();
    connectParts();
}

void PlanSources::layOut()
{
    m_openStanding->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    explain(m_openStanding,
            tr("A table with the columns track, destination, and either wagons or a row for each "
               "wagon. You may also type it on the Sorting park tab."));
    auto* const standing = new QHBoxLayout;
    standing->setSpacing(4);
    standing->addWidget(m_openStanding, 1);
    standing->addWidget(m_standingAccount);
    body()->addWidget(plainLabel(tr("What stands on the sorting tracks"), LabelRole::Caption));
    body()->addLayout(standing);
    body()->addWidget(m_standingStatus);
    body()->addWidget(plainLabel(tr("Trains that are in or announced"), LabelRole::Caption));
    body()->addWidget(m_traffic);
    auto* const period = new QHBoxLayout;
    for (const auto& [caption, control] :
         {std::pair<QString, QWidget*>{tr("Start"), m_start}, {tr("Hours"), m_hours}}) {
        auto* const column = new QVBoxLayout;
        column->setSpacing(2);
        period->addLayout(column);
        addCaptioned(column, caption, control);
    }
    body()->addLayout(period);
    body()->addWidget(m_byClock);
    body()->addWidget(m_weather);
    body()->addStretch();
}

void PlanSources::connectParts()
{
    connect(m_openStanding, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseTrafficFile(this, tr("What stands on the sorting tracks"));
            !path.isEmpty())
            openStanding(path);
    });
    connect(m_standingAccount, &QToolButton::clicked, this, [this] {
        showReading(this, {standing().file, standing().warnings, standing().account}, standing().faults);
    });
    connect(&m_grid, &StandingGrid::edited, this, [this] {
        m_reader.cancel();
        m_standingPath.clear();
        m_read.reset();
        showStanding();
        noteChange();
    });
    connect(&m_grid, &StandingGrid::tablePasted, this, [this](const QByteArray& text) {
        m_standingPath.clear();
        noteChange();
        readStanding([text] { return InputFile{text, {}}; });
    });
    connect(m_traffic, &TrafficFileRow::chosen, this, [this] {
        m_newTraffic = true;
        noteChange();
    });
    connect(m_traffic, &TrafficFileRow::changed, this, &PlanSources::takeTraffic);
    connect(m_byClock, &QCheckBox::toggled, this, &PlanSources::followClock);
    connect(m_byClock, &QCheckBox::clicked, this, &PlanSources::noteChange);
    connect(m_start, &QDateTimeEdit::dateTimeChanged, this, &PlanSources::noteChange);
    connect(m_hours, &QSpinBox::valueChanged, this, &PlanSources::noteChange);
    connect(m_weather, &WeatherControls::changed, this, &PlanSources::noteChange);
    connect(&m_reader, &TaskRunner::failed, this, &PlanSources::refused);
}

void PlanSources::setStation(const Scenario& station)
{
    const bool sameTracks = station.equipment.yard.trackCount() == m_station.equipment.yard.trackCount() &&
                            station.name == m_station.name;
    const QStringList typed = m_grid.typed();
    m_station = station;
    m_grid.setStation(station);
    m_read.reset();
    if (sameTracks)
        m_grid.restore(typed);
    showStanding();
    noteChange();
    if (m_standingPath.isEmpty())
        readTraffic();
    else
        openStanding(m_standingPath);
}

void PlanSources::openStanding(const QString& path)
{
    m_standingPath = path;
    noteChange();
    readStanding([path] { return readFile(path); });
}

void PlanSources::openTraffic(const QString& path)
{
    m_traffic->open(path);
    m_newTraffic = true;
    noteChange();
}

void PlanSources::openSample()
{
    m_byClock->setChecked(false);
    m_start->setDateTime(QDateTime(QDate(2026, 3, 14), QTime(9, 45), Qt::UTC));
    m_traffic->open(kSampleTrafficPath);
    openStanding(kSampleStandingPath);
}

void PlanSources::gather()
{
    followClock();
    m_gathering = true;
    if (!m_standingPath.isEmpty())
        readStanding([path = m_standingPath] { return readFile(path); });
    else if (!m_reader.busy())
        readTraffic();
}

void PlanSources::readStanding(std::function<InputFile()> source)
{
    m_reader.run(
        [source = std::move(source), station = m_station](Progress& progress) {
            try {
                return inspectStanding(source(), station, &progress);
            } catch (const InputError& error) {
                return StandingTable{.faults = error.faults()};
            }
        },
        [this](StandingTable table) {
            if (table.faults.empty())
                m_grid.fill(table);
            QSettings().setValue("plan/typed", m_grid.typed());
            m_read = std::move(table);
            showStanding();
            readTraffic();
        });
}

const StandingTable& PlanSources::standing() const
{
    return m_read ? *m_read : m_grid.table();
}

void PlanSources::showStanding()
{
    const StandingTable& table = standing();
    const QString name = fontMetrics().elidedText(QFileInfo(m_standingPath).fileName(), Qt::ElideMiddle, 180);
    m_openStanding->setText(name.isEmpty() ? tr("Open a table…") : withoutMnemonic(name));
    m_standingAccount->setEnabled(m_read.has_value());
    int wagons = 0;
    for (const ListedTrack& track : table.tracks)
        wagons += static_cast<int>(track.standing.wagons.size());
    if (!table.faults.empty())
        m_standingStatus->showError(firstFaultWords(table.faults));
    else if (wagons == 0 && !m_read)
        m_standingStatus->clear();
    else
        m_standingStatus->showMessage(
            tr("Wagons: %1. Warnings: %2.").arg(formatNumber(wagons)).arg(table.warnings.size()),
            table.warnings.empty() ? Tone::Good : Tone::Warning);
}

/// Its destinations find their tracks by the standing table, so it is read after that.
void PlanSources::readTraffic()
{
    if (standing().faults.empty())
        m_traffic->setStation(stationAsStanding(m_station, standing(), startClockS()));
    if (m_traffic->path().isEmpty() || !standing().faults.empty())
        finishGathering();
}

void PlanSources::takeTraffic()
{
    const std::span<const RecordedTrain> trains = m_traffic->trains();
    // A file of another day is planned from its first train.
    if (std::exchange(m_newTraffic, false) && !trains.empty() && !m_traffic->traffic()->layout.undated &&
        (trains.back().clockS < startClockS() - kSecondsPerDay ||
         trains.front().clockS > startClockS() + m_hours->value() * 3600)) {
        const bool gathering = m_gathering;
        m_byClock->setChecked(false);
        m_start->setDateTime(stationMoment(trains.front().clockS));
        m_gathering = gathering;
    }
    if (!m_reader.busy())
        finishGathering();
}

void PlanSources::finishGathering()
{
    if (!std::exchange(m_gathering, false))
        return;
    try {
        const RecordedTraffic none;
        const RecordedTraffic& traffic = m_traffic->traffic() ? *m_traffic->traffic() : none;
        for (const std::vector<Fault>* faults : {&standing().faults, &traffic.faults}) {
            if (!faults->empty()) {
                emit refused(firstFaultWords(*faults));
                return;
            }
        }
        const auto empty = [](const ListedTrack& track) { return track.standing.wagons.empty(); };
        if (traffic.trains.empty() && std::ranges::all_of(standing().tracks, empty))
            throw InputError(Text::tr("There is nothing to plan yet."),
                             Text::tr("Open a file of trains, and open or type what stands on the tracks."));
        Scenario station = m_station;
        station.weather = m_weather->weather();
        emit gathered(startPlan(station, standing(), traffic, startClockS(), m_hours->value()));
    } catch (const InputError& error) {
        emit refused(firstFaultWords(error.faults()));
    }
}

std::int64_t PlanSources::startClockS() const
{
    return m_start->dateTime().toSecsSinceEpoch();
}

void PlanSources::followClock()
{
    m_start->setEnabled(!m_byClock->isChecked());
    if (!m_byClock->isChecked())
        return;
    const QDateTime now = QDateTime::currentDateTime();
    const QSignalBlocker quiet(m_start);
    m_start->setDateTime(stationMoment(now.toSecsSinceEpoch() + now.offsetFromUtc()));
}

void PlanSources::noteChange()
{
    m_gathering = false;
    QSettings settings;
    settings.beginGroup("plan");
    settings.setValue("station", QString::fromStdString(m_station.name));
    settings.setValue("typed", m_grid.typed());
    settings.setValue("standing", m_standingPath);
    settings.setValue("traffic", m_traffic->path());
    settings.setValue("byClock", m_byClock->isChecked());
    settings.setValue("start", qint64{startClockS()});
    settings.setValue("hours", m_hours->value());
    emit changed();
}

void PlanSources::recall()
{
    QSettings settings;
    settings.beginGroup("plan");
    m_byClock->setChecked(settings.value("byClock", true).toBool());
    m_start->setDateTime(stationMoment(settings.value("start").toLongLong()));
    m_hours->setValue(settings.value("hours", m_hours->value()).toInt());
    followClock();
    if (settings.value("station").toString().toStdString() == m_station.name) {
        m_grid.restore(settings.value("typed").toStringList());
        m_standingPath = settings.value("standing").toString();
        if (const QString path = settings.value("traffic").toString(); !path.isEmpty())
            m_traffic->open(path);
    }
    showStanding();
    if (m_standingPath.isEmpty())
        readTraffic();
    else
        readStanding([path = m_standingPath] { return readFile(path); });
}

} // namespace hirka
