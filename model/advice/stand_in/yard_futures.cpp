#include "model/advice/stand_in/yard_futures.h"

#include "model/advice/stand_in/coming_trains.h"
#include "model/base/units.h"
#include "model/station/forecast.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr std::size_t kMostTrainsImagined = 40;
constexpr double kLongestHorizonS = 10 * kSecondsPerHour;
/// In a future, the reserve stays past its paid hours while more trains than this are in.
constexpr int kTrainsThatKeepTheReserve = 3;

/// A queue outlasts the trains that are in it now, and so does every minute that it loses.
double horizonOf(const Observation& observation, double leastH)
{
    double queueS = 0;
    for (const ObservedTrain& train : observation.trains)
        queueS = std::max(queueS, train.stage == TrainStage::Approaching ? 0 : train.humpedInS);
    return std::max(leastH * kSecondsPerHour, std::min(3 * queueS, kLongestHorizonS));
}

template <typename DestinationOf>
std::vector<CountedPark::Group> byDestination(const std::vector<WagonGroup>& listed,
                                              DestinationOf destinationOf)
{
    std::vector<CountedPark::Group> groups;
    for (const WagonGroup& part : listed) {
        const int destination = destinationOf(part.track);
        auto group = std::ranges::find(groups, destination, &CountedPark::Group::destination);
        if (group == groups.end())
            group = groups.insert(group, {destination});
        group->wagons += part.wagons;
        group->lengthM += part.lengthM;
    }
    return groups;
}

} // namespace

/// One future under one step: the station that the event loop runs.
///
/// Where wagon-hours run to departure, a wait at the hump costs only as it holds back outbound trains. For an
/// observed train those are the ones that it closes. For an imagined train they are taken at their mean, its
/// own wagons, which spares the futures much luck.
class YardFutures::Playing {
public:
    Playing(const YardFutures& futures, const Future& future, const Step& step, std::vector<double>& endsS)
        : m_futures(futures), m_future(future), m_seen(futures.m_observation), m_step(step), m_endsS(endsS),
          m_nowS(m_seen.timeS), m_arrivals(future.park), m_park(futures.m_park), m_next(future.firstOffTrack),
          m_reserve(m_seen.reserve), m_orderDue(step.putOff)
    {
    }

    void play()
    {
        begin();
        runEvents(m_arrivals, *this, m_nowS, kNever);
        if (m_reserve.state != Reserve::State::Away)
            payReserve(m_arrivals.nowS());
    }

    [[nodiscard]] double waitCost() const
    {
        return m_cost + waitingCost(m_wagonSeconds, m_seen.station->rates);
    }
    [[nodiscard]] double parkCost() const { return m_park.cost(); }

    [[nodiscard]] static bool halted() { return false; }
    [[nodiscard]] static double endS() { return kNever; }
    [[nodiscard]] double nextOwnEventS() const
    {
        return std::min(m_trackOpensS, m_reserve.state == Reserve::State::Coming ? m_reserve.comesS : kNever);
    }
    [[nodiscard]] double nextArrivalS() const
    {
        return m_next < m_future.trains.size() ? m_future.trains[m_next].entrant.arrivalS : kNever;
    }
    [[nodiscard]] double humpWorkEndS() const { return m_workEndS; }

    bool take(const ParkedTrain& train)
    {
        if (const double opensS = m_park.closedUntilS(consistOf(train.ordinal), m_nowS); opensS > m_nowS) {
            // The loop must look again, to learn of this event.
            return std::exchange(m_trackOpensS, opensS) != opensS;
        }
        hump(train.ordinal, m_future.trains[train.ordinal].humpS);
        return true;
    }

    void ownEvent()
    {
        if (m_trackOpensS <= m_nowS) {
            m_trackOpensS = kNever;
            return;
        }
        m_reserve.state = Reserve::State::Working;
        m_arrivals.addReserve(m_nowS);
    }

    void endOperation() { m_arrivals.endOperation(); }
    void arrive() { m_arrivals.admit(m_future.trains[m_next++].entrant); }

    void endHumpWork()
    {
        switch (m_work) {
        case Work::Breakup:
            m_arrivals.endBreakup(m_nowS);
            m_work = Work::Resorting;
            m_workEndS += m_afterS;
            break;
        case Work::Resorting:
            m_work = Work::Settling;
            m_workEndS += workPark();
            break;
        case Work::Settling:
            m_arrivals.freeHump(m_nowS);
            m_workEndS = kNever;
            break;
        }
    }

    static void afterEvent() {}
    static void finish() {}

private:
    enum class Work : std::uint8_t { Breakup, Resorting, Settling };

    [[nodiscard]] std::span<const CountedPark::Group> consistOf(int ordinal) const
    {
        return m_futures.m_consists[m_future.trains[ordinal].consist];
    }

