#pragma once

/// Runs a loop in the widest vector lanes that this processor has. Every width gives the same
/// numbers, since the arithmetic is IEEE and no operations are fused.
namespace hirka {

#if defined(__GNUC__) && defined(__x86_64__)
namespace detail {

template <typename Kernel>
[[gnu::target("avx512f"), gnu::flatten]] void runInAvx512(const Kernel& kernel)
{
    kernel();
}

template <typename Kernel>
[[gnu::target("avx2"), gnu::flatten]] void runInAvx2(const Kernel& kernel)
{
    kernel();
}

template <typename Kernel>
[[gnu::flatten]] void runInSse2(const Kernel& kernel)
{
    kernel();
}

} // namespace detail

template <typename Kernel>
void runInWidestLanes(const Kernel& kernel)
{
    if (__builtin_cpu_supports("avx512f"))
        detail::runInAvx512(kernel);
    else if (__builtin_cpu_supports("avx2"))
        detail::runInAvx2(kernel);
    else
        detail::runInSse2(kernel);
}
#else
template <typename Kernel>
void runInWidestLanes(const Kernel& kernel)
{
    kernel();
}
#endif

} // namespace hirka
