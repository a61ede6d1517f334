#include "views/shift/lesson_card.h"

#include "model/files/language.h"
#include "model/files/wording.h"
#include "model/lessons/goals.h"
#include "views/common/controls.h"

#include <QScrollArea>

namespace hirka {

LessonCard::LessonCard(const Scenario& scenario, QWidget* parent) : Card(tr("Lesson"), parent)
{
    setObjectName("lesson");
    if (!scenario.lesson)
        return;
    setNote(scenarioWords(scenario.name));
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 4, 0);
    column->setSpacing(5);
    for (const std::string& step : scenario.lesson->guidance)
        column->addWidget(paragraph(scenarioWords(step)));
    if (!scenario.lesson->goals.empty())
        column->addWidget(plainLabel(tr("Goals"), LabelRole::Strong));
    while (m_goals.size() < scenario.lesson->goals.size())
        column->addWidget(m_goals.emplace_back(named(paragraph(), "goal")));
    column->addStretch();
    auto* scroll = named(new QScrollArea, "lessonText", tr("Lesson"));
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setWidget(page);
    body()->addWidget(scroll);
}

void LessonCard::showGoals(const Shift& shift)
{
    const std::optional<Lesson>& lesson = shift.scenario().lesson;
    if (!lesson)
        return;
    const LessonResult result = judge(*lesson, figures(shift.summary()));
    for (std::size_t index = 0; index < m_goals.size(); ++index) {
        const GoalResult& goal = result.goals[index];
        m_goals[index]->setText((goal.met ? "✓ " : "○ ") + toQString(goal.words));
        setTone(m_goals[index], goal.met ? Tone::Good : Tone::Warning);
    }
}

} // namespace hirka
