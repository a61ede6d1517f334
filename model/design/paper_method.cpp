#include "model/design/paper_method.h"

#include "model/base/statistics.h"
#include "model/base/units.h"
#include "model/design/profile_edit.h"
#include "model/design/runners.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

struct CloudProfile {
    Gradients gradients;
    ProfilePoint point;
};

std::optional<ProfilePoint> pointOf(const DesignSpace& space, const Gradients& gradients)
{
    const std::optional<Route> route = space.route(gradients);
    return route ? std::optional(ProfilePoint{route->concavity(), route->heightM()}) : std::nullopt;
}

std::optional<HeightLine> fitLine(const std::vector<ProfilePoint>& points)
{
    if (points.size() < 3)
        return std::nullopt;
    std::vector<std::vector<double>> rows;
    std::vector<double> heights;
    for (const ProfilePoint& point : points) {
        rows.push_back({1, point.concavity});
        heights.push_back(point.heightM);
    }
    const LinearFit fit = leastSquares(rows, heights);
    return HeightLine{fit.coefficients[0], fit.coefficients[1], fit.rSquared};
}

SpeedSection describeSpeedSection(const DesignSpace& space, const Gradients& gradients)
{
    SpeedSection section{.gradients = {gradients.begin(), gradients.begin() + space.speedElements()},
                         .intervalS = space.firstIntervalS(space.finished(gradients))};
    const double top = space.brief().norms.firstGradientPermille;
    const double least = gradients[1];
    constexpr int kSamples = 20;
    for (int sample = 0; sample <= kSamples; ++sample) {
        Gradients tried = gradients;
        tried[0] = roundedGradient(least + (top - least) * sample / kSamples);
        if (const std::optional<Route> route = space.route(space.lifted(tried)))
            section.samples.push_back({tried[0], space.firstIntervalS(*route)});
    }
    return section;
}

/// Profiles whose gradient dies away toward that of the switch zone, quickly or slowly, each scaled
/// until the wagons just arrive.
std::vector<ProfilePoint> justReachingProfiles(const DesignSpace& space, Progress& progress)
{
    constexpr double kSteepestPermille = 70;
    const double lengthM = space.element(space.size() - 1).span.toM;
    std::vector<ProfilePoint> points;
    for (const double power : {1, 2, 3}) {
        for (const double decay : {0.3, 0.7, 1.2, 1.8, 2.4, 3.0, 3.8}) {
            const auto shape = [&](double scale) {
                Gradients gradients;
                for (int index = 0; index < space.size(); ++index) {
                    const double share = decay * space.element(index).span.fromM / lengthM;
                    gradients.push_back(roundedGradient(space.switchZonePermille() +
                                                        scale * std::exp(-std::pow(share, power))));
                }
                return gradients;
            };
            const std::optional<double> scale = leastPassing(1, kSteepestPermille, [&](double tried) {
                const std::optional<Route> route = space.route(shape(tried));
                return route ? space.arrivalMargin(*route) : HUGE_VAL;
            });
            const std::optional<ProfilePoint> point =
                scale && *scale > 1 ? pointOf(space, shape(*scale)) : std::nullopt;
            if (point)
                points.push_back(*point);
            progress.step();
        }
    }
    return points;
}

Gradients withZone(const DesignSpace& space, Gradients gradients, Zone zone, double gradientPermille)
{
    for (int index = 0; index < space.size(); ++index) {
        if (space.element(index).zone == zone)
            gradients[index] = gradientPermille;
    }
    return gradients;
}

/// A grid over the vector I of the paper, within its constraints (6).
std::vector<CloudProfile> cloudBelow(const DesignSpace& space, const Gradients& least)
{
    constexpr int kLevels = 12;
    const double top = least[space.speedElements() - 1];
    std::vector<double> levels{space.brief().norms.firstBrakingPermille};
    for (int level = 0; level <= kLevels; ++level)
        levels.push_back(
            std::min(top, std::round((least.back() + (top - least.back()) * level / kLevels) * 10) / 10));
    levels.back() = top;
    std::vector<Gradients> grid;
    for (const double first : levels) {
        for (const double middle : levels) {
            for (const double second : levels) {
                Gradients gradients = withZone(space, least, Zone::FirstBraking, first);
                gradients = withZone(space, std::move(gradients), Zone::Intermediate, middle);
                grid.push_back(
                    space.lifted(withZone(space, std::move(gradients), Zone::SecondBraking, second)));
            }
        }
    }
    std::sort(grid.begin(), grid.end());
    grid.erase(std::unique(grid.begin(), grid.end()), grid.end());
    std::vector<CloudProfile> cloud;
    for (const Gradients& gradients : grid) {
        if (const std::optional<ProfilePoint> point = pointOf(space, gradients))
            cloud.push_back({gradients, *point});
    }
    return cloud;
}

