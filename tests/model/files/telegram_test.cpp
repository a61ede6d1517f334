#include "tests/model/files/traffic_reading.h"

namespace hirka::test {

TEST(Telegrams, TakeLooseMarksAndTextAroundThem)
{
    const QByteArray clean = telegram("904");
    const auto changed = [&](const char* from, const char* to) {
        return QByteArray(clean).replace(from, to);
    };
    for (const QByteArray& form :
         {changed("(:", "( : "), changed("(:", "("), changed("(:", ":"), changed(":)", "\n: )"),
          changed(":)", ")"), changed(":)", ""), changed(" 0221 ", "\u00A00221\u2009"),
          changed(" 0 5 0 ", " 050 "), changed(" 04 7", "Стор. 2\n-----\n 04 7"),
          QByteArray("ЗАПИТ 213 " + clean.trimmed() + " КІНЕЦЬ"),
          changed(":)", "\nОСОБЛИВІ ВАГОНИ\n04 73004129 0221 058 41190\n")})
        EXPECT_TRUE(sameTraffic(form, clean));
    EXPECT_EQ(inspected(changed(":)", "") + telegram("02")).trains.size(), 2U);
    EXPECT_TRUE(names(inspected(changed(":)", "")).warnings, 1, "does not end"));
    EXPECT_TRUE(tells(inspected("Довідка\n" + clean), AccountTopic::RowsLeftOut, "row 1."));
}

TEST(Telegrams, ADamagedWagonLineIsNotTakenForText)
{
    EXPECT_TRUE(names(inspected(telegram("02").replace("24100018 1 045", "24100018 045")).faults, 4,
                      "missing or extra"));
    EXPECT_TRUE(names(inspected(telegram("02").replace("\n03 24100018", "\n03 2410\n0018")).faults, 4,
                      "has 2 fields"));
    EXPECT_TRUE(names(inspected(telegram("02").replace("24100018", "2410O018")).warnings, 4, "eight digits"));
}

TEST(Telegrams, TheScenarioSaysWhatTheThirdMarkMeans)
{
    const QByteArray text = telegram("02")
                                .replace("069 45000 16113 5291 0 0 0", "069 45000 16113 5291 0 0 7")
                                .replace("070 45000 16113 5291 0 0 0", "070 45000 16113 5291 0 0 9");
    const RecordedTraffic usual = inspected(text);
    EXPECT_EQ(eachWagons(usual, &Wagon::noHump), (std::vector{true, false, false, true, false, false}));
    EXPECT_EQ(eachWagons(usual, &Wagon::withCare), (std::vector{false, true, false, false, false, false}));

    Scenario scenario = defaultScenario();
    scenario.traffic.noHumpMarks = {9};
    scenario.traffic.withCareMarks = {};
    const RecordedTraffic own = inspectTraffic({text}, scenario);
    EXPECT_EQ(eachWagons(own, &Wagon::noHump), (std::vector{false, true, false, true, false, false}));
    EXPECT_TRUE(names(own.warnings, 2, "Wagon 60123452 has the special mark 7"));
}

TEST(Telegrams, AGondolaWithContainersStaysAGondola)
{
    EXPECT_EQ(eachWagons(inspected(telegram("02").replace("00/00", "00/02")), &Wagon::type),
              (std::vector{WagonType::Gondola, WagonType::Gondola, WagonType::Covered, WagonType::Tank,
                           WagonType::Flat, WagonType::Flat}));
}

} // namespace hirka::test
