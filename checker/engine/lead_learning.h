// Chooses the leads (leads.h) that a proof needs, by counterexample-guided refinement. It starts with none,
// and each lasso that no real times fit yields the leads that rule it out.

#pragma once

#include "checker/engine/circuit.h"
#include "checker/engine/leads.h"

namespace fl::engine {

class LeadLearner
{
public:
    /// Sorted, and at first none.
    const std::vector<Lead> &leads() const { return m_leads; }
    /// Changes the leads so as to rule out a lasso whose first bits are those of `circuit`, which has the
    /// timers. False if times seem to fit it.
    bool learn(const BitLasso &lasso, const Circuit &circuit);

private:
    std::vector<int> leastWantedTimers(const Circuit &circuit) const;

    std::vector<Lead> m_leads;
    /// Those that a smaller lead of the same two timers could not stand in for.
    std::vector<Lead> m_kept;
};

} // namespace fl::engine
