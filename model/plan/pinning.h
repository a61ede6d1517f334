#pragma once

#include "model/plan/course.h"

/// What a dispatcher does to the steps of a course. Each gives the new list of pins.
namespace hirka {

[[nodiscard]] bool isPinned(const std::vector<Pin>& pins, const PlanStep& step);
/// Keeps it where it is: a breakup in its place, and an order after its train.
std::vector<Pin> withPinned(std::vector<Pin> pins, const PlanStep& step);
std::vector<Pin> withoutPinned(std::vector<Pin> pins, const PlanStep& step);
/// A breakup at this speed and over this hump, wherever it comes.
std::vector<Pin> withRelease(std::vector<Pin> pins, const PlanStep& step, const Release& release);

/// `by` is -1 for one train earlier, and 1 for one later.
[[nodiscard]] bool canMove(const Course& course, const PlanStep& step, int by);
std::vector<Pin> withMoved(std::vector<Pin> pins, const Course& course, const PlanStep& step, int by);

/// For fresher files. Pins of trains that are gone are dropped, and the later places move up.
std::vector<Pin> carriedOver(std::vector<Pin> pins, const Course& earlier, const Scenario& scenario);
/// A sentence for each pin that the course does not keep.
std::vector<Text> unkeptPins(const std::vector<Pin>& pins, const Course& course);

} // namespace hirka
