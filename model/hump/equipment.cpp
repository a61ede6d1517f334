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
        for (std::size_t index = 0; index < retarders.ownTypes.size(); ++index)
            found.add(placeFaults(retarders.ownTypes[index].place, yard,
                                  "retarders.own_types[" + std::to_string(index) + "]."));
    }
    return found.list();
}

} // namespace hirka
