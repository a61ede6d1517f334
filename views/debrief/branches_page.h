#pragma once

#include "model/debrief/debrief.h"
#include "views/common/task_runner.h"

#include <QStackedWidget>

class QComboBox;

namespace hirka {

class Banner;
class ComparisonView;
class EmptyState;

/// Compares a shift with one that was rewound from it, or that it was rewound from.
class BranchesPage : public QStackedWidget {
    Q_OBJECT

public:
    explicit BranchesPage(QWidget* parent = nullptr);

    void showShift(std::shared_ptr<const Recollection> shift, const std::vector<SessionInfo>& branches,
                   const QString& historyPath);

private:
    void loadChosen();
    void compareWith(const Recollection& other);
    [[nodiscard]] QString verdict(const Recollection& other) const;

    std::shared_ptr<const Recollection> m_shift;
    QString m_historyPath;
    EmptyState* m_empty;
    QComboBox* m_branches;
    Banner* m_verdict;
    ComparisonView* m_comparison;
    TaskRunner m_runner;
};

} // namespace hirka
