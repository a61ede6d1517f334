#pragma once

#include "model/hump/scene.h"

#include <QPixmap>
#include <QWidget>

namespace hirka {

/// A few words that follow a cut as it rolls.
struct CutLabel {
    int cut = 0;
    QString text{};
};

/// What the side view and the plan view share. They draw a Scene, and compute no motion themselves.
/// Ctrl+wheel or + and − zoom, dragging or the arrow keys pan, and a double click or 0 shows all again.
class SceneView : public QWidget {
    Q_OBJECT

public:
    void setYard(const Yard& yard);
    void setScene(Scene scene);
    [[nodiscard]] const Scene& scene() const { return m_scene; }
    /// These replace the track names that rolling cuts carry otherwise.
    void setCutLabels(std::vector<CutLabel> labels);
    /// Rings a cut and lights the way to a track; -1 and 0 for none.
    void setHighlight(int cut, int track = 0);
    /// Marks the braking positions that a person works; the pointer then shows that they can be clicked.
    void setManualPositions(const std::array<bool, kBrakingPositions>& manual);
    void setOutages(std::vector<RetarderOutage> outages);
    /// For a hump whose signal is in use.
    void setSignalShown(bool shown);
    [[nodiscard]] bool signalShown() const { return m_signalShown; }
    /// What the pointer's tip says at a point of the widget.
    [[nodiscard]] QString wordsAt(const QPointF& point) const;

    /// Where in the widget the rail to `track` is, `atM` from the crest.
    [[nodiscard]] virtual QPointF pointAt(int track, double atM) const = 0;

signals:
    void cutClicked(int cut);
    /// `track` is the lowest one that those retarders serve; in the side view, 0.
    void retarderClicked(int position, int track);

protected:
    /// The retarders of one braking position on one rail.
    struct RetarderPlace {
        int position = 0;
        int track = 0;
        QRectF rect{};
    };

    static constexpr int kRulerHeight = 16;

    explicit SceneView(QWidget* parent);

    /// Called when the yard or the hump has changed.
    virtual void survey() {}
    /// The stretch that is shown without zoom.
    [[nodiscard]] virtual Span extent() const = 0;
    /// Lets a view draw some stretches shorter than others.
    [[nodiscard]] virtual double drawnM(double atM) const { return atM; }
    [[nodiscard]] virtual bool shows(const SceneWagon& wagon) const = 0;
    [[nodiscard]] virtual std::vector<RetarderPlace> retarderPlaces() const = 0;
    /// Where the signal's lamps are; empty where there is no room for them.
    [[nodiscard]] virtual QRectF signalHead() const { return {}; }
    /// What never moves; it is painted once and kept.
    virtual void paintGround(QPainter& painter) const = 0;
    virtual void paintScene(QPainter& painter) const = 0;

    [[nodiscard]] const Yard& yard() const { return m_yard; }
    [[nodiscard]] const Route& route() const { return m_yard.routes.over(m_scene.hump); }
    [[nodiscard]] const std::vector<RetarderOutage>& outages() const { return m_outages; }
    [[nodiscard]] int highlightedTrack() const { return m_highlightedTrack; }
    [[nodiscard]] double xOf(double atM) const { return m_originX + drawnM(atM) * m_pixelsPerM; }
    [[nodiscard]] double pixelsPerM() const { return m_pixelsPerM; }
    /// The labels that were set, or else, with `trackNumbers`, the track of each rolling cut.
    void paintLabels(QPainter& painter, double risePx, bool trackNumbers) const;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void frame(double zoom, double panPx);
    void zoomAbout(double x, double factor);
    void renewGround();
    void paintRuler(QPainter& painter) const;
    void paintSignal(QPainter& painter) const;
    void paintHighlight(QPainter& painter) const;
    [[nodiscard]] const SceneWagon* wagonAt(const QPointF& point) const;
    [[nodiscard]] std::optional<RetarderPlace> retarderAt(const QPointF& point) const;
    [[nodiscard]] QString retarderWords(const RetarderPlace& place) const;

    Yard m_yard;
    Scene m_scene;
    std::optional<std::vector<CutLabel>> m_labels;
    std::vector<RetarderOutage> m_outages;
    std::array<bool, kBrakingPositions> m_manual{};
    bool m_signalShown = false;
    int m_highlightedCut = -1;
    int m_highlightedTrack = 0;
    double m_zoom = 1;
    double m_panPx = 0;
    double m_dragX = 0;
    double m_originX = 0;
    double m_pixelsPerM = 1;
    QPixmap m_ground;
};

} // namespace hirka
