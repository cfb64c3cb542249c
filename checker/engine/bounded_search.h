// Looks for a lasso of a given length with one incremental SAT solver. It is the quick way to short
// lassos, and proves nothing when it finds none; but the parts that it then blames are a good guess at
// what a proof will need.
//
// A lasso can be lengthened by going further round its loop, so trying one length covers the shorter ones.
// The loop closes on a copy of the state, which keeps each new length linear.

#pragma once

#include "checker/engine/clause_template.h"

#include <cadical.hpp>

namespace fl::engine {

class BoundedSearch
{
public:
    /// Rules can always be blamed. With `blameBackground`, so can every other part.
    BoundedSearch(const TransitionSystem &system, const Circuit &circuit, bool blameBackground);

    enum class Result { Found, NoneThisShort, GaveUp };

    /// `length` may not shrink from one call to the next.
    Result search(int length, int conflicts);
    /// After Found: a lasso that grants as many soft goals, and moves as few actions, as come easily.
    BitLasso calmLasso();
    /// After NoneThisShort: for each part, whether it was needed to show that.
    std::vector<bool> blamedParts();
    /// How many literals each moment adds.
    int literalsPerMoment() const { return m_step.size() + 6 * m_circuit.bits; }

private:
    int newVariables(int number);
    void addClause(std::initializer_list<int> literals);
    void addMoment();
    void requireEqual(int condition, int state, int other);
    int solve(const std::vector<int> &preferences, int conflicts);
    std::vector<int> preferences();
    BitLasso readLasso();
    bool isSoft(int part) const
    {
        return part >= m_system.ruleCount && part < m_system.ruleCount + m_system.softGoalCount;
    }

    const TransitionSystem &m_system;
    const Circuit &m_circuit;
    CaDiCaL::Solver m_solver;
    ClauseTemplate m_step;
    int m_variables = 0;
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
};

} // namespace fl::engine
