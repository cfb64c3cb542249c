// Chooses the leads (leads.h) that a proof needs, by counterexample-guided refinement. It starts with none,
// and each lasso that no real times fit yields the leads that rule it out.

#pragma once

#include "checker/engine/lasso_bounds.h"
#include "checker/engine/leads.h"

namespace fl::engine {

class LeadLearner
{
public:
    /// Sorted, and at first none.
    const std::vector<Lead> &leads() const { return m_leads; }
    /// Why no times fit a lasso whose first bits are those of `circuit`, which has the timers. Empty if some
    /// seem to. With `around`, it looks only at the moments that those bounds span.
    std::vector<Bound> cycleIn(const BitLasso &lasso, const Circuit &circuit,
                               const std::vector<Bound> &around = {}) const;
    /// Changes the leads so as to rule the cycle out. False if it teaches nothing new.
    bool learn(const std::vector<Bound> &cycle);

private:
    std::vector<int> leastWantedTimers(const Circuit &circuit) const;

    std::vector<Lead> m_leads;
    /// Those that a smaller lead of the same two timers could not stand in for.
    std::vector<Lead> m_kept;
};

} // namespace fl::engine
