#pragma once

#include "model/station/decision.h"

#include <algorithm>
#include <cmath>

/// Mathematical libraries round differently, so a shift from another system replays with other last digits.
namespace hirka {

inline bool sameButForLastDigits(double one, double other)
{
    constexpr double kTolerance = 1e-9;
    // A small figure is often the difference of two times, and has their errors.
    constexpr double kLeastScale = 1000;
    return std::abs(one - other) <= kTolerance * std::max({std::abs(one), std::abs(other), kLeastScale});
}

/// The time that a decision bears, if it answers no request.
inline std::optional<double> ownTime(const Decision& decision)
{
    return decision.kind == Decision::Kind::Signal ? std::optional(decision.signal.timeS) : decision.atS;
}

/// A decision that has an ownTime(), at another.
inline Decision movedTo(Decision decision, double timeS)
{
    if (decision.kind == Decision::Kind::Signal)
        decision.signal.timeS = timeS;
    else
        decision.atS = timeS;
    return decision;
}

inline bool sameButForLastDigits(const Decision& one, const Decision& other)
{
    const std::optional<double> timeS = ownTime(one);
    const std::optional<double> otherS = ownTime(other);
    if (!timeS || !otherS)
        return one == other;
    return sameButForLastDigits(*timeS, *otherS) && movedTo(one, *otherS) == other;
}

} // namespace hirka
