#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

class SignalledShift : public WithHistory {
protected:
    SignalledShift() : m_shift(scenario(), Detail::Log) {}

    static Scenario scenario()
    {
        Scenario working = fourTrains();
        working.equipment = workingYard().equipment;
        return working;
    }

    /// Releases the first train by a programme.
    void release()
    {
        const Request request = m_shift.advance().value_or(Request());
        const std::shared_ptr<const Train> train = m_shift.observe().find(request.train)->train;
        std::vector speedsMps(train->cuts.size(), 1.1);
        speedsMps[1] = 4.0 / 3;
        m_shift.apply(Decision::releaseAt(programmed(*train, speedsMps, Hump::Low)));
    }

    void signalAfter(double seconds, std::optional<double> speedMps)
    {
        m_shift.advanceUntil(m_shift.timeS() + seconds);
        m_shift.apply(Decision::changeSignal({m_shift.timeS(), speedMps}));
    }

    Shift m_shift;
};

TEST_F(SignalledShift, IsStoredAndReplaysExactly)
{
    Recorder recorder(m_path, {});
    release();
    const double plannedS = m_shift.activity().endS;
    signalAfter(141.123456789, 0.0);
    signalAfter(200.0 / 3, 1.65);
    signalAfter(30, std::nullopt);
    EXPECT_GT(m_shift.activity().endS, plannedS + 30);
    playRecorded(m_shift, recorder);

    const StoredSession stored = History(m_path).session(recorder.session().value_or(0));
    ASSERT_EQ(stored.decisions.size(), m_shift.decisions().size());
    EXPECT_EQ(sharedDecisions(stored.decisions, m_shift.decisions()), std::ssize(stored.decisions));
    const Replay again = replay(stored, Detail::Log);
    EXPECT_TRUE(again.exact());
    EXPECT_EQ(again.shift.summary(), m_shift.summary());
    EXPECT_EQ(again.shift.events().size(), m_shift.events().size());
    History other(m_other, History::Access::Write);
    ASSERT_EQ(other.merge(m_path).added, 1);
    EXPECT_EQ(other.session(1).choices(), stored.choices());
}

TEST_F(SignalledShift, LogsTheEndOfTheBreakupOnce)
{
    release();
    signalAfter(100, 0.0);
    const double endS = m_shift.activity().endS;
    m_shift.advance();
    const auto brokenUp = [](const ShiftEvent& event) {
        return event.words.english().find("is broken up") != std::string::npos;
    };
    ASSERT_EQ(std::ranges::count_if(m_shift.events(), brokenUp), 1);
    EXPECT_EQ(std::ranges::find_if(m_shift.events(), brokenUp)->timeS, endS);
    EXPECT_EQ(std::ranges::count_if(
                  m_shift.workBars(),
                  [](const WorkBar& bar) { return bar.row == WorkBar::Row::Hump && bar.train == 0; }),
              1);
}

TEST_F(SignalledShift, RefusesASignalWithNoCutToRelease)
{
    m_shift.advance();
    EXPECT_THROW(signalAfter(0, 1.1), InputError);
    release();
    EXPECT_THROW(m_shift.apply(Decision::changeSignal({m_shift.timeS() + 5, 1.1})), InputError);
    EXPECT_THROW(signalAfter(10, 3.5), InputError);
    EXPECT_EQ(m_shift.decisions().size(), 1U);
    EXPECT_TRUE(m_shift.breakup()->options.signalChanges.empty());

    m_shift = Shift(fourTrains());
    release();
    EXPECT_THROW(signalAfter(10, 1.1), InputError);
}

} // namespace
} // namespace hirka::test
