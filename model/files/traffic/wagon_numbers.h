#pragma once

#include "model/files/traffic/traffic_log.h"

/// What the eight digits on a wagon of the 1520 mm network tell.
namespace hirka {

/// Warns of a wrong length or check digit. 0 unless it has eight digits.
std::uint32_t readWagonNumber(std::string_view text, int line, TrafficLog& log);
/// A private wagon's number tells nothing.
std::optional<WagonType> wagonTypeOfNumber(std::uint32_t number);
bool hasEightAxles(std::uint32_t number);
/// The stock's tares are those of four-axle wagons; the others are assumed.
double usualTareT(const Stock& stock, const Wagon& wagon);

} // namespace hirka
