#pragma once

#include <QWidget>

namespace hirka {

class Chart;
class NumberSlider;
class StatTile;

/// The published formula for the queue for a formation locomotive, as curves over its load.
class FormationPage : public QWidget {
    Q_OBJECT

public:
    explicit FormationPage(QWidget* parent = nullptr);

private:
    void showCurves();

    NumberSlider* m_load;
    NumberSlider* m_time;
    NumberSlider* m_breaks;
    StatTile* m_queue;
    Chart* m_byTime;
    Chart* m_byBreaks;
};

} // namespace hirka
