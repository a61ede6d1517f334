#pragma once

#include "model/advice/optimization.h"
#include "views/charts/study_page.h"

namespace hirka {

/// The result, and then each step of the method that found it.
std::vector<StudySection> optimizationSections(const Optimization& optimization,
                                               const std::string& currency = "UAH");

} // namespace hirka
