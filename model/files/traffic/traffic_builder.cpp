#include "model/files/traffic/traffic_builder.h"

#include "model/files/values.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

constexpr int kProgressSteps = 100;
constexpr std::size_t kMaxDestinations = 50000;
/// A bare time this little before the last one is a row out of order, not the next day.
constexpr int kDisorderS = 3 * 3600;

/// A spreadsheet drops the leading zeros of a station's code.
std::string destinationKey(std::string_view destination)
{
    std::string key = folded(plainCode(destination));
    return key.erase(0, key.find_first_not_of('0'));
}

/// Luhn's rule over the first seven digits.
std::uint32_t checkDigit(std::uint32_t number)
{
    std::uint32_t sum = 0;
    for (std::uint32_t rest = number / 10, weight = 2; rest > 0; rest /= 10, weight = 3 - weight)
        sum += rest % 10 * weight / 10 + rest % 10 * weight % 10;
    return (10 - sum % 10) % 10;
}

std::int64_t startOfDay(std::int64_t clockS)
{
    return clockS - (clockS % kSecondsPerDay + kSecondsPerDay) % kSecondsPerDay;
}

} // namespace

std::optional<WagonType> wagonTypeOfNumber(std::uint32_t number)
{
    switch (number / 10'000'000) {
    case 2:
        return WagonType::Covered;
    case 4:
        return WagonType::Flat;
    case 6:
        return WagonType::Gondola;
    case 7:
        return WagonType::Tank;
    case 3:
    case 8:
    case 9:
        return WagonType::Hopper;
    default:
        return {};
    }
}

TrafficBuilder::TrafficBuilder(const Scenario& scenario, const TrafficOptions& options, Progress* progress,
                               RecordedTraffic& result)
    : m_scenario(scenario), m_options(options), m_progress(progress), m_result(result),
      m_year(yearOfClock(scenario.startClockS))
{
    for (const auto& [destination, track] : scenario.traffic.formationPlan)
        m_trackByKey[destinationKey(destination)] =
            std::clamp(track, 1, scenario.equipment.yard.trackCount());
    if (m_progress != nullptr)
        m_progress->addWork(kProgressSteps);
}

void TrafficBuilder::preview(const TableRow& row)
{
    if (std::ssize(layout().firstRows) < kPreviewRows)
        layout().firstRows.emplace_back(row.line,
                                        std::vector<std::string>(row.cells.begin(), row.cells.end()));
}

void TrafficBuilder::report(double fractionRead)
{
    const auto steps = static_cast<int>(fractionRead * kProgressSteps);
    if (m_progress != nullptr && steps > m_stepsDone)
        m_progress->step(steps - std::exchange(m_stepsDone, steps));
}

DraftTrain& TrafficBuilder::beginTrain(int line, std::string_view name)
{
    return m_drafts.emplace_back(DraftTrain{.line = line, .name = excerpt(name)});
}

std::optional<ClockReading> TrafficBuilder::readClock(std::string_view text)
{
    auto reading = parseClockReading(text, m_year);
    if (!reading || !reading->day || reading->otherDay)
        return reading;
    if (const int jump = *reading->day - m_lastDay.value_or(*reading->day); std::abs(jump) > 183) {
        const int year = m_year + (jump < 0 ? 1 : -1);
        if (const auto other = parseClockReading(text, year); other && other->day != reading->day) {
            reading = other;
            m_year = year;
        }
    }
    m_lastDay = reading->day;
    return reading;
}

int TrafficBuilder::trackOf(std::string_view destination, int line)
{
    const auto [spelt, unseen] = m_trackBySpelling.try_emplace(std::string(destination));
    if (unseen) {
        if (m_trackBySpelling.size() > kMaxDestinations)
            throw InputError(
                Text::tr("The file has more than the limit of %1 destinations.").arg(kMaxDestinations),
                Text::tr("Check that the right column is taken as the destination."));
        const auto [known, unplanned] =
            m_trackByKey.try_emplace(destinationKey(destination), -1 - static_cast<int>(m_unplanned.size()));
        if (unplanned)
            m_unplanned.push_back({.name = excerpt(destination), .line = line});
        spelt->second = known->second;
    }
    if (spelt->second < 0)
        ++m_unplanned[-1 - spelt->second].wagons;
    return spelt->second;
}

std::uint32_t TrafficBuilder::wagonNumber(std::string_view text, int line)
{
    std::string digits(text);
    std::erase_if(digits, [](char letter) { return letter == ' ' || letter == '-'; });
    const auto number = static_cast<std::uint32_t>(parseInteger(digits).value_or(0));
    const Text remedy = Text::tr("Check the number against the wagon's documents.");
    if (number < 10'000'000 || number > 99'999'999) {
        // A short one is the wagon's place in the train.
        if (text.size() > 3)
            warn({.cause = Text::tr("Wagon %1: a wagon's number has eight digits.").arg(excerpt(text)),
                  .remedy = remedy,
                  .line = line});
        return 0;
    }
    if (checkDigit(number) != number % 10)
        warn(
            {.cause = Text::tr("Wagon %1: the check digit should be %2.").arg(number).arg(checkDigit(number)),
             .remedy = remedy,
             .line = line});
    return number;
}

