#include "model/files/traffic/train_checks.h"

#include "model/files/traffic/arrival_clocks.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace hirka {
namespace {

/// No wagon is sorted, sent away and brought back sooner.
constexpr int kSoonestReturnS = 2 * 3600;
/// A slip in the year moves a train by less than a year in a file that is months long.
constexpr int kLongestPauseDays = 90;

Text checkForRepeats()
{
    return Text::tr("Check that no wagon is missing or repeated.");
}

void checkRepeatedWagons(const std::vector<DraftTrain*>& trains, TrafficLog& log)
{
    struct Sighting {
        const DraftTrain* train = nullptr;
        int line = 0;
    };
    std::unordered_map<std::uint32_t, Sighting> lastSeen;
    for (const DraftTrain* const train : trains) {
        const DraftTrain* told = nullptr; // one warning serves for all the wagons shared with another train
        for (std::size_t index = 0; index < train->wagons.size(); ++index) {
            const std::uint32_t number = train->wagons[index].number;
            const Sighting now{train, train->sources[index].line};
            const Sighting before = number == 0 ? Sighting{} : std::exchange(lastSeen[number], now);
            if (before.train == nullptr || train->clockS - before.train->clockS >= kSoonestReturnS)
                continue;
            if (before.train != train && std::exchange(told, before.train) == before.train)
                continue;
            const Text cause =
                before.train == train
                    ? Text::tr("Wagon %1 is also on line %2, in the same train.")
                    : Text::tr("Wagon %1 is also on line %2, in a train less than two hours earlier.");
            log.warn(
                {.cause = cause.arg(number).arg(before.line), .remedy = checkForRepeats(), .line = now.line});
        }
    }
}

void checkSameMoments(const std::vector<DraftTrain*>& trains, bool gathered, TrafficLog& log)
{
    for (std::size_t first = 0, end = 1; first < trains.size(); first = end++) {
        while (end < trains.size() && trains[end]->clockS == trains[first]->clockS)
            ++end;
        if (end - first > 2)
            log.warn({.cause = Text::tr("%n train(s) arrive at the same moment, %1.", nullptr,
                                        static_cast<int>(end - first))
                                   .arg(clockWords(trains[first]->clockS)),
                      .remedy = Text::tr("Check that the right column is taken as the arrival."),
                      .line = trains[first]->line});
        else if (end - first == 2 && gathered)
            log.warn(
                {.cause = Text::tr("These wagons arrive at the same moment as train %1, and are taken as "
                                   "another train.")
                              .arg(trains[first]->name),
                 .remedy = Text::tr("Check the train's number."),
                 .line = trains[first + 1]->line});
    }
}

/// The slip is on the side of the jump that has fewer trains.
void checkJumps(const std::vector<DraftTrain*>& trains, TrafficLog& log)
{
    for (std::size_t index = 1; index < trains.size(); ++index) {
        const auto days =
            static_cast<int>((trains[index]->clockS - trains[index - 1]->clockS) / kSecondsPerDay);
        if (days <= kLongestPauseDays)
            continue;
        const bool laterIsOdd = 2 * index >= trains.size();
        const DraftTrain& odd = *trains[laterIsOdd ? index : index - 1];
        log.warn({.cause = Text::tr("The arrival %1 is %n day(s) away from that on line %2.", nullptr, days)
                               .arg(clockWords(odd.clockS))
                               .arg(trains[laterIsOdd ? index - 1 : index]->line),
                  .remedy = Text::tr("Check the year."),
                  .line = odd.line});
    }
}

} // namespace

void gatherRows(DraftTrain& first, const DraftTrain& later, TrafficLog& log)
{
    first.faulty = first.faulty || later.faulty;
    first.massesDrawn = first.massesDrawn || later.massesDrawn;
    first.speedMps = first.speedMps ? first.speedMps : later.speedMps;
    if (later.wagons.size() > 1 && later.wagons.front().number == 0 && later.wagons == first.wagons)
        log.warn(
            {.cause = Text::tr("These rows are the same as those from line %1, and are added to the train.")
                          .arg(first.line),
             .remedy = checkForRepeats(),
             .line = later.line});
    // A longer train is refused anyway.
    const auto searched = std::min<std::ptrdiff_t>(std::ssize(first.wagons), kMaxTrainWagons);
    for (std::size_t index = 0; index < later.wagons.size(); ++index) {
        const Wagon& wagon = later.wagons[index];
        const auto same =
            std::find(first.wagons.begin(), first.wagons.begin() + searched, wagon) - first.wagons.begin();
        if (wagon.number != 0 && same < searched) {
            log.warn({.cause = Text::tr("Wagon %1 repeats line %2, and counts once.")
                                   .arg(wagon.number)
                                   .arg(first.sources[same].line),
                      .line = later.sources[index].line});
            continue;
        }
        first.wagons.push_back(wagon);
        first.sources.push_back(later.sources[index]);
    }
}

void checkTrains(const std::vector<DraftTrain*>& trains, bool gathered, TrafficLog& log)
{
    checkJumps(trains, log);
    checkSameMoments(trains, gathered, log);
    checkRepeatedWagons(trains, log);
}

} // namespace hirka
