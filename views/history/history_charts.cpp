#include "views/history/history_charts.h"

#include "model/base/statistics.h"
#include "model/debrief/session_words.h"
#include "model/files/wording.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr std::size_t kMostSingleScores = 60;
constexpr qint64 kMostSingleDays = 180;
constexpr qint64 kSecondsPerDay = 86400;

struct Attempt {
    enum Kind : std::uint8_t { Unaided, Desk, Aided };

    QDateTime started{};
    double score = 0;
    Kind kind = Unaided;
};

std::vector<Attempt> scoredAttempts(const HistoryContents& contents)
{
    std::vector<Attempt> attempts;
    for (const SessionInfo& info : contents.sessions) {
        if (info.score && !info.earlierScale)
            attempts.push_back(
                {info.started, *info.score, unaided(info) ? Attempt::Unaided : Attempt::Aided});
    }
    for (const StoredDeskRun& run : contents.deskRuns) {
        if (run.finished)
            attempts.push_back({run.started, run.score,
                                run.mode == TrainingMode::Demonstration ? Attempt::Aided : Attempt::Desk});
    }
    std::stable_sort(attempts.begin(), attempts.end(),
                     [](const Attempt& a, const Attempt& b) { return a.started < b.started; });
    return attempts;
}

ChartAxis scoreAxis(const Text& title)
{
    // A little over 100, so that a mark at the top is whole.
    return {.title = toQString(title), .max = 104};
}

} // namespace

ChartData progressChart(const HistoryContents& contents)
{
    const std::vector<Attempt> attempts = scoredAttempts(contents);
    const qint64 days = attempts.empty() ? 0 : attempts.front().started.daysTo(attempts.back().started);
    const bool dated = days >= 3;
    const bool averaged = dated && (attempts.size() > kMostSingleScores || contents.standings.size() > 1);
    const qint64 periodS = !averaged ? 1 : kSecondsPerDay * (days > kMostSingleDays ? 7 : 1);
    const qint64 zoneS = QDateTime::currentDateTime().offsetFromUtc();
    std::array<std::map<qint64, RunningMean>, 3> scores;
    qint64 number = 0;
    for (const Attempt& attempt : attempts) {
        const qint64 clockS = attempt.started.toSecsSinceEpoch() + zoneS;
        scores[attempt.kind][dated ? clockS - clockS % periodS : ++number].add(attempt.score);
    }

    using Kind = ChartSeries::Kind;
    // A line from one trainee's attempt to another's would mean nothing.
    const bool joined = averaged || contents.standings.size() == 1;
    const Kind line = attempts.size() > kMostSingleScores && joined ? Kind::Line
                      : joined                                      ? Kind::MarkedLine
                                                                    : Kind::Scatter;
    ChartData chart{
        .title = toQString(Text::tr("Progress")),
        .x = {.title = toQString(dated ? Text::tr("Date") : Text::tr("Attempt")),
              .kind = dated ? ChartAxis::Kind::Date : ChartAxis::Kind::Count},
        .y = scoreAxis(averaged ? Text::tr("Mean score") : Text::tr("Score")),
        .series = {{.name = toQString(Text::tr("Shifts")), .kind = line, .colour = 0},
                   {.name = toQString(Text::tr("Desk runs")), .kind = line, .colour = 1},
                   {.name = toQString(Text::tr("With autopilot or rewind")),
                    .kind = Kind::Scatter,
                    .tone = ChartTone::Muted}},
        .emptyText = toQString(Text::tr(
            "Scores appear here as shifts are finished. Those on the earlier scale are not charted."))};
    for (std::size_t kind = 0; kind < scores.size(); ++kind) {
        for (const auto& [x, mean] : scores[kind])
            chart.series[kind].points << QPointF(static_cast<double>(x), mean.mean());
        if (scores[kind].size() == 1)
            chart.series[kind].kind = Kind::Scatter;
    }
    std::erase_if(chart.series, [](const ChartSeries& series) { return series.points.isEmpty(); });
    return chart;
}

ChartData standingsChart(std::span<const TraineeStanding> standings)
{
    ChartData chart{
        .title = toQString(Text::tr("Mean score")),
        .x = {.title = toQString(Text::tr("Trainee"))},
        .y = scoreAxis(Text::tr("Score")),
        .series = {{.name = toQString(Text::tr("Shifts")), .kind = ChartSeries::Kind::Bars, .colour = 0},
                   {.name = toQString(Text::tr("Desk runs")), .kind = ChartSeries::Kind::Bars, .colour = 1}},
        .emptyText = toQString(Text::tr(
            "Scores appear here as shifts are finished. Those on the earlier scale are not charted."))};
    for (const TraineeStanding& standing : standings) {
        const auto x = static_cast<double>(chart.x.categories.size());
        chart.x.categories << toQString(traineeName(standing.trainee));
        if (standing.meanScore)
            chart.series[0].points << QPointF(x, *standing.meanScore);
        if (standing.meanDeskScore)
            chart.series[1].points << QPointF(x, *standing.meanDeskScore);
    }
    std::erase_if(chart.series, [](const ChartSeries& series) { return series.points.isEmpty(); });
    return chart;
}

} // namespace hirka
