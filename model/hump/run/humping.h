#pragma once

#include "model/hump/control/belief.h"
#include "model/hump/descent/descent.h"
#include "model/hump/push/push.h"

namespace hirka {

/// One push, from rest until the next cut that cannot roll: the train, the uncoupler and the rolling cuts
/// in one clock.
class Humping {
public:
    /// `roomM` is what each cut of the push should find on its track.
    Humping(const BreakupSetup& setup, BreakupLog& log, TrainStand& stand, std::span<const double> roomM);

    /// Whether so many locomotives would get the train over the hump, from where and when it stands.
    bool manages(int locomotives);
    /// Once it manages. Leaves the stand where the train stopped, and every cut that went in the park.
    void run(Descent& descent, AutomaticControl& control);

private:
    /// Anything but a plain move of the train.
    struct News {
        Push::Event event = Push::Event::Moved;
        int cut = 0; ///< that was at the head
        Separation separation{};
        DrawBack drawBack{};
        TrainStand stand{}; ///< if the train can go no further
        PushWork work{};
    };

    [[nodiscard]] News newsOf(const Push& push, Push::Event event) const;
    void pushLive(Descent& descent, AutomaticControl& control);
    /// False if the push ends with it.
    bool take(const News& news, Descent& descent);
    [[nodiscard]] PushTask taskFrom(int index, const MotionPoint& head, PushTask::Kind kind) const;
    [[nodiscard]] SignalOrder orderAt(double timeS) const;
    void announce(AutomaticControl& control, int gone, std::span<const Separation> coming);
    bool release(Descent& descent, int cut, const Separation& separation);
    void recordStop();

    const BreakupSetup& m_setup;
    BreakupLog& m_log;
    TrainStand& m_stand;
    int m_first;
    int m_locomotives = 1;
    std::vector<Dynamics> m_cuts;
    std::vector<PushedCut> m_pushed;
    PushWork m_work;
    /// Ideal control knows the whole push beforehand. Unless a signal changes it, it is not run a second
    /// time.
    std::vector<News> m_foreknown;
    /// The same as control knows them, where it sees by instruments.
    Train m_listed;
    std::vector<Belief> m_beliefs;
    std::vector<PushedCut> m_listedPushed;
    std::vector<ReleasedCut> m_expected;
};

} // namespace hirka
