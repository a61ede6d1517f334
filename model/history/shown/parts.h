#pragma once

#include "model/history/shown.h"
#include "model/history/shown/packing.h"

/// What was shown, as the bytes of the table `shown`. Unpacking throws BrokenPart.
namespace hirka {

/// A log is stored in pieces, each with what is new since the one before.
QByteArray packLog(const ShownLog& piece);
void unpackLogInto(ShownLog& log, const QByteArray& piece);

QByteArray packReview(const ShownReview& review);
ShownReview unpackReview(const QByteArray& packed);

QByteArray packLesson(const ShownLesson& lesson);
ShownLesson unpackLesson(const QByteArray& packed);

QByteArray packBreakup(const ShownBreakup& breakup);
/// Whatever it returns can be drawn on `yard`.
ShownBreakup unpackBreakup(const QByteArray& packed, const Yard& yard);

} // namespace hirka
