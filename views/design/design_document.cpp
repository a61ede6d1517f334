#include "views/design/design_document.h"

#include "model/design/two_crests.h"
#include "model/files/built_in.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "views/common/format.h"

#include <QFileInfo>
#include <QSettings>

namespace hirka {
namespace {

constexpr std::size_t kUndoSteps = 500;
constexpr const char* kYardSetting = "design/yard";

QString limitSetting(const Limit& limit)
{
    return QStringLiteral("design/") + limit.key;
}

std::shared_ptr<const Route>& routeIn(Yard& yard, RouteSlot slot)
{
    RoutePair& pair = routesOf(yard, slot.track);
    return slot.hump == Hump::Low ? pair.low : pair.main;
}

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

RouteStudy::RouteStudy(std::shared_ptr<const Route> studied, const DesignBrief& brief)
    : route(std::move(studied)), elements(profileElements(*route)), checks(checkNorms(*route, brief)),
      intervals(runnerIntervals(*route, brief))
{
    for (const Runner runner : {Runner::VeryPoor, Runner::Poor, Runner::Good, Runner::VeryGood})
        rolls.push_back(rollRunner(*route, brief, runner, brief.releaseMps));
}

RoutePair& routesOf(Yard& yard, int track)
{
    return track == 0 ? yard.routes : yard.ownRoutes[track];
}

QString slotName(RouteSlot slot)
{
    return toQString(slot.track == 0 ? humpName(slot.hump)
                                     : Text::tr("%1, track %2").arg(humpName(slot.hump)).arg(slot.track));
}

DesignDocument::DesignDocument(QObject* parent) : QObject(parent), m_brief(briefFor(defaultScenario()))
{
    enter({.equipment = defaultScenario().equipment});
    restore();
}

DesignDocument::~DesignDocument()
{
    remember();
}

void DesignDocument::restore()
{
    const QSettings settings;
    for (const Limit& limit : limits()) {
        const double value = settings.value(limitSetting(limit), m_brief.norms.*limit.value).toDouble();
        if (value >= limit.low && value <= limit.high)
            m_brief.norms.*limit.value = value;
    }
    const QByteArray text = settings.value(kYardSetting).toString().toUtf8();
    // A yard that cannot be read back is refused like any other edit, and the published one stays.
    if (text.isEmpty() || !attempt([&](State& state) {
            state.equipment = parseScenario({text, {}}).equipment;
        }))
        enter(m_state);
}

void DesignDocument::remember() const
{
    QSettings settings;
    for (const Limit& limit : limits()) {
        if (m_brief.norms.*limit.value == Norms{}.*limit.value)
            settings.remove(limitSetting(limit));
        else
            settings.setValue(limitSetting(limit), m_brief.norms.*limit.value);
    }
    if (equipment() == defaultScenario().equipment)
        settings.remove(kYardSetting);
    else if (equipment().faults().empty())
        settings.setValue(kYardSetting, QString::fromUtf8(scenarioText(scenario())));
}

const RoutePair& DesignDocument::routePair() const
{
    const Yard& yard = equipment().yard;
    return slot().track == 0 ? yard.routes : yard.ownRoutes.at(slot().track);
}

std::vector<RouteSlot> DesignDocument::routeSlots() const
{
    std::vector<RouteSlot> found;
    const auto add = [&](int track, const RoutePair& pair) {
        found.push_back({track, Hump::Main});
        if (pair.low)
            found.push_back({track, Hump::Low});
    };
    add(0, equipment().yard.routes);
    for (const auto& [track, pair] : equipment().yard.ownRoutes)
        add(track, pair);
    return found;
}

const std::vector<RouteRow>& DesignDocument::rows() const
{
    return m_state.rowFaults.empty() ? route().rows() : m_state.unsoundRows;
}

DesignDocument::Source DesignDocument::source() const
{
    const auto found = m_state.sources.find({slot().track, slot().hump});
    return found == m_state.sources.end() ? Source{} : found->second;
}

QString DesignDocument::fileName() const
{
    const QString name = source().name;
    return name.isEmpty() ? QLatin1String(humpKey(slot().hump)) + ".hump" : QFileInfo(name).fileName();
}

Scenario DesignDocument::scenario() const
{
    Scenario scenario = defaultScenario();
    scenario.name = tr("Own hump").toStdString();
    scenario.equipment = equipment();
    scenario.weather = m_brief.weather;
    return scenario;
}

void DesignDocument::enter(State state)
{
    DesignBrief brief = m_brief;
    brief.retarders = state.equipment.retarders;
    m_study = std::make_unique<RouteStudy>(routeIn(state.equipment.yard, state.slot), brief);
    m_brief = std::move(brief);
    m_state = std::move(state);
    emit changed();
}

bool DesignDocument::attempt(const std::function<void(State&)>& change, bool continues)
{
    State next = m_state;
    next.rowFaults.clear();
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
        m_undo.push_back(m_state);
    }
    m_redo.clear();
    enter(std::move(next));
    return true;
}

void DesignDocument::travel(std::vector<State>& from, std::vector<State>& to)
{
    if (from.empty())
        return;
    State next = std::move(from.back());
    from.pop_back();
    to.push_back(m_state);
    enter(std::move(next));
}

void DesignDocument::select(RouteSlot slot)
{
    // Rows that are not yet sound belong to the route that is left: undo brings them back.
    attempt([&](State& state) { state.slot = slot; }, rowFaults().empty());
}

void DesignDocument::setBrief(const DesignBrief& brief)
{
    m_brief = brief;
    enter(m_state);
}

bool DesignDocument::editRoute(const std::function<Route(const Route&)>& change, bool continues)
{
    return attempt(
        [&](State& state) {
            routeIn(state.equipment.yard, state.slot) = std::make_shared<const Route>(change(route()));
        },
        continues);
}

bool DesignDocument::editYard(const std::function<void(Equipment&, RouteSlot&)>& change)
{
    return attempt([&](State& state) {
        change(state.equipment, state.slot);
        Faults faults;
        faults.add(state.equipment.retarders.faults());
        faults.throwIfAny();
    });
}

void DesignDocument::setRows(std::vector<RouteRow> rows)
{
    attempt([&](State& state) {
        state.rowFaults = faultsByRow(rows);
        if (state.rowFaults.empty())
            routeIn(state.equipment.yard, state.slot) = std::make_shared<const Route>(std::move(rows));
        else
            state.unsoundRows = std::move(rows);
    });
}

void DesignDocument::adopt(const std::shared_ptr<const Route>& route, Hump hump)
{
    QString note;
    attempt([&](State& state) {
        state.slot.hump = hump;
        routeIn(state.equipment.yard, state.slot) = route;
        RoutePair& pair = routesOf(state.equipment.yard, state.slot.track);
        const auto mainSource = state.sources[{state.slot.track, Hump::Main}];
        if (hump == Hump::Low && slot().hump == Hump::Main)
            state.sources[{state.slot.track, Hump::Low}] = {.bytes = mainSource.bytes};
        if (hump == Hump::Low || !pair.low || shareThroat(*pair.main, *pair.low))
            return;
        state.sources[{state.slot.track, Hump::Low}] = {.bytes = mainSource.bytes};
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
    attempt([&](State& state) {
        const InputFile file = readFile(path, kMaxSmallFileBytes);
        routeIn(state.equipment.yard, state.slot) = std::make_shared<const Route>(parseRoute(file));
        state.sources[{state.slot.track, state.slot.hump}] = {path, file.bytes};
    });
}

void DesignDocument::save(const QString& path)
{
    try {
        writeRoute(path, route().rows(), source().bytes);
    } catch (const InputError& error) {
        emit refused(toQString(error));
        return;
    }
    m_state.sources[{slot().track, slot().hump}].name = path;
    emit changed();
    emit noted(tr("Saved as %1.").arg(fileName()));
}

} // namespace hirka
