#include "model/files/track_table.h"

#include "model/files/table_file.h"
#include "model/files/tables/column_headers.h"
#include "model/files/values.h"
#include "model/station/station_codes.h"

#include <algorithm>
#include <set>

namespace hirka {
namespace {

enum TrackRole : std::uint8_t {
    TrackName,
    TrackLength,
    TrackBundle,
    TrackDestination,
    TrackCodes,
    TrackRoles
};
using TrackColumns = std::array<int, TrackRoles>;

/// The higher, the surer: a table may have both a full and a useful length, or a row's number and a track's.
std::optional<std::pair<TrackRole, int>> trackRoleOf(std::string_view header)
{
    if (headerMentions(header, "length|довжина|длина")) {
        if (headerMentions(header, "wagons|cars|ваг|вагонів|вагонах|вагонов|train|поїзда|поезда|состава"))
            return std::nullopt;
        return std::pair(TrackLength, headerMentions(header, "useful|usable|корисна|полезная") ? 2 : 1);
    }
    if (headerMentions(header, "bundle|пучок|пучка"))
        return std::pair(TrackBundle, 1);
    if (headerMentions(header, "codes|code|коди|код|коды|єср|еср|ємр"))
        return std::pair(TrackCodes, 1);
    if (headerMentions(header, "destination|призначення|спеціалізація|напрямок|назначение|специализация"))
        return std::pair(TrackDestination, 1);
    if (headerMentions(header, "track|колія|колії|путь|пути"))
        return std::pair(TrackName, 2);
    if (trimmed(header) == "№" || headerIsOneOf(headerKey(header), "name|number|назва|номер|название"))
        return std::pair(TrackName, 1);
    return std::nullopt;
}

Text trackRoleName(TrackRole role)
{
    const std::array names{Text::tr("Track"), Text::tr("Length"), Text::tr("Bundle"), Text::tr("Destination"),
                           Text::tr("Station codes")};
    return names[role];
}

std::optional<double> trackLengthIn(std::string_view cell)
{
    return parseNumber(withoutUnit(cell, "m", "м"), kShortestTrackM);
}

class TrackTableReader {
public:
    explicit TrackTableReader(const QByteArray& bytes)
        : m_table(bytes, [](std::string_view header) { return !hasDigit(header) && trackRoleOf(header); })
    {
        m_columns.fill(-1);
    }

    TrackTable read()
    {
        if (m_table.headerLine() > 0)
            takeHeader();
        else
            guessColumns();
        if (m_columns[TrackLength] < 0)
            throw InputError(Text::tr("No column of the table holds the tracks' lengths in metres."),
                             Text::tr("Give the columns: track, length, bundle, destination."));
        m_table.forEachRow([this](const TableRow& row) { return takeRow(row); },
                           [this](const TableRow& row, LeftOut why) { m_leftOut.add(why, row.line); });
        if (m_faults.empty() && m_result.rows.size() < 2)
            refuse({.cause = countFault()}, 0);
        m_faults.throwIfAny();
        tell();
        return std::move(m_result);
    }

private:
    static Text countFault()
    {
        return Text::tr("A yard has from 2 to %1 tracks, and at least one in each bundle.").arg(kMaxTracks);
    }

    void takeHeader()
    {
        std::array<int, TrackRoles> sureness{};
        for (int column = 0; column < std::ssize(m_table.headers()); ++column) {
            const auto role = trackRoleOf(m_table.headers()[column]);
            if (role && role->second > sureness[role->first]) {
                sureness[role->first] = role->second;
                m_columns[role->first] = column;
            }
        }
    }

    /// The length is the first column that mostly holds lengths, and the rest stand around it in their order.
    void guessColumns()
    {
        const int width = static_cast<int>(m_table.headers().size());
        std::vector<int> lengths(width);
        std::vector<int> words(width);
        int rows = 0;
        m_table.forEachRow([&](const TableRow& row) {
            for (int column = 0; column < width; ++column) {
                const std::string_view cell = cellAt(row, column);
                lengths[column] += trackLengthIn(cell).value_or(0) >= kShortestTrackM ? 1 : 0;
                const bool roman = cell.find_first_not_of("IVXІХ") == cell.npos;
                words[column] += cell.size() > 2 && !roman ? 1 : 0;
            }
            return ++rows < kMaxTracks;
        });
        // Tracks may be numbered from 101, so the first column is the length only where no other is.
        const auto mostly = [rows](int count) { return 2 * count > rows; };
        const auto found = std::find_if(lengths.begin() + std::min(1, width), lengths.end(), mostly);
        const bool firstIsLength =
            width > 0 && mostly(lengths[0]) && (found == lengths.end() || found > lengths.begin() + 1);
        if (found == lengths.end() && !firstIsLength)
            return;
        int column = firstIsLength ? 0 : static_cast<int>(found - lengths.begin());
        m_columns[TrackName] = column - 1;
        m_columns[TrackLength] = column++;
        if (column < width && words[column] == 0)
            m_columns[TrackBundle] = column++;
        for (const TrackRole role : {TrackDestination, TrackCodes})
            m_columns[role] = column < width ? column++ : -1;
    }

    void refuse(Fault fault, int line)
    {
        fault.line = line;
        m_faults.add(std::move(fault));
    }

