#include "app/cli/task_flags.h"

#include "app/cli/common_flags.h"
#include "model/files/built_in.h"
#include "model/files/track_wording.h"
#include "model/files/train_file.h"

namespace hirka::cli {

std::vector<Flag> taskFlags()
{
    return {{"train", "FILE", Text::tr("A train file (default: the published train of 35 cuts).")},
            {"cuts", "N", Text::tr("Take only the first N cuts.")},
            {"push", "constant|chme3|tem2",
             Text::tr("Push at exactly the set speed, or with that locomotive and its driver (default: "
                      "constant, unless the scenario brings the train up at a speed of its own).")},
            {"sigma", "V",
             Text::tr("Exit-speed error of a control that knows every wagon, m/s (default 0.1; 0 is exact). "
                      "It takes the place of the scenario's instruments.")}};
}

BreakupTask taskFrom(const Arguments& arguments, Scenario scenario)
{
    Equipment& equipment = scenario.equipment;
    const QStringList pushes{"constant", "chme3", "tem2"};
    const std::optional<int> push = arguments.choice("push", pushes);
    equipment.pushing.traction =
        push ? *push > 0 : equipment.pushing.traction && equipment.pushing.approachKmh > 0;
    if (push > 0)
        equipment.pushing.locomotive = builtInLocomotive(pushes[push.value_or(0)]);
    if (const std::optional<double> sigmaMps = arguments.number("sigma", 0, 1)) {
        equipment.retarders.exitErrorMps = *sigmaMps;
        equipment.retarders.forceSpread = 0;
        equipment.instruments.inUse = false;
    }

    const auto path = arguments.text("train");
    Train train = path ? readTrain(*path, equipment.yard.trackCount()) : publishedTrain();
    train = withLongestCut(std::move(train), equipment.safety.longestCutWagons);
    const int cuts = static_cast<int>(train.cuts.size());
    train = firstCuts(std::move(train), arguments.integer("cuts", 1, cuts).value_or(cuts));
    return breakupTask(scenario, std::move(train), releaseFrom(arguments));
}

void reportIncidents(const BreakupResult& result, const Yard& yard, Report& report)
{
    std::vector<std::vector<Value>> rows;
    for (const Incident& incident : result.incidents) {
        if (incident.kind != IncidentKind::Gap)
            rows.push_back({{incident.timeS, 1}, incident.cut + 1, withTrackNames(describe(incident), yard)});
    }
    report.table("incidents", Text::tr("Incidents"),
                 {{"time_s", Text::tr("Time, s")}, {"cut"}, {"description", Text::tr("Event")}}, rows);
}

} // namespace hirka::cli
