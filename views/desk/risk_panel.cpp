#include "views/desk/risk_panel.h"

#include "model/history/history.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/side_column.h"
#include "views/desk/action_table.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSettings>

namespace hirka {
namespace {

QString riskSetting(const QDoubleSpinBox& field)
{
    return "risk/" + field.objectName();
}

/// What the user last typed there, or else the example.
void showTyped(QDoubleSpinBox& field)
{
    const QSignalBlocker quiet(field);
    field.setValue(QSettings().value(riskSetting(field), field.property("example")).toDouble());
}

QDoubleSpinBox* riskField(const char* name, double example, int decimals = 0)
{
    auto* field = named(new NumberBox, name);
    field->setDecimals(decimals);
    field->setRange(0, 1e9);
    field->setGroupSeparatorShown(true);
    field->setProperty("example", example);
    showTyped(*field);
    return field;
}

} // namespace

RiskPanel::RiskPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_source(named(new QComboBox, "riskSource", tr("Counts"))),
      m_cuts(riskField("riskCuts", 20000)), m_operatorIncidents(riskField("operatorIncidents", 6)),
      m_otherIncidents(riskField("otherIncidents", 4)),
      m_incidentCost(riskField("incidentCost", RiskRecord{}.incidentCost)),
      m_allowedRisk(riskField("allowedRisk", 3, 2)), m_aboutTrainee(paragraph({}, LabelRole::Muted)),
      m_error(named(new Banner, "riskError")), m_verdict(named(new Banner, "riskVerdict")),
      m_total(named(new StatTile(tr("Risk, UAH a cut")), "risk")),
      m_byOperator(new StatTile(tr("From the operator"))),
      m_byOtherCauses(new StatTile(tr("From other causes"))),
      m_after(named(new StatTile(tr("After the marked actions")), "riskAfter")),
      m_operators(new ActionTable(tr("Actions for the operators"), "operators", exampleActions().operators)),
      m_services(
          new ActionTable(tr("Actions for the maintenance services"), "services", exampleActions().services))
{
    explain(m_total, tr("Risk is the cost of an incident times the share of cuts that have one."));
    explain(m_after,
            tr("Hirka marks the cheapest actions, at most one from each table, that meet the allowed risk."));
    auto* tiles = new QHBoxLayout;
    for (StatTile* tile : {m_total, m_byOperator, m_byOtherCauses, m_after})
        tiles->addWidget(tile, 1);
    auto* right = new QVBoxLayout;
    right->addLayout(tiles);
    right->addWidget(m_verdict);
    for (ActionTable* table : {m_operators, m_services}) {
        right->addWidget(table, 1);
        connect(table, &ActionTable::changed, this, &RiskPanel::reckon);
    }
    layOutWithSideColumn(this, {makeRecordCard()}, right, 300);
    layout()->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);

    m_source->addItem(tr("Typed in"));
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_source, &QComboBox::currentIndexChanged, this, &RiskPanel::showSource);
    connect(&m_reader, &TaskRunner::failed, m_error, &Banner::showError);
    connect(&workspace, &Workspace::historyChanged, this, [this] {
        if (isVisible())
            readHistory();
    });
    showSource();
}

Card* RiskPanel::makeRecordCard()
{
    auto* card = new Card(tr("What was observed"));
    card->body()->addWidget(m_source);
    card->body()->addWidget(m_aboutTrainee);
    const auto add = [&](QDoubleSpinBox* field, const QString& caption, const QString& help) {
        card->body()->addSpacing(4);
        addCaptioned(card->body(), caption, field, help);
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, field] { takeTyped(*field); });
    };
    add(m_cuts, tr("Cuts"), tr("A cut is a group of wagons that roll together."));
    add(m_operatorIncidents, tr("Incidents by the operator"),
        tr("Cuts with an incident that automatic control would have avoided."));
    add(m_otherIncidents, tr("Incidents from other causes"),
        tr("Cuts with an incident that automatic control has too."));
    add(m_incidentCost, tr("Cost of an incident, UAH"), {});
    add(m_allowedRisk, tr("Allowed risk, UAH a cut"),
        tr("The most that the station is ready to lose on incidents, for each cut."));
    m_cuts->setMinimum(1);
    card->body()->addWidget(m_error);
    card->body()->addStretch();
    return card;
}

