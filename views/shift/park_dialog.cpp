#include "views/shift/park_dialog.h"

#include "model/files/track_wording.h"
#include "model/station/valuation.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/scrolling.h"
#include "views/shift/shift_words.h"
#include "views/yard/park_view.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QSettings>

namespace hirka {

ParkDialog::ParkDialog(Observation observation, Help help, OrderCheck check)
    : Sheet(tr("Sorting park")), m_help(help), m_check(std::move(check)), m_park(new ParkView),
      m_trackTitle(paragraph({}, LabelRole::Heading)), m_trackFacts(named(paragraph(), "trackFacts")),
      m_settle(named(new QPushButton(tr("&Settle")), "settle")),
      m_settleNote(named(paragraph({}, LabelRole::Caption), "settleTime")),
      m_remove(named(new QPushButton(tr("&Remove to departure")), "remove")),
      m_removeNote(named(paragraph({}, LabelRole::Caption), "removeTime")),
      m_advisor(named(new SuggestionBox(tr("Advisor")), "advisor"))
{
    setObjectName("parkDialog");
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(m_park, 1);
    body()->addLayout(row, 1);
    row->addWidget(makeOrders());
    body()->addWidget(new ParkLegend);
    addFurtherOrders(*observation.station);
    QPushButton* goOn = addButton("goOn", tr("OK"), true);
    goOn->setMinimumWidth(110);
    explain(goOn, tr("Go on with the shift (Enter)."));
    setFocusProxy(m_park);

    m_park->setYard(observation.station->equipment.yard);
    connect(m_park, &ParkView::trackChosen, this, [this] {
        m_trackChosen = true;
        showTrack();
    });
    connect(&m_runner, &TaskRunner::failed, this, &ParkDialog::showError);
    connect(m_settle, &QPushButton::clicked, this,
            [this] { order(Decision::settle(m_park->currentTrack())); });
    connect(m_remove, &QPushButton::clicked, this,
            [this] { order(Decision::remove(m_park->currentTrack())); });
    connect(goOn, &QPushButton::clicked, this, [this] { order(Decision::goOn()); });
    connect(m_advisor->button(), &QPushButton::clicked, this, [this] {
        if (m_help == Help::AtOnce) {
            acceptAdvice();
            return;
        }
        m_help = Help::AtOnce;
        m_trackChosen = false;
        setFocus();
        askAdvisor();
    });
    setObservation(std::move(observation));
}

QWidget* ParkDialog::makeOrders()
{
    explain(m_settle, tr("The hump locomotive pushes the wagons of this track together at its far end, which "
                         "closes the gaps. The next train waits for it."));
    explain(
        m_remove,
        tr("A formation locomotive takes a train's worth of wagons from this track to the departure park."));
    m_trackFacts->setAlignment(Qt::AlignTop);
    m_trackFacts->setMinimumHeight(7 * m_trackFacts->fontMetrics().lineSpacing());
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(m_trackTitle);
    column->addWidget(m_trackFacts);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_settle, m_settleNote, m_remove, m_removeNote})
        column->addWidget(widget);
    for (QLabel* note : {m_settleNote, m_removeNote}) {
        note->setAlignment(Qt::AlignTop | Qt::AlignHCenter);
        note->setMinimumHeight(2 * note->fontMetrics().lineSpacing());
    }
    column->addWidget(m_advisor);
    m_advisor->setVisible(m_help != Help::None);
    column->addStretch();
    QScrollArea* area = scrollingColumn(panel);
    area->setFocusPolicy(Qt::NoFocus);
    area->setFixedWidth(292);
    return area;
}

/// They stay folded away until they are first asked for.
void ParkDialog::addFurtherOrders(const Scenario& station)
{
    m_further = new FurtherOrders(station, m_check);
    body()->addWidget(m_further);
    connect(m_further, &FurtherOrders::ordered, this, &ParkDialog::order);
    QPushButton* more = addButton("moreOrders", tr("&More orders"));
    explain(more, tr("Pulling down, lending a track, the order of humping and the reserve locomotive."));
    more->setCheckable(true);
    more->setChecked(QSettings().value("shift/moreOrders", false).toBool());
    m_further->setVisible(more->isChecked());
    connect(more, &QPushButton::toggled, this, [this](bool shown) {
        QSettings().setValue("shift/moreOrders", shown);
        m_further->setVisible(shown);
    });
}

void ParkDialog::order(const Decision& decision)
{
    m_accepting = false;
    // The button that was pressed may be about to be disabled.
    setFocus();
    emit decided(decision);
}

void ParkDialog::setObservation(Observation observation)
{
    m_observation = std::move(observation);
    m_park->setPark(m_observation.park, m_observation.outlook);
    m_park->setDestinations(m_observation);
    setNote(nextTrainWords());
    setFootnote(workWords());
    showError({});
    askAdvisor();
    if (m_park->currentTrack() == 0) {
        m_park->setCurrentTrack(mostPressingTrack());
        m_trackChosen = false;
    }
    showTrack();
}

