#pragma once

#include "model/station/scenario.h"

#include <QStringList>

/// The data that ships inside the programs. Any thread may call these.
namespace hirka {

std::shared_ptr<const Route> publishedRoute(Hump hump);
/// The thesis's train of 35 cuts.
const Train& publishedTrain();
/// "chme3" or "tem2". Throws InputError for another key.
Locomotive builtInLocomotive(const QString& key);
/// The published humps and a ЧМЭ3, with every other setting at its default.
const Scenario& defaultScenario();
/// The same hump with a signal, an uncoupler and control by instruments.
const Scenario& workingYard();
/// "sample", "quiet-day", "rush" and "winter-wind".
QStringList builtInScenarioKeys();
/// "working-yard", "published-yard" and "small-yard": stations with generated traffic.
QStringList builtInYardKeys();
/// By a key of either kind. Throws InputError for another.
Scenario builtInScenario(const QString& key);

} // namespace hirka
