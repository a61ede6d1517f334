#include "model/hump/equipment.h"

namespace hirka {

std::vector<Fault> Equipment::faults() const
{
    Faults found;
    found.add(yard.faults());
    found.add(stock.faults());
    found.add(retarders.faults());
    found.add(pushing.faults());
    found.add(shunting.faults());
    found.add(signal.faults());
    found.add(safety.faults());
    found.add(uncoupling.faults());
    found.add(instruments.faults());
    if (found.empty()) {
        const auto checkSkates = [&](const RetarderType& type, int position, const std::string& key) {
            if (type.skates && position + 1 < yard.brakingPositions())
                found.add({.cause = Text::tr("Skates can brake cuts only at the last braking position."),
                           .key = key + ".skates"});
        };
        for (int position = 0; position < kBrakingPositions; ++position)
            checkSkates(retarders.types[position], position,
                        "retarders.position_" + std::to_string(position + 1));
        for (const OwnRetarder& own : retarders.ownTypes)
            checkSkates(own.type, own.place.position, "retarders.own_types");
        for (std::size_t index = 0; index < retarders.ownTypes.size(); ++index)
            found.add(placeFaults(retarders.ownTypes[index].place, yard,
                                  "retarders.own_types[" + std::to_string(index) + "]."));
    }
    return found.list();
}

} // namespace hirka
