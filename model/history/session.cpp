#include "model/history/session.h"

#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "model/history/last_digits.h"

#include <algorithm>

namespace hirka {

const char* storedKey(TrainingMode mode)
{
    return std::array{"practice", "demonstration", "exam"}[static_cast<int>(mode)];
}

const char* storedKey(SessionState state)
{
    return std::array{"open", "left", "finished"}[static_cast<int>(state)];
}

const char* storedKey(Decision::Kind kind)
{
    return std::array{
        "release",      "settle",    "remove", "go_on",        "signal",
        "choose_train", "pull_down", "lend",   "call_reserve", "release_reserve"}[static_cast<int>(kind)];
}

const char* storedKey(Decider decider)
{
    return decider == Decider::Person ? "person" : "autopilot";
}

std::vector<Figure> trainFigures(const TrainRecord& train, const std::string& currency)
{
    const BreakupTotals& totals = train.totals;
    const auto count = [](const char* key, Text name, int value) {
        return Figure{key, std::move(name), static_cast<double>(value), 0};
    };
    return {{"arrival_s", Text::tr("Arrival, s"), train.arrivalS, 0},
            {"ready_s", Text::tr("Ready, s"), train.readyS, 0},
            {"start_s", Text::tr("Start, s"), train.startS, 0},
            {"end_s", Text::tr("End, s"), train.endS, 0},
            {"wait_s", Text::tr("Wait, s"), train.waitS, 0},
            count("ready_trains", Text::tr("Ready trains"), train.readyTrains),
            count("wagons", Text::tr("Wagons"), totals.wagons),
            count("cuts", Text::tr("Cuts"), totals.cuts),
            {"mass_t", Text::tr("Mass, t"), totals.massT, 0},
            {"min_interval_s", Text::tr("Smallest interval, s"), totals.minIntervalS, 1},
            count("violations", Text::tr("Violations"), totals.violations),
            count("close_calls", Text::tr("Close calls"), totals.closeCalls),
            count("missed_uncouplings", Text::tr("Missed uncouplings"), totals.missedUncouplings),
            count("misroutes", Text::tr("Misroutes"), totals.misroutes),
            count("catch_ups", Text::tr("Catch-ups"), totals.catchUps),
            count("overspeed_couplings", Text::tr("Overspeed couplings"), totals.overspeedCouplings),
            count("gaps", Text::tr("Gaps"), totals.gaps),
            {"fuel_kg", Text::tr("Fuel, kg"), totals.fuelKg, 1},
            {"electricity_kwh", Text::tr("Electricity, kWh"), totals.electricityKwh, 1},
            {"cost_total", Text::tr("Cost, %1").arg(currencyName(currency)), train.cost.total(), 0}};
}

StoredTrain storedTrain(const TrainRecord& train)
{
    return {train.ordinal,
            QString::fromStdString(train.name),
            {train.release.speedMps, train.release.hump},
            byKey(trainFigures(train))};
}

std::map<std::string, double> byKey(const std::vector<Figure>& figures)
{
    std::map<std::string, double> values;
    for (const Figure& figure : figures)
        values[figure.key] = figure.value;
    return values;
}

Scenario StoredSession::scenario() const
{
    Scenario stored =
        parseScenario({scenarioText.toUtf8(), toQString(Text::tr("The scenario of shift %1").arg(info.id))});
    stored.seed = seed;
    return stored;
}

std::string StoredSession::currency() const
{
    try {
        return scenario().rates.currency;
    } catch (const InputError&) {
        return Rates().currency;
    }
}

std::vector<Decision> StoredSession::choices() const
{
    std::vector<Decision> taken;
    taken.reserve(decisions.size());
    for (const DecisionRecord& record : decisions)
        taken.push_back(record.decision);
    return taken;
}

int sharedDecisions(std::span<const DecisionRecord> one, std::span<const DecisionRecord> other)
{
    const auto same = [](const DecisionRecord& a, const DecisionRecord& b) {
        return a.request == b.request && sameButForLastDigits(a.decision, b.decision);
    };
    const auto parting = std::mismatch(one.begin(), one.end(), other.begin(), other.end(), same);
    return static_cast<int>(parting.first - one.begin());
}

std::vector<Figure> namedFigures(const StoredSession& session)
{
    ShiftSummary everything;
    everything.formationFormulaQueue = 0;
    everything.currency = session.currency();
    std::vector<Figure> named;
    for (Figure& figure : figures(everything)) {
        if (const auto found = session.figures.find(figure.key); found != session.figures.end()) {
            figure.value = found->second;
            named.push_back(std::move(figure));
        }
    }
    return named;
}

} // namespace hirka
