#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace hirka {

enum class TrainingMode : std::uint8_t {
    Practice,      ///< advice on request
    Demonstration, ///< the autopilot plays and explains itself
    Exam,          ///< no advice, no autopilot, no rewind
};

/// A bound on a figure of the result, named as in JSON, such as "misroutes" or "cost_total".
struct Goal {
    std::string figure{};
    std::optional<double> atMost{};
    std::optional<double> atLeast{};
    /// A policy, such as "constant:1.2". The bounds are then per cent of its figure on the same variant.
    std::string percentOf{};

    bool operator==(const Goal&) const = default;
};

constexpr int kLastVariant = 999;

/// What turns a scenario into a lesson.
struct Lesson {
    TrainingMode mode = TrainingMode::Practice;
    std::vector<std::string> guidance{};
    std::vector<Goal> goals{};
    /// With any of them set, the lesson is the scenario's first train at the retarder desk.
    std::array<bool, 3> manualPositions{};
    double deskSpeedMps = 1.2;
    std::string alternative{}; ///< the policy that a play is held against at its end
    bool sameTrains = false;   ///< its variants keep its trains and its park, and differ in luck alone
    bool varied = false;       ///< it is a numbered variant, and its seed ends in that number

    bool operator==(const Lesson&) const = default;
};

} // namespace hirka
