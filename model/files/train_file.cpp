#include "model/files/train_file.h"

#include "model/files/decoding.h"
#include "model/files/record_line.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <QFileInfo>

namespace hirka {
namespace {

constexpr double kLeastAimM = 10;
constexpr double kGreatestAimM = 5000;
constexpr std::string_view kNoHumpWord = "no-hump";
constexpr std::string_view kWithCareWord = "with-care";

class TrainParser {
public:
    explicit TrainParser(int trackCount) : m_trackCount(trackCount) {}

    Train parse(std::string_view text)
    {
        for (const std::string_view line : splitLines(text)) {
            ++m_line;
            m_fields = splitRecordLine(line).fields;
            if (!m_fields.empty())
                parseLine();
            if (std::ssize(m_train.wagons) > kMaxTrainWagons ||
                std::ssize(m_faults.list()) > kMaxTrainWagons) {
                refuse(Text::tr("The train has more than the limit of %1 wagons.").arg(kMaxTrainWagons),
                       Text::tr("Check that it is the right file, or split it."));
                m_faults.throwIfAny();
            }
        }
        closeCut();
        m_faults.throwIfAny();
        if (m_train.cuts.empty())
            throw InputError(Text::tr("The file holds no train."), cutLayout());
        return m_train;
    }

private:
    static Text cutLayout()
    {
        return Text::tr("A cut is a line of wagon count, track and aim point, then a line for each wagon.");
    }

    void refuse(Text cause, Text remedy)
    {
        m_faults.add({.cause = std::move(cause), .remedy = std::move(remedy), .line = m_line});
    }

    [[nodiscard]] std::string_view field(std::size_t index) const
    {
        return index < m_fields.size() && m_fields[index] != "-" ? m_fields[index] : "";
    }

    void parseLine()
    {
        if (parseNumber(m_fields[0]))
            parseCut();
        else if (!m_train.cuts.empty())
            parseWagon();
        else if (wagonTypeNamed(m_fields[0]) && parseNumber(field(2)))
            refuse(Text::tr("This wagon belongs to no cut."), cutLayout());
    }

    int wholeNumber(std::size_t index, Text what)
    {
        const auto value = parseInteger(field(index));
        if (!value)
            m_faults.add(notAWholeNumber(std::move(what), field(index), m_line));
        return value.value_or(1);
    }

    void parseCut()
    {
        closeCut();
        m_cutLine = m_line;
        joinThousands(m_fields, 2);
        TrainCut cut{.firstWagon = static_cast<int>(m_train.wagons.size()),
                     .wagonCount = wholeNumber(0, Text::tr("Wagons")),
                     .track = wholeNumber(1, Text::tr("Track")),
                     .aimM = parseNumber(field(2), kLeastAimM)};
        if (const auto fault = trackFault(cut.track, m_trackCount, m_line))
            m_faults.add(*fault);
        if (!cut.aimM && !field(2).empty())
            m_faults.add(notANumber(Text::tr("Aim point"), field(2), m_line));
        if (const auto fault = rangeFault(Text::tr("Aim point"), cut.aimM.value_or(kLeastAimM), kLeastAimM,
                                          kGreatestAimM, m_line))
            m_faults.add(*fault);
        if (m_fields.size() > 3)
            refuse(Text::tr("“%1” is one field too many.").arg(excerpt(m_fields[3])), cutLayout());
        m_train.cuts.push_back(cut);
    }

    void closeCut()
    {
        if (m_train.cuts.empty())
            return;
        const TrainCut& cut = m_train.cuts.back();
        const auto listed = std::ssize(m_train.wagons) - cut.firstWagon;
        if (listed != cut.wagonCount || listed == 0)
            m_faults.add({.cause = Text::tr("The cut's wagon count is %1, but the lines after it list %2.")
                                       .arg(cut.wagonCount)
                                       .arg(listed),
                          .remedy = cutLayout(),
                          .line = m_cutLine});
    }

    void parseAxles(Wagon& wagon)
    {
        const std::string word = folded(field(1));
        const std::string bearing = word.empty() ? "" : word.substr(1);
        wagon.plainBearings = isOneOf(bearing, "с|s|к");
        if (!word.empty() && word[0] >= '1' && word[0] <= '9' &&
            (wagon.plainBearings || isOneOf(bearing, "р|r|")))
            wagon.axles = word[0] - '0';
        else
            refuse(Text::tr("“%1” does not give axles and bearings.").arg(excerpt(field(1))),
                   Text::tr("Write 4р for four axles on roller bearings, or 4с on plain ones."));
    }

