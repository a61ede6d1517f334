#pragma once

#include "model/station/shift_log.h"

#include <map>

namespace hirka {

/// The events, bars and samples of a shift. What lies ahead may be entered at once: it shows when its
/// time has come. Callers check `enabled` to spare the making of words.
class Journal {
public:
    explicit Journal(bool enabled) : m_enabled(enabled) {}

    [[nodiscard]] bool enabled() const { return m_enabled; }
    void add(ShiftEvent event);
    /// A bar shows once it has ended.
    void add(WorkBar bar);
    /// Takes back what was entered for a train and has not shown yet.
    void withdrawComing(int train);
    /// Kept only if the queue has changed.
    void sample(const ShiftSample& sample);
    void showUntil(double timeS);
    /// Ends the journal: bars under way are cut off, and the last cost is kept.
    void close(const ShiftSample& last);

    [[nodiscard]] const std::vector<ShiftEvent>& events() const { return m_events; }
    [[nodiscard]] const std::vector<WorkBar>& bars() const { return m_bars; }
    [[nodiscard]] const std::vector<ShiftSample>& samples() const { return m_samples; }

private:
    bool m_enabled;
    std::vector<ShiftEvent> m_events;
    std::vector<WorkBar> m_bars;
    std::vector<ShiftSample> m_samples;
    std::multimap<double, ShiftEvent> m_comingEvents;
    std::multimap<double, WorkBar> m_comingBars;
};

} // namespace hirka
