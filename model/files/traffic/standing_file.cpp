#include "model/files/standing_file.h"

#include "model/files/tables/column_headers.h"
#include "model/files/traffic/traffic_columns.h"
#include "model/files/traffic/wagon_cells.h"
#include "model/files/values.h"
#include "model/station/own_station.h"
#include "model/station/standing.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace hirka {
namespace {

using Role = TrafficColumn;

bool namesSince(std::string_view header)
{
    return headerIsOneOf(headerKey(header),
                         "since|standing since|from|з|стоїть з|стоять з|з якого часу|початок накопичення|"
                         "час початку накопичення|с|стоит с|стоят с|с какого времени|начало накопления|"
                         "время начала накопления");
}

/// Beside the names that a traffic table gives its count.
bool namesStandingCount(std::string_view header)
{
    return headerIsOneOf(headerKey(header), "count|кількість|к-сть|наявність|наявність вагонів|количество|"
                                            "кол-во|наличие|наличие вагонов");
}

bool isStandingHeader(std::string_view header)
{
    return isTrafficHeader(header) || namesSince(header) || namesStandingCount(header);
}

/// `since` takes the place of the arrival.
std::vector<Role> standingRoles(const std::vector<std::string>& headers)
{
    std::map<int, Role> sure;
    for (int column = 0; column < std::ssize(headers); ++column) {
        if (namesSince(headers[column]))
            sure[column] = Role::Arrival;
        else if (namesStandingCount(headers[column]))
            sure[column] = Role::WagonCount;
    }
    std::vector<Role> roles = chooseTrafficColumns(headers, sure).roles;
    constexpr std::array kOfTrains{Role::Train,     Role::Speed,   Role::Minute, Role::Cut,
                                   Role::Operation, Role::Station, Role::Place};
    std::ranges::replace_if(
        roles, [&](Role role) { return std::ranges::count(kOfTrains, role) > 0; }, Role::Unused);
    return roles;
}

class StandingReader {
public:
    StandingReader(const TableFile& table, TrafficBuilder& builder, std::vector<ListedTrack>& tracks)
        : m_table(table), m_builder(builder), m_tracks(tracks), m_cells(standingRoles(table.headers())),
          m_wagons(table, m_cells, m_cells.has(Role::GrossT), builder)
    {
        // Beside wagons' numbers, a count is the whole track's.
        if (m_cells.has(Role::Wagon))
            m_cells.drop(Role::WagonCount);
        if (!m_cells.has(Role::LoadT))
            m_cells.drop(Role::TareT);
        builder.layout().rowKind = m_cells.has(Role::WagonCount) ? RowKind::Cut : RowKind::Wagon;
    }

    void read()
    {
        tellColumns();
        requireColumns();
        m_table.forEachRow(
            [this](const TableRow& row) {
                m_builder.report(row.fractionRead);
                m_cells.setRow(row);
                readRow();
                return true;
            },
            [this](const TableRow& row, LeftOut reason) { m_builder.log().leftOut().add(reason, row.line); });
        m_underTrack.tell(m_builder.log().account(), AccountTopic::Assumed,
                          Text::tr("On the track of the row above"));
    }

private:
    void tellColumns()
    {
        m_table.tellSource(m_builder.log().account());
        m_builder.log().tell(AccountTopic::Rows,
                             m_cells.has(Role::WagonCount)
                                 ? Text::tr("Each row gives a number of wagons on a track.")
                                 : Text::tr("Each row is a wagon, in order from the far end of its track."));
        std::vector<Text> meanings(m_table.headers().size());
        for (int index = 1; index < kTrafficColumns; ++index) {
            const auto role = static_cast<Role>(index);
            if (m_cells.has(role))
                meanings[m_cells.column(role)] =
                    role == Role::Arrival ? Text::tr("Standing since") : trafficColumnName(role);
        }
        m_table.tellColumns(m_builder.log().account(), meanings);
    }

    void requireColumns() const
    {
        Faults faults;
        const auto require = [&](Role role, bool given) {
            if (!given)
                faults.add(
                    {.cause = Text::tr("No column is recognised as “%1”.").arg(trafficColumnName(role)),
                     .remedy = Text::tr("Name it %1 in the header.").arg(std::string(trafficColumnKey(role))),
                     .line = m_table.headerLine()});
        };
        require(Role::Track, m_cells.has(Role::Track));
        require(Role::WagonCount,
                m_cells.has(Role::WagonCount) || m_cells.has(Role::Wagon) || m_cells.has(Role::Type));
        faults.throwIfAny();
    }

    [[nodiscard]] bool passesOver()
    {
        const std::span<const std::string_view> cells = m_cells.row().cells;
        const bool signature = !hasDigit(m_cells[Role::Track]) &&
                               std::ranges::any_of(cells, isSignatureLabel) &&
                               !hasDigit(m_cells[Role::WagonCount]) && !hasDigit(m_cells[Role::Wagon]);
        if (!signature && (!isRemark(m_cells.row()) || wagonTypeNamed(m_cells[Role::Type])))
            return false;
        m_builder.log().leftOut().add(signature ? LeftOut::Signature : LeftOut::Remark, m_cells.line());
        return true;
    }

