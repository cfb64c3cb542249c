// Turns some constraints of a circuit into SAT clauses once, and copies those for each moment of a search.
//
// A constraint becomes one clause where its shape allows, and a gate gets a variable only where it does not,
// with clauses for just the direction in which it is used (Plaisted and Greenbaum).

#pragma once

#include "checker/engine/circuit.h"

namespace fl::engine {

class ClauseTemplate
{
public:
    explicit ClauseTemplate(const Circuit &circuit)
        : m_circuit(circuit), m_defined(2 * circuit.gates.size()), m_slots(circuit.gates.size(), none)
    {
    }

    /// `selector` is a solver variable that must be true for the clause to bind, or 0.
    void require(Literal literal, int selector);
    /// Makes the literal available to `solverLiteral`, such that it implies what it stands for.
    void define(Literal literal);

    /// The first solver variable of each of the three blocks of one moment.
    struct Frame {
        int now = 0;
        int next = 0;
        int gates = 0;
    };

    int gateVariables() const { return m_gateVariables; }
    int size() const { return count(m_items); }
    int solverLiteral(Literal literal, Frame frame) const;

    /// Calls `add` with each literal, and with 0 after each clause.
    template <typename Add>
    void stamp(Frame frame, Add add) const
    {
        for (const int item : m_items)
            add(item > 0 ? solverLiteral(item, frame) : item);
    }

private:
    void addClause(Literal literal, int head);
    void gatherDisjuncts(Literal literal, std::vector<Literal> &clause, int depth) const;

    const Circuit &m_circuit;
    /// Circuit literals, which are positive; negated selectors; and zeros.
    std::vector<int> m_items;
    std::vector<bool> m_defined;
    std::vector<int> m_slots;
    int m_gateVariables = 0;
};

} // namespace fl::engine
