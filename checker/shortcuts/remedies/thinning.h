// Shows that an action need finish at most twice, in a behaviour that is only to show two duties arising
// together. A timetable (timetable.h) can then fit its waits around just two occasions.
//
// Say Apply sets off Review, and Review sets off Decide. One duty arises on one Decide, which needs one
// Review, which needs one Apply. The other duty needs as many, and all other finishes can be dropped.

#pragma once

#include "checker/shortcuts/remedies/action_uses.h"

#include <functional>

namespace fl {

/// An action that has just finished whenever the formula holds, or `none`.
int finishedIn(const Formulas &formulas, FormulaId formula);

class Thinning
{
public:
    /// Whether a rule's reparation can be seen to with no difference to any situation.
    using Repairable = std::function<bool(int clause)>;

    Thinning(const Theory &theory, const ActionUses &uses, Repairable isRepairable);

    /// If two duties have a situation, it can also come about with each copy of some action finishing at most
    /// twice.
    struct Twice {
        /// Unless one is a duty of these rules. Sorted, and mostly none.
        std::vector<int> exceptions{};
        /// No finish of one copy needs another copy to finish.
        bool keepsCopiesApart = true;
    };

    /// Null if any situation may need more.
    const Twice *of(int declaration);

private:
    /// What needs the copies of a declared action.
    struct Needs {
        /// By copy: a finish of it may be needed for each finish of each of these.
        QHash<int, std::vector<int>> occasions{};
        /// The rules with a duty whose situation may need more than one finish.
        std::vector<int> exceptions{};
    };

    std::optional<Twice> find(int declaration);
    const std::optional<Needs> &needsOf(int declaration);
    bool addOccasions(FormulaId rule, int declaration, std::vector<std::pair<int, int>> &occasions) const;
    bool needsOneFinish(int clause);

    const Theory &m_theory;
    const Formulas &m_formulas;
    const ActionUses &m_uses;
    Repairable m_isRepairable;
    /// By declared action.
    std::vector<std::optional<std::optional<Needs>>> m_needs;
    std::vector<std::optional<std::optional<Twice>>> m_found;
};

} // namespace fl
