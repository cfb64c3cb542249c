// A strategy for an act that one rule demands and another forbids in some case, such as
//   O(Order -> within 5 days Ship) unless frozen      F(Ship & frozen)
// Do it whenever it is not barred, and be sure to do it as a window closes. Anyone can follow that plan,
// whatever else happens, so the rules are harmless if the engine proves that the plan never breaks them.

#pragma once

#include "checker/search/premises.h"
#include "checker/shortcuts/remedies/action_uses.h"
#include "model/logic/bars.h"

namespace fl {

class Steering
{
public:
    explicit Steering(Premises &premises);

    /// Whether the plan keeps the strict form of every rule in the contest over this action.
    bool works(ActionUses &uses, int declaration);

private:
    struct Course {
        /// For each copy of the action: that its plan is followed, and one of its rules is broken.
        std::vector<FormulaId> failures{};
        /// The declared actions at which the plans look.
        std::vector<int> watched{};
    };

    const std::optional<Course> &courseOf(ActionUses &uses, int declaration);
    bool addPlan(const ActionUses &uses, int action, const std::vector<int> &instances, Course &course);
    FormulaId whenAllowed(int action, const std::vector<int> &instances);
    FormulaId closingIn(FormulaId rules, FormulaId allowed);
    FormulaId withoutTerms(FormulaId rules);
    bool watchesItself(ActionUses &uses, int declaration);

    Premises &m_premises;
    Theory &m_theory;
    Formulas &m_formulas;
    Bars m_bars;
    std::map<int, std::optional<Course>> m_courses;
    QHash<int, bool> m_works;
    /// A proof was left undecided. This is only a shortcut, so nobody waits for a second.
    bool m_givenUp = false;
};

} // namespace fl
