#pragma once

#include "model/files/traffic/traffic_builder.h"
#include "model/files/traffic/traffic_cells.h"

namespace hirka {

/// What the first rows of a table show, where its header does not tell.
struct RowSurvey {
    RowKind kind = RowKind::Train;
    bool hasMasses = false;
    bool hasBareTimes = false;
    /// Each train keeps to one track although its wagons go to several destinations.
    bool trackFollowsTrain = false;
    bool destinationChangesTrack = false;
};

/// Also gives the builder those rows for its preview.
RowSurvey surveyRows(const TableFile& table, TrafficCells cells, TrafficBuilder& builder);

} // namespace hirka
