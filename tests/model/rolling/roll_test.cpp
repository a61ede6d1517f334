#include "model/base/random.h"
#include "model/files/built_in.h"
#include "model/rolling/roll_samples.h"
#include "tests/support/runge_kutta.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace hirka {
namespace {

struct RollCase {
    Route route;
    std::vector<Wagon> wagons;
    Weather weather;
    double speedMps;

    [[nodiscard]] Cut cut() const { return {wagons, Stock()}; }
    [[nodiscard]] Roll roll() const { return rollFreely(route, cut(), weather, speedMps); }
};

/// A published plan with each falling grade changed by up to a quarter, any cut and any weather.
RollCase randomRoll(std::uint64_t seed)
{
    Random random(seed, Purpose::Study);
    std::vector<RouteRow> rows = publishedRoute(random.below(2) == 0 ? Hump::Main : Hump::Low)->rows();
    for (RouteRow& row : rows) {
        if (row.profileValue && *row.profileValue > 0)
            *row.profileValue *= random.uniform(0.75, 1.1);
    }
    std::vector<Wagon> wagons(1 + random.below(5));
    for (Wagon& wagon : wagons)
        wagon = {.type = static_cast<WagonType>(random.below(kWagonTypeCount)),
                 .grossT = random.uniform(22, 92),
                 .w0 = random.uniform(1.5, 5)};
    return {Route(rows),
            wagons,
            {random.uniform(-35, 35), random.uniform(0, 8), random.uniform(0, 180), random.uniform(0, 0.9)},
            random.uniform(kMinReleaseMps, kMaxReleaseMps)};
}

TEST(Roll, ThePoorRunnerGoesAsFarAsPublished)
{
    const Wagon runner = designRunner(Runner::VeryPoor);
    const std::array windsMps{0.0, 2.0, 5.0, 7.0};
    const std::array<std::array<double, 4>, 2> publishedM{{{642, 552, 426, 362}, {606, 522, 406, 342}}};
    for (const Hump hump : {Hump::Main, Hump::Low}) {
        for (std::size_t wind = 0; wind < windsMps.size(); ++wind)
            EXPECT_NEAR(
                rollFreely(*publishedRoute(hump), Cut({&runner, 1}, Stock()), {-10, windsMps[wind], 30}, 1.2)
                    .runM,
                publishedM[static_cast<int>(hump)][wind], 5);
    }
}

RC_GTEST_PROP(Roll, AgreesWithFineStepRungeKutta, (std::uint64_t seed))
{
    const RollCase given = randomRoll(seed);
    const test::PlainRoller plain(given.route, given.wagons, Stock(), given.weather);
    RC_ASSERT(std::abs(given.roll().runM - plain.runM(given.cut().w0, given.speedMps, 0.025)) < 0.5);
}

RC_GTEST_PROP(Roll, EnergyBalances, (std::uint64_t seed))
{
    const EnergyBalance energy = randomRoll(seed).roll().energy;
    RC_ASSERT(std::abs(energy.startM + energy.dropM - energy.endM - energy.basicM - energy.planM -
                       energy.airM - energy.snowM) < 1e-4);
}

TEST(Roll, MatchesClosedFormsOnAnEvenSlope)
{
    const Route slope({{100, 0, "", 10}, {500, 0, "TH"}});
    const Wagon wagon{.grossT = 40, .w0 = 2};
    const double gravity = 9.81 / (1 + 0.42 * 4 / 40);
    const double acceleration = gravity * (10 - 2) / 1000;

    Stock vacuum;
    vacuum.airCoefficient = 0;
    const MotionPoint free = rollFreely(slope, Cut({&wagon, 1}, vacuum), {}, 1.5).motion.back();
    EXPECT_NEAR(free.speedMps, std::sqrt(1.5 * 1.5 + 2 * acceleration * 500), 1e-9);
    EXPECT_NEAR(free.timeS, (free.speedMps - 1.5) / acceleration, 1e-7);

    // Against still air, v² nears its limit exponentially with distance.
    const double drag = gravity * 17.8 * 1.36 * 8.5 / (263 * 40) / 1000;
    const double limit = acceleration / drag;
    const Roll inAir = rollFreely(slope, Cut({&wagon, 1}, Stock()), {}, 1.5);
    EXPECT_TRUE(inAir.ranOut);
    EXPECT_NEAR(inAir.motion.back().speedMps,
                std::sqrt(limit + (1.5 * 1.5 - limit) * std::exp(-2 * drag * 500)), 1e-5);
}

TEST(Roll, MotionCanBeReadByTimeAndByPlace)
{
    const std::vector<MotionPoint> motion{{0, 0, 1}, {2, 4, 3}};
    EXPECT_DOUBLE_EQ(motionAtTime(motion, 1).atM, 1.5);
    EXPECT_DOUBLE_EQ(motionAtTime(motion, 1).speedMps, 2);
    EXPECT_DOUBLE_EQ(motionAtPlace(motion, 1.5).value_or(MotionPoint()).timeS, 1);
    EXPECT_FALSE(motionAtPlace(motion, 5));
}

RC_GTEST_PROP(RollSamples, EachLaneAgreesWithASingleRoll, (std::uint64_t seed))
{
    const RollCase given = randomRoll(seed);
    const std::vector<float> w0s{1.5F, 2.5F, 6};
    const std::vector<float> runsM =
        runsForResistances(given.route, given.cut(), given.weather, given.speedMps, w0s);
    for (std::size_t lane = 0; lane < w0s.size(); ++lane) {
        Cut cut = given.cut();
        cut.w0 = w0s[lane];
        RC_ASSERT(std::abs(runsM[lane] - rollFreely(given.route, cut, given.weather, given.speedMps).runM) <
                  2);
    }
}

TEST(RollSamples, MeanRunIsWithinHalfAMetreOfThePlainMethod)
{
    constexpr int kSamples = 150;
    const Route& route = *publishedRoute(Hump::Main);
    const std::vector<Wagon> wagons{{.grossT = 24}};
    for (const Weather weather : {Weather{-10, 0, 0}, Weather{-10, 7, 30, 0.3}}) {
        const test::PlainRoller plain(route, wagons, Stock(), weather);
        double sumM = 0;
        int reached = 0;
        for (int sample = 0; sample < kSamples; ++sample) {
            const double runM = plain.runM(sampleW0(wagons, Stock(), 3, sample), 1.2, 0.1);
            sumM += runM;
            reached += runM >= route.designPointM() ? 1 : 0;
        }
        const RollStatistics statistics = rollSamples(route, wagons, Stock(), weather, 1.2, {kSamples, 3, 1});
        EXPECT_NEAR(statistics.meanRunM, sumM / kSamples, 0.5);
        EXPECT_NEAR(statistics.reachProbability * kSamples, reached, 1.001);
    }
}

TEST(RollSamples, DoNotDependOnTheThreads)
{
    const std::vector<Wagon> wagons{{.grossT = 24}, {.grossT = 80}};
    const auto meanM = [&](int threads) {
        return rollSamples(*publishedRoute(Hump::Low), wagons, Stock(), {-10, 5, 30}, 1.5,
                           {20001, 1, threads})
            .meanRunM;
    };
    EXPECT_EQ(meanM(1), meanM(3));
}

} // namespace
} // namespace hirka
