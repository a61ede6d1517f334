#pragma once

#include "model/files/table_export.h"
#include "model/files/wording.h"

#include <cmath>

namespace hirka {

inline Table emptyTable(const Text& title, const std::vector<Text>& columns)
{
    Table table{.title = toQString(title)};
    for (const Text& column : columns)
        table.columns << toQString(column);
    return table;
}

inline QVariant roundedCell(std::optional<double> value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return value ? QVariant(std::round(*value * scale) / scale) : QVariant();
}

} // namespace hirka
