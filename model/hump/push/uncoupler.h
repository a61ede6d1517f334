#pragma once

#include "model/hump/recording.h"

namespace hirka {

/// The worker who parts the couplings, one after another, each as soon as it comes within his reach.
class Uncoupler {
public:
    /// The coupling behind a cut.
    struct Coupling {
        int cut = 0;
        double startM = 0;   ///< before the train has moved
        double stretchM = 0; ///< where its cut draws away; from there it cannot be parted
        double workS = 0;
    };

    /// His way is added to `way`, if that is given.
    Uncoupler(const Uncoupling& norms, std::vector<Coupling> couplings, double timeS,
              std::vector<UncouplerPoint>* way);

    /// Works on while the train, which has come `travelM`, moves at an even speed.
    void work(double timeS, double seconds, double travelM, double speedMps);
    /// Parts the next coupling on a standing train, and is done by `timeS`.
    void partStanding(double timeS, double travelM);
    /// Stays where he is until then.
    void waitUntil(double timeS) { note(timeS); }

    /// Whether the coupling that he is to part next is this cut's.
    [[nodiscard]] bool owes(int cut) const
    {
        return m_next < std::ssize(m_couplings) && m_couplings[m_next].cut == cut;
    }

private:
    void note(double timeS);

    const Uncoupling& m_norms;
    std::vector<Coupling> m_couplings;
    std::vector<UncouplerPoint>* m_way;
    int m_next = 0;
    double m_atM;
    std::optional<double> m_workLeftS;
};

} // namespace hirka
