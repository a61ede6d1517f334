#pragma once

#include "views/charts/chart_style.h"

#include <QRectF>

class QPainter;

namespace hirka {

/// An entry for each name of a series, in rows that wrap. Qt's own legend cuts names short and reads them as
/// HTML.
class ChartLegend {
public:
    /// Lays the entries out from the top of `room`, and returns the height that they take.
    double layOut(const ChartData& data, const ChartStyle& style, const QRectF& room);
    void paint(QPainter& painter, const ChartData& data, const QStringList& hidden,
               const ChartStyle& style) const;
    /// Empty where there is no entry.
    [[nodiscard]] QString nameAt(QPointF position) const;

private:
    struct Entry {
        QString name;
        int series;
        QRectF box;
    };

    std::vector<Entry> m_entries;
};

} // namespace hirka
