#include "views/shift/release_plan.h"

#include "views/common/format.h"

#include <algorithm>
#include <cmath>

namespace hirka {

ReleasePlan::ReleasePlan(const Observation& observation, const Request& request, bool warns, QObject* parent)
    : QObject(parent), m_station(observation.station), m_list(sortingListOf(observation, request)),
      m_warns(warns), m_ownMps(m_list.train().cuts.size())
{
}

bool ReleasePlan::placed(int cut) const
{
    return std::ranges::any_of(train().wagonsOf(train().cuts[cut]), &Wagon::noHump);
}

std::optional<HardPair> ReleasePlan::hardPair(int cut) const
{
    const std::vector<HardPair>& pairs = m_hardPairs.at(m_hump);
    if (const auto known = std::ranges::find(pairs, cut, &HardPair::follower); known != pairs.end())
        return *known;
    const CutOutlook& now = m_outlook.cuts[cut];
    if (m_warns && (now.crowded || now.uncouplerLate))
        return m_list.hardPair(cut, now, m_release.cutSpeedMps(cut));
    return std::nullopt;
}

QString ReleasePlan::remarks(int cut) const
{
    if (placed(cut))
        return tr("No-hump: the locomotive places it.");
    const HumpSignal& signal = m_station->equipment.signal;
    const CutOutlook& outlook = m_outlook.cuts[cut];
    const QString limit = formatSpeed(topSpeedMps(signal, train().wagonsOf(train().cuts[cut])), 2);
    QStringList sentences;
    if (m_warns && outlook.violation)
        sentences << tr("Violation: it may go at %1 at most.").arg(limit);
    if (signal.inUse && outlook.allowed == Aspect::Yellow)
        sentences << tr("Hump with care.");
    if (const std::optional<HardPair> pair = hardPair(cut))
        sentences << toQString(describe(*pair))
                  << tr("Risky from a steady %1.").arg(formatSpeed(pair->fromMps));
    return sentences.join(u' ');
}

void ReleasePlan::setRelease(const Release& release)
{
    m_hump = m_station->equipment.yard.hasLowHump() ? release.hump : Hump::Main;
    m_usualMps = release.programmeMps.empty() ? release.speedMps
                                              : std::round(release.speedMps / kStepMps) / (1 / kStepMps);
    m_advised = false;
    std::ranges::fill(m_ownMps, std::nullopt);
    if (release.programmeMps.size() == m_ownMps.size())
        std::ranges::copy(release.programmeMps, m_ownMps.begin());
    renew();
}

void ReleasePlan::setUsualSpeed(double speedMps)
{
    // With a speed of its own for every cut, the slider would do nothing.
    if (std::ranges::all_of(m_ownMps, [](const std::optional<double>& own) { return own.has_value(); }))
        std::ranges::fill(m_ownMps, std::nullopt);
    m_usualMps = speedMps;
    m_advised = false;
    emit speedsChosen();
    renew();
}

void ReleasePlan::setHump(Hump hump)
{
    m_hump = hump;
    m_advised ? takeAdvisedProgramme() : renew();
}

void ReleasePlan::takeAdvisedProgramme()
{
    const Release advised = m_list.advisedProgramme(m_hump).release;
    for (int cut = 0; cut < cutCount(); ++cut)
        m_ownMps[cut] = advised.cutSpeedMps(cut);
    m_advised = true;
    emit speedsChosen();
    renew();
}

void ReleasePlan::changeSpeed(double byMps)
{
    if (!m_selection)
        return;
    double fromMps = m_release.cutSpeedMps(m_selection->first);
    for (int cut = m_selection->first; cut <= m_selection->last; ++cut)
        fromMps = byMps < 0 ? std::min(fromMps, m_release.cutSpeedMps(cut))
                            : std::max(fromMps, m_release.cutSpeedMps(cut));
    const double speedMps =
        std::clamp(std::round((fromMps + byMps) / kStepMps) / (1 / kStepMps), kMinReleaseMps, kMaxReleaseMps);
    std::fill(m_ownMps.begin() + m_selection->first, m_ownMps.begin() + m_selection->last + 1, speedMps);
    m_advised = false;
    emit speedsChosen();
    renew();
}

void ReleasePlan::select(const std::optional<Stretch>& stretch)
{
    if (std::exchange(m_selection, stretch) != stretch)
        emit selectionChanged();
}

void ReleasePlan::renew()
{
    std::vector<double> speedsMps;
    speedsMps.reserve(m_ownMps.size());
    for (const std::optional<double>& own : m_ownMps)
        speedsMps.push_back(own.value_or(m_usualMps));
    m_release = programmed(train(), std::move(speedsMps), m_hump);
    m_outlook = m_list.outlook(m_release);
    if (!m_hardPairs.contains(m_hump))
        m_hardPairs[m_hump] = m_list.hardPairs(m_hump);
    emit changed();
}

} // namespace hirka
