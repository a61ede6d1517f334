#include "model/station/engine/ledger.h"

namespace hirka {

void Ledger::standAtStart(int track, int destination, int wagons, double sinceS)
{
    m_accounts[static_cast<int>(Park::Sorting)].wagons += wagons;
    if (wagons > 0)
        m_gathered[track - 1].push_back({.destination = destination, .wagons = wagons, .arrivalS = sinceS});
}

void Ledger::arrive(int wagons, double timeS)
{
    change(Park::Arrival, wagons, timeS);
}

void Ledger::hump(int track, const Consignment& consignment)
{
    change(Park::Arrival, -consignment.wagons, consignment.humpedS);
    change(Park::Sorting, consignment.wagons, consignment.humpedS);
    std::vector<Consignment>& gathered = m_gathered[track - 1];
    if (!gathered.empty() && gathered.back().train == consignment.train)
        gathered.back().wagons += consignment.wagons;
    else
        gathered.push_back(consignment);
}

std::vector<Consignment> Ledger::makeUp(int track, int wagons)
{
    std::vector<Consignment>& gathered = m_gathered[track - 1];
    std::vector<Consignment> taken;
    for (auto oldest = gathered.begin(); wagons > 0 && oldest != gathered.end(); ++oldest) {
        Consignment& part = taken.emplace_back(*oldest);
        part.wagons = std::min(wagons, oldest->wagons);
        oldest->wagons -= part.wagons;
        wagons -= part.wagons;
    }
    std::erase_if(gathered, [](const Consignment& consignment) { return consignment.wagons == 0; });
    return taken;
}

void Ledger::moveToDeparture(int wagons, double timeS)
{
    change(Park::Sorting, -wagons, timeS);
    change(Park::Departure, wagons, timeS);
}

void Ledger::depart(int wagons, double timeS)
{
    change(Park::Departure, -wagons, timeS);
}

int Ledger::wagons() const
{
    int count = 0;
    for (const Account& account : m_accounts)
        count += account.wagons;
    return count;
}

ParkStay Ledger::stay(Park park, double timeS) const
{
    const Account& account = m_accounts[static_cast<int>(park)];
    ParkStay stay = account.stay;
    stay.wagonSeconds += account.wagons * (timeS - account.countedS);
    return stay;
}

double Ledger::wagonSeconds(double timeS) const
{
    return stay(Park::Arrival, timeS).wagonSeconds + stay(Park::Sorting, timeS).wagonSeconds +
           stay(Park::Departure, timeS).wagonSeconds;
}

std::optional<double> Ledger::oldestArrivalS(int track) const
{
    const std::vector<Consignment>& gathered = m_gathered[track - 1];
    return gathered.empty() ? std::nullopt : std::optional(gathered.front().arrivalS);
}

void Ledger::change(Park park, int wagons, double timeS)
{
    Account& account = m_accounts[static_cast<int>(park)];
    account = {stay(park, timeS), account.wagons + wagons, timeS};
    (wagons > 0 ? account.stay.wagonsIn : account.stay.wagonsOut) += std::abs(wagons);
}

} // namespace hirka
