#pragma once

#include "model/files/traffic/row_survey.h"

namespace hirka {

struct TablePlan {
    TrafficCells cells; ///< only the columns that are read
    RowSurvey survey;
};

/// Settles which columns are read and what a row is, and says so in the builder's layout and account.
/// Throws InputError if a column that is needed is missing.
TablePlan planTable(const TableFile& table, const TrafficOptions& options, TrafficBuilder& builder);

} // namespace hirka
