#include "model/lab/published_sweep.h"

#include <cmath>

namespace hirka {
namespace {

struct PublishedFlowRow {
    int erlangK;
    double trainsPerHour;
    double constantSpeedMps; ///< 0 for the threshold rule
    PublishedFlow flow;
};

constexpr std::array<PublishedFlowRow, 14> kPublishedFlows{{
    {1, 1.0, 0, {1.385, 7.0, 9.4, 23, 1.486, 146.9, {9, 6, 5}}},
    {1, 1.5, 0, {1.425, 15.7, 9.0, 28, 1.490, 146.3, {8, 5, 7}}},
    {2, 1.0, 0, {1.245, 1.9, 10.9, 8, 1.466, 150.3, {17, 2, 1}}},
    {2, 1.5, 0, {1.290, 4.8, 10.4, 12, 1.473, 149.0, {14, 4, 2}}},
    {2, 2.0, 0, {1.415, 11.6, 9.1, 27, 1.488, 146.7, {9, 4, 7}}},
    {3, 1.0, 0, {1.230, 0.2, 11.1, 6, 1.465, 150.3, {17, 3, 0}}},
    {3, 1.5, 0, {1.295, 3.8, 10.3, 12, 1.476, 148.3, {12, 7, 1}}},
    {3, 2.0, 0, {1.405, 6.8, 9.1, 24, 1.490, 146.1, {7, 8, 5}}},
    {4, 1.0, 0, {1.220, 0.2, 11.2, 5, 1.463, 150.7, {18, 2, 0}}},
    {4, 1.5, 0, {1.250, 2.1, 10.8, 7, 1.469, 149.5, {15, 5, 0}}},
    {4, 2.0, 0, {1.410, 4.0, 9.0, 24, 1.493, 145.3, {5, 11, 4}}},
    {2, 2.0, 1.2, {1.2, 13.3, 11.45, 3, 1.459, 151.5, {20, 0, 0}}},
    {2, 2.0, 1.4, {1.4, 12.6, 8.87, 20, 1.499, 143.6, {0, 20, 0}}},
    {2, 2.0, 1.7, {1.7, 8.9, 6.21, 61, 1.519, 142.4, {0, 0, 20}}},
}};

} // namespace

std::optional<PublishedFlow> publishedFlow(int erlangK, double trainsPerHour,
                                           std::optional<double> constantSpeedMps)
{
    const auto same = [](double a, double b) { return std::abs(a - b) < 1e-6; };
    for (const PublishedFlowRow& row : kPublishedFlows) {
        if (row.erlangK == erlangK && same(row.trainsPerHour, trainsPerHour) &&
            same(row.constantSpeedMps, constantSpeedMps.value_or(0)))
            return row.flow;
    }
    return std::nullopt;
}

} // namespace hirka
