#pragma once

#include <string>

namespace hirka {

/// The deepest nesting of lists and tables, and the most parts of a dotted key. Scenarios need 4.
constexpr int kMaxTomlDepth = 32;

/// Throws InputError past kMaxTomlDepth, before the parser can run out of stack.
void checkTomlDepth(std::string_view text);

/// The same lines, with what people type and TOML forbids put right where it has one meaning:
/// decimal commas, spaces inside numbers, a word processor's quotes and dashes, a title on top, a bare
/// Cyrillic name.
std::string mendToml(std::string_view text);

} // namespace hirka
