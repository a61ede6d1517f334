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

/// The values of `scenario` that `base` does not have alike.
QByteArray scenarioDifferences(const Scenario& scenario, const Scenario& base);

/// Only what differs from `base`, under `based_on = baseName`; `folder` is where the file will stand. What
/// cannot be said so is given whole, as by scenarioText().
QByteArray basedScenarioText(const Scenario& scenario, const Scenario& base, const QString& baseName,
                             const QString& folder);

/// Reads what scenarioText() wrote of a half-made scenario, faults() and all. Throws InputError.
Scenario parseScenarioDraft(const InputFile& file);

} // namespace hirka
