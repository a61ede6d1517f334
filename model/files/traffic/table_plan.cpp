#include "model/files/traffic/table_plan.h"

#include "model/files/tables/column_headers.h"
#include "model/files/traffic/traffic_columns.h"

namespace hirka {
namespace {

class TablePlanner {
public:
    using Role = TrafficColumn;

    TablePlanner(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder)
        : m_table(table), m_log(builder.log()),
          m_choice(chooseTrafficColumns(table.headers(), options.columns)), m_cells(m_choice.roles)
    {
        TrafficLayout& layout = builder.layout();
        layout.headers = table.headers();
        layout.columns = m_choice.roles;
        m_survey = surveyRows(table, m_cells, builder);
        layout.rowKind = m_survey.kind;
        if (takesArrivalTrack()) {
            const int column = m_cells.column(Role::Track);
            m_log.tell(AccountTopic::Assumed,
                       Text::tr("%1 is the arrival track, since each train keeps to one. The "
                                "destinations give the sorting tracks.")
                           .arg(table.columnName(column)));
            layout.columns[column] = Role::Unused;
            m_cells.drop(Role::Track);
        }
        questionMass();
        dropNeedlessColumns();
        tell();
        requireColumns();
    }

    [[nodiscard]] TablePlan plan() const { return {m_cells, m_survey}; }

private:
    /// The column's own key means the sorting track, unless the rows belie it.
    [[nodiscard]] bool takesArrivalTrack() const
    {
        return m_choice.trackInDoubt && m_survey.trackFollowsTrain && m_survey.kind != RowKind::Train &&
               (m_survey.destinationChangesTrack ||
                m_table.headers()[m_cells.column(Role::Track)] != trafficColumnKey(Role::Track));
    }

    void questionMass() const
    {
        if (m_choice.massInDoubt && m_survey.kind != RowKind::Train && m_cells.has(Role::TareT) &&
            !m_cells.has(Role::LoadT))
            m_log.warn(
                {.cause =
                     Text::tr("%1 is taken as the gross mass, but beside a tare it may be the load alone.")
                         .arg(m_table.columnName(m_cells.column(Role::GrossT))),
                 .remedy = Text::tr("If that is wrong, choose the column by hand."),
                 .line = m_table.headerLine()});
    }

    void dropNeedlessColumns()
    {
        if (m_survey.kind == RowKind::Train) {
            for (const Role role : {Role::Type, Role::Track, Role::Destination, Role::W0, Role::NoHump,
                                    Role::Axles, Role::LoadT, Role::WithCare, Role::Note, Role::Place})
                m_cells.drop(role);
        }
        // Beside the cut's number, a count is the cut's and not the train's.
        if (m_survey.kind == RowKind::Wagon && m_cells.has(Role::Cut))
            m_cells.drop(Role::WagonCount);
        if (m_survey.kind != RowKind::Cut)
            m_cells.drop(Role::Cut);
        else
            m_cells.drop(Role::Place);
        if (!m_cells.has(Role::LoadT))
            m_cells.drop(Role::TareT);
    }

    static Text meaning(Role role, const std::string& header)
    {
        Text name = trafficColumnName(role);
        if (role == Role::Speed)
            return isInKmh(header) ? Text::tr("%1 (km/h)").arg(name) : Text::tr("%1 (m/s)").arg(name);
        if (role == Role::GrossT || role == Role::TareT || role == Role::LoadT)
            return isInKg(header) ? Text::tr("%1 (kg)").arg(name) : Text::tr("%1 (t)").arg(name);
        return name;
    }

    void tell() const
    {
        const std::array kinds{Text::tr("Each row is a wagon, in order from the head of its train."),
                               Text::tr("Each row is a cut, in order from the head of its train."),
                               Text::tr("Each row is a train.")};
        if (m_cells.has(Role::Place))
            m_log.tell(AccountTopic::Rows,
                       Text::tr("Each row is a wagon, and a column gives its place in the train."));
        else if (m_cells.has(Role::Arrival))
            m_log.tell(AccountTopic::Rows, kinds[static_cast<int>(m_survey.kind)]);
        std::vector<Text> meanings(m_table.headers().size());
        for (int index = 1; index < kTrafficColumns; ++index) {
            const auto role = static_cast<Role>(index);
            if (m_cells.has(role))
                meanings[m_cells.column(role)] = meaning(role, m_table.headers()[m_cells.column(role)]);
        }
        m_table.tellColumns(m_log.account(), meanings);
        for (const auto& [taken, rival] : m_choice.rivals) {
            if (!meanings[taken].empty())
                m_log.warn({.cause = Text::tr("Columns %1 and %2 could both be “%3”, and the first is taken.")
                                         .arg(taken + 1)
                                         .arg(rival + 1)
                                         .arg(trafficColumnName(m_choice.roles[taken])),
                            .remedy = Text::tr("If that is wrong, choose the column by hand."),
                            .line = m_table.headerLine()});
        }
    }

    void requireColumns() const
    {
        Faults faults;
        const auto remedy = [](Role role) {
            return Text::tr("Name it %1 in the header, or choose it by hand.")
                .arg(std::string(trafficColumnKey(role)));
        };
        const auto require = [&](Role role, Role substitute) {
            if (!m_cells.has(role) && !m_cells.has(substitute))
                faults.add(
                    {.cause = Text::tr("No column is recognised as “%1”.").arg(trafficColumnName(role)),
                     .remedy = remedy(role),
                     .line = m_table.headerLine()});
        };
        require(Role::Arrival, Role::Date);
        if (m_survey.kind == RowKind::Wagon)
            require(Role::Type, Role::Wagon);
        if (m_survey.kind != RowKind::Train)
            require(Role::Track, Role::Destination);
        faults.throwIfAny();
        if (m_survey.kind != RowKind::Train && !m_survey.hasMasses && !m_cells.has(Role::LoadT))
            m_log.warn({.cause = Text::tr("No column gives the wagons' masses, so they are drawn at random."),
                        .remedy = remedy(Role::GrossT),
                        .line = m_table.headerLine()});
    }

    const TableFile& m_table;
    TrafficLog& m_log;
    TrafficColumnChoice m_choice;
    TrafficCells m_cells;
    RowSurvey m_survey;
};

} // namespace

TablePlan planTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder)
{
    return TablePlanner(table, options, builder).plan();
}

} // namespace hirka
