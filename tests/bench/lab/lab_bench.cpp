#include "model/files/built_in.h"
#include "model/lab/hump_study.h"
#include "model/lab/speed_trials.h"
#include "tests/support/widget_bench.h"
#include "views/common/number_slider.h"
#include "views/common/workspace.h"
#include "views/lab/comparison_page.h"

#include <QApplication>
#include <QSlider>
#include <benchmark/benchmark.h>

namespace hirka {
namespace {

/// The comparison page on show in a laptop's window.
struct ShownLab {
    Workspace workspace{{}};
    ComparisonPage page{workspace};

    ShownLab()
    {
        page.resize(1240, 680);
        page.show();
        awaitResults();
    }

    void awaitResults()
    {
        QEventLoop loop;
        QObject::connect(&page, &ComparisonPage::compared, &loop, &QEventLoop::quit);
        loop.exec();
        QApplication::processEvents();
    }
};

void LabBothHumps(benchmark::State& state)
{
    const LabTrial trial{defaultScenario(), publishedTrain()};
    while (state.KeepRunning())
        benchmark::DoNotOptimize(compareHumps(trial));
}
BENCHMARK(LabBothHumps)->Unit(benchmark::kMillisecond);

/// From a step of the slider until the new results are painted.
void LabSliderUpdate(benchmark::State& state)
{
    ShownLab lab;
    QSlider* slider = lab.page.findChild<NumberSlider*>("releaseSpeed")->slider();
    for (int step = 1; state.KeepRunning(); step = -step) {
        slider->setValue(slider->value() + step);
        lab.awaitResults();
    }
}
BENCHMARK(LabSliderUpdate)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();

void LabSafetySweep(benchmark::State& state)
{
    Progress progress;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(sweepSteadySpeeds({workingYard(), publishedTrain()}, {}, progress));
}
BENCHMARK(LabSafetySweep)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();

void LabChapterFourStudy(benchmark::State& state)
{
    Progress progress;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(studyHumps(defaultScenario(), publishedTrain(), {}, progress));
}
BENCHMARK(LabChapterFourStudy)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();

} // namespace
} // namespace hirka

int main(int argc, char** argv)
{
    return hirka::test::widgetBenchMain(argc, argv);
}
