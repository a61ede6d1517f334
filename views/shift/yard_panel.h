#pragma once

#include "model/station/shift_scene.h"

#include <QSplitter>

namespace hirka {

class Card;
class ParkView;
class PlanView;
class SideView;
class TimeScrubber;
class TraceCard;

/// The hump from the side and from above, the speed trace and the sorting park.
class YardPanel : public QSplitter {
    Q_OBJECT

public:
    explicit YardPanel(const Equipment& equipment, QWidget* parent = nullptr);

    /// Puts controls under the drawings of the hump.
    void addToHump(QWidget* controls);
    void addToParkHeader(QWidget* control);

    /// The wagons, `motionS` into the latest breakup or else as they stand; cheap enough for every frame.
    void showMotion(const Shift& shift, std::optional<double> motionS);
    /// Everything else; after showMotion().
    void showDetails(const Shift& shift, const Observation& observation, std::optional<double> motionS);
    /// -1 and 0 for none.
    void mark(int cut, int track);
    /// Hidden, except while a past breakup is looked at.
    [[nodiscard]] TimeScrubber* scrubber() const { return m_scrubber; }

signals:
    /// The person picked a cut or a track.
    void markChanged();

private:
    [[nodiscard]] static QString activityWords(const Shift& shift, std::optional<double> motionS);
    [[nodiscard]] int litTrack() const;

    Card* m_hump;
    SideView* m_side;
    PlanView* m_plan;
    TimeScrubber* m_scrubber;
    TraceCard* m_trace;
    Card* m_parkCard;
    ParkView* m_park;
    std::optional<ParkWorkMoment> m_work; ///< as last shown
    int m_markedCut = -1;
    int m_markedTrack = 0;
};

} // namespace hirka
