#include "model/hump/run/humping.h"

namespace hirka {
namespace {

/// Nobody parts a coupling quicker than this.
constexpr double kLeastUncouplingS = 0.5;
/// A driver's speed strays by up to this many of his bands, with the last few wagons.
constexpr double kStrayBands = 3;

double uncouplingS(const BreakupSetup& setup, int cut)
{
    const Uncoupling& norms = setup.equipment.uncoupling;
    if (!norms.byHand)
        return 0;
    return std::max(kLeastUncouplingS,
                    setup.random(Purpose::Uncoupling, cut).normal(norms.workS, norms.workSigmaS));
}

} // namespace

Humping::Humping(const BreakupSetup& setup, BreakupLog& log, TrainStand& stand, std::span<const double> roomM)
    : m_setup(setup), m_log(log), m_stand(stand), m_first(stand.nextCut)
{
    const Equipment& equipment = setup.equipment;
    const bool sensing = equipment.instruments.inUse;
    m_cuts.reserve(roomM.size());
    if (sensing) {
        m_beliefs.reserve(roomM.size());
        m_listed = asListed(setup.train);
    }
    for (int cut = m_first; cut < m_first + std::ssize(roomM); ++cut) {
        const int track = log.cut(cut).actualTrack;
        const Route& route = setup.wayside.route(track);
        const int wagons = setup.train.cuts[cut].wagonCount;
        const double speedMps = setup.options.release.cutSpeedMps(cut);
        const Dynamics& dynamics =
            m_cuts.emplace_back(route, Cut(setup.wagonsOf(cut), equipment.stock), setup.options.weather);
        m_pushed.emplace_back(dynamics, wagons, speedMps, uncouplingS(setup, cut));
        ReleasedCut& expected = m_expected.emplace_back(
            ReleasedCut{&dynamics,
                        {},
                        track,
                        setup.parkOriginM(track) + roomM[cut - m_first] - dynamics.cut().overhangM});
        if (sensing) {
            const Belief& belief =
                m_beliefs.emplace_back(route, setup.wagonsOf(cut), equipment.stock, setup.options.weather);
            m_listedPushed.emplace_back(belief.dynamics, wagons, speedMps, equipment.uncoupling.workS);
            expected.dynamics = &belief.dynamics;
            expected.w0Sigma = belief.w0Sigma;
        }
    }
}

PushTask Humping::taskFrom(int index, const MotionPoint& head, PushTask::Kind kind) const
{
    const bool listed = kind == PushTask::Kind::Plan && !m_beliefs.empty();
    const BreakupOptions& options = m_setup.options;
    return {.kind = kind,
            .route = &m_setup.equipment.yard.routes.over(options.release.hump),
            .weather = options.weather,
            .wagons = std::span((listed ? m_listed : m_setup.train).wagons)
                          .subspan(m_setup.train.cuts[m_first + index].firstWagon),
            .cuts = std::span(listed ? m_listedPushed : m_pushed).subspan(index),
            .usualMps = options.release.speedMps,
            .headM = head.atM,
            .startS = head.timeS,
            .startMps = head.speedMps,
            .locomotives = m_locomotives,
            .recording = kind == PushTask::Kind::Real ? m_log.recording() : nullptr};
}

SignalOrder Humping::orderAt(double timeS) const
{
    return m_setup.equipment.signal.orderAt(m_setup.options.signalChanges, timeS);
}

bool Humping::manages(int locomotives)
{
    m_locomotives = locomotives;
    const MotionPoint start{m_stand.timeS, m_stand.headM, 0};
    if (!m_beliefs.empty() || !m_setup.options.signalChanges.empty())
        return rehearse(m_setup.equipment, taskFrom(0, start, PushTask::Kind::Rehearsal),
                        orderAt(start.timeS))
                   .size() == m_pushed.size();

    m_foreknown.clear();
    for (Push push(m_setup.equipment, taskFrom(0, start, PushTask::Kind::Real)); !push.done();) {
        const Push::Event event = push.step();
        if (event == Push::Event::Stalled) {
            recordStop();
            return false;
        }
        if (event != Push::Event::Moved)
            m_foreknown.push_back(newsOf(push, event));
    }
    return true;
}

void Humping::run(Descent& descent, AutomaticControl& control)
{
    if (m_foreknown.empty()) {
        pushLive(descent, control);
    } else {
        std::vector<Separation> coming;
        for (const News& news : m_foreknown) {
            if (news.event == Push::Event::Parted)
                coming.push_back(news.separation);
        }
        announce(control, 0, coming);
        for (auto news = m_foreknown.begin(); news != m_foreknown.end() && take(*news, descent);)
            ++news;
    }
    descent.finish();
    m_log.addWork(m_work);
    for (int kept = m_stand.nextCut; kept < m_first + std::ssize(m_cuts); ++kept)
        m_log.cut(kept).actualTrack = m_log.cut(kept).track;
    recordStop();
}

void Humping::pushLive(Descent& descent, AutomaticControl& control)
{
    SignalOrder order = orderAt(m_stand.timeS);
    Push push(m_setup.equipment, taskFrom(0, {m_stand.timeS, m_stand.headM, 0}, PushTask::Kind::Real), order);
    const auto plan = [&] {
        const PushTask::Kind kind = m_beliefs.empty() && push.head().timeS == m_stand.timeS
                                        ? PushTask::Kind::Rehearsal
                                        : PushTask::Kind::Plan;
        announce(control, push.cutsGone(),
                 rehearse(m_setup.equipment, taskFrom(push.cutsGone(), push.head(), kind), order));
    };
    for (plan(); !push.done();) {
        if (const SignalOrder now = orderAt(push.head().timeS); now != order) {
            push.obey(order = now);
            if (!order.stop)
                plan();
        }
        const Push::Event event = push.step();
        if (event == Push::Event::Moved)
            descent.runUntil(push.head().timeS);
        else if (!take(newsOf(push, event), descent))
            return;
    }
}

Humping::News Humping::newsOf(const Push& push, Push::Event event) const
{
    const int nextCut = m_first + push.cutsGone();
    return {event,
            nextCut - (event == Push::Event::Parted ? 1 : 0),
            push.separation(),
            event == Push::Event::DrewBack ? push.drawBack() : DrawBack(),
            {nextCut, push.head().atM, push.head().timeS},
            push.work()};
}

bool Humping::take(const News& news, Descent& descent)
{
    descent.runUntil(news.stand.timeS);
    // Where a cut is kept back, the train is taken to have stopped as the one before it left.
    if (news.event == Push::Event::Parted && !release(descent, news.cut, news.separation))
        return false;
    if (news.event == Push::Event::DrewBack) {
        m_log.addIncident(IncidentKind::MissedUncoupling, news.drawBack.startS, news.cut);
        m_log.addInterruption({Interruption::Kind::DrawingBack, news.drawBack.startS, news.cut,
                               m_log.cut(news.cut).actualTrack, news.drawBack.operations});
    }
    m_stand = news.stand;
    m_work = news.work;
    return news.event != Push::Event::Stalled;
}

/// Tells control when to expect the cuts that are still in the train.
void Humping::announce(AutomaticControl& control, int gone, std::span<const Separation> coming)
{
    for (std::size_t index = 0; index < coming.size(); ++index)
        m_expected[gone + index].release = coming[index].firstAxle;
    control.expect(m_first, m_expected, gone);
}

bool Humping::release(Descent& descent, int cut, const Separation& separation)
{
    const int index = cut - m_first;
    const MotionPoint& firstAxle = separation.firstAxle;
    if (!descent.release(cut, m_cuts[index], firstAxle))
        return false;
    m_expected[index].release.timeS = firstAxle.timeS;
    CutResult& outcome = m_log.cut(cut);
    m_log.recordChange(
        {.timeS = m_stand.timeS, .kind = YardChange::Kind::TrainRoute, .track = outcome.actualTrack});
    outcome.orderedMps = separation.orderedMps;
    outcome.diverted = m_expected[index].track != outcome.track;
    if (outcome.diverted)
        m_log.addIncident(IncidentKind::Diverted, firstAxle.timeS, cut);

    // A signal that came too late for the train to slow down is no excuse.
    const HumpSignal& signal = m_setup.equipment.signal;
    const std::span<const Wagon> wagons = m_setup.wagonsOf(cut);
    const bool ordered = signal.forbids(wagons, separation.orderedMps);
    if (ordered ||
        signal.forbids(wagons, firstAxle.speedMps - kStrayBands * m_setup.equipment.pushing.speedBandMps))
        m_log.addIncident(IncidentKind::Violation, firstAxle.timeS, cut,
                          static_cast<int>(signal.allowed(wagons)),
                          ordered ? separation.orderedMps : firstAxle.speedMps);
    return true;
}

/// The recording ends the push where the train stands.
void Humping::recordStop()
{
    Recording* const recording = m_log.recording();
    if (recording == nullptr)
        return;
    const double haltS = m_stand.timeS;
    const auto later = [haltS](const auto& point) { return point.timeS > haltS; };
    std::erase_if(recording->locomotive, later);
    for (std::vector<UncouplerPoint>& way : recording->uncouplers)
        std::erase_if(way, later);
    std::erase_if(recording->driver, [haltS](const DriverAction& action) { return action.timeS >= haltS; });
    std::erase_if(recording->changes, [&](const YardChange& change) {
        return change.kind == YardChange::Kind::Signal && later(change);
    });
    recording->locomotive.push_back({haltS, recording->locomotive.back().atM, 0});
    recording->driver.push_back({haltS, 0, false});
    if (m_setup.equipment.signal.inUse)
        m_log.recordChange(
            {.timeS = haltS, .kind = YardChange::Kind::Signal, .index = static_cast<int>(Aspect::Red)});
}

} // namespace hirka