    [[nodiscard]] bool refusesCells()
    {
        if (const auto overflow = m_table.overflowFault(m_cells.row()))
            m_builder.refuse(*overflow);
        for (int index = 1; index < kTrafficColumns; ++index) {
            const auto role = static_cast<Role>(index);
            if (const auto fault =
                    unreadableCell(m_cells.row(), m_cells.column(role), trafficColumnName(role)))
                m_builder.refuse(*fault);
        }
        return m_builder.train()->faulty;
    }

    /// A list of wagons often names the track only in its first row. A bare count there is more likely a
    /// total.
    [[nodiscard]] bool takeTrackCell()
    {
        if (!m_cells[Role::Track].empty()) {
            m_trackAbove = m_cells[Role::Track];
            return true;
        }
        if (m_trackAbove.empty() || (m_cells[Role::Wagon].empty() && m_cells[Role::Type].empty())) {
            m_builder.refuse({.cause = Text::tr("The row names no track."),
                              .remedy = Text::tr("Give its track, or write “Total” before a sum."),
                              .line = m_cells.line()});
            return false;
        }
        TableRow row = m_cells.row();
        const auto column = static_cast<std::size_t>(m_cells.column(Role::Track));
        m_filledRow.assign(row.cells.begin(), row.cells.end());
        m_filledRow.resize(std::max(m_filledRow.size(), column + 1));
        m_filledRow[column] = m_trackAbove;
        row.cells = m_filledRow;
        m_cells.setRow(row);
        m_underTrack.add(row.line);
        return true;
    }

    /// A dash or an empty cell is an empty track, but "n/a" is not.
    [[nodiscard]] int wagonsInRow()
    {
        if (!m_cells.has(Role::WagonCount))
            return m_cells[Role::Wagon].empty() && m_cells[Role::Type].empty() &&
                           m_cells[Role::GrossT].empty()
                       ? 0
                       : 1;
        if (const int column = m_cells.column(Role::WagonCount); isUnknownAt(m_cells.row(), column))
            m_builder.refuse(notAWholeNumber(trafficColumnName(Role::WagonCount), m_cells.row().cells[column],
                                             m_cells.line()));
        return m_wagons.count(0).value_or(0);
    }

    void readRow()
    {
        if (passesOver())
            return;
        const DraftTrain& row = m_builder.beginTrain(m_cells.line(), {});
        if (refusesCells() || !takeTrackCell())
            return;
        const int track = m_wagons.readTrack();
        if (row.faulty)
            return;
        if (const int count = wagonsInRow(); count > 0)
            m_wagons.addWagons(count);
        auto listed =
            std::ranges::find(m_tracks, track, [](const ListedTrack& each) { return each.standing.track; });
        if (listed == m_tracks.end())
            listed = m_tracks.insert(listed, {.standing = {.track = track}, .line = row.line});
        else if (m_cells.has(Role::WagonCount) && !m_cells.has(Role::Type))
            m_builder.log().warn({.cause = Text::tr("Track %1 is also on line %2, and the counts are added.")
                                               .arg(trackName(*listed))
                                               .arg(listed->line),
                                  .line = row.line});
        readDestination(*listed);
        readSince(*listed);
        if (!row.faulty)
            stand(row.wagons, *listed);
    }

    [[nodiscard]] std::string trackName(const ListedTrack& listed) const
    {
        return m_builder.scenario().equipment.yard.trackName(listed.standing.track);
    }

    /// The station's name for what the words stand for, or else their first spelling in the table.
    const std::string& destinationNamed(std::string_view words)
    {
        const int key = m_builder.destinations().trackOf(words, m_cells.line());
        for (const Destination& planned : m_builder.scenario().formation.destinations) {
            if (std::ranges::count(planned.tracks, key) > 0)
                return planned.name;
        }
        return m_unplanned.try_emplace(key, plainCode(words)).first->second;
    }

    void readDestination(ListedTrack& listed)
    {
        if (m_cells[Role::Destination].empty())
            return;
        const std::string& name = destinationNamed(m_cells[Role::Destination]);
        std::string& own = listed.standing.destination;
        if (own.empty())
            own = name;
        else if (own != name && m_mixed.emplace(listed.standing.track, name).second)
            m_builder.log().warn(
                {.cause = Text::tr("Track %1 gathers for %2, so its wagons for %3 count as such too.")
                              .arg(trackName(listed))
                              .arg(excerpt(own))
                              .arg(excerpt(name)),
                 .line = m_cells.line()});
    }

    std::optional<ClockReading> readMoment(std::string_view text, bool serial)
    {
        ClockReading timeOfDay;
        if (const double days = parseNumber(text).value_or(-1); serial && days >= 0 && days < 1)
            timeOfDay.second = static_cast<int>(std::lround(days * kSecondsPerDay));
        else if (!serial)
            timeOfDay.second = parseTimeOfDay(text);
        if (timeOfDay.second)
            return timeOfDay;
        return m_builder.readClock(text);
    }

