// The question that checks 6 and 9 ask of two duties: can their situation come about? It adds what those
// checks take for granted, which is one case at a time and the debtor's own steps.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

class Situations
{
public:
    /// With `reparations`, of two duties from reparations.
    Situations(Inquiry &inquiry, bool reparations) : m_inquiry(inquiry), m_reparations(reparations) {}

    /// That it comes about, with `before` holding until then.
    FormulaId goalOf(DutyPair pair, FormulaId before = Formulas::truth) const;
    /// With the rule of a duty that is no reparation strict.
    Question questionOf(DutyPair pair) const;
    /// The own steps that are taken as the second duty arises.
    std::vector<int> stepsIn(DutyPair pair) const;
    /// The pairs that may have some, in both orders.
    std::vector<DutyPair> pairsWithOwnSteps(const std::vector<DutyRef> &duties) const;

private:
    const RuleInstance &instance(DutyRef ref) const { return m_inquiry.theory.instances[ref.instance]; }
    const Duty &duty(DutyRef ref) const { return instance(ref).duties[ref.index]; }
    std::map<int, std::vector<int>> ownStepsOf(DutyRef owed) const;

    Inquiry &m_inquiry;
    bool m_reparations;
};

} // namespace fl
