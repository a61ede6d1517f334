#pragma once

#include <vector>

namespace hirka {

/// How the columns of the history's tables are shown: the decimals of each, or -1 for words.
inline const std::vector<int> kSessionDecimals{-1, -1, -1, -1, -1, -1, 0, 1, 0, 0};
inline const std::vector<int> kStandingDecimals{-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0};
inline const std::vector<int> kDeskRunDecimals{-1, -1, -1, 0, 2, 1, 0, 0, 0};

} // namespace hirka
