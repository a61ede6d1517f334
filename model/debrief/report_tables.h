#pragma once

#include "model/debrief/class_table.h"
#include "model/debrief/shown_shift.h"
#include "model/files/table_export.h"

/// The history as tables for a spreadsheet, in the user's language.
namespace hirka {

/// The figures of the advisor's shift; none without one.
std::map<std::string, double> advisorFigures(const Debrief* debrief);
std::map<std::string, double> advisorFigures(const ShownShift& shift);

/// Summary, decisions, trains, work done and events; with a review, the advisor's part as well.
std::vector<Table> shiftTables(const ShownShift& shift);
std::vector<Table> shiftTables(const Recollection& shift, const Debrief* debrief = nullptr);

Table standingsTable(const std::vector<TraineeStanding>& standings);
Table sessionsTable(const std::vector<SessionInfo>& sessions);
Table deskRunsTable(const std::vector<StoredDeskRun>& deskRuns);
/// The class table, every shift and desk run behind it, the gradebook, and every attempt behind that.
std::vector<Table> classTables(const std::vector<SessionInfo>& sessions,
                               const std::vector<StoredDeskRun>& deskRuns);

} // namespace hirka
