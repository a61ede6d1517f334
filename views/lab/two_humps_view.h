#pragma once

#include "views/lab/differences.h"

class QComboBox;

namespace hirka {

class ResultTabs;
class SideView;
class TimeScrubber;

/// Both humps side by side under one scrubber, with the charts and the table of a comparison.
class TwoHumpsView : public QWidget {
    Q_OBJECT

public:
    explicit TwoHumpsView(QWidget* parent = nullptr);

    void setComparison(std::shared_ptr<const HumpComparison> comparison, const HumpNames& names);
    /// Of the comparison that is on show.
    void setRisks(const HumpRisks& risks);
    /// Greys out the results while they no longer answer to the controls.
    void setStale(bool stale);
    [[nodiscard]] ResultTabs* tabs() const { return m_tabs; }

private:
    struct HumpPane {
        Card* card = nullptr;
        SideView* view = nullptr;
    };

    void chooseCut(int cut);
    [[nodiscard]] std::optional<int> chosenCut() const;
    void listCuts();
    void showHumps(const HumpNames& names);
    void showTime();

    std::shared_ptr<const HumpComparison> m_comparison;
    HumpNames m_names;
    std::array<HumpPane, 2> m_panes;
    QLabel* m_verdict;
    TimeScrubber* m_scrubber;
    QComboBox* m_cut;
    ResultTabs* m_tabs;
};

} // namespace hirka
