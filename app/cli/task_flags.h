#pragma once

#include "app/cli/arguments.h"
#include "model/braking/breakup_task.h"

/// The flags of the commands that break up one train.
namespace hirka::cli {

/// --train, --cuts, --push and --sigma.
std::vector<Flag> taskFlags();
/// Throws InputError.
BreakupTask taskFrom(const Arguments& arguments, Scenario scenario);

} // namespace hirka::cli
