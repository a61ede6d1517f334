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
    return found.list();
}

} // namespace hirka
