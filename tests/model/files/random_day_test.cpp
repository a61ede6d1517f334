#include "tests/model/files/made_sheets.h"
#include "tests/model/files/traffic_reading.h"

#include <QDateTime>
#include <cmath>
#include <utility>

namespace hirka::test {
namespace {

using Day = std::vector<RecordedTrain>;
using Cells = std::vector<MadeCell>;

std::uint32_t randomWagonNumber(WagonType type, Random& random)
{
    const std::uint32_t body =
        std::array{60, 24, 42, 73, 95}[static_cast<int>(type)] * 100000 + random.below(100000);
    std::uint32_t sum = 0;
    for (std::uint32_t rest = body, weight = 2; rest > 0; rest /= 10, weight = 3 - weight)
        sum += rest % 10 * weight / 10 + rest % 10 * weight % 10;
    return body * 10 + (10 - sum % 10) % 10;
}

/// It starts at any hour, and so most often runs over midnight. The wagons of a cut are alike.
Day randomDay(Random& random)
{
    Day day(4 + random.below(6));
    std::int64_t clockS = std::int64_t{20454 + random.below(360)} * kSecondsPerDay + 60 * random.below(1440);
    for (RecordedTrain& recorded : day) {
        std::vector<Wagon> wagons;
        for (int cuts = 1 + random.below(4), track = random.below(30); cuts > 0; --cuts) {
            track = (track + 1 + random.below(29)) % 30;
            Wagon wagon{.type = static_cast<WagonType>(random.below(kWagonTypeCount)),
                        .noHump = random.below(6) == 0,
                        .grossT = 22.0 + random.below(70),
                        .track = track + 1,
                        .withCare = random.below(6) == 0};
            wagon.withCare = wagon.withCare && !wagon.noHump;
            for (int count = 1 + random.below(3); count > 0; --count) {
                wagon.number = randomWagonNumber(wagon.type, random);
                wagons.push_back(wagon);
            }
        }
        recorded = {clockS, makeTrain(std::to_string(2001 + random.below(1500)), wagons),
                    static_cast<int>(wagons.size()), massT(wagons)};
        clockS += 60 * (25 + random.below(150));
    }
    return day;
}

/// As much of the day as rows of this kind can tell.
Day toldBy(RowKind kind, Day day)
{
    for (RecordedTrain& recorded : day) {
        for (Wagon& wagon : recorded.train.wagons)
            wagon.number = kind == RowKind::Wagon ? wagon.number : 0;
        if (kind == RowKind::Train)
            recorded.train = {.name = recorded.train.name};
    }
    return day;
}

std::string formatted(std::int64_t clockS, const char* format)
{
    return QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC).toString(QString::fromLatin1(format)).toStdString();
}

enum class TimeLayout : std::uint8_t {
    Moment,
    Zones,
    Grouped,
    HourAndMinute,
    Pointed,
    Digits,
    Title,
    Past24,
    DateRows
};
constexpr int kTimeLayouts = 9;
/// How the rows of one train are tied together.
enum class Tie : std::uint8_t { Repeated, FirstRow, Merged, OwnRow };

/// Writes a day as a station might. All but the kind of row and the layout of times is left to chance.
class DayWriter {
public:
    DayWriter(const Day& day, RowKind kind, TimeLayout times, Random& random)
        : m_day(day), m_kind(kind), m_times(times), m_random(random), m_language(random.below(3)),
          m_tie(kind == RowKind::Train ? Tie::Repeated : static_cast<Tie>(random.below(4))),
          m_byLoad(random.below(2) == 0), m_firstDayS(day.front().clockS / kSecondsPerDay * kSecondsPerDay)
    {
    }

    MadeSheet sheet()
    {
        const bool dated = m_times == TimeLayout::Title || m_times == TimeLayout::Past24;
        if (dated || m_random.below(2) == 0)
            add({mergedCell(word("Arrivals for ", "Відомість за ", "Ведомость за ") +
                                formatted(m_firstDayS, "dd.MM.yyyy"),
                            1, 3),
                 "", ""});
        addHeader();
        std::string lastDate;
        for (const RecordedTrain& recorded : m_day) {
            const std::string date = formatted(recorded.clockS, "dd.MM.yyyy");
            if (std::exchange(lastDate, date) != date && m_times == TimeLayout::DateRows)
                add({date});
            addTrain(recorded);
        }
        if (m_random.below(2) == 0)
            add({word("Total", "Разом", "Итого"), "", 12345});
        if (m_random.below(2) == 0)
            add({word("Signed", "Склав", "ДСЦ"), "Іваненко"});
        return m_sheet;
    }

private:
    [[nodiscard]] std::string word(const char* english, const char* ukrainian, const char* shortRussian) const
    {
        return std::array{english, ukrainian, shortRussian}[m_language];
    }

