// An index of the rules that need each declared action to happen, and of those that mind if it does. It tells
// a remedy which rules it may upset by doing the action more or less often. All copies of an action count as
// one.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// For an act that more finishes and higher amounts can only make true, such as `Pay` or `Pay.amount > 50`:
/// the least amount that does.
std::optional<int> leastAmountOf(const Formula &atom);

class ActionUses
{
public:
    /// Of every rule of the theory, in force or not.
    explicit ActionUses(const Theory &theory);

    struct Users {
        /// The rules that fewer of its finishes could break, and those that more could.
        std::vector<int> needing{};
        std::vector<int> minding{};
        /// For each of those that mind: the least amount at which it does.
        std::vector<int> mindedFrom{};
        bool backgroundNeeds = false;
        bool backgroundMinds = false;
        /// The rules whose triggers, breach or `oneCaseAtATime` speak of it.
        std::vector<int> situated{};
    };

    int declarationOf(int action) const { return m_theory.background.actions[action].declaration; }
    const Users &of(int declaration) const { return m_users[declaration]; }

    /// The one action that the instance demands or forbids, occasions and reparation apart. `none` if there
    /// is not just one.
    int subjectOf(int instance) const;
    /// The declaration of that, going by a rule's first instance.
    int subjectOfRule(int clause);
    /// The rules with this subject. Sorted.
    std::vector<int> rulesAbout(int declaration);
    /// Those, if one demands it and one forbids it. Otherwise none.
    const std::vector<int> &contestOver(int declaration);

private:
    struct Subject {
        int action = none;
        bool demanded = false;
        bool forbidden = false;
    };

    void noteBackground();
    void note(FormulaId formula, int clause);
    void noteSituation(const RuleInstance &instance);
    Subject subjectIn(int instance) const;
    const Subject &subjectInRule(int clause);

    const Theory &m_theory;
    const Formulas &m_formulas;
    std::vector<Users> m_users;
    std::vector<std::optional<Subject>> m_subjects;
    std::vector<std::optional<std::vector<int>>> m_contests;
};

} // namespace fl
