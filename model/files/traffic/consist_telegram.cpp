#include "model/files/traffic/consist_telegram.h"

#include "model/files/traffic/wagon_numbers.h"
#include "model/files/values.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kLengthUnitM = 14;

namespace phrase {
// The header's fields, after the message's code.
constexpr int kTrain = 2;
constexpr int kListedFrom = 6;
constexpr int kDay = 7;
constexpr int kMonth = 8;
constexpr int kHour = 9;
constexpr int kMinute = 10;
constexpr int kTrainLength = 11;
constexpr int kTrainGross = 12;
// A wagon's fields.
constexpr int kOrdinal = 0;
constexpr int kNumber = 1;
constexpr int kBearing = 2;
constexpr int kLoad = 3;
constexpr int kDestination = 4;
constexpr int kFirstMark = 7;
constexpr int kCoverCode = 8;
constexpr int kThirdMark = 9;
constexpr int kContainers = 11;
constexpr int kTare = 13;
/// The fewest fields of a 904 wagon that ends with tare, length and capacity.
constexpr int kWithExactFigures = 17;
} // namespace phrase

/// "02/00": loaded and empty.
bool countsContainers(std::string_view field)
{
    return field.size() >= 3 && field.size() <= 5 && std::count(field.begin(), field.end(), '/') == 1 &&
           field.find_first_not_of("0123456789/") == std::string_view::npos;
}

bool listsCode(const std::vector<int>& codes, int code)
{
    return std::find(codes.begin(), codes.end(), code) != codes.end();
}

} // namespace

bool TelegramLine::namesWagon() const
{
    return std::ssize(fields) > phrase::kDestination && fields[phrase::kOrdinal].size() <= 3 &&
           parseInteger(fields[phrase::kNumber]) > 9'999'999;
}

void ConsistTelegram::Total::add(double value, double valueDoubt)
{
    sum += value;
    doubt += valueDoubt;
}

bool ConsistTelegram::Total::agrees() const
{
    return stated >= sum - doubt - 1e-6 && stated < sum + doubt + 1 - 1e-6;
}

ConsistTelegram::ConsistTelegram(const TelegramLine& header, TrafficBuilder& builder)
    : m_builder(builder), m_stock(builder.scenario().equipment.stock),
      m_train(builder.beginTrain(
          header.number, std::ssize(header.fields) > phrase::kTrain ? header.fields[phrase::kTrain] : "")),
      m_line(header), m_exactFigures(header.fields.front().ends_with("904"))
{
    if (!hasFields(phrase::kTrainGross))
        return;
    m_fromTail = m_line.fields[phrase::kListedFrom] == "2";
    if (!m_fromTail && m_line.fields[phrase::kListedFrom] != "1")
        refuse(Text::tr("The header does not say from which end the wagons are listed."),
               Text::tr("Its sixth field is 1 for the head or 2 for the tail."), m_line.number);
    m_length.stated = figure(phrase::kTrainLength, Text::tr("Length"));
    m_gross.stated = figure(phrase::kTrainGross, Text::tr("Gross mass"));
    readArrival();
}

void ConsistTelegram::refuse(Text cause, Text remedy, int line)
{
    m_builder.refuse({.cause = std::move(cause), .remedy = std::move(remedy), .line = line});
}

/// A field that is left off the end of a line is 0.
int ConsistTelegram::figure(std::size_t index, const Text& what)
{
    const auto value = index < m_line.fields.size() ? parseInteger(m_line.fields[index]) : 0;
    if (!value || *value < 0)
        m_builder.refuse(notAWholeNumber(what, m_line.fields[index], m_line.number));
    return std::max(0, value.value_or(0));
}

bool ConsistTelegram::hasFields(int lastNeeded)
{
    const auto count = static_cast<int>(m_line.fields.size());
    if (count <= lastNeeded)
        refuse(
            Text::tr("The line has %n field(s), and needs at least %1.", nullptr, count).arg(lastNeeded + 1),
            Text::tr("Save the whole telegram again."), m_line.number);
    return count > lastNeeded;
}

/// The containers are the one field with a shape of its own, and so show whether the others are in place.
bool ConsistTelegram::alignFields()
{
    std::vector<std::string_view>& fields = m_line.fields;
    const auto end = fields.begin() + std::min<std::ptrdiff_t>(std::ssize(fields), phrase::kTare + 1);
    const auto place = std::find_if(fields.begin(), end, countsContainers) - fields.begin();
    if (fields.begin() + place == end || place == phrase::kContainers)
        return true;
    if (place == phrase::kContainers - 2 && fields[phrase::kFirstMark].size() == 3) {
        // The three special marks may be written as one.
        const std::string_view marks = fields[phrase::kFirstMark];
        fields[phrase::kFirstMark] = marks.substr(0, 1);
        fields.insert(fields.begin() + phrase::kCoverCode, {marks.substr(1, 1), marks.substr(2, 1)});
        return true;
    }
    refuse(Text::tr("The containers are field %1 of the line, not %2, so a field is missing or extra.")
               .arg(place + 1)
               .arg(phrase::kContainers + 1),
           Text::tr("Save the whole telegram again."), m_line.number);
    return false;
}

