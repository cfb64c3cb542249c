// Rewrites a formula to say what would hold at this moment if some action finished now, with all its effects.
// If Pay opens the interval `paid`, then supposing Pay turns `is_paid & frozen` into `frozen`.

#pragma once

#include "model/logic/theory.h"

namespace fl {

class Supposition
{
public:
    /// `exclusions` are the `#` lines that mention the action, by their formulas.
    Supposition(Theory &theory, int action, int amount, int output, const std::vector<FormulaId> &exclusions);

    int action() const { return m_action; }
    FormulaId of(FormulaId formula);
    /// When `#` keeps this other action from finishing beside it.
    FormulaId excludes(int other);

private:
    /// A counter's value in one case: that of `counter`, if it is not `none`, plus `offset`.
    struct Value {
        FormulaId when = Formulas::truth;
        int counter = none;
        int offset = 0;
    };

    FormulaId ofAtom(FormulaId id);
    FormulaId ofInterval(FormulaId open);
    std::vector<Value> valuesOf(int counter);
    FormulaId compared(const Value &left, Comparison comparison, const Value &right);
    FormulaId ofComparison(const Formula &atom);

    Theory &m_theory;
    Formulas &m_formulas;
    int m_action;
    int m_amount;
    int m_output;
    const std::vector<FormulaId> &m_exclusions;
};

} // namespace fl
