#include "model/design/paper_method.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

[[noreturn]] void refuse(const Text& cause, const RuleCheck& binding, Text remedy)
{
    const Text words = Text::tr("%1 The binding constraint is “%2”, with its limit of %3.")
                           .arg(cause)
                           .arg(ruleName(binding.rule))
                           .arg(describeLimit(binding));
    throw InputError({Fault{.cause = words, .remedy = std::move(remedy), .key = ruleKey(binding.rule)}});
}

/// The first rule that `gradients` break; where they break none, they stand at the steepest allowed.
RuleCheck bindingRule(const DesignSpace& space, const Gradients& gradients, Rule last)
{
    const std::optional<Route> route = space.route(gradients);
    const Norms& norms = space.brief().norms;
    if (!route)
        return {Rule::FirstStraight, 0, norms.firstStraightM, {space.element(0).span}};
    return space.breach(*route, last)
        .value_or(RuleCheck{Rule::FirstGradient, gradients[0], norms.firstGradientPermille});
}

bool allowed(const DesignSpace& space, const Gradients& gradients, Rule last = Rule::Separation)
{
    const std::optional<Route> route = space.route(gradients);
    return route && !space.breach(*route, last);
}

/// Raises `shape` until a rule stops it, and gives the last allowed gradients and that rule.
std::pair<Gradients, RuleCheck> pushToLimit(const DesignSpace& space,
                                            const std::function<Gradients(double)>& shape, Rule last)
{
    const double top = space.brief().norms.firstGradientPermille;
    const std::optional<double> broken = leastPassing(
        0, top, [&](double tried) { return allowed(space, shape(tried), last) ? -1.0 : HUGE_VAL; });
    return {shape(broken ? *broken - 0.01 : top), bindingRule(space, shape(broken.value_or(top)), last)};
}

[[noreturn]] void refuseSeparation(const DesignSpace& space)
{
    const auto withFirst = [&](double first) {
        Gradients gradients = space.least();
        gradients[0] = first;
        return space.lifted(gradients);
    };
    refuse(Text::tr("No allowed profile separates the runners at %1 m/s.").arg(space.brief().topReleaseMps),
           pushToLimit(space, withFirst, Rule::BrakingPower).second,
           Text::tr("Lower the top release speed, or ease that limit."));
}

[[noreturn]] void refuseReach(const DesignSpace& space, const Gradients& separating)
{
    const auto [highest, binding] = pushToLimit(
        space, [&](double floor) { return space.lifted(separating, floor); }, Rule::Separation);
    const DesignedProfile profile = measured(space, space.finished(highest));
    const Text cause = profile.reachingShare
                           ? Text::tr("No allowed profile brings enough wagons to the design point: at a "
                                      "height of %1 m, %2 % arrive.")
                                 .arg(profile.route->heightM(), 2)
                                 .arg(*profile.reachingShare * 100, 1)
                           : Text::tr("No allowed profile brings the very poor runner to the design point: "
                                      "at a height of %1 m it stops %2 m short.")
                                 .arg(profile.route->heightM(), 2)
                                 .arg(profile.route->designPointM() - profile.runM, 0);
    refuse(cause, binding, Text::tr("Design for milder weather, or ease that limit."));
}

/// For each gradient of the rest of the speed section, the least first one that separates; lowest first.
std::vector<Gradients> separatingSections(const DesignSpace& space)
{
    constexpr double kStepPermille = 1;
    const int speedElements = space.speedElements();
    const Gradients least = space.least();
    std::vector<std::pair<double, Gradients>> found;
    for (int step = 0; least[1] + step * kStepPermille <= space.brief().norms.firstGradientPermille; ++step) {
        Gradients gradients = least;
        std::fill(gradients.begin() + 1, gradients.begin() + speedElements, least[1] + step * kStepPermille);
        const std::optional<Gradients> separating = space.separating(gradients);
        const std::optional<Route> route = separating ? space.route(*separating) : std::nullopt;
        if (separating && route && !space.breach(*route))
            found.emplace_back(route->heightM(), *separating);
        if (speedElements == 1 || (separating && (*separating)[0] == (*separating)[1] && !found.empty()))
            break;
    }
    std::sort(found.begin(), found.end());
    std::vector<Gradients> sections;
    sections.reserve(found.size());
    for (auto& each : found)
        sections.push_back(std::move(each.second));
    return sections;
}

} // namespace

Gradients chooseSpeedSection(const DesignSpace& space)
{
    if (!allowed(space, space.least(), Rule::BrakingPower))
        refuse(Text::tr("Even the least gradients break the norms on this plan."),
               bindingRule(space, space.least(), Rule::BrakingPower),
               Text::tr("Mend it in the editor, or ease that limit."));
    const std::vector<Gradients> sections = separatingSections(space);
    if (sections.empty())
        refuseSeparation(space);
    for (const Gradients& section : sections) {
        const std::optional<Gradients> arriving = space.arriving(section);
        if (arriving && allowed(space, *arriving))
            return section;
    }
    refuseReach(space, sections.front());
}

} // namespace hirka