void RiskPanel::showEvent(QShowEvent*)
{
    readHistory();
}

void RiskPanel::readHistory()
{
    m_reader.run(
        [path = m_workspace.historyPath()](Progress&) { return deskTotals(History(path).deskRuns()); },
        [this](std::vector<DeskTotals> totals) { listTrainees(std::move(totals)); });
}

void RiskPanel::listTrainees(std::vector<DeskTotals> totals)
{
    const QSignalBlocker quiet(m_source);
    const QVariant chosen = m_source->currentData();
    m_totals = std::move(totals);
    while (m_source->count() > 1)
        m_source->removeItem(m_source->count() - 1);
    for (const DeskTotals& own : m_totals)
        m_source->addItem(own.trainee.isEmpty() ? tr("Runs without a name")
                                                : tr("Runs of %1").arg(own.trainee),
                          own.trainee);
    m_source->setCurrentIndex(chosen.isValid() ? std::max(0, m_source->findData(chosen)) : 0);
    showSource();
}

void RiskPanel::showSource()
{
    const bool typed = m_source->currentIndex() == 0;
    for (QDoubleSpinBox* field : {m_cuts, m_operatorIncidents, m_otherIncidents}) {
        field->setEnabled(typed);
        showTyped(*field);
    }
    m_aboutTrainee->setText(
        tr("Type your station's counts over this example, or choose a trainee who has worked the desk."));
    if (!typed) {
        const DeskTotals& totals = m_totals[m_source->currentIndex() - 1];
        m_cuts->setValue(totals.cuts);
        m_operatorIncidents->setValue(totals.operatorIncidents);
        m_otherIncidents->setValue(totals.otherIncidents);
        m_aboutTrainee->setText(
            toQString(Text::tr("Means of %n run(s): exit-speed error %1 m/s, reaction time %2 s, score %3.",
                               nullptr, totals.runs)
                          .arg(totals.meanExitErrorMps, 2)
                          .arg(totals.meanReactionS, 1)
                          .arg(totals.meanScore, 0)));
    }
    reckon();
}

void RiskPanel::takeTyped(const QDoubleSpinBox& field)
{
    // A field is disabled while it shows a trainee's count.
    if (!field.isEnabled())
        return;
    QSettings().setValue(riskSetting(field), field.value());
    reckon();
}

void RiskPanel::reckon()
{
    const RiskRecord record{m_cuts->value(), m_operatorIncidents->value(), m_otherIncidents->value(),
                            m_incidentCost->value()};
    ActionChoice choice;
    try {
        const Risk risk = riskOf(record);
        choice =
            chooseActions(record, {m_operators->actions(), m_services->actions()}, m_allowedRisk->value());
        const Tone tone = choice.meetsAllowedRisk ? Tone::Good : Tone::Danger;
        m_total->setValue(formatNumber(risk.total(), 2), Tone::Accent);
        m_byOperator->setValue(formatNumber(risk.byOperator, 2));
        m_byOtherCauses->setValue(formatNumber(risk.byOtherCauses, 2));
        m_after->setValue(formatNumber(choice.pair.risk, 2), tone);
        m_verdict->showMessage(toQString(choice.verdict), tone);
        m_error->clear();
    } catch (const InputError& error) {
        for (StatTile* tile : {m_total, m_byOperator, m_byOtherCauses, m_after})
            tile->setValue(QStringLiteral("–"));
        m_verdict->clear();
        m_error->showError(toQString(error));
    }
    m_operators->showOutcome(record.operatorIncidents, choice.pair.forOperators);
    m_services->showOutcome(record.otherIncidents, choice.pair.forServices);
}

} // namespace hirka
