#include "model/hump/push/push.h"

#include "model/hump/fuel.h"

namespace hirka {
namespace {

constexpr double kDriverStepS = 0.5;
constexpr double kSteadyStepM = 4;
constexpr double kCreepMps = 0.02;
constexpr double kAnyLengthM = 1e9;
constexpr int kMostDelays = 39;

double kineticTkm(double inertiaT, double fromMps, double toMps)
{
    return inertiaT * (toMps * toMps - fromMps * fromMps) / (2 * kGravityMps2) / 1000;
}

/// Those that have any coupling to part.
std::vector<Uncoupler> uncouplersFor(const PushTask& task, const Uncoupling& norms)
{
    std::array<std::vector<Uncoupler::Coupling>, 2> shares;
    double atM = task.headM;
    for (int cut = 0; cut < std::ssize(task.cuts) && norms.byHand; ++cut) {
        const PushedCut& pushed = task.cuts[cut];
        const double lengthM = pushed.dynamics->cut().lengthM;
        const double stretchM = pushed.partsAtM - lengthM;
        const bool farBack = norms.secondFromM > 0 && stretchM < -norms.secondFromM;
        shares[farBack ? 1 : 0].push_back({cut, atM -= lengthM, stretchM, pushed.uncouplingS});
    }
    std::vector<Uncoupler> uncouplers;
    for (std::size_t post = 0; post < shares.size(); ++post) {
        if (!shares[post].empty())
            uncouplers.emplace_back(norms, std::move(shares[post]), task.startS,
                                    task.recording != nullptr ? &task.recording->uncouplers[post] : nullptr);
    }
    return uncouplers;
}

} // namespace

PushedCut::PushedCut(const Dynamics& cutDynamics, int wagonCount, double setMps, double workS)
    : dynamics(&cutDynamics), wagons(wagonCount), speedMps(setMps),
      partsAtM(cutDynamics.releaseM(setMps) + cutDynamics.cut().overhangM), uncouplingS(workS)
{
}

Push::Push(const Equipment& equipment, const PushTask& task, const SignalOrder& order)
    : m_equipment(equipment), m_pushing(equipment.pushing), m_task(task),
      m_rod(equipment, *task.route, task.weather, task.wagons, task.locomotives, task.usualMps),
      m_driver(m_pushing, task.locomotives), m_uncouplers(uncouplersFor(task, equipment.uncoupling)),
      m_order(order),
      m_steady(std::all_of(task.cuts.begin(), task.cuts.end(),
                           [&](const PushedCut& cut) { return cut.speedMps == task.cuts.front().speedMps; })),
      m_headM(task.headM), m_speedMps(m_pushing.traction ? task.startMps : orderedMps(0))
{
    recordMotion();
    beginCut();
}

void Push::obey(const SignalOrder& order)
{
    m_order = order;
    recordSignal(m_equipment.signal.aspectFor(orderedMps(m_next)));
}

Push::Event Push::step()
{
    if (m_headM < m_partsAtM - 1e-9) {
        const double fromS = head().timeS;
        const double travelM = m_travelM;
        const auto [lengthM, seconds] = advance(m_partsAtM - m_headM, m_order.stop);
        for (Uncoupler& uncoupler : m_uncouplers)
            uncoupler.work(fromS, seconds, travelM, lengthM / seconds);
        return m_timeS - m_movedS >= m_pushing.startWithinS ? Event::Stalled : Event::Moved;
    }
    if (m_delays < kMostDelays && keepsUpWithCut()) {
        ++m_delays;
        m_partsAtM = m_headM + 0.25 + m_task.cuts[m_next].dynamics->cut().wheelbaseM() / 200;
        return Event::Moved;
    }
    const auto late = std::find_if(m_uncouplers.begin(), m_uncouplers.end(),
                                   [this](const Uncoupler& each) { return each.owes(m_next); });
    const bool missed = late != m_uncouplers.end();
    if (missed && m_task.kind != PushTask::Kind::Plan) {
        goBackForCoupling(*late);
        return Event::DrewBack;
    }
    if (missed)
        late->partStanding(head().timeS, m_travelM);
    part();
    m_separation.missed = missed;
    return Event::Parted;
}

double Push::orderedMps(int cut) const
{
    return m_order.stop ? 0 : m_order.speedMps.value_or(m_task.cuts[cut].speedMps);
}

/// The driver knows the sorting list, and slows in time for each slower cut.
double Push::targetMps() const
{
    double targetMps = orderedMps(m_next);
    const double approachMps = m_pushing.approachKmh / kKmhPerMps;
    const double toCrestM = m_next == 0 ? -m_pushing.slowedBeforeCrestM - m_headM : 0;
    const bool approaching = approachMps > targetMps && toCrestM > 0;
    if (!approaching && (m_steady || m_order.speedMps))
        return targetMps;

    const double slowingMps2 = m_driver.plannedSlowingMps2(m_speedMps, m_rod.inertiaT());
    const auto allowedMps = [&](double laterMps, double aheadM) {
        const double leftM = std::max(0.0, aheadM - m_speedMps * m_pushing.lookAheadS);
        return std::sqrt(laterMps * laterMps + 2 * slowingMps2 * leftM);
    };
    if (approaching)
        targetMps = std::min(approachMps, allowedMps(targetMps, toCrestM));
    double frontM = m_headM;
    for (int cut = m_next; cut + 1 < std::ssize(m_task.cuts); ++cut) {
        const double aheadM = m_task.cuts[cut].partsAtM - frontM;
        if (allowedMps(0, aheadM) > targetMps)
            break;
        targetMps = std::min(targetMps, allowedMps(orderedMps(cut + 1), aheadM));
        frontM -= m_task.cuts[cut].dynamics->cut().lengthM;
    }
    return targetMps;
}

/// A train that is gathering speed keeps up with the cut a little longer.
bool Push::keepsUpWithCut() const
{
    const Dynamics& dynamics = *m_task.cuts[m_next].dynamics;
    return m_accelerationMps2 > 0 &&
           dynamics.accelerationMps2(m_headM - dynamics.cut().overhangM, m_speedMps) < m_accelerationMps2;
}

void Push::beginCut()
{
    m_partsAtM = m_task.cuts[m_next].partsAtM;
    m_delays = 0;
    m_topMps = 0;
    recordSignal(m_equipment.signal.aspectFor(orderedMps(m_next)));
}

void Push::part()
{
    const PushedCut& pushed = m_task.cuts[m_next];
    const Cut& cut = pushed.dynamics->cut();
    m_separation = {{head().timeS, m_headM - cut.overhangM, m_speedMps},
                    m_headM - cut.lengthM,
                    orderedMps(m_next),
                    std::max(m_topMps, m_speedMps)};
    m_headM -= cut.lengthM;
    m_rod.uncouple(m_task.wagons.subspan(m_wagonsGone, pushed.wagons));
    m_wagonsGone += pushed.wagons;
    ++m_next;
    if (!done())
        beginCut();
}

/// A stretched coupling cannot be parted. The train stops, and draws back until that one is in reach again.
void Push::goBackForCoupling(Uncoupler& late)
{
    const Shunting& norms = m_equipment.shunting;
    const PushedCut& cut = m_task.cuts[m_next];
    const MotionPoint missedAt = head();
    recordSignal(Aspect::Red);
    do
        advance(kAnyLengthM, true);
    while (m_speedMps > 0);

    const double backM = m_headM - cut.partsAtM + m_equipment.uncoupling.reachM;
    const auto wagons = static_cast<double>(std::ssize(m_task.wagons) - m_wagonsGone);
    m_drawBack = {missedAt.timeS,
                  {{Text::tr("Stop the train"), head().timeS - missedAt.timeS, m_headM - missedAt.atM},
                   {Text::tr("Order to draw back"), norms.orderS, 0},
                   {Text::tr("Draw the train back"), halfTripS(backM, wagons, norms.drawBackKmh), -backM},
                   {Text::tr("Uncouple the cut"), cut.uncouplingS, 0}}};
    for (const ShuntOperation& operation : std::span(m_drawBack.operations).subspan(1)) {
        recordSignal(operation.moveM < 0 ? Aspect::DrawBack : Aspect::Red);
        m_timeS += operation.seconds;
        m_headM += operation.moveM;
        m_travelM += operation.moveM;
        // As for all moves that are timed by norms, only the engine's running is reckoned.
        for (double& fuelKg : m_work.fuelKg)
            fuelKg += m_task.locomotives * fuelBurntKg(m_pushing, 0, 0, 0, operation.seconds).front();
        recordMotion();
    }
    late.partStanding(head().timeS, m_travelM);
    for (Uncoupler& uncoupler : m_uncouplers)
        uncoupler.waitUntil(head().timeS);
    m_movedS = m_startedS = m_timeS;
    m_accelerationMps2 = 0;
    beginCut();
}

/// Goes on for one step, but no further than `limitM`. Returns its length and its time.
std::pair<double, double> Push::advance(double limitM, bool stopping)
{
    if (!m_pushing.traction)
        jumpTo(stopping ? 0 : orderedMps(m_next));
    const double fullM = m_pushing.traction ? m_speedMps * kDriverStepS : kSteadyStepM;
    const Drag drag = m_rod.drag(m_headM + std::min(limitM, fullM) / 2, m_speedMps, m_controls.notch > 0);
    if (m_pushing.traction)
        drive(drag, stopping);
    else
        holdSpeed(drag);
    const MotionPoint start = head();
    if (m_task.recording != nullptr) {
        std::vector<DriverAction>& actions = m_task.recording->driver;
        const bool braking = m_controls.brakeTf > 0;
        if (actions.empty() || actions.back().notch != m_controls.notch || actions.back().braking != braking)
            actions.push_back({start.timeS, m_controls.notch, braking});
    }

    const auto [lengthM, seconds] = move(limitM);
    if (stopping)
        m_movedS = m_startedS = m_timeS;
    m_travelM += lengthM;
    m_topMps = std::max(m_topMps, m_speedMps);
    if (m_task.kind == PushTask::Kind::Real)
        reckon(drag, start.speedMps, lengthM, seconds);
    recordMotion();
    return {lengthM, seconds};
}

void Push::drive(const Drag& drag, bool stopping)
{
    const double mps2PerTf = kGravityMps2 / m_rod.inertiaT();
    m_controls = stopping ? m_driver.stop(m_timeS, m_speedMps, drag.totalTf(), mps2PerTf)
                          : m_driver.hold(targetMps(), m_timeS, m_speedMps, drag.totalTf(), mps2PerTf);
    m_accelerationMps2 = (m_controls.effortTf - m_controls.brakeTf - drag.totalTf()) * mps2PerTf;
}

/// With no driver, the force is whatever the speed takes.
void Push::holdSpeed(const Drag& drag)
{
    const double neededTf = m_speedMps > 0 ? drag.totalTf() : 0;
    m_controls = {0, std::max(neededTf, 0.0), std::max(-neededTf, 0.0)};
    while (m_controls.notch < kNotches &&
           m_pushing.locomotive.tractiveEffortTf(m_controls.notch, m_speedMps) < m_controls.effortTf)
        ++m_controls.notch;
}

void Push::jumpTo(double speedMps)
{
    if (speedMps == m_speedMps)
        return;
    const double gainedTkm = kineticTkm(m_rod.inertiaT(), m_speedMps, speedMps);
    m_work += {.tractionTkm = std::max(gainedTkm, 0.0),
               .brakingTkm = std::max(-gainedTkm, 0.0),
               .kineticTkm = gainedTkm};
    m_speedMps = speedMps;
    recordMotion();
}

std::pair<double, double> Push::move(double limitM)
{
    double seconds = m_pushing.traction || m_speedMps == 0 ? kDriverStepS : kSteadyStepM / m_speedMps;
    double endMps = std::max(0.0, m_speedMps + m_accelerationMps2 * seconds);
    double lengthM = (m_speedMps + endMps) / 2 * seconds;
    if (lengthM > limitM) {
        lengthM = limitM;
        endMps = std::sqrt(std::max(0.0, m_speedMps * m_speedMps + 2 * m_accelerationMps2 * lengthM));
        seconds = 2 * lengthM / (m_speedMps + endMps);
    }
    m_timeS += seconds;
    m_headM += lengthM;
    if (endMps >= kCreepMps || (m_speedMps == 0 && endMps > 0 && m_movedS == m_startedS))
        m_movedS = m_timeS;
    m_speedMps = endMps;
    return {lengthM, seconds};
}

void Push::reckon(const Drag& drag, double startMps, double lengthM, double seconds)
{
    const double lengthKm = lengthM / 1000;
    PushWork work{m_controls.effortTf * lengthKm,
                  drag.liftTf * lengthKm,
                  drag.resistanceTf * lengthKm,
                  m_controls.brakeTf * lengthKm,
                  kineticTkm(m_rod.inertiaT(), startMps, m_speedMps),
                  lengthM,
                  fuelBurntKg(m_pushing, m_controls.notch, m_controls.effortTf / m_task.locomotives,
                              lengthM / seconds, seconds)};
    for (double& fuelKg : work.fuelKg)
        fuelKg *= m_task.locomotives;
    m_work += work;
}

void Push::recordMotion()
{
    if (m_task.recording != nullptr)
        m_task.recording->locomotive.push_back({head().timeS, m_headM - m_rod.wagonsM(), m_speedMps});
}

void Push::recordSignal(Aspect aspect)
{
    if (m_task.recording != nullptr && m_equipment.signal.inUse)
        m_task.recording->changes.push_back(
            {.timeS = head().timeS, .kind = YardChange::Kind::Signal, .index = static_cast<int>(aspect)});
}

std::vector<Separation> rehearse(const Equipment& equipment, const PushTask& task, const SignalOrder& order)
{
    std::vector<Separation> separations;
    separations.reserve(task.cuts.size());
    for (Push push(equipment, task, {order.speedMps, false}); !push.done();) {
        const Push::Event event = push.step();
        if (event == Push::Event::Stalled)
            break;
        if (event == Push::Event::Parted)
            separations.push_back(push.separation());
    }
    while (task.kind == PushTask::Kind::Plan && separations.size() < task.cuts.size()) {
        const PushedCut& pushed = task.cuts[separations.size()];
        const Cut& cut = pushed.dynamics->cut();
        const double speedMps = order.speedMps.value_or(pushed.speedMps);
        const double fromS = separations.empty() ? task.startS : separations.back().firstAxle.timeS;
        const double fromM = separations.empty() ? task.headM : separations.back().nextHeadM;
        separations.push_back(
            {{fromS + (pushed.partsAtM - fromM) / speedMps, pushed.partsAtM - cut.overhangM, speedMps},
             pushed.partsAtM - cut.lengthM,
             speedMps,
             speedMps});
    }
    return separations;
}

} // namespace hirka
