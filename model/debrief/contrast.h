#pragma once

#include "model/advice/advisor.h"

namespace hirka {

/// Why the release that was taken is expected to cost more than the best one: lost time, misroutes, hard
/// couplings or the train's own cost. Empty if they hardly differ.
Text contrast(const ReleaseForecast& taken, const ReleaseForecast& best,
              const std::string& currency = Rates().currency);

} // namespace hirka
