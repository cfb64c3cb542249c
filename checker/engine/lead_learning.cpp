// If no times fit a lasso, some of the bounds between its moments form a cycle that cannot be met. At any
// moment, each stretch of that cycle in the past runs from the start of one timer to the start of another. So
// it bounds their difference, and that is the lead to add.

#include "checker/engine/lead_learning.h"

#include <map>
#include <numeric>

namespace fl::engine {

namespace {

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

std::vector<Bound> LeadLearner::cycleIn(const BitLasso &lasso, const Circuit &circuit,
                                        const std::vector<Bound> &around) const
{
    constexpr int rounds = 3;
    const int moments = momentsIn(lasso, rounds);
    std::vector<Bound> bounds = boundsOf(lasso, moments, circuit);
    if (!around.empty()) {
        const auto [first, last] =
            std::ranges::minmax(around, {}, [](const Bound &bound) { return bound.gap.to; });
        std::erase_if(bounds, [from = first.gap.to, to = last.gap.to](const Bound &bound) {
            return std::min(bound.gap.from, bound.gap.to) < from ||
                   std::max(bound.gap.from, bound.gap.to) > to;
        });
    }
    std::vector<int> leastWanted = leastWantedTimers(circuit);
    std::vector<Bound> cycle = plainestCycle(bounds, moments, leastWanted);
    // An argument that counts the runs of a timer has to go on until they fill the longest term.
    if (const int recurring = recurringIn(cycle); recurring != none) {
        leastWanted.insert(leastWanted.begin(), recurring);
        cycle = plainestCycle(bounds, moments, leastWanted);
    }
    return cycle;
}

/// A lasso may skip any of the terms in a row, and each choice gives other leads. The smallest lead of two
/// timers holds wherever the others do, so it stands in for them until that is seen not to be enough.
bool LeadLearner::learn(const std::vector<Bound> &cycle)
{
    const std::vector<Lead> found = leadsIn(cycle);
    const std::vector<Lead> before = m_leads;
    append(m_leads, recurringIn(cycle) == none ? weakened(found, gainOf(cycle), before) : found);
    sortUnique(m_leads);
    m_leads.erase(std::unique(m_leads.begin(), m_leads.end(), areOfSameTimers), m_leads.end());
    if (std::ranges::includes(before, m_leads))
        append(m_kept, found);
    append(m_leads, m_kept);
    sortUnique(m_leads);
    return m_leads != before;
}

} // namespace fl::engine