    void parseExtras(Wagon& wagon)
    {
        for (std::size_t index = 4; index < m_fields.size(); ++index) {
            const auto number = parseInteger(m_fields[index]);
            if (isOneOf(folded(m_fields[index]), "no-hump|зсг|нсг"))
                wagon.noHump = true;
            else if (isOneOf(folded(m_fields[index]), "with-care|обережно|осторожно"))
                wagon.withCare = true;
            else if (number && *number > 0 && m_fields[index].size() == 8)
                wagon.number = *number;
            else
                refuse(Text::tr("“%1” is one field too many.").arg(excerpt(m_fields[index])),
                       Text::tr("After w0 a wagon may have only its 8-digit number and the words no-hump and "
                                "with-care."));
        }
    }

    void parseWagon()
    {
        const auto type = wagonTypeNamed(m_fields[0]);
        const auto grossT = parseNumber(field(2));
        Wagon wagon{.type = type.value_or(WagonType::Gondola),
                    .grossT = grossT.value_or(kMinGrossT),
                    .w0 = parseNumber(field(3)),
                    .track = m_train.cuts.back().track};
        if (!type)
            m_faults.add(unknownWagonType(m_fields[0], m_line));
        parseAxles(wagon);
        if (!grossT)
            m_faults.add(notANumber(Text::tr("Gross mass"), field(2), m_line));
        if (!wagon.w0 && !field(3).empty())
            m_faults.add(notANumber(Text::raw("w0"), field(3), m_line));
        parseExtras(wagon);
        for (const Fault& fault : wagonFaults(wagon))
            refuse(fault.cause, fault.remedy);
        m_train.wagons.push_back(wagon);
    }

    int m_trackCount;
    int m_line = 0;
    int m_cutLine = 0;
    std::vector<std::string_view> m_fields;
    Train m_train;
    Faults m_faults;
};

std::string wagonLine(const Wagon& wagon)
{
    constexpr std::array<const char*, kWagonTypeCount> kTypes{"пв", "кр", "пл", "цс", "хп"};
    std::string line = std::string(kTypes[static_cast<int>(wagon.type)]) + "  " +
                       std::to_string(wagon.axles) + (wagon.plainBearings ? "с  " : "р  ") +
                       exactNumber(wagon.grossT, 1) + "  " + (wagon.w0 ? exactNumber(*wagon.w0, 2) : "-");
    if (wagon.number != 0)
        line += "  " + QByteArray::number(wagon.number).rightJustified(8, '0').toStdString();
    if (wagon.noHump)
        line.append("  ").append(kNoHumpWord);
    if (wagon.withCare)
        line.append("  ").append(kWithCareWord);
    return line + '\n';
}

} // namespace

std::optional<Fault> trackFault(int track, int trackCount, int line)
{
    if (track >= 1 && track <= trackCount)
        return {};
    return Fault{.cause = Text::tr("The yard has no track %1.").arg(track),
                 .remedy = Text::tr("Give a value from %1 to %2.").arg(1).arg(trackCount),
                 .line = line};
}

Train parseTrain(const InputFile& file, int trackCount)
{
    Train train =
        namingFile(file.name, [&] { return TrainParser(trackCount).parse(decode(file.bytes).text); });
    train.name = QFileInfo(file.name).completeBaseName().toStdString();
    return train;
}

Train readTrain(const QString& path, int trackCount)
{
    return parseTrain(readFile(path, kMaxSmallFileBytes), trackCount);
}

QByteArray trainText(const Train& train)
{
    std::string text = "* cut: wagons, track, aim point in m; wagon: type, axles and bearings, gross t, w0\n";
    for (const TrainCut& cut : train.cuts) {
        text += std::to_string(cut.wagonCount) + ' ' + std::to_string(cut.track) +
                (cut.aimM ? ' ' + exactNumber(*cut.aimM) : "") + '\n';
        for (const Wagon& wagon : train.wagonsOf(cut))
            text += wagonLine(wagon);
    }
    return QByteArray::fromStdString(text);
}

void writeTrain(const QString& path, const Train& train)
{
    saveAtomically(path, trainText(train));
}

} // namespace hirka
