#pragma once

#include "model/base/parallel.h"
#include "model/station/observation.h"

#include <string_view>

namespace hirka {

/// How release speeds are chosen. Constant and Table choose the hump by the scenario's rule, and work
/// the sorting park by `suggestParkWork`.
struct Policy {
    enum class Kind : std::uint8_t { Constant, Table, Advisor, Idle };

    Kind kind = Kind::Table;
    /// Constant: one speed. Table: at 1, 2, … ready trains; with none, the scenario's own rule.
    std::vector<double> speedsMps{};
    std::optional<Hump> hump{}; ///< Constant and Table: always this one, whatever the rule says

    static Policy constant(double speedMps) { return {Kind::Constant, {speedMps}}; }
    static Policy table(std::vector<double> speedsMps) { return {Kind::Table, std::move(speedsMps)}; }
    static Policy advisor() { return {Kind::Advisor, {}}; }
    /// First come, the yellow signal, the main hump, and no orders.
    static Policy idle() { return {Kind::Idle, {}}; }

    bool operator==(const Policy&) const = default;
};

/// Reads "constant:1.7", "table:1.2,1.4,1.7", "table" (the scenario's rule), "advisor" or "idle", or the text
/// of a policy file: such a line among blank lines and # comments. The first three may end in "@main" or
/// "@low". Throws InputError.
Policy parsePolicy(std::string_view text);
/// What `parsePolicy` reads; the same in every language.
std::string policyKey(const Policy& policy);
/// The text of a policy file, in UTF-8, with `note` as a comment.
std::string policyFileText(const Policy& policy, std::string_view note = {});
/// Such as "Constant 1.7 m/s".
Text describe(const Policy& policy);

/// A decision with its reason in a sentence.
struct Suggestion {
    Decision decision{};
    Text reason{};
};

/// The threshold rule's choice.
Release ruleRelease(const ThresholdRule& rule, int readyTrains, const Weather& weather);
/// What Policy::idle() takes.
Release idleRelease(const Scenario& station);
Suggestion suggestRelease(const ThresholdRule& rule, const Observation& observation);
/// The same, but never faster than the signal allows any cut of the train.
Suggestion suggestRuleKeepingRelease(const ThresholdRule& rule, const Observation& observation,
                                     const Request& request);
/// Removes finished trains, and makes room on tracks that the next train would overflow.
Suggestion suggestParkWork(const Observation& observation);

/// A dispatcher that can say why: the autopilot. With the advisor, a decision takes up to half a second.
class Autopilot : public Dispatcher {
public:
    virtual Suggestion suggest(const Observation& observation, const Request& request) = 0;
    Decision decide(const Observation& observation, const Request& request) final
    {
        return suggest(observation, request).decision;
    }
};

/// What the advisor may use beyond steady speeds, settling and removals. Each counts only at a station that
/// has it: a programme needs a signal, and the rest need accounts that value the whole stay.
struct Levers {
    bool programme = true;
    bool order = true;
    bool pullDown = true;
    bool reserve = true;
    bool lend = true;
    /// Short trains merely to spare wagons a long accumulation. A real yard leaves that to its formation
    /// plan.
    bool shortTrains = false;

    bool operator==(const Levers&) const = default;
};

/// How hard the advisor thinks.
struct AdvisorSettings {
    int futures = 200;      ///< of the station, for each candidate
    double horizonH = 3;    ///< how far trains that are not yet announced are imagined
    int leastRuns = 2;      ///< of this train through the physics, for every candidate that is weighed
    int mostRuns = 16;      ///< for those that stay close to the best
    int shortlist = 0;      ///< weigh only so many, picked by the response surface; 0 weighs all
    int surfaceTrains = 12; ///< to which the response surface is fitted
    int threads = 0;        ///< 0 uses all cores; it changes no result
    Levers levers{};

    /// About thirty times faster, for studies and for judging a whole shift.
    static AdvisorSettings quick()
    {
        return {.futures = 12,
                .horizonH = 2,
                .leastRuns = 1,
                .mostRuns = 1,
                .shortlist = 5,
                .surfaceTrains = 96,
                .threads = 1};
    }

    /// What a person is shown while the full advice is being made.
    static AdvisorSettings first()
    {
        AdvisorSettings settings = quick();
        settings.surfaceTrains = AdvisorSettings().surfaceTrains;
        settings.threads = 0;
        return settings;
    }

    bool operator==(const AdvisorSettings&) const = default;
};

/// The advisor throws Cancelled in the middle of a decision once `progress`, which must outlive it, is
/// cancelled.
std::unique_ptr<Autopilot> makeAutopilot(const Policy& policy, const AdvisorSettings& settings = {},
                                         Progress* progress = nullptr);

} // namespace hirka
