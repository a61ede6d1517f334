#include "views/history/history_tables.h"

#include "model/debrief/session_words.h"
#include "views/common/format.h"
#include "views/debrief/debrief_words.h"

namespace hirka {
namespace {

ColumnLook figureLook(int decimals, const Text& help)
{
    return {decimals, toQString(help)};
}

ColumnLook shiftScoreLook()
{
    return figureLook(0, scoreExplained());
}

ColumnLook earlierScoreLook()
{
    return figureLook(0, earlierScaleExplained());
}

ColumnLook waitLook()
{
    return figureLook(1,
                      Text::tr("How long a train stood before its breakup with no work being done on it."));
}

ColumnLook deskScoreLook()
{
    return figureLook(
        0, Text::tr("From 0 to 100. A cut earns most within 0.1 m/s of its recommended exit speed, and "
                    "nothing if it has an incident."));
}

} // namespace

std::vector<ColumnLook> sessionLooks()
{
    const ColumnLook mode{
        .help = toQString(Text::tr("A branch is a shift that was rewound and played on from there."))};
    return {{}, {}, {}, {}, mode, {}, {0}, waitLook(), {0}, shiftScoreLook(), earlierScoreLook()};
}

std::vector<ColumnLook> standingLooks()
{
    return {{},
            figureLook(0, Text::tr("Finished shifts of any kind.")),
            figureLook(0, unaidedExplained()),
            shiftScoreLook(),
            shiftScoreLook(),
            waitLook(),
            figureLook(0, Text::tr("Each lesson counts once, however often it was passed.")),
            figureLook(0, Text::tr("Every exam that was started, finished or not.")),
            {0},
            figureLook(0, Text::tr("Trains worked by hand at the retarder desk.")),
            deskScoreLook(),
            {0},
            earlierScoreLook()};
}

std::vector<ColumnLook> deskRunLooks()
{
    return {
        {},
        {},
        {},
        figureLook(0, Text::tr("A cut is a group of wagons that roll together.")),
        figureLook(2, Text::tr("The mean difference between the exit speed and the recommended one.")),
        figureLook(1, Text::tr("How late, on average, the retarders closed on a cut that needed braking.")),
        figureLook(0, Text::tr("Cuts with an incident that automatic control would have avoided.")),
        figureLook(0, Text::tr("Cuts with an incident that automatic control has too.")),
        deskScoreLook(),
        {}};
}

std::vector<ColumnLook> attemptLooks()
{
    return {{}, {}, {}, {}, {}, {0}, {0}, {0}};
}

QString shownCell(const QVariant& cell, int decimals)
{
    switch (cell.typeId()) {
    case QMetaType::UnknownType:
        return QStringLiteral("–");
    case QMetaType::QDateTime:
        return formatMoment(cell.toDateTime());
    case QMetaType::QString:
        return cell.toString();
    case QMetaType::Double:
        return formatNumber(cell.toDouble(), decimals);
    default:
        return decimals < 0 ? cell.toString() : formatNumber(cell.toDouble());
    }
}

} // namespace hirka
