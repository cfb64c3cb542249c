// Looks for a lasso of a given length with one incremental SAT solver. It is the quick way to short
// lassos, and proves nothing when it finds none; but the parts that it then blames are a good guess at
// what a proof will need.
//
// A lasso can be lengthened by going further round its loop, so trying one length covers the shorter ones.
// The loop closes on a copy of the state, which keeps each new length linear.

#pragma once

#include "checker/engine/bounded_times.h"
#include "checker/engine/clause_template.h"

namespace fl::engine {

class BoundedSearch
{
public:
    /// Rules can always be blamed. With `blameBackground`, so can every other part.
    BoundedSearch(const TransitionSystem &system, const Circuit &circuit, bool blameBackground);

    enum class Result { Found, NoneThisShort, GaveUp };

    /// `length` may not shrink from one call to the next.
    Result search(int length, int conflicts);
    /// After Found: a lasso that moves as few actions as come easily.
    BitLasso calmLasso();
    /// After NoneThisShort: for each part, whether it was needed to show that.
    std::vector<bool> blamedParts();
    /// About how many literals a lasso of this length needs.
    std::int64_t sizeFor(std::int64_t length) const
    {
        return length * (m_step.size() + 6 * m_circuit.bits + 1) + m_times.sizeFor(length);
    }

private:
    void addTimes(const ClauseTemplate::Frame &frame);
    void addMoment();
    void requireEqual(int condition, int state, int other);
    int solve(const std::vector<int> &preferences, int conflicts);
    std::vector<int> preferences();
    BitLasso readLasso();

    const TransitionSystem &m_system;
    const Circuit &m_circuit;
    SatSolver m_solver;
    ClauseTemplate m_step;

    /// For each part its selector, or 0 if it always binds.
    std::vector<int> m_selectors;
    /// The first variable of each moment's state, and of the state on which the loop closes.
    std::vector<int> m_states;
    int m_loopState = 0;
    /// For each moment: the loop starts here; the loop has started.
    std::vector<int> m_loopStarts;
    std::vector<int> m_inLoop;
    /// For each fairness constraint, with a variable that says it was met in the loop so far.
    std::vector<std::pair<Constraint, int>> m_fairness;
    int m_closed = 0;
    BoundedTimes m_times;
    /// A variable that is always true.
    int m_truth = 0;
    /// Those of the solver's latest model.
    std::vector<Grains> m_delays;
};

} // namespace fl::engine
