#pragma once

#include "model/base/fault.h"

#include <QString>

namespace hirka {

/// In the user's language, with numbers in the default QLocale.
QString toQString(const Text& text);
/// A line for each fault, with its place, cause and remedy.
QString toQString(const InputError& error);

} // namespace hirka
