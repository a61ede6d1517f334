#include "model/history/shown/parts.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

// Times, places and speeds are whole thousandths of their units. In a list each is the step from the one
// before, which is short and often the same.
namespace hirka {
namespace {

constexpr int kMostThousandths = 500'000'000;

int thousandths(double value)
{
    return static_cast<int>(
        std::lround(std::clamp<double>(value * 1000, -kMostThousandths, kMostThousandths)));
}

double measure(Unpacker& fields)
{
    return fields.whole(-kMostThousandths, kMostThousandths) / 1000.0;
}

/// One column of a list.
class Stepper {
public:
    int to(double value) { return thousandths(value) - std::exchange(m_last, thousandths(value)); }

    double from(Unpacker& fields)
    {
        m_last += fields.whole(-kMostThousandths - m_last, kMostThousandths - m_last);
        return m_last / 1000.0;
    }

private:
    int m_last = 0;
};

/// Whether the two ends alone give the motion between them, as far as an eye can tell.
bool endsSuffice(std::span<const MotionPoint> motion)
{
    constexpr double kUnseenM = 0.02;
    constexpr double kUnseenMps = 0.02;
    const std::array ends{motion.front(), motion.back()};
    const auto fits = [&](const MotionPoint& point) {
        const MotionPoint guess = motionAtTime(ends, point.timeS);
        return std::abs(guess.atM - point.atM) <= kUnseenM &&
               std::abs(guess.speedMps - point.speedMps) <= kUnseenMps;
    };
    for (std::size_t next = 1; next < motion.size(); ++next) {
        const double halfwayS = std::midpoint(motion[next - 1].timeS, motion[next].timeS);
        if (!fits(motion[next]) || !fits(motionAtTime(motion.subspan(next - 1, 2), halfwayS)))
            return false;
    }
    return true;
}

QCborValue packMotion(std::span<const MotionPoint> motion)
{
    constexpr std::size_t kLongestLeap = 24;
    QCborArray steps;
    Stepper time;
    Stepper place;
    for (std::size_t at = 0; at < motion.size();) {
        steps << time.to(motion[at].timeS) << place.to(motion[at].atM) << thousandths(motion[at].speedMps);
        std::size_t leap = 1;
        while (leap < kLongestLeap && at + leap + 1 < motion.size() &&
               endsSuffice(motion.subspan(at, leap + 2)))
            ++leap;
        at += leap;
    }
    return steps;
}

std::vector<MotionPoint> unpackMotion(Unpacker steps)
{
    std::vector<MotionPoint> motion;
    Stepper time;
    Stepper place;
    while (!steps.atEnd())
        motion.push_back({time.from(steps), place.from(steps), measure(steps)});
    return motion;
}

QCborArray packGroup(const RecordedGroup& group)
{
    // Coupled wagons follow each other with no gap, so a front is counted from the rear before it.
    int rear = 0;
    const auto packWagon = [&](const StandingWagon& standing) {
        const Wagon& wagon = standing.wagon;
        const int front = thousandths(standing.frontM);
        const int length = thousandths(standing.lengthM);
        return QCborArray{wagon.track,
                          static_cast<int>(wagon.type),
                          wagon.plainBearings,
                          wagon.noHump,
                          wagon.withCare,
                          wagon.axles,
                          length,
                          front - std::exchange(rear, front - length),
                          qRound(wagon.grossT)};
    };
    return {group.cut,
            group.track,
            thousandths(group.inTrainM),
            packEach(group.wagons, packWagon),
            packMotion(group.motion),
            group.goneS.has_value(),
            thousandths(group.goneS.value_or(0))};
}

RecordedGroup unpackGroup(Unpacker& fields, int tracks)
{
    RecordedGroup group{.cut = fields.whole(), .track = fields.whole(1, tracks), .inTrainM = measure(fields)};
    double rearM = 0;
    group.wagons = fields.each([&](Unpacker& values) {
        StandingWagon standing;
        Wagon& wagon = standing.wagon;
        wagon.track = values.whole(0, kMaxTracks);
        wagon.type = static_cast<WagonType>(values.whole(0, kWagonTypeCount - 1));
        wagon.plainBearings = values.flag();
        wagon.noHump = values.flag();
        wagon.withCare = values.flag();
        wagon.axles = values.whole(4, 8);
        standing.lengthM = measure(values);
        standing.frontM = rearM + measure(values);
        wagon.grossT = values.whole();
        rearM = standing.rearM();
        return standing;
    });
    group.motion = unpackMotion(fields.list());
    if (fields.flag())
        group.goneS = measure(fields);
    if (group.cut < 0 && group.motion.empty())
        throw BrokenPart();
    return group;
}

bool canBeDrawn(const YardChange& change, const Yard& yard, const SwitchTree& tree)
{
    const auto within = [](double value, int count) { return value >= 0 && value < count; };
    switch (change.kind) {
    case YardChange::Kind::Retarder:
        return within(change.position, yard.brakingPositions()) &&
               within(change.index, kMaxRetardersPerPosition) && within(change.value, kTopStage + 1);
    case YardChange::Kind::Switch:
        return within(change.position, tree.positions());
    case YardChange::Kind::Signal:
        return within(change.index, static_cast<int>(Aspect::DrawBack) + 1);
    case YardChange::Kind::Skate:
    case YardChange::Kind::TrainRoute:
        return true;
    }
    return false;
}

QCborValue packRecording(const Recording& recording)
{
    Stepper driverTime;
    const auto packAction = [&](const DriverAction& action) {
        return QCborArray{driverTime.to(action.timeS), action.notch, action.braking};
    };
    Stepper changeTime;
    const auto packChange = [&](const YardChange& change) {
        return QCborArray{changeTime.to(change.timeS),
                          static_cast<int>(change.kind),
                          change.position,
                          change.index,
                          change.track,
                          thousandths(change.value)};
    };
    const auto packWay = [](const std::vector<UncouplerPoint>& way) {
        Stepper time;
        return packEach(way, [&](const UncouplerPoint& point) {
            return QCborArray{time.to(point.timeS), thousandths(point.atM), point.working};
        });
    };
    return QCborArray{static_cast<int>(recording.hump),         thousandths(recording.endS),
                      thousandths(recording.locomotiveLengthM), packMotion(recording.locomotive),
                      packEach(recording.driver, packAction),   packEach(recording.groups, packGroup),
                      packEach(recording.changes, packChange),  packEach(recording.uncouplers, packWay)};
}

Recording unpackRecording(Unpacker fields, const Yard& yard)
{
    Recording recording{static_cast<Hump>(fields.whole(0, 1)), measure(fields), measure(fields),
                        unpackMotion(fields.list())};
    if (recording.locomotive.empty())
        throw BrokenPart();
    Stepper driverTime;
    recording.driver = fields.each([&](Unpacker& action) {
        return DriverAction{driverTime.from(action), action.whole(), action.flag()};
    });
    recording.groups = fields.each([&](Unpacker& group) { return unpackGroup(group, yard.trackCount()); });
    const SwitchTree tree(yard);
    Stepper changeTime;
    recording.changes = fields.each([&](Unpacker& values) {
        const YardChange change{changeTime.from(values),
                                static_cast<YardChange::Kind>(values.whole(0, UINT8_MAX)),
                                values.whole(),
                                values.whole(),
                                values.whole(1, yard.trackCount()),
                                measure(values)};
        if (!canBeDrawn(change, yard, tree))
            throw BrokenPart();
        return change;
    });
    Unpacker ways = fields.list();
    for (std::vector<UncouplerPoint>& way : recording.uncouplers) {
        Stepper time;
        way = ways.each([&](Unpacker& point) {
            return UncouplerPoint{time.from(point), measure(point), point.flag()};
        });
    }
    return recording;
}

} // namespace

QByteArray packBreakup(const ShownBreakup& breakup)
{
    const Weather& weather = breakup.weather;
    const auto packIncident = [](const ShownIncident& incident) {
        return QCborArray{thousandths(incident.timeS), packText(incident.words)};
    };
    return pack({breakup.wagons, breakup.durationS, weather.temperatureC, weather.windMps,
                 weather.windAngleDeg, weather.snowW, packEach(breakup.incidents, packIncident),
                 packRecording(*breakup.recording)});
}

ShownBreakup unpackBreakup(const QByteArray& packed, const Yard& yard)
{
    Unpacker fields(packed);
    return {fields.whole(),
            fields.number(),
            {fields.number(), fields.number(), fields.number(), fields.number()},
            fields.each([](Unpacker& incident) {
                return ShownIncident{measure(incident), incident.text()};
            }),
            std::make_shared<const Recording>(unpackRecording(fields.list(), yard))};
}

} // namespace hirka
