#include "model/design/throat.h"

#include "model/design/elements.h"
#include "model/design/profile_edit.h"
#include "model/design/route_rows.h"
#include "model/design/runners.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kCrestRadiusM = 350;
constexpr double kSagRadiusM = 250;
constexpr double kLastClimbPermille = -12;

class ThroatRows {
public:
    explicit ThroatRows(const Throat& throat) : m_throat(throat)
    {
        m_rows = {{.lengthM = 815, .profileValue = 0}, {.lengthM = 36, .marker = "TH"}};
        const int humpPositions = static_cast<int>(throat.braking.size()) - 1;
        // The last position before the park's serves one bundle, and one before it a half of the yard.
        if (humpPositions == 2) {
            addSwitches(throat.switchesToBundles > 1 ? 1 : 0);
            addBraking();
            m_rows.push_back({.lengthM = 18, .code = kCurveM});
        }
        addSwitches(throat.switchesToBundles - m_switches);
        if (humpPositions > 0)
            addBraking();
        addSwitches(throat.switchesInBundles);
        m_rows.push_back({.lengthM = 36, .code = kCurveM});
        addBraking();
        m_rows.insert(m_rows.end(),
                      {{.lengthM = 1000}, {.lengthM = 1, .code = RouteRow::kEnd, .marker = "FW"}});
    }

    [[nodiscard]] Route route() const { return Route(m_rows); }

private:
    static constexpr double kCurveM = 200;

    void addSwitches(int count)
    {
        for (; count > 0; --count) {
            const std::string number = std::to_string(++m_switches);
            m_rows.insert(m_rows.end(),
                          {{.lengthM = 5.26, .marker = "ES" + number},
                           {.lengthM = 6.12, .code = RouteRow::kSwitch, .marker = "GS" + number},
                           {.lengthM = 11.39, .code = RouteRow::kSwitch},
                           {.lengthM = 3, .code = kCurveM}});
        }
    }

    void addBraking()
    {
        const ThroatBraking& braking = m_throat.braking[m_positions];
        const std::string number = std::to_string(++m_positions);
        // With no switch before it, it must still lie clear of the speed section's vertical curve.
        m_rows.push_back({.lengthM = m_switches == 0 && m_positions == 1 ? 18.0 : 6.0});
        for (int retarder = 0; retarder < braking.retarders; ++retarder) {
            m_rows.push_back({.lengthM = 1, .marker = retarder == 0 ? "ER" + number : ""});
            m_rows.push_back({.lengthM = braking.retarderLengthM, .marker = "NR" + number});
        }
        m_rows.insert(m_rows.end(), {{.lengthM = 1, .marker = "GR" + number}, {.lengthM = 6}});
    }

    const Throat& m_throat;
    std::vector<RouteRow> m_rows;
    int m_switches = 0;
    int m_positions = 0;
};

/// From `steepness` 0 to 1 the speed section steepens to its limit, and from 1 to 2 the elements below it.
Route withUsualProfile(const Route& plan, double steepness, const Norms& norms)
{
    constexpr double kFirstElementM = 41;
    constexpr double kClearOfRetardersM = 3;
    const auto between = [](double from, double to, double share) {
        return std::round(10 * std::lerp(from, to, std::clamp(share, 0.0, 1.0))) / 10;
    };
    const std::vector<BrakingPosition>& braking = plan.brakingPositions();
    const double leastPermille = braking.size() > 1 ? norms.firstBrakingPermille : 5;
    const double first = between(leastPermille + 3, norms.firstGradientPermille, steepness);
    const double second = std::max(leastPermille, roundedGradient(first - norms.gradientChangePermille));
    std::vector<GradeBreak> breaks{
        {-500, -2, kCrestRadiusM},
        {-50, kLastClimbPermille, kCrestRadiusM},
        {firstBreakM(kLastClimbPermille, first, kCrestRadiusM), first, kCrestRadiusM}};
    const auto add = [&breaks](double atM, double gradientPermille) {
        if (atM > breaks.back().atM + 10 && gradientPermille != breaks.back().gradientPermille)
            breaks.push_back({atM, gradientPermille, kSagRadiusM});
    };
    add(kFirstElementM, second);
    if (braking.size() > 1) {
        add(braking[0].circuit.fromM - kClearOfRetardersM, between(leastPermille, second, steepness - 1));
        if (braking.size() > 2)
            add(braking[0].circuit.toM + kClearOfRetardersM,
                between(norms.secondBrakingPermille, leastPermille, steepness - 1));
    }
    const double switchZoneM = braking.size() > 1
                                   ? braking[braking.size() - 2].circuit.toM + kClearOfRetardersM
                                   : kFirstElementM + 20;
    add(switchZoneM, between(1.5, 2.5, steepness - 1));
    add(plan.parkOriginM() + kClearOfRetardersM, 0.6);
    return withProfile(plan, Profile(0, std::move(breaks)));
}

