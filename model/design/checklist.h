#pragma once

#include "model/design/brief.h"
#include "model/rolling/route.h"

namespace hirka {

enum class Rule : std::uint8_t {
    FirstGradient,
    FirstStraight,
    GradientChange,
    NeverSteeper,
    FirstBraking,
    Intermediate,
    SecondBraking,
    VerticalRadius,
    CurvesApart,
    CurvesOffRetarders,
    EntrySpeed,
    BrakingPower,
    Separation,
    Reach,
};

struct RuleCheck {
    Rule rule = Rule::FirstGradient;
    double value = 0; ///< the worst on the route
    double limit = 0;
    std::vector<Span> breaches{}; ///< where it is broken

    [[nodiscard]] bool met() const { return breaches.empty(); }
};

/// Every rule that applies to this route, in the order of Rule. Reach is the very poor runner's.
/// Throws InputError if the profile does not fall from the crest.
std::vector<RuleCheck> checkNorms(const Route& route, const DesignBrief& brief);

/// "first_gradient" and so on: the name in JSON.
const char* ruleKey(Rule rule);
Text ruleName(Rule rule);
/// What the rule asks and why, in a sentence.
Text ruleMeaning(Rule rule);
/// The limit with its unit: "50 ‰".
Text describeLimit(const RuleCheck& check);
/// The value beside its limit: "47.30 ≤ 50 ‰".
Text describe(const RuleCheck& check);

} // namespace hirka
