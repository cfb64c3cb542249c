// Some parts of a circuit as BDDs. The transition relation stays in clusters, and each variable is
// quantified away after the last cluster that reads it. BuDDy is global, so one exists at a time. Any
// operation on its BDDs may throw OverBudget or std::bad_alloc.

#pragma once

#include "checker/engine/circuit.h"

#include <bdd.h>

#include <memory>

namespace fl::engine {

/// BDD work has made more nodes than it was allowed.
struct OverBudget {
};

class SymbolicSystem
{
public:
    /// With `imagesEarn`, each image adds a share of the budget to it, up to a limit. So a search whose BDDs
    /// stay small may go on for longer than one whose BDDs blow up.
    SymbolicSystem(const Circuit &circuit, const std::vector<bool> &parts, std::int64_t nodeBudget,
                   bool imagesEarn = false);

    const bdd &initial() const { return m_initial; }
    const std::vector<bdd> &fairness() const { return m_fairness; }
    /// Those of `states` that can repeat for ever as they are, meeting all fairness.
    bdd resting(const bdd &states) const;
    bdd successors(const bdd &states) const;
    bdd predecessors(const bdd &states) const;
    /// One state of a non-empty set, with as many zeros as come first in the order.
    bdd pick(const bdd &states) const { return bdd_satoneset(states, m_nowVariables, bddfalse); }
    std::vector<bool> bitsOf(const bdd &state) const;

private:
    struct Cluster {
        bdd relation;
        bdd lastNow;
        bdd lastNext;
    };
    using Renaming = std::unique_ptr<bddPair, void (*)(bddPair *)>;

    std::vector<bdd> translate(const Circuit &circuit, const std::vector<Literal> &roots,
                               bool nextIsNow) const;
    void schedule(const std::vector<bdd> &relations, const std::vector<int> &inputs);
    void earn() const;

    std::int64_t m_earned = 0;
    std::int64_t m_highestLimit = 0;
    std::vector<int> m_levels;
    Renaming m_toNext{nullptr, bdd_freepair};
    Renaming m_toNow{nullptr, bdd_freepair};
    bdd m_nowVariables;
    bdd m_inputs;
    bdd m_initial;
    std::vector<bdd> m_invariants;
    std::vector<bdd> m_resting;
    std::vector<bdd> m_fairness;
    std::vector<Cluster> m_clusters;
};

} // namespace fl::engine
