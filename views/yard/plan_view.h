#pragma once

#include "views/yard/scene_view.h"
#include "views/yard/track_fan.h"

namespace hirka {

/// The fan of tracks from above, with switches, retarders, skates and wagons.
class PlanView : public SceneView {
    Q_OBJECT

public:
    explicit PlanView(QWidget* parent = nullptr);

    [[nodiscard]] QPointF pointAt(int track, double atM) const override;
    [[nodiscard]] QSize sizeHint() const override { return {600, 240}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 110}; }

private:
    void survey() override;
    [[nodiscard]] Span extent() const override;
    [[nodiscard]] double drawnM(double atM) const override;
    [[nodiscard]] bool shows(const SceneWagon&) const override { return true; }
    [[nodiscard]] std::vector<RetarderPlace> retarderPlaces() const override;
    [[nodiscard]] QRectF signalHead() const override;
    void paintGround(QPainter& painter) const override;
    void paintScene(QPainter& painter) const override;

    [[nodiscard]] double lanePx() const;
    [[nodiscard]] double wagonWidth() const;
    [[nodiscard]] double endM(int track) const;
    [[nodiscard]] QPolygonF railLine(int track, double fromM, double toM) const;
    [[nodiscard]] QRectF rectAlong(int track, const Span& span, double widthPx) const;
    [[nodiscard]] const BrakingPosition& brakingOf(int position, int track) const;
    /// Whether these retarders serve several tracks, and so have room beside them.
    [[nodiscard]] bool standsApart(int position, int track) const;
    /// Of a retarder's force: 1 when sound, 0 when out of use.
    [[nodiscard]] double forceShare(const RetarderPlace& place, int index) const;
    void paintTrackNames(QPainter& painter) const;
    void paintOpenRetarders(QPainter& painter) const;
    void paintClosedRetarders(QPainter& painter) const;
    void paintWays(QPainter& painter) const;
    void paintSwitches(QPainter& painter) const;
    void paintVehicle(QPainter& painter, int track, const Span& span, double widthPx,
                      const QColor& colour) const;

    std::unique_ptr<TrackFan> m_fan;
    Span m_throat;     ///< drawn at full scale
    double m_endM = 0; ///< of the longest track
    int m_namePx = 0;
};

} // namespace hirka
