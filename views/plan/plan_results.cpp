#include "views/plan/plan_results.h"

#include "model/files/language.h"
#include "model/plan/plan_words.h"
#include "views/common/format.h"

#include <QDateTime>

namespace hirka {

ResultData departureResults(const Plan& plan)
{
    const auto clock = [&](double timeS) { return formatClock(plan.scenario.startClockS, timeS); };
    ResultData table{toQString(Text::tr("Outbound trains")),
                     {{toQString(Text::tr("Destination"))},
                      {toQString(Text::tr("Wagons"))},
                      {toQString(Text::tr("Ready", "an outbound train")),
                       toQString(Text::tr("It stands on its departure track, and may leave."))},
                      {toQString(Text::tr("Range")), toQString(spreadNote(plan))},
                      {toQString(Text::tr("Departs"))},
                      {toQString(Text::tr("First come")),
                       toQString(Text::tr("When it is ready if the trains are broken up as they came."))}}};
    for (const PlannedDeparture& departure : plan.course.departures) {
        const PlannedDeparture* const inTurn = counterpart(plan.course, departure, plan.firstCome);
        const QString track =
            QString::fromStdString(plan.scenario.equipment.yard.trackName(departure.train.track));
        QString range = clock(departure.earliestS) + u'–' + clock(departure.latestS);
        QString help = departure.closedBy.empty()
                           ? toQString(Text::tr("Its wagons stand on track %1 now.").arg(track.toStdString()))
                           : toQString(Text::tr("On track %1; train %2 brings its last wagons.")
                                           .arg(track.toStdString())
                                           .arg(departure.closedBy));
        if (departure.chance < 1) {
            range += " (" + formatPercent(departure.chance) + ')';
            help +=
                ' ' +
                toQString(Text::tr("The share in brackets is of the shifts in which it was made up at all."));
        }
        table.rows.push_back({{toQString(departure.destination),
                               {departure.train.wagons, 0},
                               clock(departure.train.readyS),
                               range,
                               clock(departure.train.departureS),
                               inTurn != nullptr ? clock(inTurn->train.readyS) : QStringLiteral("–")},
                              false,
                              help});
    }
    // With no timetable a train leaves as it is ready.
    if (std::ranges::all_of(plan.course.departures, [](const PlannedDeparture& each) {
            return each.train.departureS == each.train.readyS;
        })) {
        constexpr int kDeparts = 4;
        table.columns.erase(table.columns.begin() + kDeparts);
        for (ResultRow& row : table.rows)
            row.cells.erase(row.cells.begin() + kDeparts);
    }
    return table;
}

WorkDrawing courseDrawing(const Course& course, const QFont& font, bool whole)
{
    const Shift& shift = *course.shift;
    std::vector<WorkRow> rows = workRows(shift);
    std::erase_if(rows, [whole](const WorkRow& row) {
        const bool ofStaff =
            row.group == WorkBar::Row::Performer && row.bars.front().performer != Performer::HumpLocomotive;
        return !whole && (ofStaff || row.group == WorkBar::Row::Accumulation);
    });
    return {std::move(rows), course.trainNames, shift.scenario().startClockS, shift.timeS(), font};
}

QString planCaption(const Plan& plan)
{
    const Scenario& scenario = plan.scenario;
    const QDate day = QDateTime::fromSecsSinceEpoch(scenario.startClockS, Qt::UTC).date();
    QStringList parts{scenarioWords(scenario.station.name.empty() ? scenario.name : scenario.station.name),
                      day.toString("dd.MM.yyyy ") + formatClock(scenario.startClockS, 0) + u'–' +
                          formatClock(scenario.startClockS, plan.course.shift->timeS()),
                      formatWeather(scenario.weather)};
    parts.removeAll(QString());
    return parts.join(QStringLiteral(" · "));
}

QStringList planNotes(const Plan& plan, const std::vector<Fault>& startWarnings)
{
    QStringList notes;
    for (const Text& warning : plan.warnings)
        notes << toQString(warning);
    for (const Fault& warning : startWarnings)
        notes << toQString(describe(warning));
    return notes;
}

} // namespace hirka
