#pragma once

#include "model/hump/breakup.h"

namespace hirka {

/// What a shift stops to ask.
struct Request {
    enum class Kind : std::uint8_t {
        Release, ///< a train is ready: how fast, and over which hump?
        Park,    ///< a breakup is over; asked again after each Settle or Remove, until GoOn
        Signal,  ///< never asked: the dispatcher steps in while a train is on the hump
    };

    Kind kind = Kind::Release;
    int train = 0; ///< the ordinal, from 0, of the train that is ready or was just broken up

    bool operator==(const Request&) const = default;
};

struct Decision {
    enum class Kind : std::uint8_t { Release, Settle, Remove, GoOn, Signal };

    Kind kind = Kind::GoOn;
    Release release{};     ///< Release
    int track = 0;         ///< Settle and Remove
    SignalChange signal{}; ///< Signal; its time is the shift's

    static Decision releaseAt(Release release)
    {
        return {.kind = Kind::Release, .release = std::move(release)};
    }
    static Decision settle(int track) { return {.kind = Kind::Settle, .track = track}; }
    static Decision remove(int track) { return {.kind = Kind::Remove, .track = track}; }
    static Decision goOn() { return {}; }
    static Decision changeSignal(SignalChange change) { return {.kind = Kind::Signal, .signal = change}; }

    bool operator==(const Decision&) const = default;
};

/// Such as "1.4 m/s, low hump" or "Settle track 12".
Text describe(const Decision& decision);

} // namespace hirka
