#pragma once

#include "model/hump/yard.h"

/// Trees of switches that are grown from the bundles. Each switch parts a range of tracks in two.
namespace hirka {

/// The switches that a yard lists, or else those of two ways that follow from its bundles.
std::vector<YardSwitch> switchesOf(const Yard& yard);

/// Where a switch that leads to `tracks` may part them: the last track of each possible left way. Several
/// bundles part only between bundles.
std::vector<int> possiblePartings(const std::vector<int>& bundles, TrackRange tracks);

struct GrownTree {
    std::vector<YardSwitch> switches{}; ///< by position
    int positionsToBundles = 0;
    int positions = 0;
};

/// A range of tracks parts as the first of `wished` that leads to just that range, and otherwise in halves.
/// The bundles' own switches begin together, at `bundlesFromPosition` or as soon after it as they can.
GrownTree growTree(const std::vector<int>& bundles, const std::vector<YardSwitch>& wished,
                   int bundlesFromPosition = 0);

/// Wishes under which each switch of a bundle takes off one track, the outer one first.
std::vector<YardSwitch> ladderSwitches(const std::vector<int>& bundles);

} // namespace hirka
