#pragma once

#include "model/debrief/shown_shift.h"
#include "views/debrief/debrief_charts.h"

#include <QWidget>

class QTableWidget;

namespace hirka {

class Chart;

/// A shift beside another on the same traffic: figures, cost and queue.
class ComparisonView : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonView(QWidget* parent = nullptr);

    /// `shifts` holds this shift and, if there is one, the other, whose figures are `otherFigures`.
    void compare(const std::vector<NamedShift>& shifts, const std::vector<Figure>& figures,
                 const std::map<std::string, double>& otherFigures);

private:
    QTableWidget* m_table;
    Chart* m_cost;
    Chart* m_queue;
};

/// Name, own value, the other's value and the difference; the total cost first.
QList<QStringList> comparisonRows(const std::vector<Figure>& figures,
                                  const std::map<std::string, double>& other);

} // namespace hirka
