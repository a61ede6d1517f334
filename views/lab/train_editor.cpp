#include "views/lab/train_editor.h"

#include "model/files/train_file.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/table.h"
#include "views/common/track_box.h"

#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QSpinBox>
#include <QStyledItemDelegate>

namespace hirka {
namespace {

constexpr double kFurthestAimM = 5000;

QDoubleSpinBox* cellNumberField(QWidget* parent, double low, double high, int decimals,
                                const QString& lowestText = {})
{
    auto* box = new NumberBox(parent);
    box->setDecimals(decimals);
    box->setRange(low, high);
    box->setSingleStep(decimals == 2 ? 0.1 : 1);
    box->setSpecialValueText(lowestText);
    return box;
}

QComboBox* cellChoice(QWidget* parent, int column)
{
    auto* box = new QComboBox(parent);
    if (column == TrainModel::Axles) {
        for (const int axles : {4, 6, 8})
            box->addItem(QString::number(axles), axles);
    } else {
        for (int type = 0; type < kWagonTypeCount; ++type)
            box->addItem(toQString(wagonTypeName(static_cast<WagonType>(type))), type);
    }
    return box;
}

/// Editors that take only possible values.
class WagonDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        switch (index.column()) {
        case TrainModel::GrossT:
            return cellNumberField(parent, kMinGrossT, kMaxGrossT, 1);
        case TrainModel::W0:
            return cellNumberField(parent, 0, kMaxW0, 2, toQString(Text::tr("by weight")));
        case TrainModel::Track:
            return new TrackBox(qobject_cast<const TrainModel*>(index.model())->trackNames(), parent);
        case TrainModel::AimM:
            return cellNumberField(parent, 0, kFurthestAimM, 0, QStringLiteral("–"));
        default:
            return cellChoice(parent, index.column());
        }
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        if (auto* box = qobject_cast<QComboBox*>(editor))
            box->setCurrentIndex(box->findData(index.data(Qt::EditRole)));
        else
            QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override
    {
        if (auto* box = qobject_cast<QComboBox*>(editor))
            model->setData(index, box->currentData());
        else
            QStyledItemDelegate::setModelData(editor, model, index);
    }
};

} // namespace

TrainEditor::TrainEditor(QWidget* parent)
    : Card(tr("Wagons from the head"), parent), m_model(new TrainModel(this)),
      m_table(named(new QTableView, "trainTable", tr("Wagons from the head"))), m_message(new Banner)
{
    setNote(tr("Type into a cell, or press F2."));
    m_table->setModel(m_model);
    styleTable(m_table);
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                             QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    m_table->setItemDelegate(new WagonDelegate(m_table));
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setMinimumSectionSize(56);
    m_table->horizontalHeader()->setStretchLastSection(true);
    addTools();
    body()->addWidget(m_message);
    body()->addWidget(m_table);
    connect(m_model, &TrainModel::edited, m_message, &Banner::clear);
    connect(m_model, &TrainModel::modelReset, m_message, &Banner::clear);
}

void TrainEditor::addTools()
{
    const auto addTool = [this](QAbstractButton* button, const char* name, auto act) {
        addToHeader(named(button, name));
        connect(button, &QAbstractButton::clicked, this, act);
    };
    addTool(iconButton(Icon::Add, tr("Add a wagon like this one")), "addWagon",
            [this] { m_model->copyWagon(currentRow()); });
    addTool(iconButton(Icon::Remove, tr("Remove the wagon")), "removeWagon",
            [this] { m_model->removeWagon(currentRow()); });
    addTool(iconButton(Icon::Up, tr("Move the wagon toward the head")), "moveWagonUp",
            [this] { moveWagon(-1); });
    addTool(iconButton(Icon::Down, tr("Move the wagon toward the tail")), "moveWagonDown",
            [this] { moveWagon(1); });
    addTool(new QPushButton(icon(Icon::Save), tr("Save the train…")), "saveTrain", [this] { askAndSave(); });
}

int TrainEditor::currentRow() const
{
    return m_table->currentIndex().isValid() ? m_table->currentIndex().row() : m_model->rowCount() - 1;
}

void TrainEditor::moveWagon(int step)
{
    const int row = currentRow();
    const QModelIndex next = m_model->index(row + step, std::max(m_table->currentIndex().column(), 0));
    if (!next.isValid())
        return;
    m_model->swapWithNext(std::min(row, next.row()));
    m_table->setCurrentIndex(next);
}

bool TrainEditor::askAndSave()
{
    const QString path =
        chooseFileToSave(this, FileKind::Train, tr("Save the train"), tr("Train files (*.txt)"), "train");
    return !path.isEmpty() && save(path);
}

bool TrainEditor::save(const QString& path)
{
    try {
        writeTrain(path, m_model->train());
    } catch (const InputError& error) {
        m_message->showError(toQString(error));
        return false;
    }
    m_message->showMessage(tr("Saved as %1.").arg(QDir::toNativeSeparators(path)), Tone::Good);
    emit saved();
    return true;
}

} // namespace hirka
