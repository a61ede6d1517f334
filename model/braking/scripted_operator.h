#pragma once

#include "model/braking/desk_score.h"

namespace hirka {

/// The score of an operator who brakes every cut to its recommended exit speed, at the positions that
/// `task` leaves to a person. For a lesson, `figures(playAttentively(deskTask(scenario)))`.
DeskScore playAttentively(const BreakupTask& task);
/// The score of one who touches nothing.
DeskScore playIdly(const BreakupTask& task);

} // namespace hirka
