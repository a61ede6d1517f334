#include "model/hump/shunting.h"

#include "model/base/units.h"

namespace hirka {

double halfTripS(double lengthM, double wagons, double speedKmh)
{
    return (2.44 + 0.1 * wagons) * speedKmh / 2 + kKmhPerMps * lengthM / speedKmh;
}

double totalSeconds(const std::vector<ShuntOperation>& operations)
{
    double seconds = 0;
    for (const ShuntOperation& operation : operations)
        seconds += operation.seconds;
    return seconds;
}

std::vector<Fault> Shunting::faults() const
{
    Faults found;
    found.requireRange("shunting.push_kmh", pushKmh, 1, 25);
    found.requireRange("shunting.close_gaps_kmh", closeGapsKmh, 1, 25);
    found.requireRange("shunting.draw_back_kmh", drawBackKmh, 1, 25);
    found.requireRange("shunting.pull_out_kmh", pullOutKmh, 1, 40);
    found.requireRange("shunting.light_engine_kmh", lightEngineKmh, 1, 60);
    found.requireRange("shunting.order_s", orderS, 0, 300);
    found.requireRange("shunting.skate_s", skateS, 0, 60);
    found.requireRange("shunting.uncouple_s", uncoupleS, 0, 60);
    found.requireRange("shunting.walk_s_per_m", walkSPerM, 0, 5);
    found.requireRange("shunting.fence_m", fenceM, 10, 200);
    found.requireRange("shunting.skate_clearance_m", skateClearanceM, 0, 20);
    found.requireRange("shunting.cover_wagons", coverWagons, 1, 50);
    found.requireRange("shunting.cover_wagon_length_m", coverWagonLengthM, 6, 35);
    found.requireRange("shunting.train_wagons", trainWagons, 5, 200);
    if (meetingPointM)
        found.requireRange("shunting.meeting_point_m", *meetingPointM, 0, 2000);
    return found.list();
}

} // namespace hirka
