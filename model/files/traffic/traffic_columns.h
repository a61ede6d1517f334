#pragma once

#include "model/files/traffic_file.h"

namespace hirka {

bool isTrafficHeader(std::string_view header);
/// Each role goes to the first column that names it best; the user's `corrections` come before all.
std::vector<TrafficColumn> trafficColumns(const std::vector<std::string>& headers,
                                          const std::map<int, TrafficColumn>& corrections);

} // namespace hirka
