#pragma once

#include "model/files/traffic/draft_train.h"
#include "model/files/traffic/traffic_log.h"

/// Warnings of what can be read, but is seldom true.
namespace hirka {

/// Adds a later run of a train's rows to its first. Rows that were pasted twice count once.
void gatherRows(DraftTrain& first, const DraftTrain& later, TrafficLog& log);
/// Repeated wagons, many trains at one moment, and jumps in time. `trains` are in order of arrival.
/// With `gathered`, even two at one moment may be one train with a slip in its number.
void checkTrains(const std::vector<DraftTrain*>& trains, bool gathered, TrafficLog& log);

} // namespace hirka
