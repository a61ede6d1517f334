#include "model/files/built_in.h"

#include "model/files/locomotive_file.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "model/files/train_file.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

namespace hirka {

std::shared_ptr<const Route> publishedRoute(Hump hump)
{
    static const auto main = std::make_shared<const Route>(readRoute(QStringLiteral(":/humps/main.hump")));
    static const auto low = std::make_shared<const Route>(readRoute(QStringLiteral(":/humps/low.hump")));
    return hump == Hump::Low ? low : main;
}

const Train& publishedTrain()
{
    static const Train train = readTrain(QStringLiteral(":/trains/train-57.txt"));
    return train;
}

Locomotive builtInLocomotive(const QString& key)
{
    static const Locomotive chme3 = readLocomotive(QStringLiteral(":/locomotives/chme3.toml"));
    static const Locomotive tem2 = readLocomotive(QStringLiteral(":/locomotives/tem2.toml"));
    const std::string wanted = key.toStdString();
    for (const Locomotive* const each : {&chme3, &tem2}) {
        if (folded(wanted) == each->key || folded(wanted) == folded(each->name))
            return *each;
    }
    throw InputError(Text::tr("There is no built-in locomotive “%1”.").arg(wanted),
                     suggestion(wanted, {chme3.key, tem2.key}));
}

const Scenario& defaultScenario()
{
    static const Scenario scenario = [] {
        Scenario made;
        made.equipment.yard.routes = {.main = publishedRoute(Hump::Main), .low = publishedRoute(Hump::Low)};
        made.equipment.pushing.locomotive = builtInLocomotive(QStringLiteral("chme3"));
        return made;
    }();
    return scenario;
}

const Scenario& workingYard()
{
    static const Scenario scenario = readScenario(QStringLiteral(":/scenarios/working-yard.toml"));
    return scenario;
}

QStringList builtInYardKeys()
{
    return {QStringLiteral("working-yard"), QStringLiteral("published-yard"), QStringLiteral("small-yard")};
}

QStringList builtInScenarioKeys()
{
    return {QStringLiteral("sample"), QStringLiteral("quiet-day"), QStringLiteral("rush"),
            QStringLiteral("winter-wind")};
}

Scenario builtInScenario(const QString& key)
{
    if (key == u"working-yard")
        return workingYard();
    std::vector<std::string> known;
    for (const QString& each : builtInScenarioKeys() + builtInYardKeys()) {
        if (each == key)
            return readScenario(QStringLiteral(":/scenarios/%1.toml").arg(key));
        known.push_back(each.toStdString());
    }
    throw InputError(Text::tr("There is no built-in scenario “%1”.").arg(key.toStdString()),
                     suggestion(key.toStdString(), known));
}

} // namespace hirka
