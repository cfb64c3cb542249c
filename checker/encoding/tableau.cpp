// `impose` peels off what needs no bit, and `ensures` does the rest.

#include "checker/encoding/tableau.h"

namespace fl {

void Tableau::impose(FormulaId formula, int group)
{
    m_imposed.clear();
    impose(formula, true, false, group);
}

void Tableau::impose(FormulaId formula, bool positive, bool always, int group)
{
    const qint64 key = qint64{formula} * 4 + (positive ? 2 : 0) + (always ? 1 : 0);
    if (m_imposed.contains(key))
        return;
    m_imposed.insert(key);

    const Formula &node = m_state.theory().formulas[formula];
    const bool isEventually = node.op == Op::Until && node.operands[0] == Formulas::truth;
    if (node.op == Op::Not) {
        impose(node.operands[0], !positive, always, group);
    } else if (node.op == Op::And && positive) {
        for (const FormulaId operand : node.operands)
            impose(operand, true, always, group);
    } else if (isEventually && !positive) {
        impose(node.operands[1], false, true, group);
    } else if (isEventually && always) {
        m_state.require(When::InfinitelyOften, ensures(node.operands[1]), group);
    } else {
        m_state.require(always ? When::Always : When::Initially, ensures(formula, positive), group);
    }
}

TermId Tableau::ensures(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    if (!node.temporal)
        return positive ? m_state.holdsNow(formula) : m_terms.negation(m_state.holdsNow(formula));
    if (node.op == Op::Not)
        return ensures(node.operands[0], !positive);

    const qint64 key = qint64{formula} * 2 + (positive ? 1 : 0);
    if (const auto known = m_known.constFind(key); known != m_known.cend())
        return *known;
    TermId term = none;
    if (node.op == Op::And) {
        std::vector<TermId> parts;
        parts.reserve(node.operands.size());
        for (const FormulaId operand : node.operands)
            parts.push_back(ensures(operand, positive));
        term = positive ? m_terms.all(std::move(parts)) : m_terms.any(std::move(parts));
    } else {
        term = promise(formula, positive);
    }
    m_known.insert(key, term);
    return term;
}

TermId Tableau::promise(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId first = ensures(node.operands[0], positive);
    const TermId goal = node.op == Op::Until ? ensures(node.operands[1], positive) : none;
    const TermId promised = m_terms.is(m_state.addGuess(VariableRole::Promise, formula), 1);
    if (node.op == Op::Next) {
        m_state.require(When::EveryStep, m_terms.implies(promised, m_terms.shifted(first)));
        return promised;
    }
    const TermId term = positive ? m_terms.any({goal, m_terms.all({first, promised})})
                                 : m_terms.all({goal, m_terms.any({first, promised})});
    m_state.require(When::EveryStep, m_terms.implies(promised, m_terms.shifted(term)));
    if (positive)
        m_state.require(When::InfinitelyOften, m_terms.implies(promised, goal));
    return term;
}

} // namespace fl
