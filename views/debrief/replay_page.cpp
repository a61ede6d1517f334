#include "views/debrief/replay_page.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/remembered_layout.h"
#include "views/common/table.h"
#include "views/debrief/debrief_words.h"
#include "views/yard/breakup_player.h"

#include <QComboBox>
#include <QHeaderView>
#include <QListView>
#include <QSplitter>

namespace hirka {
namespace {

constexpr double kIncidentLeadS = 5;

/// The breakups of a shift, each with its train under Qt::UserRole. A long shift has thousands, so only those
/// on show are put into words.
class ReleaseList : public QAbstractListModel {
public:
    ReleaseList(std::shared_ptr<const ShownShift> shift, QObject* parent)
        : QAbstractListModel(parent), m_shift(std::move(shift))
    {
        for (int index = 0; index < m_shift->log.decisions; ++index) {
            if (m_shift->session.decisions[index].request.kind == Request::Kind::Release)
                m_decisions.push_back(index);
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_decisions.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const int decision = m_decisions[index.row()];
        const DecisionRecord& record = m_shift->session.decisions[decision];
        if (role == Qt::DisplayRole)
            return decisionPlace(*m_shift, decision) + " · " + toQString(describe(record.decision));
        return role == Qt::UserRole ? QVariant(record.request.train) : QVariant();
    }

private:
    std::shared_ptr<const ShownShift> m_shift;
    std::vector<int> m_decisions;
};

} // namespace

ReplayPage::ReplayPage(std::shared_ptr<const ShownShift> shift, QWidget* parent)
    : QWidget(parent), m_shift(std::move(shift)), m_trains(named(new QComboBox, "replayTrain", tr("Train"))),
      m_figures(named(paragraph({}, LabelRole::Muted), "replayFigures")), m_banner(new Banner),
      m_player(named(new BreakupPlayer, "replayPlayer")), m_incidentsCard(new Card(tr("Incidents"))),
      m_incidents(
          named(readOnlyTable({tr("Time"), tr("Incident")}, 2, 1), "replayIncidents", tr("Incidents")))
{
    listTrains();
    auto* choice = new QHBoxLayout;
    choice->addWidget(m_trains);
    choice->addWidget(m_figures, 1);
    auto* hump = new Card;
    hump->body()->addLayout(choice);
    hump->body()->addWidget(m_banner);
    hump->body()->addWidget(m_player, 1);
    m_incidentsCard->body()->addWidget(m_incidents);
    m_incidents->setWordWrap(true);
    m_incidents->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    auto* split = new QSplitter;
    split->addWidget(hump);
    split->addWidget(m_incidentsCard);
    rememberSplit(split, "debriefReplay", {7300, 2700});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(split);

    connect(m_trains, &QComboBox::activated, this, [this] { loadChosen(true); });
    connect(&m_runner, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(m_incidents, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row < 0 || row >= std::ssize(m_incidentTimesS))
            return;
        m_player->scrubber()->setTimeS(std::max(0.0, m_incidentTimesS[row] - kIncidentLeadS));
        m_player->scrubber()->setPlaying(true);
    });
    loadChosen(false);
}

void ReplayPage::listTrains()
{
    m_trains->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_trains->setMinimumContentsLength(38);
    if (auto* list = qobject_cast<QListView*>(m_trains->view()))
        list->setUniformItemSizes(true);
    m_trains->setModel(new ReleaseList(m_shift, m_trains));
}

void ReplayPage::playTrain(int train)
{
    m_trains->setCurrentIndex(m_trains->findData(train));
    loadChosen(true);
}

void ReplayPage::hideEvent(QHideEvent* /*event*/)
{
    m_player->scrubber()->setPlaying(false);
}

void ReplayPage::loadChosen(bool play)
{
    const int train = m_trains->currentIndex() < 0 ? -1 : m_trains->currentData().toInt();
    m_runner.run(
        [shift = m_shift, train](Progress& progress) { return breakupToWatch(*shift, train, &progress); },
        [this, play](const std::optional<ShownBreakup>& breakup) { showBreakup(breakup, play); });
}

void ReplayPage::showBreakup(const std::optional<ShownBreakup>& breakup, bool play)
{
    m_incidentTimesS.clear();
    m_incidents->setRowCount(0);
    m_figures->clear();
    m_banner->showMessage(breakup ? QString() : tr("There is no breakup to show."));
    m_player->setRecording(m_shift->scenario.equipment.yard, breakup ? breakup->recording : nullptr);
    m_player->scrubber()->setTimeS(0);
    m_player->scrubber()->setPlaying(play && breakup && isVisible());
    if (!breakup)
        return;
    m_figures->setText(QStringList{tr("%n wagon(s)", nullptr, breakup->wagons),
                                   formatDuration(breakup->durationS), formatWeather(breakup->weather)}
                           .join(" · "));
    for (const ShownIncident& incident : breakup->incidents) {
        m_incidentTimesS.push_back(incident.timeS);
        appendRow(m_incidents, {formatStopwatch(incident.timeS), toQString(incident.words, *m_shift)});
    }
    m_incidentsCard->setNote(m_incidentTimesS.empty() ? tr("none") : tr("Choose one to see it"));
}

} // namespace hirka
