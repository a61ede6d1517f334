#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "app/cli/study_flags.h"
#include "app/cli/traffic_flags.h"
#include "model/advice/decision_score.h"
#include "model/base/units.h"
#include "model/files/built_in.h"
#include "model/files/clock_reading.h"
#include "model/files/wording.h"
#include "model/history/history_error.h"
#include "model/history/recorder.h"
#include "model/lessons/goals.h"
#include "model/lessons/variant.h"
#include "model/plan/plan_start.h"
#include "model/station/standing.h"

#include <cmath>

namespace hirka::cli {
namespace {

/// A longer list would bury the results; the JSON always has it.
constexpr std::size_t kMostTrainsListed = 200;

/// Stores the shift as it is played. A history that fails does not stop the play.
class ShiftStore {
public:
    ShiftStore(const Arguments& arguments, const Policy& policy)
        : m_rescuePath(arguments.text("rescue-db")), m_confirms(arguments.has("confirm"))
    {
        for (const char* const flag : {"trainee", "rescue-db", "confirm"})
            if (arguments.has(flag))
                arguments.require({"db"});
        if (const auto path = arguments.text("db"))
            m_recorder.emplace(*path, SessionStart{.trainee = arguments.text("trainee").value_or(QString()),
                                                   .policy = QString::fromStdString(policyKey(policy))});
    }

    void record(const Shift& shift)
    {
        // After a failure it is tried once more, at the end: a locked file makes every try wait.
        if (!m_recorder || (m_failed && !shift.finished()))
            return;
        try {
            m_recorder->record(shift, Decider::Autopilot);
            m_failed = false;
        } catch (const HistoryError& error) {
            if (!error.circumstantial() && !m_recorder->session())
                throw;
            rescue(error);
        }
        if (const auto notice = m_recorder->notice(); notice && !std::exchange(m_noticed, true))
            warn(*notice);
    }

    void confirm(const Shift& shift) const
    {
        if (const auto id = session(); id && m_confirms)
            writeError(QStringLiteral("confirmed %1 %2\n").arg(*id).arg(shift.decisions().size()));
    }

    [[nodiscard]] std::optional<qint64> session() const
    {
        return m_recorder && !m_failed ? m_recorder->session() : std::nullopt;
    }
    [[nodiscard]] bool failed() const { return m_failed; }

private:
    void rescue(const HistoryError& error)
    {
        writeError(toQString(error) + u'\n');
        m_failed = true;
        if (!m_recorder || !m_rescuePath)
            return;
        try {
            m_recorder->saveAs(*m_rescuePath);
            m_failed = false;
            warn(Text::tr("The shift is now recorded in %1.").arg(m_rescuePath->toStdString()));
        } catch (const HistoryError& second) {
            writeError(toQString(second) + u'\n');
        }
        m_rescuePath.reset();
    }

