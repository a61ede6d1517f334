#include "model/braking/desk_score.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace hirka {
namespace {

bool isDangerous(IncidentKind kind)
{
    return kind != IncidentKind::Gap && kind != IncidentKind::Diverted && kind != IncidentKind::TooHeavy &&
           kind != IncidentKind::Violation && kind != IncidentKind::CloseCall &&
           kind != IncidentKind::MissedUncoupling;
}

bool happensIn(const BreakupResult& result, const Incident& incident)
{
    return std::any_of(result.incidents.begin(), result.incidents.end(), [&](const Incident& other) {
        return other.kind == incident.kind && other.cut == incident.cut;
    });
}

std::optional<JudgedPass> judgedPass(const BrakingPass& pass, int cut, int position, double applyS,
                                     std::span<const FirstBraking> firstBrakings)
{
    const auto braking =
        std::find_if(firstBrakings.begin(), firstBrakings.end(), [&](const FirstBraking& first) {
            return first.cut == cut && first.position == position;
        });
    const bool missed = braking == firstBrakings.end();
    if (missed && pass.exitMps <= pass.wantedMps + JudgedPass::kExactMps)
        return std::nullopt;
    const double actedS = missed ? pass.exitS : braking->timeS;
    return JudgedPass{.cut = cut,
                      .position = position,
                      .exitS = pass.exitS,
                      .exitMps = pass.exitMps,
                      .wantedMps = pass.wantedMps,
                      .reactionS = std::max(0.0, actedS - (pass.entryS - applyS)),
                      .missed = missed};
}

std::set<int> cutsWithIncidents(const DeskScore& score, bool onlyByOperator)
{
    std::set<int> cuts;
    for (const JudgedIncident& judged : score.incidents) {
        if (judged.byOperator || !onlyByOperator)
            cuts.insert(judged.incident.cut);
    }
    return cuts;
}

template <typename Measure>
std::optional<double> meanOverPasses(const DeskScore& score, Measure measure)
{
    if (score.passes.empty())
        return std::nullopt;
    double sum = 0;
    for (const JudgedPass& pass : score.passes)
        sum += measure(pass);
    return sum / static_cast<double>(score.passes.size());
}

} // namespace

double JudgedPass::accuracy() const
{
    return std::clamp((kWorthlessMps - std::abs(errorMps())) / (kWorthlessMps - kExactMps), 0.0, 1.0);
}

double DeskScore::points() const
{
    std::set<int> spoilt = cutsWithIncidents(*this, true);
    double earned = 0;
    for (const JudgedPass& pass : passes)
        earned += spoilt.contains(pass.cut) ? 0 : pass.accuracy();
    // A cut that needed no braking can still be struck, or led astray, through the operator's fault.
    for (const JudgedPass& pass : passes)
        spoilt.erase(pass.cut);
    const auto chances = static_cast<double>(passes.size() + spoilt.size());
    return chances > 0 ? 100 * earned / chances : 100;
}

std::optional<double> DeskScore::exitErrorMps() const
{
    return meanOverPasses(*this, [](const JudgedPass& pass) { return std::abs(pass.errorMps()); });
}

std::optional<double> DeskScore::reactionS() const
{
    return meanOverPasses(*this, [](const JudgedPass& pass) { return pass.reactionS; });
}

int DeskScore::operatorIncidents() const
{
    return static_cast<int>(cutsWithIncidents(*this, true).size());
}

int DeskScore::otherIncidents() const
{
    return static_cast<int>(cutsWithIncidents(*this, false).size()) - operatorIncidents();
}

