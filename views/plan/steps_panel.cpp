#include "views/plan/steps_panel.h"

#include "model/plan/pinning.h"
#include "model/plan/plan_words.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_slider.h"
#include "views/common/segmented_choice.h"
#include "views/common/table.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QShortcut>

namespace hirka {
namespace {

/// How far a step of a new plan is from one of the old; nothing if they are not the same work.
std::optional<int> stepDistance(const PlanStep& one, const PlanStep& other)
{
    const bool same =
        one.isBreakup() ? other.isBreakup() && one.train == other.train : one.decision == other.decision;
    return same ? std::optional(std::abs(one.place - other.place)) : std::nullopt;
}

/// For a narrow column: the hump in a word, and only where there is a choice of two.
QString briefDetail(const PlanStep& step, const Yard& yard)
{
    if (!step.isBreakup())
        return toQString(stepDetail(step));
    const Release& release = step.decision.release;
    Text speeds = Text::tr("%1 m/s").arg(release.speedMps);
    if (!release.programmeMps.empty()) {
        const auto [least, most] = std::ranges::minmax(release.programmeMps);
        speeds = Text::tr("%1–%2 m/s").arg(least).arg(most);
    }
    if (!yard.hasLowHump())
        return toQString(speeds);
    return toQString((release.hump == Hump::Low ? Text::tr("%1, low") : Text::tr("%1, main")).arg(speeds));
}

} // namespace

StepsPanel::StepsPanel(QWidget* parent)
    : Card(tr("Steps"), parent),
      m_table(named(readOnlyTable({tr("Time"), tr("Step"), tr("How")}, 3, 2), "planSteps", tr("Steps"))),
      m_reason(named(paragraph({}, LabelRole::Muted), "stepReason")),
      m_earlier(named(iconButton(Icon::Up, tr("One train earlier (Ctrl+Up)")), "stepEarlier")),
      m_later(named(iconButton(Icon::Down, tr("One train later (Ctrl+Down)")), "stepLater")),
      m_pin(named(new QPushButton(tr("Pin")), "pinStep")),
      m_speed(named(new QPushButton(tr("Speed…")), "stepSpeed")),
      m_unpinAll(named(iconButton(Icon::Close, tr("Unpin all")), "unpinAll"))
{
    explain(m_pin, tr("A pinned step stays where it is when the plan is made again."));
    explain(m_speed, tr("Give this train a speed and a hump of your own."));
    for (QWidget* const button :
         std::initializer_list<QWidget*>{m_earlier, m_later, m_pin, m_speed, m_unpinAll})
        addToHeader(button);
    m_reason->setMinimumHeight(3 * m_reason->fontMetrics().lineSpacing());
    m_reason->setAlignment(Qt::AlignTop);
    body()->addWidget(m_table, 1);
    body()->addWidget(m_reason);

    connect(m_table, &QTableWidget::currentCellChanged, this, &StepsPanel::showChosen);
    connect(m_earlier, &QToolButton::clicked, this, [this] { move(-1); });
    connect(m_later, &QToolButton::clicked, this, [this] { move(1); });
    connect(m_pin, &QPushButton::clicked, this, &StepsPanel::togglePin);
    connect(m_speed, &QPushButton::clicked, this, &StepsPanel::askForRelease);
    connect(m_unpinAll, &QPushButton::clicked, this, [this] { emit pinsChosen({}); });
    for (const auto& [key, button] : {std::pair{Qt::Key_Up, m_earlier}, {Qt::Key_Down, m_later}}) {
        auto* const shortcut = new QShortcut(Qt::CTRL | key, this);
        shortcut->setContext(Qt::WidgetWithChildrenShortcut);
        connect(shortcut, &QShortcut::activated, button, &QToolButton::click);
    }
    showChosen();
}

void StepsPanel::setPlan(std::shared_ptr<const Plan> plan)
{
    const std::optional<PlanStep> before = chosen() != nullptr ? std::optional(*chosen()) : std::nullopt;
    m_table->setRowCount(0);
    m_plan = std::move(plan);
    int current = 0;
    int nearest = std::numeric_limits<int>::max();
    for (const PlanStep& step : m_plan->course.steps) {
        const int row = appendRow(m_table, {formatClock(m_plan->scenario.startClockS, step.timeS),
                                            toQString(stepWords(step, m_plan->scenario.equipment.yard)),
                                            briefDetail(step, m_plan->scenario.equipment.yard)});
        m_table->item(row, 2)->setToolTip(
            plainToolTip((toQString(stepDetail(step)) + '\n' + cutSpeedWords(step)).trimmed()));
        if (step.isBreakup())
            m_table->item(row, 1)->setFont(scaledFont(1, QFont::DemiBold));
        if (isPinned(m_plan->pins, step)) {
            m_table->item(row, 1)->setIcon(icon(Icon::Lock, Tone::Accent));
            m_table->item(row, 1)->setData(Qt::AccessibleTextRole,
                                           tr("%1 (pinned)").arg(m_table->item(row, 1)->text()));
        }
        if (const auto distance = before ? stepDistance(step, *before) : std::nullopt;
            distance && *distance < nearest) {
            nearest = *distance;
            current = row;
        }
    }
    m_table->setCurrentCell(current, 0);
    showChosen();
}

void StepsPanel::setLocked(bool locked)
{
    m_locked = locked;
    // A button that is disabled would hand the keyboard on to some other part of the screen.
    if (locked && isAncestorOf(window()->focusWidget()))
        m_table->setFocus();
    showChosen();
}

const PlanStep* StepsPanel::chosen() const
{
    const int row = m_table->currentRow();
    return m_plan && row >= 0 && row < std::ssize(m_plan->course.steps) ? &m_plan->course.steps[row]
                                                                        : nullptr;
}

void StepsPanel::showChosen()
{
    const PlanStep* const step = chosen();
    const bool open = step != nullptr && !m_locked;
    m_earlier->setEnabled(open && canMove(m_plan->course, *step, -1));
    m_later->setEnabled(open && canMove(m_plan->course, *step, 1));
    m_pin->setEnabled(open);
    m_pin->setText(step != nullptr && isPinned(m_plan->pins, *step) ? tr("Unpin") : tr("Pin"));
    m_speed->setEnabled(open && step->isBreakup());
    m_unpinAll->setEnabled(!m_locked && m_plan && !m_plan->pins.empty());
    m_reason->setText(step != nullptr ? toQString(step->reason) : QString());
}

void StepsPanel::move(int by)
{
    emit pinsChosen(withMoved(m_plan->pins, m_plan->course, *chosen(), by));
}

void StepsPanel::togglePin()
{
    const PlanStep& step = *chosen();
    emit pinsChosen(isPinned(m_plan->pins, step) ? withoutPinned(m_plan->pins, step)
                                                 : withPinned(m_plan->pins, step));
}

void StepsPanel::askForRelease()
{
    const PlanStep step = *chosen();
    auto* const dialog = named(new QDialog(this), "releasePin");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Train %1").arg(QString::fromStdString(step.train)));
    auto* const speed = named(NumberSlider::forReleaseSpeed(), "pinnedSpeed");
    // The mean of a programme is too fast for its slowest cuts.
    const Release& planned = step.decision.release;
    speed->setValue(planned.programmeMps.empty() ? planned.speedMps : std::ranges::min(planned.programmeMps));
    speed->setMinimumWidth(340);
    auto* const hump =
        named(new SegmentedChoice({tr("Main hump"), tr("Low hump")}), "pinnedHump", tr("Hump"));
    hump->setCurrentIndex(static_cast<int>(planned.hump));
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* const layout = new QVBoxLayout(dialog);
    if (const QString speeds = cutSpeedWords(step); !speeds.isEmpty()) {
        layout->addWidget(named(paragraph(tr("Planned for each cut, m/s: %1.").arg(speeds), LabelRole::Muted),
                                "cutSpeeds"));
        layout->addWidget(paragraph(tr("Or give one speed for the whole train:")));
    }
    layout->addWidget(speed);
    layout->addWidget(hump);
    layout->addWidget(buttons);
    hump->setVisible(m_plan->scenario.equipment.yard.hasLowHump());
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        emit pinsChosen(
            withRelease(m_plan->pins, step, {speed->value(), static_cast<Hump>(hump->currentIndex())}));
    });
    dialog->open();
}

} // namespace hirka
