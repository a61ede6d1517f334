#pragma once

#include "model/hump/locomotive.h"

namespace hirka {

struct Controls {
    int notch = 0;
    double effortTf = 0;
    double brakeTf = 0;
};

/// The hump locomotive's driver, who looks some seconds ahead (section 3.3.3 of the thesis).
/// `dragTf` holds the train back, and each tonne-force speeds it up by `mps2PerTf`.
class Driver {
public:
    Driver(const Pushing& pushing, int locomotives);

    Controls hold(double setSpeedMps, double timeS, double speedMps, double dragTf, double mps2PerTf);
    Controls stop(double timeS, double speedMps, double dragTf, double mps2PerTf);
    /// What he counts on when he slows for a cut that is still to come.
    [[nodiscard]] double plannedSlowingMps2(double speedMps, double inertiaT) const;

private:
    /// Up to `wantedTf`, as fast as the brake builds up.
    void applyBrake(double wantedTf, double timeS, double speedMps);

    const Pushing& m_pushing;
    int m_locomotives;
    Controls m_controls;
    double m_raisedS;
    double m_decidedS = 0;
};

} // namespace hirka
