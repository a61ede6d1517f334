#include "model/hump/push/uncoupler.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kBesideM = 1e-6;

/// No longer than `mostS`.
double secondsToCover(double lengthM, double speedMps, double mostS)
{
    return lengthM < speedMps * mostS ? lengthM / speedMps : mostS;
}

} // namespace

Uncoupler::Uncoupler(const Uncoupling& norms, std::vector<Coupling> couplings, double timeS,
                     std::vector<UncouplerPoint>* way)
    : m_norms(norms), m_couplings(std::move(couplings)), m_way(way),
      m_atM(std::max(m_couplings.front().startM, m_couplings.front().stretchM - norms.reachM))
{
    note(timeS);
}

void Uncoupler::work(double timeS, double seconds, double travelM, double speedMps)
{
    while (seconds > 0 && m_next < std::ssize(m_couplings)) {
        const Coupling& coupling = m_couplings[m_next];
        const double couplingM = coupling.startM + travelM;
        const double reachFromM = coupling.stretchM - m_norms.reachM;
        double spentS = 0;
        if (m_workLeftS) {
            spentS = std::min(seconds, *m_workLeftS);
            m_atM = couplingM + speedMps * spentS;
            if ((*m_workLeftS -= spentS) <= 0) {
                m_workLeftS.reset();
                ++m_next;
            }
        } else if (couplingM < reachFromM - kBesideM) {
            spentS = secondsToCover(reachFromM - couplingM, speedMps, seconds);
            m_atM += std::clamp(reachFromM - m_atM, -m_norms.walkMps * spentS, m_norms.walkMps * spentS);
        } else if (const double aheadM = couplingM - m_atM; std::abs(aheadM) > 2 * kBesideM) {
            // A coupling that has passed him gets away, unless the train is slower than he walks.
            spentS = secondsToCover(std::abs(aheadM), m_norms.walkMps + (aheadM > 0 ? -speedMps : speedMps),
                                    seconds);
            m_atM += std::copysign(m_norms.walkMps * spentS, aheadM);
        } else {
            m_workLeftS = coupling.workS;
        }
        travelM += speedMps * spentS;
        timeS += spentS;
        seconds -= spentS;
        note(timeS);
    }
}

void Uncoupler::partStanding(double timeS, double travelM)
{
    const Coupling& coupling = m_couplings[m_next++];
    m_atM = coupling.startM + travelM;
    m_workLeftS = coupling.workS;
    note(timeS - coupling.workS);
    m_workLeftS.reset();
    note(timeS);
}

void Uncoupler::note(double timeS)
{
    if (m_way != nullptr)
        m_way->push_back({timeS, m_atM, m_workLeftS.has_value()});
}

} // namespace hirka
