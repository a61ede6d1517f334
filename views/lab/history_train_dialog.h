#pragma once

#include "model/hump/train.h"
#include "views/common/task_runner.h"

#include <QDialog>

class QTableWidget;

namespace hirka {

class Banner;

/// Chooses a train that was broken up in a stored shift.
class HistoryTrainDialog : public QDialog {
    Q_OBJECT

public:
    HistoryTrainDialog(QString historyPath, QWidget* parent);

signals:
    void chosen(const hirka::Train& train);

private:
    void listShifts();
    void listTrains(int shiftRow);

    QString m_historyPath;
    std::vector<qint64> m_sessions;
    std::vector<Train> m_trains;
    QTableWidget* m_shiftTable;
    QTableWidget* m_trainTable;
    Banner* m_message;
    TaskRunner m_runner;
};

} // namespace hirka
