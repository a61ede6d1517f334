#pragma once

#include "views/common/number_slider.h"

#include <QSpinBox>

namespace hirka {

QSpinBox* countField(const char* objectName, int low, int high, int value);
/// `unit` follows the number.
QDoubleSpinBox* numberField(const char* objectName, const SliderRange& range, double value,
                            const QString& unit = {});

/// Numbers as a person types them in a line: parted by spaces or semicolons, with a decimal point or
/// comma. Throws InputError if there is none, or one that is not from `low` to `high`.
std::vector<double> typedNumbers(const QString& line, double low, double high);
/// A line that typedNumbers() reads.
QString numbersLine(const std::vector<double>& numbers);

} // namespace hirka
