#pragma once

#include <QColor>
#include <QFont>
#include <QObject>

namespace hirka {

enum class ThemeMode : std::uint8_t { Light, Dark };

/// What a figure or a message means to the reader.
enum class Tone : std::uint8_t { Neutral, Accent, Good, Warning, Danger };

struct Colours {
    QColor window; ///< behind the cards
    QColor card;
    QColor inset; ///< fields, tracks of sliders, table stripes
    QColor border;
    QColor grid; ///< fainter than a border
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent;
    QColor accentSoft; ///< behind a selection
    QColor good;
    QColor warning;
    QColor danger;
    QColor rail;
    QColor ground; ///< the earth under a profile
    QColor wagon;  ///< one that stands
    QColor mainHump;
    QColor lowHump;
};

/// The look of the whole program. Widgets that paint read colours() each time; those that keep a
/// colour listen to changed().
class Theme : public QObject {
    Q_OBJECT

public:
    static Theme& instance();
    /// The one last chosen by the user, or else the system's.
    static ThemeMode preferred();

    /// Sets the application's style, palette and font. Call it once before making widgets.
    void apply(ThemeMode mode);
    /// Applies it and remembers it for the next run.
    void choose(ThemeMode mode);
    [[nodiscard]] ThemeMode mode() const { return m_mode; }

signals:
    void changed();

private:
    ThemeMode m_mode = ThemeMode::Light;
    bool m_styled = false;
};

const Colours& colours();
/// For paper, which is light whatever the screen is.
const Colours& colours(ThemeMode mode);
QColor toneColour(Tone tone);
/// Eight colours that tell series apart; they repeat for a higher index.
QColor seriesColour(int index);
QColor seriesColour(int index, ThemeMode mode);
QColor withAlpha(QColor colour, double alpha);
/// `share` of `over` on top of `base`.
QColor blend(const QColor& base, const QColor& over, double share);
/// The application's font, `scale` times its size.
QFont scaledFont(double scale, QFont::Weight weight = QFont::Normal);

} // namespace hirka