    [[nodiscard]] bool isObserved(int ordinal) const { return ordinal < std::ssize(m_futures.m_observed); }

    void begin()
    {
        m_park.sendFinished(m_nowS);
        for (int index = 0; index < std::ssize(m_futures.m_observed); ++index) {
            const ObservedTrain& train = m_seen.trains[index];
            if (train.ordinal == m_step.released)
                hump(index, m_step.humpS);
            else if (train.stage == TrainStage::Humping)
                hump(index, train.humpedInS);
        }
        double settlingS = 0;
        for (const Decision& order : m_step.before)
            settlingS += giveOrder(order);
        settlingS += m_orderDue ? 0 : giveOrder(m_step.order);
        if (m_workEndS != kNever) {
            m_afterS += settlingS;
        } else if (m_arrivals.hasFreeLocomotive()) {
            m_arrivals.takeHump(m_nowS);
            m_work = Work::Settling;
            m_workEndS = m_nowS + m_seen.orderedWorkS + settlingS;
        }
        if (m_step.order.kind == Decision::Kind::ReleaseReserve || m_reserve.state == Reserve::State::Leaving)
            releaseReserve();
    }

    /// Gives the time that it takes the hump.
    double giveOrder(const Decision& order)
    {
        const WorkNetwork& work = m_seen.station->work;
        switch (order.kind) {
        case Decision::Kind::Settle:
            return m_park.settle(order.track,
                                 m_workEndS != kNever ? m_workEndS : m_nowS + m_seen.orderedWorkS);
        case Decision::Kind::PullDown:
            m_park.pullDown(order.track, m_nowS);
            break;
        case Decision::Kind::Remove:
            m_park.sendShort(order.track, m_nowS);
            break;
        case Decision::Kind::Lend:
            m_park.lend(order.track, m_seen.plan.ownerOf(order.forTrack));
            break;
        case Decision::Kind::ChooseTrain:
            m_arrivals.choose(static_cast<int>(
                std::ranges::find(m_seen.trains, order.arrivalTrack, &ObservedTrain::arrivalTrack) -
                m_seen.trains.begin()));
            break;
        case Decision::Kind::CallReserve:
            m_reserve = m_reserve.state == Reserve::State::Leaving
                            ? Reserve{Reserve::State::Working, m_nowS, m_nowS, m_reserve.paidUntilS}
                            : Reserve{Reserve::State::Coming, m_nowS,
                                      m_nowS + work.reserveCallMin * kSecondsPerMinute,
                                      m_nowS + work.reserveLeastH * kSecondsPerHour};
            break;
        default:
            break;
        }
        return 0;
    }

    void hump(int ordinal, double humpS)
    {
        m_arrivals.moveClock(m_nowS);
        m_arrivals.startBreakup(ordinal);
        m_humped = ordinal;
        m_work = Work::Breakup;
        m_workEndS = m_nowS + humpS;
        m_afterS = m_park.receive(consistOf(ordinal), m_nowS, m_workEndS,
                                  m_future.seed + static_cast<std::uint64_t>(ordinal));
        if (isObserved(ordinal))
            m_endsS[ordinal] += m_workEndS;
    }

    /// Gives the time that it takes the hump.
    double workPark()
    {
        const double orderedS = std::exchange(m_orderDue, false) ? giveOrder(m_step.order) : 0;
        return orderedS + workParkByRule();
    }

    double workParkByRule()
    {
        const int closed = m_park.sendFinished(m_nowS);
        // A train that is not closed at all is thereby counted as waiting until the horizon.
        const bool byClosing = isObserved(m_humped) && m_seen.station->accounts.wholeStay;
        m_wagonSeconds += (byClosing ? closed : m_future.trains[m_humped].entrant.wagons) *
                          (m_nowS - m_seen.timeS - m_futures.m_horizonS);
        if (m_reserve.state == Reserve::State::Working && m_nowS >= m_reserve.paidUntilS &&
            m_arrivals.trainsPresent() <= kTrainsThatKeepTheReserve)
            releaseReserve();

        const Scenario& station = *m_seen.station;
        const std::vector<ParkedTrain>& waiting = m_arrivals.trains();
        const auto next = std::ranges::max_element(waiting, {}, [this](const ParkedTrain& train) {
            return std::tuple(train.locomotive != 0, train.ordinal == m_arrivals.chosen(), train.inspected());
        });
        if (next != waiting.end()) {
            const double startS = std::max(m_nowS, next->enteredS + preparationS(station.work));
            return m_park.makeRoom(consistOf(next->ordinal), m_nowS, startS, m_futures.m_pullsDown);
        }
        if (nextArrivalS() > m_nowS + station.traffic.announceMin * kSecondsPerMinute)
            return 0;
        return m_park.makeRoom(consistOf(static_cast<int>(m_next)), m_nowS,
                               nextArrivalS() + preparationS(station.work), m_futures.m_pullsDown);
    }

