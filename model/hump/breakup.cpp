#include "model/hump/breakup.h"

#include "model/hump/park/shunter.h"
#include "model/hump/run/humping.h"

#include <utility>

namespace hirka {
namespace {

constexpr int kMostLocomotives = 4;

void checkControl(Faults& found, const RetarderControl& control, const Yard& yard)
{
    const auto known = [&yard](int position, int track) {
        return position >= 0 && position < yard.brakingPositions() && track >= 1 &&
               track <= yard.trackCount();
    };
    const auto staged = [](int stage) { return stage >= 0 && stage <= kTopStage; };
    bool sound = true;
    for (const RetarderOutage& outage : control.outages)
        sound =
            sound && known(outage.position, outage.track) && outage.forceShare >= 0 && outage.forceShare <= 1;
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

void requireSpeedForEachCut(const Train& train, std::span<const double> speedsMps)
{
    if (speedsMps.size() != train.cuts.size())
        throw InputError(Text::tr("The programme has %1 speeds, but the train has %2 cuts.")
                             .arg(speedsMps.size())
                             .arg(train.cuts.size()),
                         Text::tr("Give one speed for each cut."));
    for (const double speedMps : speedsMps)
        requireReleaseSpeed(speedMps);
}

void requireSoundSignals(std::span<const SignalChange> changes)
{
    double lastS = 0;
    for (const SignalChange& change : changes) {
        if (!(change.timeS >= std::exchange(lastS, change.timeS)))
            throw InputError(Text::tr("The changes of the signal are not in order of time."));
        if (change.speedMps && !change.stops())
            requireReleaseSpeed(*change.speedMps);
    }
}

/// A breakup is pushes, on which cuts roll, and work by locomotive between them.
class Breakup {
public:
    Breakup(const Equipment& equipment, Train train, SortingPark park, const BreakupOptions& options)
        : m_setup(equipment, std::move(train), options), m_log(m_setup),
          m_park(m_setup, m_log, std::move(park)), m_post(m_setup, m_log),
          m_retarders(m_setup, m_log, m_post.actuations()), m_stand{.headM =
                                                                        -equipment.pushing.startBeforeCrestM},
          m_shunter(m_setup, m_log, m_park, m_stand)
    {
        m_retarders.order(m_post.start().settings);
    }

    BreakupResult run()
    {
        while (m_stand.nextCut < m_setup.cutCount()) {
            if (const std::vector<double> roomM = routeCuts(); !roomM.empty())
                roll(roomM);
            else if (m_shunter.canPlace(m_stand.nextCut))
                m_shunter.placeNextCut();
            else
                m_shunter.holdNextCut();
        }
        m_shunter.joinCoverGroups();
        return m_log.finish(m_park.take(), m_stand.timeS);
    }

private:
    /// With under a fence's length behind them, fenced wagons may be reached only by locomotive.
    [[nodiscard]] double rollingRoomM(const SortingTrack& track) const
    {
        const bool cramped = track.skateM && track.freeM() > *track.skateM &&
                             track.freeM() < m_setup.equipment.shunting.fenceM;
        return cramped ? 0 : track.roomM();
    }

    /// Chooses tracks for the next cuts, up to the first that cannot roll. Returns the room that each should
    /// find on its track.
    std::vector<double> routeCuts()
    {
        std::vector<double> roomM(m_park.tracks().size() + 1);
        for (const SortingTrack& track : m_park.tracks())
            roomM[track.number] = rollingRoomM(track);
        // A diverted cut takes only room that the train's own wagons will not need.
        std::vector<double> spareM = roomM;
        for (int cut = m_stand.nextCut; cut < m_setup.cutCount(); ++cut)
            spareM[m_setup.train.cuts[cut].track] -= m_setup.equipment.stock.lengthM(m_setup.wagonsOf(cut));

        std::vector<double> foundM;
        for (int cut = m_stand.nextCut; cut < m_setup.cutCount(); ++cut) {
            const std::span<const Wagon> wagons = m_setup.wagonsOf(cut);
            const double lengthM = m_setup.equipment.stock.lengthM(wagons);
            int track = m_setup.train.cuts[cut].track;
            if (std::any_of(wagons.begin(), wagons.end(), [](const Wagon& wagon) { return wagon.noHump; }))
                break;
            if (lengthM > roomM[track]) {
                if (m_park.track(track).skateM && m_shunter.canPlace(cut))
                    break;
                track = spareTrack(spareM);
                if (track == 0 || lengthM > spareM[track])
                    break;
                spareM[track] -= lengthM;
            }
            m_log.cut(cut).actualTrack = track;
            foundM.push_back(roomM[track]);
            roomM[track] -= lengthM;
        }
        return foundM;
    }

    /// The unfenced track with most room, or 0.
    [[nodiscard]] int spareTrack(const std::vector<double>& spareM)
    {
        int best = 0;
        for (const SortingTrack& track : m_park.tracks()) {
            if (!track.skateM && spareM[track.number] > spareM[best])
                best = track.number;
        }
        return best;
    }

    void roll(std::span<const double> roomM)
    {
        const int end = m_stand.nextCut + static_cast<int>(roomM.size());
        Humping humping(m_setup, m_log, m_stand, roomM);
        for (; !humping.manages(m_locomotives); ++m_locomotives)
            callHelp();
        Descent descent(m_setup, m_log, m_park, m_retarders, m_post);
        humping.run(descent, m_post.automatic());
        if (!m_shunter.clearThroat() && m_stand.nextCut < m_setup.cutCount())
            m_stand.timeS = std::max(m_stand.timeS, m_stand.nextCut < end ? m_log.restS() : descent.clearS());
    }

    void callHelp()
    {
        const Train& train = m_setup.train;
        if (m_locomotives == kMostLocomotives)
            throw InputError(Text::tr("Even %1 locomotives cannot push train %2 of %3 t over the hump.")
                                 .arg(kMostLocomotives)
                                 .arg(train.name)
                                 .arg(massT(train.wagons), 0),
                             Text::tr("Split the train, or choose a stronger locomotive."));
        m_log.addIncident(IncidentKind::TooHeavy, m_stand.timeS, m_stand.nextCut, 0, massT(train.wagons));
        m_shunter.callHelp();
    }

    const BreakupSetup m_setup;
    BreakupLog m_log;
    LotPark m_park;
    ControlPost m_post;
    RetarderBank m_retarders;
    TrainStand m_stand;
    Shunter m_shunter;
    int m_locomotives = 1;
};

} // namespace

Release programmed(const Train& train, std::vector<double> speedsMps, Hump hump)
{
    requireSpeedForEachCut(train, speedsMps);
    if (std::adjacent_find(speedsMps.begin(), speedsMps.end(), std::not_equal_to()) == speedsMps.end())
        return {speedsMps.empty() ? Release().speedMps : speedsMps.front(), hump};
    double secondsPerM = 0;
    for (std::size_t cut = 0; cut < speedsMps.size(); ++cut)
        secondsPerM += train.cuts[cut].wagonCount / speedsMps[cut];
    const double meanMps = static_cast<double>(train.wagons.size()) / secondsPerM;
    return {std::clamp(meanMps, kMinReleaseMps, kMaxReleaseMps), hump, std::move(speedsMps)};
}

BreakupResult breakUp(const Equipment& equipment, const Train& train, SortingPark park,
                      const BreakupOptions& options)
{
    const int tracks = equipment.yard.trackCount();
    requireReleaseSpeed(options.release.speedMps);
    Faults found;
    found.add(trainFaults(train, tracks));
    found.add(options.weather.faults());
    checkControl(found, options.control, equipment.yard);
    if (std::ssize(park.tracks) != tracks)
        found.add({.cause = Text::tr("The sorting park does not have the yard's tracks.")});
    found.throwIfAny();
    requireSoundSignals(options.signalChanges);
    Train uncoupled = withLongestCut(train, equipment.safety.longestCutWagons);
    if (!options.release.programmeMps.empty())
        requireSpeedForEachCut(uncoupled, options.release.programmeMps);
    return Breakup(equipment, std::move(uncoupled), std::move(park), options).run();
}

} // namespace hirka
