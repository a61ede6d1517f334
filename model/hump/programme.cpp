#include "model/hump/programme.h"

#include "model/base/statistics.h"
#include "model/hump/control/belief.h"
#include "model/hump/control/spacing.h"
#include "model/hump/push/push.h"

#include <numeric>

namespace hirka {
namespace {

/// Speeds are whole twentieths of a m/s.
constexpr int kStepsPerMps = 20;
/// A plan allows each coupling this many σ above its usual time. Only a run of them can make him late.
constexpr double kUncouplingSigmas = 1.5;
/// One σ of margin.
constexpr double kAllowedCloseCallChance = 0.16;
constexpr int kMostRounds = 40;

double stepsBelowMps(double speedMps, int steps)
{
    return std::clamp((std::floor(speedMps * kStepsPerMps + 0.1) - steps) / kStepsPerMps, kMinReleaseMps,
                      kMaxReleaseMps);
}

bool holdsNoHump(std::span<const Wagon> wagons)
{
    return std::any_of(wagons.begin(), wagons.end(), [](const Wagon& wagon) { return wagon.noHump; });
}

void noteInterval(CutOutlook& outlook, const PlannedInterval& planned, int firstCut,
                  const Equipment& equipment)
{
    const double misroute =
        normalBelow((equipment.retarders.switchThrowS - planned.seconds) / planned.sigmaS);
    const double closeCall = normalBelow((equipment.safety.closeCallS - planned.seconds) / planned.sigmaS);
    if (!outlook.interval || closeCall > outlook.closeCallChance)
        outlook.interval = {firstCut + planned.leader, firstCut + planned.follower, planned.position,
                            planned.seconds};
    outlook.misrouteChance = std::min(1.0, outlook.misrouteChance + misroute);
    outlook.closeCallChance = std::min(1.0, outlook.closeCallChance + closeCall);
    outlook.crowded = outlook.misrouteChance > equipment.safety.allowedMisrouteRisk ||
                      outlook.closeCallChance > kAllowedCloseCallChance;
}

/// The cuts whose speeds set the time between an unsafe cut and the one that it is too close to.
std::pair<int, int> stretchToSlow(int cut, const CutOutlook& outlook)
{
    // The uncoupler falls behind over several couplings.
    const int first =
        outlook.crowded && outlook.interval ? outlook.interval->leader + 1 : std::max(0, cut - 2);
    return {first, cut + 1};
}

} // namespace

Text describe(const HardPair& pair)
{
    const auto both = [&](const Text& words) { return words.arg(pair.leader + 1).arg(pair.follower + 1); };
    switch (pair.hardship) {
    case Hardship::ShortCuts:
        return both(Text::tr("Cuts %1 and %2 are short, and leave the crest one soon after the other."));
    case Hardship::HeavyAfterLight:
        return both(Text::tr("Cut %2 runs better than cut %1, and gains on it before switch position %3."))
            .arg(pair.position + 1);
    case Hardship::LateSwitch:
        return both(Text::tr("Cuts %1 and %2 share their way as far down as switch position %3."))
            .arg(pair.position + 1);
    case Hardship::Uncoupler:
        return Text::tr("The uncoupler has little time to get to the coupling behind cut %1.")
            .arg(pair.follower + 1);
    }
    return {};
}

double topSpeedMps(const HumpSignal& signal, Aspect aspect)
{
    return signal.inUse ? stepsBelowMps(signal.speedMps(aspect), 0) : kMaxReleaseMps;
}

double topSpeedMps(const HumpSignal& signal, std::span<const Wagon> cut)
{
    return topSpeedMps(signal, signal.allowed(cut));
}

double topSteadySpeedMps(const HumpSignal& signal, const Train& train)
{
    double topMps = kMaxReleaseMps;
    for (const TrainCut& cut : train.cuts) {
        if (!holdsNoHump(train.wagonsOf(cut)))
            topMps = std::min(topMps, topSpeedMps(signal, train.wagonsOf(cut)));
    }
    return topMps;
}

SortingList::SortingList(const Equipment& equipment, const Train& train, const SortingPark& park,
                         const Weather& weather, std::vector<RetarderOutage> outages)
    : m_equipment(&equipment), m_weather(weather), m_outages(std::move(outages))
{
    Faults found;
    found.add(trainFaults(train, equipment.yard.trackCount()));
    found.add(weather.faults());
    found.throwIfAny();
    m_train = asListed(withLongestCut(train, equipment.safety.longestCutWagons));
    std::vector<double> takenM(park.tracks.size() + 1);
    for (const TrainCut& cut : m_train.cuts) {
        const double lengthM = equipment.stock.lengthM(m_train.wagonsOf(cut));
        m_roomM.push_back(std::max(lengthM, park.track(cut.track).roomM() - takenM[cut.track]));
        takenM[cut.track] += lengthM;
    }
}

ReleaseOutlook SortingList::outlook(const Release& release) const
{
    requireReleaseSpeed(release.speedMps);
    return foresee(release.programmeMps.empty() ? release
                                                : programmed(m_train, release.programmeMps, release.hump),
                   nullptr);
}

ReleaseOutlook SortingList::foresee(const Release& release, std::vector<double>* topsMps) const
{
    const Equipment& equipment = *m_equipment;
    const Wayside wayside(equipment.yard, release.hump, equipment.retarders, m_outages);
    const double uncouplingS =
        equipment.uncoupling.workS + kUncouplingSigmas * equipment.uncoupling.workSigmaS;
    const int count = static_cast<int>(m_train.cuts.size());
    ReleaseOutlook outlook{.cuts = std::vector<CutOutlook>(count)};
    double headM = -equipment.pushing.startBeforeCrestM;
    // The train stops for each no-hump cut, so the cuts between two of them are a push of their own.
    for (int first = 0, end = 0; first < count; first = ++end) {
        std::vector<Belief> beliefs;
        beliefs.reserve(count - first);
        std::vector<PushedCut> pushed;
        std::vector<ReleasedCut> released;
        for (; end < count && !holdsNoHump(m_train.wagonsOf(m_train.cuts[end])); ++end) {
            const TrainCut& cut = m_train.cuts[end];
            const Route& route = wayside.route(cut.track);
            const Belief& belief =
                beliefs.emplace_back(route, m_train.wagonsOf(cut), equipment.stock, m_weather);
            pushed.emplace_back(belief.dynamics, cut.wagonCount, release.cutSpeedMps(end), uncouplingS);
            released.push_back({&belief.dynamics,
                                {},
                                cut.track,
                                route.parkOriginM() + m_roomM[end] - belief.dynamics.cut().overhangM,
                                belief.w0Sigma});
            outlook.cuts[end].allowed = equipment.signal.allowed(m_train.wagonsOf(cut));
            outlook.cuts[end].violation =
                equipment.signal.forbids(m_train.wagonsOf(cut), release.cutSpeedMps(end));
        }
        if (pushed.empty())
            continue;
        const std::vector<Separation> separations =
            rehearse(equipment, {.kind = PushTask::Kind::Plan,
                                 .route = &equipment.yard.routes.over(release.hump),
                                 .weather = m_weather,
                                 .wagons = std::span(m_train.wagons).subspan(m_train.cuts[first].firstWagon),
                                 .cuts = pushed,
                                 .usualMps = release.speedMps,
                                 .headM = headM});
        for (int index = 0; index < std::ssize(separations); ++index) {
            released[index].release = separations[index].firstAxle;
            outlook.cuts[first + index].uncouplerLate = separations[index].missed;
            if (topsMps != nullptr)
                (*topsMps)[first + index] = separations[index].topMps;
        }
        for (const PlannedInterval& planned : plannedIntervals(released, wayside))
            noteInterval(outlook.cuts[first + planned.follower], planned, first, equipment);
        outlook.firstToLastS += separations.back().firstAxle.timeS - separations.front().firstAxle.timeS;
        headM = separations.back().nextHeadM;
    }
    for (const CutOutlook& cut : outlook.cuts) {
        outlook.violations += cut.violation ? 1 : 0;
        outlook.lateUncouplings += cut.uncouplerLate ? 1 : 0;
        outlook.misroutes += cut.misrouteChance;
        outlook.closeCalls += cut.closeCallChance;
    }
    outlook.keepsRules = outlook.violations == 0 && outlook.misroutes <= allowedMisroutes();
    return outlook;
}

double SortingList::allowedMisroutes() const
{
    return m_equipment->safety.allowedMisrouteRisk * static_cast<double>(m_train.cuts.size());
}

// Every cut starts at the speed that the signal allows it. Each round slows the fastest cuts of every stretch
// that is still unsafe, and tries the whole train again, since the locomotive and control both tie cuts
// together.
AdvisedProgramme SortingList::advisedProgramme(Hump hump) const
{
    const int count = static_cast<int>(m_train.cuts.size());
    std::vector<double> speedsMps;
    speedsMps.reserve(count);
    for (const TrainCut& cut : m_train.cuts)
        speedsMps.push_back(topSpeedMps(m_equipment->signal, m_train.wagonsOf(cut)));
    std::vector<double> topsMps = speedsMps;
    AdvisedProgramme advised;
    for (int round = 0; round < kMostRounds; ++round) {
        advised.release = programmed(m_train, speedsMps, hump);
        advised.outlook = foresee(advised.release, &topsMps);
        // To order a speed that the train cannot reach would only mislead.
        for (int cut = 0; cut < count && round == 0; ++cut)
            speedsMps[cut] = std::min(speedsMps[cut], stepsBelowMps(topsMps[cut], -1));
        const std::vector<double> before = speedsMps;
        for (int cut = 0; cut < count; ++cut) {
            const CutOutlook& outlook = advised.outlook.cuts[cut];
            if (outlook.safe())
                continue;
            const auto [first, end] = stretchToSlow(cut, outlook);
            const double fastestMps = *std::max_element(before.begin() + first, before.begin() + end);
            const double lowerMps =
                stepsBelowMps(fastestMps, fastestMps > 1.7 || outlook.closeCallChance > 0.5 ? 2 : 1);
            for (int slowed = first; slowed < end; ++slowed)
                speedsMps[slowed] = std::min(speedsMps[slowed], lowerMps);
        }
        if (programmed(m_train, speedsMps, hump) == advised.release)
            break;
    }
    return advised;
}

std::vector<HardPair> SortingList::hardPairs(Hump hump) const
{
    const HumpSignal& signal = m_equipment->signal;
    const double topMps = std::min(
        kMaxReleaseMps, std::midpoint(signal.speedMps(Aspect::YellowGreen), signal.speedMps(Aspect::Green)));
    std::map<int, HardPair> byFollower;
    for (int tenths = 8; tenths <= 10 * topMps; ++tenths) {
        const double speedMps = tenths / 10.0;
        const ReleaseOutlook tried = foresee({speedMps, hump}, nullptr);
        for (int cut = 0; cut < std::ssize(tried.cuts); ++cut) {
            if ((tried.cuts[cut].crowded || tried.cuts[cut].uncouplerLate) && !byFollower.contains(cut))
                byFollower[cut] = hardPair(cut, tried.cuts[cut], speedMps);
        }
    }
    std::vector<HardPair> pairs;
    pairs.reserve(byFollower.size());
    for (const auto& entry : byFollower)
        pairs.push_back(entry.second);
    return pairs;
}

HardPair SortingList::hardPair(int cut, const CutOutlook& outlook, double speedMps) const
{
    /// A difference of resistance that tells within the first hundred metres, N/kN.
    constexpr double kTellingW = 0.7;
    constexpr double kUsualMps = 5;

    if (!outlook.crowded || !outlook.interval)
        return {std::max(0, cut - 1), cut, 0, Hardship::Uncoupler, speedMps};
    const SwitchInterval& interval = *outlook.interval;
    const Route& route = *m_equipment->yard.routes.main;
    const auto resistanceW = [&](int index) {
        const Dynamics dynamics(route, Cut(m_train.wagonsOf(m_train.cuts[index]), m_equipment->stock),
                                m_weather);
        return dynamics.cut().w0 + dynamics.air()(kUsualMps);
    };
    // Past the last retarders that space the cuts, nothing mends an interval.
    const std::vector<BrakingPosition>& braking = route.brakingPositions();
    const bool late = braking.size() > 1 &&
                      route.switches()[interval.position].fromM > braking[braking.size() - 2].circuit.toM;
    Hardship hardship = resistanceW(interval.leader) - resistanceW(cut) > kTellingW
                            ? Hardship::HeavyAfterLight
                            : Hardship::ShortCuts;
    if (late)
        hardship = Hardship::LateSwitch;
    return {interval.leader, cut, interval.position, hardship, speedMps};
}

Release SortingList::fastestSteady(const AdvisedProgramme& programme) const
{
    const ReleaseOutlook& bound = programme.outlook;
    Release steady{topSteadySpeedMps(m_equipment->signal, m_train), programme.release.hump};
    for (; steady.speedMps > kMinReleaseMps; steady.speedMps = stepsBelowMps(steady.speedMps, 1)) {
        const ReleaseOutlook tried = foresee(steady, nullptr);
        const bool safe = std::all_of(tried.cuts.begin(), tried.cuts.end(), std::mem_fn(&CutOutlook::safe));
        const bool noRiskier = tried.lateUncouplings <= bound.lateUncouplings &&
                               tried.misroutes <= std::max(bound.misroutes, allowedMisroutes()) &&
                               tried.closeCalls <= bound.closeCalls;
        if (safe || noRiskier)
            break;
    }
    return steady;
}

} // namespace hirka
