#include "tests/fuzz/parser_checks.h"
#include "tests/model/files/reading.h"

#include <rapidcheck.h>

namespace hirka::test {
namespace {

/// A few slips of the kind that typing and broken copies make.
QByteArray damaged(QByteArray bytes, std::uint64_t seed)
{
    const QList<QByteArray> slips =
        QByteArray("|0|9|-|.|,|;|\n| |\t|\"|'|[|]|{|=|#|*|:|/|\\|(:|:)|e9|1e308|99999999999|nan|\xFF|й|<|>")
            .split('|');
    Random random(seed, Purpose::Sample);
    for (int left = 1 + random.below(4); left > 0; --left) {
        const auto size = static_cast<int>(bytes.size());
        const QByteArray slip = random.below(5) == 0 ? bytes.mid(random.below(size), random.below(60))
                                                     : slips[random.below(static_cast<int>(slips.size()))];
        bytes.replace(random.below(size), random.below(random.below(8) == 0 ? 40 : 3), slip);
    }
    return bytes;
}

bool survivesDamage(void (*check)(const QByteArray&), const QByteArray& sample)
{
    return rc::check([&] {
        const std::uint64_t seed =
            *rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()));
        const QByteArray bytes = damaged(sample, seed);
        RC_LOG() << bytes.toPercentEncoding(" ,;:=[]\"'#\n").toStdString();
        check(bytes);
    });
}

} // namespace

TEST(DamagedFiles, AreRefusedOrReadSoundly)
{
    EXPECT_TRUE(survivesDamage(fuzzRoute, readFile(":/humps/main.hump").bytes));
    EXPECT_TRUE(survivesDamage(fuzzTrain, readFile(":/trains/train-57.txt").bytes));
    EXPECT_TRUE(survivesDamage(fuzzFuel, readFile(":/measurements/fuel-17-trains.csv").bytes));
    EXPECT_TRUE(survivesDamage(fuzzScenario, readFile(":/scenarios/rush.toml").bytes));
    EXPECT_TRUE(survivesDamage(fuzzScenario, fixture("scenario-format-1.toml").bytes));
    EXPECT_TRUE(survivesDamage(fuzzTraffic, readFile(":/samples/tgnl-904.txt").bytes));
    for (const char* name :
         {"wagons-uk.csv", "trains.csv", "wagons.xlsx", "wagons.xls", "wagons.html", "trains.xml"})
        EXPECT_TRUE(survivesDamage(fuzzTraffic, fixture(name).bytes)) << name;
}

} // namespace hirka::test
