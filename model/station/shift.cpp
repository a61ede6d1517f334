#include "model/station/engine/shift_engine.h"

namespace hirka {

Shift::Shift(Scenario scenario, Detail detail)
    : m_engine(std::make_unique<Engine>(std::move(scenario), detail))
{
}

Shift::Shift(const Shift& other) : m_engine(std::make_unique<Engine>(*other.m_engine)) {}

Shift::Shift(Shift&& other) noexcept = default;

Shift& Shift::operator=(Shift other) noexcept
{
    m_engine.swap(other.m_engine);
    return *this;
}

Shift::~Shift() = default;

std::optional<Request> Shift::advance()
{
    return m_engine->advanceUntil(kNever);
}

std::optional<Request> Shift::advanceUntil(double timeS)
{
    return m_engine->advanceUntil(timeS);
}

std::optional<Request> Shift::advanceTo(const Decision& decision)
{
    if (decision.atS) {
        const std::optional<Request> asked = advanceUntil(*decision.atS);
        return m_engine->asksAboutPark() || finished() || timeS() != decision.atS ? asked
                                                                                  : m_engine->unaskedOrder();
    }
    if (decision.kind != Decision::Kind::Signal)
        return advance();
    const std::optional<Request> asked = advanceUntil(decision.signal.timeS);
    return maySignal() ? std::optional(Request{Request::Kind::Signal, breakup()->train}) : asked;
}

bool Shift::maySignal() const
{
    return m_engine->maySignal();
}

void Shift::apply(const Decision& decision)
{
    m_engine->apply(decision);
}

std::optional<Text> Shift::refusal(const Decision& order) const
{
    return m_engine->orderRefusal(order);
}

std::vector<HumpActivity> Shift::settlings() const
{
    std::vector<HumpActivity> ordered;
    std::ranges::copy_if(m_engine->m_humpWork, std::back_inserter(ordered),
                         [](const HumpActivity& work) { return work.kind == HumpActivity::Kind::Settling; });
    return ordered;
}

const std::vector<Removal>& Shift::departures() const
{
    return m_engine->m_departures;
}

const Scenario& Shift::scenario() const
{
    return m_engine->scenario();
}

double Shift::timeS() const
{
    return m_engine->m_timeS;
}

bool Shift::finished() const
{
    return m_engine->m_finished;
}

std::optional<Request> Shift::request() const
{
    return m_engine->m_request;
}

Observation Shift::observe() const
{
    return m_engine->observe();
}

ShiftSummary Shift::summary() const
{
    return m_engine->summary();
}

const SortingPark& Shift::park() const
{
    return m_engine->m_park;
}

HumpActivity Shift::activity() const
{
    return m_engine->activity();
}

std::shared_ptr<const ShiftBreakup> Shift::breakup() const
{
    return m_engine->m_breakup;
}

const std::vector<DecisionRecord>& Shift::decisions() const
{
    return m_engine->m_decisions;
}

const std::vector<TrainRecord>& Shift::trains() const
{
    return m_engine->m_trains;
}

const std::vector<ShiftEvent>& Shift::events() const
{
    return m_engine->m_journal.events();
}

const std::vector<WorkBar>& Shift::workBars() const
{
    return m_engine->m_journal.bars();
}

const std::vector<ShiftSample>& Shift::samples() const
{
    return m_engine->m_journal.samples();
}

void play(Shift& shift, Dispatcher& dispatcher)
{
    while (const auto request = shift.advance())
        shift.apply(dispatcher.decide(shift.observe(), *request));
}

} // namespace hirka
