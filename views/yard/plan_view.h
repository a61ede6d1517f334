#pragma once

#include "views/yard/scene_view.h"

namespace hirka {

/// The fan of tracks from above, with switches, retarders, skates and wagons.
class PlanView : public SceneView {
    Q_OBJECT

public:
    explicit PlanView(QWidget* parent = nullptr);
};

} // namespace hirka
