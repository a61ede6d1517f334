#include "model/base/parallel.h"

#include <algorithm>
#include <thread>
#include <vector>

namespace hirka {

void Progress::step(int steps)
{
    m_done += steps;
    if (m_cancelled)
        throw Cancelled();
}

double Progress::fraction() const
{
    const int total = m_total;
    return total > 0 ? std::min(1.0, static_cast<double>(m_done) / total) : 0;
}

void parallelFor(int count, int threads, const std::function<void(int)>& work)
{
    if (threads <= 0)
        threads = static_cast<int>(std::thread::hardware_concurrency());
    std::atomic<int> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    const auto drain = [&] {
        try {
            for (int index = next++; index < count && !failed; index = next++)
                work(index);
        } catch (...) {
            if (!failed.exchange(true))
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> others;
        for (int thread = 1; thread < std::min(threads, count); ++thread)
            others.emplace_back(drain);
        drain();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace hirka
