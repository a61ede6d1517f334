#include "model/files/table_export.h"
#include "tests/app/support/run_cli.h"
#include "tests/model/history/history_fixture.h"
#include "tests/support/source_tree.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>
#include <QScopeGuard>

#include <clocale>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/resource.h>
#endif

namespace hirka::test {
namespace {

/// The sheets of a workbook, as read_xlsx.py gives them.
QJsonArray readByOpenpyxl(const QString& path)
{
    // Debian's package serves its own Python, which need not be the first on the path.
    const QString python = QFile::exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
    QProcess reader;
    reader.start(python, {QString::fromStdString(sourcePath("tests/app/export/read_xlsx.py")), path});
    EXPECT_TRUE(reader.waitForFinished(300'000) && reader.exitCode() == 0)
        << reader.readAllStandardError().toStdString();
    return QJsonDocument::fromJson(reader.readAllStandardOutput()).array();
}

std::string jsonLine(const QJsonValue& array)
{
    return QJsonDocument(array.toArray()).toJson(QJsonDocument::Compact).toStdString();
}

/// Every number of a workbook, sheet by sheet and row by row.
std::vector<double> numbersOf(const QJsonArray& sheets)
{
    std::vector<double> numbers;
    for (const QJsonValue sheet : sheets) {
        for (const QJsonValue row : sheet["rows"].toArray()) {
            for (const QJsonValue cell : row.toArray()) {
                if (cell.isDouble())
                    numbers.push_back(cell.toDouble());
            }
        }
    }
    return numbers;
}

class Export : public WithHistory {
protected:
    QJsonArray savedAndRead(const std::vector<Table>& tables)
    {
        exportTables(m_book, tables);
        return readByOpenpyxl(m_book);
    }

    QString m_book = m_folder.filePath("звіт.xlsx");
};

class ExportInLocale : public Export, public testing::WithParamInterface<const char*> {};

INSTANTIATE_TEST_SUITE_P(, ExportInLocale, testing::Values("en_GB.UTF-8", "uk_UA.UTF-8", "ru_RU.UTF-8"));

TEST_P(ExportInLocale, EveryKindOfCellIsReadBack)
{
    const std::string before = std::setlocale(LC_ALL, nullptr);
    const auto restorer = qScopeGuard([&] { std::setlocale(LC_ALL, before.c_str()); });
    ASSERT_TRUE(std::setlocale(LC_ALL, GetParam())) << "This locale is not installed.";

    const Table table{.title = "Розпуск",
                      .columns = {"Швидкість, м/с", "b", "c"},
                      .rows = {{1.2, -1234567.125, 1e-30},
                               {7, true, QDateTime({2026, 3, 14}, {12, 34, 56}, Qt::UTC)},
                               {QVariant(), std::numeric_limits<double>::quiet_NaN(), "1,2"}}};
    const QJsonValue sheet = savedAndRead({table}).at(0);
    EXPECT_EQ(sheet["name"].toString(), table.title);
    EXPECT_EQ(jsonLine(sheet["rows"]), R"([["Швидкість, м/с","b","c"],[1.2,-1234567.125,1e-30],)"
                                       R"([7,true,{"moment":"2026-03-14T12:34:56"}],[null,null,"1,2"]])");
    EXPECT_EQ(jsonLine(sheet["bold"]), R"(["A1","B1","C1"])");
    EXPECT_EQ(sheet["frozen"].toString(), "A2");
    EXPECT_GT(sheet["first_width"].toDouble(), table.columns[0].size());
    EXPECT_TRUE(toCsv({table}).contains("\r\n1.2,-1234567.125,"));
}

TEST_P(ExportInLocale, TheReportsOfTheProgramHoldTheStoredNumbers)
{
    recordShift(m_path, {.trainee = "=1+1"}, Policy::constant(1.2));
    History(m_path, History::Access::Write).setScore(1, 900, 87.5);
    for (const QStringList& report : {QStringList{"history", "export", "1"}, {"history", "class"}}) {
        const QStringList command = report + QStringList{"--db", m_path, "--out", m_book};
        cliJson(command);
        const std::vector<double> plain = numbersOf(readByOpenpyxl(m_book));
        cliJson(command, {QString("LC_ALL=") + GetParam()});
        const QJsonArray sheets = readByOpenpyxl(m_book);
        EXPECT_EQ(numbersOf(sheets), plain);
        EXPECT_GT(std::count(plain.begin(), plain.end(), 87.5), 0);
        if (report.contains("export")) {
            EXPECT_GE(std::count(plain.begin(), plain.end(), 1.2), 4);
        }
        EXPECT_NE(jsonLine(sheets).find("\"=1+1\""), std::string::npos);
        EXPECT_EQ(jsonLine(sheets).find("\"formula\""), std::string::npos);
    }
}

TEST_F(Export, TextStaysText)
{
    const QStringList words{"=1+1",    "<b>&amp;\"'", "  padded ", "two\nlines\tand\ra tab",
                            "_x0041_", "007",         "🚂",         "]]>"};
    const QJsonValue rows =
        savedAndRead({{.columns = words, .rows = {QVariant(words).toList()}}}).at(0)["rows"];
    EXPECT_EQ(jsonLine(rows[0]), jsonLine(QJsonArray::fromStringList(words)));
    EXPECT_EQ(jsonLine(rows[1]), jsonLine(rows[0]));
}

TEST_F(Export, WhatXmlCannotHoldDoesNotSpoilTheWorkbook)
{
    const QString unfit = QString("a") + QChar(1) + QChar(0xFFFF);
    const QString overlong = QString(32766, 'x') + "🚂";
    const QJsonValue sheet = savedAndRead({{.title = unfit, .columns = {unfit, overlong}}}).at(0);
    EXPECT_EQ(sheet["name"].toString(), "a");
    // openpyxl shows the format's escapes as they are written.
    EXPECT_EQ(sheet["rows"][0][0].toString().toStdString(), "a_x0001__xFFFF_");
    EXPECT_TRUE(sheet["rows"][0][1].toString() == overlong.first(32766));
}

TEST_F(Export, SheetsGetNamesThatExcelTakes)
{
    QJsonArray names;
    for (const QJsonValue sheet :
         savedAndRead({{"a/b"}, {"A B"}, {""}, {"History"}, {"<&\">"}, {QString(26, 'x') + "🚂 and more"}}))
        names << sheet["name"];
    EXPECT_EQ(jsonLine(names),
              jsonLine(QJsonArray{"a b", "A B 1", "1", "History 1", "<&\">", QString(26, 'x')}));
    EXPECT_EQ(savedAndRead({}).size(), 1);
}

TEST_F(Export, ColumnsBeyondZKeepTheirPlaces)
{
    Table table{.rows = {{}}};
    std::vector<double> numbers;
    for (int column = 0; column < 710; ++column)
        table.rows[0] << numbers.emplace_back(column);
    const QJsonArray sheets = savedAndRead({table});
    EXPECT_EQ(numbersOf(sheets), numbers);
    EXPECT_EQ(sheets.at(0)["rows"][1].toArray().size(), 710);
}

TEST_F(Export, ATableTooLargeForASheetIsRefused)
{
    EXPECT_THROW(toXlsx({{.columns = QStringList(16385, "a")}}), InputError);
    EXPECT_THROW(toXlsx({{.rows = std::vector<QVariantList>(1 << 20, {1})}}), InputError);
}

#ifdef Q_OS_LINUX

/// Whether it was saved, on a disk that takes no file larger than `bytes`.
bool savedOnSmallDisk(const QString& path, const Table& table, rlim_t bytes)
{
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    const auto restorer = qScopeGuard([&] {
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
    });
    const rlimit small{bytes, usual.rlim_max};
    setrlimit(RLIMIT_FSIZE, &small);
    try {
        exportTables(path, {table});
        return true;
    } catch (const InputError& error) {
        EXPECT_TRUE(mentions(error.faults().front(), {qUtf8Printable(path), "disk is full"}));
        return false;
    }
}

TEST_F(Export, AWorkbookThatIsCalledSavedIsWhole)
{
    // Its XML is larger than the limit, and the packed workbook smaller.
    const Table table{.columns = {"a"}, .rows = std::vector<QVariantList>(5000, {1.5})};
    ASSERT_TRUE(savedOnSmallDisk(m_book, table, 100 << 10));
    EXPECT_EQ(numbersOf(readByOpenpyxl(m_book)), std::vector(5000, 1.5));
}

TEST_F(Export, AFailedWriteKeepsTheGoodFile)
{
    // A short file is written only when its buffer is flushed, and a long one at once.
    for (const int rows : {100, 20'000}) {
        for (const QString& path : {m_book, m_folder.filePath("table.csv")}) {
            saveAtomically(path, "good");
            EXPECT_FALSE(savedOnSmallDisk(path, {.rows = std::vector<QVariantList>(rows, {1.5})}, 200));
            EXPECT_TRUE(bytesOf(path) == "good") << rows << ' ' << qPrintable(path);
        }
    }
    EXPECT_EQ(QDir(m_folder.path()).entryList(QDir::Files).size(), 2);
}

#endif

} // namespace
} // namespace hirka::test
