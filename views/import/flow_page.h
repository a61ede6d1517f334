#pragma once

#include "model/files/flow_statistics.h"

#include <QWidget>

namespace hirka {

class Banner;
class Chart;
class StatTile;

/// The statistics of a flow of trains, and how well an Erlang distribution fits it.
class FlowPage : public QWidget {
    Q_OBJECT

public:
    explicit FlowPage(QWidget* parent = nullptr);

    void showFlow(const FlowStatistics& flow);

private:
    void showFigures(const FlowStatistics& flow);

    StatTile* m_trains;
    StatTile* m_wagons;
    StatTile* m_interval;
    StatTile* m_order;
    StatTile* m_cut;
    Banner* m_verdict;
    Chart* m_intervals;
    QWidget* m_sizes;
    Chart* m_trainSizes;
    Chart* m_cutSizes;
};

} // namespace hirka
