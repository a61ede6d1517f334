#pragma once

#include <vector>

namespace hirka {

/// A change of gradient. Gradients are positive downhill.
struct GradeBreak {
    double atM = 0;
    double gradientPermille = 0; ///< from here on
    double radiusM = 0;          ///< of the vertical curve that leads into it

    bool operator==(const GradeBreak&) const = default;
};

/// The longitudinal profile: straight grades joined by vertical curves. Positions count from the
/// crest; the first and last gradients go on for ever.
class Profile {
public:
    Profile() = default;
    Profile(double firstGradientPermille, std::vector<GradeBreak> breaks);

    [[nodiscard]] double firstGradientPermille() const { return m_firstGradientPermille; }
    [[nodiscard]] const std::vector<GradeBreak>& breaks() const { return m_breaks; }
    /// How far the vertical curve of a break reaches to each side.
    [[nodiscard]] double tangentM(int breakIndex) const;
    [[nodiscard]] double gradientPermille(double atM) const;
    /// How far the rail lies below the crest.
    [[nodiscard]] double dropM(double atM) const;

private:
    [[nodiscard]] double changePermille(int breakIndex) const;
    [[nodiscard]] double rawDropM(double atM) const;

    double m_firstGradientPermille = 0;
    std::vector<GradeBreak> m_breaks;
    double m_crestDropM = 0;
};

} // namespace hirka
