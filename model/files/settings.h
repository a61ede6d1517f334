#pragma once

#include "model/station/scenario.h"

#include <functional>

namespace hirka {

/// One single-valued setting of a scenario, as the reader, the writer and the editor know it.
struct Setting {
    enum class Kind : std::uint8_t { Number, Whole, Flag };

    std::string key{}; ///< dotted, as in the file and in Fault::key: "weather.wind_mps"
    Text label{};
    Text unit{}; ///< may be empty
    Text help{}; ///< may be empty
    Kind kind = Kind::Number;
    double low = 0;
    double high = 1;
    /// A flag is 0 or 1.
    std::function<double(const Scenario&)> get{};
    std::function<void(Scenario&, double)> set{};
};

struct SettingGroup {
    std::string key{}; ///< its TOML table, such as "weather"; empty for the top of the file
    Text title{};
    std::vector<Setting> settings{};
};

const std::vector<SettingGroup>& scenarioSettings();

} // namespace hirka
