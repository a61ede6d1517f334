#pragma once

#include "model/files/table_export.h"

#include <QTableView>

namespace hirka {

/// What a cell of a Table reads as; a number that is not whole gets `decimals`.
QString shownCell(const QVariant& cell, int decimals);

/// A table of many rows that can be sorted and searched. Rows keep the numbers they have in the Table.
class RowsView : public QTableView {
    Q_OBJECT

public:
    /// `decimals` has an entry for each column; one below zero marks a column of words.
    RowsView(std::vector<int> decimals, int wideColumn, QWidget* parent = nullptr);

    void setTable(Table table);
    void setSearch(const QString& words);
    void explainColumn(int column, const QString& help);
    [[nodiscard]] std::optional<int> chosenRow() const;
    /// The top row on show, if this one is not among them.
    void chooseRow(int row);

signals:
    void choiceChanged();

protected:
    [[nodiscard]] int sizeHintForColumn(int column) const override;

    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    class Rows;

    Rows* m_rows;
    int m_wideColumn;
    int m_keptRow = -1; ///< the choice, while the rows are ordered anew
};

} // namespace hirka