/// The line AB of the paper. It bends where braking position 1 must leave its least gradient.
std::vector<ProfilePoint> edgeOf(const DesignSpace& space, const Gradients& least)
{
    constexpr int kSteps = 40;
    const double top = least[space.speedElements() - 1];
    std::vector<ProfilePoint> edge;
    for (int step = 0; step <= kSteps; ++step) {
        const double floor = roundedGradient(least.back() + (top - least.back()) * step / kSteps);
        if (const std::optional<ProfilePoint> point = pointOf(space, space.lifted(least, floor)))
            edge.push_back(*point);
    }
    return edge;
}

/// System (7). Where the edge lies wholly on one side of the line, its nearer end.
ProfilePoint crossingOf(const std::vector<ProfilePoint>& edge, const std::optional<HeightLine>& line)
{
    const auto above = [&](const ProfilePoint& point) {
        return line ? point.heightM - line->at(point.concavity) : 0;
    };
    const auto upper =
        std::find_if(edge.begin(), edge.end(), [&](const ProfilePoint& point) { return above(point) >= 0; });
    if (upper == edge.begin() || upper == edge.end())
        return upper == edge.end() ? edge.back() : edge.front();
    const ProfilePoint& lower = *(upper - 1);
    const double share = above(lower) / (above(lower) - above(*upper));
    return {std::lerp(lower.concavity, upper->concavity, share),
            std::lerp(lower.heightM, upper->heightM, share)};
}

const CloudProfile& nearestTo(const std::vector<CloudProfile>& cloud, ProfilePoint crossing,
                              const std::optional<HeightLine>& line)
{
    const auto distance = [&](const CloudProfile& each) {
        const bool shortOfLine = line && each.point.heightM < line->at(each.point.concavity);
        const double acrossM = (each.point.concavity - crossing.concavity) * (line ? line->slopeM : 1);
        return std::pair(shortOfLine, std::hypot(acrossM, each.point.heightM - crossing.heightM));
    };
    return *std::min_element(cloud.begin(), cloud.end(), [&](const CloudProfile& a, const CloudProfile& b) {
        return distance(a) < distance(b);
    });
}

/// Formula 8: one gradient from braking position 1 to the end of position 2 that gives this height.
Gradients singleElementFor(const DesignSpace& space, Gradients gradients, double heightM)
{
    const auto with = [&](double gradient) {
        return withZone(space, withZone(space, gradients, Zone::Intermediate, gradient), Zone::SecondBraking,
                        gradient);
    };
    double lengthM = 0;
    for (int index = 0; index < space.size(); ++index)
        lengthM += space.element(index).zone >= Zone::Intermediate ? space.element(index).span.lengthM() : 0;
    const double knownM = pointOf(space, with(0)).value_or(ProfilePoint{}).heightM;
    const double gradient = roundedGradient((heightM - knownM) / lengthM / kPerMille);
    return space.lifted(with(std::min(gradient, gradients[space.speedElements()])));
}

} // namespace

DesignedProfile measured(const DesignSpace& space, Route profile)
{
    auto route = std::make_shared<const Route>(std::move(profile));
    return {.route = route,
            .runM = rollRunner(*route, space.brief(), Runner::VeryPoor, space.brief().releaseMps).runM,
            .intervalS = space.firstIntervalS(*route),
            .reachingShare = space.reachingShare(*route)};
}

Design followPaper(const DesignSpace& space, const Gradients& separating, Progress& progress)
{
    const Gradients arriving = space.arriving(separating).value_or(separating);
    Gradients least = separating;
    std::copy_n(arriving.begin(), space.speedElements(), least.begin());
    least = space.lifted(least);

    Design design{.speedSection = describeSpeedSection(space, least)};
    design.speedSection.steepened = least != separating;
    progress.step();
    design.justReaching = justReachingProfiles(space, progress);
    design.reachLine = fitLine(design.justReaching);
    const std::vector<CloudProfile> cloud = cloudBelow(space, least);
    for (const CloudProfile& each : cloud)
        design.cloud.push_back(each.point);
    design.edge = edgeOf(space, least);
    progress.step();
    design.crossing = crossingOf(design.edge, design.reachLine);
    const Gradients& nearest = nearestTo(cloud, design.crossing, design.reachLine).gradients;
    design.nearest = measured(space, space.finished(nearest));
    design.singleElement =
        measured(space, space.finished(singleElementFor(space, nearest, design.crossing.heightM)));
    progress.step();
    return design;
}

} // namespace hirka
