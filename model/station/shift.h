#pragma once

#include "model/station/observation.h"
#include "model/station/shift_log.h"

namespace hirka {

/// How much a shift keeps. It changes no result.
enum class Detail : std::uint8_t {
    Totals,    ///< decisions, train records and the summary
    Log,       ///< also events, work bars and samples
    Animation, ///< also the recording of the current breakup
};

/// The latest breakup: all that is needed to show it, or to run it again.
struct ShiftBreakup {
    int train = 0;
    double startS = 0;
    Train consist{};
    SortingPark parkBefore{};
    BreakupOptions options{};
    BreakupResult result{};
};

/// What occupies the hump and its locomotive.
struct HumpActivity {
    enum class Kind : std::uint8_t { Idle, Breakup, Resorting, Settling };

    Kind kind = Kind::Idle;
    double startS = 0;
    double endS = 0;
    int track = 0;                                ///< Settling
    std::shared_ptr<const SortingTrack> before{}; ///< Settling: the track as it stood
};

/// One shift of the station: a plain value that can be copied. It advances until it needs a decision.
///
///     while (auto request = shift.advance())
///         shift.apply(dispatcher.decide(shift.observe(), *request));
///
/// The scenario and the decisions fix the result, however the time is stepped.
class Shift {
public:
    /// Throws InputError for a faulty scenario.
    explicit Shift(Scenario scenario, Detail detail = Detail::Totals);
    Shift(const Shift& other);
    Shift(Shift&& other) noexcept;
    Shift& operator=(Shift other) noexcept;
    ~Shift();

    /// Runs to the next request; nothing when the shift is over.
    std::optional<Request> advance();
    /// The same, but no further than `timeS`; nothing also when that time is reached.
    std::optional<Request> advanceUntil(double timeS);
    /// Runs to where a decision that was taken before belongs: to its time if it was not asked for, else to
    /// the next request. Returns what it answers there.
    std::optional<Request> advanceTo(const Decision& decision);
    /// Throws InputError, and changes nothing, if it does not answer the request or cannot be done. A change
    /// of the signal needs no request, nor does any order of the sorting-park window, but then they must
    /// bear the time that it is now.
    void apply(const Decision& decision);
    /// Why an order of the sorting-park window cannot be carried out as things stand.
    [[nodiscard]] std::optional<Text> refusal(const Decision& order) const;
    /// The station has a hump signal, and a train on the hump still has cuts to release.
    [[nodiscard]] bool maySignal() const;

    [[nodiscard]] const Scenario& scenario() const;
    [[nodiscard]] double timeS() const;
    [[nodiscard]] bool finished() const;
    [[nodiscard]] std::optional<Request> request() const;
    [[nodiscard]] Observation observe() const;
    /// Up to timeS().
    [[nodiscard]] ShiftSummary summary() const;

    /// During a breakup, as it stood before it.
    [[nodiscard]] const SortingPark& park() const;
    [[nodiscard]] HumpActivity activity() const;
    /// The settlings that are under way or ordered to follow, in order.
    [[nodiscard]] std::vector<HumpActivity> settlings() const;
    /// Null before the first. Its outcome is known at once, but counts only as time passes.
    [[nodiscard]] std::shared_ptr<const ShiftBreakup> breakup() const;

    /// These lists only grow.
    [[nodiscard]] const std::vector<DecisionRecord>& decisions() const;
    [[nodiscard]] const std::vector<TrainRecord>& trains() const;
    [[nodiscard]] const std::vector<Removal>& departures() const;
    [[nodiscard]] const std::vector<ShiftEvent>& events() const;
    [[nodiscard]] const std::vector<WorkBar>& workBars() const;
    [[nodiscard]] const std::vector<ShiftSample>& samples() const;

private:
    class Engine;
    std::unique_ptr<Engine> m_engine;
};

/// Plays a shift to its end.
void play(Shift& shift, Dispatcher& dispatcher);

} // namespace hirka
