#include "model/design/checklist.h"

#include "model/design/elements.h"
#include "model/design/runners.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

/// Drawings give lengths and gradients to two decimals, so that is how they are judged.
constexpr double kDrawingTolerance = 0.005;

bool isUpperLimit(Rule rule)
{
    return rule == Rule::FirstGradient || rule == Rule::GradientChange || rule == Rule::NeverSteeper ||
           rule == Rule::CurvesApart || rule == Rule::CurvesOffRetarders || rule == Rule::EntrySpeed ||
           rule == Rule::BrakingPower;
}

class Inspector {
public:
    Inspector(const Route& route, const DesignBrief& brief)
        : m_route(route), m_brief(brief), m_elements(profileElements(route)),
          m_first(firstElement(route.profile()))
    {
    }

    std::vector<RuleCheck> run()
    {
        inspectGrades();
        inspectBrakingGrades();
        inspectCurves();
        inspectRetarders();
        inspectRunners();
        std::sort(m_checks.begin(), m_checks.end(),
                  [](const RuleCheck& a, const RuleCheck& b) { return a.rule < b.rule; });
        return std::move(m_checks);
    }

private:
    void note(Rule rule, double value, double limit, Span place)
    {
        auto check = std::find_if(m_checks.begin(), m_checks.end(),
                                  [&](const RuleCheck& each) { return each.rule == rule; });
        if (check == m_checks.end())
            check = m_checks.insert(check, {.rule = rule, .value = value, .limit = limit});
        const double sign = isUpperLimit(rule) ? 1 : -1;
        if (sign * value > sign * check->value)
            check->value = value;
        if (sign * (value - limit) > (rule < Rule::EntrySpeed ? kDrawingTolerance : 0))
            check->breaches.push_back(place);
    }

    [[nodiscard]] Span curveAt(int index) const
    {
        const double tangentM = m_route.profile().tangentM(index);
        return {m_elements[index].span.fromM - tangentM, m_elements[index].span.fromM + tangentM};
    }

    [[nodiscard]] bool inDescent(int index) const
    {
        return index < std::ssize(m_elements) && m_elements[index].span.fromM < m_route.designPointM();
    }

    [[nodiscard]] double lastSwitchM() const
    {
        return m_route.switches().empty() ? m_route.endM() : m_route.switches().back().fromM;
    }

    void inspectGrades()
    {
        const Norms& norms = m_brief.norms;
        const ProfileElement& first = m_elements[m_first];
        note(Rule::FirstGradient, first.gradientPermille, norms.firstGradientPermille, first.span);
        note(Rule::FirstStraight, firstStraight(m_route).lengthM(), norms.firstStraightM, first.span);
        for (int index = m_first + 1; inDescent(index); ++index) {
            const double change = m_elements[index].gradientPermille - m_elements[index - 1].gradientPermille;
            note(Rule::GradientChange, std::abs(change), norms.gradientChangePermille, curveAt(index));
            note(Rule::NeverSteeper, std::max(change, 0.0), 0, m_elements[index].span);
        }
    }

    void noteGrades(Rule rule, Span stretch, double leastPermille)
    {
        for (const ProfileElement& element : m_elements) {
            const Span shared{std::max(stretch.fromM, element.span.fromM),
                              std::min(stretch.toM, element.span.toM)};
            if (shared.lengthM() > kDrawingTolerance)
                note(rule, element.gradientPermille, leastPermille, shared);
        }
    }

    void inspectBrakingGrades()
    {
        const std::vector<BrakingPosition>& braking = m_route.brakingPositions();
        if (braking.size() < 2)
            return;
        const Span first = retarderSpan(braking[0]);
        const Span second = retarderSpan(braking[1]);
        noteGrades(Rule::FirstBraking, first, m_brief.norms.firstBrakingPermille);
        // Of two positions the second is the park's, which lies on the gentle grade of the sorting tracks.
        if (braking.size() == 2 && second.fromM > lastSwitchM())
            return;
        noteGrades(Rule::SecondBraking, second, m_brief.norms.secondBrakingPermille);
        for (const ProfileElement& element : m_elements) {
            const bool between =
                element.span.fromM < (first.toM + second.fromM) / 2 && element.span.toM > first.toM;
            if (between || element.zone == Zone::Intermediate)
                note(Rule::Intermediate, element.gradientPermille, m_brief.norms.intermediatePermille,
                     {std::max(first.toM, element.span.fromM), std::min(second.fromM, element.span.toM)});
        }
    }

    void inspectCurves()
    {
        for (int index = 1; index < std::ssize(m_elements); ++index) {
            const Span shared{curveAt(index).fromM, curveAt(index - 1).toM};
            note(Rule::CurvesApart, std::max(shared.lengthM(), 0.0), 0, shared);
        }
        for (int index = m_first; inDescent(index); ++index) {
            const Span curve = curveAt(index);
            note(Rule::VerticalRadius, m_elements[index].radiusM, m_brief.norms.verticalRadiusM, curve);
            for (const BrakingPosition& position : m_route.brakingPositions()) {
                for (const Span& retarder : position.retarders) {
                    const double sharedM =
                        std::min(curve.toM, retarder.toM) - std::max(curve.fromM, retarder.fromM);
                    note(Rule::CurvesOffRetarders, std::max(sharedM, 0.0), 0, curve);
                }
            }
        }
    }

