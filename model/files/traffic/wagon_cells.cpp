#include "model/files/traffic/wagon_cells.h"

#include "model/base/units.h"
#include "model/files/tables/column_headers.h"
#include "model/files/traffic/wagon_numbers.h"
#include "model/files/train_file.h"
#include "model/files/values.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hirka {
namespace {

/// A year's file has few different words in such a column, and reading one is slow.
template <typename Value, typename Read>
std::optional<Value> remembered(std::map<std::string, Value, std::less<>>& known, std::string_view text,
                                const Read& read)
{
    constexpr std::size_t kMostKept = 4096;
    if (const auto found = known.find(text); found != known.end())
        return found->second;
    const std::optional<Value> value = read(text);
    if (value && known.size() < kMostKept)
        known.emplace(text, *value);
    return value;
}

} // namespace

WagonCells::WagonCells(const TableFile& table, const TrafficCells& cells, bool hasMasses,
                       TrafficBuilder& builder)
    : m_cells(cells), m_hasMasses(hasMasses), m_builder(builder),
      m_consists(builder.scenario().traffic.consists)
{
    m_units.fill(1);
    for (const TrafficColumn role :
         {TrafficColumn::GrossT, TrafficColumn::TareT, TrafficColumn::LoadT, TrafficColumn::Speed}) {
        if (!cells.has(role))
            continue;
        const std::string& header = table.headers()[cells.column(role)];
        const bool ofSpeed = role == TrafficColumn::Speed;
        if (ofSpeed ? isInKmh(header) : isInKg(header))
            m_units[static_cast<int>(role)] = ofSpeed ? kKmhPerMps : 1000;
        m_massOfOneWagon = m_massOfOneWagon ||
                           (role == TrafficColumn::GrossT && headerMentions(header, "wagon|вагона|вагону"));
    }
}

void WagonCells::refuse(Text cause, Text remedy)
{
    m_builder.refuse({.cause = std::move(cause), .remedy = std::move(remedy), .line = m_cells.line()});
}

std::optional<double> WagonCells::number(TrafficColumn role, double least)
{
    if (m_cells[role].empty())
        return {};
    const bool ofSpeed = role == TrafficColumn::Speed;
    if (m_cells.nature(role).merged && !ofSpeed && role != TrafficColumn::W0) {
        refuse(Text::tr("%1: one value is merged over several rows.").arg(trafficColumnName(role)),
               Text::tr("Give each row its own."));
        return {};
    }
    const std::string_view text =
        ofSpeed ? withoutUnit(m_cells[role], "m/s", "м/с") : withoutUnit(m_cells[role], "t", "т");
    const double unit = m_units[static_cast<int>(role)];
    const auto plain = parseNumber(text);
    if (!plain) {
        m_builder.refuse(notANumber(trafficColumnName(role), m_cells[role], m_cells.line()));
        return {};
    }
    // Kilograms are not given to the gram, so there "70,500" always parts thousands.
    const double leastWritten = unit == 1000 ? std::max(1.0, least) * unit : least;
    const double value = *plain < leastWritten ? parseNumber(text, leastWritten).value_or(*plain) : *plain;
    if (value != *plain)
        assume(Assumption::Thousands);
    return value / unit;
}

std::optional<int> WagonCells::whole(TrafficColumn role)
{
    const auto value = parseInteger(m_cells[role]);
    if (!value && !m_cells[role].empty())
        m_builder.refuse(notAWholeNumber(trafficColumnName(role), m_cells[role], m_cells.line()));
    return value;
}

std::optional<int> WagonCells::count(int least)
{
    const Text what = trafficColumnName(TrafficColumn::WagonCount);
    if (least > 0 && m_cells[TrafficColumn::WagonCount].empty())
        m_builder.refuse(notAWholeNumber(what, "", m_cells.line()));
    const auto value = whole(TrafficColumn::WagonCount);
    const auto fault =
        value ? rangeFault(what, *value, least, kMaxTrainWagons, m_cells.line()) : std::nullopt;
    if (fault)
        m_builder.refuse(*fault);
    return fault ? std::nullopt : value;
}

