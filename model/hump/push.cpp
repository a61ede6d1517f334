#include "model/hump/push.h"

#include "model/hump/driver.h"
#include "model/hump/fuel.h"

namespace hirka {
namespace {

constexpr double kDriverStepS = 0.5;
constexpr double kSteadyStepM = 4;
constexpr double kCreepMps = 0.02;

/// The locomotives and the wagons that they still push.
struct Rod {
    double massT = 0;
    double wagonsT = 0;
    double lengthM = 0;
    double wagonsM = 0;
    double axles = 0;
    double rollingTf = 0;  ///< basic resistance of the wagons
    double startingTf = 0; ///< the same from rest
    double airTf = 0;      ///< at the set speed
};

class Pusher {
public:
    Pusher(const Equipment& equipment, const PushTask& task)
        : m_stock(equipment.stock), m_pushing(equipment.pushing), m_task(task),
          m_driver(m_pushing, task.speedMps, task.locomotives), m_headM(task.headM),
          m_speedMps(m_pushing.traction ? 0 : task.speedMps)
    {
        for (int type = 0; type < kWagonTypeCount; ++type) {
            const WagonSpec& spec = m_stock.specs[type];
            m_wagonAirTf[type] = AirResistance<double>(spec.trailingDrag, task.weather)(task.speedMps) *
                                 m_stock.airCoefficient * spec.areaM2 * kPerMille;
        }
        const Locomotive& locomotive = m_pushing.locomotive;
        m_rod.massT = task.locomotives * locomotive.massT;
        m_rod.lengthM = task.locomotives * locomotive.lengthM;
        m_rod.axles = task.locomotives * locomotive.axles;
        couple(task.wagons, 1);
    }

    Push run()
    {
        record();
        std::span<const Wagon> wagons = m_task.wagons;
        for (std::size_t index = 0; index < m_task.cuts.size() && !m_push.stalled; ++index) {
            const Dynamics& dynamics = m_task.cuts[index];
            const Cut& cut = dynamics.cut();
            pushToRelease(dynamics);
            m_push.separations.push_back({{m_task.startS + m_timeS, m_headM - cut.overhangM, m_speedMps},
                                          m_headM - cut.lengthM,
                                          m_work});
            m_headM -= cut.lengthM;
            couple(wagons.first(m_task.sizes[index].wagonCount), -1);
            wagons = wagons.subspan(m_task.sizes[index].wagonCount);
        }
        return std::move(m_push);
    }

private:
    void couple(std::span<const Wagon> wagons, double sign)
    {
        for (const Wagon& wagon : wagons) {
            const double massT = sign * wagon.grossT;
            const double lengthM = sign * m_stock.lengthM(wagon);
            m_rod.massT += massT;
            m_rod.wagonsT += massT;
            m_rod.lengthM += lengthM;
            m_rod.wagonsM += lengthM;
            m_rod.axles += sign * wagon.axles;
            m_rod.rollingTf += massT * m_stock.expectedW0(wagon) * kPerMille;
            m_rod.startingTf += massT * 28 / (wagon.grossT / wagon.axles + 7) * kPerMille;
            m_rod.airTf += sign * m_wagonAirTf[static_cast<int>(wagon.type)];
        }
    }

    void pushToRelease(const Dynamics& dynamics)
    {
        const double overhangM = dynamics.cut().overhangM;
        double releaseM = dynamics.releaseM(m_task.speedMps) + overhangM;
        // A train that is gathering speed keeps up with the cut a little longer.
        for (int tries = 0; tries < 40; ++tries) {
            while (m_headM < releaseM - 1e-9 && !m_push.stalled)
                step(releaseM - m_headM);
            if (m_accelerationMps2 <= 0 ||
                dynamics.accelerationMps2(m_headM - overhangM, m_speedMps) >= m_accelerationMps2)
                break;
            releaseM = m_headM + 0.25 + dynamics.cut().wheelbaseM() / 200;
        }
    }

    [[nodiscard]] Ground groundAt(double atM) const
    {
        static constexpr Axle kPoint{0, 1};
        return m_task.route->terrain().under({&kPoint, 1}, 0, atM);
    }

