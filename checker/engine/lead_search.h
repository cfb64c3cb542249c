// Decides a system with timers without counting time. It asks for a lasso of the system with leads in their
// place (leads.h). If there is none, that is a proof. If times can be fitted to it (fitting.h), that is a
// run. Otherwise it learns the leads that rule the lasso out (lead_learning.h), and asks again.

#pragma once

#include "checker/engine/lead_learning.h"
#include "checker/engine/wishes.h"

#include <map>

namespace fl::engine {

struct Verdict {
    bool isProved = false;
    std::optional<BitLasso> lasso{};
};

/// What the provers made of systems with leads, by content, parts, budget, and the length of the bounded
/// search or 0 for the BDDs. Questions that differ only in the lengths of their terms share most of them.
using Approximations = std::map<std::tuple<SystemDigest, std::vector<bool>, std::int64_t, int>, Verdict>;

class LeadSearch
{
public:
    /// Only these parts bind, and `system` has only their timers. Lassos meet the wishes as far as they can.
    LeadSearch(TransitionSystem system, std::vector<bool> parts, std::vector<Wish> wishes,
               Approximations &tried);

    /// A proof, a lasso with its delays, or nothing. Another call with more room goes on from there. `nodes`
    /// is for each search of the BDDs. Past that, `length` is for the bounded search and `calls` for the
    /// induction.
    Verdict run(int tries, std::int64_t nodes, int length, std::int64_t calls);
    /// The latest lasso would have needed more rounds than one can hold.
    bool isTooLong() const { return m_isTooLong; }

private:
    const Verdict &byBdds(TransitionSystem simpler, const std::vector<Wish> &wishes, std::int64_t nodes);
    const Verdict &bySat(const TransitionSystem &simpler, int length, std::int64_t calls);
    Verdict asWished(const TransitionSystem &simpler, std::int64_t nodes);
    bool learnFrom(const BitLasso &lasso, const TransitionSystem &simpler);
    std::vector<bool> partsOf(const TransitionSystem &simpler) const;

    TransitionSystem m_system;
    Circuit m_circuit;
    std::vector<bool> m_parts;
    Approximations &m_tried;
    LeadLearner m_learner;
    /// Those that some lasso may yet meet.
    std::vector<Wish> m_wishes;
    int m_triesLeft = 0;
    bool m_isTooLong = false;
    bool m_hasOutgrown = false;
    std::optional<BitLasso> m_run;
};

} // namespace fl::engine