bool WagonCells::mark(TrafficColumn role)
{
    if (m_cells[role].empty())
        return false;
    if (const auto yes = remembered(m_marks, m_cells[role], parseYesNo))
        return *yes;
    const HumpNote note = readHumpNote(m_cells[role]);
    if (!(role == TrafficColumn::NoHump ? note.noHump : note.withCare))
        refuse(Text::tr("%1 cannot be “%2”.").arg(trafficColumnName(role)).arg(excerpt(m_cells[role])),
               Text::tr("Write yes or no, or 1 or 0."));
    return true;
}

WagonType WagonCells::readType(std::uint32_t number)
{
    const std::string_view text = m_cells[TrafficColumn::Type];
    if (text.empty() && (number != 0 || m_builder.layout().rowKind == RowKind::Cut)) {
        const auto type = wagonTypeOfNumber(number);
        assume(type ? Assumption::TypeByNumber : Assumption::Gondola);
        return type.value_or(WagonType::Gondola);
    }
    const auto type = remembered(m_types, text, wagonTypeNamedOrCoded);
    if (!type)
        m_builder.refuse(unknownWagonType(text, m_cells.line()));
    return type.value_or(WagonType::Gondola);
}

/// Each of the three may be rounded to a tonne.
void WagonCells::checkSum(double grossT)
{
    constexpr double kRoundingT = 1.5;
    const auto massT = [this](TrafficColumn role) {
        const double unit = m_units[static_cast<int>(role)];
        return parseNumber(m_cells[role], unit == 1000 ? unit : 0).value_or(NAN) / unit;
    };
    const double tareT = massT(TrafficColumn::TareT);
    const double sumT = tareT + massT(TrafficColumn::LoadT);
    if (tareT > 0 && std::abs(sumT - grossT) > kRoundingT)
        m_builder.log().warn(
            {.cause = Text::tr("The gross mass of %1 t is taken, but tare and load add up to %2 t.")
                          .arg(grossT)
                          .arg(sumT),
             .line = m_cells.line()});
}

/// Of one wagon. Nothing if it is to be drawn.
std::optional<double> WagonCells::readGrossT(const Wagon& wagon, int count)
{
    const double usualT = usualTareT(m_builder.scenario().equipment.stock, wagon);
    const int sharers = m_massOfOneWagon ? 1 : count;
    const bool byLoad = m_cells[TrafficColumn::GrossT].empty() && m_cells.has(TrafficColumn::LoadT);
    if (m_cells[TrafficColumn::GrossT].empty() && !byLoad && !m_hasMasses)
        return {};
    if (sharers > 1)
        assume(Assumption::SharedMass);
    if (!byLoad) {
        if (m_cells[TrafficColumn::GrossT].empty())
            m_builder.refuse(notANumber(trafficColumnName(TrafficColumn::GrossT), "", m_cells.line()));
        const std::optional<double> grossT = number(TrafficColumn::GrossT, kMinGrossT);
        if (grossT && sharers == count)
            checkSum(*grossT);
        return grossT.value_or(usualT * sharers) / sharers;
    }
    const int loadColumn = m_cells.column(TrafficColumn::LoadT);
    if (isUnknownAt(m_cells.row(), loadColumn))
        m_builder.refuse(notANumber(trafficColumnName(TrafficColumn::LoadT), m_cells.row().cells[loadColumn],
                                    m_cells.line()));
    else if (m_cells[TrafficColumn::LoadT].empty())
        assume(Assumption::NoLoad);
    // As in a telegram, a tare of 0 is one that is not given.
    double tareT = number(TrafficColumn::TareT).value_or(0) / sharers;
    const double loadT = number(TrafficColumn::LoadT).value_or(0) / sharers;
    for (const auto& [role, massT] :
         {std::pair{TrafficColumn::TareT, tareT}, {TrafficColumn::LoadT, loadT}}) {
        if (massT < 0)
            m_builder.refuse(
                rangeFault(trafficColumnName(role), massT, 0, kMaxGrossT, m_cells.line()).value_or(Fault{}));
    }
    if (tareT == 0) {
        assume(Assumption::UsualTare);
        tareT = usualT;
    }
    return tareT + loadT;
}

/// Keyed by the wagon's number, so that a row which is repeated still gives the same wagon.
double WagonCells::drawnGrossT(const Wagon& wagon, int place)
{
    const Scenario& scenario = m_builder.scenario();
    const Stock& stock = scenario.equipment.stock;
    m_builder.train()->massesDrawn = true;
    assume(Assumption::DrawnMass);
    m_consists.typeShares = {};
    m_consists.typeShares[static_cast<int>(wagon.type)] = 1;
    Random random(scenario.seed, Purpose::Consist, wagon.number != 0 ? wagon.number : m_cells.line(),
                  place + 1);
    const double loadT = generateWagon(m_consists, stock, random).grossT - stock.spec(wagon.type).tareT;
    return std::min(kMaxGrossT, usualTareT(stock, wagon) + loadT * wagon.axles / 4);
}

