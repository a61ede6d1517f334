#include "model/design/elements.h"

namespace hirka {
namespace {

bool overlap(Span one, Span other)
{
    constexpr double kTouchM = 0.001;
    return one.fromM < other.toM - kTouchM && other.fromM < one.toM - kTouchM;
}

Zone descentZone(const Route& route, Span span)
{
    const std::vector<BrakingPosition>& braking = route.brakingPositions();
    if (span.toM > route.designPointM())
        return Zone::SortingTrack;
    if (braking.empty())
        return Zone::SpeedSection;
    const Span first = retarderSpan(braking[0]);
    if (overlap(span, first))
        return Zone::FirstBraking;
    if (span.fromM < first.fromM)
        return Zone::SpeedSection;
    if (braking.size() < 2)
        return Zone::SwitchZone;
    const Span second = retarderSpan(braking[1]);
    if (overlap(span, second))
        return Zone::SecondBraking;
    return span.fromM < second.fromM ? Zone::Intermediate : Zone::SwitchZone;
}

} // namespace

Span retarderSpan(const BrakingPosition& position)
{
    if (position.retarders.empty())
        return position.circuit;
    return {position.retarders.front().fromM, position.retarders.back().toM};
}

int firstElement(const Profile& profile)
{
    const std::vector<GradeBreak>& breaks = profile.breaks();
    for (int index = 0; index + 1 < std::ssize(breaks); ++index) {
        if (breaks[index].gradientPermille > 0 && breaks[index + 1].atM > 0)
            return index;
    }
    throw InputError(Text::tr("The profile does not fall from the crest."),
                     Text::tr("Give the first element past the crest a gradient above zero."));
}

std::vector<ProfileElement> profileElements(const Route& route)
{
    const Profile& profile = route.profile();
    const std::vector<GradeBreak>& breaks = profile.breaks();
    const int first = firstElement(profile);
    std::vector<ProfileElement> elements;
    double gradientBefore = profile.firstGradientPermille();
    for (int index = 0; index < std::ssize(breaks); ++index) {
        const GradeBreak& start = breaks[index];
        const Span span{start.atM, index + 1 < std::ssize(breaks) ? breaks[index + 1].atM : route.endM()};
        // The rail passes a break at T·Δi/4 from the point where the two grades meet.
        const double roundingM = profile.tangentM(index) * (start.gradientPermille - gradientBefore) / 4000;
        elements.push_back({.span = span,
                            .gradientPermille = start.gradientPermille,
                            .radiusM = start.radiusM,
                            .dropM = profile.dropM(start.atM) - roundingM,
                            .zone = index < first ? Zone::Approach : descentZone(route, span)});
        gradientBefore = start.gradientPermille;
    }
    return elements;
}

std::vector<double> descentGradients(const Route& route)
{
    const std::vector<GradeBreak>& breaks = route.profile().breaks();
    std::vector<double> gradients;
    for (int index = firstElement(route.profile()); index < std::ssize(breaks); ++index) {
        if (breaks[index].atM < route.designPointM())
            gradients.push_back(breaks[index].gradientPermille);
    }
    return gradients;
}

Span firstStraight(const Route& route)
{
    const Profile& profile = route.profile();
    const int first = firstElement(profile);
    return {profile.breaks()[first].atM + profile.tangentM(first),
            profile.breaks()[first + 1].atM - profile.tangentM(first + 1)};
}

Text zoneName(Zone zone)
{
    switch (zone) {
    case Zone::Approach:
        return Text::tr("Approach");
    case Zone::SpeedSection:
        return Text::tr("Speed section");
    case Zone::FirstBraking:
        return Text::tr("Braking position %1").arg(1);
    case Zone::Intermediate:
        return Text::tr("Intermediate element");
    case Zone::SecondBraking:
        return Text::tr("Braking position %1").arg(2);
    case Zone::SwitchZone:
        return Text::tr("Switch zone");
    case Zone::SortingTrack:
        return Text::tr("Sorting track");
    }
    return {};
}

} // namespace hirka
