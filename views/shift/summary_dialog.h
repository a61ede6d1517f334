#pragma once

#include "model/lessons/goals.h"
#include "model/station/shift.h"
#include "views/common/task_runner.h"
#include "views/shift/sheet.h"

namespace hirka {

class ShiftKeeper;

/// The figures of a finished shift, its cost item by item, and a lesson's verdict.
class SummaryDialog : public Sheet {
    Q_OBJECT

public:
    SummaryDialog(const Shift& shift, const ShiftKeeper& keeper);

    [[nodiscard]] QSize sizeHint() const override { return {1000, 700}; }

signals:
    void judged(const hirka::LessonResult& result);
    void debriefWanted();
    void againWanted();
    void newShiftWanted();

private:
    void showStorage(const ShiftKeeper& keeper);
    void addVerdict(const Shift& shift);
    void addTiles(const ShiftSummary& summary, bool signalled);

    QPushButton* m_debrief = nullptr;
    TaskRunner m_judging;
};

} // namespace hirka
