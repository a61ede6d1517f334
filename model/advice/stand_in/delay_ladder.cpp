#include "model/advice/stand_in/delay_ladder.h"

#include <cmath>
#include <numeric>

namespace hirka {
namespace {

constexpr double kRungRatio = 1.2;

} // namespace

const std::vector<double>& DelayLadder::rung(int index)
{
    std::vector<double>& costs = m_rungs[index];
    if (costs.empty())
        costs = m_ofRung(std::pow(kRungRatio, index));
    return costs;
}

std::vector<double> DelayLadder::costs(double humpS)
{
    const int below = static_cast<int>(std::log(std::max(1.0, humpS)) / std::log(kRungRatio));
    const double share = (humpS / std::pow(kRungRatio, below) - 1) / (kRungRatio - 1);
    std::vector<double> costs = rung(below);
    const std::vector<double>& above = rung(below + 1);
    for (std::size_t index = 0; index < costs.size(); ++index)
        costs[index] += share * (above[index] - costs[index]);
    return costs;
}

double DelayLadder::meanCost(double humpS)
{
    const std::vector<double> each = costs(humpS);
    return std::accumulate(each.begin(), each.end(), 0.0) / static_cast<double>(each.size());
}

} // namespace hirka
