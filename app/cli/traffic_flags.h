#pragma once

#include "app/cli/arguments.h"
#include "app/cli/report.h"
#include "model/files/reading_notes.h"
#include "model/files/standing_file.h"

/// What the commands that read recorded traffic share.
namespace hirka::cli {

/// --encoding, --sheet, --dates and --columns.
std::vector<Flag> trafficReadingFlags();
/// Throws InputError if any of them is given without --traffic.
void requireTrafficForReadingFlags(const Arguments& arguments);
/// Reads the file, or the built-in day for the word "sample", and prints its warnings. Throws InputError,
/// after printing how the file was read.
RecordedTraffic recordedTrafficFrom(const Arguments& arguments, const QString& file,
                                    const Scenario& scenario);
/// The same for a command whose report is about something else: the account always goes to standard error.
RecordedTraffic recordedTrafficTold(const Arguments& arguments, const QString& file,
                                    const Scenario& scenario);
std::vector<RecordedTrain> recordedTrainsFrom(const Arguments& arguments, const QString& file,
                                              const Scenario& scenario);
Flag standingFlag();
/// Reads --standing, and prints its account and its warnings; empty without it. Throws InputError.
StandingTable standingFrom(const Arguments& arguments, const Scenario& station);
/// Its warnings and its account, on standard error.
void printReading(const ReadingNotes& notes);
/// As a part of the report, and under "reading" in JSON.
void reportAccount(const ReadingAccount& account, Report& report);

} // namespace hirka::cli
