// The variables of an encoding as it is being made, and the terms that read them.

#pragma once

#include "checker/encoding/encoder.h"
#include "checker/encoding/terms.h"
#include <QHash>
#include <functional>

namespace fl {

class StateVariables
{
public:
    StateVariables(const Theory &theory, EncodedSlice &encoding);

    const Theory &theory() const { return m_theory; }
    Terms &terms() { return m_terms; }

    int add(VariableRole role, int origin, int minimum, int maximum, int initialMinimum, int initialMaximum);
    /// The variable with this role for an element, or `none`.
    int find(VariableRole role, int element) const { return m_variables.value(key(role, element), none); }
    void addMove(int variable, TermId guard, TermId value);
    /// Makes a variable of 0 and 1 follow a truth value.
    void follow(int variable, TermId truth);
    /// A variable of 0 and 1 that takes either at every moment.
    int addGuess(VariableRole role, int origin);
    /// For a fact or an amount, with one value for each stretch of numbers, given by its lowest.
    int addChoice(VariableRole role, int origin, std::vector<int> stretches, bool startsFree);
    /// A variable of 0 and 1 that starts as 0 and is then what `next` makes of its own value. Gives that
    /// value.
    TermId addMemory(FormulaId origin, const std::function<TermId(TermId)> &next);
    /// Makes `timer.expired`, which may have either value at first, and gives the term for it.
    TermId addTimer(FormulaId origin, Timer timer);
    void require(When when, TermId term, int group = none);

    TermId isIn(int action, Phase phase)
    {
        return m_terms.is(find(VariableRole::Phase, action), static_cast<int>(phase));
    }
    TermId isOpen(int interval) { return m_terms.is(find(VariableRole::Open, interval), 1); }
    TermId occurred(int action) { return m_terms.is(find(VariableRole::Occurred, action), 1); }
    /// For a formula with no temporal operator.
    TermId holdsNow(FormulaId formula);

private:
    static qint64 key(VariableRole role, int element)
    {
        return qint64{element} * 32 + static_cast<int>(role);
    }
    TermId atom(const Formula &formula);
    TermId stretchComparison(int variable, const Formula &atom);
    TermId comparison(TermId left, Comparison comparison, TermId right);

    const Theory &m_theory;
    EncodedSlice &m_encoding;
    Terms m_terms;
    QHash<qint64, int> m_variables;
    QHash<FormulaId, TermId> m_formulas;
};

} // namespace fl