Text DeskScore::advice() const
{
    if (std::any_of(incidents.begin(), incidents.end(), [](const JudgedIncident& judged) {
            return judged.incident.kind == IncidentKind::SqueezedOut;
        }))
        return Text::tr(
            "Look at a cut's weight before you choose a stage: a light wagon takes only a low one.");
    const auto missed = static_cast<int>(
        std::count_if(passes.begin(), passes.end(), [](const JudgedPass& pass) { return pass.missed; }));
    if (missed > 0)
        return Text::tr("%n cut(s) that needed braking went through unbraked. Close the retarders before a "
                        "cut arrives.",
                        nullptr, missed);
    const double biasMps =
        meanOverPasses(*this, [](const JudgedPass& pass) { return pass.errorMps(); }).value_or(0);
    if (biasMps > JudgedPass::kExactMps)
        return Text::tr("Your cuts leave too fast. Brake earlier, harder or for longer.");
    if (biasMps < -JudgedPass::kExactMps)
        return Text::tr(
            "Your cuts leave too slowly. Release earlier: the retarders go on braking as they open.");
    if (exitErrorMps().value_or(0) > JudgedPass::kExactMps)
        return Text::tr("Your errors go both ways. A lower stage leaves more time to release exactly.");
    return Text::tr("The exit speeds are on target. Try more positions, or a faster train.");
}

std::vector<Figure> figures(const DeskScore& score)
{
    const auto count = [&](IncidentKind kind) {
        return static_cast<double>(
            std::count_if(score.incidents.begin(), score.incidents.end(),
                          [&](const JudgedIncident& judged) { return judged.incident.kind == kind; }));
    };
    return {{"score", Text::tr("Score"), score.points()},
            {"exit_error_mps", Text::tr("Exit-speed error, m/s"), score.exitErrorMps().value_or(0), 2},
            {"reaction_s", Text::tr("Reaction time, s"), score.reactionS().value_or(0), 1},
            {"operator_incidents", Text::tr("Incidents by the operator"),
             static_cast<double>(score.operatorIncidents())},
            {"other_incidents", Text::tr("Incidents from other causes"),
             static_cast<double>(score.otherIncidents())},
            {"squeeze_outs", Text::tr("Wheels squeezed out"), count(IncidentKind::SqueezedOut)},
            {"entry_overspeeds", Text::tr("Entry overspeeds"), count(IncidentKind::EntryOverspeed)},
            {"overspeed_couplings", Text::tr("Overspeed couplings"), count(IncidentKind::OverspeedCoupling)},
            {"catch_ups", Text::tr("Catch-ups"), count(IncidentKind::CatchUp)},
            {"misroutes", Text::tr("Misroutes"), count(IncidentKind::Misroute)},
            {"stalls", Text::tr("Stalled cuts"), count(IncidentKind::Stalled)},
            {"gaps", Text::tr("Gaps"), static_cast<double>(score.gaps)},
            {"cuts", Text::tr("Cuts"), static_cast<double>(score.cuts)}};
}

DeskScore scoreDesk(const BreakupTask& task, const BreakupResult& played, const BreakupResult& automatic,
                    std::span<const FirstBraking> firstBrakings, double untilS)
{
    DeskScore score{.cuts = static_cast<int>(played.cuts.size())};
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (task.options.control.modes[position] != ControlMode::Manual)
            continue;
        for (int cut = 0; cut < score.cuts; ++cut) {
            const BrakingPass& pass = played.cuts[cut].braking[position];
            if (!pass.reached || pass.exitS > untilS)
                continue;
            if (const auto judged =
                    judgedPass(pass, cut, position, task.equipment.retarders.applyS, firstBrakings))
                score.passes.push_back(*judged);
        }
    }
    std::stable_sort(score.passes.begin(), score.passes.end(),
                     [](const JudgedPass& a, const JudgedPass& b) { return a.exitS < b.exitS; });
    for (const Incident& incident : played.incidents) {
        if (incident.timeS > untilS)
            continue;
        score.gaps += incident.kind == IncidentKind::Gap ? 1 : 0;
        if (isDangerous(incident.kind))
            score.incidents.push_back({incident, !happensIn(automatic, incident)});
    }
    return score;
}

} // namespace hirka
