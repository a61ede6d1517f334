#pragma once

#include "views/history/history_contents.h"

namespace hirka {

/// The name to suggest for a copy to hand in: that of the person at the desk, or else of whoever last played
/// under a name. It is valid on every system. `listing` may be null.
QString handInName(const QString& trainee, const HistoryListing* listing);

} // namespace hirka
