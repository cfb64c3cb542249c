// Longest paths by Bellman and Ford. A time that still grows after as many rounds as there are moments lies
// behind a cycle.

#include "checker/engine/schedule.h"

namespace fl::engine {

Schedule earliestSchedule(int moments, const std::vector<Gap> &gaps)
{
    std::vector<Grains> times(moments);
    std::vector<const Gap *> causes(moments);
    int moved = none;
    for (int round = 0; round <= moments; ++round) {
        moved = none;
        for (const Gap &gap : gaps) {
            if (times[gap.from] + gap.time > times[gap.to]) {
                times[gap.to] = times[gap.from] + gap.time;
                causes[gap.to] = &gap;
                moved = gap.to;
            }
        }
        if (moved == none)
            return {std::move(times)};
    }
    for (int step = 0; step < moments; ++step)
        moved = causes[moved]->from;
    Schedule schedule;
    int moment = moved;
    do {
        if (causes[moment]->reason != 0)
            schedule.conflict.push_back(causes[moment]->reason);
        moment = causes[moment]->from;
    } while (moment != moved);
    return schedule;
}

} // namespace fl::engine
