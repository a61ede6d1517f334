#include "model/plan/plan_words.h"

#include "model/base/units.h"
#include "model/files/wording.h"
#include "model/plan/pinning.h"

#include <QDateTime>
#include <QLocale>
#include <cmath>

namespace hirka {
namespace {

QDateTime planMoment(const Plan& plan, double timeS)
{
    return QDateTime::fromSecsSinceEpoch(plan.scenario.startClockS + std::llround(timeS), Qt::UTC);
}

QStringList planHeaders(std::initializer_list<Text> names)
{
    QStringList headers;
    for (const Text& name : names)
        headers << toQString(name);
    return headers;
}

Table summaryTable(const Plan& plan, const std::vector<Fault>& notes)
{
    Table table{toQString(Text::tr("Plan")),
                planHeaders({Text::tr("Figure"), Text::tr("Plan"), Text::tr("First come")}),
                {{toQString(Text::tr("Start")), planMoment(plan, 0)},
                 {toQString(Text::tr("End")), planMoment(plan, plan.course.shift->timeS())}}};
    for (const PlanFigure& figure : planFigures(plan))
        table.rows.push_back({toQString(figure.name), figure.planned, figure.firstCome});
    for (const Text& warning : plan.warnings)
        table.rows.push_back({toQString(warning)});
    for (const Fault& note : notes)
        table.rows.push_back({toQString(describe(note))});
    table.rows.push_back({toQString(spreadNote(plan))});
    table.rows.push_back({toQString(planDisclaimer())});
    return table;
}

Table stepTable(const Text& title, const Plan& plan, const Course& course, const std::vector<Pin>& pins)
{
    Table table{toQString(title),
                planHeaders({Text::tr("Time"), Text::tr("Step"), Text::tr("How"), Text::tr("Wagons"),
                             Text::tr("End"), Text::tr("Pinned"), Text::tr("Why")})};
    for (const PlanStep& step : course.steps)
        table.rows.push_back(
            {planMoment(plan, step.timeS), toQString(stepWords(step, plan.scenario.equipment.yard)),
             toQString(stepDetail(step)), step.wagons > 0 ? QVariant(step.wagons) : QVariant(),
             step.isBreakup() ? QVariant(planMoment(plan, step.endS)) : QVariant(),
             isPinned(pins, step) ? QVariant(true) : QVariant(), toQString(step.reason)});
    return table;
}

Table cutSpeedTable(const Plan& plan)
{
    Table table{toQString(Text::tr("A speed for each cut")),
                planHeaders({Text::tr("Train"), Text::tr("Cut"), Text::tr("Speed, m/s")})};
    for (const PlanStep& step : plan.course.steps) {
        int cut = 0;
        for (const double speedMps : step.decision.release.programmeMps)
            table.rows.push_back({QString::fromStdString(step.train), ++cut, speedMps});
    }
    return table;
}

Table departureTable(const Plan& plan)
{
    Table table{toQString(Text::tr("Outbound trains")),
                planHeaders({Text::tr("Destination"), Text::tr("Track"), Text::tr("Wagons"),
                             Text::tr("Last wagons from"), Text::tr("Ready", "an outbound train"),
                             Text::tr("Earliest"), Text::tr("Latest"), Text::tr("Chance, %"),
                             Text::tr("Departs"), Text::tr("First come")})};
    for (const PlannedDeparture& departure : plan.course.departures) {
        const PlannedDeparture* const inTurn = counterpart(plan.course, departure, plan.firstCome);
        table.rows.push_back(
            {toQString(departure.destination),
             QString::fromStdString(plan.scenario.equipment.yard.trackName(departure.train.track)),
             departure.train.wagons, QString::fromStdString(departure.closedBy),
             planMoment(plan, departure.train.readyS), planMoment(plan, departure.earliestS),
             planMoment(plan, departure.latestS), 100 * departure.chance,
             planMoment(plan, departure.train.departureS),
             inTurn != nullptr ? QVariant(planMoment(plan, inTurn->train.readyS)) : QVariant()});
    }
    return table;
}

} // namespace

Text planDisclaimer()
{
    return Text::tr(
        "This plan only advises. Hirka controls nothing, and the station's own rules come first.");
}

Text spreadNote(const Plan& plan)
{
    return Text::tr(
        "The range is that of %n shift(s) that followed the plan with the usual scatter of work and of "
        "rolling. Trains are taken to arrive as announced.",
        nullptr, plan.settings.noisyShifts);
}

const char* stepKey(const PlanStep& step)
{
    switch (step.decision.kind) {
    case Decision::Kind::Settle:
        return "settle";
    case Decision::Kind::Remove:
        return "remove";
    case Decision::Kind::PullDown:
        return "pull_down";
    case Decision::Kind::Lend:
        return "lend";
    case Decision::Kind::CallReserve:
        return "call_reserve";
    case Decision::Kind::ReleaseReserve:
        return "release_reserve";
    default:
        return "breakup";
    }
}

Text stepWords(const PlanStep& step, const Yard& yard)
{
    const Decision& decision = step.decision;
    const auto onTrack = [&](const Text& words) { return words.arg(yard.trackName(decision.track)); };
    switch (decision.kind) {
    case Decision::Kind::Release:
        return Text::tr("Break up train %1").arg(step.train);
    case Decision::Kind::Settle:
        return onTrack(Text::tr("Settle track %1"));
    case Decision::Kind::Remove:
        return onTrack(Text::tr("Remove track %1 to departure"));
    case Decision::Kind::PullDown:
        return onTrack(Text::tr("Pull down track %1"));
    case Decision::Kind::Lend:
        return onTrack(Text::tr("Lend track %1"));
    default:
        return describe(decision);
    }
}

Text stepDetail(const PlanStep& step)
{
    if (step.isBreakup())
        return describe(step.decision);
    if (step.wagons > 0)
        return Text::tr("%1, %2").arg(step.destination).arg(Text::tr("%n wagon(s)", nullptr, step.wagons));
    return step.destination;
}

QString cutSpeedWords(const PlanStep& step)
{
    const std::vector<double>& speedsMps = step.decision.release.programmeMps;
    QStringList runs;
    for (std::size_t first = 0, end = 0; first < speedsMps.size(); first = end) {
        while (end < speedsMps.size() && speedsMps[end] == speedsMps[first])
            ++end;
        const QString cuts =
            QString::number(first + 1) + (end > first + 1 ? u'–' + QString::number(end) : QString());
        runs << cuts + QStringLiteral("\u00a0→\u00a0") + QLocale().toString(speedsMps[first]);
    }
    return runs.join("; ");
}

const PlannedDeparture* counterpart(const Course& own, const PlannedDeparture& departure, const Course& other)
{
    const auto alike = [&](const PlannedDeparture& each) {
        return each.train.destination == departure.train.destination;
    };
    auto before = std::count_if(own.departures.data(), &departure, alike);
    for (const PlannedDeparture& each : other.departures) {
        if (alike(each) && before-- == 0)
            return &each;
    }
    return nullptr;
}

std::vector<PlanFigure> planFigures(const Plan& plan)
{
    const auto figure = [&](const Text& name, int decimals, auto of) {
        return PlanFigure{name, static_cast<double>(of(plan.course)), static_cast<double>(of(plan.firstCome)),
                          decimals};
    };
    return {
        figure(Text::tr("Trains broken up"), 0, [](const Course& course) { return course.order().size(); }),
        figure(Text::tr("Outbound trains"), 0, [](const Course& course) { return course.departures.size(); }),
        figure(Text::tr("Mean wait, min"), 1,
               [](const Course& course) { return course.summary.meanWaitMin; }),
        figure(Text::tr("Avoidable cost, %1").arg(currencyName(plan.scenario.rates.currency)), 0,
               [](const Course& course) { return course.summary.avoidableCost; })};
}

std::vector<Table> planTables(const Plan& plan, const std::vector<Fault>& notes)
{
    std::vector<Table> tables{
        summaryTable(plan, notes), stepTable(Text::tr("Steps"), plan, plan.course, plan.pins),
        departureTable(plan), stepTable(Text::tr("First come"), plan, plan.firstCome, {})};
    if (Table speeds = cutSpeedTable(plan); !speeds.rows.empty())
        tables.push_back(std::move(speeds));
    return tables;
}

} // namespace hirka
