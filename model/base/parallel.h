#pragma once

#include <atomic>
#include <exception>
#include <functional>

namespace hirka {

/// Thrown out of long work once its Progress is cancelled.
struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Shared between long work, which reports to it, and whoever watches and may cancel.
class Progress {
public:
    void addWork(int steps) { m_total += steps; }
    /// Throws Cancelled after cancel().
    void step(int steps = 1);
    void cancel() { m_cancelled = true; }

    [[nodiscard]] bool cancelled() const { return m_cancelled; }
    /// From 0 to 1.
    [[nodiscard]] double fraction() const;

private:
    std::atomic<int> m_total = 0;
    std::atomic<int> m_done = 0;
    std::atomic<bool> m_cancelled = false;
};

/// Calls `work` for 0 to `count` - 1 on `threads` threads (0 = all cores) and rethrows the first
/// exception. Keep results by index, and they do not depend on the thread count.
void parallelFor(int count, int threads, const std::function<void(int)>& work);

} // namespace hirka
