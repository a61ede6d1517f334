#include "model/files/traffic/arrival_cells.h"
#include "model/files/traffic/table_plan.h"
#include "model/files/traffic/wagon_cells.h"
#include "model/files/values.h"
#include "model/station/decision.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

class TrafficTableReader {
public:
    using Role = TrafficColumn;

    TrafficTableReader(const TableFile& table, const TablePlan& plan, TrafficBuilder& builder)
        : m_table(table), m_builder(builder), m_kind(plan.survey.kind), m_cells(plan.cells),
          m_arrivals(table, m_cells, plan.survey.hasBareTimes, builder),
          m_wagons(table, m_cells, plan.survey.hasMasses, builder)
    {
    }

    void read()
    {
        const auto readEach = [this](const TableRow& row) {
            m_cells.setRow(row);
            m_builder.report(row.fractionRead);
            readRow();
            return true;
        };
        m_table.forEachRow(readEach, [this](const TableRow& row, LeftOut reason) {
            m_builder.report(row.fractionRead);
            m_builder.log().leftOut().add(reason, row.line);
            m_cells.setRow(row);
            if (reason == LeftOut::Hidden && !takeDateRow())
                passOver();
        });
        m_otherOperations.tell(m_builder.log().account(), AccountTopic::RowsLeftOut,
                               Text::tr("Operations other than arrival"));
        if (!m_otherOperations.empty())
            m_builder.log().warn(
                {.cause = Text::tr("Only arrivals are read, and not other operations: %1.")
                              .arg(m_otherOperations.words()),
                 .remedy = Text::tr("To take every row, mark the operation's column as not used."),
                 .line = m_otherOperations.first()});
        m_arrivals.finish();
        m_builder.finish(m_kind != RowKind::Train);
    }

private:
    [[nodiscard]] bool areEmpty(std::initializer_list<Role> roles) const
    {
        return std::all_of(roles.begin(), roles.end(), [this](Role role) { return m_cells[role].empty(); });
    }

    /// Sums under their columns, with no label. The train's merged cells may reach over them.
    [[nodiscard]] bool isBareTotal() const
    {
        const auto names = [this](Role role) {
            return !m_cells[role].empty() && !m_cells.nature(role).merged;
        };
        return areEmpty({Role::Type, Role::Track, Role::Destination}) && m_cells[Role::Wagon].size() < 8 &&
               !names(Role::Train) && !names(Role::Arrival) && !names(Role::Date);
    }

    [[nodiscard]] bool holdsWagon() const
    {
        return m_kind != RowKind::Train &&
               (parseNumber(m_cells[Role::Wagon]) || parseNumber(m_cells[Role::Track]) ||
                parseNumber(m_cells[Role::GrossT]) || wagonTypeNamedOrCoded(m_cells[Role::Type]));
    }

    [[nodiscard]] std::optional<LeftOut> whyNoData() const
    {
        const std::span<const std::string_view> cells = m_cells.row().cells;
        const bool unnamed = isBareTotal();
        if (!unnamed && holdsWagon())
            return {};
        if (isSignatureLabel(m_cells[Role::Train]) ||
            (!hasDigit(m_cells[Role::Train]) && !hasDigit(m_cells[Role::Arrival]) &&
             std::any_of(cells.begin(), cells.end(), isSignatureLabel)))
            return LeftOut::Signature;
        const bool wordsOnly = std::none_of(cells.begin(), cells.end(), hasDigit) &&
                               !isUnreadableAt(m_cells.row(), m_cells.column(Role::Arrival));
        if (unnamed || wordsOnly || (isRemark(m_cells.row()) && !parseClockReading(m_cells[Role::Arrival])))
            return LeftOut::Remark;
        return {};
    }

    bool takeDateRow()
    {
        // "1 Травня" beside a wagon's type is its destination.
        const int filled = filledCells(m_cells.row());
        if (filled > 2 || (filled == 2 && wagonTypeNamed(m_cells[Role::Type])) || !m_arrivals.takeDateRow())
            return false;
        // The same train and time under another date are another train.
        m_heading = {};
        return true;
    }

    [[nodiscard]] bool beginsTrain() const
    {
        return m_kind == RowKind::Train || (m_builder.train() == nullptr && !m_passedOver) ||
               !m_heading.isContinuedBy(m_cells);
    }

    /// A row that is not read may still name the train, or give the date, of the rows below it.
    void passOver()
    {
        if (!beginsTrain())
            return;
        m_heading.take(m_cells);
        m_passedOver = keptRow(m_cells.row());
        m_arrivals.keepDateCell();
    }

    bool tellsOfArrival()
    {
        const std::string_view operation = m_cells[Role::Operation];
        if (operation != m_lastOperation) {
            m_lastOperation = operation;
            const std::string word = folded(operation);
            m_isArrival = word.empty() || word.starts_with(folded("приб")) || word.starts_with("arr") ||
                          isUnreadableAt(m_cells.row(), m_cells.column(Role::Operation));
        }
        return m_isArrival;
    }

