#include "model/rolling/terrain.h"

#include "model/base/units.h"
#include "model/rolling/route.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr int kBuckets = 1024;
constexpr double kFarM = 1e9;

std::vector<double> pieceEdgesM(const Route& route)
{
    std::vector<double> edges{route.snowFromM(),
                              route.rowSpan(static_cast<int>(route.rows().size()) - 1).toM};
    for (int row = 0; row < std::ssize(route.rows()); ++row)
        edges.push_back(route.rowSpan(row).fromM);
    const Profile& profile = route.profile();
    for (int index = 0; index < std::ssize(profile.breaks()); ++index) {
        edges.push_back(profile.breaks()[index].atM - profile.tangentM(index));
        edges.push_back(profile.breaks()[index].atM + profile.tangentM(index));
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end(), [](double a, double b) { return b - a < 1e-6; }),
                edges.end());
    // One more piece at each end, to go on for ever.
    edges.insert(edges.begin(), edges.front() - 1);
    edges.push_back(edges.back() + 1);
    return edges;
}

} // namespace

Terrain::Terrain(const Route& route)
{
    const std::vector<double> edges = pieceEdgesM(route);
    const Profile& profile = route.profile();
    const int rows = static_cast<int>(route.rows().size());
    int row = -1;
    Ground start;
    for (std::size_t edge = 0; edge + 1 < edges.size(); ++edge) {
        const double fromM = edges[edge];
        const double lengthM = edges[edge + 1] - fromM;
        const double middleM = fromM + lengthM / 2;
        while (row < rows && middleM >= (row < 0 ? route.startM() : route.rowSpan(row).toM))
            ++row;
        // Sampled inside the piece, since the gradient may jump at its ends.
        const double early = profile.gradientPermille(middleM - lengthM / 4) * kPerMille;
        const double late = profile.gradientPermille(middleM + lengthM / 4) * kPerMille;
        start.dropM = profile.dropM(fromM);
        const Piece piece{fromM,
                          start,
                          early - (late - early) / 2,
                          (late - early) / lengthM,
                          row >= 0 && row < rows ? route.planResistanceFactor(row) : 0,
                          middleM > route.snowFromM() ? 1.0 : 0.0};
        start.plan += piece.planFactor * lengthM;
        start.snowM += piece.snow * lengthM;
        const Piece* const last = m_pieces.empty() ? nullptr : &m_pieces.back();
        if (!last || last->halfCurvature != 0 || piece.halfCurvature != 0 || last->slope != piece.slope ||
            last->planFactor != piece.planFactor || last->snow != piece.snow)
            m_pieces.push_back(piece);
    }

    m_bucketsPerM = kBuckets / (edges.back() - edges.front());
    int piece = 0;
    for (int bucket = 0; bucket < kBuckets; ++bucket) {
        while (piece + 1 < std::ssize(m_pieces) &&
               m_pieces[piece + 1].fromM <= edges.front() + bucket / m_bucketsPerM)
            ++piece;
        m_pieceByBucket.push_back(piece);
    }
    m_pieces.push_back({kFarM, {}, 0, 0, 0, 0});
}

inline int Terrain::pieceAt(double atM) const
{
    const double bucket = std::clamp((atM - m_pieces.front().fromM) * m_bucketsPerM, 0.0, kBuckets - 1.0);
    int piece = m_pieceByBucket[static_cast<int>(bucket)];
    while (m_pieces[piece + 1].fromM <= atM)
        ++piece;
    return piece;
}

Ground Terrain::at(double atM) const
{
    return m_pieces[pieceAt(atM)].at(atM);
}

Ground Terrain::under(std::span<const Axle> axles, double meanOffsetM, double firstAxleM) const
{
    const Piece* piece = &m_pieces[pieceAt(firstAxleM)];
    if (piece->halfCurvature == 0 && firstAxleM - axles.back().offsetM >= piece->fromM)
        return piece->at(firstAxleM - meanOffsetM);
    Ground ground;
    for (auto axle = axles.begin();; --piece) {
        // A copy stays in registers for all the axles that stand on it.
        const Piece own = *piece;
        const double fromM = piece == m_pieces.data() ? -HUGE_VAL : own.fromM;
        for (; axle != axles.end() && !(firstAxleM - axle->offsetM < fromM); ++axle) {
            const Ground point = own.at(firstAxleM - axle->offsetM);
            ground.dropM += axle->share * point.dropM;
            ground.plan += axle->share * point.plan;
            ground.snowM += axle->share * point.snowM;
        }
        if (axle == axles.end())
            return ground;
    }
}

double Terrain::evenUntilM(double fromM, double toM) const
{
    const int piece = pieceAt(toM);
    const bool even = m_pieces[piece].halfCurvature == 0 && m_pieces[piece].fromM <= fromM;
    return even ? m_pieces[piece + 1].fromM : toM;
}

} // namespace hirka
