#pragma once

#include "model/files/file_io.h"
#include "model/hump/train.h"
#include "model/hump/yard.h"

namespace hirka {

/// The train is named after the file. Throws InputError with every fault, by file and line; a track
/// above `trackCount` is one.
Train parseTrain(const InputFile& file, int trackCount = kMaxTracks);
Train readTrain(const QString& path, int trackCount = kMaxTracks);

/// A train file in UTF-8 that reads back as the same wagons and cuts.
QByteArray trainText(const Train& train);
/// Saves trainText() atomically. Throws InputError.
void writeTrain(const QString& path, const Train& train);

/// A fault unless the yard has that track.
std::optional<Fault> trackFault(int track, int trackCount, int line);

} // namespace hirka
