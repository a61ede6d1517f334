#pragma once

#include "model/hump/breakup.h"

namespace hirka {

/// What a shift stops to ask.
struct Request {
    enum class Kind : std::uint8_t {
        Release, ///< a train is ready: how fast, and over which hump?
        Park,    ///< a breakup is over; asked again after each Settle or Remove, until GoOn
        Signal,  ///< never asked: the dispatcher steps in while a train is on the hump
        Order,   ///< never asked: an order given at any time but that of a Park request
    };

    Kind kind = Kind::Release;
    int train = 0; ///< the ordinal, from 0, of the train that is ready or was last on the hump; or -1

    bool operator==(const Request&) const = default;
};

struct Decision {
    enum class Kind : std::uint8_t {
        Release,
        Settle,
        Remove,
        GoOn,
        Signal,
        ChooseTrain,
        PullDown,
        Lend,
        CallReserve,
        ReleaseReserve
    };

    Kind kind = Kind::GoOn;
    Release release{};           ///< Release
    int track = 0;               ///< Settle, Remove, PullDown and Lend
    SignalChange signal{};       ///< Signal; its time is the shift's
    int arrivalTrack = 0;        ///< ChooseTrain: where the train stands
    int forTrack = 0;            ///< Lend: an own track of the destination that gets `track`
    std::optional<double> atS{}; ///< of an order that answers no request

    static Decision releaseAt(Release release)
    {
        return {.kind = Kind::Release, .release = std::move(release)};
    }
    static Decision settle(int track) { return {.kind = Kind::Settle, .track = track}; }
    static Decision remove(int track) { return {.kind = Kind::Remove, .track = track}; }
    static Decision goOn() { return {}; }
    static Decision changeSignal(SignalChange change) { return {.kind = Kind::Signal, .signal = change}; }
    static Decision chooseTrain(int arrivalTrack)
    {
        return {.kind = Kind::ChooseTrain, .arrivalTrack = arrivalTrack};
    }
    static Decision pullDown(int track) { return {.kind = Kind::PullDown, .track = track}; }
    static Decision lend(int track, int forTrack)
    {
        return {.kind = Kind::Lend, .track = track, .forTrack = forTrack};
    }
    static Decision callReserve() { return {.kind = Kind::CallReserve}; }
    static Decision releaseReserve() { return {.kind = Kind::ReleaseReserve}; }

    /// The same order, given unasked at this time of the shift.
    [[nodiscard]] Decision at(double timeS) const
    {
        Decision unasked = *this;
        unasked.atS = timeS;
        return unasked;
    }

    bool operator==(const Decision&) const = default;
};

/// Such as "1.4 m/s, low hump" or "Settle track 12".
Text describe(const Decision& decision);

} // namespace hirka
