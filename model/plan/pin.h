#pragma once

#include "model/station/decision.h"

namespace hirka {

/// A step that the dispatcher has fixed. Trains go by name, so that it outlasts fresher files.
struct Pin {
    Decision::Kind kind = Decision::Kind::Release;
    /// Release: the train. An order: the train after which it is given, or empty for the start.
    std::string train{};
    std::optional<int> place{};       ///< Release: among the breakups, from 0
    std::optional<Release> release{}; ///< Release: a steady one
    int track = 0;                    ///< of an order
    int forTrack = 0;
    /// Of an order that was put off: from after this train, or from the start, it waits for its own.
    std::optional<std::string> heldFrom{};

    [[nodiscard]] Decision order() const { return {.kind = kind, .track = track, .forTrack = forTrack}; }
    bool operator==(const Pin&) const = default;
};

} // namespace hirka
