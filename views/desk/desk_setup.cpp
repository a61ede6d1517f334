#include "views/desk/desk_setup.h"

#include "model/braking/desk_score.h"
#include "model/files/language.h"
#include "model/lessons/goals.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/scrolling.h"
#include "views/common/segmented_choice.h"
#include "views/desk/task_controls.h"

namespace hirka {
namespace {

QLayout* keyLegend()
{
    const std::array<std::pair<QString, QString>, 6> keys{
        {{"1 – 4", DeskSetup::tr("brake")},
         {DeskSetup::tr("Space", "the key"), DeskSetup::tr("release")},
         {"← →", DeskSetup::tr("position")},
         {"↑ ↓", DeskSetup::tr("cut in hand")},
         {"P", DeskSetup::tr("pause")},
         {"Q A Z…", DeskSetup::tr("any position")}}};
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(kCardGap);
    for (int index = 0; index < std::ssize(keys); ++index) {
        const int column = 2 * (index % 2);
        grid->addWidget(plainLabel(keys[index].first, LabelRole::Strong), index / 2, column, Qt::AlignRight);
        grid->addWidget(plainLabel(keys[index].second, LabelRole::Muted), index / 2, column + 1);
        grid->setColumnStretch(column + 1, 1);
    }
    return grid;
}

} // namespace

DeskSetup::DeskSetup(QWidget* parent)
    : QWidget(parent), m_choices(new Card(tr("Set up a run"))), m_briefing(new Card(tr("Lesson"))),
      m_title(paragraph({}, LabelRole::Heading)), m_guidance(named(paragraph(), "guidance")),
      m_goals(named(paragraph({}, LabelRole::Strong), "briefingGoals")),
      m_task(new TaskControls(Qt::Horizontal)),
      m_positions(
          named(new SegmentedChoice({"1", "2", "3", tr("All three")}), "positions", tr("Braking position"))),
      m_mode(
          named(new SegmentedChoice({tr("Practice"), tr("Demonstration"), tr("Exam")}), "mode", tr("Mode"))),
      m_start(named(primaryButton(tr("Start", "a button")), "start"))
{
    constexpr int kShortRunCuts = 10;
    m_task->setChoice(kShortRunCuts, Lesson{}.deskSpeedMps);
    m_positions->setCurrentIndex(1);
    explain(m_positions, tr("The last position sets the speed of coupling, and those before it keep the cuts "
                            "apart on the switches. Those that you do not work stay automatic."));
    explain(m_mode,
            tr("Practice gives advice. In a demonstration the desk works itself. An exam runs in real "
               "time, with no advice."));
    auto* who = new QHBoxLayout;
    who->addWidget(plainLabel(tr("Braking position")));
    who->addWidget(m_positions);
    who->addStretch();
    who->addWidget(m_mode);
    m_choices->body()->addLayout(who);
    m_choices->body()->addSpacing(6);
    m_choices->body()->addWidget(m_task, 1);

    fillBriefing();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addWidget(m_choices, 3);
    layout->addWidget(m_briefing, 3);
    layout->addWidget(makeRulesCard(), 2);

    connect(m_task, &TaskControls::changed, this, &DeskSetup::fitPositions);
    connect(m_task, &TaskControls::changed, this, &DeskSetup::changed);
    connect(m_positions, &SegmentedChoice::changed, this, &DeskSetup::changed);
    connect(m_start, &QPushButton::clicked, this, &DeskSetup::started);
    setFocusProxy(m_start);
    fitPositions();
}

void DeskSetup::fitPositions()
{
    const int count = m_task->brakingPositions();
    for (int position = 0; position < kBrakingPositions; ++position)
        m_positions->button(position)->setVisible(position < count);
    QAbstractButton* all = m_positions->button(kBrakingPositions);
    all->setVisible(count > 1);
    all->setText(count == 2 ? tr("Both", "braking positions") : tr("All three"));
    if (m_positions->button(m_positions->currentIndex())->isHidden())
        m_positions->setCurrentIndex(count - 1);
}

void DeskSetup::fillBriefing()
{
    auto* words = new QWidget;
    auto* column = new QVBoxLayout(words);
    column->setContentsMargins({});
    column->setSpacing(kCardGap);
    for (QLabel* label : {m_title, m_guidance, m_goals})
        column->addWidget(label);
    column->addStretch();
    m_briefing->body()->addWidget(scrolling(words, tr("Lesson")));
    auto* leave = named(new QPushButton(tr("Leave the lesson")), "leaveLesson");
    m_briefing->addToHeader(leave);
    m_briefing->hide();
    connect(leave, &QPushButton::clicked, this, [this] { setLesson({}); });
}

Card* DeskSetup::makeRulesCard()
{
    auto* card = new Card(tr("How to work the desk"));
    card->body()->addWidget(
        paragraph(tr("Let each cut out of your retarders at its recommended speed. Choose a "
                     "stage before the cut arrives, and release a little early: the "
                     "retarders take a moment to close and to open.")));
    card->body()->addWidget(
        paragraph(tr("A stage too high for a light wagon squeezes its wheels out. That is an incident.")));
    card->body()->addLayout(keyLegend());
    card->body()->addStretch();
    m_start->setMinimumHeight(42);
    m_start->setAutoDefault(true);
    card->body()->addWidget(m_start);
    return card;
}

void DeskSetup::setLesson(std::optional<DeskOrder> lesson)
{
    m_lesson = std::move(lesson);
    m_choices->setVisible(!m_lesson);
    m_briefing->setVisible(m_lesson.has_value());
    if (m_lesson)
        showBriefing(*m_lesson);
    emit changed();
}

void DeskSetup::showBriefing(const DeskOrder& order)
{
    const Lesson lesson = order.lesson.value_or(Lesson{});
    QStringList paragraphs;
    for (const std::string& words : lesson.guidance)
        paragraphs << scenarioWords(words);
    QStringList goals{tr("Goals")};
    for (const Goal& goal : lesson.goals)
        goals << "•  " + toQString(describe(goal, figures(DeskScore{})));
    m_briefing->setNote(m_mode->button(static_cast<int>(order.mode))->text());
    m_title->setText(scenarioWords(order.name.toStdString()));
    m_guidance->setText(paragraphs.join("\n\n"));
    m_goals->setText(goals.join(u'\n'));
    m_goals->setVisible(!lesson.goals.empty());
}

DeskOrder DeskSetup::order() const
{
    if (m_lesson)
        return *m_lesson;
    DeskOrder order{m_task->task(), m_task->trainName(), static_cast<TrainingMode>(m_mode->currentIndex())};
    for (int position = 0; position < order.task.brakingPositions(); ++position) {
        if (m_positions->currentIndex() == position || m_positions->currentIndex() == kBrakingPositions)
            order.task.options.control.modes[position] = ControlMode::Manual;
    }
    return order;
}

} // namespace hirka
