#pragma once

#include "model/hump/recording.h"

/// The yard at one moment, ready to be drawn. Places are metres from the crest of `Scene::hump`.
namespace hirka {

struct SceneWagon {
    Wagon wagon{};
    int track = 1; ///< whose route it is on
    int cut = -1;  ///< -1 for a wagon that stood in the park
    bool leadsCut = false;
    bool inTrain = false;
    double frontM = 0;
    double lengthM = 0;
    double speedMps = 0;
};

struct SceneLocomotive {
    int track = 1;
    double frontM = 0;
    double lengthM = 0;
    double speedMps = 0;
    int notch = 0;
    bool braking = false;
};

/// A closed retarder. It lies on SwitchTree::retarderBranch(position, track).
struct SceneRetarder {
    int position = 0;
    int index = 0;
    int track = 1;
    int stage = 0;
};

/// A switch that has been set. It lies on SwitchTree::branch(position, track) and leads toward `track`.
struct SceneSwitch {
    int position = 0;
    int track = 1;
    int previousTrack = 1;
    double thrown = 1; ///< from 0 to 1 as it moves over
};

struct SceneSkate {
    int track = 1;
    double atM = 0;
};

struct SceneUncoupler {
    double atM = 0;
    bool working = false;
};

struct Scene {
    Hump hump = Hump::Main;
    std::vector<SceneWagon> wagons{};
    std::optional<SceneLocomotive> locomotive{};
    std::vector<SceneRetarder> retarders{};
    std::vector<SceneSwitch> switches{};
    std::vector<SceneSkate> skates{};
    Aspect signal = Aspect::Red;
    std::vector<SceneUncoupler> uncouplers{};
};

Scene sceneAt(const Recording& recording, const Yard& yard, double timeS);
/// The park at rest.
Scene sceneOf(const SortingPark& park, const Yard& yard, Hump hump = Hump::Main);

} // namespace hirka
