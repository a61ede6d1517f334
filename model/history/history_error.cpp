#include "model/history/history_error.h"

#include "model/files/values.h"

#include <QDir>

namespace hirka {
namespace {

Fault historyFault(HistoryError::Kind kind)
{
    using Kind = HistoryError::Kind;
    switch (kind) {
    case Kind::Missing:
        return {Text::tr("There is no such file."), Text::tr("Check the name and the folder.")};
    case Kind::Foreign:
        return {
            Text::tr("This file is not a Hirka history, or its beginning is damaged. It was left as it is."),
            Text::tr("Choose another history file.")};
    case Kind::Damaged:
        return {Text::tr("The history is damaged. It was left as it is."),
                Text::tr("Restore it from a backup, or choose another history file.")};
    case Kind::Newer:
        return {Text::tr("The history was written by a newer Hirka. It was left as it is."),
                Text::tr("Update the program, or choose another history file.")};
    case Kind::DiskFull:
        return {Text::tr("The history cannot be written: the disk is full or has failed."),
                Text::tr("Free some space and try again, or save elsewhere.")};
    case Kind::ReadOnly:
        return {Text::tr("The history or its folder is read-only, or cannot be reached."),
                Text::tr("Allow writing there and try again, or save elsewhere.")};
    case Kind::Locked:
        return {Text::tr("The history is locked by another program."),
                Text::tr("Close that program and try again, or save elsewhere.")};
    case Kind::InPlay:
        break;
    }
    return {Text::tr("This shift is being played in a running copy of Hirka."),
            Text::tr("Close it there and try again, or save elsewhere. %1").arg(abandonedLockRemedy())};
}

std::vector<Fault> historyFaults(Fault fault, const QString& path)
{
    fault.file = QDir::toNativeSeparators(path).toStdString();
    return {std::move(fault)};
}

/// `words` take the record's number, its trainee and the cause.
Fault passedOverRecord(const Text& words, qint64 id, const QString& trainee, const InputError& error)
{
    Fault fault = error.faults().front();
    // Any other error is one of the stored scenario, and its place is a line of that.
    if (!dynamic_cast<const HistoryError*>(&error)) {
        fault = {describe(Fault{.cause = fault.cause, .line = fault.line, .file = fault.file}),
                 Text::tr("If a newer Hirka wrote it, update the program.")};
    }
    const Text name = trainee.isEmpty() ? Text::tr("No name") : Text::raw(trainee.toStdString());
    fault.cause = words.arg(id).arg(name).arg(fault.cause);
    return fault;
}

} // namespace

HistoryError::HistoryError(Kind kind, const QString& path) : HistoryError(kind, path, historyFault(kind)) {}

HistoryError::HistoryError(Kind kind, const QString& path, Fault fault)
    : InputError(historyFaults(std::move(fault), path)), m_kind(kind)
{
}

UnreadableRecord::UnreadableRecord(const QString& path, Fault fault)
    : HistoryError(Kind::Damaged, path, std::move(fault))
{
}

UnreadableRecord UnreadableRecord::unknownWord(const QString& path, const QString& word)
{
    return {
        path,
        {Text::tr("The record holds “%1”, which this Hirka does not know.").arg(excerpt(word.toStdString())),
         Text::tr("If a newer Hirka wrote it, update the program.")}};
}

UnreadableRecord UnreadableRecord::incomplete(const QString& path)
{
    return {path,
            {Text::tr("Part of the record is missing or damaged."),
             Text::tr("Look for it in a backup of the history.")}};
}

Fault passedOverShift(qint64 id, const QString& trainee, const InputError& error)
{
    return passedOverRecord(Text::tr("Shift %1 (%2) was passed over. %3"), id, trainee, error);
}

Fault passedOverDeskRun(qint64 id, const QString& trainee, const InputError& error)
{
    return passedOverRecord(Text::tr("Desk run %1 (%2) was passed over. %3"), id, trainee, error);
}

Text abandonedLockRemedy()
{
    return Text::tr(
        "If Hirka crashed on another computer, delete the shift's .lock file beside the history.");
}

} // namespace hirka
