#include "model/files/traffic/traffic_builder.h"

#include "model/files/traffic/arrival_clocks.h"
#include "model/files/traffic/train_checks.h"
#include "model/files/values.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

constexpr int kProgressSteps = 100;

/// By the places that the file gives, if it gives any.
std::vector<Wagon> wagonsInOrder(DraftTrain& draft)
{
    const auto earlier = [](const WagonSource& one, const WagonSource& other) {
        return one.place < other.place;
    };
    if (std::is_sorted(draft.sources.begin(), draft.sources.end(), earlier))
        return std::move(draft.wagons);
    std::multimap<int, Wagon> byPlace;
    for (std::size_t index = 0; index < draft.wagons.size(); ++index)
        byPlace.emplace(draft.sources[index].place, draft.wagons[index]);
    std::vector<Wagon> wagons;
    wagons.reserve(byPlace.size());
    for (const auto& entry : byPlace)
        wagons.push_back(entry.second);
    return wagons;
}

} // namespace

TrafficBuilder::TrafficBuilder(const Scenario& scenario, const TrafficOptions& options, Progress* progress,
                               RecordedTraffic& result)
    : m_scenario(scenario), m_options(options), m_progress(progress), m_result(result), m_log(result),
      m_destinations(scenario), m_year(yearOfClock(scenario.startClockS))
{
    if (m_progress != nullptr)
        m_progress->addWork(kProgressSteps);
}

void TrafficBuilder::preview(const TableRow& row)
{
    if (std::ssize(layout().firstRows) >= kPreviewRows)
        return;
    KeptRow kept = keptRow(row);
    layout().firstRows.emplace_back(row.line, std::move(kept.cells));
    layout().firstNatures.push_back(std::move(kept.natures));
}

void TrafficBuilder::report(double fractionRead)
{
    const int steps = std::max(m_stepsDone, static_cast<int>(fractionRead * kProgressSteps));
    if (m_progress != nullptr && (steps > m_stepsDone || m_progress->cancelled()))
        m_progress->step(steps - std::exchange(m_stepsDone, steps));
}

DraftTrain& TrafficBuilder::beginTrain(int line, std::string_view name)
{
    return m_drafts.emplace_back(DraftTrain{.line = line, .name = excerpt(name)});
}

std::optional<ClockReading> TrafficBuilder::readClock(std::string_view text)
{
    constexpr std::size_t kMostKept = 100'000;
    const auto known = m_clocks.find(std::string(text));
    auto reading = known != m_clocks.end() ? known->second : parseClockReading(text, m_year);
    if (known == m_clocks.end() && reading && !reading->yearless && m_clocks.size() < kMostKept)
        m_clocks.emplace(text, *reading);
    if (!reading || !reading->day)
        return reading;
    const int jump = *reading->day - m_lastDay.value_or(*reading->day);
    if (reading->yearless && !reading->otherDay && std::abs(jump) > 183) {
        const int year = m_year + (jump < 0 ? 1 : -1);
        if (const auto other = parseClockReading(text, year)) {
            reading = other;
            m_year = year;
        }
    }
    if (reading->yearless && !std::exchange(m_yearTold, true))
        m_log.tell(AccountTopic::Assumed, Text::tr("Dates have no year, and start in %1.").arg(m_year));
    if (!reading->otherDay)
        m_lastDay = reading->day;
    return reading;
}

void TrafficBuilder::setNearDay(int day)
{
    m_lastDay = day;
    m_year = yearOfClock(std::int64_t{day} * kSecondsPerDay);
}

void TrafficBuilder::addWagons(const Wagon& wagon, WagonSource source, int count)
{
    if ((m_wagons += count) > kMaxTableRows)
        throw InputError(Text::tr("The file has more than the limit of %1 wagons.").arg(kMaxTableRows),
                         Text::tr("Check that it is the right file, or split it."));
    for (Fault& fault : wagonFaults(wagon)) {
        fault.line = source.line;
        refuse(fault);
    }
    DraftTrain& draft = m_drafts.back();
    Wagon unnumbered = wagon;
    unnumbered.number = 0;
    draft.wagons.push_back(wagon);
    draft.wagons.insert(draft.wagons.end(), count - 1, unnumbered);
    draft.sources.insert(draft.sources.end(), count, source);
}