    void add(Cells cells, const Cells& more = {})
    {
        cells.insert(cells.end(), more.begin(), more.end());
        m_sheet.rows.push_back({cells});
    }

    [[nodiscard]] Cells consistHeader() const
    {
        const MadeCell count = word("wagons", "Кількість вагонів", "Кол-во ваг.");
        const MadeCell gross = word("gross_t", "Маса брутто, т", "Вес бр., т");
        if (m_kind == RowKind::Train)
            return {count, gross};
        Cells cells = m_kind == RowKind::Cut ? Cells{word("cut", "Відчеп", "№ отц."), count}
                                             : Cells{word("wagon", "Номер вагона", "№ ваг.")};
        cells.insert(cells.end(), {word("type", "Рід вагона", "Род ваг."), word("track", "Колія", "№ пути"),
                                   word("note", "Примітка", "Примеч.")});
        const Cells masses =
            m_byLoad ? Cells{word("tare", "Тара", "Тара"), word("load, kg", "Нетто, кг", "Вес гр. (кг)")}
                     : Cells{gross};
        cells.insert(cells.end(), masses.begin(), masses.end());
        return cells;
    }

    void addHeader()
    {
        const MadeCell train = word("train", "№ поїзда", "№ п-да");
        const MadeCell arrival = word("arrival", "Прибуття", "Прибытие");
        const MadeCell date = word("date", "Дата", "Дата");
        const MadeCell time = word("time", "Час", "Время");
        if (m_times == TimeLayout::Grouped) {
            Cells tall = consistHeader();
            for (MadeCell& cell : tall)
                cell.lines = 2;
            add({mergedCell(train, 2), mergedCell(word("departure", "Відправлення", "Отправление"), 1, 2), "",
                 mergedCell(arrival, 1, 2), ""},
                tall);
            add({"", date, time, date, time});
        } else if (m_times == TimeLayout::HourAndMinute) {
            add({train, date, word("hour", "Год", "Час"), word("minute", "Хв", "Мин")}, consistHeader());
        } else if (m_times == TimeLayout::Pointed || m_times == TimeLayout::Digits) {
            add({train, date, time}, consistHeader());
        } else {
            add({train, arrival}, consistHeader());
        }
    }

    Cells arrivalCells(std::int64_t clockS)
    {
        const auto days = [](std::int64_t seconds) { return static_cast<double>(seconds) / kSecondsPerDay; };
        const auto minute = static_cast<int>(clockS % kSecondsPerDay / 60);
        const int hour = minute / 60;
        const MadeCell date = formatted(clockS, "dd.MM.yyyy");
        const MadeCell time = clockCell(days(clockS % kSecondsPerDay));
        const int zone = clockS == m_day.front().clockS ? 2 : 1 + m_random.below(3);
        switch (m_times) {
        case TimeLayout::Moment:
            return {clockCell(25569 + days(clockS))};
        case TimeLayout::Zones:
            return {formatted(clockS + (zone - 2) * 3600, "yyyy-MM-ddTHH:mm:ss") + "+0" +
                    std::to_string(zone) + ":00"};
        case TimeLayout::Grouped:
            return {formatted(clockS - 30000, "dd.MM.yyyy"), formatted(clockS - 30000, "H:mm"), date, time};
        case TimeLayout::HourAndMinute:
            return {date, hour, minute % 60};
        case TimeLayout::Pointed:
            return {date, (hour * 100 + minute % 60) / 100.0};
        case TimeLayout::Digits:
            return {date, hour * 100 + minute % 60};
        case TimeLayout::Past24:
            return {clockCell(days(clockS - m_firstDayS))};
        default:
            return {time};
        }
    }

    [[nodiscard]] Cells wagonCells(Cells cells, const Wagon& wagon, int count) const
    {
        const auto type = static_cast<int>(wagon.type);
        cells.insert(cells.end(),
                     {word(wagonTypeKey(wagon.type), std::array{"пв", "кр", "пл", "цс", "хп"}[type],
                           std::array{"60", "20", "40", "70", "95"}[type]),
                      wagon.track,
                      wagon.noHump ? word("do not hump", "З гірки не спускати", "С горки не спускать")
                                   : (wagon.withCare ? word("with care", "обережно", "осторожно") : "")});
        const Cells masses = m_byLoad ? Cells{21.5 * count, formulaWith((wagon.grossT - 21.5) * count * 1000)}
                                      : Cells{wagon.grossT * count};
        cells.insert(cells.end(), masses.begin(), masses.end());
        return cells;
    }

