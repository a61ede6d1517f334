#pragma once

#include <cstdint>
#include <span>

namespace hirka {

/// What a draw is for. Stored shifts depend on these numbers: add to the end only.
enum class Purpose : std::uint8_t {
    Arrival,
    Consist,
    Resistance,
    ExitError,
    Work,
    NoHump,
    InitialPark,
    Future,
    Sample,
    Study,
    Variant,
    Uncoupling,
    Radar,
    TrackFill,
    RetarderForce,
    RetarderDelay,
    WithCare,
};

/// A stream of random numbers keyed by (seed, purpose, train, wagon), so that two policies meet the
/// same trains. The distributions are our own, since the standard library's differ between compilers.
class Random {
public:
    Random(std::uint64_t seed, Purpose purpose, std::uint64_t train = 0, std::uint64_t wagon = 0)
        : m_state(mix(mix(mix(mix(seed + kStride) + static_cast<std::uint64_t>(purpose)) + train) + wagon))
    {
    }

    std::uint64_t bits() { return mix(m_state += kStride); }
    /// Strictly between 0 and 1.
    double uniform() { return (static_cast<double>(bits() >> 12U) + 0.5) * 0x1p-52; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    /// From 0 to `count` - 1.
    int below(int count) { return static_cast<int>(uniform() * count); }
    double normal(double mean = 0, double sigma = 1);
    double gamma(double mean, double sigma);
    double erlang(int order, double mean);
    /// An index, with chances in proportion to the weights.
    int pick(std::span<const double> weights);

private:
    static constexpr std::uint64_t kStride = 0x9e3779b97f4a7c15U;

    /// The SplitMix64 finaliser (Steele, Lea and Flood).
    static constexpr std::uint64_t mix(std::uint64_t value)
    {
        value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
        value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
        return value ^ (value >> 31U);
    }

    std::uint64_t m_state;
};

} // namespace hirka
