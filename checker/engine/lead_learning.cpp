// Some bounds on the times make a cycle that gains time. Each stretch of it that lies in the past of a moment
// begins where one timer started and ends where another did, so it is a lead at that moment.

#include "checker/engine/lead_learning.h"

#include "checker/engine/schedule.h"

namespace fl::engine {

namespace {

bool holdsInStep(const Circuit &circuit, Literal literal, const std::vector<bool> &now,
                 const std::vector<bool> &next)
{
    const int node = literal / 2;
    const bool value =
        circuit.isGate(literal)
            ? std::ranges::all_of(circuit.inputsOf(literal),
                                  [&](Literal input) { return holdsInStep(circuit, input, now, next); })
            : node > 0 && (node % 2 == 1 ? now : next)[(node - 1) / 2];
    return value != (literal % 2 == 1);
}

struct Bound {
    Gap gap{};
    /// The timer that imposes it, or `none`.
    int timer = none;
    /// It says only that a step takes a grain at most.
    bool isFine = false;
};

/// On the times of the first moments of a lasso.
std::vector<Bound> boundsOf(const BitLasso &lasso, int moments, const Circuit &circuit)
{
    const int period = count(lasso.states) - lasso.loopStart;
    const auto state = [&](int moment) -> const std::vector<bool> & {
        return lasso.states[moment < lasso.loopStart ? moment
                                                     : lasso.loopStart + (moment - lasso.loopStart) % period];
    };
    std::vector<Bound> bounds;
    for (int moment = 1; moment < moments; ++moment)
        bounds.push_back({{moment - 1, moment, 0}});
    for (int index = 0; index < count(circuit.timers); ++index) {
        const BitTimer &timer = circuit.timers[index];
        for (int to = 1, start = 0; to <= moments; ++to) {
            const bool ends = to == moments || holdsInStep(circuit, timer.restarts, state(to - 1), state(to));
            const bool runs = !state(to - 1)[timer.expiredBit];
            const bool expires = runs && !ends && state(to)[timer.expiredBit];
            if (runs && (ends || expires) && timer.kind != Timer::Kind::NeverEarly) {
                if (start < to - 1)
                    bounds.push_back({{to - 1, start, 1 - timer.length}, index});
                if (to < moments)
                    bounds.push_back({{to, start, -timer.length}, index, true});
            }
            if (expires && timer.kind != Timer::Kind::NeverLate)
                bounds.push_back({{start, to, timer.length}, index});
            start = ends ? to : start;
        }
    }
    return bounds;
}

/// Bounds that lead from a moment back to it and gain time, in that order. Empty if there are none.
std::vector<Bound> cycleAmong(const std::vector<Bound> &bounds, int moments)
{
    std::vector<Gap> gaps;
    gaps.reserve(bounds.size());
    for (const auto &[gap, timer, isFine] : bounds)
        gaps.push_back({gap.from, gap.to, gap.time, count(gaps) + 1});
    std::vector<Bound> cycle;
    for (const int reason : earliestSchedule(moments, gaps).conflict)
        cycle.insert(cycle.begin(), bounds[reason - 1]);
    return cycle;
}

/// Each timer in it costs a lead or two, and the finer bounds cost many.
std::vector<Bound> plainestCycle(std::vector<Bound> bounds, int moments, int timers)
{
    std::vector<Bound> cycle = cycleAmong(bounds, moments);
    const auto doWithout = [&](const auto &isSpared) {
        std::vector<Bound> fewer = bounds;
        std::erase_if(fewer, isSpared);
        if (std::vector<Bound> other =
                std::ranges::any_of(cycle, isSpared) ? cycleAmong(fewer, moments) : cycle;
            !other.empty()) {
            cycle = std::move(other);
            bounds = std::move(fewer);
        }
    };
    doWithout([](const Bound &bound) { return bound.isFine; });
    for (int timer = 0; timer < timers; ++timer)
        doWithout([&](const Bound &bound) { return bound.timer == timer; });
    return cycle;
}

} // namespace

std::vector<Lead> leadsAgainst(const BitLasso &lasso, const Circuit &circuit)
{
    constexpr int rounds = 3;
    const int moments = lasso.loopStart + rounds * (count(lasso.states) - lasso.loopStart) + 1;
    const std::vector<Bound> cycle =
        plainestCycle(boundsOf(lasso, moments, circuit), moments, count(circuit.timers));
    const auto at = [&cycle](int step) { return cycle[step % count(cycle)]; };
    std::vector<Lead> leads;
    for (int step = 0; step < count(cycle); ++step) {
        for (int moment = at(step).gap.to; moment < at(step).gap.from; ++moment) {
            Lead lead{at(step).timer};
            int next = step + 1;
            for (; at(next).gap.to <= moment; ++next)
                lead.by += at(next).gap.time;
            lead.behind = at(next).timer;
            if (lead.behind == none ? lead.by > 0 : lead.behind != lead.ahead)
                leads.push_back(lead);
        }
    }
    sortUnique(leads);
    return leads;
}

} // namespace fl::engine
