#pragma once

#include "model/files/file_io.h"
#include "model/rolling/route.h"

namespace hirka {

constexpr int kMaxRouteRows = 2000;

/// Throws InputError with every fault, by file and line.
Route parseRoute(const InputFile& file);
Route readRoute(const QString& path);

/// The rows as a route file in UTF-8, with every digit they need. Given the bytes that they were
/// read from, it keeps the comments, and the very text of each row that has not changed; rows are
/// matched by RouteRow::line, which is 0 for a new one.
QByteArray routeText(const std::vector<RouteRow>& rows, const QByteArray& original = {});
/// Saves routeText() atomically. Throws InputError.
void writeRoute(const QString& path, const std::vector<RouteRow>& rows, const QByteArray& original = {});

} // namespace hirka
