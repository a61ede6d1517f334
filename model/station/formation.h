#pragma once

namespace hirka {

/// The far end of the yard, where finished trains are made up and moved to the departure park.
struct Formation {
    int locomotives = 2;
    double breaksHPerDay = 1.5; ///< for each locomotive
    int departureTracks = 6;
    double finishMin = 8; ///< to finish making up a train
    double moveM = 1500;  ///< to the departure park
    double moveKmh = 15;
    double returnKmh = 25;
    double departureStayMin = 60; ///< a train holds its departure track this long

    bool operator==(const Formation&) const = default;
};

/// A formation locomotive's time with a train of `wagons`.
struct FormationJob {
    double finishS = 0;
    double moveS = 0;
    double returnS = 0;

    [[nodiscard]] double totalS() const { return finishS + moveS + returnS; }
};
FormationJob formationJob(const Formation& formation, int wagons);

/// Senchenko and others advise keeping the load under this.
constexpr double kAdvisedFormationLoad = 0.6;

/// The mean queue for a formation locomotive, by the formula of Senchenko and others. Throws
/// InputError for a load outside (0, 1], a time that is not positive, or breaks outside [0, 24).
double formationQueue(double load, double timeH, double breaksH);

} // namespace hirka
