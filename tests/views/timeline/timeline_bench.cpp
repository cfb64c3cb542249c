// Times the frames of the timeline viewer on a behaviour of 1,000 moments with 200 busy rows, in a
// window of 1920 by 1080. Run it with QT_QPA_PLATFORM=offscreen.

#include "checker/search/exploration/beginning.h"
#include "tests/support/theory_of.h"
#include "views/timeline/chart_view.h"
#include "views/timeline/timeline_pane.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QScrollBar>

#include <cstdio>
#include <ctime>
#include <random>

using namespace fl;

namespace {

constexpr int moments = 1000;
/// Each has five actions, an interval, a counter and a rule.
constexpr int articles = 25;
constexpr int frames = 400;

std::shared_ptr<Theory> busyTheory()
{
    QString text;
    for (int i = 0; i < articles; ++i) {
        text += QString("article %1\n"
                        "interval term%1 delimited by actions Open%1-Close%1\n"
                        "counter debt%1 increases with action Borrow%1 decreases with action Repay%1\n"
                        "action Judge%1 output values {guilty, cleared}\n"
                        "O(Borrow%1 -> <>_term%1 Repay%1) repaired by Judge%1\n")
                    .arg(i);
    }
    return test::theoryOf(text);
}

Timeline busyTimeline(const Theory &theory)
{
    std::mt19937 random(1);
    Beginning beginning(theory.background);
    while (beginning.lastMoment() < moments - 2) {
        std::vector<PhaseChange> changes;
        for (int action = 0; action < count(theory.background.actions); ++action) {
            const int outputs = theory.background.actions[action].outputs;
            if (beginning.phase(action) == Phase::Happening && random() % 2 == 0)
                changes.push_back(
                    {action, Phase::JustHappened, outputs > 0 ? static_cast<int>(random() % outputs) : none});
            else if (beginning.phase(action) == Phase::NotHappening && random() % 4 == 0)
                changes.push_back({action, Phase::Happening});
        }
        beginning.step(changes);
    }
    Timeline timeline{"Benchmark", beginning.standingStill()};
    addRows(theory, timeline, movingActions(timeline.behaviour));
    return timeline;
}

/// In CPU time, so that other work on the machine does not count.
void measure(const char *name, const std::function<void(int)> &change)
{
    std::vector<double> times;
    for (int frame = 0; frame < frames; ++frame) {
        const std::clock_t start = std::clock();
        change(frame);
        QCoreApplication::processEvents();
        times.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::sort(times.begin(), times.end());
    std::printf("%-10s median %.1f ms, 99th percentile %.1f ms, worst %.1f ms\n", name, times[frames / 2],
                times[frames * 99 / 100], times.back());
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    const std::shared_ptr<Theory> theory = busyTheory();
    const Timeline timeline = busyTimeline(*theory);
    QElapsedTimer clock;
    clock.start();
    const auto chart = std::make_shared<const Chart>(makeChart(*theory, timeline));
    std::printf("%d moments by %d rows, prepared in %lld ms\n", chart->length(), count(chart->rows),
                clock.elapsed());

    TimelinePane pane;
    pane.resize(1920, 1080);
    pane.setChart(chart);
    pane.show();
    QCoreApplication::processEvents();
    measure("stepping", [&](int frame) { pane.setStep(frame * chart->lastStep() / frames); });
    measure("scrolling", [&](int frame) {
        for (QScrollBar *bar : {pane.view()->horizontalScrollBar(), pane.view()->verticalScrollBar()})
            bar->setValue(bar->maximum() * (frame + 1) / frames);
    });
}
