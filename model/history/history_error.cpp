#include "model/history/history_error.h"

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
            Text::tr("Close it there and try again, or save elsewhere.")};
}

std::vector<Fault> historyFaults(HistoryError::Kind kind, const QString& path)
{
    Fault fault = historyFault(kind);
    fault.file = QDir::toNativeSeparators(path).toStdString();
    return {fault};
}

} // namespace

HistoryError::HistoryError(Kind kind, const QString& path)
    : InputError(historyFaults(kind, path)), m_kind(kind)
{
}

} // namespace hirka
