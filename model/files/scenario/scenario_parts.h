#pragma once

#include "model/files/fields.h"
#include "model/files/reading_notes.h"
#include "model/station/scenario.h"

#include <QDir>

/// The parts of a scenario file. Each function both reads and writes; `folder` is where named files are.
namespace hirka {

/// The table of a group of scenarioSettings(), with the values that `more` describes.
void settingsTable(Fields& fields, Scenario& scenario, const std::string& group,
                   const Fields::Describe& more = {});
void retarderPlaceFields(Fields& fields, int& position, int& track, std::optional<int>& retarder);
/// The tables of the hump: yard, retarders, signal and the rest.
void equipmentFields(Fields& fields, Scenario& scenario, const QDir& folder);
/// The table traffic. A traffic file sets the start, the hours and the rate, unless the scenario does; how it
/// was read goes to `notes`.
void trafficFields(Fields& fields, Scenario& scenario, const QDir& folder, std::vector<ReadingNotes>* notes);

/// Whether the words are that built-in name, in any case, and not a file.
bool isNamed(const std::string& words, const char* name);
/// A file that a scenario names. Either kind of slash parts its folders.
QString namedPath(const QDir& folder, const std::string& name);

} // namespace hirka