    void addTrain(const RecordedTrain& recorded)
    {
        std::vector<Cells> rows;
        if (m_kind == RowKind::Train)
            rows.push_back({recorded.wagonCount, recorded.massT});
        for (const TrainCut& cut : recorded.train.cuts) {
            const auto wagons = recorded.train.wagonsOf(cut);
            if (m_kind == RowKind::Cut)
                rows.push_back(wagonCells({static_cast<int>(rows.size()) + 1, cut.wagonCount}, wagons[0],
                                          cut.wagonCount));
            for (std::size_t index = 0; m_kind == RowKind::Wagon && index < wagons.size(); ++index)
                rows.push_back(wagonCells({static_cast<int>(wagons[index].number)}, wagons[index], 1));
        }
        if (m_tie == Tie::OwnRow)
            rows.insert(rows.begin(), Cells());
        Cells heading = arrivalCells(recorded.clockS);
        heading.insert(heading.begin(), std::stoi(recorded.train.name));
        for (MadeCell& cell : heading)
            cell.lines = m_tie == Tie::Merged ? static_cast<int>(rows.size()) : 1;
        for (std::size_t row = 0; row < rows.size(); ++row)
            add(row == 0 || m_tie == Tie::Repeated ? heading : Cells(heading.size()), rows[row]);
        if (m_random.below(4) == 0) {
            heading = arrivalCells(recorded.clockS);
            heading.insert(heading.begin(), 9999);
            add(heading, rows.back());
            m_sheet.rows.back().hidden = true;
        }
    }

    const Day& m_day;
    RowKind m_kind;
    TimeLayout m_times;
    Random& m_random;
    int m_language;
    Tie m_tie;
    bool m_byLoad;
    std::int64_t m_firstDayS;
    MadeSheet m_sheet;
};

QByteArray asTelegrams(const Day& day, const QString& code, Random& random)
{
    const Stock stock;
    QString text;
    for (const RecordedTrain& recorded : day) {
        std::vector<Wagon> wagons = recorded.train.wagons;
        const int listedFrom = 1 + random.below(2);
        if (listedFrom == 2)
            std::reverse(wagons.begin(), wagons.end());
        text += QStringLiteral("ДОВІДКА 42\n%1%2 4500 %3 4670 52 4500 %4 %5 %6 %7 0 0000 0 0")
                    .arg(random.below(2) == 0 ? "(:" : "( : ", code, recorded.train.name.c_str())
                    .arg(listedFrom)
                    .arg(formatted(recorded.clockS, "dd MM HH mm").c_str())
                    .arg(std::ceil(std::round(stock.lengthM(wagons) / 14 * 100) / 100))
                    .arg(recorded.massT);
        for (int place = 0; const Wagon& wagon : wagons) {
            text += QStringLiteral("\n%1 %2 %3 %4 %5 16113 5291 0 0 %6 0 00/00 00000 %7")
                        .arg(++place)
                        .arg(wagon.number)
                        .arg(code == u"02" ? "1" : "0221")
                        .arg(wagon.grossT - 22)
                        .arg(45000 + wagon.track)
                        .arg(wagon.noHump ? 7 : (wagon.withCare ? 9 : 0))
                        .arg(code == u"904" ? "000 000000 0220 0000 0700" : "022");
        }
        text += std::array{":)\n", "\n: )\n", "\n"}[random.below(3)];
    }
    return text.toUtf8();
}

constexpr int kRandomDays = 4;

} // namespace

TEST(RandomDay, ReadsBackFromEveryLayoutInEveryFormat)
{
    for (int seed = 0; seed < kRandomDays; ++seed) {
        Random random(seed, Purpose::Sample);
        const Day day = randomDay(random);
        for (int form = 0; form < 3 * kTimeLayouts * kMadeFormats; ++form) {
            const auto kind = static_cast<RowKind>(form % 3);
            const MadeSheet sheet =
                DayWriter(day, kind, static_cast<TimeLayout>(form / 3 % kTimeLayouts), random).sheet();
            const RecordedTraffic traffic =
                inspected(written({sheet}, static_cast<MadeFormat>(form / 3 / kTimeLayouts)));
            ASSERT_TRUE(traffic.faults.empty() && traffic.trains == toldBy(kind, day))
                << "seed " << seed << ", form " << form << '\n'
                << InputError(traffic.faults).what() << '\n'
                << written({sheet}, MadeFormat::Csv).toStdString();
        }
    }
}

TEST(RandomDay, ReadsBackFromEveryKindOfTelegram)
{
    Scenario scenario = defaultScenario();
    for (int track = 1; track <= 30; ++track)
        scenario.traffic.formationPlan[std::to_string(45000 + track)] = track;
    for (int seed = 0; seed < 10 * kRandomDays; ++seed) {
        Random random(seed, Purpose::Sample);
        const Day day = randomDay(random);
        for (const char* code : {"02", "902", "904"}) {
            const QByteArray text = asTelegrams(day, code, random);
            const RecordedTraffic traffic = inspectTraffic({text}, scenario);
            ASSERT_TRUE(traffic.faults.empty() && traffic.trains == day)
                << InputError(traffic.faults).what() << '\n'
                << text.toStdString();
        }
    }
}

} // namespace hirka::test
