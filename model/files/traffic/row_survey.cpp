#include "model/files/traffic/row_survey.h"

#include "model/files/tables/column_headers.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

namespace hirka {
namespace {

class RowSurveyor {
public:
    using Role = TrafficColumn;

    RowSurveyor(const TrafficCells& cells, double unitsPerTonne)
        : m_cells(cells), m_unitsPerTonne(unitsPerTonne)
    {
    }

    void look(const TableRow& row)
    {
        m_cells.setRow(row);
        if (filledCells(row) > 1 || !m_cells[Role::Arrival].empty())
            lookAtValues();
        const bool sameTrain = m_heading.isContinuedBy(m_cells);
        if (!sameTrain)
            m_heading.take(m_cells);
        if (m_cells[Role::Track].empty() && m_cells[Role::Destination].empty()) {
            m_hasLast = m_hasLast && sameTrain;
            return;
        }
        Seen now{std::string(m_cells[Role::Track]), std::string(m_cells[Role::Destination]),
                 std::string(m_cells[Role::Cut]), parseInteger(m_cells[Role::WagonCount])};
        if (sameTrain && m_hasLast)
            compareWithLast(now);
        if (!now.track.empty() && !now.destination.empty() &&
            m_trackByDestination.try_emplace(now.destination, now.track).first->second != now.track)
            m_survey.destinationChangesTrack = true;
        m_last = std::move(now);
        m_hasLast = true;
    }

    [[nodiscard]] RowSurvey result() const
    {
        RowSurvey survey = m_survey;
        survey.kind = kind();
        survey.trackFollowsTrain = m_destinationVaries && !m_trackVaries;
        return survey;
    }

private:
    struct Seen {
        std::string track{};
        std::string destination{};
        std::string cut{};
        std::optional<int> count{};
    };

    void lookAtValues()
    {
        const std::string_view arrival = m_cells[Role::Arrival];
        if (hasDigit(arrival) && !m_survey.hasBareTimes)
            m_survey.hasBareTimes = !parseClockReading(arrival).value_or(ClockReading{}).day;
        m_typed = m_typed || wagonTypeNamedOrCoded(m_cells[Role::Type]);
        m_survey.hasMasses = m_survey.hasMasses || !m_cells[Role::GrossT].empty();
        const auto mass =
            parseNumber(withoutUnit(m_cells[Role::GrossT], "t", "т"), kMinGrossT * m_unitsPerTonne);
        if (!mass)
            return;
        const double massT = *mass / m_unitsPerTonne;
        ++(massT <= kMaxGrossT ? m_wagonMasses : m_largerMasses);
        const int count = parseInteger(m_cells[Role::WagonCount]).value_or(1);
        m_massesOfMany += massT > kMaxGrossT && massT <= kMaxGrossT * count ? 1 : 0;
    }

    void compareWithLast(const Seen& now)
    {
        m_trackVaries = m_trackVaries || (!now.track.empty() && now.track != m_last.track);
        m_destinationVaries = m_destinationVaries || now.destination != m_last.destination;
        m_cutHasRows = m_cutHasRows || now.cut.empty() || now.cut == m_last.cut;
        m_countVaries = m_countVaries || (now.count && m_last.count && now.count != m_last.count);
        m_countLapses = m_countLapses || !now.count;
    }

    /// A row per cut or train may also have a type, a mass and a track, so the values decide.
    [[nodiscard]] RowKind kind() const
    {
        const bool routed = m_cells.has(Role::Track) || m_cells.has(Role::Destination);
        const bool counted = m_cells.has(Role::WagonCount);
        const bool routeVaries = m_trackVaries || m_destinationVaries;
        if (counted && m_cells.has(Role::Cut))
            return m_cutHasRows && (m_countLapses || m_cells.has(Role::Wagon)) ? RowKind::Wagon
                                                                               : RowKind::Cut;
        if (m_cells.has(Role::Wagon))
            return RowKind::Wagon;
        if (counted && routeVaries && !m_countLapses && (m_countVaries || !m_typed))
            return RowKind::Cut;
        if (m_massesOfMany > m_wagonMasses)
            return routed && m_typed ? RowKind::Cut : RowKind::Train;
        const bool wagonMasses = m_wagonMasses > 0 && m_wagonMasses >= m_largerMasses;
        return m_typed || routeVaries || (wagonMasses && routed && !counted) ? RowKind::Wagon
                                                                             : RowKind::Train;
    }

    TrafficCells m_cells;
    double m_unitsPerTonne;
    RowSurvey m_survey;
    TrainHeading m_heading;
    Seen m_last;
    bool m_hasLast = false;
    std::map<std::string, std::string> m_trackByDestination;
    bool m_typed = false;
    int m_wagonMasses = 0;
    int m_largerMasses = 0;
    int m_massesOfMany = 0; ///< too large for one wagon, but not for the row's count
    // Within one train:
    bool m_trackVaries = false;
    bool m_destinationVaries = false;
    bool m_cutHasRows = false;
    bool m_countVaries = false;
    bool m_countLapses = false;
};

} // namespace

RowSurvey surveyRows(const TableFile& table, TrafficCells cells, TrafficBuilder& builder)
{
    const int mass = cells.column(TrafficColumn::GrossT);
    RowSurveyor surveyor(cells, mass >= 0 && isInKg(table.headers()[mass]) ? 1000 : 1);
    int rows = 0;
    table.forEachRow([&](const TableRow& row) {
        builder.preview(row);
        surveyor.look(row);
        return ++rows < kPreviewRows;
    });
    return surveyor.result();
}

} // namespace hirka
