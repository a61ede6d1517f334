#pragma once

#include "model/history/database.h"

#include <span>

/// The table `shown`. The caller opens the transaction.
namespace hirka {

enum class ShownPart : std::uint8_t { Log, Breakup, Review, Lesson };

struct ShownRow {
    ShownPart part = ShownPart::Log;
    int position = 0; ///< which piece of the log, or the ordinal of the train
    QByteArray data{};
};

/// Each replaces the row that has its place, and bears this release's version.
void writeShown(Database& database, qint64 id, std::span<const ShownRow> rows);
bool hasShown(Database& database, qint64 id, ShownPart part);
void forgetShown(Database& database, qint64 id, ShownPart part);
/// Takes over, unread, each part that shift `id` lacks.
void copyShown(Database& database, qint64 id, Database& other, qint64 otherId);

/// These throw UnreadableRecord.
ShownParts readShown(Database& database, const SessionInfo& info);
std::optional<ShownBreakup> readBreakup(Database& database, qint64 id, int train, const Yard& yard);

} // namespace hirka