int WagonCells::readTrack()
{
    if (m_cells[TrafficColumn::Track].empty() && !m_cells[TrafficColumn::Destination].empty())
        return m_builder.destinations().trackOf(m_cells[TrafficColumn::Destination], m_cells.line());
    if (m_cells[TrafficColumn::Track].empty())
        refuse(Text::tr("The wagon has neither a track nor a destination."), Text::tr("Give one of them."));
    const Yard& yard = m_builder.scenario().equipment.yard;
    // A station's files call its tracks as the station does.
    if (const std::string_view name = m_cells[TrafficColumn::Track]; yard.namesTracks() && !name.empty()) {
        const std::optional<int> named = yard.trackNamed(plainCode(name));
        if (!named)
            refuse(Text::tr("The yard has no track %1.").arg(excerpt(name)),
                   Text::tr("Give a name from the station's table of tracks."));
        return named.value_or(1);
    }
    const int track = whole(TrafficColumn::Track).value_or(1);
    const auto fault = trackFault(track, yard.trackCount(), m_cells.line());
    if (fault)
        m_builder.refuse(*fault);
    return fault ? 1 : track;
}

void WagonCells::readNote(Wagon& wagon)
{
    const std::string_view text = m_cells[TrafficColumn::Note];
    if (text.empty())
        return;
    const HumpNote note = remembered(m_notes, text, readHumpNote).value_or(HumpNote{});
    if (note.noHump && !std::exchange(wagon.noHump, true))
        assume(Assumption::NoHumpByNote);
    if (note.withCare && !std::exchange(wagon.withCare, true))
        assume(Assumption::WithCareByNote);
    if (note.unclear)
        m_builder.log().warn(
            {.cause = Text::tr("The note “%1” speaks of the hump, but is not understood.").arg(excerpt(text)),
             .remedy = Text::tr("To mark the wagon, write “do not hump” or “with care”."),
             .line = m_cells.line()});
}

void WagonCells::addWagons(int count)
{
    // No eight-axle wagon is lighter, whatever its number.
    constexpr double kLightestEightAxleT = 40;
    const int line = m_cells.line();
    Wagon wagon{.number = readWagonNumber(m_cells[TrafficColumn::Wagon], line, m_builder.log())};
    wagon.type = readType(wagon.number);
    const std::optional<int> axles = whole(TrafficColumn::Axles);
    const bool axlesByNumber = !axles && count == 1 && hasEightAxles(wagon.number);
    // A cut's axles are those of all its wagons.
    wagon.axles = axles ? (*axles >= 4 * count && *axles % count == 0 ? *axles / count : *axles)
                        : (axlesByNumber ? 8 : 4);
    const std::optional<double> grossT = readGrossT(wagon, count);
    if (axlesByNumber && grossT && *grossT < kLightestEightAxleT)
        wagon.axles = 4;
    else if (axlesByNumber)
        assume(Assumption::EightAxles);
    wagon.track = readTrack();
    wagon.w0 = number(TrafficColumn::W0);
    if (m_cells.has(TrafficColumn::W0) && m_cells[TrafficColumn::W0].empty())
        assume(Assumption::DrawnResistance);
    wagon.noHump = mark(TrafficColumn::NoHump);
    wagon.withCare = mark(TrafficColumn::WithCare);
    readNote(wagon);
    if (m_cells.has(TrafficColumn::Place) && m_cells[TrafficColumn::Place].empty())
        m_builder.refuse(notAWholeNumber(trafficColumnName(TrafficColumn::Place), "", line));
    const WagonSource source{line, whole(TrafficColumn::Place).value_or(0)};
    if (grossT) {
        wagon.grossT = *grossT;
        return m_builder.addWagons(wagon, source, count);
    }
    for (int place = 0; place < count; ++place, wagon.number = 0) {
        wagon.grossT = drawnGrossT(wagon, place);
        m_builder.addWagons(wagon, source);
    }
}

} // namespace hirka
