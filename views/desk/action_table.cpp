#include "views/desk/action_table.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/table.h"

#include <QDoubleSpinBox>
#include <QSettings>
#include <QStyledItemDelegate>

namespace hirka {
namespace {

enum ActionColumn : std::uint8_t { NameColumn, CostColumn, AvoidedColumn, LeftColumn };
/// The highest value that a cell takes.
constexpr int kActionLimitRole = Qt::UserRole;

/// Shows numbers as the rest of the program does, and lets no impossible one be typed.
class ActionNumberDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale&) const override
    {
        const double number = value.toDouble();
        return formatNumber(number, std::abs(number - std::round(number)) < 0.05 ? 0 : 1);
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&,
                          const QModelIndex& index) const override
    {
        auto* editor = new NumberBox(parent);
        editor->setRange(0, index.data(kActionLimitRole).toDouble());
        editor->setButtonSymbols(QAbstractSpinBox::NoButtons);
        return editor;
    }
};

std::vector<ManagementAction> rememberedActions(const QVariantList& rows)
{
    std::vector<ManagementAction> actions;
    for (const QVariant& row : rows) {
        const QVariantMap values = row.toMap();
        ManagementAction action{Text::raw(values["name"].toString().toStdString()), values["cost"].toDouble(),
                                values["avoided_percent"].toDouble()};
        if (action.faults().empty())
            actions.push_back(std::move(action));
    }
    return actions;
}

} // namespace

ActionTable::ActionTable(const QString& title, const char* key, std::vector<ManagementAction> examples,
                         QWidget* parent)
    : Card(title, parent), m_actions(examples),
      m_table(readOnlyTable({tr("Action"), tr("Cost, UAH"), tr("Avoided, %"), tr("Incidents left")}))
{
    setObjectName(key);
    if (const QVariant kept = QSettings().value("risk/" + objectName()); kept.isValid())
        m_actions = rememberedActions(kept.toMap()["actions"].toList());
    else
        setNote(tr("assumed examples: type over them"));
    m_table->setAccessibleName(title);
    m_table->horizontalHeaderItem(AvoidedColumn)
        ->setToolTip(plainToolTip(tr("The share of these incidents that the action prevents.")));
    m_table->horizontalHeaderItem(LeftColumn)
        ->setToolTip(plainToolTip(tr("Type this or the share avoided; the other follows.")));
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                             QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    auto* numbers = new ActionNumberDelegate(this);
    for (const int column : {CostColumn, AvoidedColumn, LeftColumn})
        m_table->setItemDelegateForColumn(column, numbers);
    body()->addWidget(m_table);

    auto* add = named(iconButton(Icon::Add, tr("Add an action")), "addAction");
    auto* remove = named(iconButton(Icon::Remove, tr("Remove the action")), "removeAction");
    auto* restore = named(iconButton(Icon::Rewind, tr("Add the examples again")), "addExamples");
    for (QToolButton* button : {add, remove, restore})
        addToHeader(button);
    connect(add, &QToolButton::clicked, this, &ActionTable::addAction);
    connect(remove, &QToolButton::clicked, this, &ActionTable::removeAction);
    connect(restore, &QToolButton::clicked, this, [this, examples = std::move(examples)] {
        m_actions.insert(m_actions.end(), examples.begin(), examples.end());
        remember();
    });
    connect(m_table, &QTableWidget::cellChanged, this, &ActionTable::takeEdit);
    fill();
}

void ActionTable::showOutcome(double incidents, std::optional<int> chosen)
{
    m_incidents = incidents;
    m_chosen = chosen;
    fill();
}

void ActionTable::fill()
{
    const QSignalBlocker quiet(m_table);
    m_table->setRowCount(std::min(m_table->rowCount(), static_cast<int>(m_actions.size())));
    for (int row = 0; row < std::ssize(m_actions); ++row) {
        if (row == m_table->rowCount())
            appendRow(m_table, QStringList(m_table->columnCount()));
        const ManagementAction& action = m_actions[row];
        const QVariantList values{toQString(action.name), action.cost, action.avoidedPercent,
                                  action.incidentsLeft(m_incidents)};
        const std::array limits{0.0, kMaxRiskAmount, 100.0, m_incidents};
        for (int column = 0; column < values.size(); ++column) {
            QTableWidgetItem* item = m_table->item(row, column);
            item->setData(Qt::EditRole, values[column]);
            item->setData(kActionLimitRole, limits[column]);
            item->setFont(scaledFont(1, row == m_chosen ? QFont::DemiBold : QFont::Normal));
        }
        m_table->item(row, NameColumn)->setIcon(row == m_chosen ? icon(Icon::Check, Tone::Good) : QIcon());
    }
}

void ActionTable::takeEdit(int row, int column)
{
    const QVariant value = m_table->item(row, column)->data(Qt::EditRole);
    ManagementAction& action = m_actions[row];
    if (column == NameColumn)
        action.name = Text::raw(value.toString().toStdString());
    else if (column == CostColumn)
        action.cost = value.toDouble();
    else if (column == AvoidedColumn)
        action.avoidedPercent = value.toDouble();
    else
        action.setIncidentsLeft(value.toDouble(), m_incidents);
    remember();
}

void ActionTable::addAction()
{
    m_actions.push_back({.name = Text::tr("New action")});
    remember();
    m_table->setCurrentCell(m_table->rowCount() - 1, NameColumn);
    m_table->editItem(m_table->currentItem());
}

void ActionTable::removeAction()
{
    if (m_table->currentRow() < 0)
        return;
    m_actions.erase(m_actions.begin() + m_table->currentRow());
    remember();
}

void ActionTable::remember()
{
    QVariantList rows;
    for (const ManagementAction& action : m_actions)
        rows << QVariantMap{{"name", toQString(action.name)},
                            {"cost", action.cost},
                            {"avoided_percent", action.avoidedPercent}};
    QSettings().setValue("risk/" + objectName(), QVariantMap{{"actions", rows}});
    setNote({});
    fill();
    emit changed();
}

} // namespace hirka
