#include "views/shift/lesson_card.h"

#include "model/files/language.h"
#include "model/files/wording.h"
#include "views/common/controls.h"
#include "views/common/scrolling.h"

#include <QScrollArea>

namespace hirka {

LessonCard::LessonCard(const Scenario& scenario, QBoxLayout* strip, QWidget* parent)
    : Card(tr("Lesson"), parent), m_strip(strip)
{
    setObjectName("lesson");
    if (!scenario.lesson)
        return;
    setNote(scenarioWords(scenario.name));
    QWidget* page = named(new QWidget, "lessonText", tr("Lesson"));
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 4, 0);
    column->setSpacing(5);
    for (const std::string& step : scenario.lesson->guidance)
        column->addWidget(paragraph(scenarioWords(step)));
    if (!scenario.lesson->goals.empty())
        strip->addWidget(plainLabel(tr("Goals"), LabelRole::Strong));
    while (m_goals.size() < scenario.lesson->goals.size()) {
        constexpr std::size_t kGoalsInStrip = 4;
        QLabel* goal = m_goals.emplace_back(named(paragraph(), "goal"));
        if (m_goals.size() <= kGoalsInStrip)
            strip->addWidget(goal, 1);
        else
            column->addWidget(goal);
    }
    column->addStretch();
    body()->addWidget(scrollingColumn(page));
}

void LessonCard::showGoals(const Shift& shift)
{
    const std::optional<Lesson>& lesson = shift.scenario().lesson;
    if (lesson && !m_judged)
        showResult(judge(*lesson, figures(shift.summary())));
}

void LessonCard::showVerdict(const LessonResult& result)
{
    m_judged = true;
    showResult(result);
}

void LessonCard::showResult(const LessonResult& result)
{
    for (std::size_t index = 0; index < m_goals.size(); ++index) {
        const GoalResult& goal = result.goals[index];
        m_goals[index]->setText((goal.met ? "✓ " : "○ ") + toQString(goal.words));
        m_strip->setStretchFactor(m_goals[index], static_cast<int>(m_goals[index]->text().size()));
        setTone(m_goals[index], goal.met ? Tone::Good : goal.value ? Tone::Warning : Tone::Neutral);
    }
}

} // namespace hirka
