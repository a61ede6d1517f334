#include "views/lab/train_model.h"

#include "views/common/controls.h"
#include "views/common/format.h"

namespace hirka {
namespace {

bool isTickColumn(int column)
{
    return column >= TrainModel::PlainBearings;
}

Qt::Alignment trainColumnAlignment(int column)
{
    return (column <= TrainModel::Type || isTickColumn(column) ? Qt::AlignLeft : Qt::AlignHCenter) |
           Qt::AlignVCenter;
}

QVariant editedValue(const TrainRow& row, int column)
{
    const Wagon& wagon = row.wagon;
    const std::array<QVariant, TrainModel::ColumnCount> values{
        QVariant(),   static_cast<int>(wagon.type), wagon.axles,         wagon.grossT,   wagon.w0.value_or(0),
        wagon.track,  row.aimM.value_or(0),         wagon.plainBearings, wagon.withCare, wagon.noHump,
        row.startsCut};
    return values[column];
}

void putEditedValue(TrainRow& row, int column, const QVariant& value)
{
    const std::optional<double> given = value.toDouble() > 0 ? std::optional(value.toDouble()) : std::nullopt;
    switch (column) {
    case TrainModel::Type:
        row.wagon.type = static_cast<WagonType>(value.toInt());
        break;
    case TrainModel::Axles:
        row.wagon.axles = value.toInt();
        break;
    case TrainModel::GrossT:
        row.wagon.grossT = value.toDouble();
        break;
    case TrainModel::W0:
        row.wagon.w0 = given;
        break;
    case TrainModel::Track:
        row.wagon.track = value.toInt();
        break;
    case TrainModel::AimM:
        row.aimM = given;
        break;
    case TrainModel::PlainBearings:
        row.wagon.plainBearings = value.toBool();
        break;
    case TrainModel::WithCare:
        row.wagon.withCare = value.toBool();
        break;
    case TrainModel::NoHump:
        row.wagon.noHump = value.toBool();
        break;
    default:
        row.startsCut = value.toBool();
    }
}

} // namespace

void TrainModel::setTrain(const Train& train)
{
    beginResetModel();
    m_train = train;
    m_rows = rowsOfTrain(train);
    endResetModel();
}

void TrainModel::setTrackNames(const QStringList& names)
{
    m_trackNames = names;
    if (rowCount() > 0)
        emit dataChanged(index(0, Track), index(rowCount() - 1, Track));
}

void TrainModel::setLongestCut(int wagons)
{
    beginResetModel();
    m_longestCutWagons = wagons;
    endResetModel();
}

int TrainModel::cutOfRow(int row) const
{
    const auto begun = [row](const TrainCut& cut) { return cut.firstWagon <= row; };
    return static_cast<int>(std::count_if(m_train.cuts.begin(), m_train.cuts.end(), begun)) - 1;
}

bool TrainModel::leadsCut(int row) const
{
    return m_train.cuts[cutOfRow(row)].firstWagon == row;
}

void TrainModel::copyWagon(int row)
{
    if (row < 0 || rowCount() >= kMaxTrainWagons)
        return;
    TrainRow copy{m_rows[row].wagon};
    copy.wagon.number = 0;
    beginInsertRows({}, row + 1, row + 1);
    m_rows.insert(m_rows.begin() + row + 1, copy);
    rebuildTrain();
    endInsertRows();
    announceEdit();
}

void TrainModel::removeWagon(int row)
{
    if (row < 0 || rowCount() == 1)
        return;
    beginRemoveRows({}, row, row);
    // The rest of its cut keeps the aim point.
    if (leadsCut(row) && row + 1 < rowCount() && !leadsCut(row + 1))
        m_rows[row + 1] = {m_rows[row + 1].wagon, m_rows[row].startsCut, m_rows[row].aimM};
    m_rows.erase(m_rows.begin() + row);
    rebuildTrain();
    endRemoveRows();
    announceEdit();
}

void TrainModel::swapWithNext(int row)
{
    if (row < 0 || row + 1 >= rowCount())
        return;
    if (leadsCut(row + 1))
        std::swap(m_rows[row], m_rows[row + 1]);
    else
        std::swap(m_rows[row].wagon, m_rows[row + 1].wagon);
    rebuildTrain();
    announceEdit();
}

void TrainModel::rebuildTrain()
{
    m_train = trainOfRows(m_train.name, m_rows);
}

void TrainModel::announceEdit()
{
    emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    emit edited();
}

int TrainModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int TrainModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TrainModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return {};
    if (role == Qt::TextAlignmentRole)
        return trainColumnAlignment(section).toInt();
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Cut"),       tr("Type"),    tr("Axles"),        tr("Gross, t"),
                           tr("w0, N/kN"),  tr("Track"),   tr("Aim point, m"), tr("Plain bearings"),
                           tr("With care"), tr("No-hump"), tr("Own cut")}
            .value(section);
    }
    const QHash<int, QString> help{
        {CutNumber, tr("A cut is one or more neighbouring wagons that roll together to one track.")},
        {PlainBearings, tr("On the working yard they raise a w0 that is drawn by weight.")},
        {WithCare, tr("Its cut may be humped no faster than the yellow signal.")},
        {W0, tr("Basic rolling resistance. Where it is not given, it is drawn by the wagon's weight.")},
        {AimM, tr("Where the standing wagons end, from the crest. The first cut for a track sets it.")},
        {NoHump, tr("It may not roll: the locomotive places it.")},
        {OwnCut, tr("Uncouple ahead of this wagon even if the one before it goes to the same track.")}};
    return role == Qt::ToolTipRole && help.contains(section) ? plainToolTip(help[section]) : QVariant();
}

