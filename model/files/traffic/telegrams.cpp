#include "model/files/traffic/traffic_builder.h"
#include "model/files/values.h"

#include <algorithm>
#include <cmath>
#include <utility>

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
constexpr int kCoverCode = 8;
constexpr int kTare = 13;
constexpr int kWithExactFigures =
    17; ///< the fewest fields of a 904 wagon that ends with tare, length and capacity
} // namespace phrase

std::vector<std::string_view> telegramFields(std::string_view line)
{
    constexpr std::string_view kBetween = " \t;\xC2\xA0";
    std::vector<std::string_view> fields;
    for (auto at = line.find_first_not_of(kBetween); at != std::string_view::npos && fields.size() < 64;) {
        const std::size_t end = line.find_first_of(kBetween, at);
        fields.push_back(line.substr(at, end - at));
        at = line.find_first_not_of(kBetween, end);
    }
    return fields;
}

bool isConsistCode(std::string_view code)
{
    return code == "02" || code == "902" || code == "904" || code == "0002" || code == "0902" ||
           code == "0904";
}

/// A header's total, which is rounded up, against the sum of wagons' figures that are partly rounded or
/// guessed.
struct TelegramTotal {
    int stated = 0;
    double sum = 0;
    double doubt = 0;

    void add(double value, double valueDoubt)
    {
        sum += value;
        doubt += valueDoubt;
    }

    [[nodiscard]] bool agrees() const
    {
        return stated >= sum - doubt - 1e-6 && stated < sum + doubt + 1 - 1e-6;
    }
};

class TelegramReader {
public:
    explicit TelegramReader(TrafficBuilder& builder)
        : m_builder(builder), m_stock(builder.scenario().equipment.stock)
    {
    }

    void read(std::string_view text)
    {
        for (std::size_t at = 0; at < text.size();) {
            if (++m_line > kMaxTableRows)
                throw tooManyRows();
            const std::size_t end = std::min(text.find('\n', at), text.size());
            readLine(text.substr(at, end - at));
            m_builder.report(static_cast<double>(end) / static_cast<double>(text.size()));
            at = end + 1;
        }
        refuseIfOpen();
        m_builder.finish(false);
    }

private:
    enum class State : std::uint8_t { Between, InConsist, InOtherMessage };

    void readLine(std::string_view line)
    {
        while (!line.empty()) {
            const std::size_t end = line.find(":)");
            const std::string_view part = line.substr(0, end);
            if (const std::size_t start = part.find("(:"); start != std::string_view::npos)
                readHeader(part.substr(start + 2));
            else if (m_state != State::InOtherMessage)
                readWagonLine(part);
            if (end == std::string_view::npos)
                return;
            if (std::exchange(m_state, State::Between) == State::InConsist)
                closeTelegram();
            line.remove_prefix(end + 2);
        }
    }

    void refuse(Text cause, Text remedy, int line)
    {
        m_builder.refuse({.cause = std::move(cause), .remedy = std::move(remedy), .line = line});
    }

    void refuseIfOpen()
    {
        if (m_state == State::InConsist)
            refuse(Text::tr("The telegram does not end with “:)”, so wagons may be missing."),
                   Text::tr("Save the whole telegram again."), m_builder.train()->line);
    }

    /// A field that is left off the end of a line is 0.
    int figure(std::size_t index, const Text& what)
    {
        const auto value = index < m_fields.size() ? parseInteger(m_fields[index]) : 0;
        if (!value || *value < 0)
            m_builder.refuse(notAWholeNumber(what, m_fields[index], m_line));
        return std::max(0, value.value_or(0));
    }

    bool hasFields(int lastNeeded)
    {
        if (std::ssize(m_fields) <= lastNeeded)
            refuse(Text::tr("The line has %n field(s), and needs at least %1.", nullptr,
                            static_cast<int>(m_fields.size()))
                       .arg(lastNeeded + 1),
                   Text::tr("Save the whole telegram again."), m_line);
        return std::ssize(m_fields) > lastNeeded;
    }