    void releaseReserve()
    {
        if (m_arrivals.hasReserve())
            m_arrivals.releaseReserve();
        payReserve(m_nowS);
    }

    void payReserve(double untilS)
    {
        m_cost +=
            crewedTimeCost(std::max(untilS, m_reserve.paidUntilS) - std::max(m_seen.timeS, m_reserve.calledS),
                           m_seen.station->rates);
        m_reserve = {};
    }

    const YardFutures& m_futures;
    const Future& m_future;
    const Observation& m_seen;
    const Step& m_step;
    std::vector<double>& m_endsS;
    double m_nowS;
    ArrivalPark m_arrivals;
    CountedPark m_park;
    std::size_t m_next;
    Reserve m_reserve;
    bool m_orderDue;
    Work m_work = Work::Settling;
    double m_workEndS = kNever;
    double m_afterS = 0;
    double m_trackOpensS = kNever;
    int m_humped = 0;
    double m_wagonSeconds = 0;
    double m_cost = 0;
};

YardFutures::YardFutures(const Observation& observation, int futures, const AdvisorSettings& settings,
                         Progress& progress)
    : m_observation(observation), m_progress(progress),
      m_trials(TrialBreakups::of(observation, settings.threads, progress)),
      m_pullsDown(settings.levers.pullDown && observation.station->formation.pullsDown),
      m_horizonS(horizonOf(observation, settings.horizonH)), m_park(observation, *m_trials)
{
    const TrackPlan& plan = observation.plan;
    for (const ObservedTrain& seen :
         std::span(observation.trains).first(std::min(observation.trains.size(), kMostTrainsImagined))) {
        const int index = static_cast<int>(m_observed.size());
        m_observed.push_back({{index, seen.arrivalS, static_cast<double>(seen.train->wagons.size())},
                              m_trials->humpS(*seen.train),
                              index});
        m_consists.push_back(byDestination(groupsOf(*seen.train, observation.station->equipment.stock),
                                           [&](int track) { return plan.userOf(track); }));
    }
    for (const TrialBreakups::Usual& usual : m_trials->usualTrains())
        m_consists.push_back(byDestination(usual.groups, [&](int track) { return plan.ownerOf(track); }));

    // Keyed by the clock, so that every order of one sitting is tried in the same futures.
    const auto moment = static_cast<std::uint64_t>(observation.timeS);
    for (int index = 0; index < futures; ++index)
        m_futures.push_back(imagine(Random(kAdvisorSeed, Purpose::Future, moment, index).bits()));
}

YardFutures::Future YardFutures::imagine(std::uint64_t seed) const
{
    Future future{seed, ArrivalPark(m_observation.station->work, seed, m_observation.timeS), m_observed};
    const Reserve::State reserve = m_observation.reserve.state;
    if (reserve == Reserve::State::Working || reserve == Reserve::State::Leaving)
        future.park.addReserve(m_observation.timeS);
    for (const Coming& train : m_observed) {
        const ObservedTrain& seen = m_observation.trains[train.entrant.ordinal];
        if (seen.chosen)
            future.park.choose(train.entrant.ordinal);
        if (seen.arrivalTrack > 0) {
            restoreTrain(future.park, train.entrant, seen);
            ++future.firstOffTrack;
        }
    }

    Random random(seed, Purpose::Future);
    UnannouncedArrivals arrivals(m_observation, m_horizonS);
    const std::vector<TrialBreakups::Usual>& usual = m_trials->usualTrains();
    while (future.trains.size() < kMostTrainsImagined) {
        const double atS = arrivals.nextS(random);
        if (atS == kNever)
            break;
        const int drawn = random.below(static_cast<int>(usual.size()));
        future.trains.push_back({{static_cast<int>(future.trains.size()), atS, usual[drawn].wagons},
                                 usual[drawn].humpS,
                                 static_cast<int>(m_observed.size()) + drawn});
    }
    return future;
}

YardFutures::Outcomes YardFutures::run(const Step& step) const
{
    m_progress.step(0);
    Outcomes outcomes{.meanEndsS = std::vector<double>(m_observed.size())};
    for (const Future& future : m_futures) {
        Playing playing(*this, future, step, outcomes.meanEndsS);
        playing.play();
        outcomes.waitCosts.push_back(playing.waitCost());
        outcomes.costs.push_back(playing.waitCost() + playing.parkCost());
    }
    for (double& endS : outcomes.meanEndsS)
        endS /= static_cast<double>(m_futures.size());
    return outcomes;
}

} // namespace hirka