void ConsistTelegram::readArrival()
{
    const auto part = [this](int index, const char* after) {
        return std::string(m_line.fields[index]) + after;
    };
    const std::string moment =
        part(phrase::kDay, ".") + part(phrase::kMonth, " ") + part(phrase::kHour, ":") +
        (m_line.fields[phrase::kMinute].size() == 1 ? "0" : "") + part(phrase::kMinute, "");
    const auto reading = m_builder.readClock(moment);
    if (!reading)
        refuse(Text::tr("%1: “%2” is not a date or time.").arg(Text::tr("Arrival")).arg(excerpt(moment)),
               Text::tr("Check the day, month, hour and minute. The year is that of the scenario."),
               m_line.number);
    m_train.arrival = reading.value_or(ClockReading{});
}

bool ConsistTelegram::isNext(const TelegramLine& line) const
{
    // Two digits run out at the hundredth wagon.
    return parseInteger(line.fields[phrase::kOrdinal]).value_or(-1) % 100 == (m_lastOrdinal + 1) % 100;
}

void ConsistTelegram::checkOrdinal()
{
    const int ordinal = figure(phrase::kOrdinal, Text::tr("Place in the train"));
    if (!isNext(m_line))
        m_builder.log().warn({.cause = Text::tr("Wagon %1 is numbered %2 in the list, after %3.")
                                           .arg(excerpt(m_line.fields[phrase::kNumber]))
                                           .arg(ordinal)
                                           .arg(m_lastOrdinal),
                              .remedy = Text::tr("Check that no wagon is missing or repeated."),
                              .line = m_line.number});
    m_lastOrdinal = ordinal;
}

void ConsistTelegram::readMarks(Wagon& wagon)
{
    const Traffic& codes = m_builder.scenario().traffic;
    const int mark = figure(phrase::kThirdMark, Text::tr("Special mark"));
    const bool markedNoHump = listsCode(codes.noHumpMarks, mark);
    wagon.noHump =
        listsCode(codes.noHumpCoverCodes, figure(phrase::kCoverCode, Text::tr("Cover code"))) || markedNoHump;
    wagon.withCare = listsCode(codes.withCareMarks, mark);
    if (wagon.noHump)
        m_builder.log().assume(Assumption::NoHumpByCode, m_line.number);
    if (wagon.withCare)
        m_builder.log().assume(Assumption::WithCareByCode, m_line.number);
    if (mark != 0 && !markedNoHump && !wagon.withCare)
        m_builder.log().warn(
            {.cause = Text::tr("Wagon %1 has the special mark %2, which the scenario does not know.")
                          .arg(excerpt(m_line.fields[phrase::kNumber]))
                          .arg(mark),
             .remedy = Text::tr("If it limits humping, add it to no_hump_marks or with_care_marks."),
             .line = m_line.number});
}

bool ConsistTelegram::carriesContainers() const
{
    return std::ssize(m_line.fields) > phrase::kContainers &&
           countsContainers(m_line.fields[phrase::kContainers]) &&
           m_line.fields[phrase::kContainers].find_first_of("123456789") != std::string_view::npos;
}

WagonType ConsistTelegram::readType(std::uint32_t number, double lengthUnits)
{
    const auto assuming = [this](Assumption what, WagonType type) {
        m_builder.log().assume(what, m_line.number);
        return type;
    };
    // Gondolas carry containers too, but hoppers cannot.
    const auto type = wagonTypeOfNumber(number);
    if (carriesContainers() && (!type || type == WagonType::Hopper))
        return assuming(Assumption::ContainerFlat, WagonType::Flat);
    if (type)
        return assuming(Assumption::TypeByNumber, *type);
    if (lengthUnits == 0)
        return assuming(Assumption::Gondola, WagonType::Gondola);
    const auto nearer = [lengthM = lengthUnits * kLengthUnitM](const WagonSpec& one, const WagonSpec& other) {
        return std::abs(one.lengthM - lengthM) < std::abs(other.lengthM - lengthM);
    };
    const auto nearest =
        std::min_element(m_stock.specs.begin(), m_stock.specs.end(), nearer) - m_stock.specs.begin();
    return assuming(Assumption::TypeByLength, static_cast<WagonType>(nearest));
}

