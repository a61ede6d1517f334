#include "model/station/journal.h"

namespace hirka {
namespace {

template <typename Entry>
void moveDue(std::multimap<double, Entry>& coming, std::vector<Entry>& shown, double timeS)
{
    while (!coming.empty() && coming.begin()->first <= timeS)
        shown.push_back(std::move(coming.extract(coming.begin()).mapped()));
}

} // namespace

void Journal::add(ShiftEvent event)
{
    const double timeS = event.timeS;
    if (m_enabled)
        m_comingEvents.emplace(timeS, std::move(event));
}

void Journal::add(WorkBar bar)
{
    const double endS = bar.endS;
    bar.startS = std::max(0.0, bar.startS);
    if (m_enabled && endS > bar.startS)
        m_comingBars.emplace(endS, std::move(bar));
}

void Journal::withdrawComing(int train)
{
    const auto itsOwn = [train](const auto& entry) { return entry.second.train == train; };
    std::erase_if(m_comingEvents, itsOwn);
    std::erase_if(m_comingBars, itsOwn);
}

void Journal::sample(const ShiftSample& sample)
{
    if (m_enabled && (m_samples.empty() || m_samples.back().trainsPresent != sample.trainsPresent ||
                      m_samples.back().readyTrains != sample.readyTrains))
        m_samples.push_back(sample);
}

void Journal::showUntil(double timeS)
{
    moveDue(m_comingEvents, m_events, timeS);
    moveDue(m_comingBars, m_bars, timeS);
}

void Journal::close(const ShiftSample& last)
{
    if (!m_enabled)
        return;
    showUntil(last.timeS);
    for (auto& [endS, bar] : m_comingBars) {
        bar.endS = last.timeS;
        if (bar.startS < bar.endS)
            m_bars.push_back(std::move(bar));
    }
    m_comingBars.clear();
    m_comingEvents.clear();
    m_samples.push_back(last);
}

} // namespace hirka
