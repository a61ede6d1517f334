#include "model/rolling/roll_samples.h"

#include "model/base/parallel.h"
#include "model/base/random.h"
#include "model/rolling/dynamics.h"
#include "model/rolling/lanes.h"

#include <limits>

namespace hirka {
namespace {

constexpr int kSampleLanes = 64;
using SampleLanes = std::array<float, kSampleLanes>;

/// The part of a step that is the same for every w0.
struct SharedStep {
    float fromM;
    float lengthM;
    float keep;          ///< of v², after switches and curves
    float drive;         ///< added to v² by the grade and the snow
    float perResistance; ///< taken from v² by each N/kN
    float least;         ///< the v² below which the cut is still pushed by its train
};

/// One cut's way over a route, ready to be rolled with any w0.
class SampleCourse {
public:
    SampleCourse(const Route& route, Cut cut, const Weather& weather, double releaseMps)
        : m_air(cut.dragPerTonne, weather), m_releaseSquared(static_cast<float>(releaseMps * releaseMps)),
          m_endM(static_cast<float>(route.endM()))
    {
        cut.w0 = kMaxW0;
        const double latestReleaseM = Dynamics(route, cut, weather).releaseM(releaseMps);
        cut.w0 = 0;
        const Dynamics dynamics(route, std::move(cut), weather);
        // Short steps find each lane's own release; before it, the train holds its speed up.
        for (Place from = dynamics.at(dynamics.releaseM(releaseMps)); from.atM < route.endM();) {
            const bool pushed = from.atM < latestReleaseM;
            const Place to = dynamics.at(
                std::min(pushed ? from.atM + kUnevenStepM / 3 : dynamics.stepEndM(from.atM), route.endM()));
            const double halfPlan = dynamics.gain() * (to.ground.plan - from.ground.plan) / 2;
            const double scale = dynamics.gain() / (1 + halfPlan);
            m_steps.push_back({static_cast<float>(from.atM), static_cast<float>(to.atM - from.atM),
                               static_cast<float>((1 - halfPlan) / (1 + halfPlan)),
                               static_cast<float>(scale * dynamics.drive(from, to)),
                               static_cast<float>(scale * (to.atM - from.atM)),
                               pushed ? m_releaseSquared : std::numeric_limits<float>::lowest()});
            from = to;
        }
    }

    [[nodiscard]] SampleLanes runs(const SampleLanes& w0s) const
    {
        SampleLanes result{};
        if (m_air.yaws())
            runInWidestLanes([&] { result = rollLanes<true>(w0s); });
        else
            runInWidestLanes([&] { result = rollLanes<false>(w0s); });
        return result;
    }

private:
    template <bool Yaws>
    [[nodiscard]] SampleLanes rollLanes(const SampleLanes w0s) const
    {
        const AirResistance<float> air = m_air;
        SampleLanes squares;
        SampleLanes airWs;
        SampleLanes runsM;
        squares.fill(m_releaseSquared);
        airWs.fill(air(std::sqrt(m_releaseSquared)));
        runsM.fill(m_steps.empty() ? m_endM : m_steps.front().fromM);
        for (const SharedStep step : m_steps) {
            int moving = 0;
            for (int lane = 0; lane < kSampleLanes; ++lane) {
                const float square = squares[lane];
                const float airless = square * step.keep + step.drive - step.perResistance * w0s[lane];
                const float guess = airless - step.perResistance * airWs[lane];
                const float middleMps = std::sqrt((square + (guess > 0 ? guess : 0)) / 2);
                airWs[lane] = Yaws ? air.oblique(middleMps) : air.straight(middleMps);
                const float free = airless - step.perResistance * airWs[lane];
                const float next = free > step.least ? free : step.least;
                const float reachedM = step.fromM + step.lengthM * square / (square - (next < 0 ? next : 0));
                runsM[lane] = square > 0 ? reachedM : runsM[lane];
                squares[lane] = square > 0 ? (next > 0 ? next : 0) : 0;
                moving += squares[lane] > 0 ? 1 : 0;
            }
            if (moving == 0)
                break;
        }
        return runsM;
    }

