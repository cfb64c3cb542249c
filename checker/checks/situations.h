// The situation of two duties as a question: that the second arises while the first is in force.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

struct DutyPair {
    DutyRef first{};
    DutyRef second{};
};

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

/// h: what holds while a duty that is no achievement is in force.
FormulaId inForceWhile(const Duty &duty);
/// As a first duty, its situation is only that both arise at one moment.
bool clashesOnlyAtOnce(const Duty &duty);

} // namespace fl
