#pragma once

#include "model/design/brief.h"
#include "model/rolling/route.h"

/// A route for a hump of which no drawing is at hand. Its switches, curves and the gaps between them are as
/// long as on the thesis's hump.
namespace hirka {

struct ThroatBraking {
    int retarders = 2;
    double retarderLengthM = 0;

    bool operator==(const ThroatBraking&) const = default;
};

/// What lies between the crest and the sorting tracks.
struct Throat {
    std::vector<ThroatBraking> braking{}; ///< from the crest; the last lies on the sorting tracks
    int switchesToBundles = 0;            ///< switch positions before the bundles' own
    int switchesInBundles = 1;

    bool operator==(const Throat&) const = default;
};

/// The route with the lowest of a family of usual profiles over which the very poor runner reaches the
/// design point and clears the first switch in time, or with the highest if none will do.
Route layThroat(const Throat& throat, const DesignBrief& brief);

/// One element of the profile past the crest.
struct Grade {
    double lengthM = 0; ///< the first counts from the crest, and the last goes on to the end
    double gradientPermille = 0;

    bool operator==(const Grade&) const = default;
};

std::vector<Grade> gradesOf(const Route& route);
/// A break that falls inside a retarder moves to its nearer end. Throws InputError.
Route withGradesFromCrest(const Route& route, const std::vector<Grade>& grades);

/// With its longest straight lengthened, if it must be, to hold a sorting track of `lengthM`.
Route withRoomForTrack(const Route& route, double lengthM);

} // namespace hirka
