#include "model/files/traffic/traffic_log.h"

#include <algorithm>

namespace hirka {
namespace {

Text assumptionWords(Assumption what)
{
    switch (what) {
    case Assumption::TypeByNumber:
        return Text::tr("The type is that of the wagon's number");
    case Assumption::TypeByLength:
        return Text::tr("The type is the nearest in length");
    case Assumption::ContainerFlat:
        return Text::tr("A wagon with containers is a flat");
    case Assumption::Gondola:
        return Text::tr("Wagons of unknown type are gondolas");
    case Assumption::EightAxles:
        return Text::tr("Wagons numbered 69… and 79… have eight axles");
    case Assumption::UsualTare:
        return Text::tr("The tare is the usual one for the type");
    case Assumption::NoLoad:
        return Text::tr("A wagon with no load given is empty");
    case Assumption::DrawnMass:
        return Text::tr("Masses are drawn from the scenario's statistics");
    case Assumption::SharedMass:
        return Text::tr("A cut's mass is shared equally among its wagons");
    case Assumption::Thousands:
        return Text::tr("The point or comma in the mass parts thousands");
    case Assumption::DrawnResistance:
        return Text::tr("An empty w0 is drawn by weight");
    case Assumption::NoHumpByNote:
        return Text::tr("The note marks a no-hump wagon");
    case Assumption::WithCareByNote:
        return Text::tr("The note says to hump with care");
    case Assumption::NoHumpByCode:
        return Text::tr("By the scenario's codes, a no-hump wagon");
    case Assumption::WithCareByCode:
        return Text::tr("By the scenario's codes, a wagon to hump with care");
    case Assumption::TypedTime:
        return Text::tr("A number such as 8.35 or 835 is hours and minutes");
    case Assumption::DayFraction:
        return Text::tr("A number such as 0.25 is a part of a day");
    case Assumption::PastMidnight:
        return Text::tr("A time past 24:00 is on the next day");
    case Assumption::Midnight:
        return Text::tr("A whole number of days is midnight");
    case Assumption::DateFromAbove:
        return Text::tr("The date is the last one given above");
    case Assumption::NextDay:
        return Text::tr("A new day begins where the time goes back");
    case Assumption::OwnDate:
        return Text::tr("The arrival's own date counts, not that in the date column");
    case Assumption::TimeInDate:
        return Text::tr("The time in the date column counts, not the other");
    case Assumption::TrainName:
        break;
    }
    return Text::tr("Trains with no number are numbered in order");
}

} // namespace

void TrafficLog::fault(const Fault& fault)
{
    m_result.faults.push_back(fault);
    if (std::ssize(m_result.faults) >= kMaxTrafficProblems)
        throw InputError(Text::tr("Reading stopped after %1 faults.").arg(kMaxTrafficProblems),
                         Text::tr("Check the encoding and the columns."));
}

void TrafficLog::warn(Fault warning)
{
    if (std::ssize(m_result.warnings) < kMaxTrafficProblems)
        m_result.warnings.push_back(std::move(warning));
    else
        ++m_unlistedWarnings;
}

void TrafficLog::close()
{
    if (m_unlistedWarnings > 0)
        m_result.warnings.push_back({.cause = Text::tr("Problems not listed: %1.").arg(m_unlistedWarnings)});
    if (const RowSet& hidden = m_leftOut.rows(LeftOut::Hidden); !hidden.empty())
        m_result.warnings.push_back(
            {.cause = Text::tr("What is hidden or filtered out is not read: %1.").arg(hidden.words()),
             .remedy = Text::tr("To take these rows, show them and save the file again."),
             .line = hidden.first()});
    m_leftOut.tell(account());
    for (std::size_t what = 0; what < m_assumed.size(); ++what)
        m_assumed[what].tell(account(), AccountTopic::Assumed,
                             assumptionWords(static_cast<Assumption>(what)));
    std::stable_sort(
        account().begin(), account().end(),
        [](const AccountEntry& one, const AccountEntry& other) { return one.topic < other.topic; });
}

} // namespace hirka
