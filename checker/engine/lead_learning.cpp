// If no times fit a lasso, some of the bounds between its moments form a cycle that cannot be met. At any
// moment, each stretch of that cycle in the past runs from the start of one timer to the start of another. So
// it bounds their difference, and that is the lead to add.

#include "checker/engine/lead_learning.h"

#include "checker/engine/schedule.h"

#include <map>
#include <numeric>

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
std::vector<Bound> plainestCycle(std::vector<Bound> bounds, int moments, const std::vector<int> &leastWanted)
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
    for (const int timer : leastWanted)
        doWithout([&](const Bound &bound) { return bound.timer == timer; });
    return cycle;
}

/// Each once, in the order in which they come to hold.
std::vector<Lead> leadsIn(const std::vector<Bound> &cycle)
{
    const auto at = [&cycle](int step) { return cycle[step % count(cycle)]; };
    std::multimap<int, Lead> byMoment;
    for (int step = 0; step < count(cycle); ++step) {
        for (int moment = at(step).gap.to; moment < at(step).gap.from; ++moment) {
            Lead lead{at(step).timer};
            int next = step + 1;
            for (; at(next).gap.to <= moment; ++next)
                lead.by += at(next).gap.time;
            lead.behind = at(next).timer;
            if (lead.behind == none ? lead.by > 0 : lead.behind != lead.ahead)
                byMoment.emplace(moment, lead);
        }
    }
    std::vector<Lead> leads;
    for (const auto &[moment, lead] : byMoment) {
        if (!contains(leads, lead))
            leads.push_back(lead);
    }
    return leads;
}

/// A timer that runs more than once in the cycle, or `none`.
int recurringIn(const std::vector<Bound> &cycle)
{
    const auto found = std::ranges::find_if(cycle, [&cycle](const Bound &bound) {
        return bound.timer != none && std::ranges::count(cycle, bound.timer, &Bound::timer) > 1;
    });
    return found == cycle.end() ? none : found->timer;
}

bool areOfSameTimers(const Lead &one, const Lead &other)
{
    return one.ahead == other.ahead && one.behind == other.behind;
}

/// Makes do with the smaller leads that are `known`, for as long as the cycle still gains time. What one lead
/// gives up, those that follow from it lose too.
std::vector<Lead> weakened(std::vector<Lead> leads, Grains gain, const std::vector<Lead> &known)
{
    std::map<int, Grains> lost;
    for (Lead &lead : leads) {
        Grains &loss = lost[lead.behind];
        const auto smallest = std::ranges::find_if(known, [&](const Lead &other) {
            return areOfSameTimers(lead, other) && lead.by - other.by < gain;
        });
        if (smallest != known.end())
            loss = std::max(loss, lead.by - smallest->by);
        lead.by -= loss;
    }
    return leads;
}

} // namespace

/// One argument mostly rules out all lassos, so it is best pursued with the timers that it has begun with,
/// and then with further deadlines.
std::vector<int> LeadLearner::leastWantedTimers(const Circuit &circuit) const
{
    const auto worthOf = [&](int timer) {
        const auto hasIt = [timer](const Lead &lead) { return lead.ahead == timer || lead.behind == timer; };
        return std::pair(std::ranges::any_of(m_leads, hasIt),
                         circuit.timers[timer].kind != Timer::Kind::NeverEarly);
    };
    std::vector<int> timers(circuit.timers.size());
    std::iota(timers.begin(), timers.end(), 0);
    std::ranges::sort(timers, {}, [&](int timer) { return std::pair(worthOf(timer), timer); });
    return timers;
}

/// A lasso may skip any of the terms in a row, and each choice gives other leads. The smallest lead of two
/// timers holds wherever the others do, so it stands in for them until that is seen not to be enough.
bool LeadLearner::learn(const BitLasso &lasso, const Circuit &circuit)
{
    constexpr int rounds = 3;
    const int moments = lasso.loopStart + rounds * (count(lasso.states) - lasso.loopStart) + 1;
    const std::vector<Bound> bounds = boundsOf(lasso, moments, circuit);
    std::vector<int> leastWanted = leastWantedTimers(circuit);
    std::vector<Bound> cycle = plainestCycle(bounds, moments, leastWanted);
    // An argument that counts the runs of a timer has to go on until they fill the longest term.
    if (const int recurring = recurringIn(cycle); recurring != none) {
        leastWanted.insert(leastWanted.begin(), recurring);
        cycle = plainestCycle(bounds, moments, leastWanted);
    }
    Grains gain = 0;
    for (const Bound &bound : cycle)
        gain += bound.gap.time;
    const std::vector<Lead> found = leadsIn(cycle);
    const std::vector<Lead> before = m_leads;
    append(m_leads, recurringIn(cycle) == none ? weakened(found, gain, before) : found);
    sortUnique(m_leads);
    m_leads.erase(std::unique(m_leads.begin(), m_leads.end(), areOfSameTimers), m_leads.end());
    if (std::ranges::includes(before, m_leads))
        append(m_kept, found);
    append(m_leads, m_kept);
    sortUnique(m_leads);
    return m_leads != before;
}

} // namespace fl::engine
