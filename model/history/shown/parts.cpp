#include "model/history/shown/parts.h"

#include <cmath>
#include <limits>

namespace hirka {
namespace {

/// Charts and the graph of work step through their times.
double shiftTime(Unpacker& fields)
{
    constexpr double kLatestS = 1e10;
    const double timeS = fields.number();
    if (std::isnan(timeS) || std::abs(timeS) > kLatestS)
        throw BrokenPart();
    return timeS;
}

template <typename Enum>
Enum anyOf(Unpacker& fields)
{
    return static_cast<Enum>(fields.whole(0, std::numeric_limits<std::uint8_t>::max()));
}

template <typename Item>
void appendAll(std::vector<Item>& all, std::vector<Item> more)
{
    std::move(more.begin(), more.end(), std::back_inserter(all));
}

QCborValue packCurves(const ShiftCurves& curves)
{
    const auto packSample = [](const ShiftSample& sample) {
        return QCborArray{sample.timeS, sample.trainsPresent, sample.readyTrains, sample.cost};
    };
    return QCborArray{packEach(curves.samples, packSample), curves.endS, curves.cost};
}

void unpackCurvesInto(ShiftCurves& curves, Unpacker fields)
{
    appendAll(curves.samples, fields.each([](Unpacker& sample) {
        return ShiftSample{shiftTime(sample), sample.whole(), sample.whole(), sample.number()};
    }));
    curves.endS = shiftTime(fields);
    curves.cost = fields.number();
}

QCborArray packEvent(const ShiftEvent& event)
{
    return {event.timeS,           static_cast<int>(event.kind),
            packText(event.words), event.train,
            event.track,           event.cut,
            event.warning};
}

ShiftEvent unpackEvent(Unpacker& fields)
{
    return {shiftTime(fields), anyOf<ShiftEvent::Kind>(fields),
            fields.text(),     fields.whole(),
            fields.whole(),    fields.whole(),
            fields.flag()};
}

QCborArray packBar(const WorkBar& bar)
{
    return {
        static_cast<int>(bar.row), static_cast<int>(bar.performer), bar.unit, bar.startS, bar.endS, bar.train,
        packText(bar.label)};
}

WorkBar unpackBar(Unpacker& fields)
{
    return {anyOf<WorkBar::Row>(fields),
            static_cast<Performer>(fields.whole(0, static_cast<int>(Performer::TrainCrew))),
            fields.whole(),
            shiftTime(fields),
            shiftTime(fields),
            fields.whole(),
            fields.text()};
}

QCborArray packJudgement(const ShownJudgement& judged)
{
    return {judged.weighed,           judged.agreed,          judged.brokeRules,     judged.violation,
            judged.readyTrains,       judged.loss.mean,       judged.loss.halfWidth, judged.earned,
            packText(judged.advised), packText(judged.reason)};
}

ShownJudgement unpackJudgement(Unpacker& fields)
{
    return {fields.flag(),   fields.flag(),  fields.flag(),
            fields.flag(),   fields.whole(), {fields.number(), fields.number()},
            fields.number(), fields.text(),  fields.text()};
}

QCborValue packScore(const ShownScore& score)
{
    const auto packFigure = [](const auto& figure) {
        return QCborArray{QByteArray::fromStdString(figure.first), figure.second};
    };
    return QCborArray{score.score,
                      score.atStake,
                      score.capped,
                      packText(score.words),
                      packCurves(score.advisorCurves),
                      packEach(score.advisorFigures, packFigure)};
}

ShownScore unpackScore(Unpacker& fields)
{
    ShownScore score{fields.number(), fields.number(), fields.flag(), fields.text()};
    unpackCurvesInto(score.advisorCurves, fields.list());
    const auto figures = fields.each([](Unpacker& figure) {
        return std::pair{figure.string(), figure.number()};
    });
    score.advisorFigures.insert(figures.begin(), figures.end());
    return score;
}

} // namespace

QByteArray packLog(const ShownLog& piece)
{
    const auto packName = [](const auto& train) {
        return QCborArray{train.first, QByteArray::fromStdString(train.second)};
    };
    return pack({piece.decisions, piece.trains, packEach(piece.trainNames, packName),
                 packEach(piece.events, packEvent), packEach(piece.workBars, packBar),
                 packCurves(piece.curves)});
}

void unpackLogInto(ShownLog& log, const QByteArray& piece)
{
    Unpacker fields(piece);
    log.decisions = fields.whole();
    log.trains = fields.whole();
    for (auto& [ordinal, name] : fields.each([](Unpacker& train) {
             return std::pair{train.whole(), train.string()};
         }))
        log.trainNames[ordinal] = std::move(name);
    appendAll(log.events, fields.each(unpackEvent));
    appendAll(log.workBars, fields.each(unpackBar));
    unpackCurvesInto(log.curves, fields.list());
}

QByteArray packReview(const ShownReview& review)
{
    QCborArray scores;
    if (review.score)
        scores.append(packScore(*review.score));
    return pack({packEach(review.decisions, packJudgement), scores});
}

ShownReview unpackReview(const QByteArray& packed)
{
    Unpacker fields(packed);
    ShownReview review{.decisions = fields.each(unpackJudgement)};
    if (std::vector<ShownScore> scores = fields.each(unpackScore); !scores.empty())
        review.score = std::move(scores.front());
    return review;
}

QByteArray packLesson(const ShownLesson& lesson)
{
    return pack({lesson.passed, packText(lesson.verdict), packEach(lesson.goals, packText),
                 packText(lesson.comparison)});
}

ShownLesson unpackLesson(const QByteArray& packed)
{
    Unpacker fields(packed);
    ShownLesson lesson{fields.flag(), fields.text()};
    for (Unpacker goals = fields.list(); !goals.atEnd();)
        lesson.goals.push_back(goals.text());
    lesson.comparison = fields.text();
    return lesson;
}

} // namespace hirka
