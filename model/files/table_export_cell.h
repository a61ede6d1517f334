#pragma once

#include <QDateTime>
#include <QVariant>
#include <cmath>

namespace hirka {

/// What a cell of an exported Table holds.
enum class CellKind : std::uint8_t { Empty, Number, Flag, Moment, Words };

inline CellKind kindOfCell(const QVariant& cell)
{
    switch (cell.typeId()) {
    case QMetaType::UnknownType:
        return CellKind::Empty;
    case QMetaType::Bool:
        return CellKind::Flag;
    case QMetaType::QDateTime:
        return cell.toDateTime().isValid() ? CellKind::Moment : CellKind::Empty;
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::Long:
    case QMetaType::ULong:
    case QMetaType::LongLong:
    case QMetaType::ULongLong:
    case QMetaType::Float:
    case QMetaType::Double:
        return std::isfinite(cell.toDouble()) ? CellKind::Number : CellKind::Empty;
    default:
        return CellKind::Words;
    }
}

} // namespace hirka
