#pragma once

#include <functional>
#include <map>
#include <vector>

namespace hirka {

/// A release reaches the next hours only through the time for which it takes the hump. So the same futures
/// are run for a ladder of such times, and read off between its rungs.
class DelayLadder {
public:
    using Costs = std::function<std::vector<double>(double humpS)>;

    explicit DelayLadder(Costs ofRung) : m_ofRung(std::move(ofRung)) {}

    /// In each future.
    [[nodiscard]] std::vector<double> costs(double humpS);
    [[nodiscard]] double meanCost(double humpS);

private:
    const std::vector<double>& rung(int index);

    Costs m_ofRung;
    std::map<int, std::vector<double>> m_rungs;
};

} // namespace hirka
