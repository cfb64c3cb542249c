// Longest paths by Bellman and Ford. Each round sweeps forwards and then backwards (Yen), so a row of
// thousands of deadlines takes one. A cycle shows as soon as the causes of the times form one.

#include "checker/engine/schedule.h"

namespace fl::engine {

namespace {

/// A moment that is among its own causes, or `none`.
int momentOnCycle(const std::vector<const Gap *> &causes)
{
    std::vector<int> reachedFrom(causes.size(), none);
    for (int start = 0; start < count(causes); ++start) {
        int moment = start;
        for (; reachedFrom[moment] == none && causes[moment] != nullptr; moment = causes[moment]->from)
            reachedFrom[moment] = start;
        if (reachedFrom[moment] == start)
            return moment;
    }
    return none;
}

} // namespace

Schedule earliestSchedule(int moments, const std::vector<Gap> &gaps)
{
    std::vector<const Gap *> sweep;
    sweep.reserve(gaps.size());
    for (const Gap &gap : gaps)
        sweep.push_back(&gap);
    std::ranges::stable_sort(sweep, {}, [moments](const Gap *gap) {
        return gap->from < gap->to ? gap->from : 2 * moments - gap->from;
    });

    std::vector<Grains> times(moments);
    std::vector<const Gap *> causes(moments);
    int start = none;
    while (start == none) {
        bool hasMoved = false;
        for (const Gap *gap : sweep) {
            if (times[gap->from] + gap->time > times[gap->to]) {
                times[gap->to] = times[gap->from] + gap->time;
                causes[gap->to] = gap;
                hasMoved = true;
            }
        }
        if (!hasMoved)
            return {std::move(times)};
        start = momentOnCycle(causes);
    }
    Schedule schedule;
    int moment = start;
    do {
        if (causes[moment]->reason != 0)
            schedule.conflict.push_back(causes[moment]->reason);
        moment = causes[moment]->from;
    } while (moment != start);
    return schedule;
}

} // namespace fl::engine
