#include "model/station/arrival_park.h"

#include "model/base/random.h"
#include "model/base/units.h"

#include <bit>

namespace hirka {
namespace {

constexpr int kLocomotivePerformer = static_cast<int>(Performer::HumpLocomotive);

unsigned bitOf(int index)
{
    return 1U << static_cast<unsigned>(index);
}

std::uint64_t trackBit(int track)
{
    return std::uint64_t{1} << static_cast<unsigned>(track - 1);
}

} // namespace

ArrivalPark::ArrivalPark(const WorkNetwork& work, std::uint64_t seed, double nowS)
    : m_readySteps(bitOf(kOperationsToReady) - 1), m_breakupBit(bitOf(kOperations - 1)), m_seed(seed),
      m_pushUpS(work.pushUpMin * kSecondsPerMinute), m_reserveUnit(work.performers[kLocomotivePerformer] + 1),
      m_nowS(nowS), m_freeTracks(trackBit(work.arrivalTracks + 1) - 1)
{
    m_steps.back().predecessors = operationPredecessors(kOperations - 1);
    for (int operation = 0; operation < kOperations - 1; ++operation) {
        Step& step = m_steps[operation];
        step.predecessors = operationPredecessors(operation);
        step.performer = static_cast<int>(operationPerformer(operation));
        step.meanS = work.durations[operation].meanMin * kSecondsPerMinute;
        step.sigmaS = work.durations[operation].sigmaMin * kSecondsPerMinute;
        if (step.predecessors == 0)
            m_firstSteps |= bitOf(operation);
        if (step.performer < kSharedPerformers)
            m_stepsOf[step.performer] |= bitOf(operation);
        for (unsigned left = step.predecessors; left != 0; left &= left - 1)
            m_steps[std::countr_zero(left)].successors |= bitOf(operation);
    }
    for (int performer = 0; performer < kSharedPerformers; ++performer)
        m_freeUnits[performer] = bitOf(work.performers[performer]) - 1;
}

ArrivalPark ArrivalPark::singleServer()
{
    return {};
}

void ArrivalPark::admit(const Entrant& train)
{
    moveClock(std::max(m_nowS, train.arrivalS));
    m_wagons += train.wagons;
    m_outside.push_back(train);
    takeFromOutside();
}

void ArrivalPark::restore(const Entrant& train, int track, unsigned done,
                          const std::array<std::optional<double>, kOperations>& startedS,
                          std::optional<double> atSignalS)
{
    m_wagons += train.wagons;
    ParkedTrain& parked = place(train, track);
    for (int operation = 0; operation < kOperations - 1; ++operation) {
        const std::optional<double> startS = startedS[operation];
        if (!startS)
            continue;
        if ((done & bitOf(operation)) == 0) {
            start(parked, operation, *startS, drawEndS(train.ordinal, operation, *startS));
            continue;
        }
        parked.started |= bitOf(operation);
        parked.startable &= ~bitOf(operation);
        if (m_steps[operation].performer == kLocomotivePerformer)
            parked.locomotive = takePerformer(kLocomotivePerformer);
        markDone(parked, operation);
    }
    if (atSignalS > m_nowS)
        pushUp(parked, *atSignalS);
}

ParkOperation ArrivalPark::endOperation()
{
    const ParkOperation ended = m_operations.back();
    m_operations.pop_back();
    moveClock(ended.endS);
    ParkedTrain& train = find(ended.ordinal);
    if (train.pushingUp) {
        train.pushingUp = false;
        train.idleSinceS = m_nowS;
        return ended;
    }
    const int performer = m_steps[ended.operation].performer;
    // The hump locomotive stays with its train to the end of the breakup.
    if (performer != kLocomotivePerformer)
        freePerformer(performer, ended.unit);
    markDone(train, ended.operation);
    if (m_pushUpS > 0 && train.done == m_breakupBit - 1)
        pushUp(train, m_nowS + m_pushUpS);
    startWork();
    return ended;
}

const ParkedTrain* ArrivalPark::due() const
{
    if (!m_humpFree || m_readyTrains == 0)
        return nullptr;
    const ParkedTrain* first = nullptr;
    for (const ParkedTrain& train : m_trains)
        if (train.done == m_breakupBit - 1 && !train.pushingUp &&
            (first == nullptr || train.ordinal == m_chosen))
            first = &train;
    return first;
}

void ArrivalPark::startBreakup(int ordinal)
{
    ParkedTrain& train = find(ordinal);
    train.waitedS = train.waitS(m_nowS);
    train.started |= m_breakupBit;
    train.startedS[std::countr_zero(m_breakupBit)] = m_nowS;
    m_humpFree = false;
    m_humpLocomotive = train.locomotive;
    --m_readyTrains;
}

ParkedTrain ArrivalPark::endBreakup(double timeS)
{
    moveClock(timeS);
    const auto at = std::find_if(m_trains.begin(), m_trains.end(),
                                 [this](const ParkedTrain& train) { return isHumping(train); });
    const ParkedTrain train = *at;
    m_trains.erase(at);
    m_wagons -= train.wagons;
    m_freeTracks |= trackBit(train.track);
    takeFromOutside();
    return train;
}

void ArrivalPark::freeHump(double timeS)
{
    moveClock(timeS);
    m_humpFree = true;
    if (m_reserveReleased && m_humpLocomotive == m_reserveUnit)
        m_hasReserve = false;
    else
        freePerformer(kLocomotivePerformer, m_humpLocomotive);
    startWork();
}

bool ArrivalPark::hasFreeLocomotive() const
{
    return m_freeUnits[kLocomotivePerformer] != 0;
}

int ArrivalPark::takeHump(double timeS)
{
    moveClock(timeS);
    m_humpFree = false;
    m_humpLocomotive = takePerformer(kLocomotivePerformer);
    return m_humpLocomotive;
}

void ArrivalPark::holdLocomotives()
{
    m_heldLocomotives = std::exchange(m_freeUnits[kLocomotivePerformer], 0);
    m_staffedSteps &= ~m_stepsOf[kLocomotivePerformer];
}

void ArrivalPark::open(double timeS)
{
    moveClock(timeS);
    m_wagonSeconds = 0;
    m_nextLocomotiveS = m_heldLocomotives != 0 ? timeS + 1 : kNever;
}

void ArrivalPark::sendLocomotive()
{
    moveClock(m_nextLocomotiveS);
    freePerformer(kLocomotivePerformer, std::countr_zero(m_heldLocomotives) + 1);
    m_heldLocomotives &= m_heldLocomotives - 1;
    m_nextLocomotiveS = m_heldLocomotives != 0 ? m_nowS + 1 : kNever;
    startWork();
}

void ArrivalPark::addReserve(double timeS)
{
    moveClock(timeS);
    m_reserveReleased = false;
    if (!std::exchange(m_hasReserve, true))
        freePerformer(kLocomotivePerformer, m_reserveUnit);
    startWork();
}

void ArrivalPark::releaseReserve()
{
    m_reserveReleased = true;
    unsigned& units = m_freeUnits[kLocomotivePerformer];
    if ((units & bitOf(m_reserveUnit - 1)) == 0)
        return;
    m_hasReserve = false;
    units &= ~bitOf(m_reserveUnit - 1);
    if (units == 0)
        m_staffedSteps &= ~m_stepsOf[kLocomotivePerformer];
}

double ArrivalPark::waitByNormS(const ParkedTrain& train) const
{
    constexpr double kRoundingS = 1e-6;
    std::array<std::pair<double, double>, kOperationsToReady> spans{};
    double fetchingS = m_pushUpS;
    for (int operation = 0; operation < kOperations - 1; ++operation) {
        const double durationS = drawEndS(train.ordinal, operation, m_nowS) - m_nowS;
        if (operation < kOperationsToReady)
            spans[operation] = {train.startedS[operation], train.startedS[operation] + durationS};
        else
            fetchingS += durationS;
    }
    std::ranges::sort(spans);
    double waitS = std::max(0.0, train.startedS.back() - train.readyS - fetchingS);
    double busyUntilS = train.arrivalS;
    for (const auto& [startS, endS] : spans) {
        waitS += std::max(0.0, startS - busyUntilS);
        busyUntilS = std::max(busyUntilS, endS);
    }
    return waitS > kRoundingS ? waitS : 0;
}

int ArrivalPark::trainsPresent() const
{
    return static_cast<int>(m_trains.size() + m_outside.size() - m_firstOutside);
}

void ArrivalPark::moveClock(double timeS)
{
    m_wagonSeconds = wagonSeconds(timeS);
    m_nowS = timeS;
}

ParkedTrain& ArrivalPark::find(int ordinal)
{
    return *std::find_if(m_trains.begin(), m_trains.end(),
                         [ordinal](const ParkedTrain& train) { return train.ordinal == ordinal; });
}

ParkedTrain& ArrivalPark::place(const Entrant& train, int track)
{
    ParkedTrain& parked = m_trains.emplace_back();
    static_cast<Entrant&>(parked) = train;
    parked.track = track;
    parked.startable = m_firstSteps;
    parked.enteredS = m_nowS;
    parked.idleSinceS = train.arrivalS;
    m_freeTracks &= ~trackBit(track);
    if (m_readySteps == 0) {
        parked.readyS = m_nowS;
        ++m_readyTrains;
    }
    return parked;
}

void ArrivalPark::takeFromOutside()
{
    if (m_freeTracks == 0 || m_firstOutside == m_outside.size())
        return;
    place(m_outside[m_firstOutside++], std::countr_zero(m_freeTracks) + 1);
    // Dropping the served half at once keeps the cost of each train constant.
    if (2 * m_firstOutside >= m_outside.size()) {
        m_outside.erase(m_outside.begin(), m_outside.begin() + static_cast<std::ptrdiff_t>(m_firstOutside));
        m_firstOutside = 0;
    }
    startWork();
}

void ArrivalPark::startWork()
{
    if (const auto chosen = std::ranges::find(m_trains, m_chosen, &ParkedTrain::ordinal);
        chosen != m_trains.end())
        startWork(*chosen);
    for (ParkedTrain& train : m_trains)
        startWork(train);
}

void ArrivalPark::startWork(ParkedTrain& train)
{
    while (const unsigned possible = train.startable & m_staffedSteps) {
        const int operation = std::countr_zero(possible);
        start(train, operation, m_nowS, drawEndS(train.ordinal, operation, m_nowS));
    }
}

void ArrivalPark::pushUp(ParkedTrain& train, double endS)
{
    train.pushingUp = true;
    train.atSignalS = endS;
    schedule({train.ordinal, kOperations - 1, train.locomotive, m_nowS, endS});
}

void ArrivalPark::start(ParkedTrain& train, int operation, double startS, double endS)
{
    train.waitedS = train.waitS(m_nowS);
    train.started |= bitOf(operation);
    train.startable &= ~bitOf(operation);
    train.startedS[operation] = startS;
    const int performer = m_steps[operation].performer;
    const int unit = takePerformer(performer);
    if (performer == kLocomotivePerformer)
        train.locomotive = unit;
    schedule({train.ordinal, operation, unit, startS, endS});
}

void ArrivalPark::schedule(const ParkOperation& operation)
{
    m_operations.emplace_back();
    std::size_t at = m_operations.size() - 1;
    for (; at > 0 && m_operations[at - 1].endS <= operation.endS; --at)
        m_operations[at] = m_operations[at - 1];
    m_operations[at] = operation;
}

void ArrivalPark::markDone(ParkedTrain& train, int operation)
{
    train.done |= bitOf(operation);
    train.idleSinceS = m_nowS;
    for (unsigned left = m_steps[operation].successors; left != 0; left &= left - 1) {
        const int successor = std::countr_zero(left);
        if ((m_steps[successor].predecessors & ~train.done) == 0)
            train.startable |= bitOf(successor);
    }
    if (train.readyS == kNever && (m_readySteps & ~train.done) == 0) {
        train.readyS = m_nowS;
        ++m_readyTrains;
    }
}

int ArrivalPark::takePerformer(int performer)
{
    if (performer >= kSharedPerformers)
        return 0;
    unsigned& units = m_freeUnits[performer];
    const int unit = std::countr_zero(units) + 1;
    units &= units - 1;
    if (units == 0)
        m_staffedSteps &= ~m_stepsOf[performer];
    return unit;
}

void ArrivalPark::freePerformer(int performer, int unit)
{
    if (unit == 0)
        return;
    m_freeUnits[performer] |= bitOf(unit - 1);
    m_staffedSteps |= m_stepsOf[performer];
}

double ArrivalPark::drawEndS(int ordinal, int operation, double startS) const
{
    const Step& step = m_steps[operation];
    if (step.sigmaS == 0)
        return std::max(m_nowS, startS + step.meanS);
    // Drawing again cuts the distribution off at zero, or at the time that the work has already taken.
    Random random(m_seed, Purpose::Work, ordinal, operation);
    for (int attempt = 0; attempt < 32; ++attempt) {
        const double endS = startS + random.normal(step.meanS, step.sigmaS);
        if (endS >= m_nowS)
            return endS;
    }
    return m_nowS;
}

} // namespace hirka
