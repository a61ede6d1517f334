#pragma once

#include "views/design/design_draft.h"

/// The designer's work between runs of the program. It lies in the user's settings.
namespace hirka {

/// The defaults stand in for values that are missing or out of range.
DesignBrief keptBrief();
/// The published yard if none is kept. Throws InputError if the kept one cannot be read.
DesignDraft keptDraft();
/// False if the draft could not be kept, as when its yard is unfit for trains; the one kept before stays.
bool keepDesign(const DesignDraft& draft, const DesignBrief& brief, const QByteArray& stationHump);

/// The same for two sets of equipment whose yards and retarders are.
QByteArray humpDigest(const Equipment& equipment);
/// That of the station from which the kept design began.
QByteArray keptStationHump();

} // namespace hirka
