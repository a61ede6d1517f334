#include "model/design/profile_edit.h"

#include "model/base/units.h"
#include "model/design/elements.h"
#include "model/design/route_rows.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kNewCurveRadiusM = 250;

Route withBreaks(const Route& route, std::vector<GradeBreak> breaks)
{
    return withProfile(route, Profile(route.profile().firstGradientPermille(), std::move(breaks)));
}

double summitBreakM(const Profile& profile, const std::vector<GradeBreak>& breaks, int index)
{
    const double before = index > 0 ? breaks[index - 1].gradientPermille : profile.firstGradientPermille();
    return firstBreakM(before, breaks[index].gradientPermille, breaks[index].radiusM);
}

bool summitAtCrest(const Profile& profile)
{
    const int first = firstElement(profile);
    return std::abs(profile.breaks()[first].atM - summitBreakM(profile, profile.breaks(), first)) < 0.01;
}

double gradientBetween(double fromM, double fromDropM, double toM, double toDropM)
{
    if (toM <= fromM)
        throw InputError(Text::tr("A break of the profile cannot pass its neighbour."));
    return roundedGradient((toDropM - fromDropM) / (toM - fromM) / kPerMille);
}

} // namespace

double firstBreakM(double gradientBeforePermille, double gradientPermille, double radiusM)
{
    return std::round(radiusM * (gradientPermille + gradientBeforePermille) / 2) / 1000;
}

double roundedGradient(double gradientPermille)
{
    return std::round(gradientPermille * 100) / 100;
}

Route withGrades(const Route& route, std::vector<GradeBreak> breaks)
{
    const Profile& old = route.profile();
    const int first = firstElement(old);
    const double neededM = summitBreakM(old, breaks, first);
    if (summitAtCrest(old) && neededM != summitBreakM(old, old.breaks(), first))
        breaks[first].atM = neededM;
    return withBreaks(route, std::move(breaks));
}

Route withGradient(const Route& route, int element, double gradientPermille)
{
    std::vector<GradeBreak> breaks = route.profile().breaks();
    if (element < 0)
        return withProfile(route, Profile(gradientPermille, std::move(breaks)));
    breaks[element].gradientPermille = gradientPermille;
    return withGrades(route, std::move(breaks));
}

Route withRadius(const Route& route, int index, double radiusM)
{
    std::vector<GradeBreak> breaks = route.profile().breaks();
    breaks[index].radiusM = radiusM;
    return withGrades(route, std::move(breaks));
}

Route withBreakAt(const Route& route, int index, double atM)
{
    std::vector<GradeBreak> breaks = route.profile().breaks();
    breaks[index].atM = atM;
    return withBreaks(route, std::move(breaks));
}

Route withPointAt(const Route& route, int index, double atM, double dropM, DragMode mode)
{
    const int first = firstElement(route.profile());
    if (index == first)
        return withBreakAt(route, index, atM);
    const std::vector<ProfileElement> elements = profileElements(route);
    std::vector<GradeBreak> breaks = route.profile().breaks();
    breaks[index].atM = atM;
    // The crest is the fixed point, so the element on its side of the break is the one that gives.
    const bool both = mode == DragMode::KeepOthers;
    if (index > 0 && (index > first || both)) {
        const ProfileElement& before = elements[index - 1];
        breaks[index - 1].gradientPermille = gradientBetween(before.span.fromM, before.dropM, atM, dropM);
    }
    if (index + 1 < std::ssize(elements) && (index < first || both)) {
        const ProfileElement& after = elements[index + 1];
        breaks[index].gradientPermille = gradientBetween(atM, dropM, after.span.fromM, after.dropM);
    }
    // A steeper first element starts later, which takes back part of the drop: a few rounds settle it.
    if (index == first + 1 && summitAtCrest(route.profile())) {
        for (int round = 0; round < 6; ++round)
            breaks[first].gradientPermille = gradientBetween(summitBreakM(route.profile(), breaks, first),
                                                             elements[first].dropM, atM, dropM);
    }
    return withGrades(route, std::move(breaks));
}

Route withBreakAdded(const Route& route, double atM)
{
    std::vector<GradeBreak> breaks = route.profile().breaks();
    const auto next =
        std::find_if(breaks.begin(), breaks.end(), [&](const GradeBreak& each) { return each.atM > atM; });
    const double gradient =
        next == breaks.begin() ? route.profile().firstGradientPermille() : (next - 1)->gradientPermille;
    breaks.insert(next, {.atM = atM, .gradientPermille = gradient, .radiusM = kNewCurveRadiusM});
    return withBreaks(route, std::move(breaks));
}

Route withoutBreak(const Route& route, int index)
{
    const std::vector<ProfileElement> elements = profileElements(route);
    std::vector<GradeBreak> breaks = route.profile().breaks();
    if (index > 0 && index + 1 < std::ssize(elements)) {
        const ProfileElement& before = elements[index - 1];
        const ProfileElement& after = elements[index + 1];
        breaks[index - 1].gradientPermille =
            gradientBetween(before.span.fromM, before.dropM, after.span.fromM, after.dropM);
    }
    breaks.erase(breaks.begin() + index);
    return index > firstElement(route.profile()) ? withGrades(route, std::move(breaks))
                                                 : withBreaks(route, std::move(breaks));
}

} // namespace hirka