    AirResistance<float> m_air;
    float m_releaseSquared;
    float m_endM;
    std::vector<SharedStep> m_steps;
};

struct RunSums {
    double runM = 0;
    double squaresM2 = 0;
    double leastM = std::numeric_limits<double>::infinity();
    double reached = 0;

    void add(const RunSums& other)
    {
        runM += other.runM;
        squaresM2 += other.squaresM2;
        leastM = std::min(leastM, other.leastM);
        reached += other.reached;
    }
};

} // namespace

std::vector<float> runsForResistances(const Route& route, const Cut& cut, const Weather& weather,
                                      double releaseMps, std::span<const float> w0s)
{
    const SampleCourse course(route, cut, weather, releaseMps);
    std::vector<float> runsM(w0s.size());
    for (std::size_t first = 0; first < w0s.size(); first += kSampleLanes) {
        const std::size_t count = std::min<std::size_t>(kSampleLanes, w0s.size() - first);
        SampleLanes lanes;
        lanes.fill(w0s[first]);
        std::copy_n(&w0s[first], count, lanes.begin());
        std::copy_n(course.runs(lanes).begin(), count, &runsM[first]);
    }
    return runsM;
}

double sampleW0(std::span<const Wagon> wagons, const Stock& stock, std::uint64_t seed, std::int64_t sample)
{
    Random random(seed, Purpose::Sample, sample);
    double weighted = 0;
    double sumT = 0;
    for (const Wagon& wagon : wagons) {
        const WeightClass& weight = stock.weightClass(wagon.grossT);
        weighted +=
            wagon.grossT *
            (wagon.w0 ? *wagon.w0 : random.gamma(weight.meanW0, weight.sigmaW0) + stock.bearingW0(wagon));
        sumT += wagon.grossT;
    }
    return weighted / sumT;
}

RollStatistics rollSamples(const Route& route, std::span<const Wagon> wagons, const Stock& stock,
                           const Weather& weather, double releaseMps, const Sampling& sampling)
{
    if (sampling.samples < 1)
        throw InputError(Text::tr("At least one sample is needed."));
    // Blocks are fixed by the number of samples alone, so the sums do not depend on the threads.
    const std::int64_t blockSize = kSampleLanes * (64 + sampling.samples / (kSampleLanes << 14));
    const SampleCourse course(route, Cut(wagons, stock), weather, releaseMps);
    std::vector<RunSums> blocks((sampling.samples + blockSize - 1) / blockSize);
    parallelFor(static_cast<int>(blocks.size()), sampling.threads, [&](int block) {
        RunSums sums;
        const std::int64_t end = std::min(sampling.samples, (block + 1) * blockSize);
        for (std::int64_t first = block * blockSize; first < end; first += kSampleLanes) {
            SampleLanes w0s;
            for (int lane = 0; lane < kSampleLanes; ++lane)
                w0s[lane] = static_cast<float>(sampleW0(wagons, stock, sampling.seed, first + lane));
            const SampleLanes runsM = course.runs(w0s);
            for (int lane = 0; lane < std::min<std::int64_t>(kSampleLanes, end - first); ++lane) {
                const double runM = runsM[lane];
                sums.add({runM, runM * runM, runM, runM >= route.designPointM() ? 1.0 : 0.0});
            }
        }
        blocks[block] = sums;
    });

    RunSums total;
    for (const RunSums& block : blocks)
        total.add(block);
    const auto count = static_cast<double>(sampling.samples);
    const double meanM = total.runM / count;
    return {meanM, std::sqrt(std::max(0.0, total.squaresM2 / count - meanM * meanM)), total.leastM,
            total.reached / count};
}

} // namespace hirka
