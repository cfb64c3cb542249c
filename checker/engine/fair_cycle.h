// Decides whether a system has a fair infinite run, however long. It explores the reachable states breadth
// first, and stops at one that can rest for ever. If there is none, it keeps the states from which every
// fairness constraint can be met again and again (Emerson and Lei); when none are left, that is the proof.
// The cost follows the size of the BDDs and the depth of the state space.

#pragma once

#include "checker/engine/symbolic_system.h"

namespace fl::engine {

class FairCycleSearch
{
public:
    explicit FairCycleSearch(const SymbolicSystem &system) : m_system(system) {}

    bool findsRun();
    /// After `findsRun` said yes.
    BitLasso lasso();

private:
    using Path = std::vector<bdd>;

    bdd canReach(const bdd &targets) const;
    void walkBack(const std::vector<bdd> &rings, bdd state, Path &path) const;
    bool extend(Path &path, const bdd &targets) const;

    const SymbolicSystem &m_system;
    /// The states first reached after each number of steps.
    std::vector<bdd> m_rings;
    bdd m_fair;
};

} // namespace fl::engine
