#pragma once

#include "app/cli/arguments.h"
#include "app/cli/report.h"
#include "model/advice/study.h"

/// What the commands that play policies share. Those that read a flag throw InputError.
namespace hirka::cli {

/// A policy as --policy takes it, or the name of a policy file.
Policy policyFrom(const QString& words);
/// --effort quick|full, and --threads.
AdvisorSettings advisorFrom(const Arguments& arguments, const AdvisorSettings& otherwise);
/// --days, --search-days, --effort and --threads.
StudySettings studySettingsFrom(const Arguments& arguments);
/// The same; without --days, every recorded day of the scenario is played.
StudySettings studySettingsFrom(const Arguments& arguments, const Scenario& scenario);
/// The scenario with the trains of --traffic. With --rate or --erlang it has no recorded trains, but their
/// mean rate if it had no other.
Scenario studiedScenarioFrom(const Arguments& arguments);
/// Applies --rate and --erlang.
void applyTrafficFlags(const Arguments& arguments, Traffic& traffic);

Flag rateFlag();
Flag erlangFlag();
Flag daysFlag();
Flag searchDaysFlag();
/// Adds --traffic and the flags that tell how to read it.
std::vector<Flag> withRecordedDayFlags(std::vector<Flag> flags);

/// In JSON, the two ends of the 95 % interval.
Value intervalValue(const Estimate& estimate, int decimals);
Value policyValue(const Policy& policy);
/// Returns whether the scenario has any.
bool reportRecordedDays(Report& report, const Scenario& scenario);
/// Which cost the savings are shares of.
void reportSavingBasis(Report& report, const PolicyResult& result);
/// A row for each policy.
void reportPolicies(Report& report, const std::vector<PolicyResult>& results);

constexpr double kLeastTrainsPerHour = 0.01;

} // namespace hirka::cli