void ConsistTelegram::addLength(const Wagon& wagon, double lengthUnits)
{
    constexpr double kEightAxleUnits = 1.45;
    constexpr double kUsualDoubtUnits = 0.15;
    // Container flats run from the usual length to nearly twice that.
    constexpr double kContainerFlatUnits = 1.4;
    constexpr double kContainerFlatDoubtUnits = 0.45;
    if (lengthUnits > 0)
        m_length.add(lengthUnits, 0);
    else if (wagon.type == WagonType::Flat && (carriesContainers() || wagon.number / 10'000'000 != 4))
        m_length.add(kContainerFlatUnits, kContainerFlatDoubtUnits);
    else
        m_length.add(wagon.axles == 8 ? kEightAxleUnits : m_stock.lengthM(wagon) / kLengthUnitM,
                     kUsualDoubtUnits);
}

void ConsistTelegram::addWagon(TelegramLine line)
{
    m_line = std::move(line);
    if (!hasFields(phrase::kDestination))
        return;
    checkOrdinal();
    if (!alignFields())
        return;
    const std::vector<std::string_view>& fields = m_line.fields;
    const bool exact = m_exactFigures && std::ssize(fields) >= phrase::kWithExactFigures;
    const double exactTareT = exact ? figure(fields.size() - 3, Text::tr("Tare")) / 10.0 : 0;
    const double lengthUnits = exact ? figure(fields.size() - 2, Text::tr("Length")) / 100.0 : 0;
    const int roundedTareT = figure(phrase::kTare, Text::tr("Tare"));

    TrafficLog& log = m_builder.log();
    Wagon wagon{.plainBearings = figure(phrase::kBearing, Text::tr("Bearings")) % 10 == 0,
                .track = m_builder.destinations().trackOf(fields[phrase::kDestination], m_line.number),
                .number = readWagonNumber(fields[phrase::kNumber], m_line.number, log)};
    readMarks(wagon);
    wagon.type = readType(wagon.number, lengthUnits);
    if (hasEightAxles(wagon.number)) {
        wagon.axles = 8;
        log.assume(Assumption::EightAxles, m_line.number);
    }
    const double givenTareT = exactTareT > 0 ? exactTareT : roundedTareT;
    if (givenTareT == 0)
        log.assume(Assumption::UsualTare, m_line.number);
    wagon.grossT = (givenTareT > 0 ? givenTareT : usualTareT(m_stock, wagon)) +
                   figure(phrase::kLoad, Text::tr("Load", "the cargo of a wagon"));
    m_gross.add(wagon.grossT, exactTareT > 0 ? 0 : (roundedTareT > 0 ? 0.5 : 3));
    addLength(wagon, lengthUnits);
    m_builder.addWagons(wagon, {m_line.number});
}

bool ConsistTelegram::isComplete() const
{
    return !m_train.wagons.empty() && m_gross.agrees() && m_length.agrees();
}

void ConsistTelegram::close(bool hasEndMark)
{
    if (!hasEndMark && !isComplete())
        refuse(Text::tr("The telegram does not end with “:)”, so wagons may be missing."),
               Text::tr("Save the whole telegram again."), m_train.line);
    else if (m_train.wagons.empty() && !m_train.faulty)
        refuse(Text::tr("The telegram lists no wagons."), Text::tr("Put each wagon on its own line."),
               m_train.line);
    if (m_train.faulty)
        return;
    const auto warn = [&](const Text& cause) {
        m_builder.log().warn({.cause = cause,
                              .remedy = Text::tr("Check that no wagon is missing or repeated."),
                              .line = m_train.line});
    };
    const auto check = [&](const Total& total, const Text& cause) {
        if (!total.agrees())
            warn(cause.arg(m_train.name)
                     .arg(total.stated)
                     .arg(total.sum, 1)
                     .arg(m_train.wagons.front().number)
                     .arg(m_train.wagons.back().number));
    };
    if (!hasEndMark)
        warn(Text::tr("Train %1: the telegram does not end with “:)”, but its wagons agree with the header.")
                 .arg(m_train.name));
    check(m_gross, Text::tr("Train %1: the header gives %2 t, but wagons %4 to %5 weigh %3 t."));
    check(m_length, Text::tr("Train %1: the header gives a length of %2, but wagons %4 to %5 measure %3, "
                             "in units of 14 m."));
    if (m_fromTail) {
        std::reverse(m_train.wagons.begin(), m_train.wagons.end());
        std::reverse(m_train.sources.begin(), m_train.sources.end());
    }
}

} // namespace hirka
