#pragma once

#include "model/braking/risk.h"
#include "views/common/card.h"

class QTableWidget;

namespace hirka {

/// One editable table of management actions. What the user types is remembered between runs.
class ActionTable : public Card {
    Q_OBJECT

public:
    /// `key` names the widget and its place in the settings.
    ActionTable(const QString& title, const char* key, std::vector<ManagementAction> examples,
                QWidget* parent = nullptr);

    [[nodiscard]] const std::vector<ManagementAction>& actions() const { return m_actions; }
    /// `incidents` are those with no action; `chosen` is marked.
    void showOutcome(double incidents, std::optional<int> chosen);

signals:
    void changed();

private:
    void fill();
    void takeEdit(int row, int column);
    void addAction();
    void removeAction();
    void remember();

    std::vector<ManagementAction> m_actions;
    double m_incidents = 0;
    std::optional<int> m_chosen;
    QTableWidget* m_table;
};

} // namespace hirka
