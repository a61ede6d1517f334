#pragma once

#include "model/hump/locomotive.h"

namespace hirka {

/// The hump locomotive's driver, who looks some seconds ahead (section 3.3.3 of the thesis).
class Driver {
public:
    Driver(const Pushing& pushing, double setSpeedMps, int locomotives);

    /// `dragTf` holds the train back, and each tonne-force speeds it up by `mps2PerTf`.
    void decide(double timeS, double speedMps, double dragTf, double mps2PerTf);

    [[nodiscard]] int notch() const { return m_notch; }
    [[nodiscard]] double effortTf() const { return m_effortTf; }
    [[nodiscard]] double brakeTf() const { return m_brakeTf; }

private:
    const Pushing& m_pushing;
    double m_setSpeedMps;
    int m_locomotives;
    int m_notch = 0;
    double m_effortTf = 0;
    double m_brakeTf = 0;
    double m_raisedS;
    double m_decidedS = 0;
};

} // namespace hirka
