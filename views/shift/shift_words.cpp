#include "views/shift/shift_words.h"

#include "model/files/language.h"
#include "model/files/track_wording.h"
#include "model/files/wording.h"
#include "views/common/format.h"

#include <QRegularExpression>

namespace hirka {

Text explanation(const Suggestion& suggestion)
{
    return Text::tr("Autopilot: %1. %2").arg(describe(suggestion.decision)).arg(suggestion.reason);
}

QString shiftName(const std::string& name)
{
    return name.empty() ? toQString(Text::tr("Shift")) : scenarioWords(name);
}

Text modeName(TrainingMode mode)
{
    return std::array{Text::tr("Practice"), Text::tr("Demonstration"),
                      Text::tr("Exam")}[static_cast<int>(mode)];
}

QString bringsWords(const ObservedTrain& train, const TrackPlan& plan, int most)
{
    std::map<int, int> wagonsFor;
    for (const TrainCut& cut : train.train->cuts)
        wagonsFor[plan.userOf(cut.track)] += cut.wagonCount;
    std::vector<std::pair<int, int>> groups(wagonsFor.begin(), wagonsFor.end());
    std::ranges::stable_sort(groups, std::greater(), &std::pair<int, int>::second);
    QStringList parts;
    for (const auto& [destination, wagons] : groups)
        if (parts.size() < most)
            parts << toQString(plan.label(destination)) + QStringLiteral("\u00a0×") + QString::number(wagons);
    return parts.join(", ");
}

QString closingWords(const ObservedTrain& train, const TrackPlan& plan)
{
    QStringList names;
    for (const int track : train.closes)
        names << toQString(plan.label(plan.userOf(track)));
    return names.isEmpty() ? QString() : toQString(Text::tr("closes: %1")).arg(names.join(", "));
}

QString withUnitsUnbroken(const Text& words, const Yard& yard)
{
    static const QRegularExpression tight(R"((?<=\d) (?=%|\S+/|\S{1,3}\.$)| (?=\d+\.$))");
    return toQString(words, yard).replace(tight, "\u00a0").replace("/", "/\u2060");
}

} // namespace hirka
