#include "views/debrief/replay_page.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/debrief/debrief_words.h"
#include "views/yard/breakup_player.h"

#include <QComboBox>

namespace hirka {
namespace {

constexpr double kIncidentLeadS = 5;

} // namespace

ReplayPage::ReplayPage(QWidget* parent)
    : QWidget(parent), m_trains(named(new QComboBox, "replayTrain", tr("Train"))),
      m_figures(named(paragraph({}, LabelRole::Muted), "replayFigures")), m_banner(new Banner),
      m_player(named(new BreakupPlayer, "replayPlayer")),
      m_incidents(
          named(readOnlyTable({tr("Time"), tr("Incident")}, 2, 1), "replayIncidents", tr("Incidents")))
{
    m_trains->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* choice = new QHBoxLayout;
    choice->addWidget(m_trains);
    choice->addWidget(m_figures, 1);
    auto* hump = new Card;
    hump->body()->addLayout(choice);
    hump->body()->addWidget(m_banner);
    hump->body()->addWidget(m_player, 1);
    auto* incidents = new Card(tr("Incidents"));
    incidents->setNote(tr("Choose one to see it"));
    incidents->body()->addWidget(m_incidents);
    m_incidents->setWordWrap(true);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addWidget(hump, 3);
    layout->addWidget(incidents, 1);

    connect(m_trains, &QComboBox::activated, this, [this] { loadChosen(true); });
    connect(&m_runner, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(m_incidents, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row < 0 || row >= std::ssize(m_incidentTimesS))
            return;
        m_player->scrubber()->setTimeS(std::max(0.0, m_incidentTimesS[row] - kIncidentLeadS));
        m_player->scrubber()->setPlaying(true);
    });
}

void ReplayPage::showShift(std::shared_ptr<const Recollection> shift)
{
    m_runner.cancel();
    m_shift = std::move(shift);
    m_loaded = false;
    m_trains->clear();
    for (int index = 0; index < m_shift->replay.decisionsTaken; ++index) {
        const DecisionRecord& record = m_shift->session.decisions[index];
        if (record.request.kind == Request::Kind::Release)
            m_trains->addItem(decisionPlace(*m_shift, index) + " · " + toQString(describe(record.decision)),
                              record.request.train);
    }
    if (isVisible())
        loadChosen(false);
}

void ReplayPage::playTrain(int train)
{
    m_trains->setCurrentIndex(m_trains->findData(train));
    loadChosen(true);
}

void ReplayPage::showEvent(QShowEvent* /*event*/)
{
    if (m_shift && !m_loaded)
        loadChosen(false);
}

void ReplayPage::hideEvent(QHideEvent* /*event*/)
{
    m_player->scrubber()->setPlaying(false);
}

void ReplayPage::loadChosen(bool play)
{
    m_loaded = true;
    const int train = m_trains->currentIndex() < 0 ? -1 : m_trains->currentData().toInt();
    m_runner.run([shift = m_shift, train](Progress&) { return breakupAgain(shift->session, train); },
                 [this, play](const std::optional<ShiftBreakup>& breakup) { showBreakup(breakup, play); });
}

void ReplayPage::showBreakup(const std::optional<ShiftBreakup>& breakup, bool play)
{
    m_incidentTimesS.clear();
    m_incidents->setRowCount(0);
    m_figures->clear();
    m_banner->showMessage(breakup ? QString() : tr("There is no breakup to show."));
    m_player->setRecording(m_shift->replay.shift.scenario().equipment.yard,
                           breakup ? breakup->result.recording : nullptr);
    m_player->scrubber()->setTimeS(0);
    m_player->scrubber()->setPlaying(play && breakup && isVisible());
    if (!breakup)
        return;
    const BreakupTotals& totals = breakup->result.totals;
    m_figures->setText(QStringList{tr("%n wagon(s)", nullptr, totals.wagons),
                                   formatDuration(totals.durationS), formatWeather(breakup->options.weather)}
                           .join(" · "));
    for (const Incident& incident : breakup->result.incidents) {
        m_incidentTimesS.push_back(incident.timeS);
        appendRow(m_incidents, {formatStopwatch(incident.timeS), toQString(describe(incident))});
    }
    m_incidents->resizeRowsToContents();
}

} // namespace hirka
