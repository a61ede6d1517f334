#include "views/design/design_document.h"

#include "model/design/station_edit.h"
#include "model/design/two_crests.h"
#include "model/files/built_in.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "model/station/own_station.h"
#include "views/common/chosen_station.h"
#include "views/design/kept_design.h"

#include <QFileInfo>

namespace hirka {
namespace {

constexpr std::size_t kUndoSteps = 500;
constexpr int kRestBeforeKeepingMs = 3000;

/// The faults of rows that make no hump, each with the number of its row.
std::vector<Fault> faultsByRow(std::vector<RouteRow> rows)
{
    for (RouteRow& row : rows)
        row.line = 0;
    try {
        firstElement(Route(std::move(rows)).profile());
    } catch (const InputError& error) {
        return error.faults();
    }
    return {};
}

} // namespace

DesignDocument::DesignDocument(QObject* parent)
    : QObject(parent), m_brief(keptBrief()), m_stationHump(keptStationHump())
{
    try {
        enter(keptDraft());
    } catch (const InputError&) {
        enter({.equipment = workingYard().equipment});
        m_stationHump = humpDigest(equipment());
    }
    m_kept = true;
    followStation();
    connect(&ChosenStation::instance(), &ChosenStation::changed, this, &DesignDocument::followStation);
    m_rest.setSingleShot(true);
    m_rest.setInterval(kRestBeforeKeepingMs);
    connect(this, &DesignDocument::changed, &m_rest, qOverload<>(&QTimer::start));
    connect(&m_rest, &QTimer::timeout, this, &DesignDocument::keep);
    connect(&m_reader, &TaskRunner::failed, this, &DesignDocument::refused);
}

DesignDocument::~DesignDocument()
{
    keep();
}

bool DesignDocument::keep()
{
    m_kept = m_kept || keepDesign(m_draft, m_brief, m_stationHump);
    return m_kept;
}

const RoutePair& DesignDocument::routePair() const
{
    const Yard& yard = equipment().yard;
    return slot().track == 0 ? yard.routes : yard.ownRoutes.at(slot().track);
}

const std::vector<RouteRow>& DesignDocument::rows() const
{
    return m_draft.unsoundRows ? *m_draft.unsoundRows : route().rows();
}

RouteSource DesignDocument::source() const
{
    const auto found = m_draft.sources.find(slot());
    return found == m_draft.sources.end() ? RouteSource{} : found->second;
}

QString DesignDocument::fileName() const
{
    const QString name = source().name;
    return name.isEmpty() ? QLatin1String(humpKey(slot().hump)) + ".hump" : QFileInfo(name).fileName();
}

Scenario DesignDocument::scenario() const
{
    Scenario scenario = m_draft.opened ? *m_draft.opened : ChosenStation::instance().station();
    scenario.description.clear();
    scenario.name = tr("Own hump").toStdString();
    setDesignedHump(scenario, equipment());
    scenario.weather = m_brief.weather;
    return scenario;
}

void DesignDocument::followStation()
{
    const QByteArray digest = humpDigest(ChosenStation::instance().station().equipment);
    if (std::exchange(m_stationHump, digest) != digest)
        takeStation();
}

void DesignDocument::takeStation()
{
    attempt([](DesignDraft& draft) { draft = {.equipment = ChosenStation::instance().station().equipment}; });
}

void DesignDocument::enter(DesignDraft draft)
{
    DesignBrief brief = m_brief;
    brief.retarders = draft.equipment.retarders;
    brief.stock = draft.equipment.stock;
    m_study = std::make_unique<RouteStudy>(routeIn(draft.equipment.yard, draft.slot), brief);
    m_brief = std::move(brief);
    m_rowFaults = draft.unsoundRows ? faultsByRow(*draft.unsoundRows) : std::vector<Fault>();
    m_draft = std::move(draft);
    m_kept = false;
    emit changed();
}

bool DesignDocument::attempt(const std::function<void(DesignDraft&)>& change, bool continues)
{
    DesignDraft next = m_draft;
    next.unsoundRows.reset();
    try {
        change(next);
        firstElement(routeIn(next.equipment.yard, next.slot)->profile());
    } catch (const InputError& error) {
        emit changed();
        emit refused(toQString(error));
        return false;
    }
    if (!continues) {
        if (m_undo.size() == kUndoSteps)
            m_undo.erase(m_undo.begin());
        m_undo.push_back(m_draft);
    }
    m_redo.clear();
    enter(std::move(next));
    return true;
}

void DesignDocument::travel(std::vector<DesignDraft>& from, std::vector<DesignDraft>& to)
{
    if (from.empty())
        return;
    DesignDraft next = std::move(from.back());
    from.pop_back();
    to.push_back(m_draft);
    enter(std::move(next));
}

void DesignDocument::select(RouteSlot slot)
{
    // Rows that are not yet sound belong to the route that is left: undo brings them back.
    attempt([&](DesignDraft& draft) { draft.slot = slot; }, rowFaults().empty());
}

void DesignDocument::setBrief(const DesignBrief& brief)
{
    m_brief = brief;
    enter(m_draft);
}

bool DesignDocument::editRoute(const std::function<Route(const Route&)>& change, bool continues)
{
    return attempt(
        [&](DesignDraft& draft) {
            routeIn(draft.equipment.yard, draft.slot) = std::make_shared<const Route>(change(route()));
        },
        continues);
}

bool DesignDocument::editYard(const std::function<void(Equipment&, RouteSlot&)>& change)
{
    return attempt([&](DesignDraft& draft) {
        change(draft.equipment, draft.slot);
        Faults faults;
        faults.add(draft.equipment.retarders.faults());
        faults.throwIfAny();
    });
}

void DesignDocument::setRows(std::vector<RouteRow> rows)
{
    attempt([&](DesignDraft& draft) {
        if (faultsByRow(rows).empty())
            routeIn(draft.equipment.yard, draft.slot) = std::make_shared<const Route>(std::move(rows));
        else
            draft.unsoundRows = std::move(rows);
    });
}

void DesignDocument::adopt(const std::shared_ptr<const Route>& route, Hump hump)
{
    QString note;
    attempt([&](DesignDraft& draft) {
        draft.slot.hump = hump;
        routeIn(draft.equipment.yard, draft.slot) = route;
        RoutePair& pair = routesOf(draft.equipment.yard, draft.slot.track);
        const auto mainSource = draft.sources[{draft.slot.track, Hump::Main}];
        if (hump == Hump::Low && slot().hump == Hump::Main)
            draft.sources[{draft.slot.track, Hump::Low}] = {.bytes = mainSource.bytes};
        if (hump == Hump::Low || !pair.low || shareThroat(*pair.main, *pair.low))
            return;
        draft.sources[{draft.slot.track, Hump::Low}] = {.bytes = mainSource.bytes};
        try {
            pair.low = std::make_shared<const Route>(
                deriveLowHump(*route, descentGradients(*pair.low).front(), m_brief.norms));
            note = tr("The low hump was derived anew from this one.");
        } catch (const InputError&) {
            pair.low.reset();
            note =
                tr("The low hump did not fit this one and was removed. Derive a new one under Two crests.");
        }
    });
    emit noted(note);
}

void DesignDocument::open(const QString& path)
{
    if (path.endsWith(u".toml", Qt::CaseInsensitive)) {
        m_reader.run(
            [path](Progress&) { return std::make_shared<const Scenario>(stationOf(readScenario(path))); },
            [this](const std::shared_ptr<const Scenario>& opened) {
                attempt(
                    [&](DesignDraft& draft) { draft = {.equipment = opened->equipment, .opened = opened}; });
            });
        return;
    }
    attempt([&](DesignDraft& draft) {
        const InputFile file = readFile(path, kMaxSmallFileBytes);
        routeIn(draft.equipment.yard, draft.slot) = std::make_shared<const Route>(parseRoute(file));
        draft.sources[draft.slot] = {path, file.bytes};
    });
}

bool DesignDocument::save(const QString& path)
{
    try {
        writeRoute(path, route().rows(), source().bytes);
    } catch (const InputError& error) {
        emit refused(toQString(error));
        return false;
    }
    m_draft.sources[slot()].name = path;
    enter(m_draft);
    emit noted(tr("Saved as %1.").arg(fileName()));
    return true;
}

} // namespace hirka
