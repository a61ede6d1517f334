#include "views/shift/further_orders.h"

#include "model/base/units.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/shift/shift_words.h"

#include <QBoxLayout>
#include <QMenu>

namespace hirka {

void FurtherOrders::Lever::offer(bool enabled, const QString& words) const
{
    button->setEnabled(enabled);
    note->setText(words);
}

FurtherOrders::FurtherOrders(const Scenario& station, OrderCheck check) : m_check(std::move(check))
{
    setObjectName("furtherOrders");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(12);
    m_pullDown = addLever("pullDown", tr("&Pull down"),
                          tr("A formation locomotive closes the gaps of this track from its far end. Only a "
                             "train with cuts for this track waits for it."),
                          station.formation.pullsDown);
    m_loan = addLever("lend", tr("&Give the track to…"),
                      tr("This empty track gathers one train for another destination, and takes what finds "
                         "no room on that destination's own."),
                      true);
    m_train = addLever("humpNext", tr("Hump &next…"),
                       tr("Take an inspected train out of turn. One that holds a closing group sends a train "
                          "away sooner."),
                       true);
    m_reserve =
        addLever("reserve", {},
                 tr("A second hump locomotive fetches the next train while the first humps or settles."),
                 station.work.hasReserve);
    connect(m_pullDown.button, &QPushButton::clicked, this,
            [this] { emit ordered(Decision::pullDown(m_track)); });
    connect(m_loan.button, &QPushButton::clicked, this, &FurtherOrders::chooseLoan);
    connect(m_train.button, &QPushButton::clicked, this, &FurtherOrders::chooseTrain);
    connect(m_reserve.button, &QPushButton::clicked, this, [this] { emit ordered(reserveOrder()); });
}

FurtherOrders::Lever FurtherOrders::addLever(const char* name, const QString& text, const QString& help,
                                             bool present)
{
    auto* box = new QWidget(this);
    const Lever lever{named(new QPushButton(text), name), paragraph({}, LabelRole::Caption)};
    lever.note->setObjectName(QString(name) + "Note");
    lever.note->setAlignment(Qt::AlignTop | Qt::AlignHCenter);
    lever.note->setMinimumHeight(2 * lever.note->fontMetrics().lineSpacing());
    explain(lever.button, help);
    auto* column = new QVBoxLayout(box);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(lever.button);
    column->addWidget(lever.note, 1);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    box->setVisible(present);
    layout()->addWidget(box);
    return lever;
}

void FurtherOrders::follow(const Observation& observation, int track)
{
    m_observation = &observation;
    m_track = track;
    showPullDown();
    showLoan();
    showTrains();
    showReserve();
}

void FurtherOrders::showPullDown()
{
    const std::optional<Text> why = m_check(Decision::pullDown(m_track));
    const double seconds = m_observation->outlook[m_track - 1].pullDownS.value_or(0);
    m_pullDown.offer(!why, why ? withUnitsUnbroken(*why, m_observation->station->equipment.yard)
                               : tr("Closes only this track, for %1").arg(formatDuration(seconds)));
}

/// The destinations that may have the track, those with least room first.
std::vector<std::pair<QString, Decision>> FurtherOrders::loans() const
{
    const TrackPlan& plan = m_observation->plan;
    std::multimap<double, std::pair<QString, Decision>> byRoom;
    for (int destination = 0; destination < plan.destinationCount(); ++destination) {
        const Decision loan = Decision::lend(m_track, plan.destination(destination).tracks.front());
        if (m_check(loan))
            continue;
        double roomM = 0;
        for (const int track : plan.tracksOf(destination))
            roomM += m_observation->park.track(track).roomM();
        const bool back = destination == plan.ownerOf(m_track);
        const QString name = withoutMnemonic(toQString(plan.label(destination)));
        byRoom.emplace(
            back ? -1 : roomM,
            std::pair(name + '\t' + (back ? tr("give it back") : tr("room for %1").arg(formatLength(roomM))),
                      loan));
    }
    std::vector<std::pair<QString, Decision>> list;
    for (const auto& entry : byRoom)
        list.push_back(entry.second);
    return list;
}

void FurtherOrders::showLoan()
{
    if (!loans().empty()) {
        m_loan.offer(true, tr("This track is free"));
        return;
    }
    const TrackPlan& plan = m_observation->plan;
    const int other = (plan.userOf(m_track) + 1) % plan.destinationCount();
    m_loan.offer(
        false, withUnitsUnbroken(
                   m_check(Decision::lend(m_track, plan.destination(other).tracks.front())).value_or(Text()),
                   m_observation->station->equipment.yard));
}

void FurtherOrders::showTrains()
{
    QString words;
    for (const ObservedTrain& train : m_observation->trains) {
        if (m_check(Decision::chooseTrain(train.arrivalTrack)))
            continue;
        if (!train.closes.empty()) {
            m_train.offer(true, tr("Train %1").arg(QString::fromStdString(train.train->name)) + " " +
                                    closingWords(train, m_observation->plan));
            return;
        }
        words = tr("No train that could go sooner holds a closing group");
    }
    m_train.offer(!words.isEmpty(), words.isEmpty() ? tr("No other inspected train is waiting") : words);
}

Decision FurtherOrders::reserveOrder() const
{
    return m_check(Decision::callReserve()) ? Decision::releaseReserve() : Decision::callReserve();
}

void FurtherOrders::showReserve()
{
    const Scenario& station = *m_observation->station;
    const Reserve& reserve = m_observation->reserve;
    const QString hourly =
        formatMoney(crewedTimeCost(kSecondsPerHour, station.rates), station.rates.currency);
    const auto clock = [&](double timeS) { return formatClock(station.startClockS, timeS); };
    QString words = tr("Comes in %1; %2 an hour, for at least %3")
                        .arg(formatMinutes(station.work.reserveCallMin * kSecondsPerMinute), hourly,
                             formatMinutes(station.work.reserveLeastH * kSecondsPerHour));
    if (reserve.state == Reserve::State::Coming)
        words = tr("On its way until %1").arg(clock(reserve.comesS));
    else if (reserve.state == Reserve::State::Leaving)
        words = tr("It leaves when its work is done");
    else if (reserve.state == Reserve::State::Working)
        words = m_observation->timeS < reserve.paidUntilS
                    ? tr("At work; paid until %1 in any case").arg(clock(reserve.paidUntilS))
                    : tr("At work, for %1 an hour").arg(hourly);
    m_reserve.button->setText(reserveOrder() == Decision::callReserve() ? tr("Call the r&eserve")
                                                                        : tr("Release the r&eserve"));
    m_reserve.offer(true, words);
}

void FurtherOrders::chooseLoan()
{
    auto* menu = new QMenu(this);
    for (const auto& [words, loan] : loans())
        menu->addAction(words, this, [this, order = loan] { emit ordered(order); });
    pickFrom(menu, *m_loan.button);
}

void FurtherOrders::chooseTrain()
{
    auto* menu = new QMenu(this);
    for (const ObservedTrain& train : m_observation->trains) {
        if (train.arrivalTrack == 0)
            continue;
        const Decision choice = Decision::chooseTrain(train.arrivalTrack);
        const std::optional<Text> why = m_check(choice);
        const QString brings = train.closes.empty() ? bringsWords(train, m_observation->plan, 3)
                                                    : closingWords(train, m_observation->plan);
        QAction* action =
            menu->addAction(withoutMnemonic(why ? toQString(*why)
                                                : QString::fromStdString(train.train->name) + " · " + brings),
                            this, [this, choice] { emit ordered(choice); });
        action->setEnabled(!why);
        if (!train.closes.empty())
            action->setIcon(icon(Icon::Departure, Tone::Good));
    }
    pickFrom(menu, *m_train.button);
}

void FurtherOrders::pickFrom(QMenu* menu, const QPushButton& button)
{
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setAccessibleName(button.text().remove('&'));
    menu->popup(button.mapToGlobal(QPoint(0, -menu->sizeHint().height())));
    const QList<QAction*> choices = menu->actions();
    if (const auto first = std::ranges::find_if(choices, &QAction::isEnabled); first != choices.end())
        menu->setActiveAction(*first);
}

} // namespace hirka
