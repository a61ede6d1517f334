#include "model/files/flow_statistics.h"
#include "tests/model/files/traffic_reading.h"

#include <QDir>

namespace hirka::test {
namespace {

RecordedTraffic readCase(const std::string& name)
{
    return inspectTraffic(fixture("cases/" + name), defaultScenario());
}

/// An empty cell is not judged. A case with no figures must give its message.
void checkCase(std::span<const std::string_view> expected)
{
    SCOPED_TRACE(expected[0]);
    const RecordedTraffic traffic = readCase(std::string(expected[0]));
    const std::string faults = InputError(traffic.faults).what();
    const std::string problems = faults + InputError(traffic.warnings).what();
    EXPECT_NE(problems.find(expected[7]), std::string::npos) << problems;
    if (expected[1].empty())
        return;
    ASSERT_EQ(faults, "");
    const FlowStatistics flow = flowStatistics(traffic.trains);
    const std::array found{std::to_string(flow.trains),
                           std::to_string(flow.wagons),
                           QByteArray::number(flow.massT).toStdString(),
                           isoClock(traffic.trains.front().clockS).substr(0, 16),
                           isoClock(traffic.trains.back().clockS).substr(0, 16),
                           std::to_string(flow.noHumpWagons)};
    for (std::size_t index = 0; index < found.size(); ++index) {
        if (!expected[index + 1].empty()) {
            EXPECT_EQ(found[index], expected[index + 1]);
        }
    }
}

} // namespace

TEST(StationFiles, EachGivesItsRightFigures)
{
    const std::string expected = fixture("cases/expected.csv").bytes.toStdString();
    int checked = 0;
    openDelimitedText(expected, ',')->forEachRow(0, [&](const TableRow& row) {
        if (row.line > 1) {
            checkCase(row.cells);
            ++checked;
        }
        return true;
    });
    EXPECT_EQ(checked,
              QDir(QString::fromStdString(sourcePath("tests/model/files/data/cases")), "[0-9]*").count());
}

TEST(StationFiles, HoldWhatTheFiguresDoNotShow)
{
    EXPECT_TRUE(readCase("03-formula-uncalculated.xlsx").trains.empty());
    EXPECT_EQ(readCase("04-load-na.csv").trains.size(), 2U);
    EXPECT_EQ(flowStatistics(readCase("12-track-and-destination.csv").trains).cutsByWagons,
              (std::vector{0, 6}));
    EXPECT_EQ(arrivalsOf(fixture("cases/14-dst-offsets.csv").bytes), "10-25T03:30 10-25T04:10 10-25T06:00 ");
    EXPECT_EQ(eachWagons(readCase("15-container-flat-904.txt"), &Wagon::type),
              std::vector(2, WagonType::Flat));
    EXPECT_EQ(readCase("16-train-name-letter.txt").trains.at(0).train.name, "2783Р");
    EXPECT_EQ(eachWagons(readCase("23-eight-axles.txt"), &Wagon::axles), (std::vector{4, 8}));
    EXPECT_NEAR(readCase("23-eight-axles.txt").trains.at(0).massT, 264, 3);
    EXPECT_EQ(arrivalsOf(fixture("cases/46-typed-whole-hour.xlsx").bytes),
              "03-14T08:35 03-14T10:30 03-14T12:00 ");
}

} // namespace hirka::test