    void readHeader(std::string_view text)
    {
        refuseIfOpen();
        m_fields = telegramFields(text);
        m_builder.preview({m_line, m_fields});
        const std::string_view code = m_fields.empty() ? "" : m_fields.front();
        m_state = isConsistCode(code) ? State::InConsist : State::InOtherMessage;
        if (m_state == State::InOtherMessage)
            return m_builder.warn(
                {.cause =
                     Text::tr("Message %1 is not a consist telegram, and is passed over.").arg(excerpt(code)),
                 .line = m_line});

        DraftTrain& train = m_builder.beginTrain(
            m_line, std::ssize(m_fields) > phrase::kTrain ? m_fields[phrase::kTrain] : "");
        m_exactFigures = code.ends_with("904");
        m_lastOrdinal = 0;
        if (!hasFields(phrase::kTrainGross))
            return;
        m_fromTail = m_fields[phrase::kListedFrom] == "2";
        if (!m_fromTail && m_fields[phrase::kListedFrom] != "1")
            refuse(Text::tr("The header does not say from which end the wagons are listed."),
                   Text::tr("Its sixth field is 1 for the head or 2 for the tail."), m_line);
        m_length = {.stated = figure(phrase::kTrainLength, Text::tr("Length"))};
        m_gross = {.stated = figure(phrase::kTrainGross, Text::tr("Gross mass"))};
        readArrival(train);
    }

    void readArrival(DraftTrain& train)
    {
        const auto part = [this](int index, const char* after) {
            return std::string(m_fields[index]) + after;
        };
        const std::string moment =
            part(phrase::kDay, ".") + part(phrase::kMonth, " ") + part(phrase::kHour, ":") +
            (m_fields[phrase::kMinute].size() == 1 ? "0" : "") + part(phrase::kMinute, "");
        const auto reading = m_builder.readClock(moment);
        if (!reading)
            refuse(Text::tr("%1: “%2” is not a date or time.").arg(Text::tr("Arrival")).arg(excerpt(moment)),
                   Text::tr("Check the day, month, hour and minute. The year is that of the scenario."),
                   m_line);
        train.arrival = reading.value_or(ClockReading{});
    }

    void readWagonLine(std::string_view text)
    {
        m_fields = telegramFields(text);
        if (m_fields.empty())
            return;
        if (m_state == State::InConsist) {
            m_builder.preview({m_line, m_fields});
            if (hasFields(phrase::kDestination))
                readWagon();
        } else if (std::ssize(m_fields) > phrase::kDestination &&
                   parseInteger(m_fields[phrase::kNumber]) > 9'999'999) {
            m_builder.warn({.cause = Text::tr("Wagon %1 is outside any telegram, and is passed over.")
                                         .arg(excerpt(m_fields[phrase::kNumber])),
                            .line = m_line});
        }
    }

    [[nodiscard]] WagonType typeOfLength(double lengthM) const
    {
        const auto nearer = [lengthM](const WagonSpec& one, const WagonSpec& other) {
            return std::abs(one.lengthM - lengthM) < std::abs(other.lengthM - lengthM);
        };
        return static_cast<WagonType>(std::min_element(m_stock.specs.begin(), m_stock.specs.end(), nearer) -
                                      m_stock.specs.begin());
    }

    void checkOrdinal()
    {
        const int ordinal = figure(phrase::kOrdinal, Text::tr("Place in the train"));
        // Two digits run out at the hundredth wagon.
        if (ordinal % 100 != (m_lastOrdinal + 1) % 100)
            m_builder.warn({.cause = Text::tr("Wagon %1 is numbered %2 in the list, after %3.")
                                         .arg(excerpt(m_fields[phrase::kNumber]))
                                         .arg(ordinal)
                                         .arg(m_lastOrdinal),
                            .remedy = Text::tr("Check that no wagon is missing or repeated."),
                            .line = m_line});
        m_lastOrdinal = ordinal;
    }

