#pragma once

#include "views/history/history_contents.h"

#include <QWidget>

class QTableWidget;

namespace hirka {

class Card;
class RowsView;

/// Trainees by lessons, over the attempts behind the chosen cell.
class GradebookPage : public QWidget {
    Q_OBJECT

public:
    explicit GradebookPage(QWidget* parent = nullptr);

    void setListing(std::shared_ptr<const HistoryListing> listing);

signals:
    void debriefWanted(qint64 id);

private:
    void fillRow(int row);
    void sizeColumns();
    void showAttempts();
    [[nodiscard]] const Gradebook::Attempts& chosenAttempts() const;
    void openDebrief(const LessonAttempt& attempt);

    std::shared_ptr<const HistoryListing> m_listing;
    QTableWidget* m_grid;
    Card* m_book;
    Card* m_attemptsCard;
    RowsView* m_attempts;
};

} // namespace hirka
