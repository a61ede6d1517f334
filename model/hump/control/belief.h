#pragma once

#include "model/rolling/dynamics.h"
#include "model/rolling/roll.h"

namespace hirka {

/// The share of a retarder's rated grip on which control by instruments counts. The rest covers the time to
/// apply, and a force that comes out weak.
constexpr double kTrustedGrip = 0.8;

/// A cut as it is known from the sorting list and the weather, with no w0 of its own.
struct Belief {
    Belief(const Route& route, std::span<const Wagon> wagons, const Stock& stock, const Weather& weather);

    /// Weighs what two radar readings tell of w0 against what is known of such wagons. The cut must have
    /// rolled freely between them. Returns w0 by the readings alone; nothing if they lie too close.
    std::optional<double> measure(const MotionPoint& from, const MotionPoint& to, double radarErrorMps);

    Dynamics dynamics;
    double w0Sigma = 0;
};

} // namespace hirka
