// The BDDs give shortest lassos, which lead straight to the argument. Those of the bounded search often lead
// astray, so it is asked only where the BDDs outgrow their budget.

#include "checker/engine/lead_search.h"

#include "checker/engine/bounded_search.h"
#include "checker/engine/fair_cycle.h"
#include "checker/engine/fitting.h"
#include "checker/engine/induction.h"
#include "checker/engine/slack.h"

namespace fl::engine {

namespace {

/// What costs about as much as one search of the BDDs.
constexpr int momentsPerTry = 1000;
constexpr int triesPerSatLasso = 4;

} // namespace

LeadSearch::LeadSearch(TransitionSystem system, std::vector<bool> parts, std::vector<Wish> wishes,
                       Approximations &tried)
    : m_system(std::move(system)), m_circuit(toCircuit(m_system)), m_parts(std::move(parts)), m_tried(tried),
      m_wishes(std::move(wishes))
{
}

/// What the leads add all binds.
std::vector<bool> LeadSearch::partsOf(const TransitionSystem &simpler) const
{
    std::vector<bool> parts = m_parts;
    parts.insert(parts.begin() + m_system.ruleCount + count(m_system.variables),
                 simpler.variables.size() - m_system.variables.size(), true);
    parts.insert(parts.end(), simpler.conditions.size() - m_system.conditions.size(), true);
    return parts;
}

const Verdict &LeadSearch::byBdds(TransitionSystem simpler, const std::vector<Wish> &wishes,
                                  std::int64_t nodes)
{
    simpler = withWishes(std::move(simpler), m_system, wishes);
    const std::vector<bool> parts = partsOf(simpler);
    const auto [entry, isNew] = m_tried.try_emplace({digestOf(simpler), parts, nodes, 0});
    if (!isNew)
        return entry->second;
    try {
        const SymbolicSystem symbolic(toCircuit(simpler), parts, nodes, true);
        FairCycleSearch search(symbolic);
        entry->second = search.findsRun() ? Verdict{.lasso = search.lasso()} : Verdict{.isProved = true};
    } catch (const OverBudget &) {
        entry->second = {};
    }
    return entry->second;
}

const Verdict &LeadSearch::bySat(const TransitionSystem &simpler, int length, std::int64_t calls)
{
    constexpr int conflicts = 3000;
    const std::vector<bool> parts = partsOf(simpler);
    const auto [entry, isNew] = m_tried.try_emplace({digestOf(simpler), parts, calls, length});
    if (!isNew)
        return entry->second;
    const Circuit circuit = toCircuit(simpler);
    BoundedSearch bounded(simpler, circuit, false);
    if (bounded.search(length, conflicts) == BoundedSearch::Result::Found)
        entry->second.lasso = bounded.calmLasso();
    else
        entry->second.isProved = provesByInduction(circuit, parts, calls);
    return entry->second;
}

/// What the BDDs make of it. Once no lasso meets all the wishes, they are kept as far as one still can. A
/// proof under them proves nothing, so they get less room.
Verdict LeadSearch::asWished(const TransitionSystem &simpler, std::int64_t nodes)
{
    // What outgrew the last budget was most likely the proof.
    if (m_wishes.empty() || (std::exchange(m_hasOutgrown, false) && byBdds(simpler, {}, nodes).isProved))
        return byBdds(simpler, {}, nodes);
    const std::int64_t fewerNodes = nodes / 3;
    if (const Verdict &wished = byBdds(simpler, m_wishes, fewerNodes); wished.lasso)
        return wished;
    Verdict verdict = byBdds(simpler, {}, nodes);
    if (!verdict.lasso)
        return verdict;
    const auto keep = [&](Wish wish) {
        m_wishes.push_back(wish);
        const Verdict &wished = byBdds(simpler, m_wishes, fewerNodes);
        if (wished.lasso)
            verdict = wished;
        else
            m_wishes.pop_back();
        return wished.lasso.has_value();
    };
    for (const Wish wish : std::exchange(m_wishes, {})) {
        if (!keep(wish) && wish.kind == Wish::Kind::NeverRuns)
            keep({Wish::Kind::NeverRunsInLoop, wish.timer});
    }
    return verdict;
}

/// False if there was nothing to learn. It may find the run instead.
bool LeadSearch::learnFrom(const BitLasso &lasso, const TransitionSystem &simpler)
{
    const BitLasso slack = withSlack(lasso, m_circuit, m_parts);
    const std::vector<Bound> cycle = m_learner.cycleIn(m_wishes.empty() ? lasso : slack, m_circuit);
    // Counting the runs of a timer would have to go on until they fill the longest term, so that comes last.
    const bool counts = recurringIn(cycle) != none;
    if (!counts && m_learner.learn(cycle))
        return true;
    TransitionSystem timed = simpler;
    timed.timers = m_system.timers;
    const Circuit withTimers = toCircuit(timed);
    Detours detours(withTimers, partsOf(simpler), m_circuit.bits);
    auto [fitted, obstacle, isTooLong] = fitTimes(slack, m_circuit, m_parts, detours);
    m_isTooLong = isTooLong;
    m_triesLeft -= count(fitted.states) / momentsPerTry;
    if (!fitted.delays.empty()) {
        m_run = std::move(fitted);
        return true;
    }
    if (const std::vector<Bound> left = m_learner.cycleIn(fitted, m_circuit, obstacle);
        recurringIn(left) == none && !left.empty() && m_learner.learn(left))
        return true;
    return m_learner.learn(m_learner.cycleIn(lasso, m_circuit));
}

Verdict LeadSearch::run(int tries, std::int64_t nodes, int length, std::int64_t calls)
{
    bool suitsBdds = true;
    for (m_triesLeft = tries; m_triesLeft > 0 && !m_run; m_triesLeft -= suitsBdds ? 1 : triesPerSatLasso) {
        const TransitionSystem simpler = withLeads(m_system, m_learner.leads());
        Verdict verdict = suitsBdds ? asWished(simpler, nodes) : Verdict();
        suitsBdds = verdict.isProved || verdict.lasso;
        m_hasOutgrown = !suitsBdds;
        if (!suitsBdds)
            verdict = bySat(simpler, length, calls);
        if (!verdict.lasso)
            return verdict;
        if (!learnFrom(*verdict.lasso, simpler))
            break;
    }
    return {.lasso = m_run};
}

} // namespace fl::engine
