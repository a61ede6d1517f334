#include "model/files/traffic/arrival_clocks.h"

#include <algorithm>

namespace hirka {
namespace {

/// A bare time this little before the last one is a row out of order, not the next day.
constexpr int kDisorderS = 3 * 3600;
constexpr int kHalfDayS = kSecondsPerDay / 2;

std::int64_t startOfDay(std::int64_t clockS)
{
    return clockS - (clockS % kSecondsPerDay + kSecondsPerDay) % kSecondsPerDay;
}

/// Numbers that can be read in one way only show how the others were typed.
void settleTypedTimes(DraftTrains& drafts, TrafficLog& log)
{
    const auto any = [&](const auto& holds) {
        return std::any_of(drafts.begin(), drafts.end(), [&](const DraftTrain& draft) {
            return draft.typedTime && holds(*draft.typedTime);
        });
    };
    const bool fractions = any([](const TypedTime& time) { return !time.asHourPoint && !time.asDigits; });
    const bool typed = any([&](const TypedTime& time) {
        return !time.asDayFraction || (!fractions && *time.asDayFraction >= kSecondsPerDay);
    });
    const bool digits = any([](const TypedTime& time) { return time.asDigits && !time.asHourPoint; }) &&
                        !any([](const TypedTime& time) { return time.asHourPoint && !time.whole; });
    for (DraftTrain& draft : drafts) {
        if (!draft.typedTime)
            continue;
        const TypedTime& time = *draft.typedTime;
        const auto asTyped =
            time.asDigits && (digits || !time.asHourPoint) ? time.asDigits : time.asHourPoint;
        const bool asFraction = !typed || !asTyped;
        draft.arrival.second = asFraction ? time.asDayFraction : asTyped;
        log.assume(asFraction ? Assumption::DayFraction : Assumption::TypedTime, draft.line);
        if (asFraction && typed)
            log.warn(
                {.cause = Text::tr("Other times are typed as hours and minutes, but this one can only be "
                                   "a part of a day."),
                 .remedy = Text::tr("Write it as 14.03.2026 8:35 or 2026-03-14 08:35."),
                 .line = draft.line});
    }
}

/// An arrival, and the bare times that follow it up to the next date.
class RunOfTimes {
public:
    RunOfTimes(DraftTrains& drafts, std::size_t first, std::size_t end, std::int64_t dayS)
        : m_drafts(drafts), m_first(first), m_end(end), m_dayS(dayS)
    {
    }

    /// Each time follows the one before, into the next day if need be.
    void roll()
    {
        place([this](std::int64_t previousS, int second) {
            if (second > kSecondsPerDay && m_dayS + second >= previousS - kDisorderS)
                return m_dayS + second;
            std::int64_t clockS = startOfDay(previousS) + second % kSecondsPerDay;
            if (clockS < previousS - kDisorderS || (second == kSecondsPerDay && clockS < previousS))
                clockS += kSecondsPerDay;
            else if (clockS >= previousS + kSecondsPerDay - kDisorderS &&
                     (!isDated() || clockS - kSecondsPerDay >= m_dayS))
                clockS -= kSecondsPerDay;
            return clockS;
        });
    }

    /// All are on the day that was given.
    void hold()
    {
        place([this](std::int64_t /*previousS*/, int second) { return m_dayS + second; });
    }

    /// After roll(): whether the rows are more likely one day's, out of order.
    [[nodiscard]] bool looksUnsorted() const
    {
        const DraftTrain& first = m_drafts[m_first];
        int newDays = 0;
        int longGaps = 0;
        std::int64_t latestS = first.clockS;
        for (std::size_t index = m_first + 1; index < m_end; ++index) {
            latestS = std::max(latestS, m_drafts[index].clockS);
            newDays += beginsDay(index) ? 1 : 0;
            longGaps += beginsDay(index) && gapS(index) > kHalfDayS ? 1 : 0;
        }
        if (newDays == 0 || !isDated() || first.datePlace == DatePlace::Title)
            return false;
        const ClockReading next = m_end < m_drafts.size() ? m_drafts[m_end].arrival : ClockReading{};
        const bool overtakesNext = next.day >= first.arrival.day && latestS > clockSeconds(next);
        return overtakesNext || (first.datePlace == DatePlace::Apart && 2 * longGaps >= newDays);
    }

    void tell(TrafficLog& log) const
    {
        for (std::size_t index = m_first; index < m_end; ++index) {
            const DraftTrain& draft = m_drafts[index];
            if (draft.arrival.second > kSecondsPerDay)
                log.assume(Assumption::PastMidnight, draft.line);
            if (index == m_first || !draft.arrival.second)
                continue;
            if (beginsDay(index))
                log.assume(Assumption::NextDay, draft.line);
            if (isDated())
                log.assume(Assumption::DateFromAbove, draft.line);
            if (gapS(index) < 0 || (gapS(index) > kHalfDayS && (!isDated() || beginsDay(index))))
                log.warn(
                    {.cause =
                         Text::tr("The time has no date, and is taken as %1.").arg(clockWords(draft.clockS)),
                     .remedy = Text::tr("If that is wrong, add the dates."),
                     .line = draft.line});
        }
    }

private:
    template <typename Following>
    void place(const Following& following)
    {
        std::optional<std::int64_t> previousS;
        for (std::size_t index = m_first; index < m_end; ++index) {
            DraftTrain& draft = m_drafts[index];
            if (const auto second = draft.arrival.second)
                previousS = previousS ? following(*previousS, *second) : m_dayS + *second;
            draft.clockS = previousS.value_or(m_dayS);
        }
    }

