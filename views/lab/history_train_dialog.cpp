#include "views/lab/history_train_dialog.h"

#include "model/history/history.h"
#include "model/history/replay.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/table.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLocale>

namespace hirka {

HistoryTrainDialog::HistoryTrainDialog(QString historyPath, QWidget* parent)
    : QDialog(parent), m_historyPath(std::move(historyPath)),
      m_shiftTable(
          named(readOnlyTable({tr("Started"), tr("Trainee"), tr("Scenario")}, 3, 2), "shifts", tr("Shifts"))),
      m_trainTable(named(readOnlyTable({tr("Train"), tr("Wagons"), tr("Cuts"), tr("Mass, t")}), "trains",
                         tr("Trains"))),
      m_message(new Banner)
{
    setWindowTitle(tr("A train from a past shift"));
    resize(860, 440);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* take = buttons->button(QDialogButtonBox::Ok);
    take->setEnabled(false);
    auto* layout = new QGridLayout(this);
    layout->addWidget(m_message, 0, 0, 1, 2);
    layout->addWidget(m_shiftTable, 1, 0);
    layout->addWidget(m_trainTable, 1, 1);
    layout->addWidget(new ProgressStrip(m_runner, tr("Replaying the shift")), 2, 0);
    layout->addWidget(buttons, 2, 1);
    layout->setColumnStretch(0, 3);
    layout->setColumnStretch(1, 2);

    connect(&m_runner, &TaskRunner::failed, m_message, &Banner::showError);
    connect(m_shiftTable, &QTableWidget::currentCellChanged, this, &HistoryTrainDialog::listTrains);
    connect(m_trainTable, &QTableWidget::currentCellChanged, take,
            [take](int row) { take->setEnabled(row >= 0); });
    connect(m_trainTable, &QTableWidget::cellDoubleClicked, take, &QPushButton::click);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        emit chosen(m_trains[m_trainTable->currentRow()]);
        accept();
    });
    listShifts();
}

void HistoryTrainDialog::listShifts()
{
    const auto show = [this](const std::vector<SessionInfo>& sessions) {
        for (const SessionInfo& session : sessions) {
            if (session.trains == 0)
                continue;
            m_sessions.push_back(session.id);
            appendRow(m_shiftTable, {QLocale().toString(session.started.toLocalTime(), QLocale::ShortFormat),
                                     session.trainee, session.name});
        }
        if (m_sessions.empty())
            m_message->showMessage(
                tr("No train has been broken up yet. Play a shift, and its trains will be here."));
        m_shiftTable->selectRow(0);
    };
    m_runner.run([path = m_historyPath](Progress&) { return History(path).sessions(); }, show);
}

void HistoryTrainDialog::listTrains(int shiftRow)
{
    m_trainTable->setRowCount(0);
    if (shiftRow < 0)
        return;
    m_message->clear();
    m_runner.run([path = m_historyPath,
                  id = m_sessions[shiftRow]](Progress&) { return trainsOf(History(path).session(id)); },
                 [this](std::vector<Train> trains) {
                     m_trains = std::move(trains);
                     for (const Train& train : m_trains) {
                         appendRow(m_trainTable,
                                   {QString::fromStdString(train.name), QString::number(train.wagons.size()),
                                    QString::number(train.cuts.size()), formatNumber(massT(train.wagons))});
                     }
                     m_trainTable->selectRow(0);
                 });
}

} // namespace hirka
