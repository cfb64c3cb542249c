// Clauses are kept over the circuit's literals, and renumbered into the SAT solver's variables for each
// moment.

#include "checker/engine/clause_template.h"

namespace fl::engine {

void ClauseTemplate::require(Literal literal, int selector)
{
    addClause(literal, -selector);
}

/// Nested disjunctions are merged a few levels down. No further, as shared ones would be copied.
void ClauseTemplate::gatherDisjuncts(Literal literal, std::vector<Literal> &clause, int depth) const
{
    constexpr int deepest = 2;
    constexpr int widest = 4;
    const bool isDisjunction = m_circuit.isGate(literal) && literal % 2 == 1;
    if (isDisjunction && (depth == 0 || (depth <= deepest && count(m_circuit.inputsOf(literal)) <= widest))) {
        for (const Literal input : m_circuit.inputsOf(literal))
            gatherDisjuncts(input ^ 1, clause, depth + 1);
    } else if (literal != 0) {
        clause.push_back(literal);
    }
}

/// Adds `head | literal`, where `head` is an item or 0 for none.
void ClauseTemplate::addClause(Literal literal, int head)
{
    const bool isConjunction = m_circuit.isGate(literal) && literal % 2 == 0;
    for (const Literal conjunct : isConjunction ? m_circuit.inputsOf(literal) : std::vector{literal}) {
        std::vector<Literal> clause;
        gatherDisjuncts(conjunct, clause, 0);
        for (const Literal member : clause)
            define(member);
        if (head != 0)
            m_items.push_back(head);
        append(m_items, clause);
        m_items.push_back(0);
    }
}

void ClauseTemplate::define(Literal literal)
{
    if (!m_circuit.isGate(literal) || m_defined[literal - 2 * m_circuit.firstGate()])
        return;
    m_defined[literal - 2 * m_circuit.firstGate()] = true;
    int &slot = m_slots[literal / 2 - m_circuit.firstGate()];
    if (slot == none)
        slot = m_gateVariables++;
    addClause(literal, literal ^ 1);
}

int ClauseTemplate::solverLiteral(Literal literal, Frame frame) const
{
    const int node = literal / 2;
    const int variable = m_circuit.isGate(literal)
                             ? frame.gates + m_slots[node - m_circuit.firstGate()]
                             : (node % 2 == 1 ? frame.now : frame.next) + (node - 1) / 2;
    return literal % 2 == 0 ? variable : -variable;
}

} // namespace fl::engine
