#pragma once

#include "model/debrief/shown_shift.h"

#include <QAbstractTableModel>

namespace hirka {

/// A row for each decision of a shift. Cells are worded as they come into view, since a long shift has
/// thousands.
class DecisionRows : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t {
        TimeColumn,
        TrainColumn,
        TakenColumn,
        AdvisedColumn,
        SafetyColumn,
        ReadyColumn,
        LossColumn
    };

    DecisionRows(std::shared_ptr<const ShownShift> shift, QObject* parent);

    /// The same shift with its review: fills in the advisor's columns, and sets the dearest decisions in
    /// bold.
    void setShift(std::shared_ptr<const ShownShift> shift);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const ShownShift> m_shift;
    std::vector<int> m_mattered;
    QStringList m_headers;
};

} // namespace hirka
