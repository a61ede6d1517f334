#include "views/lab/fuel_page.h"

#include "model/lab/fuel_check.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"

#include <QFileInfo>

namespace hirka {
namespace {

ResultData agreementTable(const FuelCheck& check)
{
    ResultData table{
        FuelPage::tr("Wilcoxon's signed-rank test"),
        {{FuelPage::tr("Model")},
         {FuelPage::tr("Verdict at 5 %")},
         {FuelPage::tr("Total, kg")},
         {FuelPage::tr("Error per train, kg"), FuelPage::tr("Root mean square.")},
         {QStringLiteral("T+"),
          FuelPage::tr("The sum of the ranks of the trains that burnt more than the model gives.")},
         {QStringLiteral("p"), FuelPage::tr("How often chance alone would give so one-sided a result.")}},
        {{{FuelPage::tr("Measured"), {}, {check.measuredKg, 1}}, true}},
        2};
    for (const FuelAgreement& model : check.models) {
        table.rows.push_back({{toQString(model.title),
                               toQString(fuelVerdict(model)),
                               {model.totalKg, 1},
                               {model.rmsErrorKg, 2},
                               {model.test.positiveRankSum, 1},
                               {model.test.pValue, 4}}});
    }
    return table;
}

ResultData measuredTable(const FuelMeasurements& measurements, const FuelCheck& check)
{
    ResultData table{
        FuelPage::tr("Measured trains"),
        {{FuelPage::tr("Train")}, {FuelPage::tr("Tractive work, tf·km")}, {FuelPage::tr("Measured, kg")}}};
    for (const FuelAgreement& model : check.models)
        table.columns.push_back({FuelPage::tr("%1, kg").arg(toQString(model.title))});
    for (const MeasuredTrain& train : measurements.trains) {
        ResultRow row{{QString::fromStdString(train.train), {train.workTkm, 2}, {train.measuredFuelKg, 2}}};
        for (const FuelAgreement& model : check.models)
            row.cells.emplace_back(model.kg[table.rows.size()], 2);
        table.rows.push_back(std::move(row));
    }
    return table;
}

ChartData fuelFitChart(const FuelMeasurements& measurements, const FuelCheck& check)
{
    ChartData chart{.title = FuelPage::tr("Fuel against work"),
                    .x = {FuelPage::tr("Tractive work, tf·km"), 0},
                    .y = {FuelPage::tr("Fuel, kg"), 0},
                    .emptyText = FuelPage::tr("Add a work_tkm column to fit the coefficient.")};
    if (!check.kgPerTkm)
        return chart;
    ChartSeries marks{FuelPage::tr("Measured"), {}, ChartSeries::Kind::Scatter, 0};
    double mostTkm = 0;
    for (const MeasuredTrain& train : measurements.trains) {
        marks.points.append({*train.workTkm, train.measuredFuelKg});
        mostTkm = std::max(mostTkm, *train.workTkm);
    }
    const Estimate fitted = *check.kgPerTkm;
    chart.series = {
        marks,
        {FuelPage::tr("Fitted"), {{0, 0}, {mostTkm, fitted.mean * mostTkm}}, ChartSeries::Kind::Line, 2},
        {.name = FuelPage::tr("95 % interval"),
         .points = {{0, 0}, {mostTkm, fitted.low() * mostTkm}},
         .kind = ChartSeries::Kind::Band,
         .colour = 2,
         .upper = {0, fitted.high() * mostTkm}}};
    return chart;
}

} // namespace

FuelPage::FuelPage(QWidget* parent)
    : QWidget(parent), m_source(plainLabel({}, LabelRole::Heading)), m_error(named(new Banner, "fuelError")),
      m_coefficient(named(new StatTile(tr("Fitted coefficient, kg per tf·km")), "fuelCoefficient")),
      m_use(named(new QPushButton(tr("Use it in the lab")), "useCoefficient")),
      m_tests(named(new ResultTable, "fuelTests")), m_trains(named(new ResultTable, "fuelTrains")),
      m_chart(named(new Chart, "fuelChart"))
{
    auto* fit = new QGridLayout;
    fit->addWidget(m_coefficient, 0, 0);
    fit->addWidget(m_use, 0, 1);
    fit->addWidget(m_chart, 1, 0, 1, 2);
    fit->setColumnStretch(0, 1);
    auto* middle = new QHBoxLayout;
    middle->addWidget(m_tests, 4);
    middle->addLayout(fit, 3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->setSpacing(kCardGap);
    layout->addLayout(makeSourceRow());
    layout->addWidget(paragraph(
        tr("Your own table needs a row for each train, with the columns measured_fuel_kg and work_tkm. "
           "Any other column whose name begins with model or method is tested as a model."),
        LabelRole::Muted));
    layout->addWidget(m_error);
    layout->addLayout(middle, 4);
    layout->addWidget(m_trains, 3);
    connect(m_use, &QPushButton::clicked, this, [this] { emit coefficientChosen(m_kgPerTkm); });
    connect(&m_runner, &TaskRunner::failed, m_error, &Banner::showError);
}

QLayout* FuelPage::makeSourceRow()
{
    QPushButton* openButton = named(primaryButton(tr("Open measurements…")), "openMeasurements");
    QPushButton* published = named(new QPushButton(tr("Show the published trains")), "publishedMeasurements");
    connect(published, &QPushButton::clicked, this, &FuelPage::showPublished);
    connect(openButton, &QPushButton::clicked, this, [this] {
        const QString path = chooseFileToOpen(this, FileKind::Measurements, tr("Open measurements"),
                                              tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls)"));
        if (!path.isEmpty())
            open(path);
    });
    m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout;
    row->addWidget(m_source, 1);
    row->addWidget(published);
    row->addWidget(openButton);
    return row;
}

void FuelPage::showEvent(QShowEvent* /*event*/)
{
    if (m_source->text().isEmpty())
        showPublished();
}

void FuelPage::showPublished()
{
    showMeasurements(publishedFuelMeasurements(), tr("The 17 measured trains of the thesis (table 3.5)"));
}

void FuelPage::open(const QString& path)
{
    m_runner.run([path](Progress&) { return readFuelMeasurements(path); },
                 [this, path](const FuelMeasurements& measurements) {
                     showMeasurements(measurements, QFileInfo(path).fileName());
                 });
}

void FuelPage::showMeasurements(const FuelMeasurements& measurements, const QString& source)
{
    const FuelCheck check = checkFuel(measurements);
    m_error->clear();
    m_source->setText(source);
    m_kgPerTkm = check.kgPerTkm.value_or(Estimate()).mean;
    m_use->setEnabled(m_kgPerTkm > 0);
    m_coefficient->setValue(check.kgPerTkm ? formatNumber(m_kgPerTkm, 3) + QStringLiteral(" ± ") +
                                                 formatNumber(check.kgPerTkm->halfWidth, 3)
                                           : QStringLiteral("–"));
    m_tests->setData(agreementTable(check));
    m_trains->setData(measuredTable(measurements, check));
    m_chart->setData(fuelFitChart(measurements, check));
}

} // namespace hirka
