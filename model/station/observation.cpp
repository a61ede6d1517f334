#include "model/station/observation.h"

namespace hirka {

const ObservedTrain* Observation::find(int ordinal) const
{
    for (const ObservedTrain& train : trains)
        if (train.ordinal == ordinal)
            return &train;
    return nullptr;
}

} // namespace hirka
