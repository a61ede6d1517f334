#pragma once

#include "model/hump/descent/body.h"

#include <map>

namespace hirka {

/// The retarders as machines: what they are set to, how late they obey, and what they take from a body.
class RetarderBank {
public:
    RetarderBank(const BreakupSetup& setup, BreakupLog& log,
                 const std::array<Actuation, kBrakingPositions>& actuations);

    void order(std::span<const RetarderSetting> settings);
    /// The commands that a reading of `body` at this retarder gave.
    void obey(Body& body, int position, int index, const Commands& commands);
    [[nodiscard]] double nextSettingS() const { return m_coming.empty() ? kNeverS : m_coming.begin()->first; }
    /// One for a single retarder, as automatic control gives them, has yet to take effect.
    [[nodiscard]] bool automaticSettingComes() const;
    void applyNextSetting();
    /// The highest of the position's retarders on the way to `track`.
    [[nodiscard]] int stage(int position, int track) const;

    /// `free` is false when another body is still inside; the retarder then cannot hold this one alone.
    void enter(Body& body, const Device& device, bool free);
    void leave(Body& body, const Device& device);
    /// Ends the holds whose time is up or whose dose is taken, and follows the settings.
    void update(Body& body);
    /// Before `follower` becomes part of `leader`.
    void merge(Body& leader, Body& follower);
    void letGo(Body& body);

    /// The energy height taken on the way to `toM`. It notes in the body what part of that is a dose.
    double takeM(Body& body, double toM) const;
    /// True inside retarders whose force can end at any moment.
    [[nodiscard]] bool needsShortSteps(const Body& body) const;

private:
    struct Machine {
        int stage = 0;
        int orderedStage = 0;
        double obeysS = 0; ///< when the last order takes effect
        int orders = 0;
    };

    void setStage(Body& body, int position, int index, int stage);
    void spendAir(const LaidRetarder& retarder, int fromStage, int toStage);
    [[nodiscard]] double forceShare(int cut, int position) const;

    const BreakupSetup& m_setup;
    const Wayside& m_wayside;
    BreakupLog& m_log;
    std::array<Actuation, kBrakingPositions> m_actuations;
    DeviceTable<Machine> m_machines;
    std::multimap<double, RetarderSetting> m_coming; ///< by the time at which they take effect
};

} // namespace hirka
