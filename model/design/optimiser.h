#pragma once

#include "model/base/parallel.h"
#include "model/design/brief.h"
#include "model/rolling/route.h"

/// The least height of a hump, by the method of Bobrovskyi and Kolesnyk and then by direct search.
namespace hirka {

/// A profile on the plane of concavity and height.
struct ProfilePoint {
    double concavity = 0;
    double heightM = 0;
};

/// H = a + b·μ
struct HeightLine {
    double interceptM = 0;
    double slopeM = 0;
    double rSquared = 0;

    [[nodiscard]] double at(double concavity) const { return interceptM + slopeM * concavity; }
};

struct DesignedProfile {
    std::shared_ptr<const Route> route{};
    double runM = 0;                       ///< of the very poor runner
    double intervalS = 0;                  ///< on the first switch
    std::optional<double> reachingShare{}; ///< of real wagons, if the brief asks for one
};

struct SpeedSection {
    struct Sample {
        double firstPermille = 0;
        double intervalS = 0;
    };

    std::vector<double> gradients{};
    double intervalS = 0;
    /// Separation alone would allow a gentler one, but no allowed profile below that brings the wagons in.
    bool steepened = false;
    std::vector<Sample> samples{}; ///< other first gradients, with the rest as gentle as they may be
};

struct Design {
    DesignedProfile present{};                ///< the route as it was given
    SpeedSection speedSection{};              ///< step 1
    std::vector<ProfilePoint> justReaching{}; ///< step 2: of any shape, allowed or not
    std::optional<HeightLine> reachLine{};    ///< nothing if wagons arrive over any hump at all
    std::vector<ProfilePoint> cloud{};        ///< step 3: allowed profiles below that speed section
    std::vector<ProfilePoint> edge{};         ///< the least concave of them for each height, from point A up
    ProfilePoint crossing{};                  ///< step 4: point K
    DesignedProfile nearest{};                ///< the profile of the cloud nearest to it
    DesignedProfile singleElement{};          ///< step 5: formula 8
    std::vector<double> searchHeightsM{};     ///< step 6: the best so far, after each profile tried
    DesignedProfile best{};
    bool atLeastGradients =
        false; ///< the norms and separation set the height, so wagons run further than they need
};

/// Designs the gradients of `route` from the crest to braking position 2. Where no allowed profile
/// meets the brief, throws InputError whose fault names the binding constraint, with its ruleKey as key.
Design designHump(const Route& route, const DesignBrief& brief, Progress* progress = nullptr);

/// What to tell of a design that is atLeastGradients.
Text leastGradientsNote();

} // namespace hirka
