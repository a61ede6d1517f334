#pragma once

#include "app/cli/command.h"
#include "model/braking/breakup_task.h"

/// What the commands that break up one train share.
namespace hirka::cli {

/// --train, --cuts, --push and --sigma.
std::vector<Flag> taskFlags();
/// Throws InputError.
BreakupTask taskFrom(const Arguments& arguments, Scenario scenario);
/// A table of every incident but the gaps.
void reportIncidents(const BreakupResult& result, const Yard& yard, Report& report);

} // namespace hirka::cli
