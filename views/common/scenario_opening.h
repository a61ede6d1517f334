#pragma once

#include "model/station/scenario.h"

#include <QString>

namespace hirka {

/// readScenario() for a person, on any thread: if the scenario names a traffic file, a message tells its
/// warnings and how it was read. Throws InputError.
Scenario readScenarioAndTell(const QString& path);

} // namespace hirka
