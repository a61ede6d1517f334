#pragma once

#include "model/history/database.h"

namespace hirka {

struct TakenSession {
    enum class Outcome : std::uint8_t { Added, Continued, Known };

    qint64 id = 0;
    Outcome outcome = Outcome::Added;
    bool behind = false; ///< the stored shift is played further
};

/// One of the two is the other, played further or just as far.
bool sameCourse(const StoredSession& one, const StoredSession& other);

/// Stores a shift that may be there already, in whole or in part. One that took another course than its
/// stored namesake becomes a branch of it, and `session` gets that identity. Needs an open transaction.
TakenSession takeIn(Database& database, StoredSession& session);

MergeCounts mergeHistory(Database& database, const QString& otherPath);

} // namespace hirka
