#pragma once

#include "model/rolling/route.h"

/// What a designer does to a profile. Breaks count from 0, and element n begins at break n.
/// Each call throws InputError if its result is no sound route.
namespace hirka {

/// New gradients and radii. Where the summit of the first vertical curve was at the crest, it stays there.
Route withGrades(const Route& route, std::vector<GradeBreak> breaks);

/// Element -1 is the grade before the first break.
Route withGradient(const Route& route, int element, double gradientPermille);
Route withRadius(const Route& route, int index, double radiusM);
/// Moves a break along the route; every gradient stays.
Route withBreakAt(const Route& route, int index, double atM);

enum class DragMode : std::uint8_t {
    Carry,      ///< the profile beyond the point keeps its gradients and rises or falls with it
    KeepOthers, ///< every other point stays, and so does the height
};

/// Moves the point where two grades meet to `atM`, `dropM` below the crest.
Route withPointAt(const Route& route, int index, double atM, double dropM, DragMode mode);

/// Splits the element at `atM` in two of the same gradient.
Route withBreakAdded(const Route& route, double atM);
/// Joins two elements into one that falls as far as both did.
Route withoutBreak(const Route& route, int index);

/// How far past the crest the first break lies when the summit of its curve is at the crest.
double firstBreakM(double gradientBeforePermille, double gradientPermille, double radiusM);

/// Gradients are designed to a hundredth of a per mille.
double roundedGradient(double gradientPermille);

} // namespace hirka
