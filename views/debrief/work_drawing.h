#pragma once

#include "model/debrief/shown_shift.h"
#include "model/debrief/work_rows.h"
#include "views/common/theme.h"

#include <QRectF>

class QPainter;

namespace hirka {

/// The graph of work done, laid out in a frame for a stretch of time. The screen and the report share it.
class WorkDrawing {
public:
    WorkDrawing(const ShownShift& shift, const QFont& font);

    /// `trainNames` are by ordinal.
    WorkDrawing(std::vector<WorkRow> rows, std::map<int, std::string> trainNames, std::int64_t startClockS,
                double durationS, const QFont& font);

    [[nodiscard]] const std::vector<WorkRow>& rows() const { return m_rows; }
    [[nodiscard]] double durationS() const { return m_durationS; }
    /// The least at which the rows can still be read.
    [[nodiscard]] double leastHeight() const;

    void layOut(const QRectF& frame, double fromS, double toS);
    [[nodiscard]] double timeAt(double x) const;
    [[nodiscard]] const WorkBar* barAt(const QPointF& point) const;
    /// When work on the train with this ordinal begins; nothing if the graph has no such train.
    [[nodiscard]] std::optional<double> firstWorkS(int train) const;
    /// Train, work and times.
    [[nodiscard]] QString describe(const WorkBar& bar) const;
    /// With a `train`, the bars of the others are pale.
    void paint(QPainter& painter, ThemeMode mode, int train = -1) const;

private:
    [[nodiscard]] double xAt(double timeS) const;
    [[nodiscard]] QRectF rowRect(std::size_t row) const;
    [[nodiscard]] QString trainName(const WorkBar& bar) const;
    void paintRows(QPainter& painter, const Colours& palette) const;
    void paintClock(QPainter& painter, const Colours& palette) const;
    void paintBar(QPainter& painter, const WorkBar& bar, const QRectF& row, ThemeMode mode, bool pale) const;

    std::vector<WorkRow> m_rows;
    std::map<int, std::string> m_trainNames;
    std::int64_t m_startClockS;
    double m_durationS;
    QFont m_font;
    double m_lineHeight;
    double m_nameWidth = 0;
    QRectF m_frame;
    QRectF m_plot;
    double m_fromS = 0;
    double m_toS = 1;
};

} // namespace hirka