    void readWagon()
    {
        checkOrdinal();
        const bool exact = m_exactFigures && std::ssize(m_fields) >= phrase::kWithExactFigures;
        const double exactTareT = exact ? figure(m_fields.size() - 3, Text::tr("Tare")) / 10.0 : 0;
        const double lengthUnits = exact ? figure(m_fields.size() - 2, Text::tr("Length")) / 100.0 : 0;
        const int roundedTareT = figure(phrase::kTare, Text::tr("Tare"));
        const std::vector<int>& noHumpCodes = m_builder.scenario().traffic.noHumpCoverCodes;

        Wagon wagon{.plainBearings = figure(phrase::kBearing, Text::tr("Bearings")) % 10 == 0,
                    .noHump = std::count(noHumpCodes.begin(), noHumpCodes.end(),
                                         figure(phrase::kCoverCode, Text::tr("Cover code"))) > 0,
                    .track = m_builder.trackOf(m_fields[phrase::kDestination], m_line),
                    .number = m_builder.wagonNumber(m_fields[phrase::kNumber], m_line)};
        wagon.type =
            wagonTypeOfNumber(wagon.number)
                .value_or(lengthUnits > 0 ? typeOfLength(lengthUnits * kLengthUnitM) : WagonType::Gondola);
        const WagonSpec& spec = m_stock.spec(wagon.type);
        const double tareT = exactTareT > 0 ? exactTareT : (roundedTareT > 0 ? roundedTareT : spec.tareT);
        wagon.grossT = tareT + figure(phrase::kLoad, Text::tr("Load", "the cargo of a wagon"));
        m_gross.add(wagon.grossT, exactTareT > 0 ? 0 : (roundedTareT > 0 ? 0.5 : 3));
        m_length.add(lengthUnits > 0 ? lengthUnits : spec.lengthM / kLengthUnitM, lengthUnits > 0 ? 0 : 0.15);
        m_builder.addWagon(wagon, m_line);
    }

    void closeTelegram()
    {
        DraftTrain& train = *m_builder.train();
        if (train.wagons.empty() && !train.faulty)
            refuse(Text::tr("The telegram lists no wagons."), Text::tr("Put each wagon on its own line."),
                   train.line);
        if (train.faulty)
            return;
        const auto check = [&](const TelegramTotal& total, const Text& cause) {
            if (!total.agrees())
                m_builder.warn({.cause = cause.arg(train.name)
                                             .arg(total.stated)
                                             .arg(total.sum, 1)
                                             .arg(train.wagons.front().number)
                                             .arg(train.wagons.back().number),
                                .remedy = Text::tr("Check that no wagon is missing or repeated."),
                                .line = train.line});
        };
        check(m_gross, Text::tr("Train %1: the header gives %2 t, but wagons %4 to %5 weigh %3 t."));
        check(m_length, Text::tr("Train %1: the header gives a length of %2, but wagons %4 to %5 measure %3, "
                                 "in units of 14 m."));
        if (m_fromTail)
            std::reverse(train.wagons.begin(), train.wagons.end());
    }

    TrafficBuilder& m_builder;
    const Stock& m_stock;
    State m_state = State::Between;
    int m_line = 0;
    std::vector<std::string_view> m_fields;
    bool m_exactFigures = false;
    bool m_fromTail = false;
    int m_lastOrdinal = 0;
    TelegramTotal m_gross;
    TelegramTotal m_length;
};

} // namespace

bool holdsTelegrams(std::string_view text)
{
    text = text.substr(0, 1 << 16);
    for (auto at = text.find("(:"); at != std::string_view::npos; at = text.find("(:", at + 2)) {
        const auto fields = telegramFields(text.substr(at + 2, 12));
        if (!fields.empty() && isConsistCode(fields.front()))
            return true;
    }
    return false;
}

void readTelegrams(std::string_view text, TrafficBuilder& builder)
{
    TelegramReader(builder).read(text);
}

} // namespace hirka
