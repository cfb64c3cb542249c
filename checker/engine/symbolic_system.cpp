// BuDDy's hooks turn its failures into exceptions, since it would otherwise go on with wrong results.

#include "checker/engine/symbolic_system.h"

#include "checker/engine/variable_order.h"

#include <cstdlib>

extern "C" int *bddrefstack;

namespace fl::engine {
namespace {

std::int64_t nodeLimit = 0;

std::int64_t nodesProduced()
{
    bddStat statistics{};
    bdd_stats(&statistics);
    return statistics.produced;
}

/// BuDDy has changed nothing yet when it announces a collection, so it is safe to leave from here.
void onCollection(int isBefore, bddGbcStat *)
{
    if (isBefore != 0 && nodesProduced() > nodeLimit)
        throw OverBudget{};
}

/// Left alone, BuDDy would go on with false in place of the result, and that would read as a proof.
void onError(int code)
{
    if (code == BDD_MEMORY || code == BDD_NODENUM)
        throw std::bad_alloc();
    std::abort();
}

void prepareLibrary(int variables, std::int64_t nodeBudget)
{
    nodeLimit = INT64_MAX;
    if (bdd_isrunning() == 0) {
        constexpr int nodes = 30000;
        constexpr int nodesPerCacheEntry = 4;
        constexpr int largestGrowth = 1 << 22;
        constexpr int leastFreePercent = 50;
        if (bdd_init(nodes, nodes / nodesPerCacheEntry) != 0)
            throw std::bad_alloc();
        bdd_error_hook(onError);
        bdd_gbc_hook(onCollection);
        bdd_setcacheratio(nodesPerCacheEntry);
        bdd_setmaxincrease(largestGrowth);
        bdd_setminfreenodes(leastFreePercent);
    }
    if (bdd_varnum() < variables) {
        // BuDDy 2.4 can mark a slot of this stack before it has written to it, so the new stack is
        // cleared, and room is made first so that no collection runs until then.
        if (bdd_varnum() > 0)
            bdd_gbc();
        bdd_setvarnum(variables);
        std::fill_n(bddrefstack, 2 * variables + 4, 0);
    }
    nodeLimit = nodesProduced() + nodeBudget;
}

/// Conjoins neighbours in the order for as long as the result stays small.
std::vector<bdd> clustered(std::vector<bdd> relations)
{
    constexpr int largestCluster = 1500;
    std::erase(relations, bddtrue);
    const auto top = [](const bdd &relation) { return relation == bddfalse ? 0 : bdd_var(relation); };
    std::stable_sort(relations.begin(), relations.end(),
                     [&](const bdd &a, const bdd &b) { return top(a) > top(b); });
    std::vector<bdd> clusters{bddtrue};
    for (const bdd &relation : relations) {
        const bdd joined = clusters.back() & relation;
        if (bdd_nodecount(joined) <= largestCluster || clusters.back() == bddtrue)
            clusters.back() = joined;
        else
            clusters.push_back(relation);
    }
    return clusters;
}

bdd narrowed(bdd states, const std::vector<bdd> &conditions)
{
    for (const bdd &condition : conditions)
        states &= condition;
    return states;
}

} // namespace

SymbolicSystem::SymbolicSystem(const Circuit &circuit, const std::vector<bool> &parts,
                               std::int64_t nodeBudget, bool imagesEarn)
    : m_levels(orderBits(circuit))
{
    constexpr int leastVariables = 128;
    prepareLibrary(std::max(2 * circuit.bits, leastVariables), nodeBudget);
    constexpr int share = 3;
    constexpr int mostBudgets = 96;
    m_earned = imagesEarn && nodeBudget < INT64_MAX / 2 / mostBudgets ? nodeBudget / share : 0;
    m_highestLimit = nodeLimit + mostBudgets * share * m_earned;
    m_toNext.reset(bdd_newpair());
    m_toNow.reset(bdd_newpair());
    m_nowVariables = m_inputs = m_initial = bddtrue;
    for (int level = circuit.bits - 1; level >= 0; --level) {
        bdd_setpair(m_toNext.get(), 2 * level, 2 * level + 1);
        bdd_setpair(m_toNow.get(), 2 * level + 1, 2 * level);
        // The bits of clocks and inputs keep their own numbers as levels.
        (contains(circuit.inputs, level) ? m_inputs : m_nowVariables) &= bdd_ithvar(2 * level);
    }

    std::vector<Literal> literals;
    std::vector<When> whens;
    std::vector<Literal> atRest;
    for (const Constraint &constraint : circuit.constraints) {
        if (!parts[constraint.part])
            continue;
        literals.push_back(constraint.literal);
        whens.push_back(constraint.when);
        if (constraint.when == When::EveryStep || constraint.when == When::InfinitelyOften)
            atRest.push_back(constraint.literal);
    }
    const std::vector<bdd> translated = translate(circuit, literals, false);
    std::vector<bdd> relations;
    for (int i = 0; i < count(translated); ++i) {
        if (whens[i] == When::Initially)
            m_initial &= translated[i];
        else
            (whens[i] == When::Always      ? m_invariants
             : whens[i] == When::EveryStep ? relations
                                           : m_fairness)
                .push_back(translated[i]);
    }
    // An invariant binds the state that a step leads to, so that it prunes early in an image.
    for (const bdd &invariant : m_invariants)
        relations.push_back(bdd_replace(invariant, m_toNext.get()));
    m_initial = narrowed(m_initial, m_invariants);
    m_resting = clustered(translate(circuit, atRest, true));
    schedule(clustered(std::move(relations)), circuit.inputs);
}

std::vector<bdd> SymbolicSystem::translate(const Circuit &circuit, const std::vector<Literal> &roots,
                                           bool nextIsNow) const
{
    std::vector<bool> needed(circuit.nodes());
    for (const Literal root : roots)
        needed[root / 2] = true;
    for (int node = circuit.nodes() - 1; node >= circuit.firstGate(); --node) {
        for (const Literal input : circuit.inputsOf(2 * node))
            needed[input / 2] = needed[input / 2] || needed[node];
    }
    std::vector<bdd> nodes(circuit.nodes(), bddfalse);
    for (int node = 1; node < circuit.nodes(); ++node) {
        if (!needed[node])
            continue;
        if (node < circuit.firstGate()) {
            nodes[node] = bdd_ithvar(2 * m_levels[(node - 1) / 2] + (node % 2 == 0 && !nextIsNow ? 1 : 0));
            continue;
        }
        nodes[node] = bddtrue;
        for (const Literal input : circuit.inputsOf(2 * node))
            nodes[node] = bdd_apply(nodes[node], nodes[input / 2], input % 2 == 0 ? bddop_and : bddop_diff);
    }
    std::vector<bdd> results;
    results.reserve(roots.size());
    for (const Literal root : roots)
        results.push_back(root % 2 == 0 ? nodes[root / 2] : !nodes[root / 2]);
    return results;
}

void SymbolicSystem::schedule(const std::vector<bdd> &relations, const std::vector<int> &inputs)
{
    std::vector<int> lastReader(2 * m_levels.size(), 0);
    for (const bdd &relation : relations) {
        const std::unique_ptr<int, void (*)(void *)> uses(bdd_varprofile(relation), std::free);
        for (int variable = 0; variable < count(lastReader); ++variable) {
            if (uses.get()[variable] > 0)
                lastReader[variable] = count(m_clusters);
        }
        m_clusters.push_back({relation, bddtrue, bddtrue});
    }
    for (int variable = count(lastReader) - 1; variable >= 0; --variable) {
        Cluster &cluster = m_clusters[lastReader[variable]];
        (variable % 2 == 0 ? cluster.lastNow : cluster.lastNext) &= bdd_ithvar(variable);
        if (variable % 2 == 0 && contains(inputs, variable / 2))
            cluster.lastNext &= bdd_ithvar(variable);
    }
}

void SymbolicSystem::earn() const
{
    nodeLimit = std::min(nodeLimit + m_earned, m_highestLimit);
}

bdd SymbolicSystem::resting(const bdd &states) const
{
    return bdd_exist(narrowed(states, m_resting), m_inputs);
}

bdd SymbolicSystem::successors(const bdd &states) const
{
    earn();
    bdd result = states;
    for (const Cluster &cluster : m_clusters)
        result = bdd_appex(result, cluster.relation, bddop_and, cluster.lastNow);
    return bdd_replace(result, m_toNow.get());
}

bdd SymbolicSystem::predecessors(const bdd &states) const
{
    earn();
    bdd result = bdd_replace(states, m_toNext.get());
    for (const Cluster &cluster : m_clusters)
        result = bdd_appex(result, cluster.relation, bddop_and, cluster.lastNext);
    return result;
}

std::vector<bool> SymbolicSystem::bitsOf(const bdd &state) const
{
    std::vector<bool> atLevel(m_levels.size());
    for (bdd rest = state; rest != bddtrue;) {
        const bool set = bdd_low(rest) == bddfalse;
        atLevel[bdd_var(rest) / 2] = set;
        rest = set ? bdd_high(rest) : bdd_low(rest);
    }
    std::vector<bool> bits;
    bits.reserve(m_levels.size());
    for (const int level : m_levels)
        bits.push_back(atLevel[level]);
    return bits;
}

} // namespace fl::engine
