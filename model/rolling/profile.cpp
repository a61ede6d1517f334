#include "model/rolling/profile.h"

#include "model/base/units.h"

#include <cmath>

namespace hirka {

Profile::Profile(double firstGradientPermille, std::vector<GradeBreak> breaks)
    : m_firstGradientPermille(firstGradientPermille), m_breaks(std::move(breaks)), m_crestDropM(rawDropM(0))
{
}

double Profile::changePermille(int breakIndex) const
{
    return m_breaks[breakIndex].gradientPermille -
           (breakIndex == 0 ? m_firstGradientPermille : m_breaks[breakIndex - 1].gradientPermille);
}

double Profile::tangentM(int breakIndex) const
{
    return m_breaks[breakIndex].radiusM * std::abs(changePermille(breakIndex)) * kPerMille / 2;
}

// Each break adds its own ramp, so vertical curves that overlap still give a smooth profile.
double Profile::gradientPermille(double atM) const
{
    double gradient = m_firstGradientPermille;
    for (int index = 0; index < std::ssize(m_breaks); ++index) {
        const double pastM = atM - m_breaks[index].atM;
        const double reachM = tangentM(index);
        if (pastM >= reachM)
            gradient += changePermille(index);
        else if (pastM > -reachM)
            gradient += changePermille(index) * (pastM + reachM) / (2 * reachM);
    }
    return gradient;
}

double Profile::rawDropM(double atM) const
{
    double drop = m_firstGradientPermille * atM;
    for (int index = 0; index < std::ssize(m_breaks); ++index) {
        const double pastM = atM - m_breaks[index].atM;
        const double reachM = tangentM(index);
        if (pastM >= reachM)
            drop += changePermille(index) * pastM;
        else if (pastM > -reachM)
            drop += changePermille(index) * (pastM + reachM) * (pastM + reachM) / (4 * reachM);
    }
    return drop * kPerMille;
}

double Profile::dropM(double atM) const
{
    return rawDropM(atM) - m_crestDropM;
}

} // namespace hirka