    [[nodiscard]] bool isDated() const { return m_drafts[m_first].arrival.day.has_value(); }
    [[nodiscard]] std::int64_t gapS(std::size_t index) const
    {
        return m_drafts[index].clockS - m_drafts[index - 1].clockS;
    }

    /// Unless its time says so itself, as 25:10 does.
    [[nodiscard]] bool beginsDay(std::size_t index) const
    {
        return startOfDay(m_drafts[index].clockS) > startOfDay(m_drafts[index - 1].clockS) &&
               m_drafts[index].arrival.second < kSecondsPerDay;
    }

    DraftTrains& m_drafts;
    std::size_t m_first;
    std::size_t m_end;
    std::int64_t m_dayS;
};

std::string zoneWords(int offsetS)
{
    return std::string("UTC") + (offsetS < 0 ? "−" : "+") + isoClock(std::abs(offsetS)).substr(11, 5);
}

/// Intervals must stay true over a change of the clocks, so all go by the clock of the earliest train.
void unifyZones(DraftTrains& drafts, TrafficLog& log)
{
    std::optional<int> zoneS;
    std::int64_t earliestS = 0;
    for (const DraftTrain& draft : drafts) {
        const auto offsetS = draft.arrival.offsetS;
        if (offsetS && (!zoneS || draft.clockS - *offsetS < earliestS)) {
            zoneS = offsetS;
            earliestS = draft.clockS - *offsetS;
        }
    }
    if (!zoneS)
        return;
    RowSet moved;
    for (DraftTrain& draft : drafts) {
        const int shiftS = *zoneS - draft.arrival.offsetS.value_or(*zoneS);
        draft.clockS += shiftS;
        if (shiftS != 0)
            moved.add(draft.line);
    }
    log.tell(AccountTopic::Assumed,
             Text::tr("The station's clock is %1, as for the first train.").arg(zoneWords(*zoneS)));
    moved.tell(log.account(), AccountTopic::Assumed, Text::tr("Times of other zones are moved to it"));
}

void leaveOutDoubtfulDates(DraftTrains& drafts, const DraftTrain& ambiguous, TrafficLog& log)
{
    log.fault({.cause = Text::tr("The date may be %1 or %2.")
                            .arg(dayWords(ambiguous.arrival.day.value_or(0)))
                            .arg(dayWords(ambiguous.arrival.otherDay.value_or(0))),
               .remedy = Text::tr("Choose the order of day and month, or write dates as 14.03.2026."),
               .line = ambiguous.line});
    // A bare time takes its date from the train before it.
    bool inDoubt = false;
    for (DraftTrain& draft : drafts) {
        inDoubt = draft.arrival.day ? draft.arrival.otherDay.has_value() : inDoubt;
        draft.faulty = draft.faulty || inDoubt;
    }
}

} // namespace

void settleDateOrder(DraftTrains& drafts, std::optional<DateOrder> chosen, TrafficLayout& layout,
                     TrafficLog& log)
{
    const DraftTrain* ambiguous = nullptr;
    std::array<const DraftTrain*, 2> evidence{}; // for day first, and for month first
    for (const DraftTrain& draft : drafts) {
        const DraftTrain*& first =
            draft.arrival.otherDay ? ambiguous : evidence[draft.arrival.monthFirst ? 1 : 0];
        if (draft.arrival.slashes && first == nullptr)
            first = &draft;
    }
    layout.slashDates = ambiguous != nullptr;
    layout.dateOrder = chosen;
    if (!chosen && (evidence[0] == nullptr) != (evidence[1] == nullptr))
        layout.dateOrder = evidence[0] != nullptr ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (ambiguous == nullptr)
        return;
    if (!layout.dateOrder)
        return leaveOutDoubtfulDates(drafts, *ambiguous, log);

    const bool monthFirst = layout.dateOrder == DateOrder::MonthFirst;
    log.tell(AccountTopic::Assumed, monthFirst
                                        ? Text::tr("In dates such as 01/02/2026 the month comes first.")
                                        : Text::tr("In dates such as 01/02/2026 the day comes first."));
    if (const DraftTrain* const against = evidence[monthFirst ? 0 : 1])
        log.warn({.cause = Text::tr("This date does not fit the chosen order of day and month."),
                  .remedy = Text::tr("Choose the order of day and month, or write dates as 14.03.2026."),
                  .line = against->line});
    for (DraftTrain& draft : drafts) {
        if (monthFirst && draft.arrival.otherDay)
            draft.arrival.day = draft.arrival.otherDay;
    }
}

void settleClocks(DraftTrains& drafts, std::int64_t startClockS, TrafficLog& log)
{
    settleTypedTimes(drafts, log);
    for (std::size_t first = 0, end = 1; first < drafts.size(); first = end++) {
        while (end < drafts.size() && !drafts[end].arrival.day)
            ++end;
        const std::optional<int> day = drafts[first].arrival.day;
        const std::int64_t dayS = day ? std::int64_t{*day} * kSecondsPerDay : startOfDay(startClockS);
        if (!day && drafts[first].arrival.second)
            log.tell(AccountTopic::Assumed,
                     Text::tr("The first time has no date, and is on the scenario's day, %1.")
                         .arg(dayWords(static_cast<int>(dayS / kSecondsPerDay))));
        RunOfTimes run(drafts, first, end, dayS);
        run.roll();
        if (run.looksUnsorted())
            run.hold();
        run.tell(log);
    }
    unifyZones(drafts, log);
}

std::string clockWords(std::int64_t clockS)
{
    return isoClock(clockS).substr(0, 16).replace(10, 1, " ");
}

std::string dayWords(int day)
{
    return isoClock(std::int64_t{day} * kSecondsPerDay).substr(0, 10);
}

} // namespace hirka
