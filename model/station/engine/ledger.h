#pragma once

#include "model/station/shift_log.h"

namespace hirka {

/// The wagon-hours of a shift by park, and which train brought the wagons of each sorting track.
class Ledger {
public:
    explicit Ledger(int trackCount) : m_gathered(trackCount) {}

    void standAtStart(int track, int destination, int wagons, double sinceS);
    void arrive(int wagons, double timeS);
    /// From the arrival park to the sorting park, bound for this track.
    void hump(int track, const Consignment& consignment);
    /// The wagons that have stood longest for a track. They stay in the sorting park until they move.
    std::vector<Consignment> makeUp(int track, int wagons);
    void moveToDeparture(int wagons, double timeS);
    void depart(int wagons, double timeS);

    [[nodiscard]] int wagons() const;
    [[nodiscard]] ParkStay stay(Park park, double timeS) const;
    [[nodiscard]] double wagonSeconds(double timeS) const;
    /// The arrival of the wagon that has stood longest for a track, of those not yet made up.
    [[nodiscard]] std::optional<double> oldestArrivalS(int track) const;

private:
    struct Account {
        ParkStay stay{};
        int wagons = 0;
        double countedS = 0;
    };

    void change(Park park, int wagons, double timeS);

    std::array<Account, kParks> m_accounts{};
    std::vector<std::vector<Consignment>> m_gathered;
};

} // namespace hirka