    void readRow()
    {
        if (takeDateRow())
            return;
        if (const auto reason = whyNoData()) {
            if (const auto reordered = m_table.reorderFault(m_cells.row()))
                throw InputError({*reordered});
            m_builder.log().leftOut().add(*reason, m_cells.line());
            if (reason != LeftOut::Signature)
                m_builder.log().warn(
                    {.cause = Text::tr("The row holds no train or wagon, and is passed over."),
                     .line = m_cells.line()});
            return;
        }
        if (!tellsOfArrival()) {
            m_otherOperations.add(m_cells.line());
            return passOver();
        }
        const bool begins = beginsTrain();
        if (begins) {
            m_heading.take(m_cells);
            beginTrain();
        } else if (m_passedOver) {
            beginPassedOverTrain(*m_passedOver);
        }
        m_passedOver.reset();
        if (const auto overflow = m_table.overflowFault(m_cells.row()))
            return m_builder.refuse(*overflow);
        if (refusesUnreadableCells())
            return;
        checkStation();
        if (!m_builder.train()->speedMps && !m_speedRefused)
            readSpeed();
        readConsist(begins);
    }

    void beginTrain()
    {
        m_speedRefused = false;
        DraftTrain& train = m_builder.beginTrain(m_cells.line(), plainCode(m_cells[Role::Train]));
        const auto unreadable = [this](Role role) {
            return isUnreadableAt(m_cells.row(), m_cells.column(role));
        };
        if (unreadable(Role::Arrival) || unreadable(Role::Date) || unreadable(Role::Minute))
            train.faulty = true;
        else
            m_arrivals.read(train);
    }

    void beginPassedOverTrain(const KeptRow& first)
    {
        const TableRow current = m_cells.row();
        const std::vector<std::string_view> cells(first.cells.begin(), first.cells.end());
        m_cells.setRow({.line = current.line, .cells = cells, .natures = first.natures});
        beginTrain();
        if (m_builder.train()->faulty)
            refusesUnreadableCells();
        m_cells.setRow(current);
    }

    bool refusesUnreadableCells()
    {
        bool found = false;
        for (int index = 1; index < kTrafficColumns; ++index) {
            const auto role = static_cast<Role>(index);
            if (!m_cells.has(role) || !isUnreadableAt(m_cells.row(), m_cells.column(role)) || isSpare(role))
                continue;
            m_builder.refuse(unreadableCell(m_cells.row(), m_cells.column(role), trafficColumnName(role))
                                 .value_or(Fault{}));
            found = true;
        }
        return found;
    }

    /// Whether another cell of the row is read in its place.
    [[nodiscard]] bool isSpare(Role role) const
    {
        if (role == Role::TareT || role == Role::LoadT)
            return !m_cells[Role::GrossT].empty();
        return role == Role::Destination && !m_cells[Role::Track].empty();
    }

    void checkStation()
    {
        const std::string_view station = m_cells[Role::Station];
        if (m_station.empty())
            m_station = station;
        if (!station.empty() && station != m_station && !std::exchange(m_stationsDiffer, true))
            m_builder.log().warn(
                {.cause = Text::tr("The rows are of several stations, such as %1 and %2, and all are read.")
                              .arg(excerpt(m_station))
                              .arg(excerpt(station)),
                 .remedy = Text::tr("Keep only the rows of your own station."),
                 .line = m_cells.line()});
    }

    void readSpeed()
    {
        const auto speedMps = m_wagons.number(Role::Speed);
        if (!speedMps)
            return;
        m_speedRefused = *speedMps < kMinReleaseMps || *speedMps > kMaxReleaseMps;
        if (m_speedRefused)
            m_builder.log().warn(
                {.cause =
                     Text::tr("A release speed of %1 m/s is out of range, and is not used.").arg(*speedMps),
                 .remedy = Text::tr("For speeds in km/h, put km/h in the column's header."),
                 .line = m_cells.line()});
        else
            m_builder.train()->speedMps = speedMps;
    }

    /// A train's own row over those of its wagons, with its whole mass at most.
    [[nodiscard]] bool headsWagons() const
    {
        return areEmpty({Role::Wagon, Role::Type, Role::Track, Role::Destination, Role::Cut}) &&
               parseNumber(m_cells[Role::GrossT]).value_or(kMaxGrossT + 1) > kMaxGrossT;
    }

    void readConsist(bool firstRow)
    {
        DraftTrain& train = *m_builder.train();
        const bool heading = firstRow && m_kind != RowKind::Train && headsWagons();
        if (heading || (firstRow && m_kind != RowKind::Cut))
            train.wagonCount = m_wagons.count(0).value_or(0);
        if (m_kind == RowKind::Train) {
            train.massT = m_wagons.number(Role::GrossT, kMinGrossT).value_or(0);
            if (const auto fault = rangeFault(trafficColumnName(Role::GrossT), train.massT, 0,
                                              kMaxTrainWagons * kMaxGrossT, m_cells.line()))
                m_builder.refuse(*fault);
        } else if (const auto count =
                       heading ? std::nullopt : (m_kind == RowKind::Cut ? m_wagons.count(1) : 1)) {
            m_wagons.addWagons(*count);
        }
    }

    const TableFile& m_table;
    TrafficBuilder& m_builder;
    RowKind m_kind;
    TrafficCells m_cells;
    ArrivalCells m_arrivals;
    WagonCells m_wagons;
    TrainHeading m_heading;
    std::optional<KeptRow> m_passedOver; ///< the first row of a train that has had no row read yet
    bool m_speedRefused = false;
    std::string m_lastOperation;
    bool m_isArrival = true;
    RowSet m_otherOperations;
    std::string m_station;
    bool m_stationsDiffer = false;
};

} // namespace

void readTrafficTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder)
{
    TrafficTableReader(table, planTable(table, options, builder), builder).read();
}

} // namespace hirka
