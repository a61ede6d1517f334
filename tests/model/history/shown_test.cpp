#include "model/base/random.h"
#include "model/history/shown/parts.h"
#include "model/hump/scene.h"
#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

ShownLog storedLog(const QString& path, qint64 id = 1)
{
    ShownParts shown;
    static_cast<void>(History(path).session(id, shown));
    return shown.log.value_or(ShownLog());
}

/// Every entry in words, made without the packing that is under test.
std::vector<std::string> logLines(const ShownLog& log)
{
    std::vector<std::string> lines;
    const auto add = [&](const Text& words, const auto&... values) {
        lines.push_back((words.english() + ... + (' ' + std::to_string(values))));
    };
    for (const auto& [ordinal, name] : log.trainNames)
        add(Text::raw(name), ordinal);
    for (const ShiftEvent& event : log.events)
        add(event.words, event.timeS, int(event.kind), event.train, event.track, event.cut, event.warning);
    for (const WorkBar& bar : log.workBars)
        add(bar.label, int(bar.row), int(bar.performer), bar.unit, bar.startS, bar.endS, bar.train);
    for (const ShiftSample& sample : log.curves.samples)
        add({}, sample.timeS, sample.trainsPresent, sample.readyTrains, sample.cost);
    add(Text::raw(log.engine.toStdString()), log.decisions, log.trains, log.curves.endS, log.curves.cost);
    return lines;
}

void expectSameScene(const Scene& stored, const Scene& played)
{
    ASSERT_EQ(stored.wagons.size(), played.wagons.size());
    for (std::size_t index = 0; index < played.wagons.size(); ++index) {
        const auto marks = [index](const Scene& scene) {
            const SceneWagon& shown = scene.wagons[index];
            return std::tuple(shown.track, shown.cut, shown.inTrain, shown.wagon.type, shown.wagon.track,
                              shown.wagon.noHump);
        };
        ASSERT_EQ(marks(stored), marks(played));
        ASSERT_NEAR(stored.wagons[index].frontM, played.wagons[index].frontM, 0.05);
        ASSERT_NEAR(stored.wagons[index].speedMps, played.wagons[index].speedMps, 0.05);
    }
    EXPECT_EQ(stored.signal, played.signal);
    EXPECT_EQ(stored.retarders.size(), played.retarders.size());
    EXPECT_EQ(stored.switches.size(), played.switches.size());
    EXPECT_EQ(stored.uncouplers.size(), played.uncouplers.size());
}

using WhatWasShown = WithHistory;

TEST_F(WhatWasShown, IsStoredWithEveryDecisionAndGoesOnAfterAResume)
{
    Shift shift(fourTrains(), Detail::Log);
    {
        Recorder recorder(m_path, {});
        playRecorded(shift, recorder, Policy::constant(1.5), 3);
    }
    ASSERT_FALSE(shift.events().empty() || shift.workBars().empty());
    EXPECT_EQ(logLines(storedLog(m_path)), logLines(shownLog(shift)));
    History(m_other, History::Access::Write).merge(m_path);
    const QByteArray early = bytesOf(m_path);

    playOn(m_path, 1, 3, {.resumedSession = 1});
    play(shift, *makeAutopilot(Policy::constant(1.5), AdvisorSettings::quick()));
    const std::vector<std::string> whole = logLines(shownLog(shift));
    EXPECT_EQ(logLines(storedLog(m_path)), whole);

    // A later hand-in brings it up to date, and an earlier one does not take it back.
    History(m_other, History::Access::Write).merge(m_path);
    saveAtomically(m_path, early);
    History(m_other, History::Access::Write).merge(m_path);
    EXPECT_EQ(logLines(storedLog(m_other)), whole);
    EXPECT_TRUE(History(m_other).breakup(1, 3, shift.scenario().equipment.yard));
}

