#pragma once

#include "views/yard/scene_view.h"

namespace hirka {

/// The profile of the hump with its retarders, its signal, the uncouplers and the wagons.
class SideView : public SceneView {
    Q_OBJECT

public:
    explicit SideView(QWidget* parent = nullptr);

    [[nodiscard]] QPointF pointAt(int track, double atM) const override;
    [[nodiscard]] QSize sizeHint() const override { return {600, 140}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 90}; }

private:
    void survey() override;
    [[nodiscard]] Span extent() const override;
    [[nodiscard]] bool shows(const SceneWagon& wagon) const override;
    [[nodiscard]] std::vector<RetarderPlace> retarderPlaces() const override;
    [[nodiscard]] QRectF signalHead() const override;
    void paintGround(QPainter& painter) const override;
    void paintScene(QPainter& painter) const override;

    [[nodiscard]] double wagonHeight() const;
    [[nodiscard]] QSizeF signalSize() const;
    void paintRetarder(QPainter& painter, const Span& retarder, const QColor& colour, double belowPx) const;
    void paintClosedRetarders(QPainter& painter) const;
    /// Turns the painter to stand on the rail from `frontM - lengthM` to `frontM`.
    QSizeF standOnRail(QPainter& painter, double frontM, double lengthM) const;

    double m_crestBelowHighestM = 0;
    double m_reliefM = 1;
};

} // namespace hirka
