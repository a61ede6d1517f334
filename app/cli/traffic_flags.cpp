#include "app/cli/traffic_flags.h"

#include "app/cli/console.h"
#include "model/files/values.h"

#include <QFileInfo>

namespace hirka::cli {
namespace {

std::map<int, TrafficColumn> trafficColumnsFrom(const QString& list)
{
    QStringList keys;
    for (int role = 0; role < kTrafficColumns; ++role)
        keys << QString::fromLatin1(trafficColumnKey(static_cast<TrafficColumn>(role)));
    std::map<int, TrafficColumn> columns;
    const QStringList words = list.split(u',');
    for (int column = 0; column < words.size(); ++column) {
        if (!words[column].isEmpty())
            columns[column] =
                static_cast<TrafficColumn>(parseChoice(QStringLiteral("--columns"), words[column], keys));
    }
    return columns;
}

TrafficOptions trafficOptionsFrom(const Arguments& arguments)
{
    TrafficOptions options{.columns = trafficColumnsFrom(arguments.text("columns").value_or(QString()))};
    if (const auto name = arguments.text("encoding")) {
        options.encoding = encodingNamed(name->toStdString());
        if (!options.encoding)
            throw InputError(
                Text::tr("%1 cannot be “%2”.").arg(Text::raw("--encoding")).arg(name->toStdString()),
                Text::tr("Choose one of: %1.")
                    .arg(Text::raw("utf-8, utf-16le, utf-16be, windows-1251, cp866, koi8, windows-1252")));
    }
    if (const auto sheet = arguments.integer("sheet", 1, 256))
        options.sheet = *sheet - 1;
    if (const auto order =
            arguments.choice("dates", {QStringLiteral("day-first"), QStringLiteral("month-first")}))
        options.dateOrder = static_cast<DateOrder>(*order);
    return options;
}

void printAccount(const ReadingAccount& account)
{
    Report report;
    reportAccount(account, report);
    if (!account.empty())
        writeError(report.text());
}

} // namespace

std::vector<Flag> trafficReadingFlags()
{
    return {{"encoding", "NAME", Text::tr("The file's encoding, if it is not found rightly.")},
            {"sheet", "N", Text::tr("The workbook's sheet, from 1.")},
            {"dates", "day-first|month-first", Text::tr("How to read dates such as 01/02/2026.")},
            {"columns", "LIST", Text::tr("What each column holds, such as train,arrival,-,type.")}};
}

void requireTrafficForReadingFlags(const Arguments& arguments)
{
    for (const Flag& flag : trafficReadingFlags()) {
        if (arguments.has(flag.name))
            arguments.require({"traffic"});
    }
}

RecordedTraffic recordedTrafficFrom(const Arguments& arguments, const QString& file, const Scenario& scenario)
{
    const bool sample = file == u"sample" && !QFileInfo(file).isFile();
    const TrafficOptions options = trafficOptionsFrom(arguments);
    RecordedTraffic traffic = inspectTraffic(readFile(sample ? kSampleTrafficPath : file), scenario, options);
    // A fault is often that of a wrong guess, which the account shows.
    if (!traffic.faults.empty())
        printAccount(traffic.account);
    throwIfFaulty(traffic);
    for (const Fault& warning : traffic.warnings)
        warn(describe(warning));
    return traffic;
}

RecordedTraffic recordedTrafficTold(const Arguments& arguments, const QString& file, const Scenario& scenario)
{
    RecordedTraffic traffic = recordedTrafficFrom(arguments, file, scenario);
    printAccount(traffic.account);
    return traffic;
}

std::vector<RecordedTrain> recordedTrainsFrom(const Arguments& arguments, const QString& file,
                                              const Scenario& scenario)
{
    return recordedTrafficTold(arguments, file, scenario).trains;
}

Flag standingFlag()
{
    return {"standing", "FILE", Text::tr("What stands on the sorting tracks: a table, or “sample”.")};
}

StandingTable standingFrom(const Arguments& arguments, const Scenario& station)
{
    const std::optional<QString> file = arguments.text("standing");
    if (!file)
        return {};
    const bool sample = *file == u"sample" && !QFileInfo(*file).isFile();
    StandingTable standing = inspectStanding(readFile(sample ? kSampleStandingPath : *file), station);
    printAccount(standing.account);
    throwIfFaulty({.faults = standing.faults});
    for (const Fault& warning : standing.warnings)
        warn(describe(warning));
    return standing;
}

void printReading(const ReadingNotes& notes)
{
    for (const Fault& warning : notes.warnings)
        warn(describe(warning));
    writeError(withoutControls(QString::fromStdString(notes.file)) + u'\n');
    printAccount(notes.account);
}

void reportAccount(const ReadingAccount& account, Report& report)
{
    std::vector<std::vector<Value>> entries;
    report.heading(Text::tr("How the file was read"));
    for (const AccountEntry& entry : account) {
        report.note(Text::tr("%1: %2").arg(accountTopicName(entry.topic)).arg(entry.words));
        entries.push_back({std::string(accountTopicKey(entry.topic)), entry.words});
    }
    report.table("reading", {}, {{"topic"}, {"text"}}, entries);
}

} // namespace hirka::cli
