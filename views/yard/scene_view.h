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
/// The wheel or + and − zoom, dragging or the arrow keys pan, and a double click or 0 shows all again.
class SceneView : public QWidget {
    Q_OBJECT

public:
    void setYard(const Yard& yard);
    void setScene(Scene scene);
    [[nodiscard]] const Scene& scene() const { return m_scene; }
    /// These replace the track numbers that rolling cuts carry otherwise.
    void setCutLabels(std::vector<CutLabel> labels);
    /// Rings a cut and lights the way to a track; -1 and 0 for none.
    void setHighlight(int cut, int track = 0);
    /// Marks the braking positions that a person works; the pointer then shows that they can be clicked.
    void setManualPositions(const std::array<bool, kBrakingPositions>& manual);
    void setOutages(std::vector<RetarderOutage> outages);

signals:
    void cutClicked(int cut);
    /// `track` is the lowest one that those retarders serve; in the side view, 0.
    void retarderClicked(int position, int track);

protected:
    explicit SceneView(QWidget* parent);

private:
    Scene m_scene;
};

} // namespace hirka