Qt::ItemFlags TrainModel::flags(const QModelIndex& index) const
{
    const Qt::ItemFlags plain = QAbstractTableModel::flags(index);
    if (!index.isValid() || index.column() == CutNumber || (index.column() == AimM && !leadsCut(index.row())))
        return plain;
    return plain | (isTickColumn(index.column()) ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

QString TrainModel::shownText(int row, int column) const
{
    const TrainRow& shown = m_rows[row];
    switch (column) {
    case CutNumber: {
        const std::vector<TrainCut> cuts = withLongestCut(m_train, m_longestCutWagons).cuts;
        const auto led = std::find_if(cuts.begin(), cuts.end(),
                                      [row](const TrainCut& cut) { return cut.firstWagon == row; });
        return led == cuts.end() ? QString() : QString::number(led - cuts.begin() + 1);
    }
    case Type:
        return toQString(wagonTypeName(shown.wagon.type));
    case GrossT:
        return formatNumber(shown.wagon.grossT, 1);
    case W0:
        return shown.wagon.w0 ? formatNumber(*shown.wagon.w0, 2) : tr("by weight");
    case Track:
        return m_trackNames.value(shown.wagon.track - 1, QString::number(shown.wagon.track));
    case AimM:
        return leadsCut(row) && shown.aimM ? formatNumber(*shown.aimM) : QString();
    default:
        return editedValue(shown, column).toString();
    }
}

QVariant TrainModel::data(const QModelIndex& index, int role) const
{
    const QVariant value = editedValue(m_rows[index.row()], index.column());
    if (isTickColumn(index.column()))
        return role == Qt::CheckStateRole ? QVariant(value.toBool() ? Qt::Checked : Qt::Unchecked)
                                          : QVariant();
    switch (role) {
    case Qt::DisplayRole:
        return shownText(index.row(), index.column());
    case Qt::EditRole:
        return value;
    case Qt::TextAlignmentRole:
        return trainColumnAlignment(index.column()).toInt();
    default:
        return {};
    }
}

bool TrainModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    TrainRow& row = m_rows[index.row()];
    const QVariant wanted = role == Qt::CheckStateRole ? QVariant(value.toInt() == Qt::Checked) : value;
    if (index.column() == CutNumber || wanted == editedValue(row, index.column()))
        return false;
    putEditedValue(row, index.column(), wanted);
    rebuildTrain();
    announceEdit();
    return true;
}

} // namespace hirka
