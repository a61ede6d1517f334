#pragma once

#include <string>
#include <vector>

namespace hirka {

/// A line of the formation plan.
struct Destination {
    std::string name{};
    std::vector<int> tracks{};
    int trainWagons = 0;                 ///< 0 takes the station's
    std::vector<double> departuresMin{}; ///< its own daily paths, in minutes after midnight
    /// What else stands for it in a traffic file: station codes, ranges such as "4500-4599", other names.
    std::vector<std::string> takes{};

    bool operator==(const Destination&) const = default;
};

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
    /// With none, they follow from the traffic. A track that is not listed is a destination by itself.
    std::vector<Destination> destinations{};
    bool byDestination = false; ///< the tracks of one flow of the statistics gather one train at a time
    double pathIntervalMin = 0; ///< between departures; with 0 a train leaves when it is ready
    bool pullsDown = false;     ///< its locomotives may be ordered to close the gaps of a track
    double leadM = 300;         ///< from where they wait to the far end of a track
    bool waitsForCuts = false;  ///< no locomotive begins work on a track until its cuts have stopped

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