void TrafficBuilder::addWagon(const Wagon& wagon, int line)
{
    for (Fault& fault : wagonFaults(wagon)) {
        fault.line = line;
        refuse(fault);
    }
    train()->wagons.push_back(wagon);
}

void TrafficBuilder::refuse(const Fault& fault)
{
    if (train() != nullptr)
        train()->faulty = true;
    m_result.faults.push_back(fault);
    if (std::ssize(m_result.faults) >= kMaxTrafficProblems)
        throw InputError(Text::tr("Reading stopped after %1 faults.").arg(kMaxTrafficProblems),
                         Text::tr("Check the encoding and the columns."));
}

void TrafficBuilder::warn(Fault warning)
{
    if (std::ssize(m_result.warnings) < kMaxTrafficProblems)
        m_result.warnings.push_back(std::move(warning));
    else
        ++m_unlistedWarnings;
}

/// Where neither the user nor the file tells the order, the trains whose date is in doubt are left out.
void TrafficBuilder::settleDateOrder()
{
    const DraftTrain* ambiguous = nullptr;
    std::array<const DraftTrain*, 2> evidence{}; // for day first, and for month first
    for (const DraftTrain& draft : m_drafts) {
        const DraftTrain*& first =
            draft.arrival.otherDay ? ambiguous : evidence[draft.arrival.monthFirst ? 1 : 0];
        if (draft.arrival.slashes && first == nullptr)
            first = &draft;
    }
    layout().slashDates = ambiguous != nullptr;
    layout().dateOrder = m_options.dateOrder;
    if (!m_options.dateOrder && (evidence[0] == nullptr) != (evidence[1] == nullptr))
        layout().dateOrder = evidence[0] != nullptr ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (ambiguous == nullptr || layout().dateOrder)
        return;
    m_result.faults.push_back(
        {.cause = Text::tr("The date may be %1 or %2.")
                      .arg(isoClock(clockSeconds({.day = ambiguous->arrival.day})).substr(0, 10))
                      .arg(isoClock(clockSeconds({.day = ambiguous->arrival.otherDay})).substr(0, 10)),
         .remedy = Text::tr("Choose the order of day and month, or write dates as 14.03.2026."),
         .line = ambiguous->line});
    // A bare time takes its date from the train before it.
    bool inDoubt = false;
    for (DraftTrain& draft : m_drafts) {
        inDoubt = draft.arrival.day ? draft.arrival.otherDay.has_value() : inDoubt;
        draft.faulty = draft.faulty || inDoubt;
    }
}

std::int64_t TrafficBuilder::clockAfter(std::int64_t previousS, const DraftTrain& draft, int second)
{
    std::int64_t clockS = startOfDay(previousS) + second;
    if (clockS < previousS - kDisorderS)
        clockS += kSecondsPerDay;
    else if (clockS >= previousS + kSecondsPerDay - kDisorderS)
        clockS -= kSecondsPerDay;
    if (clockS < previousS || clockS > previousS + kSecondsPerDay / 2)
        warn({.cause = Text::tr("The time has no date, and is taken as %1.")
                           .arg(isoClock(clockS).replace(10, 1, " ")),
              .remedy = Text::tr("If that is wrong, add the dates."),
              .line = draft.line});
    return clockS;
}

std::vector<std::int64_t> TrafficBuilder::arrivalClocks()
{
    const bool monthFirst = layout().dateOrder == DateOrder::MonthFirst;
    const bool typedTimes = std::any_of(m_drafts.begin(), m_drafts.end(), [](const DraftTrain& draft) {
        return draft.typedSecond && draft.typedSecond == draft.arrival.second;
    });
    std::vector<std::int64_t> clocks;
    std::optional<std::int64_t> previousS;
    for (const DraftTrain& draft : m_drafts) {
        ClockReading reading = draft.arrival;
        if (typedTimes && draft.typedSecond)
            reading.second = draft.typedSecond;
        if (monthFirst && reading.otherDay)
            reading.day = reading.otherDay;
        if (reading.day)
            previousS = clockSeconds(reading);
        else if (reading.second)
            previousS = previousS ? clockAfter(*previousS, draft, *reading.second)
                                  : startOfDay(m_scenario.startClockS) + *reading.second;
        clocks.push_back(previousS.value_or(0));
    }
    return clocks;
}

