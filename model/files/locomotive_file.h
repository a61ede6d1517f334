#pragma once

#include "model/files/fields.h"
#include "model/hump/locomotive.h"

namespace hirka {

/// A locomotive's values, as in its own file and under [pushing.locomotive] in a scenario.
void locomotiveFields(Fields& fields, Locomotive& locomotive);
/// The file must give every value. Throws InputError.
Locomotive readLocomotive(const QString& path);

} // namespace hirka
