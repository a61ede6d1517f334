#pragma once

#include "model/files/traffic/draft_train.h"
#include "model/files/traffic/traffic_log.h"

/// What only the whole file can tell about its arrivals.
namespace hirka {

/// Settles how 01/02/2026 is read. Where neither the user nor the file tells, the trains whose date is in
/// doubt are left out.
void settleDateOrder(DraftTrains& drafts, std::optional<DateOrder> chosen, TrafficLayout& layout,
                     TrafficLog& log);
/// Gives each draft its `clockS`. A file with no dates starts on the day of `startClockS`.
void settleClocks(DraftTrains& drafts, std::int64_t startClockS, TrafficLog& log);

/// "2026-03-14 08:35"
std::string clockWords(std::int64_t clockS);
/// "2026-03-14"
std::string dayWords(int day);

} // namespace hirka
