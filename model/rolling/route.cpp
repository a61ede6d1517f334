#include "model/rolling/route.h"

#include "model/base/units.h"
#include "model/rolling/route_layout.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace hirka {
namespace {

constexpr double kDesignPointPastM = 50;

/// The break nearest the end of the park retarders; on a route without retarders, the start of
/// the longest grade.
double sortingGradeFromM(const detail::RouteLayout& layout)
{
    const std::vector<GradeBreak>& breaks = layout.profile.breaks();
    if (!layout.braking.empty()) {
        const double exitM = layout.braking.back().circuit.toM;
        double fromM = exitM;
        double nearestM = kDesignPointPastM;
        for (const GradeBreak& grade : breaks) {
            if (std::abs(grade.atM - exitM) < nearestM) {
                nearestM = std::abs(grade.atM - exitM);
                fromM = grade.atM;
            }
        }
        return fromM;
    }
    Span longest{};
    double toM = layout.endM;
    for (auto index = std::ssize(breaks) - 1; toM > 0; --index) {
        const Span grade{index < 0 ? 0 : std::max(0.0, breaks[index].atM), toM};
        if (grade.lengthM() > longest.lengthM())
            longest = grade;
        toM = grade.fromM;
    }
    return longest.fromM;
}

} // namespace

bool RouteRow::operator==(const RouteRow& other) const
{
    return lengthM == other.lengthM && code == other.code && marker == other.marker &&
           profileValue == other.profileValue;
}

Route::Route(std::vector<RouteRow> rows) : m_rows(std::move(rows))
{
    detail::RouteLayout layout = detail::layOut(m_rows);
    const double sortingGradeM = sortingGradeFromM(layout);
    m_designPointM = sortingGradeM + kDesignPointPastM;
    m_parkOriginM = layout.braking.empty() ? sortingGradeM : layout.braking.back().circuit.toM;
    m_endM = layout.endM;
    m_rowStartsM = std::move(layout.rowStartsM);
    m_profile = std::move(layout.profile);
    m_switches = std::move(layout.switches);
    m_braking = std::move(layout.braking);
    m_terrain = Terrain(*this);
}

double Route::planResistanceFactor(int row) const
{
    // The design norms: 0.56·v² for the blows of a frog, and 0.23·v² for each degree of turning.
    constexpr double kBlow = 0.56;
    constexpr double kPerDegree = 0.23;
    constexpr double kSwitchTurnDeg = 4.73;
    constexpr double kSwitchLengthM = 17.51;

    const double code = m_rows[row].code;
    if (code == RouteRow::kSwitch)
        return (kBlow + kPerDegree * kSwitchTurnDeg) / kSwitchLengthM;
    if (code >= RouteRow::kLeastRadius)
        return kPerDegree * (180 / std::numbers::pi) / code;
    if (code != RouteRow::kCrossing)
        return 0;
    // A break of grade may part one crossing into several rows.
    int first = row;
    int last = row;
    while (first > 0 && m_rows[first - 1].code == code)
        --first;
    while (last + 1 < std::ssize(m_rows) && m_rows[last + 1].code == code)
        ++last;
    return kBlow / (m_rowStartsM[last + 1] - m_rowStartsM[first]);
}

double Route::snowFromM() const
{
    return m_braking.size() >= 2 ? m_braking[1].circuit.toM : 0;
}

double Route::concavity() const
{
    // The paper takes the straight grades without their curves, level from the crest to the first break.
    double levelM = 0;
    double atM = 0;
    double dropM = 0;
    double areaM2 = 0; // between the crest's level and the profile
    double gradient = m_profile.gradientPermille(0);
    const auto extend = [&](double toM) {
        const double nextDropM = dropM + gradient * kPerMille * (toM - atM);
        areaM2 += (dropM + nextDropM) / 2 * (toM - atM);
        if (nextDropM < 1e-6)
            levelM = toM;
        atM = toM;
        dropM = nextDropM;
    };
    for (const GradeBreak& grade : m_profile.breaks()) {
        if (grade.atM >= m_designPointM)
            break;
        if (grade.atM > 0)
            extend(grade.atM);
        gradient = grade.gradientPermille;
    }
    extend(m_designPointM);
    if (dropM <= 0)
        return 0;
    return 1 - (dropM * m_designPointM - areaM2) / (dropM * (m_designPointM + levelM) / 2);
}

} // namespace hirka
