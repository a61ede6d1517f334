#pragma once

#include "model/advice/advisor.h"

#include <QObject>

namespace hirka {

/// The release that a person is putting together: one speed, and the stretches that differ from it.
class ReleasePlan : public QObject {
    Q_OBJECT

public:
    /// Cuts from `first` to `last`.
    struct Stretch {
        int first = 0;
        int last = 0;

        [[nodiscard]] bool holds(int cut) const { return cut >= first && cut <= last; }
        bool operator==(const Stretch&) const = default;
    };

    static constexpr double kStepMps = 0.05;

    /// Without `warns`, it tells nothing of whether the chosen speeds are safe.
    ReleasePlan(const Observation& observation, const Request& request, bool warns, QObject* parent);

    [[nodiscard]] const Scenario& station() const { return *m_station; }
    [[nodiscard]] const Train& train() const { return m_list.train(); }
    [[nodiscard]] int cutCount() const { return static_cast<int>(train().cuts.size()); }
    [[nodiscard]] const Release& release() const { return m_release; }
    /// That of the cuts which have none of their own.
    [[nodiscard]] double usualSpeedMps() const { return m_usualMps; }
    [[nodiscard]] const ReleaseOutlook& outlook() const { return m_outlook; }
    [[nodiscard]] bool warns() const { return m_warns; }
    /// It stops the breakup, and the locomotive places it.
    [[nodiscard]] bool placed(int cut) const;
    /// At the chosen speeds.
    [[nodiscard]] bool unsafe(int cut) const { return m_warns && !m_outlook.cuts[cut].safe(); }
    /// Why it is hard to part from a cut before it, if it is.
    [[nodiscard]] std::optional<HardPair> hardPair(int cut) const;
    /// All that there is to say of a cut, in sentences.
    [[nodiscard]] QString remarks(int cut) const;

    void setRelease(const Release& release);
    /// Stretches that were set by hand keep their speeds.
    void setUsualSpeed(double speedMps);
    void setHump(Hump hump);
    void takeAdvisedProgramme();
    /// Of the selected cuts, which thereby all get one speed.
    void changeSpeed(double byMps);

    [[nodiscard]] const std::optional<Stretch>& selection() const { return m_selection; }
    void select(const std::optional<Stretch>& stretch);

signals:
    void changed();
    /// Just before `changed`, when a person has set any speed.
    void speedsChosen();
    void selectionChanged();

private:
    void renew();

    std::shared_ptr<const Scenario> m_station;
    SortingList m_list;
    bool m_warns;
    double m_usualMps = Release().speedMps;
    Hump m_hump = Hump::Main;
    std::vector<std::optional<double>> m_ownMps; ///< by cut
    bool m_advised = false;                      ///< the speeds are the advised programme, untouched
    Release m_release;
    ReleaseOutlook m_outlook;
    std::map<Hump, std::vector<HardPair>> m_hardPairs;
    std::optional<Stretch> m_selection;
};

} // namespace hirka
