#pragma once

#include "model/plan/plan.h"
#include "views/charts/result_table.h"
#include "views/debrief/work_drawing.h"

/// A plan as the screen and the paper show it.
namespace hirka {

/// When each outbound train is ready, with its range, beside first-come order.
ResultData departureResults(const Plan& plan);
/// With `whole`, every row of the graph of work; without, only those that trains and locomotives pass
/// through.
WorkDrawing courseDrawing(const Course& course, const QFont& font, bool whole);
/// The station, the day and the hours.
QString planCaption(const Plan& plan);
/// What the pins could not do, and what the start left out or doubts.
QStringList planNotes(const Plan& plan, const std::vector<Fault>& startWarnings);

} // namespace hirka
