#include "views/desk/desk_yard.h"

#include "views/yard/plan_view.h"
#include "views/yard/side_view.h"

namespace hirka {

std::array<bool, kBrakingPositions> manualPositionsOf(const BreakupTask& task)
{
    std::array<bool, kBrakingPositions> manual{};
    for (int position = 0; position < kBrakingPositions; ++position)
        manual[position] = task.options.control.modes[position] == ControlMode::Manual;
    return manual;
}

DeskYard::DeskYard(QWidget* parent) : Card({}, parent), m_side(new SideView), m_plan(new PlanView)
{
    body()->setSpacing(0);
    body()->addWidget(m_side, 2);
    body()->addWidget(m_plan, 3);
    // On a low screen the yard gives way to a message.
    setMinimumHeight(170);
    for (SceneView* view : {m_side, m_plan}) {
        view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
        connect(view, &SceneView::retarderClicked, this, &DeskYard::retarderClicked);
        connect(view, &SceneView::cutClicked, this, &DeskYard::cutClicked);
    }
}

void DeskYard::showTask(const BreakupTask& task)
{
    const Scene scene = sceneOf(task.park, task.equipment.yard, task.options.release.hump);
    for (SceneView* view : {m_side, m_plan}) {
        view->setYard(task.equipment.yard);
        view->setScene(scene);
        view->setManualPositions(manualPositionsOf(task));
        view->setOutages(task.options.control.outages);
        view->setHighlight(-1);
    }
    m_side->setSignalShown(task.equipment.signal.inUse);
}

void DeskYard::showDesk(const Desk& desk, std::optional<int> inHand)
{
    const BreakupResult& result = desk.result();
    const Scene scene = sceneAt(*result.recording, desk.task().equipment.yard, desk.timeS());
    std::vector<CutLabel> labels;
    for (int cut = 0; cut < std::ssize(result.cuts); ++cut) {
        const BrakingPass& last = desk.pass(desk.task().brakingPositions() - 1, cut);
        if (result.cuts[cut].releaseS <= desk.timeS() && last.reached && desk.timeS() < last.exitS)
            labels.push_back({cut, tr("Cut %1").arg(cut + 1)});
    }
    for (SceneView* view : {m_side, m_plan}) {
        view->setScene(scene);
        view->setHighlight(inHand.value_or(-1), inHand ? result.cuts[*inHand].track : 0);
    }
    m_side->setCutLabels(labels);
    m_plan->setCutLabels({});
}

} // namespace hirka
