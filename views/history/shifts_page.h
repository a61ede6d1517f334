#pragma once

#include "views/history/history_contents.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace hirka {

class Chart;
class RowsView;

/// The trainees, and for the chosen one the progress, the shifts and the desk runs.
class ShiftsPage : public QWidget {
    Q_OBJECT

public:
    explicit ShiftsPage(QWidget* parent = nullptr);

    /// Keeps the chosen trainee and shift.
    void setContents(std::shared_ptr<const HistoryContents> contents);
    void chooseTrainee(const QString& trainee);
    /// The chosen trainee's part.
    [[nodiscard]] const HistoryContents& shown() const { return m_shown; }

signals:
    void debriefWanted(qint64 id);
    void resumeWanted(qint64 id);
    void reportWanted(qint64 id);
    void removalWanted(const hirka::SessionInfo& info);

private:
    QWidget* makeListCard();
    QWidget* makeShiftButtons();
    void showTrainee();
    void showButtons();
    [[nodiscard]] std::optional<QString> chosenTrainee() const;
    [[nodiscard]] const SessionInfo* chosenShift() const;

    std::shared_ptr<const HistoryContents> m_all;
    HistoryContents m_shown;
    QListWidget* m_trainees;
    Chart* m_progress;
    RowsView* m_shifts;
    RowsView* m_deskRuns;
    QPushButton* m_debrief = nullptr;
    QPushButton* m_resume = nullptr;
    QPushButton* m_report = nullptr;
    QPushButton* m_remove = nullptr;
};

} // namespace hirka