    std::optional<Recorder> m_recorder;
    std::optional<QString> m_rescuePath;
    bool m_confirms;
    bool m_failed = false;
    bool m_noticed = false;
};

Scenario shiftScenario(const Arguments& arguments)
{
    arguments.forbidTogether("traffic", {"rate", "erlang"});
    requireTrafficForReadingFlags(arguments);
    const bool ownTraffic = arguments.has("traffic") || arguments.has("rate") || arguments.has("erlang");
    Scenario scenario =
        ownTraffic ? scenarioFrom(arguments) : scenarioFrom(arguments, builtInScenario("sample"));
    applyTrafficFlags(arguments, scenario.traffic);
    if (arguments.has("rate") && scenario.hours == 0)
        arguments.require({"hours"});
    const StandingTable standing = standingFrom(arguments, scenario);
    if (arguments.has("standing"))
        scenario = withStanding(std::move(scenario), standing.untimed());
    if (const auto path = arguments.text("traffic")) {
        const RecordedTraffic traffic = recordedTrafficTold(arguments, *path, scenario);
        scenario = withRecordedTraffic(std::move(scenario), traffic.trains);
        if (arguments.has("standing"))
            nameUnplannedTracks(scenario, traffic);
        // So that the wagons counted are those of the file.
        if (!arguments.has("scenario"))
            scenario.initialFill = 0;
    }
    std::vector<Fault> oddTimes;
    if (arguments.has("standing"))
        scenario.standing = standing.at(scenario.startClockS, oddTimes);
    for (const Fault& warning : oddTimes)
        warn(describe(warning));
    scenario.hours = arguments.number("hours", 0.01, kMaxShiftHours).value_or(scenario.hours);
    if (scenario.lesson) {
        Faults faults;
        faults.add(goalFaults(*scenario.lesson));
        faults.throwIfAny();
    }
    return variantOf(std::move(scenario), arguments.integer("variant", 0, kLastVariant).value_or(0));
}

Policy shiftPolicy(const Arguments& arguments)
{
    arguments.forbidTogether("policy", {"speed"});
    if (arguments.has("speed"))
        return Policy::constant(releaseFrom(arguments).speedMps);
    return policyFrom(arguments.text("policy").value_or("table"));
}

void playShift(const Arguments& arguments, const Policy& policy, Shift& shift, ShiftStore& store)
{
    const auto autopilot = makeAutopilot(policy, advisorFrom(arguments, {}));
    const std::optional<Hump> hump = humpFrom(arguments);
    const Scenario& scenario = shift.scenario();
    ConsoleProgress progress(Text::tr("Playing the shift"));
    progress.addWork(scenario.hours > 0 ? static_cast<int>(scenario.hours * scenario.traffic.trainsPerHour)
                                        : 0);
    progress.addWork(static_cast<int>(scenario.traffic.arrivals.size()));
    while (const auto request = shift.advance()) {
        store.record(shift);
        Decision decision = autopilot->decide(shift.observe(), *request);
        if (decision.kind == Decision::Kind::Release) {
            decision.release.hump = hump.value_or(decision.release.hump);
            progress.step();
        }
        shift.apply(decision);
        store.record(shift);
        store.confirm(shift);
    }
    store.record(shift);
}

Value stationClock(const Scenario& scenario, double timeS)
{
    const std::string iso = isoClock(scenario.startClockS + std::llround(timeS));
    return {QString::fromStdString(iso), Text::raw(iso.substr(iso.find('T') + 1, 5))};
}

void reportShiftTrains(Report& report, const Shift& shift)
{
    std::vector<std::vector<Value>> rows;
    for (const TrainRecord& train : shift.trains())
        rows.push_back({train.name,
                        stationClock(shift.scenario(), train.arrivalS),
                        train.totals.wagons,
                        {train.waitS / kSecondsPerMinute, 1},
                        {train.release.speedMps, 2},
                        {QString(humpKey(train.release.hump)), humpName(train.release.hump)},
                        stationClock(shift.scenario(), train.startS),
                        {train.totals.durationS, 0},
                        train.readyTrains,
                        train.totals.violations,
                        train.totals.closeCalls,
                        train.totals.missedUncouplings,
                        train.totals.misroutes,
                        train.totals.overspeedCouplings,
                        train.totals.gaps,
                        {train.cost.total(), 0}});
    report.table("breakups", rows.size() <= kMostTrainsListed ? Text::tr("Trains") : Text(),
                 {{"train", Text::tr("Train")},
                  {"arrival", Text::tr("Arrival")},
                  {"wagons", Text::tr("Wagons")},
                  {"wait_min", Text::tr("Wait, min")},
                  {"speed_mps", Text::tr("m/s")},
                  {"hump", Text::tr("Hump")},
                  {"start", Text::tr("Start")},
                  {"duration_s", {}},
                  {"ready_trains", {}},
                  {"violations", Text::tr("Violations")},
                  {"close_calls", {}},
                  {"missed_uncouplings", {}},
                  {"misroutes", Text::tr("Misroutes")},
                  {"overspeed_couplings", Text::tr("Overspeed")},
                  {"gaps", Text::tr("Gaps")},
                  {"cost", Text::tr("Cost, %1").arg(currencyName(shift.scenario().rates.currency))}},
                 rows);
}

void reportDepartures(Report& report, const Shift& shift)
{
    const TrackPlan plan = shift.observe().plan;
    std::vector<std::vector<Value>> rows;
    for (const Removal& train : shift.departures()) {
        const Text name = plan.label(train.destination);
        rows.push_back({stationClock(shift.scenario(), train.departureS),
                        {QString::fromStdString(name.english()), name},
                        {train.track, Text::raw(shift.scenario().equipment.yard.trackName(train.track))},
                        train.wagons});
    }
    report.table("departures",
                 !rows.empty() && rows.size() <= kMostTrainsListed ? Text::tr("Trains sent") : Text(),
                 {{"time", Text::tr("Time")},
                  {"destination", Text::tr("Destination")},
                  {"track", Text::tr("Track")},
                  {"wagons", Text::tr("Wagons")}},
                 rows);
}

std::optional<double> reportScore(const Arguments& arguments, Report& report, const Shift& shift)
{
    const std::optional<Lesson>& lesson = shift.scenario().lesson;
    if (!arguments.has("score") && !(lesson && needsScore(*lesson)))
        return std::nullopt;
    std::vector<Decision> decisions;
    for (const DecisionRecord& record : shift.decisions())
        decisions.push_back(record.decision);
    ConsoleProgress progress(Text::tr("Weighing the decisions"));
    const DecisionScore score =
        scoreDecisions(judgeShift(shift.scenario(), decisions, advisorFrom(arguments, {}), progress),
                       shift.summary().violations);
    const Text currency = currencyName(shift.scenario().rates.currency);
    report.add("score", Text::tr("Score"), {score.score, 0});
    report.add("expected_loss", Text::tr("Expected loss, %1").arg(currency), {score.lost, 0});
    report.add("at_stake", Text::tr("At stake, %1").arg(currency), {score.atStake, 0});
    return score.score;
}

void reportLesson(Report& report, const Shift& shift, std::optional<double> score)
{
    const LessonResult result = judgeLesson(shift.scenario(), figures(shift.summary()), score);
    report.heading(result.verdict());
    for (const GoalResult& goal : result.goals)
        report.note(goal.words);
    if (!result.comparison.empty())
        report.note(result.comparison);
    report.set("lesson_passed", result.passed());
}

void runShift(const Arguments& arguments, Report& report)
{
    const Policy policy = shiftPolicy(arguments);
    Shift shift(shiftScenario(arguments));
    ShiftStore store(arguments, policy);
    playShift(arguments, policy, shift, store);

    if (!shift.scenario().name.empty())
        report.add("scenario", Text::tr("Scenario"), scenarioNameValue(shift.scenario().name));
    report.add("policy", Text::tr("Policy"), policyValue(policy));
    report.set("currency", QString::fromStdString(shift.scenario().rates.currency));
    reportShiftTrains(report, shift);
    reportDepartures(report, shift);
    report.heading(Text::tr("Results"));
    for (const Figure& figure : figures(shift.summary()))
        report.add(figure.key, figure.name, {figure.value, figure.decimals});
    if (const auto session = store.session())
        report.add("session_id", Text::tr("Stored as shift"), shiftIdValue(*session));
    else
        report.set("session_id", QJsonValue::Null);
    const std::optional<double> score = reportScore(arguments, report, shift);
    if (shift.scenario().lesson && !atDesk(*shift.scenario().lesson))
        reportLesson(report, shift, score);
    if (store.failed())
        report.markFailed();
}

Command shiftCommand()
{
    std::vector<Flag> flags{
        {"traffic", "FILE",
         Text::tr("Recorded trains: a table, consist telegrams, or “sample” for a made-up day.")},
        standingFlag(),
        rateFlag(),
        erlangFlag(),
        {"hours", "H", Text::tr("Length of the shift, h.")},
        {"policy", "POLICY",
         Text::tr("constant:1.7, table:1.2,1.4,1.7, advisor, idle, or a policy file; without it, the "
                  "scenario's threshold rule.")},
        {"effort", "quick|full",
         Text::tr("How hard the advisor thinks (default %1).").arg(std::string("full"))},
        {"variant", "N", Text::tr("Play this numbered variant of the scenario.")},
        {"score", "", Text::tr("Weigh each decision, and give the shift's score.")},
        {"db", "FILE", Text::tr("Store the shift in this history file.")},
        {"trainee", "NAME", Text::tr("The name to store it under.")},
        {"rescue-db", "FILE", Text::tr("Where to store it if the history cannot be written.")},
        {"confirm", "", Text::tr("Write a line to standard error as each decision is stored.")}};
    const std::vector<Flag> reading = trafficReadingFlags();
    flags.insert(flags.end(), reading.begin(), reading.end());
    return {.name = "shift",
            .summary = Text::tr("Play a shift of the station by a policy."),
            .details = Text::tr(
                "Without a scenario or traffic of your own it plays the sample shift. With --traffic and "
                "no --hours, the shift lasts until every train is broken up. --speed and --hump hold "
                "for every train. Nothing is stored without --db."),
            .flags = flags,
            .common = {Common::Scenario, Common::Hump, Common::Speed, Common::Weather, Common::Seed,
                       Common::Threads},
            .examples = {"shift", "shift --rate 2 --erlang 2 --hours 24 --policy constant:1.7",
                         "shift --traffic sample --policy advisor --db history.sqlite"},
            .ownFileExamples = {"shift --traffic march.xlsx --scenario our-station.toml"},
            .run = runShift};
}

const Registration kShiftRegistration(shiftCommand);

} // namespace
} // namespace hirka::cli
