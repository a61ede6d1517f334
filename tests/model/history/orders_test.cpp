#include "tests/model/history/history_fixture.h"
#include "tests/model/station/working_station.h"

#include <set>

namespace hirka::test {
namespace {

using RecordedOrders = WithHistory;

TEST_F(RecordedOrders, OfEveryKindReplayExactlyAndRewindToAnyOfThem)
{
    Scenario scenario = workingDays(3, 12);
    scenario.warmPark = true;
    scenario.equipment.instruments.inUse = false;
    Shift shift(scenario);
    playAtRandom(shift, 3, [](const Shift&) {});
    Recorder(m_path, {}).record(shift, Decider::Person);

    const StoredSession stored = History(m_path).session(1);
    std::set<std::pair<Decision::Kind, bool>> kinds;
    for (const DecisionRecord& record : stored.decisions)
        kinds.emplace(record.decision.kind, record.decision.atS.has_value());
    for (const auto kind : {Decision::Kind::Settle, Decision::Kind::Remove, Decision::Kind::ChooseTrain,
                            Decision::Kind::PullDown, Decision::Kind::Lend, Decision::Kind::CallReserve,
                            Decision::Kind::ReleaseReserve})
        EXPECT_TRUE(kinds.contains({kind, true})) << storedKey(kind);
    ASSERT_EQ(sharedDecisions(stored.decisions, shift.decisions()), std::ssize(shift.decisions()));
    const Replay again = replay(stored);
    EXPECT_TRUE(again.exact());
    EXPECT_TRUE(again.shift.summary() == shift.summary());

    const std::vector<Decision> choices = stored.choices();
    Shift rewound(scenario);
    for (std::size_t index = 0; index < choices.size(); ++index) {
        ASSERT_EQ(takeAgain(rewound, std::span(choices).subspan(index, 1)), 1);
        ASSERT_EQ(rewound.timeS(), stored.decisions[index].timeS);
    }
}

TEST_F(RecordedOrders, GivenAtARequestFitWhenThatComesALastDigitSoonerOrLater)
{
    Shift shift(workingDays(3, 3));
    ASSERT_TRUE(shift.advance());
    shift.apply(Decision::callReserve().at(shift.timeS()));
    Recorder(m_path, {}).record(shift);
    for (const double offS : {-1e-9, 1e-9}) {
        StoredSession stored = History(m_path).session(1);
        stored.decisions[0].decision.atS = shift.timeS() + offS;
        EXPECT_TRUE(replay(stored).exact()) << offS;
        EXPECT_EQ(sharedDecisions(stored.decisions, shift.decisions()), 1);
    }
}

} // namespace
} // namespace hirka::test
