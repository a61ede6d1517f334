#pragma once

#include "views/lab/differences.h"

class QComboBox;
class QTabWidget;

namespace hirka {

class Chart;
class RunsPanel;
class SideView;
class TimeScrubber;

/// Both humps side by side under one scrubber, with the charts and the table of a comparison.
class TwoHumpsView : public QWidget {
    Q_OBJECT

public:
    explicit TwoHumpsView(QWidget* parent = nullptr);

    void setComparison(std::shared_ptr<const HumpComparison> comparison, const HumpNames& names);
    void setRisks(const HumpRisks& risks);
    /// Greys out the results while they no longer answer to the controls.
    void setStale(bool stale);
    [[nodiscard]] QTabWidget* tabs() const { return m_tabs; }

private:
    struct HumpPane {
        Card* card = nullptr;
        SideView* view = nullptr;
    };

    void addChartTabs();
    void addTab(const QString& title, QBoxLayout::Direction direction,
                std::initializer_list<QWidget*> widgets);
    void listCuts();
    void showHumps();
    void showCuts();
    void showTime();

    std::shared_ptr<const HumpComparison> m_comparison;
    HumpNames m_names;
    std::array<HumpPane, 2> m_panes;
    std::vector<QWidget*> m_results;
    TimeScrubber* m_scrubber;
    QComboBox* m_cut;
    QTabWidget* m_tabs;
    ResultTable* m_differences;
    RunsPanel* m_runs;
    Chart* m_speed;
    Chart* m_time;
    Chart* m_energy;
    Chart* m_trainSpeed;
    Chart* m_notch;
    Chart* m_intervals;
    Chart* m_couplings;
};

} // namespace hirka
