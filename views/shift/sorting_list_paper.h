#pragma once

#include "views/shift/release_plan.h"

class QPagedPaintDevice;

namespace hirka {

/// The sorting list in words, as it is shown and printed. Any thread may print it.
struct SortingListPaper {
    enum Column : std::uint8_t { Number, Wagons, Mass, Track, Speed, Remarks };

    /// `caption` says when, and in what weather.
    SortingListPaper(const ReleasePlan& plan, const QString& caption);

    void print(QPagedPaintDevice& device) const;
    /// Throws InputError.
    void savePdf(const QString& path) const;

    QString title;
    QStringList facts;
    QStringList headers;
    QList<QStringList> rows;
};

} // namespace hirka
