#include "model/files/clock_reading.h"
#include "model/files/decoding.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"
#include "tests/model/files/reading.h"

#include <QTemporaryDir>

namespace hirka::test {

TEST(Numbers, ReadAsPeopleTypeThem)
{
    for (const char* text :
         {"1234.5", "1234,5", " 1 234,5 ", "1\u00A0234.5", "1,234.5", "1.234,5", "1'234.5", "+1.2345E3"})
        EXPECT_EQ(parseNumber(text), 1234.5) << text;
    EXPECT_EQ(parseNumber("\u22122,5"), -2.5);
    EXPECT_EQ(parseNumber("3,124", 20), 3124);
    EXPECT_EQ(parseNumber("92,500", 10), 92.5);
}

TEST(Numbers, RefuseWhatIsNoNumber)
{
    for (const char* text :
         {"", "nan", "inf", "1e999", "12 5", "1,2,3", "14.03.2026", "--1", "0x10", "5 t", "1.5 000"})
        EXPECT_FALSE(parseNumber(text)) << text;
    EXPECT_FALSE(parseInteger("2.5"));
    EXPECT_FALSE(parseInteger("1e12"));
}

TEST(Words, IgnoreCaseAndLookAlikeLetters)
{
    for (const char* text : {"кр", "КР", "KP", "kр", "Критий", "КРЫТЫЙ", "Covered"})
        EXPECT_EQ(wagonTypeNamed(text), WagonType::Covered) << text;
    EXPECT_EQ(wagonTypeNamed("ПB"), WagonType::Gondola);
    EXPECT_FALSE(wagonTypeNamed("sleeper"));
}

TEST(Words, LoseWhatASpreadsheetOrATerminalAdded)
{
    EXPECT_EQ(plainCode("2.104E+03"), "2104");
    EXPECT_EQ(plainCode("21E3"), "21E3");
    EXPECT_EQ(excerpt("\x1B[2Jtank\a"), "[2Jtank");
}

TEST(Clock, ReadsEverySpellingOfOneMoment)
{
    for (const char* text :
         {"14.03.2026 8:35", "14.03.26 08:35:00", "2026-03-14T08:35:00", "2026-03-14 08:35:00.000+02:00",
          "2026/3/14 8:35", "3/14/2026 8:35 AM", "14/03/2026, 08:35", "14-Mar-26 8:35", "March 14, 2026 8:35",
          "14 березня 2026 р. 8:35", "14 марта 2026 г., 08:35", "8:35 14.03.2026", "14.03.2026 8.35",
          "14.03.2026 8 год 35 хв", "14.03 08:35", "20260314T083500", "46095.35764", "46095,35764"}) {
        const auto reading = parseClockReading(text, 2026);
        EXPECT_EQ(reading ? isoClock(clockSeconds(*reading)) : "", "2026-03-14T08:35:00") << text;
    }
    for (const char* text : {"", "31.02.2026 8:35", "14.03.2026 25:00", "14.03.2026 8:61", "soon", "2104"})
        EXPECT_FALSE(parseClockReading(text)) << text;
}

TEST(Decoding, FindsTheCodePageOfOrdinaryProse)
{
    const QByteArray prose =
        "Сегодня утром на дороге было очень холодно, и ветер не стихал до самого вечера.\n";
    for (const QByteArray& form : savedForms(prose))
        EXPECT_EQ(trimmed(decode(form).text), prose.trimmed().toStdString());
}

TEST(Decoding, RefusesWhatIsNotText)
{
    EXPECT_THROW(decode(QByteArray("\x7F"
                                   "ELF\2\1\1\0\0\0\0\0\0\0\0\3",
                                   16)),
                 InputError);
}

TEST(Files, AreRefusedWithTheirNameAndTheCause)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.txt");
    EXPECT_TRUE(names(faultsOf([&] { readFile(path); }), 0, "a.txt: There is no such file"));
    EXPECT_TRUE(names(faultsOf([&] { readFile(folder.path()); }), 0, "folder"));
    saveAtomically(path, QByteArray((1 << 20) + 1, 'x'));
    EXPECT_TRUE(names(faultsOf([&] { readFile(path, 1 << 20); }), 0, "limit of 1 MB"));
    EXPECT_TRUE(
        names(faultsOf([&] { saveAtomically(folder.filePath("no/b.txt"), "x"); }), 0, "cannot be saved"));
}

} // namespace hirka::test