TEST_F(WhatWasShown, ABreakupLooksAsItDidWithItsChangesOfTheSignal)
{
    Shift shift(builtInScenario("sample"), Detail::Animation);
    Recorder recorder(m_path, {});
    shift.advance();
    shift.apply(Decision::releaseAt({2.2, Hump::Main}));
    for (const double speedMps : {0.0, 2.4}) {
        recorder.record(shift);
        shift.advanceUntil(shift.timeS() + 90);
        shift.apply(Decision::changeSignal({shift.timeS(), speedMps}));
    }
    recorder.record(shift);
    EXPECT_EQ(logLines(storedLog(m_path)), logLines(shownLog(shift)));

    const Yard& yard = shift.scenario().equipment.yard;
    const BreakupResult& played = shift.breakup()->result;
    const ShownBreakup stored =
        History(m_path).breakup(1, shift.breakup()->train, yard).value_or(ShownBreakup());
    ASSERT_FALSE(played.incidents.empty());
    ASSERT_EQ(stored.incidents.size(), played.incidents.size());
    EXPECT_EQ(stored.incidents.back().words, describe(played.incidents.back()));
    for (int moment = 0; moment < 60; ++moment) {
        const double timeS = played.recording->endS * (moment + 0.37) / 60;
        SCOPED_TRACE(timeS);
        expectSameScene(sceneAt(*stored.recording, yard, timeS), sceneAt(*played.recording, yard, timeS));
    }
}

TEST_F(WhatWasShown, IsNotFilledInOverAShiftThatWentOn)
{
    recordShift(m_path, {}, Policy::constant(1.5), 3);
    History history(m_path, History::Access::Write);
    const StoredSession early = history.session(1);
    EXPECT_TRUE(history.keepReview(early, {.decisions = {{}, {}, {}}}, nullptr));
    playOn(m_path, 1, 3, {.resumedSession = 1});
    EXPECT_EQ(history.unreviewed(), std::vector<qint64>{1});
    forgetWhatWasShown(m_path);
    EXPECT_FALSE(history.keepLog(early, replay(early)));
    EXPECT_FALSE(history.keepReview(early, {}, nullptr));
}

TEST_F(WhatWasShown, DamageIsFoundAndNamed)
{
    recordShift(m_path, {}, Policy::constant(1.5), 2);
    runSql(m_path, "UPDATE shown SET data = substr(data, 1, length(data) - 9)");
    const History history(m_path);
    ASSERT_EQ(history.check().size(), 1U);
    EXPECT_EQ(history.check()[0].english(), "Part of shift 1 is missing.");
    EXPECT_THROW(storedLog(m_path), UnreadableRecord);
    EXPECT_THROW((void)history.breakup(1, 0, fourTrains().equipment.yard), UnreadableRecord);
}

/// The checksum stops chance damage, so here the bytes are changed inside it. The sanitizers watch.
TEST_F(WhatWasShown, AnEditedBreakupIsRefusedOrCanBeDrawn)
{
    Shift shift(fourTrains(), Detail::Animation);
    shift.advance();
    shift.apply(Decision::releaseAt({}));
    const Yard& yard = shift.scenario().equipment.yard;
    const QByteArray sound = qUncompress(packBreakup(shownBreakup(*shift.breakup())));
    Random random(1, Purpose::Sample);
    int refused = 0;
    for (int trial = 0; trial < 100; ++trial) {
        QByteArray edited = sound;
        edited[random.below(static_cast<int>(sound.size()))] = static_cast<char>(random.below(64));
        try {
            const ShownBreakup breakup = unpackBreakup(qCompress(edited, 1), yard);
            EXPECT_FALSE(sceneAt(*breakup.recording, yard, breakup.recording->endS).wagons.empty());
        } catch (const BrokenPart&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 0);
    EXPECT_LT(refused, 100);
}

TEST_F(WhatWasShown, AFinishedDeskExamTakesThePlaceOfItsStartInEveryCopy)
{
    const StoredDeskRun started{.uuid = "exam", .mode = TrainingMode::Exam, .variant = 5, .finished = false};
    StoredDeskRun finished = started;
    finished.finished = true;
    finished.score = 80;
    History own(m_path, History::Access::Write);
    History instructors(m_other, History::Access::Write);
    own.keepDeskRun(started);
    instructors.merge(m_path);
    EXPECT_FALSE(instructors.deskRuns().at(0).finished);
    own.keepDeskRun(finished);
    own.merge(m_other);
    instructors.merge(m_path);
    for (const std::vector<StoredDeskRun>& runs : {own.deskRuns(), instructors.deskRuns()}) {
        ASSERT_EQ(runs.size(), 1U);
        EXPECT_EQ(std::tuple(runs[0].finished, runs[0].score, runs[0].variant), std::tuple(true, 80.0, 5));
    }
}

} // namespace
} // namespace hirka::test