    void readSince(ListedTrack& listed)
    {
        const std::string_view text = m_cells[Role::Arrival];
        if (text.empty())
            return;
        const bool serial = m_cells.nature(Role::Arrival).kind == ValueKind::Clock;
        std::optional<ClockReading> reading = readMoment(text, serial);
        if (reading && !reading->day && !m_cells[Role::Date].empty())
            reading->day = m_builder.readClock(m_cells[Role::Date]).value_or(ClockReading{}).day;
        if (!reading)
            return m_builder.refuse(
                {.cause = Text::tr("“%1” is not a time of day.").arg(excerpt(text)),
                 .remedy = Text::tr("Write a time such as 08:35, with its date if need be."),
                 .line = m_cells.line()});
        if (reading->day && (serial || m_cells.nature(Role::Date).kind == ValueKind::Clock))
            *reading->day += m_table.workbook().serialShiftDays();
        listed.since.push_back(*reading);
    }

    void stand(const std::vector<Wagon>& wagons, ListedTrack& listed)
    {
        const Equipment& equipment = m_builder.scenario().equipment;
        for (const Wagon& wagon : wagons) {
            const auto [first, unseen] = m_lineOfWagon.try_emplace(wagon.number, m_cells.line());
            if (wagon.number != 0 && !unseen)
                return m_builder.refuse(
                    {.cause = Text::tr("Wagon %1 is also on line %2, and cannot stand in two places.")
                                  .arg(std::to_string(wagon.number))
                                  .arg(first->second),
                     .remedy = Text::tr("Keep the row that is right."),
                     .line = m_cells.line()});
        }
        if (m_overfull.contains(listed.standing.track))
            return;
        std::ranges::copy(wagons, std::back_inserter(listed.standing.wagons));
        listed.wagonLines.resize(listed.standing.wagons.size(), m_cells.line());
        if (std::optional<Fault> fault = overfullFault(listed.standing, equipment)) {
            m_overfull.insert(listed.standing.track);
            fault->line = m_cells.line();
            m_builder.refuse(*fault);
        }
    }

    const TableFile& m_table;
    TrafficBuilder& m_builder;
    std::vector<ListedTrack>& m_tracks;
    TrafficCells m_cells;
    WagonCells m_wagons;
    std::string m_trackAbove;
    std::vector<std::string_view> m_filledRow;
    RowSet m_underTrack;
    std::map<int, std::string> m_unplanned;
    std::set<std::pair<int, std::string>> m_mixed;
    std::set<int> m_overfull;
    std::unordered_map<std::uint32_t, int> m_lineOfWagon;
};

} // namespace

std::int64_t latestClockS(const ClockReading& reading, std::int64_t clockS)
{
    if (reading.day)
        return clockSeconds(reading);
    return clockS -
           ((clockS - reading.second.value_or(0)) % kSecondsPerDay + kSecondsPerDay) % kSecondsPerDay;
}

std::vector<StandingTrack> StandingTable::untimed() const
{
    std::vector<StandingTrack> standing;
    std::ranges::transform(tracks, std::back_inserter(standing), &ListedTrack::standing);
    return standing;
}

std::vector<StandingTrack> StandingTable::at(std::int64_t clockS, std::vector<Fault>& found) const
{
    std::vector<StandingTrack> standing = untimed();
    for (std::size_t index = 0; index < tracks.size(); ++index) {
        std::optional<std::int64_t> oddS;
        for (const ClockReading& reading : tracks[index].since) {
            const std::int64_t sinceS = latestClockS(reading, clockS);
            if (sinceS > clockS || static_cast<double>(clockS - sinceS) > kMaxEarlierS)
                oddS = sinceS;
            else
                standing[index].sinceS =
                    std::min(standing[index].sinceS, static_cast<double>(sinceS - clockS));
        }
        if (oddS)
            found.push_back(
                {.cause =
                     Text::tr("The time %1 is after the start, or over a month before it, and is not used.")
                         .arg(isoClock(*oddS)),
                 .line = tracks[index].line,
                 .file = file});
    }
    return standing;
}

StandingTable inspectStanding(const InputFile& file, const Scenario& station, Progress* progress)
{
    Scenario listed = stationOf(station);
    listFormationPlan(listed);
    StandingTable table{.file = file.name.toStdString()};
    RecordedTraffic notes;
    const TrafficOptions options;
    TrafficBuilder builder(listed, options, progress, notes);
    try {
        const TableFile cells(file.bytes, isStandingHeader, TableOptions{.progress = [&](double fraction) {
                                  builder.report(fraction / 2);
                              }});
        StandingReader(cells, builder, table.tracks).read();
    } catch (const InputError& error) {
        notes.faults.insert(notes.faults.end(), error.faults().begin(), error.faults().end());
    }
    builder.log().close();
    table.faults = inFile(std::move(notes.faults), file.name);
    table.warnings = inFile(std::move(notes.warnings), file.name);
    table.account = std::move(notes.account);
    return table;
}

} // namespace hirka