bool partsRunners(const Route& route, const DesignBrief& brief)
{
    const RunnerInterval first = runnerIntervals(route, brief).front();
    return first.element.retarders || first.poorFirstS.value_or(0) >= brief.retarders.switchThrowS;
}

} // namespace

Route layThroat(const Throat& throat, const DesignBrief& brief)
{
    const Route plan = ThroatRows(throat).route();
    double tooLow = 0;
    double enough = 2;
    for (int round = 0; round < 9; ++round) {
        const double steepness = (tooLow + enough) / 2;
        const Route route = withUsualProfile(plan, steepness, brief.norms);
        const bool reaches =
            rollRunner(route, brief, Runner::VeryPoor, brief.releaseMps).runM >= route.designPointM();
        // Only the speed section parts the runners, and only retarders on the hump take back what it adds.
        const bool steepEnough = steepness >= 1 || throat.braking.size() == 1 || partsRunners(route, brief);
        (reaches && steepEnough ? enough : tooLow) = steepness;
    }
    return withUsualProfile(plan, enough, brief.norms);
}

std::vector<Grade> gradesOf(const Route& route)
{
    const std::vector<GradeBreak>& breaks = route.profile().breaks();
    std::vector<Grade> grades;
    double fromM = 0;
    for (int index = firstElement(route.profile()); index < std::ssize(breaks); ++index) {
        const double toM = index + 1 < std::ssize(breaks) ? breaks[index + 1].atM : route.endM();
        grades.push_back({toM - fromM, breaks[index].gradientPermille});
        fromM = toM;
    }
    return grades;
}

Route withGradesFromCrest(const Route& route, const std::vector<Grade>& grades)
{
    if (grades.size() < 2 || !(grades.front().gradientPermille > 0))
        throw InputError(Text::tr("The profile does not fall from the crest."),
                         Text::tr("Give at least two elements, the first with a gradient above zero."));
    const std::vector<GradeBreak>& old = route.profile().breaks();
    const std::size_t first = firstElement(route.profile());
    std::vector<GradeBreak> breaks = old;
    breaks.resize(first + grades.size(), {.radiusM = kSagRadiusM});
    double atM = 0;
    for (std::size_t index = 0; index < grades.size(); ++index) {
        GradeBreak& start = breaks[first + index];
        start.gradientPermille = grades[index].gradientPermille;
        if (index > 0)
            start.atM = nearestRowBorderM(route, atM);
        atM += grades[index].lengthM;
    }
    Route graded = withGrades(route, std::move(breaks));
    firstElement(graded.profile());
    return graded;
}

Route withRoomForTrack(const Route& route, double lengthM)
{
    const double lackM = std::ceil(lengthM - (route.endM() - route.parkOriginM()));
    std::vector<RouteRow> rows = route.rows();
    int longest = -1;
    for (int row = 0; row < std::ssize(rows); ++row) {
        const Span span = route.rowSpan(row);
        if (span.fromM >= route.parkOriginM() && span.toM <= route.endM() && rows[row].marker.empty() &&
            (longest < 0 || rows[row].lengthM > rows[longest].lengthM))
            longest = row;
    }
    if (lackM <= 0 || longest < 0)
        return route;
    rows.insert(rows.begin() + longest + 1, {.lengthM = lackM});
    return Route(std::move(rows));
}

} // namespace hirka
