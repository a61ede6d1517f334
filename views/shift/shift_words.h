#pragma once

#include "model/advice/policy.h"

#include <QString>

/// Words that several parts of the Shift screen use.
namespace hirka {

/// The autopilot's decision with its reason.
Text explanation(const Suggestion& suggestion);
/// A scenario's name in the user's language, or words for its absence.
QString shiftName(const std::string& name);
Text modeName(TrainingMode mode);
/// Its largest groups, such as "Kyiv 12, Odesa 8".
QString bringsWords(const ObservedTrain& train, const TrackPlan& plan, int most);
/// The destinations whose trains it completes, such as "closes: Kyiv"; empty if there are none.
QString closingWords(const ObservedTrain& train, const TrackPlan& plan);
/// So that a narrow column breaks no line within "1.5 m/s" or "20 %", nor before a closing number.
QString withUnitsUnbroken(const Text& words, const Yard& yard);

} // namespace hirka
