#pragma once

#include "views/shift/release_plan.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace hirka {

/// The line under the consist: what the chosen speeds come to, and the buttons that give cuts their own.
class ProgrammeBar : public QWidget {
    Q_OBJECT

public:
    explicit ProgrammeBar(ReleasePlan& plan, QWidget* parent = nullptr);

signals:
    void listToggled(bool shown);

private:
    QPushButton* addButton(const char* name, const QString& text, const QString& help);
    void showPlan();
    void showVerdict();

    ReleasePlan& m_plan;
    QLabel* m_verdict;
    QPushButton* m_slower;
    QPushButton* m_faster;
    QPushButton* m_steady;
};

} // namespace hirka
