#include "views/import/traffic_file_row.h"

#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/import/reading_dialog.h"
#include "views/import/remembered_corrections.h"

#include <QFileInfo>
#include <QGridLayout>

namespace hirka {

TrafficFileRow::TrafficFileRow(QWidget* parent)
    : QWidget(parent), m_open(named(new QPushButton(icon(Icon::Open), tr("Open a file…")), "openTraffic")),
      m_account(named(iconButton(Icon::Info, tr("How the file was read")), "trafficAccount")),
      m_status(named(new Banner, "trafficStatus"))
{
    m_open->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_account->setEnabled(false);
    auto* const layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_open, 0, 0);
    layout->addWidget(m_account, 0, 1);
    layout->addWidget(m_status, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);

    connect(m_open, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseTrafficFile(this, tr("Import traffic")); !path.isEmpty()) {
            open(path);
            emit chosen();
        }
    });
    connect(m_account, &QToolButton::clicked, this, [this] {
        if (m_traffic)
            showReading(this, {m_path.toStdString(), m_traffic->warnings, m_traffic->account},
                        m_traffic->faults);
    });
    connect(&m_reader, &TaskRunner::failed, m_status, &Banner::showError);
}

void TrafficFileRow::setStation(const Scenario& station)
{
    m_station = station;
    m_station.traffic.arrivals = {};
    if (!m_path.isEmpty())
        open(m_path);
}

void TrafficFileRow::open(const QString& path)
{
    m_path = path;
    m_traffic.reset();
    m_open->setText(withoutMnemonic(fontMetrics().elidedText(fileName(), Qt::ElideMiddle, 180)));
    m_status->showMessage(tr("Reading the file…"));
    m_reader.run([path, station = m_station, corrections = RememberedCorrections::load()](
                     Progress& progress) { return inspectAsCorrected(path, station, corrections, progress); },
                 [this](RecordedTraffic traffic) {
                     m_account->setEnabled(true);
                     if (traffic.faults.empty())
                         m_status->showMessage(trafficCounts(traffic),
                                               traffic.warnings.empty() ? Tone::Good : Tone::Warning);
                     else
                         m_status->showError(firstFaultWords(traffic.faults));
                     m_traffic = std::move(traffic);
                     emit changed();
                 });
}

void TrafficFileRow::showError(const QString& words)
{
    m_status->showError(words);
}

QString TrafficFileRow::fileName() const
{
    return QFileInfo(m_path).fileName();
}

std::span<const RecordedTrain> TrafficFileRow::trains() const
{
    return m_traffic && m_traffic->faults.empty() ? m_traffic->trains : std::span<const RecordedTrain>();
}

std::span<const RecordedTrain> TrafficFileRow::soundTrains() const
{
    if (!m_traffic)
        throw InputError(Text::tr("The traffic file is still being read."));
    if (!m_traffic->faults.empty())
        throw InputError({m_traffic->faults.front()});
    return m_traffic->trains;
}

RecordedTraffic inspectAsCorrected(const QString& path, const Scenario& station,
                                   const RememberedCorrections& corrections, Progress& progress)
{
    try {
        const InputFile file = readFile(path);
        RecordedTraffic traffic = inspectTraffic(file, station, {}, &progress);
        const auto options = corrections.find(traffic.layout);
        if (!options)
            return traffic;
        traffic = inspectTraffic(file, station, *options, &progress);
        traffic.account.push_back(
            {AccountTopic::Assumed,
             Text::tr("Your earlier corrections for a file with this header are used.")});
        return traffic;
    } catch (const InputError& error) {
        return {.faults = error.faults()};
    }
}

QString chooseTrafficFile(QWidget* parent, const QString& title)
{
    return chooseFileToOpen(
        parent, FileKind::Traffic, title,
        TrafficFileRow::tr(
            "Tables and telegrams (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml);;All files (*)"));
}

QString trafficCounts(const RecordedTraffic& traffic)
{
    const auto count = [](const auto& items) { return formatNumber(static_cast<double>(items.size())); };
    return TrafficFileRow::tr("Trains read: %1. Faults: %2. Warnings: %3.")
        .arg(count(traffic.trains), count(traffic.faults), count(traffic.warnings));
}

} // namespace hirka
