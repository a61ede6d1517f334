#include "model/base/fault.h"
#include "model/base/parallel.h"
#include "model/base/random.h"

#include <cmath>
#include <gtest/gtest.h>

namespace hirka {
namespace {

template <typename Draw>
void expectMoments(Draw draw, double mean, double sigma)
{
    constexpr int kDraws = 100000;
    double sum = 0;
    double squares = 0;
    for (int index = 0; index < kDraws; ++index) {
        Random random(7, Purpose::Sample, index);
        const double value = draw(random);
        sum += value;
        squares += (value - mean) * (value - mean);
    }
    EXPECT_NEAR(sum / kDraws, mean, 4 * sigma / std::sqrt(kDraws));
    EXPECT_NEAR(std::sqrt(squares / kDraws), sigma, 0.02 * sigma);
}

TEST(Random, DistributionsHaveTheirMoments)
{
    expectMoments([](Random& random) { return random.uniform(); }, 0.5, std::sqrt(1.0 / 12));
    expectMoments([](Random& random) { return random.normal(3, 2); }, 3, 2);
    expectMoments([](Random& random) { return random.gamma(1.75, 0.67); }, 1.75, 0.67);
    expectMoments([](Random& random) { return random.gamma(1, 1.2); }, 1, 1.2);
    expectMoments([](Random& random) { return random.erlang(2, 45.6); }, 45.6, 45.6 / std::sqrt(2));
    expectMoments(
        [](Random& random) {
            return random.pick(std::array{3.0, 0.0, 1.0});
        },
        0.5, std::sqrt(0.75));
}

TEST(Random, EachPartOfTheKeyGivesAnotherStream)
{
    const std::uint64_t first = Random(1, Purpose::Work, 2, 3).bits();
    EXPECT_EQ(Random(1, Purpose::Work, 2, 3).bits(), first);
    EXPECT_NE(Random(2, Purpose::Work, 2, 3).bits(), first);
    EXPECT_NE(Random(1, Purpose::Arrival, 2, 3).bits(), first);
    EXPECT_NE(Random(1, Purpose::Work, 3, 2).bits(), first);
}

TEST(Text, UsersWordsStayAsWritten)
{
    EXPECT_EQ(Text::tr("%2 after %1").arg("100%2").arg(1.256, 2).english(), "1.26 after 100%2");
    EXPECT_EQ(Text::tr("%n wagon(s)", nullptr, 1).english(), "1 wagon");
    EXPECT_EQ(Text::tr("%n wagon(s) of %1", nullptr, 3).arg("a(s)").english(), "3 wagons of a(s)");
}

TEST(Faults, NameThePlaceAndRefuseNaN)
{
    Faults found;
    found.requireRange("wind_mps", 5, 0, 30);
    EXPECT_TRUE(found.empty());
    found.requireRange("wind_mps", std::nan(""), 0, 30);
    ASSERT_EQ(found.list().size(), 1U);
    Fault fault = found.list().front();
    fault.file = "day.toml";
    fault.line = 4;
    EXPECT_STREQ(InputError({fault}).what(),
                 "day.toml, line 4: wind_mps is nan, which is out of range. Give a value from 0 to 30.");
}

TEST(Parallel, DoesEachIndexOnceAndPassesOnACancel)
{
    std::vector<int> visits(1000);
    parallelFor(1000, 3, [&](int index) { ++visits[index]; });
    EXPECT_EQ(visits, std::vector<int>(1000, 1));

    Progress progress;
    progress.cancel();
    EXPECT_THROW(parallelFor(1000, 3, [&](int) { progress.step(); }), Cancelled);
}

} // namespace
} // namespace hirka
