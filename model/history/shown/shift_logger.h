#pragma once

#include "model/base/parallel.h"
#include "model/history/shown/shown_rows.h"
#include "model/station/shift.h"

namespace hirka {

/// Makes the rows of a shift's log and breakups. It plays a copy of the shift, so that the player need
/// keep no detail, and so that an older shift is filled in just as a new one is stored.
class ShiftLogger {
public:
    explicit ShiftLogger(Scenario scenario);

    /// Takes these further decisions and goes on to `timeS`; without one, to the end. Rows that it adds may
    /// replace earlier ones. It gives up for good if a decision does not fit, or the shift grows too long.
    void follow(std::span<const DecisionRecord> decisions, std::optional<double> timeS,
                Progress* progress = nullptr);
    void add(ShownRow row) { m_rows.push_back(std::move(row)); }
    [[nodiscard]] std::span<const ShownRow> rows() const { return m_rows; }

private:
    void addPiece(const Shift& shift);

    std::optional<Shift> m_shift;
    std::vector<ShownRow> m_rows;
    int m_pieces = 0;
    /// How much of each list the rows hold.
    std::size_t m_trains = 0;
    std::size_t m_events = 0;
    std::size_t m_workBars = 0;
    std::size_t m_samples = 0;
};

} // namespace hirka
