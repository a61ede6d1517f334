#pragma once

#include <span>
#include <vector>

namespace hirka {

class Route;

struct Axle {
    double offsetM = 0; ///< behind the first axle of its cut
    double share = 0;   ///< of the cut's weight
};

/// What the track has done to a cut, summed from the crest and averaged over its axles by load.
/// The difference between two places is exact however far apart they are, so steps can be long.
struct Ground {
    double dropM = 0;
    double plan = 0;  ///< the integral of the factor of switches and curves over distance
    double snowM = 0; ///< distance run through snow
};

/// A route cut into pieces on which the gradient is linear and the plan does not change.
class Terrain {
public:
    Terrain() = default;
    explicit Terrain(const Route& route);

    /// `axles` are in order from the first, and `meanOffsetM` is their mean offset by load.
    [[nodiscard]] Ground under(std::span<const Axle> axles, double meanOffsetM, double firstAxleM) const;
    /// Under one point.
    [[nodiscard]] Ground at(double atM) const;
    /// The end of the even stretch that holds all of `fromM` to `toM`; `toM` when there is none.
    [[nodiscard]] double evenUntilM(double fromM, double toM) const;

private:
    struct Piece {
        double fromM;
        Ground start;
        double slope;
        double halfCurvature;
        double planFactor;
        double snow;

        [[nodiscard]] Ground at(double atM) const
        {
            const double intoM = atM - fromM;
            return {start.dropM + intoM * (slope + intoM * halfCurvature), start.plan + intoM * planFactor,
                    start.snowM + intoM * snow};
        }
    };

    [[nodiscard]] int pieceAt(double atM) const;

    std::vector<Piece> m_pieces;
    std::vector<int> m_pieceByBucket;
    double m_bucketsPerM = 1;
};

} // namespace hirka
