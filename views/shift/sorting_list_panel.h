#pragma once

#include "views/shift/release_plan.h"

#include <QWidget>

class QTableWidget;

namespace hirka {

/// The sorting list as a table, which can be printed and saved. Its selected rows are the plan's stretch.
class SortingListPanel : public QWidget {
    Q_OBJECT

public:
    SortingListPanel(ReleasePlan& plan, QString caption, QWidget* parent = nullptr);

private:
    void showRows();
    void showSelection();
    void takeSelection();
    void print();
    void save();

    ReleasePlan& m_plan;
    QString m_caption;
    QTableWidget* m_table;
    bool m_following = false; ///< the table is being brought in line with the plan
};

} // namespace hirka