    /// Goes on for one step, but no further than `limitM`.
    void step(double limitM)
    {
        const double fullM = m_pushing.traction ? m_speedMps * kDriverStepS : kSteadyStepM;
        const double middleM = m_headM + std::min(limitM, fullM) / 2;
        const Ground head = groundAt(middleM);
        const Ground tail = groundAt(middleM - m_rod.lengthM);
        const double liftTf = m_rod.massT * (tail.dropM - head.dropM) / m_rod.lengthM;
        const double resistanceTf =
            (m_speedMps > 0 ? m_rod.rollingTf : std::max(m_rod.rollingTf, m_rod.startingTf)) + m_rod.airTf +
            ((m_rod.massT - m_rod.wagonsT) * m_pushing.locomotive.resistance(m_speedMps, m_notch > 0) +
             m_rod.massT * (head.plan - tail.plan) / m_rod.lengthM * m_speedMps * m_speedMps) *
                kPerMille;
        const double dragTf = liftTf + resistanceTf;
        const double inertiaT = m_rod.massT + m_stock.rotatingMassPerAxleT * m_rod.axles;

        control(dragTf, kGravityMps2 / inertiaT);
        const double startMps = m_speedMps;
        const auto [lengthM, seconds] = move(limitM);
        const double lengthKm = lengthM / 1000;
        PushWork work{
            m_effortTf * lengthKm,
            liftTf * lengthKm,
            resistanceTf * lengthKm,
            m_brakeTf * lengthKm,
            inertiaT * (m_speedMps * m_speedMps - startMps * startMps) / (2 * kGravityMps2) / 1000,
            lengthM,
            fuelBurntKg(m_pushing, m_notch, m_effortTf / m_task.locomotives, lengthM / seconds, seconds)};
        for (double& fuelKg : work.fuelKg)
            fuelKg *= m_task.locomotives;
        m_work += work;
        record();
    }

    void control(double dragTf, double mps2PerTf)
    {
        if (m_pushing.traction) {
            m_driver.decide(m_timeS, m_speedMps, dragTf, mps2PerTf);
            m_notch = m_driver.notch();
            m_effortTf = m_driver.effortTf();
            m_brakeTf = m_driver.brakeTf();
            m_accelerationMps2 = (m_effortTf - m_brakeTf - dragTf) * mps2PerTf;
        } else {
            m_effortTf = std::max(dragTf, 0.0);
            m_brakeTf = std::max(-dragTf, 0.0);
            m_notch = 0;
            while (m_notch < kNotches &&
                   m_pushing.locomotive.tractiveEffortTf(m_notch, m_speedMps) < m_effortTf)
                ++m_notch;
        }
        const bool braking = m_brakeTf > 0;
        if (m_task.record && (m_push.driver.empty() || m_push.driver.back().notch != m_notch ||
                              m_push.driver.back().braking != braking))
            m_push.driver.push_back({m_task.startS + m_timeS, m_notch, braking});
    }

    /// Returns the length and the time of the step.
    std::pair<double, double> move(double limitM)
    {
        double seconds = m_pushing.traction ? kDriverStepS : kSteadyStepM / m_speedMps;
        double endMps = std::max(0.0, m_speedMps + m_accelerationMps2 * seconds);
        double lengthM = (m_speedMps + endMps) / 2 * seconds;
        if (lengthM > limitM) {
            lengthM = limitM;
            endMps = std::sqrt(std::max(0.0, m_speedMps * m_speedMps + 2 * m_accelerationMps2 * lengthM));
            seconds = 2 * lengthM / (m_speedMps + endMps);
        }
        m_timeS += seconds;
        m_headM += lengthM;
        if (endMps >= kCreepMps || (m_speedMps == 0 && endMps > 0 && m_movedS == 0))
            m_movedS = m_timeS;
        m_speedMps = endMps;
        m_push.stalled = m_timeS - m_movedS >= m_pushing.startWithinS;
        return {lengthM, seconds};
    }

    void record()
    {
        if (m_task.record)
            m_push.locomotive.push_back({m_task.startS + m_timeS, m_headM - m_rod.wagonsM, m_speedMps});
    }

    const Stock& m_stock;
    const Pushing& m_pushing;
    const PushTask& m_task;
    Driver m_driver;
    Rod m_rod;
    std::array<double, kWagonTypeCount> m_wagonAirTf{};
    double m_timeS = 0;
    double m_movedS = 0;
    double m_headM;
    double m_speedMps;
    double m_accelerationMps2 = 0;
    int m_notch = 0;
    double m_effortTf = 0;
    double m_brakeTf = 0;
    PushWork m_work;
    Push m_push;
};

} // namespace

Push pushTrain(const Equipment& equipment, const PushTask& task)
{
    return Pusher(equipment, task).run();
}

} // namespace hirka
