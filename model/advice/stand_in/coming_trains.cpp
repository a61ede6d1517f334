#include "model/advice/stand_in/coming_trains.h"

#include "model/base/units.h"

namespace hirka {
namespace {

/// The first arrival after `lastS` that has not been announced by `unheardS`.
double firstUnannouncedS(const Traffic& traffic, double lastS, double unheardS, Random& random)
{
    const double meanS = kSecondsPerHour / traffic.trainsPerHour;
    for (int attempt = 0; attempt < 20; ++attempt) {
        const double atS = lastS + random.erlang(traffic.erlangK, meanS);
        if (atS > unheardS)
            return atS;
    }
    // Long overdue: only the last phase of the interval is left.
    return unheardS + random.erlang(1, meanS / traffic.erlangK);
}

} // namespace

UnannouncedArrivals::UnannouncedArrivals(const Observation& observation, double horizonS)
    : m_traffic(observation.station->traffic),
      m_untilS(std::min(observation.timeS + horizonS, observation.endS.value_or(kNever))),
      m_lastS(observation.trains.empty() ? observation.timeS : observation.trains.back().arrivalS),
      m_unheardS(observation.timeS + m_traffic.announceMin * kSecondsPerMinute),
      m_left(m_traffic.trainsPerHour > 0 ? observation.trainsToCome.value_or(std::numeric_limits<int>::max())
                                         : 0)
{
}

double UnannouncedArrivals::nextS(Random& random)
{
    if (m_left <= 0 || m_lastS >= m_untilS)
        return kNever;
    --m_left;
    m_lastS = m_unheardS
                  ? firstUnannouncedS(m_traffic, m_lastS, *m_unheardS, random)
                  : m_lastS + random.erlang(m_traffic.erlangK, kSecondsPerHour / m_traffic.trainsPerHour);
    m_unheardS.reset();
    return m_lastS < m_untilS ? m_lastS : kNever;
}

void restoreTrain(ArrivalPark& park, const Entrant& entrant, const ObservedTrain& seen)
{
    std::array<std::optional<double>, kOperations> startedS;
    unsigned done = 0;
    for (unsigned operation = 0; operation < kOperations; ++operation) {
        startedS[operation] = seen.operations[operation].startedS;
        done |= seen.operations[operation].done ? 1U << operation : 0;
    }
    park.restore(entrant, seen.arrivalTrack, done, startedS, seen.atSignalS);
}

} // namespace hirka
