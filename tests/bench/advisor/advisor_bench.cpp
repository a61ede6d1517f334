#include "model/advice/advisor.h"
#include "model/advice/study.h"
#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/lessons/rehearsal.h"
#include "model/lessons/variant.h"
#include "model/station/shift.h"

#include <QDir>
#include <benchmark/benchmark.h>

#include <cstdio>

namespace hirka {
namespace {

/// The sample shift's first train. With `cold`, each call meets new weather, and must make its trial
/// breakups.
void workingAdvice(benchmark::State& state, const AdvisorSettings& settings)
{
    Shift shift(builtInScenario("sample"));
    const Request request = shift.advance().value_or(Request{});
    Observation observation = shift.observe();
    adviseRelease(observation, request, settings);
    while (state.KeepRunning()) {
        observation.weather.temperatureC += 0.001 * static_cast<double>(state.range(0));
        benchmark::DoNotOptimize(adviseRelease(observation, request, settings));
    }
}
BENCHMARK_CAPTURE(workingAdvice, first, AdvisorSettings::first())
    ->Name("FirstAdvice")
    ->ArgName("cold")
    ->Arg(0)
    ->Arg(1)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime();
BENCHMARK_CAPTURE(workingAdvice, refined, AdvisorSettings())
    ->Name("RefinedAdvice")
    ->ArgName("cold")
    ->Arg(0)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime();

/// Every question about the park in the rush, in turn.
void orderAdvice(benchmark::State& state)
{
    std::vector<Observation> positions;
    Shift shift(builtInScenario("rush"));
    const auto rule = makeAutopilot({});
    while (const auto request = shift.advance()) {
        if (request->kind == Request::Kind::Park)
            advisePark(positions.emplace_back(shift.observe()));
        shift.apply(rule->decide(shift.observe(), *request));
    }
    std::size_t next = 0;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(advisePark(positions[next++ % positions.size()]));
}
BENCHMARK(orderAdvice)->Name("OrderAdvice")->Unit(benchmark::kMillisecond);

// What follows are not times but results. Each prints its own table.

Scenario workingYardAt(double trainsPerHour)
{
    Scenario scenario = workingYard();
    scenario.traffic.trainsPerHour = trainsPerHour;
    return scenario;
}

/// The avoidable cost of each day: its cost less a floor that is the same for every policy.
Estimate savedPercent(const PolicyResult& result, const PolicyResult& baseline)
{
    RunningMean saved;
    for (std::size_t day = 0; day < result.dayCosts.size(); ++day)
        saved.add(100 * (baseline.dayCosts[day] - result.dayCosts[day]) / baseline.avoidableCostPerDay.mean);
    return saved.estimate();
}

void print(const std::string& name, const PolicyResult& result, const PolicyResult& baseline)
{
    const Estimate saved = savedPercent(result, baseline);
    std::printf(
        "%-22s avoidable %6.0f, saves %5.1f +- %.1f %%; violations %.2f, misroutes %.2f, wait %.1f min\n",
        name.c_str(), result.avoidableCostPerDay.mean, saved.mean, saved.halfWidth, result.violationsPerDay,
        result.misroutesPerDay, result.meanWaitMin.mean);
}

/// At so many tenths of a train an hour, on so many days. A table of one speed slows only where the signal
/// demands.
void againstSteadyRules(benchmark::State& state)
{
    const Scenario station = workingYardAt(static_cast<double>(state.range(0)) / 10);
    StudySettings settings{.testDays = static_cast<int>(state.range(1))};
    Progress progress;
    while (state.KeepRunning()) {
        std::vector<Policy> rules{Policy::table({1.4}), Policy::table({1.65}), Policy::table({1.65})};
        rules.back().hump = Hump::Low;
        const std::vector<PolicyResult> ruled = comparePolicies(station, rules, settings, progress);
        const PolicyResult& best = *std::ranges::min_element(
            ruled, {}, [](const PolicyResult& result) { return result.costPerDay.mean; });
        for (const PolicyResult& result : ruled)
            print(policyKey(result.policy), result, best);
        print("advisor", comparePolicies(station, {Policy::advisor()}, settings, progress).front(), best);
    }
}
BENCHMARK(againstSteadyRules)
    ->Name("LongAgainstSteadyRules")
    ->Args({20, 200})
    ->Args({15, 40})
    ->Args({9, 40})
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

/// The levers are added one after another, at 2 trains an hour.
void leverByLever(benchmark::State& state)
{
    const Scenario station = workingYardAt(2);
    StudySettings settings{.testDays = static_cast<int>(state.range(0))};
    Progress progress;
    while (state.KeepRunning()) {
        Policy rule = Policy::table({1.65});
        rule.hump = Hump::Low;
        const PolicyResult ruled = comparePolicies(station, {rule}, settings, progress).front();
        Levers& levers = settings.advisor.levers = {false, false, false, false, false, false};
        const auto tryAs = [&](const char* name) {
            print(name, comparePolicies(station, {Policy::advisor()}, settings, progress).front(), ruled);
        };
        tryAs("steady, settling");
        for (const auto& [name, lever] : {std::pair("+ pull-downs", &Levers::pullDown),
                                          {"+ order", &Levers::order},
                                          {"+ programme", &Levers::programme}}) {
            levers.*lever = true;
            tryAs(name);
        }
        levers.lend = levers.reserve = true;
        tryAs("+ loans, reserve");
        levers.shortTrains = true;
        tryAs("+ short trains");
    }
}
BENCHMARK(leverByLever)->Name("LongLeverByLever")->Arg(24)->Iterations(1)->Unit(benchmark::kSecond);

std::vector<Scenario> shiftLessons()
{
    std::vector<Scenario> lessons;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.toml"}, QDir::Files, QDir::Name))
        if (Scenario scenario = readScenario(file.filePath()); scenario.lesson && !atDesk(*scenario.lesson))
            lessons.push_back(std::move(scenario));
    return lessons;
}

/// The advisor's avoidable cost beside that of the cheapest rule or steady speed with no violation.
void onEveryScenario(benchmark::State& state)
{
    std::vector<Scenario> scenarios = shiftLessons();
    for (const QString& key : builtInScenarioKeys())
        scenarios.push_back(builtInScenario(key));
    const auto variants = static_cast<int>(state.range(0));
    const auto costsUnder = [variants](const Scenario& scenario, const Policy& policy) {
        std::vector<double> costs(variants);
        parallelFor(variants, 0, [&](int index) {
            Shift shift(variantOf(scenario, index + 1));
            play(shift, *makeAutopilot(policy, AdvisorSettings::quick()));
            costs[index] = shift.summary().avoidableCost;
        });
        return costs;
    };
    while (state.KeepRunning()) {
        for (const Scenario& scenario : scenarios) {
            const std::vector<double> advised = costsUnder(scenario, Policy::advisor());
            std::printf("%-26s advisor %6.0f; saves against", scenario.name.c_str(),
                        estimateOf(advised).mean);
            for (const char* key : {"table", "table:1.1", "table:1.5", "table:1.65", "table:1.65@low"}) {
                std::vector<double> saved = costsUnder(scenario, parsePolicy(key));
                std::ranges::transform(saved, advised, saved.begin(), std::minus());
                std::printf("  %s %.0f +- %.0f", key, estimateOf(saved).mean, estimateOf(saved).halfWidth);
            }
            std::printf("\n");
        }
    }
}
BENCHMARK(onEveryScenario)->Name("LongOnEveryScenario")->Arg(12)->Iterations(1)->Unit(benchmark::kSecond);

/// Who passes each lesson, and with what score. The quick advisor plays, and the full one judges it and the
/// rule.
void overTheCourse(benchmark::State& state)
{
    const auto variants = static_cast<int>(state.range(0));
    const std::vector<std::string> keys{"advisor",      "table",        "idle",
                                        "constant:1.2", "constant:1.5", "constant:1.65"};
    while (state.KeepRunning()) {
        std::vector<std::vector<int>> passedOfCourse(keys.size(), std::vector<int>(variants));
        for (const Scenario& scenario : shiftLessons()) {
            std::printf("%-26s", scenario.name.c_str());
            for (std::size_t policy = 0; policy < keys.size(); ++policy) {
                std::optional<AdvisorSettings> judging;
                if (policy < 3)
                    judging = policy < 2 ? AdvisorSettings{.threads = 1} : AdvisorSettings::quick();
                std::vector<PlayedLesson> played(variants);
                Progress progress;
                parallelFor(variants, 0, [&](int index) {
                    played[index] = playLesson(variantOf(scenario, index + 1), parsePolicy(keys[policy]),
                                               judging, progress);
                    passedOfCourse[policy][index] += played[index].result.passed() ? 1 : 0;
                });
                RunningMean score;
                int passed = 0;
                for (const PlayedLesson& play : played) {
                    score.add(play.score.value_or(0));
                    passed += play.result.passed() ? 1 : 0;
                }
                std::printf(" | %s %d", keys[policy].c_str(), passed);
                if (judging)
                    std::printf(", score %.0f s %.1f", score.mean(), score.sigma());
            }
            std::printf("\n");
        }
        for (std::size_t policy = 0; policy < keys.size(); ++policy)
            std::printf("%s passes at most %d lessons of a variant\n", keys[policy].c_str(),
                        std::ranges::max(passedOfCourse[policy]));
    }
}
BENCHMARK(overTheCourse)->Name("LongOverTheCourse")->Arg(30)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace hirka
