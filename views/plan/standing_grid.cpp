#include "views/plan/standing_grid.h"

#include "model/files/table_export.h"
#include "model/station/own_station.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace hirka {
namespace {

constexpr std::array kTypedColumns{StandingGrid::Destination, StandingGrid::Wagons, StandingGrid::Since};
constexpr int kFirstTrackLine = 2;

QString sinceWords(const std::vector<ClockReading>& readings)
{
    if (readings.empty())
        return {};
    const ClockReading& first = *std::ranges::min_element(
        readings, {}, [](const ClockReading& reading) { return std::pair(reading.day, reading.second); });
    const QString moment = QString::fromStdString(isoClock(clockSeconds(first))).replace('T', ' ').left(16);
    return first.day ? moment : moment.right(5);
}

} // namespace

StandingGrid::StandingGrid(QWidget* parent) : QTableWidget(0, Remark + 1, parent)
{
    named(this, "standingGrid", tr("What stands on the sorting tracks"));
    styleTable(this);
    setSelectionBehavior(SelectItems);
    setEditTriggers(AnyKeyPressed | DoubleClicked | EditKeyPressed | SelectedClicked);
    setShowGrid(true);
    setHorizontalHeaderLabels(
        {tr("Track"), tr("Length"), tr("Destination"), tr("Wagons"), tr("Standing since"), tr("Note")});
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeaderItem(Since)->setToolTip(
        plainToolTip(tr("When its first wagon came, such as 06:40. It may be left empty.")));
    const int letterPx = fontMetrics().horizontalAdvance(u'0');
    for (const auto& [column, letters] :
         {std::pair{Track, 9}, {Length, 11}, {Destination, 22}, {Wagons, 10}, {Since, 17}})
        setColumnWidth(column, letters * letterPx);
    connect(this, &QTableWidget::itemChanged, this, [this] {
        readCells();
        emit edited();
    });
}

void StandingGrid::setStation(const Scenario& station)
{
    m_station = stationOf(station);
    listFormationPlan(m_station);
    const Yard& yard = m_station.equipment.yard;
    const QSignalBlocker quiet(this);
    setRowCount(yard.trackCount());
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, new QTableWidgetItem);
            if (std::ranges::count(kTypedColumns, column) == 0)
                item(row, column)->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        }
        item(row, Track)->setText(QString::fromStdString(yard.trackName(row + 1)));
        item(row, Length)->setText(formatLength(yard.usableLengthM(row + 1)));
    }
    fill({});
}

void StandingGrid::fill(const StandingTable& table)
{
    const QSignalBlocker quiet(this);
    m_listed = table.tracks;
    for (int row = 0; row < rowCount(); ++row) {
        for (const Column column : kTypedColumns)
            item(row, column)->setText({});
    }
    // Only for a table that is typed: a file's empty destinations already mean those of the plan.
    for (const hirka::Destination& planned :
         table.tracks.empty() ? m_station.formation.destinations : std::vector<hirka::Destination>()) {
        for (const int track : planned.tracks)
            item(track - 1, Destination)->setText(QString::fromStdString(planned.name));
    }
    for (const ListedTrack& listed : m_listed) {
        const int row = listed.standing.track - 1;
        item(row, Destination)->setText(QString::fromStdString(listed.standing.destination));
        item(row, Wagons)->setText(QString::number(listed.standing.wagons.size()));
        item(row, Since)->setText(sinceWords(listed.since));
    }
    readCells();
}

QStringList StandingGrid::typed() const
{
    QStringList cells;
    for (int row = 0; row < rowCount(); ++row) {
        for (const Column column : kTypedColumns)
            cells << cell(row, column);
    }
    return cells;
}

void StandingGrid::restore(const QStringList& typed)
{
    if (typed.size() != rowCount() * std::ssize(kTypedColumns))
        return;
    const QSignalBlocker quiet(this);
    for (int index = 0; index < typed.size(); ++index)
        item(static_cast<int>(index / kTypedColumns.size()), kTypedColumns[index % kTypedColumns.size()])
            ->setText(typed[index]);
    readCells();
}

const ListedTrack* StandingGrid::listedIfUnchanged(int row) const
{
    const auto listed =
        std::ranges::find(m_listed, row + 1, [](const ListedTrack& each) { return each.standing.track; });
    return listed != m_listed.end() && cell(row, Wagons) == QString::number(listed->standing.wagons.size())
               ? &*listed
               : nullptr;
}

void StandingGrid::readCells()
{
    Table cells{.columns = {"track", "destination", "wagons", "since"}};
    for (int row = 0; row < rowCount(); ++row) {
        const QString count = listedIfUnchanged(row) != nullptr ? QString() : cell(row, Wagons).simplified();
        cells.rows.push_back({cell(row, Track), cell(row, Destination).simplified(),
                              count.isEmpty() ? "0" : count, cell(row, Since).simplified()});
    }
    m_table = inspectStanding({toCsv({cells}), {}}, m_station);
    m_table.account.clear();

    const QSignalBlocker quiet(this);
    const auto remark = [this](int row, const QString& words, const QIcon& sign) {
        item(row, Remark)->setText(words);
        item(row, Remark)->setToolTip(words.isEmpty() ? words : plainToolTip(words));
        item(row, Remark)->setIcon(sign);
    };
    for (int row = 0; row < rowCount(); ++row)
        remark(row, {}, {});
    for (ListedTrack& track : m_table.tracks) {
        const int row = track.standing.track - 1;
        track.line = 0;
        track.wagonLines.clear();
        if (const ListedTrack* const listed = listedIfUnchanged(row))
            track.standing.wagons = listed->standing.wagons;
        if (const double takenM = m_station.equipment.stock.lengthM(track.standing.wagons); takenM > 0)
            remark(row,
                   tr("%1 free").arg(formatLength(m_station.equipment.yard.usableLengthM(row + 1) - takenM)),
                   {});
    }
    for (Fault& fault : m_table.faults) {
        const int row = std::exchange(fault.line, 0) - kFirstTrackLine;
        if (row < 0 || row >= rowCount())
            continue;
        remark(row, toQString(fault.cause), icon(Icon::Warning, Tone::Danger));
        fault.cause = Text::tr("Row of track %1: %2").arg(cell(row, Track).toStdString()).arg(fault.cause);
    }
}

void StandingGrid::keyPressEvent(QKeyEvent* event)
{
    const bool typable = currentItem() != nullptr && currentItem()->flags().testFlag(Qt::ItemIsEditable);
    if (event->matches(QKeySequence::Paste)) {
        const QString text = QGuiApplication::clipboard()->text().trimmed();
        if (text.contains('\n') || text.contains('\t'))
            emit tablePasted(text.toUtf8());
        else if (typable)
            currentItem()->setText(text);
    } else if (event->key() == Qt::Key_Delete && typable) {
        currentItem()->setText({});
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

} // namespace hirka
