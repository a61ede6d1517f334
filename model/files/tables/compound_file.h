#pragma once

#include <QByteArray>
#include <QStringList>

namespace hirka {

bool isCompoundFile(const QByteArray& bytes);
/// The first of these streams that stands at the top of an OLE compound file ([MS-CFB]), in any case.
/// Throws InputError if the file is damaged or has none of them.
QByteArray compoundStream(const QByteArray& bytes, const QStringList& names);

} // namespace hirka
