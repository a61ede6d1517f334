#include "model/hump/breakup.h"

#include "model/hump/descent.h"
#include "model/hump/push.h"
#include "model/hump/shunter.h"

namespace hirka {
namespace {

constexpr int kMostLocomotives = 4;

void checkControl(Faults& found, const RetarderControl& control, int tracks)
{
    const auto known = [tracks](int position, int track) {
        return position >= 0 && position < kBrakingPositions && track >= 1 && track <= tracks;
    };
    const auto staged = [](int stage) { return stage >= 0 && stage <= kTopStage; };
    bool sound = true;
    for (const RetarderOutage& outage : control.outages)
        sound = sound && known(outage.position, outage.track);
    for (const RetarderCommand& command : control.commands)
        sound = sound && known(command.position, command.track) && staged(command.stage) &&
                std::isfinite(command.timeS);
    for (const CutBraking& cut : control.plan) {
        for (const auto& position : cut) {
            for (const TimedBraking& timed : position)
                sound = sound && staged(timed.stage) && std::isfinite(timed.seconds);
        }
    }
    if (!sound)
        found.add({.cause = Text::tr(
                       "The retarder settings name a position, a track or a stage that does not exist.")});
}

/// A breakup is pushes, on which cuts roll, and work by locomotive between them.
class Breakup {
public:
    Breakup(const Equipment& equipment, const Train& train, SortingPark park, const BreakupOptions& options)
        : m_state(equipment, train, std::move(park), options),
          m_control(m_state), m_stand{.headM = -equipment.pushing.startBeforeCrestM},
          m_shunter(m_state, m_stand)
    {
    }

    BreakupResult run()
    {
        while (m_stand.nextCut < m_state.cutCount()) {
            if (const int count = routeCuts(); count > 0)
                roll(count);
            else if (m_shunter.canPlace(m_stand.nextCut))
                m_shunter.placeNextCut();
            else
                m_shunter.holdNextCut();
        }
        m_shunter.joinCoverGroups();
        return m_state.finish(m_stand.timeS);
    }

private:
    [[nodiscard]] std::span<const Wagon> wagonsOf(int cut) const
    {
        return m_state.train.wagonsOf(m_state.train.cuts[cut]);
    }

    /// With under a fence's length behind them, fenced wagons may be reached only by locomotive.
    [[nodiscard]] double rollingRoomM(const SortingTrack& track) const
    {
        const bool cramped = track.skateM && track.freeM() > *track.skateM &&
                             track.freeM() < m_state.equipment.shunting.fenceM;
        return cramped ? 0 : track.roomM();
    }

    /// Chooses tracks for the next cuts, up to the first that cannot roll, and counts them.
    int routeCuts()
    {
        const SortingPark& park = m_state.park();
        std::vector<double> roomM(park.tracks.size() + 1);
        for (const SortingTrack& track : park.tracks)
            roomM[track.number] = rollingRoomM(track);
        // A diverted cut takes only room that the train's own wagons will not need.
        std::vector<double> spareM = roomM;
        for (int cut = m_stand.nextCut; cut < m_state.cutCount(); ++cut)
            spareM[m_state.train.cuts[cut].track] -= m_state.equipment.stock.lengthM(wagonsOf(cut));

        m_roomM.clear();
        for (int cut = m_stand.nextCut; cut < m_state.cutCount(); ++cut) {
            const std::span<const Wagon> wagons = wagonsOf(cut);
            const double lengthM = m_state.equipment.stock.lengthM(wagons);
            int track = m_state.train.cuts[cut].track;
            if (std::any_of(wagons.begin(), wagons.end(), [](const Wagon& wagon) { return wagon.noHump; }))
                break;
            if (lengthM > roomM[track]) {
                if (park.track(track).skateM && m_shunter.canPlace(cut))
                    break;
                track = spareTrack(spareM);
                if (track == 0 || lengthM > spareM[track])
                    break;
                spareM[track] -= lengthM;
            }
            m_state.result.cuts[cut].actualTrack = track;
            m_roomM.push_back(roomM[track]);
            roomM[track] -= lengthM;
        }
        return static_cast<int>(m_roomM.size());
    }

    /// The unfenced track with most room, or 0.
    [[nodiscard]] int spareTrack(const std::vector<double>& spareM)
    {
        int best = 0;
        for (const SortingTrack& track : m_state.park().tracks) {
            if (!track.skateM && spareM[track.number] > spareM[best])
                best = track.number;
        }
        return best;
    }

