#pragma once

#include "model/files/traffic_file.h"

#include <QVariantMap>

namespace hirka {

/// What a user has corrected in earlier files, by their header: the columns, the order of day and month, and
/// the encoding. A copy does not change, so another thread may look things up in it.
class RememberedCorrections {
public:
    /// From the user's settings.
    static RememberedCorrections load();
    /// With no corrections in `options`, the header is forgotten. A table with no header is never kept.
    static void keep(const std::vector<std::string>& headers, const TrafficOptions& options);

    /// For a file that has been read with no corrections.
    [[nodiscard]] std::optional<TrafficOptions> find(const TrafficLayout& layout) const;

private:
    QVariantMap m_byHeader;
};

} // namespace hirka
