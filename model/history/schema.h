#pragma once

#include <QStringList>

#include <vector>

namespace hirka {

/// "HIRK": marks an SQLite file as a history.
constexpr int kHistoryApplicationId = 0x4849524b;

/// The values of `sessions.score_scale`.
constexpr int kCostScale = 1;
constexpr int kDecisionScale = 2;

/// Step n holds the statements that take a file from version n to n + 1; an empty file is version 0.
using SchemaSteps = std::vector<QStringList>;

/// A released step never changes: add another, and a fixture of the new version to the tests.
const SchemaSteps& historySchema();

} // namespace hirka