    void inspectRetarders()
    {
        const std::vector<BrakingPosition>& braking = m_route.brakingPositions();
        if (braking.size() < 2)
            return;
        // A head wind would only hide an entry that is too fast.
        const Weather still{.temperatureC = m_brief.weather.temperatureC};
        const Wagon wagon = designRunner(Runner::VeryGood, m_brief.runners);
        const Roll roll =
            rollFreely(m_route, Cut(std::span(&wagon, 1), m_brief.stock), still, m_brief.topReleaseMps);
        const Span first = retarderSpan(braking[0]);
        const Span second = retarderSpan(braking[1]);
        const auto& types = m_brief.retarders.types;
        note(Rule::EntrySpeed, motionAtPlace(roll.motion, first.fromM).value_or(MotionPoint{}).speedMps,
             types[0].maxEntryMps, first);
        const double powerM = types[0].energyHeightM * static_cast<double>(braking[0].retarders.size()) +
                              types[1].energyHeightM * static_cast<double>(braking[1].retarders.size());
        note(Rule::BrakingPower, roll.energy.startM + m_route.profile().dropM(second.toM), powerM, second);
    }

    void inspectRunners()
    {
        const std::vector<RunnerInterval> intervals = runnerIntervals(m_route, m_brief);
        if (!intervals.empty())
            note(Rule::Separation, intervals.front().poorFirstS.value_or(0), m_brief.retarders.switchThrowS,
                 intervals.front().element.circuit);
        const double runM = rollRunner(m_route, m_brief, Runner::VeryPoor, m_brief.releaseMps).runM;
        note(Rule::Reach, runM, m_route.designPointM(), {runM, m_route.designPointM()});
    }

    const Route& m_route;
    const DesignBrief& m_brief;
    std::vector<ProfileElement> m_elements;
    int m_first;
    std::vector<RuleCheck> m_checks;
};

struct RuleWords {
    const char* key;
    Text name;
    Text amount; ///< a number with its unit
    int decimals;
    Text meaning;
};

const RuleWords& wordsOf(Rule rule)
{
    static const Text permille = Text::tr("%1 ‰");
    static const Text metres = Text::tr("%1 m");
    static const std::vector<RuleWords> table{
        {"first_gradient", Text::tr("First gradient"), permille, 2,
         Text::tr("The first element past the crest must not be too steep.")},
        {"first_straight", Text::tr("Straight grade"), metres, 2,
         Text::tr("The first element keeps a straight grade between its two vertical curves.")},
        {"gradient_change", Text::tr("Change of gradient"), permille, 2,
         Text::tr("Neighbouring gradients must not differ too much.")},
        {"never_steeper", Text::tr("Never steeper"), permille, 2,
         Text::tr("Down to the design point, no element is steeper than the one before it.")},
        {"first_braking", Text::tr("Braking position %1").arg(1), permille, 2,
         Text::tr("A wagon that stops here must start again by itself.")},
        {"intermediate", Text::tr("Intermediate element"), permille, 2,
         Text::tr("A wagon that stops here must start again by itself.")},
        {"second_braking", Text::tr("Braking position %1").arg(2), permille, 2,
         Text::tr("A wagon that stops here must start again by itself.")},
        {"vertical_radius", Text::tr("Vertical radius"), metres, 0,
         Text::tr("A vertical curve must not be too sharp.")},
        {"curves_apart", Text::tr("Curves apart"), metres, 2,
         Text::tr("Two vertical curves must not overlap.")},
        {"curves_off_retarders", Text::tr("Straight retarders"), metres, 2,
         Text::tr("No vertical curve may reach into a retarder.")},
        {"entry_speed", Text::tr("Entry speed"), Text::tr("%1 m/s"), 2,
         Text::tr("In still air and at the top release speed, the very good runner must not enter braking "
                  "position 1 too fast.")},
        {"braking_power", Text::tr("Braking power"), metres, 2,
         Text::tr("Braking positions 1 and 2 together must be able to take all the energy height that a "
                  "wagon gains down to them.")},
        {"separation", Text::tr("Separation"), Text::tr("%1 s"), 2,
         Text::tr("At the top release speed, the very poor runner must clear the first switch in time to "
                  "throw it before the very good one.")},
        {"reach", Text::tr("Reach"), metres, 1,
         Text::tr(
             "The very poor runner, unbraked, must reach the design point. A low hump is not expected to.")},
    };
    return table[static_cast<int>(rule)];
}

} // namespace

std::vector<RuleCheck> checkNorms(const Route& route, const DesignBrief& brief)
{
    return Inspector(route, brief).run();
}

const char* ruleKey(Rule rule)
{
    return wordsOf(rule).key;
}

Text ruleName(Rule rule)
{
    return wordsOf(rule).name;
}

Text ruleMeaning(Rule rule)
{
    return wordsOf(rule).meaning;
}

Text describeLimit(const RuleCheck& check)
{
    const RuleWords& words = wordsOf(check.rule);
    const double scale = std::pow(10, words.decimals);
    return words.amount.arg(std::round(check.limit * scale) / scale);
}

Text describe(const RuleCheck& check)
{
    const RuleWords& words = wordsOf(check.rule);
    const std::string sign = isUpperLimit(check.rule) ? (check.met() ? "≤" : ">") : (check.met() ? "≥" : "<");

    return Text::tr("%1 %2 %3").arg(check.value, words.decimals).arg(sign).arg(describeLimit(check));
}

} // namespace hirka