    bool takeRow(const TableRow& row)
    {
        if (isRemark(row) && cellAt(row, m_columns[TrackLength]).empty() &&
            !hasDigit(cellAt(row, m_columns[TrackName]))) {
            m_leftOut.add(LeftOut::Remark, row.line);
            return true;
        }
        if (m_result.rows.size() == kMaxTracks) {
            refuse({.cause = countFault()}, row.line);
            return false;
        }
        std::optional<Fault> unread = m_table.overflowFault(row);
        unread = unread ? unread : m_table.reorderFault(row);
        for (int role = 0; role < TrackRoles && !unread; ++role)
            unread = unreadableCell(row, m_columns[role], trackRoleName(static_cast<TrackRole>(role)));
        TrackRow& track = m_result.rows.emplace_back();
        if (unread) {
            refuse(*unread, row.line);
            return true;
        }
        takeName(track, row);
        takeLength(track, row);
        takeBundle(track, row);
        track.destination = cellAt(row, m_columns[TrackDestination]);
        track.takes = splitCodeList(cellAt(row, m_columns[TrackCodes]));
        if (track.destination.empty() && !track.takes.empty())
            refuse({.cause = Text::tr("The track has station codes, but no destination.")}, row.line);
        return true;
    }

    void takeName(TrackRow& track, const TableRow& row)
    {
        track.name = m_columns[TrackName] < 0 ? std::to_string(m_result.rows.size())
                                              : plainCode(cellAt(row, m_columns[TrackName]));
        if (track.name.empty())
            refuse({.cause = Text::tr("A track needs a name or a number.")}, row.line);
        else if (!m_names.insert(track.name).second)
            refuse({.cause = Text::tr("Track %1 is given twice.").arg(excerpt(track.name))}, row.line);
    }

    void takeLength(TrackRow& track, const TableRow& row)
    {
        const std::string_view cell = cellAt(row, m_columns[TrackLength]);
        const std::optional<double> lengthM = trackLengthIn(cell);
        if (cell.empty())
            refuse({.cause = Text::tr("The track has no length.")}, row.line);
        else if (!lengthM)
            m_faults.add(notANumber(Text::tr("Length"), cell, row.line));
        else if (auto fault =
                     rangeFault(Text::tr("Length"), *lengthM, kShortestTrackM, kLongestTrackM, row.line))
            m_faults.add(std::move(*fault));
        else if (lengthM != parseNumber(withoutUnit(cell, "m", "м")))
            m_thousands.add(row.line);
        track.lengthM = lengthM.value_or(0);
    }

    void takeBundle(TrackRow& track, const TableRow& row)
    {
        if (m_columns[TrackBundle] < 0)
            return;
        const std::string bundle = folded(plainCode(cellAt(row, m_columns[TrackBundle])));
        if (bundle.empty() && m_bundles.empty()) {
            refuse({.cause = Text::tr("The first track has no bundle.")}, row.line);
        } else if (bundle.empty()) {
            m_bundleFromAbove.add(row.line);
        } else if (std::ranges::count(m_bundles, bundle) == 0) {
            m_bundles.push_back(bundle);
        } else if (bundle != m_bundles.back()) {
            refuse({.cause = Text::tr("Bundle %1 comes again after another.")
                                 .arg(excerpt(cellAt(row, m_columns[TrackBundle]))),
                    .remedy = Text::tr("List the tracks in the order in which they lie.")},
                   row.line);
        }
        track.bundle = static_cast<int>(m_bundles.size());
    }

    void tell()
    {
        constexpr int kUsualBundle = 8;
        ReadingAccount& account = m_result.account;
        m_table.tellSource(account);
        std::vector<Text> meanings(m_table.headers().size());
        for (int role = 0; role < TrackRoles; ++role) {
            if (m_columns[role] >= 0)
                meanings[m_columns[role]] = trackRoleName(static_cast<TrackRole>(role));
        }
        m_table.tellColumns(account, meanings);
        m_leftOut.tell(account);
        m_bundleFromAbove.tell(account, AccountTopic::Assumed, Text::tr("The bundle of the row above"));
        m_thousands.tell(account, AccountTopic::Assumed, Text::tr("A point or comma that parts thousands"));
        if (m_columns[TrackName] < 0)
            account.push_back({AccountTopic::Assumed, Text::tr("The tracks are numbered from 1.")});
        if (m_columns[TrackBundle] >= 0)
            return;
        const int tracks = static_cast<int>(m_result.rows.size());
        const int bundles = (tracks + kUsualBundle - 1) / kUsualBundle;
        const std::vector<TrackRow> even = evenTrackRows(tracks, bundles, 0);
        for (int track = 0; track < tracks; ++track)
            m_result.rows[track].bundle = even[track].bundle;
        account.push_back(
            {AccountTopic::Assumed,
             Text::tr("No column gives the bundles, so the tracks are taken to form %n bundle(s).", nullptr,
                      bundles)});
    }

    TableFile m_table;
    TrackColumns m_columns{};
    TrackTable m_result;
    Faults m_faults;
    LeftOutRows m_leftOut;
    RowSet m_bundleFromAbove;
    RowSet m_thousands;
    std::set<std::string> m_names;
    std::vector<std::string> m_bundles;
};

} // namespace

TrackTable parseTrackTable(const InputFile& file)
{
    return namingFile(file.name, [&] { return TrackTableReader(file.bytes).read(); });
}

} // namespace hirka
