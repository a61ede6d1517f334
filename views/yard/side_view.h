#pragma once

#include "views/yard/scene_view.h"

namespace hirka {

/// The profile of the hump with its retarders, and the wagons on it.
class SideView : public SceneView {
    Q_OBJECT

public:
    explicit SideView(QWidget* parent = nullptr);
};

} // namespace hirka
