#include "views/charts/chart_style.h"

#include "views/common/theme.h"

#include <QFontInfo>

#include <array>

namespace hirka {
namespace {

constexpr int kSeriesColours = 8;
/// More lines of one name than this are a family, and are drawn thin.
constexpr int kFewLines = 8;

ChartStyle styleFor(ThemeMode mode)
{
    const Colours& theme = colours(mode);
    // In pixels, since points would grow with the resolution of a printer.
    QFont font = scaledFont(0.9);
    font.setPixelSize(QFontInfo(font).pixelSize());
    ChartStyle style{font,         theme.card, theme.grid,    theme.text,  theme.muted,
                     theme.accent, theme.good, theme.warning, theme.danger};
    for (int index = 0; index < kSeriesColours; ++index)
        style.seriesColours.append(seriesColour(index, mode));
    return style;
}

int colourNumber(const ChartData& data, int series)
{
    if (data.series[series].colour >= 0)
        return data.series[series].colour;
    QStringList names;
    for (int other = 0; other < series && data.series[other].name != data.series[series].name; ++other) {
        if (!names.contains(data.series[other].name))
            names.append(data.series[other].name);
    }
    return static_cast<int>(names.size());
}

} // namespace

ChartStyle ChartStyle::onScreen()
{
    return styleFor(Theme::instance().mode());
}

ChartStyle ChartStyle::forPrint()
{
    return styleFor(ThemeMode::Light);
}

QColor ChartStyle::colourOf(ChartTone tone) const
{
    const std::array byTone{accent, mutedText, good, warning, danger};
    return byTone[static_cast<int>(tone)];
}

QColor ChartStyle::colourOf(const ChartData& data, int series) const
{
    const ChartSeries& own = data.series[series];
    const QColor colour = own.tone == ChartTone::Series
                              ? seriesColours[colourNumber(data, series) % kSeriesColours]
                              : colourOf(own.tone);
    return own.kind == ChartSeries::Kind::Band ? withAlpha(colour, 0.2) : colour;
}

QPen ChartStyle::penOf(const ChartData& data, int series) const
{
    const ChartSeries& own = data.series[series];
    const auto kin = std::count_if(data.series.begin(), data.series.end(),
                                   [&](const ChartSeries& other) { return other.name == own.name; });
    QPen pen(colourOf(data, series), 2, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    if (kin > kFewLines) {
        // Qt draws a line of one pixel many times faster than a wider one.
        pen.setWidth(1);
        pen.setCosmetic(true);
    }
    if (own.kind == ChartSeries::Kind::Dashed)
        pen.setDashPattern(kin > kFewLines ? QList<qreal>{5, 3} : QList<qreal>{3, 1.5});
    return pen;
}

bool hasSquareMarks(const ChartData& data, int series)
{
    return colourNumber(data, series) % 2 == 1;
}

} // namespace hirka
