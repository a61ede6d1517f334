#pragma once

#include "model/design/brief.h"
#include "model/rolling/roll.h"

namespace hirka {

/// A design runner, unbraked, in the weather of the brief.
Roll rollRunner(const Route& route, const DesignBrief& brief, Runner runner, double releaseMps);

/// The track circuit of a switch or of a braking position, where two cuts must be apart.
struct DividingElement {
    Span circuit{};
    bool retarders = false;
    int position = 0; ///< from 0
};

/// In order of travel, without the park retarders.
std::vector<DividingElement> dividingElements(const Route& route);
Text describe(const DividingElement& element);

/// The very poor and the very good runner, one behind the other, unbraked, at the top release speed.
/// An interval is below zero where both are on the element, and missing where one stops before it.
struct RunnerInterval {
    DividingElement element{};
    std::optional<double> poorFirstS{};
    std::optional<double> goodFirstS{};
};

std::vector<RunnerInterval> runnerIntervals(const Route& route, const DesignBrief& brief);

} // namespace hirka
