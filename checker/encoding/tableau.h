// Compiles temporal formulas into variables and conditions.
//
// Each `until` gets a promise: a guessed bit which, when set, obliges the formula to hold again at the
// next moment. Only the direction that is needed gets encoded, so a promise that is not set binds nothing
// and leaving a rule's group out leaves no trace of the rule. The commonest shapes, `[] φ` and `[] <> φ`
// at the top of a rule, need no bit at all.
//
// A term gets a timer in the same spirit: one that never expires late for a deadline, and one that never
// expires early for a wait.

#pragma once

#include "checker/encoding/state_variables.h"

#include <QSet>

namespace fl {

class Tableau
{
public:
    Tableau(StateVariables &state, Counting counting)
        : m_state(state), m_terms(state.terms()), m_counting(counting)
    {
    }

    /// Makes `formula` hold at the first moment.
    void impose(FormulaId formula, int group);
    /// A term that is true at a moment only if the formula (or with `positive` false, its negation)
    /// holds there, and that can be made true whenever it does.
    TermId ensures(FormulaId formula, bool positive = true);
    /// Then `ensures` may also be true where a formula with a count does not hold.
    bool hasRoughCount() const { return !m_roughCounts.empty(); }

private:
    void impose(FormulaId formula, bool positive, bool always, int group);
    TermId promise(FormulaId formula, bool positive);
    TermId deadline(FormulaId formula);
    TermId wait(FormulaId formula);
    TermId lookBack(FormulaId formula, bool positive);
    TermId often(FormulaId formula, bool positive);
    TermId roughlyOften(FormulaId formula, bool positive);
    TermId breach(FormulaId formula);
    TermId timerSince(FormulaId formula, TermId event, Grains length, Timer::Kind kind);
    TermId timerWhile(FormulaId formula, TermId running, Grains length, Timer::Kind kind);

    StateVariables &m_state;
    Terms &m_terms;
    Counting m_counting;
    QHash<FormulaId, TermId> m_roughCounts;
    QHash<qint64, TermId> m_known;
    QSet<qint64> m_imposed;
};

} // namespace fl
