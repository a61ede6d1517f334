#pragma once

#include "model/files/file_io.h"
#include "model/station/scenario.h"

namespace hirka {

/// Written as `format` in each scenario. Every earlier format stays readable.
constexpr int kScenarioFormat = 1;

/// Files that it names, its base among them, are sought beside it. Throws InputError with every fault, by
/// file and line; what it returns has no faults().
Scenario parseScenario(const InputFile& file);
Scenario readScenario(const QString& path);

/// Commented TOML that names no other file and gives every value, so that it reads back as an equal
/// scenario even after the defaults change. The text does not depend on the language.
QByteArray scenarioText(const Scenario& scenario);
/// Saves scenarioText() atomically. Throws InputError.
void writeScenario(const QString& path, const Scenario& scenario);

} // namespace hirka
