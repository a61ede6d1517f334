#pragma once

#include "model/hump/yard.h"

#include <QString>

namespace hirka {

/// The model counts sorting tracks from 1, and says "track %1" of them. This gives the words in the user's
/// language, with each such number replaced by the yard's own name for the track. Call it where words are
/// shown.
Text withTrackNames(const Text& words, const Yard& yard);
QString toQString(const Text& words, const Yard& yard);

} // namespace hirka
