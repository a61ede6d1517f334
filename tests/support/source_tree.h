#pragma once

#include <string>

namespace hirka::test {

/// The full path of a file of the source tree, such as "tests/model/files/data/day.csv".
std::string sourcePath(const std::string& relative);

} // namespace hirka::test
