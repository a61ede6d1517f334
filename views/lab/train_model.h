#pragma once

#include "model/lab/lab_trains.h"

#include <QAbstractTableModel>

namespace hirka {

/// A train as a table with a row for each wagon.
class TrainModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t {
        CutNumber,
        Type,
        Axles,
        GrossT,
        W0,
        Track,
        AimM,
        PlainBearings,
        WithCare,
        NoHump,
        OwnCut,
        ColumnCount
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Emits no edited().
    void setTrain(const Train& train);
    [[nodiscard]] const Train& train() const { return m_train; }
    /// Longer groups are numbered as the parts in which they will be uncoupled.
    void setLongestCut(int wagons);
    void setTrackNames(const QStringList& names);
    [[nodiscard]] const QStringList& trackNames() const { return m_trackNames; }
    /// From 0.
    [[nodiscard]] int cutOfRow(int row) const;
    void copyWagon(int row);
    /// The last wagon stays.
    void removeWagon(int row);
    void swapWithNext(int row);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// A w0 or an aim point that is not given is edited as 0.
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

signals:
    void edited();

private:
    [[nodiscard]] bool leadsCut(int row) const;
    [[nodiscard]] QString shownText(int row, int column) const;
    void rebuildTrain();
    void announceEdit();

    std::vector<TrainRow> m_rows;
    Train m_train;
    QStringList m_trackNames;
    int m_longestCutWagons = kMaxTrainWagons;
};

} // namespace hirka