int ParkDialog::mostPressingTrack() const
{
    if (m_advice && m_advice->best.track > 0)
        return m_advice->best.track;
    const auto urgency = [this](const SortingTrack& track) {
        const TrackOutlook& outlook = m_observation.outlook[track.number - 1];
        return std::tuple(outlook.overflows, outlook.finished, track.wagonCount() - track.leaving);
    };
    const std::vector<SortingTrack>& tracks = m_observation.park.tracks;
    return std::max_element(
               tracks.begin(), tracks.end(),
               [&](const SortingTrack& a, const SortingTrack& b) { return urgency(a) < urgency(b); })
        ->number;
}

QString ParkDialog::nextTrainWords() const
{
    const ObservedTrain* next = m_observation.find(m_observation.nextTrain.value_or(-1));
    if (!next)
        return tr("No next train is announced yet");
    const auto full = std::count_if(m_observation.outlook.begin(), m_observation.outlook.end(),
                                    [](const TrackOutlook& outlook) { return outlook.overflows; });
    return tr("Next: train %1").arg(QString::fromStdString(next->train->name)) + "  ·  " +
           (full > 0 ? tr("%n track(s) will overflow", nullptr, static_cast<int>(full))
                     : tr("all its wagons fit"));
}

QString ParkDialog::workWords() const
{
    QStringList facts;
    if (std::ranges::count(m_observation.trains, TrainStage::Humping, &ObservedTrain::stage) > 0)
        facts << tr("The train on the hump is not shown yet");
    if (m_observation.orderedWorkS > 0)
        facts << tr("Settling ordered: %1").arg(formatDuration(m_observation.orderedWorkS));
    if (m_observation.removalsWaiting > 0)
        facts << tr("%n train(s) in the queue for departure", nullptr, m_observation.removalsWaiting);
    if (!m_observation.park.held.empty())
        facts << tr("%n wagon(s) on the spare siding", nullptr,
                    static_cast<int>(m_observation.park.held.size()));
    facts << tr("%n free departure track(s)", nullptr, m_observation.freeDepartureTracks);
    return facts.join("  ·  ");
}

void ParkDialog::showTrack()
{
    const int track = m_park->currentTrack();
    const TrackOutlook& outlook = m_observation.outlook[track - 1];
    const Yard& yard = m_observation.station->equipment.yard;
    m_trackTitle->setText(m_park->trackTitle(track));
    m_trackFacts->setText(m_park->trackWords(track));
    const std::optional<Text> noSettling = m_check(Decision::settle(track));
    m_settle->setEnabled(!noSettling);
    m_settleNote->setText(noSettling
                              ? withUnitsUnbroken(*noSettling, yard)
                              : tr("Holds the hump for %1").arg(formatDuration(outlook.settleS.value_or(0))));

    const std::optional<Text> noRemoval = m_check(Decision::remove(track));
    const Rates& rates = m_observation.station->rates;
    const double emptyCost = noRemoval ? 0 : shortTrainCost(outlook.removeWagons, outlook.trainWagons, rates);
    m_remove->setEnabled(!noRemoval);
    m_remove->setText(emptyCost > 0 ? tr("Send a sho&rt train") : tr("&Remove to departure"));
    if (noRemoval)
        m_removeNote->setText(withUnitsUnbroken(*noRemoval, yard));
    else if (emptyCost > 0)
        m_removeNote->setText(tr("%n wagon(s); the empty places cost %1", nullptr, outlook.removeWagons)
                                  .arg(formatMoney(emptyCost, rates.currency)));
    else
        m_removeNote->setText(tr("%n wagon(s); %1 of a formation locomotive", nullptr, outlook.removeWagons)
                                  .arg(formatDuration(outlook.removeS.value_or(0))));
    m_further->follow(m_observation, track);
}

void ParkDialog::acceptAdvice()
{
    m_accepting = !m_advice;
    if (!m_advice || m_advice->best.kind == Decision::Kind::GoOn)
        return;
    const Decision best = m_advice->best;
    if (best.track > 0)
        m_park->setCurrentTrack(best.track);
    order(best);
}

void ParkDialog::askAdvisor()
{
    m_advice.reset();
    if (m_help != Help::AtOnce) {
        m_advisor->setSuggestion({}, tr("Choose for yourself first, or ask what is worth doing."),
                                 tr("&Ask"));
        return;
    }
    m_advisor->setSuggestion({}, tr("Weighing the next hours…"), tr("&Accept"));
    m_runner.run(
        [observation = m_observation](Progress& progress) { return advisePark(observation, {}, &progress); },
        [this](const ParkAdvice& advice) { showAdvice(advice); });
}

void ParkDialog::showAdvice(const ParkAdvice& advice)
{
    m_advice = advice;
    if (!std::exchange(m_trackChosen, true)) {
        m_park->setCurrentTrack(mostPressingTrack());
        showTrack();
    }
    const Yard& yard = m_observation.station->equipment.yard;
    QStringList later;
    for (const ParkOption& option : advice.options) {
        if (option.advised && option.decision != advice.best && later.size() < 3)
            later << toQString(describe(option.decision), yard);
    }
    const QString reason = withUnitsUnbroken(advice.reason, yard) +
                           (later.isEmpty() ? QString() : "\n\n" + tr("Then:") + '\n' + later.join('\n'));
    m_advisor->setSuggestion(toQString(describe(advice.best), yard), reason,
                             advice.best.kind == Decision::Kind::GoOn ? QString() : tr("&Accept"));
    if (m_accepting)
        acceptAdvice();
}

} // namespace hirka
