#pragma once

#include "views/history/history_contents.h"

namespace hirka {

/// A PDF with charts: the class table, or for one trainee his or her shifts and desk runs too.
/// Throws InputError.
void saveClassPdf(const QString& path, const HistoryContents& contents);

} // namespace hirka
