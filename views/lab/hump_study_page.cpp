#include "views/lab/hump_study_page.h"

#include "model/files/built_in.h"
#include "model/lab/hump_study.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_fields.h"
#include "views/lab/comparison_charts.h"
#include "views/lab/comparison_page.h"

#include <QComboBox>

namespace hirka {
namespace {

ResultData caseTable(const QString& title)
{
    return {.title = title,
            .columns = {{HumpStudyPage::tr("Season")},
                        {HumpStudyPage::tr("Hump")},
                        {HumpStudyPage::tr("v, m/s"), HumpStudyPage::tr("Release speed, m/s")}},
            .textColumns = 2};
}

ResultRow caseRow(const HumpStudyCase& studied)
{
    return {{toQString(seasonName(studied.season)),
             studied.release.hump == Hump::Main ? HumpStudyPage::tr("main", "which hump")
                                                : HumpStudyPage::tr("low", "which hump"),
             {studied.release.speedMps, 1}}};
}

void addPair(ResultRow& row, double ours, std::optional<double> published, int decimals)
{
    row.cells.emplace_back(ours, decimals);
    row.cells.emplace_back(published, decimals);
}

/// Winter's figure against speed: ours as lines, and the published one, where there is one, as marks.
template <typename Ours, typename Published>
ChartData winterChart(const HumpStudy& study, const QString& yTitle, Ours ours, Published published)
{
    ChartData chart{.title = HumpStudyPage::tr("In winter"),
                    .x = {HumpStudyPage::tr("Release speed, m/s"), 1.1, 1.8},
                    .y = {yTitle}};
    for (const Hump hump : kBothHumps) {
        ChartSeries line = humpLine(publishedHumpNames(), hump);
        ChartSeries marks{
            HumpStudyPage::tr("%1, thesis").arg(line.name), {}, ChartSeries::Kind::Scatter, line.colour};
        for (const HumpStudyCase& studied : study.cases) {
            if (studied.season != Season::Winter || studied.release.hump != hump)
                continue;
            line.points.append({studied.release.speedMps, ours(studied)});
            if (const std::optional<double> value = published(studied))
                marks.points.append({studied.release.speedMps, *value});
        }
        chart.series.push_back(line);
        if (!marks.points.isEmpty())
            chart.series.push_back(marks);
    }
    return chart;
}

StudySection intervalSection(const HumpStudy& study)
{
    ResultData table = caseTable(HumpStudyPage::tr("Intervals on dividing switches (table 4.2)"));
    table.addColumnPair(HumpStudyPage::tr("Mean, s"));
    table.addColumnPair(HumpStudyPage::tr("σ, s"), HumpStudyPage::tr("σ is the standard deviation."));
    table.addColumnPair(HumpStudyPage::tr("Failed, %"), HumpStudyPage::tr("Too short to throw the switch."));
    for (const HumpStudyCase& studied : study.cases) {
        ResultRow& row = table.rows.emplace_back(caseRow(studied));
        addPair(row, studied.intervals.seconds.mean, studied.publishedIntervals.seconds.mean, 1);
        addPair(row, studied.intervals.seconds.sigma, studied.publishedIntervals.seconds.sigma, 1);
        addPair(row, 100 * studied.intervals.failedShare, 100 * studied.publishedIntervals.failedShare, 1);
    }
    return {.title = HumpStudyPage::tr("Intervals"),
            .explanation = HumpStudyPage::tr("The thesis prints one of its 20 trains and does not describe "
                                             "its braking, so expect its trend rather than its digits."),
            .tables = {table},
            .charts = {winterChart(
                study, HumpStudyPage::tr("Mean interval, s"),
                [](const HumpStudyCase& one) { return one.intervals.seconds.mean; },
                [](const HumpStudyCase& one) { return one.publishedIntervals.seconds.mean; })}};
}

struct ParkColumn {
    QString title;
    int decimals;
    double (*figure)(const ParkFigures&);
    QString help{};
};

/// The chart is of the first column.
StudySection parkSection(const HumpStudy& study, StudySection section, const QString& tableTitle,
                         const std::vector<ParkColumn>& columns)
{
    const auto published = [](const HumpStudyCase& one, const ParkColumn& column) {
        return one.publishedPark ? std::optional(column.figure(*one.publishedPark)) : std::nullopt;
    };
    ResultData table = caseTable(tableTitle);
    for (const ParkColumn& column : columns)
        table.addColumnPair(column.title, column.help);
    for (const HumpStudyCase& studied : study.cases) {
        ResultRow& row = table.rows.emplace_back(caseRow(studied));
        for (const ParkColumn& column : columns)
            addPair(row, column.figure(studied.park), published(studied, column), column.decimals);
    }
    section.tables = {table};
    section.charts = {winterChart(
        study, columns[0].title, [&](const HumpStudyCase& one) { return columns[0].figure(one.park); },
        [&](const HumpStudyCase& one) { return published(one, columns[0]); })};
    section.charts[0].y.min = 0;
    return section;
}

StudySection couplingSection(const HumpStudy& study)
{
    return parkSection(
        study,
        {HumpStudyPage::tr("Coupling speeds"),
         HumpStudyPage::tr("A cut that stops short counts as 0 m/s. The thesis names no season, and its "
                           "figures stand beside winter.")},
        HumpStudyPage::tr("Coupling speeds (table 4.3)"),
        {{HumpStudyPage::tr("Mean, m/s"), 2, [](const ParkFigures& park) { return park.couplingMps.mean; }},
         {HumpStudyPage::tr("σ, m/s"), 2, [](const ParkFigures& park) { return park.couplingMps.sigma; },
          HumpStudyPage::tr("σ is the standard deviation.")},
         {HumpStudyPage::tr("Too fast, %"), 1,
          [](const ParkFigures& park) { return 100 * park.overspeedShare; },
          HumpStudyPage::tr("A cut met the standing wagons faster than the coupling limit.")}});
}

StudySection gapSection(const HumpStudy& study)
{
    return parkSection(
        study,
        {HumpStudyPage::tr("Gaps"), HumpStudyPage::tr("Gaps are counted for 20 trains. The thesis names no "
                                                      "season, and its figures stand beside winter.")},
        HumpStudyPage::tr("Gaps (table 4.4)"),
        {{HumpStudyPage::tr("Gaps"), 0, [](const ParkFigures& park) { return park.gaps; },
          HumpStudyPage::tr("A cut that stops short of the standing wagons leaves a gap.")},
         {HumpStudyPage::tr("Mean, m"), 0, [](const ParkFigures& park) { return park.gapM.mean; }},
         {HumpStudyPage::tr("σ, m"), 0, [](const ParkFigures& park) { return park.gapM.sigma; },
          HumpStudyPage::tr("σ is the standard deviation.")}});
}

StudySection fuelSection(const HumpStudy& study)
{
    ResultData table = caseTable(HumpStudyPage::tr("Fuel"));
    table.columns.push_back({HumpStudyPage::tr("Fuel per train, kg")});
    for (const HumpStudyCase& studied : study.cases)
        table.rows.emplace_back(caseRow(studied)).cells.emplace_back(studied.fuelKgPerTrain, 2);
    const auto inThesis = [](double share) {
        return HumpStudyPage::tr("Thesis: %1").arg(formatPercent(share));
    };
    return {.title = HumpStudyPage::tr("Summary"),
            .figures = {{HumpStudyPage::tr("Fuel saved on the low hump"), formatPercent(study.fuelSaving, 1),
                         inThesis(kPublishedFuelSaving)},
                        {HumpStudyPage::tr("More gaps from the low hump"), formatPercent(study.extraGaps, 1),
                         inThesis(kPublishedExtraGaps)}},
            .tables = {table},
            .charts = {winterChart(
                study, HumpStudyPage::tr("Fuel per train, kg"),
                [](const HumpStudyCase& one) { return one.fuelKgPerTrain; },
                [](const HumpStudyCase&) { return std::nullopt; })}};
}

} // namespace

HumpStudyPage::HumpStudyPage(const ComparisonPage& firstTab, QWidget* parent)
    : StudyPage(
          tr("Humps over many trains"),
          tr("Breaks up trains like the sample over both humps, at three speeds, in winter and in summer, "
             "and sets the results beside those of the thesis. It runs on the published yard, as the thesis "
             "did, unless you choose that of the first tab."),
          tr("Run the study"), parent),
      m_firstTab(firstTab), m_yard(named(new QComboBox, "studyYard")),
      m_trains(countField("studyTrains", 1, 1000, HumpStudySettings().trains)),
      m_temperatures{
          numberField("winter", {-40, 40, 5, 0}, HumpStudySettings().weather[0].temperatureC, tr("°C")),
          numberField("summer", {-40, 40, 5, 0}, HumpStudySettings().weather[1].temperatureC, tr("°C"))},
      m_wind(numberField("headWind", {0, 15, 1, 1}, 0, tr("m/s"))),
      m_exitError(numberField("exitError", {0, 0.5, 0.05, 2}, Retarders().exitErrorMps, tr("m/s")))
{
    const QString assumed = tr("Assumed: the thesis does not give it.");
    m_yard->addItems({tr("The published yard"), tr("As on the first tab"), tr("With its recorded trains")});
    addSetting(tr("Scenario"), m_yard);
    addSetting(tr("Trains"), m_trains);
    addSetting(tr("Winter"), m_temperatures[0], assumed);
    addSetting(tr("Summer"), m_temperatures[1], assumed);
    addSetting(tr("Head wind"), m_wind, assumed);
    addSetting(tr("Exit-speed error"), m_exitError,
               tr("σ of the speed at which retarders release a cut. 0 is exact braking."));
}

void HumpStudyPage::start()
{
    Scenario scenario = m_yard->currentIndex() == 0 ? defaultScenario() : m_firstTab.scenario();
    if (!scenario.equipment.yard.hasLowHump())
        throw InputError(Text::tr("The study compares two humps, and this yard has one."));
    scenario.equipment.retarders.exitErrorMps = m_exitError->value();
    HumpStudySettings settings{.trains = m_trains->value()};
    if (m_yard->currentIndex() == 2) {
        settings.ownTrains = m_firstTab.recordedTrains();
        if (settings.ownTrains.empty())
            throw InputError(Text::tr("There are no recorded trains."),
                             Text::tr("On the first tab, choose “Recorded train” and open a traffic file."));
    }
    for (const int season : {0, 1})
        settings.weather[season] = {.temperatureC = m_temperatures[season]->value(),
                                    .windMps = m_wind->value()};
    const QString conditions =
        m_yard->currentText() + ". " +
        tr("%n train(s). Winter: %1. Summer: %2. Exit-speed error: %3.", nullptr, settings.trains)
            .arg(formatWeather(settings.weather[0]), formatWeather(settings.weather[1]),
                 formatSpeed(m_exitError->value(), 2));
    runner().run(
        [scenario, settings](Progress& progress) {
            return studyHumps(scenario, publishedTrain(), settings, progress);
        },
        [this, conditions](const HumpStudy& study) {
            showSections(
                {fuelSection(study), intervalSection(study), couplingSection(study), gapSection(study)},
                conditions);
        });
}

} // namespace hirka
