#include "views/shift/programme_bar.h"

#include "views/common/controls.h"
#include "views/common/format.h"

#include <QBoxLayout>

#include <algorithm>

namespace hirka {

ProgrammeBar::ProgrammeBar(ReleasePlan& plan, QWidget* parent)
    : QWidget(parent), m_plan(plan), m_verdict(named(paragraph(), "releaseVerdict"))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    // Room for two lines, so that nothing below jumps as the words change.
    m_verdict->setFixedHeight(2 * m_verdict->fontMetrics().lineSpacing() + 2);
    row->addWidget(m_verdict, 1);
    m_slower = addButton("slower", tr("&Slower"), tr("Slow the selected cuts."));
    m_faster = addButton("faster", tr("Fas&ter"), tr("Hasten the selected cuts."));
    m_steady = addButton("oneSpeed", tr("&One speed"), tr("Give every cut the speed of the slider again."));
    for (QPushButton* button : {m_slower, m_faster})
        button->setAutoRepeat(true);
    connect(m_slower, &QPushButton::clicked, this, [this] { m_plan.changeSpeed(-ReleasePlan::kStepMps); });
    connect(m_faster, &QPushButton::clicked, this, [this] { m_plan.changeSpeed(ReleasePlan::kStepMps); });
    connect(m_steady, &QPushButton::clicked, this, [this] {
        m_plan.select(std::nullopt);
        m_plan.setRelease({m_plan.usualSpeedMps(), m_plan.release().hump});
    });
    connect(&plan, &ReleasePlan::changed, this, &ProgrammeBar::showPlan);
    connect(&plan, &ReleasePlan::selectionChanged, this, &ProgrammeBar::showPlan);
    // An exam has no advice, and shows the list all the time.
    if (!plan.warns())
        return;
    connect(
        addButton("advisedProgramme", tr("Advised &programme"),
                  tr("A speed for each cut: as fast as the signal, the switches and the uncoupler allow.")),
        &QPushButton::clicked, &plan, &ReleasePlan::takeAdvisedProgramme);
    QPushButton* list =
        addButton("showList", tr("Sortin&g list"), tr("The cuts as a table, which can be printed."));
    list->setCheckable(true);
    connect(list, &QPushButton::toggled, this, &ProgrammeBar::listToggled);
}

QPushButton* ProgrammeBar::addButton(const char* name, const QString& text, const QString& help)
{
    auto* button = named(new QPushButton(text), name);
    button->setAutoDefault(false);
    explain(button, help);
    layout()->addWidget(button);
    return button;
}

void ProgrammeBar::showPlan()
{
    m_slower->setVisible(m_plan.selection().has_value());
    m_faster->setVisible(m_plan.selection().has_value());
    m_steady->setVisible(!m_plan.release().programmeMps.empty());
    showVerdict();
}

void ProgrammeBar::showVerdict()
{
    const ReleaseOutlook& outlook = m_plan.outlook();
    const auto risky = static_cast<int>(std::ranges::count_if(
        outlook.cuts, [](const CutOutlook& cut) { return cut.crowded || cut.uncouplerLate; }));
    QStringList sentences;
    Tone tone = Tone::Neutral;
    if (m_plan.warns() && outlook.violations > 0) {
        sentences << tr("%n violation(s).", nullptr, outlook.violations);
        tone = Tone::Danger;
    } else if (m_plan.warns() && risky > 0) {
        tone = Tone::Warning;
    } else if (m_plan.warns()) {
        sentences << tr("Safe.");
    }
    if (m_plan.warns() && risky > 0)
        sentences << tr("%n cut(s) at risk.", nullptr, risky);
    sentences << tr("%1 from the first cut to the last.").arg(formatMinutes(outlook.firstToLastS, 1));
    m_verdict->setText(sentences.join(u' '));
    setTone(m_verdict, tone);
}

} // namespace hirka
