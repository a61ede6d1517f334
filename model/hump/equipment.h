#pragma once

#include "model/hump/locomotive.h"
#include "model/hump/retarders.h"
#include "model/hump/shunting.h"
#include "model/hump/working_rules.h"

namespace hirka {

/// Everything about a hump yard that stays the same from train to train.
struct Equipment {
    Yard yard{};
    Stock stock{};
    Retarders retarders{};
    Pushing pushing{};
    Shunting shunting{};
    HumpSignal signal{};
    Safety safety{};
    Uncoupling uncoupling{};
    Instruments instruments{};

    /// Check it once, where it is read or edited: a breakup takes it as sound.
    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Equipment&) const = default;
};

} // namespace hirka