/// The busiest destination goes first, to the track with the least traffic, and a planned track is
/// shared only when no other is free.
void TrafficBuilder::assignTracks()
{
    std::vector<int> loads(m_scenario.equipment.yard.trackCount());
    for (const auto& entry : m_trackByKey) {
        if (entry.second > 0)
            loads[entry.second - 1] = 1;
    }
    for (const DraftTrain& draft : m_drafts) {
        for (const Wagon& wagon : draft.wagons) {
            if (wagon.track > 0)
                ++loads[wagon.track - 1];
        }
    }
    std::vector<Destination*> busiest;
    for (Destination& destination : m_unplanned)
        busiest.push_back(&destination);
    std::stable_sort(busiest.begin(), busiest.end(),
                     [](const auto* one, const auto* other) { return one->wagons > other->wagons; });
    for (Destination* const destination : busiest) {
        const auto least = std::min_element(loads.begin(), loads.end());
        *least += destination->wagons;
        destination->track = 1 + static_cast<int>(least - loads.begin());
        warn({.cause = Text::tr("Destination %1 is not in the formation plan, and gets track %2.")
                           .arg(destination->name)
                           .arg(destination->track),
              .remedy = Text::tr("To choose its track, add it to the scenario's formation plan."),
              .line = destination->line});
    }
}

void TrafficBuilder::addTrain(DraftTrain draft, std::int64_t clockS)
{
    const auto listed = static_cast<int>(draft.wagons.size());
    if (listed > kMaxTrainWagons)
        m_result.faults.push_back(
            {.cause = Text::tr("The train has more than the limit of %1 wagons.").arg(kMaxTrainWagons),
             .remedy = Text::tr("Give each train its own number or arrival."),
             .line = draft.line});
    if (draft.faulty || listed > kMaxTrainWagons)
        return;
    if (listed > 0 && draft.wagonCount > 0 && listed != draft.wagonCount)
        warn({.cause = Text::tr("Train %1: the wagon count is %2, but its rows list %3.")
                           .arg(draft.name)
                           .arg(draft.wagonCount)
                           .arg(listed),
              .remedy = Text::tr("Give a row for each wagon."),
              .line = draft.line});
    for (Wagon& wagon : draft.wagons)
        wagon.track = wagon.track < 0 ? m_unplanned[-1 - wagon.track].track : wagon.track;
    if (draft.name.empty())
        draft.name = std::to_string(m_result.trains.size() + 1);
    const double trainMassT = listed > 0 ? massT(draft.wagons) : draft.massT;
    m_result.trains.push_back({.clockS = clockS,
                               .train = makeTrain(std::move(draft.name), std::move(draft.wagons)),
                               .wagonCount = listed > 0 ? listed : draft.wagonCount,
                               .massT = trainMassT,
                               .speedMps = draft.speedMps});
}

void TrafficBuilder::finish(bool gather)
{
    settleDateOrder();
    const std::vector<std::int64_t> clocks = arrivalClocks();
    assignTracks();
    std::map<std::pair<std::int64_t, std::string>, std::size_t> firstDraft;
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < m_drafts.size(); ++index) {
        DraftTrain& draft = m_drafts[index];
        const auto [entry, unseen] = firstDraft.try_emplace({clocks[index], draft.name}, index);
        DraftTrain& first = m_drafts[entry->second];
        if (unseen || (!gather && draft.name.empty())) {
            order.push_back(index);
        } else if (gather) {
            first.wagons.insert(first.wagons.end(), draft.wagons.begin(), draft.wagons.end());
            first.faulty = first.faulty || draft.faulty;
            first.speedMps = first.speedMps ? first.speedMps : draft.speedMps;
        } else if (!draft.faulty) {
            warn({.cause = Text::tr("Train %1 is also on line %2 with the same arrival, and counts once.")
                               .arg(draft.name)
                               .arg(first.line),
                  .line = draft.line});
            first = std::move(draft);
        }
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t one, std::size_t other) { return clocks[one] < clocks[other]; });
    for (const std::size_t index : order) {
        const std::vector<RecordedTrain>& trains = m_result.trains;
        if (gather && !trains.empty() && trains.back().clockS == clocks[index] && !m_drafts[index].faulty)
            warn({.cause = Text::tr("These wagons arrive at the same moment as train %1, and are taken as "
                                    "another train.")
                               .arg(trains.back().train.name),
                  .remedy = Text::tr("Check the train's number."),
                  .line = m_drafts[index].line});
        addTrain(std::move(m_drafts[index]), clocks[index]);
    }
    if (m_unlistedWarnings > 0)
        m_result.warnings.push_back({.cause = Text::tr("Problems not listed: %1.").arg(m_unlistedWarnings)});
    report(1);
}

} // namespace hirka
