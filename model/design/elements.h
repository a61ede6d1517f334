#pragma once

#include "model/rolling/route.h"

namespace hirka {

/// The part of the hump that an element of the profile belongs to, in order of travel.
enum class Zone : std::uint8_t {
    Approach,
    SpeedSection,
    FirstBraking,
    Intermediate,
    SecondBraking,
    SwitchZone,
    SortingTrack,
};

/// One grade, from its break to the next.
struct ProfileElement {
    Span span{};
    double gradientPermille = 0;
    double radiusM = 0; ///< of the curve that leads into it
    double dropM = 0;   ///< below the crest, of the point where it meets the grade before it
    Zone zone = Zone::Approach;
};

/// Element n begins at break n of the profile. The grade before the first break is none of them.
std::vector<ProfileElement> profileElements(const Route& route);

/// The first falling element past the crest. Throws InputError if there is none.
int firstElement(const Profile& profile);

/// The gradients from the crest to the design point.
std::vector<double> descentGradients(const Route& route);

/// The straight grade of the first element, between its two vertical curves: d1 of the thesis.
Span firstStraight(const Route& route);

/// From the first retarder of a braking position to its last.
Span retarderSpan(const BrakingPosition& position);

Text zoneName(Zone zone);

} // namespace hirka
