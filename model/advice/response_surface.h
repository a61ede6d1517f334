#pragma once

#include "model/advice/outcome.h"
#include "model/base/parallel.h"
#include "model/base/statistics.h"

namespace hirka {

/// What the response surface needs to know of a train.
struct TrainFeatures {
    TrainFeatures(const Train& train, const Stock& stock);

    double wagons = 0;
    double lengthM = 0;
    double massT = 0;
    double cuts = 0;
    double noHumpCuts = 0;
    double tightPairs = 0; ///< neighbouring cuts, counted the more the shorter they are
};

/// Mean absolute errors of single breakups, which include the luck of each.
struct SurfaceError {
    double humpS = 0;
    double cost = 0;
    double meanHumpS = 0; ///< what the errors are to be held against
    double meanCost = 0;
    int breakups = 0;
};

/// The cost of a breakup and its time on the hump, both with re-sorting, as least-squares fits to the
/// physics of one station in one weather.
class ResponseSurface {
public:
    /// A train of the fit, as a model for one that is not announced yet.
    struct Specimen {
        TrainFeatures features;
        double extraS = 0; ///< the settling after it, and what it took beyond the fit
    };

    /// Fitted once and then remembered: the same arguments always give the same surface.
    static std::shared_ptr<const ResponseSurface> of(const Scenario& station, const Weather& weather,
                                                     int trains, int threads, Progress& progress,
                                                     const std::vector<RetarderOutage>& outages = {});

    [[nodiscard]] double cost(const TrainFeatures& train, const Release& release) const;
    [[nodiscard]] double humpS(const TrainFeatures& train, const Release& release) const;
    [[nodiscard]] const std::vector<Specimen>& specimens() const { return m_specimens; }
    /// What is cheapest for a usual train when so many are ready.
    [[nodiscard]] Release usualRelease(int readyTrains) const;
    /// Against the physics, on trains that the fit never saw.
    [[nodiscard]] SurfaceError measureError(int trains, int threads, Progress& progress) const;

private:
    ResponseSurface(Scenario station, int trains, int threads, Progress& progress);
    [[nodiscard]] std::vector<double> terms(const TrainFeatures& train, const Release& release) const;
    [[nodiscard]] Release cheapestRelease(int readyTrains) const;

    Scenario m_station;
    int m_trains;
    std::array<std::array<double, kGridSpeeds>, 2> m_misroutes{}; ///< for a tight pair, by hump and speed
    std::array<std::array<double, kGridSpeeds>, 2> m_missedUncouplings{};
    double m_damagePerWagon = 0;
    LinearFit m_cost;
    LinearFit m_humpS;
    std::vector<Specimen> m_specimens;
    std::array<Release, 6> m_usual{};
};

} // namespace hirka
