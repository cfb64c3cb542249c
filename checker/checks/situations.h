// The question that checks 6 and 9 ask of two duties: can their situation come about? It adds what those
// checks take for granted, which is one case at a time and the debtor's own steps.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

class Situations
{
public:
    /// With `reparations`, of two duties from reparations.
    Situations(Inquiry &inquiry, bool reparations);

    /// That it comes about, with `before` holding until then.
    FormulaId goalOf(DutyPair pair, FormulaId before = Formulas::truth) const;
    /// With the rule of a duty that is no reparation strict.
    Question questionOf(DutyPair pair) const;
    /// That the own steps are taken, at the moment at which the second duty arises.
    FormulaId stepsIn(DutyPair pair) const;
    /// The pairs that may have some, in both orders.
    std::vector<DutyPair> pairsWithOwnSteps(const std::vector<DutyRef> &duties) const;

private:
    const RuleInstance &instance(DutyRef ref) const { return m_inquiry.theory.instances[ref.instance]; }
    const Duty &duty(DutyRef ref) const { return instance(ref).duties[ref.index]; }
    /// The duty, and what it is for the agents of the other instance.
    std::vector<DutyRef> withFellows(DutyRef owed, int other) const;
    std::map<int, std::vector<int>> ownStepsOf(DutyRef owed) const;
    FormulaId stepsAgainst(DutyRef owed, int barring) const;

    Inquiry &m_inquiry;
    bool m_reparations;
    bool m_hasParties;
};

} // namespace fl