    Push push(std::span<const Dynamics> cuts)
    {
        const Train& train = m_state.train;
        const BreakupOptions& options = m_state.options;
        for (;; ++m_locomotives) {
            Push pushed =
                pushTrain(m_state.equipment,
                          {&m_state.equipment.yard.routes.over(options.release.hump), options.weather,
                           std::span(train.wagons).subspan(train.cuts[m_stand.nextCut].firstWagon), cuts,
                           std::span(train.cuts).subspan(m_stand.nextCut), m_stand.headM, m_stand.timeS,
                           options.release.speedMps, m_locomotives, options.record});
            if (!pushed.stalled)
                return pushed;
            if (m_locomotives == kMostLocomotives)
                throw InputError(Text::tr("Even %1 locomotives cannot push train %2 of %3 t over the hump.")
                                     .arg(kMostLocomotives)
                                     .arg(train.name)
                                     .arg(massT(train.wagons), 0),
                                 Text::tr("Split the train, or choose a stronger locomotive."));
            m_state.addIncident(IncidentKind::TooHeavy, m_stand.timeS, m_stand.nextCut, 0,
                                massT(train.wagons));
            m_shunter.callHelp();
        }
    }

    void roll(int count)
    {
        const int first = m_stand.nextCut;
        std::vector<Dynamics> cuts;
        cuts.reserve(count);
        for (int cut = first; cut < first + count; ++cut)
            cuts.emplace_back(m_state.wayside.route(m_state.result.cuts[cut].actualTrack),
                              Cut(wagonsOf(cut), m_state.equipment.stock), m_state.options.weather);
        const Push pushed = push(cuts);
        std::vector<ReleasedCut> released;
        for (int index = 0; index < count; ++index) {
            const int track = m_state.result.cuts[first + index].actualTrack;
            released.push_back({&cuts[index], pushed.separations[index].firstAxle, track,
                                m_state.parkOriginM(track) + m_roomM[index] - cuts[index].cut().overhangM});
        }
        m_control.setPlans(first, planSpacing(released, m_state.wayside));

        Descent descent(m_state, m_control);
        int gone = 0;
        for (; gone < count && descent.release(first + gone, std::move(cuts[gone]), released[gone].release);
             ++gone) {
            CutResult& outcome = m_state.result.cuts[first + gone];
            m_state.recordChange({.timeS = gone == 0 ? m_stand.timeS : released[gone - 1].release.timeS,
                                  .kind = YardChange::Kind::TrainRoute,
                                  .track = outcome.actualTrack});
            outcome.diverted = released[gone].track != outcome.track;
            if (outcome.diverted)
                m_state.addIncident(IncidentKind::Diverted, outcome.releaseS, first + gone);
        }
        for (int kept = first + gone; kept < first + count; ++kept)
            m_state.result.cuts[kept].actualTrack = m_state.result.cuts[kept].track;
        descent.finish();
        stopTrain(pushed, gone);
        if (!m_shunter.clearThroat() && m_stand.nextCut < m_state.cutCount())
            m_stand.timeS = std::max(m_stand.timeS, gone < count ? m_state.result.restS : descent.clearS());
    }

    /// The train stops as the last of `gone` cuts leaves it.
    void stopTrain(const Push& pushed, int gone)
    {
        const Separation& last = pushed.separations[gone - 1];
        m_stand = {m_stand.nextCut + gone, last.nextHeadM, last.firstAxle.timeS};
        m_state.result.totals.work += last.work;
        if (Recording* const recording = m_state.recording.get()) {
            std::copy_if(pushed.locomotive.begin(), pushed.locomotive.end(),
                         std::back_inserter(recording->locomotive),
                         [this](const MotionPoint& point) { return point.timeS <= m_stand.timeS; });
            std::copy_if(pushed.driver.begin(), pushed.driver.end(), std::back_inserter(recording->driver),
                         [this](const DriverAction& action) { return action.timeS < m_stand.timeS; });
            recording->locomotive.push_back({m_stand.timeS, recording->locomotive.back().atM, 0});
            recording->driver.push_back({m_stand.timeS, 0, false});
        }
    }

    BreakupState m_state;
    BrakeControl m_control;
    TrainStand m_stand;
    Shunter m_shunter;
    std::vector<double> m_roomM; ///< that each cut of the coming push should find on its track
    int m_locomotives = 1;
};

} // namespace

BreakupResult breakUp(const Equipment& equipment, const Train& train, SortingPark park,
                      const BreakupOptions& options)
{
    const int tracks = equipment.yard.trackCount();
    requireReleaseSpeed(options.release.speedMps);
    Faults found;
    found.add(trainFaults(train, tracks));
    found.add(options.weather.faults());
    checkControl(found, options.control, tracks);
    if (std::ssize(park.tracks) != tracks)
        found.add({.cause = Text::tr("The sorting park does not have the yard's tracks.")});
    found.throwIfAny();
    return Breakup(equipment, train, std::move(park), options).run();
}

} // namespace hirka
