#include "views/shift/yard_panel.h"

#include "model/files/track_wording.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/remembered_layout.h"
#include "views/shift/trace_card.h"
#include "views/yard/park_view.h"
#include "views/yard/plan_view.h"
#include "views/yard/side_view.h"
#include "views/yard/time_scrubber.h"
#include "views/yard/wagon_look.h"

#include <limits>

namespace hirka {

YardPanel::YardPanel(const Equipment& equipment, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_hump(named(new Card(tr("Hump")), "hump")), m_side(new SideView),
      m_plan(new PlanView), m_scrubber(new TimeScrubber), m_trace(new TraceCard),
      m_parkCard(new Card(tr("Sorting park"))), m_park(new ParkView)
{
    for (SceneView* view : std::initializer_list<SceneView*>{m_side, m_plan}) {
        view->setYard(equipment.yard);
        view->setSignalShown(equipment.signal.inUse);
    }
    m_park->setYard(equipment.yard);
    m_hump->body()->setSpacing(2);
    m_hump->body()->addWidget(m_side, 3);
    m_hump->body()->addWidget(m_plan, 5);
    m_hump->body()->addWidget(m_scrubber);
    m_scrubber->hide();
    m_parkCard->body()->addWidget(m_park);
    auto* below = new QSplitter;
    below->addWidget(m_trace);
    below->addWidget(m_parkCard);
    rememberSplit(below, "shiftTraceAndPark", {480, 480});
    addWidget(m_hump);
    addWidget(below);
    rememberSplit(this, "shiftHumpAndPark", {400, 240});

    const auto pick = [this](int cut, int track) {
        mark(cut, track);
        emit markChanged();
    };
    for (const SceneView* view : std::initializer_list<SceneView*>{m_side, m_plan})
        connect(view, &SceneView::cutClicked, this,
                [this, pick](int cut) { pick(cut == m_markedCut ? -1 : cut, m_markedTrack); });
    connect(m_park, &ParkView::trackChosen, this,
            [this, pick](int track) { pick(m_markedCut, track == m_markedTrack ? 0 : track); });
}

void YardPanel::addToHump(QWidget* controls)
{
    m_hump->body()->addWidget(controls);
}

void YardPanel::addToParkHeader(QWidget* control)
{
    m_parkCard->addToHeader(control);
}

void YardPanel::mark(int cut, int track)
{
    m_markedCut = cut;
    m_markedTrack = track;
}

void YardPanel::showMotion(const Shift& shift, std::optional<double> motionS)
{
    const Yard& yard = shift.scenario().equipment.yard;
    const auto breakup = shift.breakup();
    m_work = motionS ? std::nullopt : parkWorkNow(shift);
    Scene scene = motionS ? sceneAt(*breakup->result.recording, yard, *motionS)
                          : sceneOf(m_work ? m_work->park : shift.park(), yard,
                                    breakup ? breakup->options.release.hump : Hump::Main);
    if (m_work)
        scene.locomotive = m_work->locomotive;
    for (SceneView* view : std::initializer_list<SceneView*>{m_side, m_plan}) {
        view->setScene(scene);
        view->setHighlight(m_markedCut, litTrack());
    }
}

int YardPanel::litTrack() const
{
    return m_markedTrack == 0 && m_work ? m_work->locomotive.track : m_markedTrack;
}

void YardPanel::showDetails(const Shift& shift, const Observation& observation, std::optional<double> motionS)
{
    const auto breakup = shift.breakup();
    m_plan->setOutages(observation.outages);
    m_hump->setNote(activityWords(shift, motionS));
    m_trace->showBreakup(shift.scenario().equipment, breakup,
                         motionS.value_or(std::numeric_limits<double>::infinity()), m_markedCut);

    // During a breakup the outlook is for a park that has since changed.
    if (motionS)
        m_park->setPark(standingIn(m_plan->scene(), shift));
    else if (m_work)
        m_park->setPark(m_work->park);
    else
        m_park->setPark(observation.park, observation.outlook);
    m_park->setDestinations(observation);
    m_park->setCurrentTrack(litTrack());
    const auto held = static_cast<int>(observation.park.held.size());
    m_parkCard->setNote(held > 0 ? tr("%n wagon(s) on the spare siding", nullptr, held)
                        : observation.removalsWaiting > 0 ? tr("%n train(s) in the queue for departure",
                                                               nullptr, observation.removalsWaiting)
                                                          : QString());
}

QString YardPanel::activityWords(const Shift& shift, std::optional<double> motionS)
{
    const HumpActivity activity = shift.activity();
    const Yard& yard = shift.scenario().equipment.yard;
    const QString until = formatClock(shift.scenario().startClockS, activity.endS);
    switch (activity.kind) {
    case HumpActivity::Kind::Idle:
        if (motionS)
            return tr("The last cuts roll to rest");
        return shift.finished()  ? tr("The shift is over")
               : shift.request() ? tr("Waiting for a decision")
                                 : tr("Waiting for a train to be ready");
    case HumpActivity::Kind::Resorting:
        return tr("The locomotive re-sorts stray wagons until %1").arg(until);
    case HumpActivity::Kind::Settling:
        return tr("The locomotive settles track %1 until %2").arg(trackName(yard, activity.track), until);
    case HumpActivity::Kind::Breakup:
        break;
    }
    const auto breakup = shift.breakup();
    const double sinceS = motionS.value_or(0);
    const std::vector<CutResult>& cuts = breakup->result.cuts;
    const auto released = std::count_if(cuts.begin(), cuts.end(),
                                        [sinceS](const CutResult& cut) { return cut.releaseS <= sinceS; });
    const bool stopped =
        shift.scenario().equipment.signal.orderAt(breakup->options.signalChanges, sinceS).stop;
    const Interruption* interruption = interruptionAt(breakup->result, sinceS);
    return QStringList{tr("Train %1").arg(QString::fromStdString(breakup->consist.name)),
                       toQString(describe(Decision::releaseAt(breakup->options.release))),
                       interruption    ? toQString(describe(*interruption), yard)
                       : stopped       ? tr("stopped by the signal")
                       : released == 0 ? tr("pushing up to the crest")
                                       : tr("cut %1 of %2").arg(released).arg(cuts.size())}
        .join("  ·  ");
}

} // namespace hirka
