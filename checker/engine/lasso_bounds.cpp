// Each run of a timer bounds the last moment before it expires, and the first after.

#include "checker/engine/lasso_bounds.h"

#include <map>

namespace fl::engine {

int momentsIn(const BitLasso &lasso, int rounds)
{
    return lasso.loopStart + rounds * lasso.loopLength() + 1;
}

std::vector<Bound> boundsOf(const BitLasso &lasso, int moments, const Circuit &circuit)
{
    const auto state = [&](int moment) -> const std::vector<bool> & {
        return lasso.states[lasso.fold(moment)];
    };
    std::vector<Bound> bounds;
    for (int moment = 1; moment < moments; ++moment)
        bounds.push_back({{moment - 1, moment, 0}});
    for (int index = 0; index < count(circuit.timers); ++index) {
        const BitTimer &timer = circuit.timers[index];
        for (int to = 1, start = 0; to <= moments; ++to) {
            const bool ends = to == moments || circuit.holds(timer.restarts, state(to - 1), state(to));
            const bool runs = !state(to - 1)[timer.expiredBit];
            const bool expires = runs && !ends && state(to)[timer.expiredBit];
            if (runs && (ends || expires) && timer.kind != Timer::Kind::NeverEarly) {
                if (start < to - 1)
                    bounds.push_back({{to - 1, start, 1 - timer.length}, index});
                // A timer that restarts for as long as the state lasts puts no bound on waiting there.
                if (to < moments && !(ends && circuit.holds(timer.restarts, state(to - 1), state(to - 1))))
                    bounds.push_back({{to, start, -timer.length}, index, true});
            }
            if (expires && timer.kind != Timer::Kind::NeverLate)
                bounds.push_back({{start, to, timer.length}, index});
            start = ends ? to : start;
        }
    }
    return bounds;
}

std::vector<Bound> cycleAmong(const std::vector<Bound> &bounds, int moments)
{
    std::vector<Gap> gaps;
    gaps.reserve(bounds.size());
    for (const auto &[gap, timer, isFine] : bounds)
        gaps.push_back({gap.from, gap.to, gap.time, count(gaps) + 1});
    std::vector<Bound> cycle;
    for (const int reason : earliestSchedule(moments, gaps).conflict)
        cycle.push_back(bounds[reason - 1]);
    std::ranges::reverse(cycle);
    return cycle;
}

Grains gainOf(const std::vector<Bound> &cycle)
{
    Grains gain = 0;
    for (const Bound &bound : cycle)
        gain += bound.gap.time;
    return gain;
}

int recurringIn(const std::vector<Bound> &cycle)
{
    std::map<int, int> runs;
    for (const Bound &bound : cycle)
        ++runs[bound.timer];
    const auto found = std::ranges::find_if(
        cycle, [&runs](const Bound &bound) { return bound.timer != none && runs[bound.timer] > 1; });
    return found == cycle.end() ? none : found->timer;
}

} // namespace fl::engine
