#pragma once

#include "model/debrief/shown_shift.h"
#include "views/common/theme.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTableView;
class QVBoxLayout;

namespace hirka {

class Card;
class Chart;
class DecisionRows;

/// The timeline of decisions, those that mattered most, and the way to rewind.
class DecisionsPage : public QWidget {
    Q_OBJECT

public:
    explicit DecisionsPage(std::shared_ptr<const ShownShift> shift, QWidget* parent = nullptr);

    /// The same shift, with the advisor's part.
    void showReview(std::shared_ptr<const ShownShift> shift);

signals:
    void replayWanted(int train);
    /// To the moment before the decision with this index.
    void rewindWanted(int decision);

private:
    QWidget* makeChosenCard();
    QWidget* makeMatteredCard();
    [[nodiscard]] int chosen() const;
    void fillMattered();
    void fillSafety();
    void fillMoney();
    QWidget* makeEntry(int index, const QString& verdict, Tone tone);
    void showChosen();
    void chooseNearest(QPointF value);

    std::shared_ptr<const ShownShift> m_shift;
    Chart* m_timeline;
    DecisionRows* m_rows;
    QTableView* m_table;
    QVBoxLayout* m_mattered = nullptr;
    Card* m_chosen = nullptr;
    QLabel* m_reason = nullptr;
    QPushButton* m_watch = nullptr;
    QPushButton* m_rewind = nullptr;
};

} // namespace hirka
