#include "model/station/work_network.h"

#include <algorithm>
#include <initializer_list>

namespace hirka {
namespace {

/// By the numbers of the thesis's table, which count from 1.
constexpr unsigned after(std::initializer_list<unsigned> numbers)
{
    unsigned bits = 0;
    for (const unsigned number : numbers)
        bits |= 1U << (number - 1);
    return bits;
}

struct OperationRow {
    Performer performer;
    unsigned predecessors;
};

constexpr std::array<OperationRow, kOperations> kOperationRows{{
    {Performer::Signaller, after({})},
    {Performer::OfficeOperator, after({})},
    {Performer::OfficeOperator, after({})},
    {Performer::TrainCrew, after({1})},
    {Performer::Computer, after({2})},
    {Performer::InspectionOperator, after({4})},
    {Performer::OfficeOperator, after({3, 5})},
    {Performer::InspectionTeam, after({6})},
    {Performer::OfficeOperator, after({7, 8})},
    {Performer::InspectionOperator, after({8})},
    {Performer::Computer, after({9})},
    {Performer::HumpLocomotive, after({10})},
    {Performer::Signaller, after({12})},
    {Performer::HumpLocomotive, after({11, 13})},
}};

} // namespace

unsigned operationPredecessors(int operation)
{
    return kOperationRows[operation].predecessors;
}

double longestChainS(const std::array<double, kOperations - 1>& durationsS)
{
    std::array<double, kOperations - 1> endS{};
    for (unsigned operation = 0; operation < endS.size(); ++operation) {
        for (unsigned before = 0; before < operation; ++before)
            if ((kOperationRows[operation].predecessors >> before & 1U) != 0)
                endS[operation] = std::max(endS[operation], endS[before]);
        endS[operation] += durationsS[operation];
    }
    return *std::ranges::max_element(endS);
}

Performer operationPerformer(int operation)
{
    return kOperationRows[operation].performer;
}

Text operationName(int operation)
{
    static const std::array<Text, kOperations> kNames{
        Text::tr("Secure the train"),      Text::tr("Send arrival message"),
        Text::tr("Forward documents"),     Text::tr("Uncouple road locomotive"),
        Text::tr("Draft consist message"), Text::tr("Protect the train"),
        Text::tr("Check documents"),       Text::tr("Inspect"),
        Text::tr("Issue consist message"), Text::tr("Remove protection"),
        Text::tr("Make the sorting list"), Text::tr("Hump locomotive runs in"),
        Text::tr("Release the securing"),  Text::tr("Push and break up")};
    return kNames[operation];
}

Text performerName(Performer performer)
{
    switch (performer) {
    case Performer::Signaller:
        return Text::tr("Signaller");
    case Performer::OfficeOperator:
        return Text::tr("Office operator");
    case Performer::Computer:
        return Text::tr("Computer");
    case Performer::InspectionOperator:
        return Text::tr("Inspection operator");
    case Performer::InspectionTeam:
        return Text::tr("Inspection team");
    case Performer::HumpLocomotive:
        return Text::tr("Hump locomotive");
    case Performer::TrainCrew:
        return Text::tr("Train crew");
    }
    return {};
}

} // namespace hirka
