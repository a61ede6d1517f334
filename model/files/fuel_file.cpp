#include "model/files/fuel_file.h"

#include "model/base/units.h"
#include "model/files/table_file.h"
#include "model/files/tables/column_headers.h"
#include "model/files/values.h"

namespace hirka {
namespace {

enum class FuelRole : std::uint8_t { Unused, Train, Measured, Work, Speed, Gross, Duration, Model };

FuelRole fuelRole(std::string_view header)
{
    constexpr std::array<std::string_view, 6> kNames{
        "train|train no|train number|поїзд|номер поїзда|№ поїзда|состав|поезд|номер поезда|№ поезда",
        "measured fuel|measured_fuel_kg|measured|fuel|fuel measured|actual fuel|паливо|витрата "
        "палива|витрати палива|"
        "виміряне паливо|фактична витрата палива|факт|топливо|расход топлива|измеренное топливо|фактический "
        "расход топлива",
        "work_tkm|work|tractive work|work tf·km|робота|робота ткм|механічна робота|механічна робота "
        "ткм|работа|"
        "работа ткм|механическая работа|механическая работа ткм",
        "mean_speed_mps|mean speed|speed|швидкість|середня швидкість|скорость|средняя скорость",
        "gross_t|gross|mass|маса|вага|маса состава|маса брутто|масса|вес|масса состава|вес состава|масса "
        "брутто",
        "measured_s|duration_s|time_s|тривалість с|час с|длительность с|время с"};
    const std::string key = headerKey(header);
    for (std::size_t role = 0; role < kNames.size(); ++role) {
        if (headerIsOneOf(key, kNames[role]))
            return static_cast<FuelRole>(role + 1);
    }
    const std::string word = folded(header);
    for (const char* start : {"method", "model", "метод", "модель", "розрах", "расч"}) {
        if (word.starts_with(folded(start)) && !headerMentions(header, "s|с|min|time|час|время"))
            return FuelRole::Model;
    }
    return FuelRole::Unused;
}

std::string_view withoutFuelUnit(std::string_view cell, FuelRole role)
{
    switch (role) {
    case FuelRole::Work:
        return withoutUnit(cell, "tkm", "ткм");
    case FuelRole::Speed:
        return withoutUnit(cell, "m/s", "м/с");
    case FuelRole::Gross:
        return withoutUnit(cell, "t", "т");
    case FuelRole::Duration:
        return withoutUnit(cell, "s", "с");
    default:
        return withoutUnit(cell, "kg", "кг");
    }
}

class FuelParser {
public:
    explicit FuelParser(const QByteArray& bytes)
        : m_table(bytes, [](std::string_view header) { return fuelRole(header) != FuelRole::Unused; })
    {
        for (const std::string& header : m_table.headers()) {
            const FuelRole role = fuelRole(header);
            m_roles.push_back(role != FuelRole::Model && has(role) ? FuelRole::Unused : role);
            if (role == FuelRole::Model)
                m_result.models.push_back({.name = header});
        }
    }

    FuelMeasurements parse()
    {
        if (!has(FuelRole::Measured) || !(has(FuelRole::Work) || has(FuelRole::Model)))
            throw InputError(
                {{.cause = Text::tr("The table lacks the measured fuel, or anything to compare it with."),
                  .remedy = Text::tr("Name the columns measured_fuel_kg, and work_tkm or model_kg."),
                  .line = m_table.headerLine()}});
        m_table.forEachRow([this](const TableRow& row) {
            if (const auto overflow = m_table.overflowFault(row))
                m_faults.add(*overflow);
            else if (!isRemark(row))
                parseRow(row);
            return m_faults.list().size() < 100;
        });
        m_faults.throwIfAny();
        if (m_result.trains.empty())
            throw InputError(Text::tr("The file holds no train."),
                             Text::tr("Check that it is the right file."));
        for (const auto value :
             {&MeasuredTrain::meanSpeedMps, &MeasuredTrain::grossT, &MeasuredTrain::measuredS})
            dropIfIncomplete(value);
        return m_result;
    }

private:
    [[nodiscard]] bool has(FuelRole role) const
    {
        return std::find(m_roles.begin(), m_roles.end(), role) != m_roles.end();
    }

    void dropIfIncomplete(std::optional<double> MeasuredTrain::*value)
    {
        std::vector<MeasuredTrain>& trains = m_result.trains;
        if (std::all_of(trains.begin(), trains.end(),
                        [&](const MeasuredTrain& train) { return train.*value; }))
            return;
        for (MeasuredTrain& train : trains)
            (train.*value).reset();
    }

    double number(const TableRow& row, int column, double low, double high)
    {
        const std::string what = excerpt(m_table.headers()[column]);
        const auto value = parseNumber(withoutFuelUnit(cellAt(row, column), m_roles[column]), low);
        if (!value)
            m_faults.add(notANumber(Text::raw(what), cellAt(row, column), row.line));
        else if (const auto fault = rangeFault(Text::raw(what), *value, low, high, row.line))
            m_faults.add(*fault);
        return value.value_or(0);
    }

    void parseRow(const TableRow& row)
    {
        MeasuredTrain& train = m_result.trains.emplace_back();
        train.train = std::to_string(m_result.trains.size());
        auto model = m_result.models.begin();
        for (int column = 0; column < std::ssize(m_roles); ++column) {
            const FuelRole role = m_roles[column];
            if (role == FuelRole::Measured)
                train.measuredFuelKg = number(row, column, 0, 1000);
            else if (role == FuelRole::Work)
                train.workTkm = number(row, column, 0, 1000);
            else if (role == FuelRole::Model)
                model++->kg.push_back(number(row, column, 0, 1000));
            else if (!cellAt(row, column).empty())
                parseDetail(row, column, train);
        }
    }

    void parseDetail(const TableRow& row, int column, MeasuredTrain& train)
    {
        const FuelRole role = m_roles[column];
        if (role == FuelRole::Train)
            train.train = cellAt(row, column);
        else if (role == FuelRole::Gross)
            train.grossT = number(row, column, 20, 50000);
        else if (role == FuelRole::Duration)
            train.measuredS = number(row, column, 10, 86400);
        else if (role == FuelRole::Speed)
            train.meanSpeedMps =
                number(row, column, 0, 40) / (isInKmh(m_table.headers()[column]) ? kKmhPerMps : 1);
    }

    TableFile m_table;
    std::vector<FuelRole> m_roles;
    FuelMeasurements m_result;
    Faults m_faults;
};

} // namespace

FuelMeasurements parseFuelMeasurements(const InputFile& file)
{
    return namingFile(file.name, [&] { return FuelParser(file.bytes).parse(); });
}

FuelMeasurements readFuelMeasurements(const QString& path)
{
    return parseFuelMeasurements(readFile(path, kMaxSmallFileBytes));
}

const FuelMeasurements& publishedFuelMeasurements()
{
    static const FuelMeasurements published =
        readFuelMeasurements(QStringLiteral(":/measurements/fuel-17-trains.csv"));
    return published;
}

} // namespace hirka
