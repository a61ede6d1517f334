#pragma once

#include "model/files/traffic_file.h"

namespace hirka {

bool isTrafficHeader(std::string_view header);

struct TrafficColumnChoice {
    std::vector<TrafficColumn> roles{};
    /// A column that got a role, and a later one that named it as well.
    std::vector<std::pair<int, int>> rivals{};
    /// Named just "Track", which in a station's own files is often the arrival track.
    bool trackInDoubt = false;
    /// Named just "Mass", which beside a tare may be the load alone.
    bool massInDoubt = false;
};

/// Each role goes to the first column that names it best; the user's `corrections` come before all.
TrafficColumnChoice chooseTrafficColumns(const std::vector<std::string>& headers,
                                         const std::map<int, TrafficColumn>& corrections);

} // namespace hirka