void TrafficBuilder::refuse(const Fault& fault)
{
    if (train() != nullptr)
        train()->faulty = true;
    m_log.fault(fault);
}

std::vector<DraftTrain*> TrafficBuilder::distinctTrains(bool gather)
{
    using Key = std::pair<std::int64_t, std::string>;
    const auto hash = [](const Key& key) {
        return std::hash<std::string>()(key.second) + static_cast<std::size_t>(key.first);
    };
    std::unordered_map<Key, DraftTrain*, decltype(hash)> firstDraft;
    std::vector<DraftTrain*> trains;
    for (DraftTrain& draft : m_drafts) {
        const auto [entry, unseen] = firstDraft.try_emplace({draft.clockS, draft.name}, &draft);
        DraftTrain& first = *entry->second;
        if (unseen || (!gather && draft.name.empty())) {
            trains.push_back(&draft);
        } else if (gather) {
            gatherRows(first, draft, m_log);
        } else if (!draft.faulty) {
            m_log.warn(
                {.cause = Text::tr("Train %1 is also on line %2 with the same arrival, and counts once.")
                              .arg(draft.name)
                              .arg(first.line),
                 .line = draft.line});
            first = std::move(draft);
        }
    }
    return trains;
}

bool TrafficBuilder::isSound(const DraftTrain& draft, bool gather)
{
    if (std::ssize(draft.wagons) > kMaxTrainWagons)
        m_log.fault(
            {.cause = Text::tr("The train has more than the limit of %1 wagons.").arg(kMaxTrainWagons),
             .remedy = Text::tr("Give each train its own number or arrival."),
             .line = draft.line});
    else if (gather && draft.wagons.empty() && !draft.faulty)
        m_log.fault({.cause = Text::tr("No wagons are listed for this train."),
                     .remedy = Text::tr("Give a row for each wagon."),
                     .line = draft.line});
    else
        return !draft.faulty;
    return false;
}

void TrafficBuilder::addTrain(DraftTrain& draft)
{
    const auto rows = static_cast<int>(draft.wagons.size());
    if (rows > 0 && draft.wagonCount > 0 && rows != draft.wagonCount)
        m_log.warn({.cause = Text::tr("Train %1: the wagon count is %2, but its rows list %3.")
                                 .arg(draft.name)
                                 .arg(draft.wagonCount)
                                 .arg(rows),
                    .remedy = Text::tr("Give a row for each wagon."),
                    .line = draft.line});
    const double trainMassT = rows > 0 && !draft.massesDrawn ? massT(draft.wagons) : draft.massT;
    m_result.trains.push_back({.clockS = draft.clockS,
                               .train = makeTrain(std::move(draft.name), wagonsInOrder(draft)),
                               .wagonCount = rows > 0 ? rows : draft.wagonCount,
                               .massT = trainMassT,
                               .speedMps = draft.speedMps});
}

void TrafficBuilder::finish(bool gather)
{
    settleDateOrder(m_drafts, m_options.dateOrder, layout(), m_log);
    layout().undated =
        std::ranges::none_of(m_drafts, [](const DraftTrain& draft) { return draft.arrival.day.has_value(); });
    settleClocks(m_drafts, m_scenario.startClockS, m_log);
    m_destinations.assign(m_drafts, m_log);
    std::vector<DraftTrain*> trains = distinctTrains(gather);
    std::erase_if(trains, [&](const DraftTrain* draft) { return !isSound(*draft, gather); });
    std::stable_sort(trains.begin(), trains.end(), [](const DraftTrain* one, const DraftTrain* other) {
        return one->clockS < other->clockS;
    });
    for (std::size_t index = 0; index < trains.size(); ++index) {
        if (!trains[index]->name.empty())
            continue;
        trains[index]->name = std::to_string(index + 1);
        m_log.assume(Assumption::TrainName, trains[index]->line);
    }
    checkTrains(trains, gather, m_log);
    for (DraftTrain* const draft : trains)
        addTrain(*draft);
    report(1);
}

} // namespace hirka
