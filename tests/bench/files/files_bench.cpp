#include "model/files/built_in.h"
#include "model/files/clock_reading.h"
#include "model/files/flow_statistics.h"
#include "model/files/scenario_file.h"
#include "tests/model/files/xlsx_maker.h"

#include <QFile>
#include <benchmark/benchmark.h>

namespace hirka {
namespace {

constexpr int kYearRows = 600'000;
constexpr int kRowsPerTrain = 50;
constexpr std::array<const char*, 11> kBenchWords{"пв",       "кр",    "пл",  "цс",     "хп",         "Поїзд",
                                                  "Прибуття", "Вагон", "Тип", "Брутто", "Призначення"};

struct BenchRow {
    std::int64_t clockS = 0;
    int train = 0;
    int wagon = 0;
    int type = 0;
    double grossT = 0;
    int destination = 0;
};

/// A fleet of 100,000 wagons, with right check digits.
int benchWagonNumber(int row)
{
    const int body = 6'000'000 + row % 100'000 * 7;
    int sum = 0;
    for (int rest = body, weight = 2; rest > 0; rest /= 10, weight = 3 - weight)
        sum += rest % 10 * weight / 10 + rest % 10 * weight % 10;
    return body * 10 + (10 - sum % 10) % 10;
}

BenchRow benchRow(int row)
{
    Random random(1, Purpose::Sample, row);
    const int train = row / kRowsPerTrain;
    return {.clockS = 1767225600 + train * 2600,
            .train = 2002 + train % 999 * 2,
            .wagon = benchWagonNumber(row),
            .type = random.below(5),
            .grossT = 22 + random.below(700) / 10.0,
            .destination = 45000 + random.below(30)};
}

QByteArray yearAsCsv(int rows)
{
    QByteArray text = "Поїзд;Прибуття;Вагон;Тип;Брутто;Призначення\r\n";
    for (int index = 0; index < rows; ++index) {
        const BenchRow row = benchRow(index);
        text += QByteArray::number(row.train) + ';' + isoClock(row.clockS).c_str() + ';' +
                QByteArray::number(row.wagon) + ';' + kBenchWords[row.type] + ';' +
                QByteArray::number(row.grossT).replace('.', ',') + ';' + QByteArray::number(row.destination) +
                "\r\n";
    }
    return text;
}

/// A tracking export is sorted by wagon, so no two neighbouring rows are of one train.
QByteArray yearAsScatteredCsv(int rows)
{
    constexpr qint64 kStride = 7919;
    const QList<QByteArray> lines = yearAsCsv(rows).split('\n');
    QByteArray text = lines.front() + '\n';
    for (int index = 0; index < rows; ++index)
        text += lines[1 + index * kStride % rows] + '\n';
    return text;
}

/// With the attributes that Excel writes.
QByteArray yearAsXlsx(int rows)
{
    QByteArray sheet = "<worksheet><sheetData>";
    for (int line = 1; line <= rows + 1; ++line) {
        const BenchRow row = benchRow(std::max(0, line - 2));
        const std::array<double, 6> values{
            1.0 * row.train, 25569 + static_cast<double>(row.clockS) / kSecondsPerDay,
            1.0 * row.wagon, 1.0 * row.type,
            row.grossT,      1.0 * row.destination};
        const QByteArray number = QByteArray::number(line);
        sheet += "<row r=\"" + number + "\" spans=\"1:6\" x14ac:dyDescent=\"0.25\">";
        for (int column = 0; column < 6; ++column) {
            sheet += "<c r=\"" + QByteArray(1, static_cast<char>('A' + column)) + number +
                     (line == 1 || column == 3 ? "\" t=\"s\"><v>" : "\" s=\"1\"><v>") +
                     QByteArray::number(line == 1 ? 5 + column : values[column], 'g', 15) + "</v></c>";
        }
        sheet += "</row>";
    }
    QByteArray strings = "<sst>";
    for (const char* word : kBenchWords)
        strings += "<si><t>" + QByteArray(word) + "</t></si>";
    return test::xlsxOf(sheet += "</sheetData></worksheet>", strings + "</sst>");
}

/// `cell(kind, text)` gives the markup of one cell.
template <typename Cell>
QByteArray yearAsMarkup(int rows, const QByteArray& rowStart, const QByteArray& rowEnd, const Cell& cell)
{
    QByteArray text = rowStart;
    for (int column = 0; column < 6; ++column)
        text += cell(ValueKind::Text, kBenchWords[5 + column]);
    for (int index = 0; index < rows; ++index) {
        const BenchRow row = benchRow(index);
        const auto number = [&](double value) {
            return cell(ValueKind::Number, QByteArray::number(value, 'g', 15));
        };
        text += rowEnd + rowStart + number(row.train) + cell(ValueKind::Clock, isoClock(row.clockS).c_str()) +
                number(row.wagon) + cell(ValueKind::Text, kBenchWords[row.type]) + number(row.grossT) +
                number(row.destination);
    }
    return text += rowEnd;
}

/// With the attributes that LibreOffice writes.
QByteArray yearAsOds(int rows)
{
    const auto cell = [](ValueKind kind, const QByteArray& text) -> QByteArray {
        const QByteArray type = std::array{"string", "float", "date"}[static_cast<int>(kind)];
        const QByteArray value = kind == ValueKind::Clock ? "\" office:date-value=\"" : "\" office:value=\"";
        return "<table:table-cell office:value-type=\"" + type +
               (kind == ValueKind::Text ? "" : value + text) + "\" calcext:value-type=\"" + type +
               "\"><text:p>" + text + "</text:p></table:table-cell>";
    };
    return test::zipped({{"content.xml", yearAsMarkup(rows, "<table:table-row table:style-name=\"ro1\">",
                                                      "</table:table-row>", cell)
                                             .prepend("<office:spreadsheet><table:table>")
                                             .append("</table:table></office:spreadsheet>")}});
}

QByteArray yearAsHtml(int rows)
{
    return yearAsMarkup(
               rows, "<tr>", "</tr>\n",
               [](ValueKind, const QByteArray& text) -> QByteArray { return "<td>" + text + "</td>"; })
        .prepend("<html><table>");
}

/// The peak since the last call, where the system tells it; else 0.
double takePeakMemoryMb()
{
    QFile status(QStringLiteral("/proc/self/status"));
    const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    if (QFile marks(QStringLiteral("/proc/self/clear_refs")); marks.open(QIODevice::WriteOnly))
        marks.write("5");
    return text.mid(text.indexOf("VmHWM:") + 6).simplified().split(' ').front().toDouble() / 1024;
}

void importTraffic(benchmark::State& state, QByteArray (*make)(int))
{
    const InputFile file{make(static_cast<int>(state.range(0)))};
    takePeakMemoryMb();
    for ([[maybe_unused]] const auto round : state) {
        const RecordedTraffic traffic = inspectTraffic(file, defaultScenario());
        if (flowStatistics(traffic.trains).wagons != state.range(0))
            state.SkipWithError("Wagons were lost.");
    }
    state.counters["peak_MB"] = takePeakMemoryMb();
    state.SetItemsProcessed(state.iterations() * state.range(0));
}

void readSampleScenario(benchmark::State& state)
{
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(builtInScenario(QStringLiteral("sample")));
}

void readStoredScenario(benchmark::State& state)
{
    const InputFile file{scenarioText(builtInScenario(QStringLiteral("sample")))};
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(parseScenario(file));
}

BENCHMARK(readSampleScenario)->Unit(benchmark::kMillisecond);
BENCHMARK(readStoredScenario)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importTraffic, csv, yearAsCsv)
    ->Arg(kYearRows / 10)
    ->Arg(kYearRows)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importTraffic, xlsx, yearAsXlsx)
    ->Arg(kYearRows / 10)
    ->Arg(kYearRows)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importTraffic, scattered, yearAsScatteredCsv)
    ->Arg(kYearRows)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importTraffic, ods, yearAsOds)
    ->Arg(kYearRows)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importTraffic, html, yearAsHtml)
    ->Arg(kYearRows)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hirka
