#pragma once

#include "model/base/fault.h"
#include "model/rolling/profile.h"
#include "model/rolling/terrain.h"

#include <optional>

namespace hirka {

/// One row of a route file: a plan element, as written.
struct RouteRow {
    static constexpr int kStraight = 0;
    static constexpr int kCrossing = 1;
    static constexpr int kSwitch = 6;
    static constexpr int kEnd = 77;
    static constexpr int kLeastRadius = 100; ///< a code from here up is a curve's radius in metres

    double lengthM = 0;
    double code = kStraight;
    std::string marker{};                 ///< "TH", "ES1", "NR2" and so on; empty for none
    std::optional<double> profileValue{}; ///< a gradient, or the radius that follows one
    int line = 0;                         ///< in its file, for faults; no part of the route itself

    bool operator==(const RouteRow& other) const;
};

struct Span {
    double fromM = 0;
    double toM = 0;

    [[nodiscard]] double lengthM() const { return toM - fromM; }
};

struct BrakingPosition {
    Span circuit{};
    std::vector<Span> retarders{}; ///< their working lengths
};

/// The way from the arrival park over the crest to the end of a sorting track. Immutable.
/// All positions are metres from the crest.
class Route {
public:
    /// Throws InputError with every fault. A fault's line is its row's, or else the row's ordinal.
    explicit Route(std::vector<RouteRow> rows);

    [[nodiscard]] const std::vector<RouteRow>& rows() const { return m_rows; }
    [[nodiscard]] Span rowSpan(int row) const { return {m_rowStartsM[row], m_rowStartsM[row + 1]}; }
    /// Resistance of switches and curves over v², N/kN per (m/s)². It holds all along the row.
    [[nodiscard]] double planResistanceFactor(int row) const;
    [[nodiscard]] const Profile& profile() const { return m_profile; }
    [[nodiscard]] const Terrain& terrain() const { return m_terrain; }
    /// The track circuit of each switch position, in order.
    [[nodiscard]] const std::vector<Span>& switches() const { return m_switches; }
    [[nodiscard]] const std::vector<BrakingPosition>& brakingPositions() const { return m_braking; }

    [[nodiscard]] double startM() const { return m_rowStartsM.front(); }
    [[nodiscard]] double endM() const { return m_endM; }
    /// The end of the last braking position. Places in the sorting park count from here.
    [[nodiscard]] double parkOriginM() const { return m_parkOriginM; }
    /// Snow acts from here on.
    [[nodiscard]] double snowFromM() const;
    [[nodiscard]] double designPointM() const { return m_designPointM; }
    [[nodiscard]] double heightM() const { return m_profile.dropM(m_designPointM); }
    /// Formula 3 of Bobrovskyi and Kolesnyk: 0 for an even slope, nearer 1 for a hollow one.
    [[nodiscard]] double concavity() const;

    bool operator==(const Route& other) const { return m_rows == other.m_rows; }

private:
    std::vector<RouteRow> m_rows;
    std::vector<double> m_rowStartsM;
    Profile m_profile;
    std::vector<Span> m_switches;
    std::vector<BrakingPosition> m_braking;
    double m_endM = 0;
    double m_parkOriginM = 0;
    double m_designPointM = 0;
    Terrain m_terrain;
};

} // namespace hirka
