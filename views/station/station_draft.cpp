#include "views/station/station_draft.h"

#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "model/station/own_station.h"
#include "views/common/chosen_station.h"

#include <QDir>
#include <QSettings>

namespace hirka {
namespace {

constexpr std::size_t kStationUndoSteps = 200;
constexpr int kRestBeforeDraftMs = 1000;
const char* const kDraftSourceKey = "station_draft/source";

QString draftPath()
{
    return QDir(stationsFolder()).filePath("draft");
}

/// The chosen station as it was when the draft was kept.
QString draftBasePath()
{
    return QDir(stationsFolder()).filePath("draft-base");
}

Scenario editableStation()
{
    Scenario station = ChosenStation::instance().station();
    listFormationPlan(station);
    return station;
}

/// An import may give destinations their tracks while the draft lies aside.
void carryNewDestinations(const Scenario& before, const Scenario& after, Scenario& draft)
{
    const auto carry = [&](const std::string& words, int track) {
        const bool known = std::ranges::any_of(before.formation.destinations, [&](const Destination& each) {
            return each.name == words || std::ranges::count(each.takes, words) > 0;
        });
        const std::optional<int> inDraft =
            draft.equipment.yard.trackNamed(after.equipment.yard.trackName(track));
        if (!known && inDraft)
            giveTrack(draft, words, *inDraft);
    };
    for (const Destination& destination : after.formation.destinations) {
        carry(destination.name, destination.tracks.front());
        for (const std::string& words : destination.takes)
            carry(words, destination.tracks.front());
    }
}

} // namespace

StationDraft::StationDraft(QObject* parent)
    : QObject(parent), m_station(editableStation()), m_noted{m_station, ChosenStation::instance().source()},
      m_chosen(m_noted)
{
    m_rest.setSingleShot(true);
    m_rest.setInterval(kRestBeforeDraftMs);
    connect(&m_rest, &QTimer::timeout, this, &StationDraft::keep);
    connect(&ChosenStation::instance(), &ChosenStation::changed, this, &StationDraft::followChosen);
    recall();
}

StationDraft::~StationDraft()
{
    if (m_rest.isActive())
        keep();
}

void StationDraft::recall()
{
    if (!QSettings().contains(kDraftSourceKey))
        return;
    try {
        Step kept{parseScenarioDraft(readFile(draftPath())), QSettings().value(kDraftSourceKey).toString()};
        if (std::vector<Fault> faults = kept.station.equipment.yard.faults(); !faults.empty())
            throw InputError(inFile(std::move(faults), draftPath()));
        if (kept.source == m_chosen.source)
            carryNewDestinations(parseScenarioDraft(readFile(draftBasePath())), m_chosen.station,
                                 kept.station);
        m_noted = std::move(kept);
        m_station = m_noted.station;
    } catch (const InputError& error) {
        // Queued, since nobody listens yet.
        QTimer::singleShot(0, this, [this, words = toQString(error)] {
            emit refused(tr("The draft of a station could not be opened.") + '\n' + words);
        });
    }
}

bool StationDraft::modified() const
{
    return m_noted.source != m_chosen.source || m_station != m_chosen.station;
}

void StationDraft::enter(Step step)
{
    if (step.station != m_noted.station || step.source != m_noted.source) {
        if (m_undo.size() == kStationUndoSteps)
            m_undo.erase(m_undo.begin());
        m_undo.push_back(std::exchange(m_noted, std::move(step)));
    }
    m_station = m_noted.station;
    m_rest.start();
    emit changed();
}

bool StationDraft::edit(const std::function<void(Scenario&)>& change)
{
    Step next = m_noted;
    try {
        change(next.station);
    } catch (const InputError& error) {
        emit changed();
        emit refused(toQString(error));
        return false;
    }
    enter(std::move(next));
    return true;
}

void StationDraft::noteEdit()
{
    enter({m_station, m_noted.source});
}

void StationDraft::beginNew(const Scenario& station)
{
    enter({station, {}});
}

void StationDraft::discard()
{
    enter(m_chosen);
}

void StationDraft::undo()
{
    if (m_undo.empty())
        return;
    m_noted = std::move(m_undo.back());
    m_undo.pop_back();
    enter(m_noted);
}

void StationDraft::followChosen()
{
    const bool aside = modified();
    const Step before = std::exchange(m_chosen, {editableStation(), ChosenStation::instance().source()});
    if (!aside)
        return discard();
    edit([&](Scenario& draft) {
        if (m_noted.source == m_chosen.source)
            carryNewDestinations(before.station, m_chosen.station, draft);
    });
}

bool StationDraft::save(const QString& path)
{
    ChosenStation& chosen = ChosenStation::instance();
    try {
        if (m_station.name.empty())
            throw InputError(Text::tr("The station needs a name."));
        chosen.save(m_station, path.isEmpty() ? replaceableStation(m_noted.source) : path);
    } catch (const InputError& error) {
        emit refused(toQString(error));
        return false;
    }
    discard();
    keep();
    return true;
}

bool StationDraft::keep()
{
    m_rest.stop();
    QSettings settings;
    if (!modified()) {
        settings.remove(kDraftSourceKey);
        QFile::remove(draftPath());
        QFile::remove(draftBasePath());
        return true;
    }
    try {
        QDir().mkpath(stationsFolder());
        writeScenario(draftBasePath(), m_chosen.station);
        writeScenario(draftPath(), m_station);
    } catch (const InputError&) {
        return false;
    }
    settings.setValue(kDraftSourceKey, m_noted.source);
    return true;
}

} // namespace hirka
