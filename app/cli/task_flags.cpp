#include "app/cli/task_flags.h"

#include "app/cli/common_flags.h"
#include "model/files/built_in.h"
#include "model/files/train_file.h"

namespace hirka::cli {

std::vector<Flag> taskFlags()
{
    return {
        {"train", "FILE", Text::tr("A train file (default: the published train of 35 cuts).")},
        {"cuts", "N", Text::tr("Take only the first N cuts.")},
        {"push", "constant|chme3|tem2",
         Text::tr("Push at exactly the set speed (default), or with that locomotive and its driver.")},
        {"sigma", "V", Text::tr("Exit-speed error of automatic control, m/s (default 0.1; 0 is exact).")}};
}

BreakupTask taskFrom(const Arguments& arguments, Scenario scenario)
{
    Equipment& equipment = scenario.equipment;
    const QStringList pushes{"constant", "chme3", "tem2"};
    const int push = arguments.choice("push", pushes).value_or(0);
    equipment.pushing.traction = push > 0;
    if (push > 0)
        equipment.pushing.locomotive = builtInLocomotive(pushes[push]);
    equipment.retarders.exitErrorMps =
        arguments.number("sigma", 0, 1).value_or(equipment.retarders.exitErrorMps);

    const auto path = arguments.text("train");
    Train train = path ? readTrain(*path, equipment.yard.trackCount()) : publishedTrain();
    const int cuts = static_cast<int>(train.cuts.size());
    train = firstCuts(std::move(train), arguments.integer("cuts", 1, cuts).value_or(cuts));
    return breakupTask(scenario, std::move(train), releaseFrom(arguments));
}

void reportIncidents(const BreakupResult& result, Report& report)
{
    std::vector<std::vector<Value>> rows;
    for (const Incident& incident : result.incidents) {
        if (incident.kind != IncidentKind::Gap)
            rows.push_back({{incident.timeS, 1}, incident.cut + 1, describe(incident)});
    }
    report.table("incidents", Text::tr("Incidents"),
                 {{"time_s", Text::tr("Time, s")}, {"cut"}, {"description", Text::tr("Event")}}, rows);
}

} // namespace hirka::cli
