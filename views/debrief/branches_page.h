#pragma once

#include "model/debrief/shown_shift.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QComboBox;

namespace hirka {

class Banner;
class ComparisonView;

/// Compares a shift with one that was rewound from it, or that it was rewound from.
class BranchesPage : public QWidget {
    Q_OBJECT

public:
    /// `branches` must not be empty.
    BranchesPage(std::shared_ptr<const ShownShift> shift, const std::vector<SessionInfo>& branches,
                 QWidget* parent = nullptr);

private:
    void loadChosen();
    void compareWith(const ShownShift& other);
    [[nodiscard]] QString verdict(const ShownShift& other) const;

    std::shared_ptr<const ShownShift> m_shift;
    QComboBox* m_branches;
    Banner* m_verdict;
    ComparisonView* m_comparison;
    TaskRunner m_runner;
};

} // namespace hirka
