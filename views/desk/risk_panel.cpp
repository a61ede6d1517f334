#include "views/desk/risk_panel.h"

#include "model/history/history.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/desk/action_table.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace hirka {
namespace {

QDoubleSpinBox* riskField(const char* name, const QString& caption, double value, int decimals = 0)
{
    auto* field = named(new QDoubleSpinBox, name, caption);
    field->setDecimals(decimals);
    field->setRange(0, 1e9);
    field->setGroupSeparatorShown(true);
    field->setValue(value);
    return field;
}

} // namespace

RiskPanel::RiskPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_source(named(new QComboBox, "riskSource", tr("Counts"))),
      m_cuts(riskField("riskCuts", tr("Cuts"), 20000)),
      m_operatorIncidents(riskField("operatorIncidents", tr("Incidents by the operator"), 6)),
      m_otherIncidents(riskField("otherIncidents", tr("Incidents from other causes"), 4)),
      m_incidentCost(riskField("incidentCost", tr("Cost of an incident, UAH"), RiskRecord{}.incidentCost)),
      m_allowedRisk(riskField("allowedRisk", tr("Allowed risk, UAH a cut"), 3, 2)),
      m_aboutTrainee(paragraph({}, LabelRole::Muted)), m_error(named(new Banner, "riskError")),
      m_verdict(named(new Banner, "riskVerdict")),
      m_total(named(new StatTile(tr("Risk, UAH a cut")), "risk")),
      m_byOperator(new StatTile(tr("From the operator"))),
      m_byOtherCauses(new StatTile(tr("From other causes"))),
      m_after(named(new StatTile(tr("After the marked actions")), "riskAfter")),
      m_operators(new ActionTable(tr("Actions for the operators"), "operators", exampleActions().operators)),
      m_services(
          new ActionTable(tr("Actions for the maintenance services"), "services", exampleActions().services))
{
    explain(m_total, tr("Risk is the cost of an incident times the share of cuts that have one."));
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
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);
    layout->setSpacing(kCardGap);
    layout->addWidget(makeRecordCard());
    layout->addLayout(right, 1);

    m_source->addItem(tr("Typed in"));
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_source, &QComboBox::currentIndexChanged, this, &RiskPanel::takeTrainee);
    connect(&workspace, &Workspace::historyChanged, this, [this] {
        if (isVisible())
            readHistory();
    });
    takeTrainee();
}

Card* RiskPanel::makeRecordCard()
{
    auto* card = new Card(tr("What was observed"));
    card->setFixedWidth(300);
    card->body()->addWidget(m_source);
    card->body()->addWidget(m_aboutTrainee);
    for (QDoubleSpinBox* field :
         {m_cuts, m_operatorIncidents, m_otherIncidents, m_incidentCost, m_allowedRisk}) {
        QLabel* caption = paragraph(field->accessibleName());
        caption->setBuddy(field);
        card->body()->addSpacing(4);
        card->body()->addWidget(caption);
        card->body()->addWidget(field);
        connect(field, &QDoubleSpinBox::valueChanged, this, &RiskPanel::reckon);
    }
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
    try {
        m_runs = History(m_workspace.historyPath()).deskRuns();
    } catch (const InputError& error) {
        m_error->showError(toQString(error));
        return;
    }
    {
        const QSignalBlocker quiet(m_source);
        const QVariant chosen = m_source->currentData();
        while (m_source->count() > 1)
            m_source->removeItem(1);
        QStringList trainees;
        for (const StoredDeskRun& run : m_runs)
            trainees << run.trainee;
        trainees.removeDuplicates();
        trainees.sort(Qt::CaseInsensitive);
        for (const QString& name : trainees)
            m_source->addItem(name.isEmpty() ? tr("Runs without a name") : tr("Runs of %1").arg(name), name);
        m_source->setCurrentIndex(chosen.isValid() ? std::max(0, m_source->findData(chosen)) : 0);
    }
    takeTrainee();
}

void RiskPanel::takeTrainee()
{
    const bool typed = m_source->currentIndex() == 0;
    for (QDoubleSpinBox* field : {m_cuts, m_operatorIncidents, m_otherIncidents})
        field->setEnabled(typed);
    m_aboutTrainee->setText(
        tr("Type your station's counts over this example, or choose a trainee who has worked the desk."));
    if (!typed) {
        RiskRecord record;
        int runs = 0;
        double errorMps = 0;
        double reactionS = 0;
        double points = 0;
        for (const StoredDeskRun& run : m_runs) {
            if (run.trainee != m_source->currentData().toString())
                continue;
            ++runs;
            record.cuts += run.cuts;
            record.operatorIncidents += run.operatorIncidents;
            record.otherIncidents += run.otherIncidents;
            errorMps += run.exitErrorMps.value_or(0);
            reactionS += run.reactionS.value_or(0);
            points += run.score;
        }
        m_cuts->setValue(record.cuts);
        m_operatorIncidents->setValue(record.operatorIncidents);
        m_otherIncidents->setValue(record.otherIncidents);
        m_aboutTrainee->setText(
            toQString(Text::tr("Means of %n run(s): exit-speed error %1 m/s, reaction time %2 s, score %3.",
                               nullptr, runs)
                          .arg(errorMps / runs, 2)
                          .arg(reactionS / runs, 1)
                          .arg(points / runs, 0)));
    }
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
