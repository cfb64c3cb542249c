// Rules that any behaviour can be made to obey. A remedy treats the actions of one rule, then those of the
// rules that this upsets, and so on. It leaves the rest of the behaviour as it is. So the rule makes no
// difference to whether anything else can come about, whichever other rules are in force.

#pragma once

#include "model/logic/treatment.h"

#include <map>

namespace fl {

class Harmless
{
public:
    /// Whether the contested action can be steered so that all the rules of its contest hold.
    using Steering = std::function<bool(ActionUses &uses, int declaration)>;

    /// Of every rule of the theory, in force or not.
    Harmless(const Theory &theory, Steering canSteer);

    const ActionUses &uses() const { return m_uses; }

    /// A clash is possible without either of its two rules. So these are the only rules with whose duties
    /// those of the rule's demand, or of its reparation, can clash, in a situation that is made of triggers,
    /// windows and `oneCaseAtATime`. Sorted, and mostly none. Null if they can clash with any.
    const std::vector<int> *partnersOf(int clause, bool reparation);
    /// The rules that make no difference to whether such a situation of the `concerned` rules can come about.
    std::vector<bool> bystandersOf(const std::vector<bool> &concerned);
    /// The only other rules to whose triggers, situations and breaches the rule as written makes a
    /// difference, where the rest are taken as written. Nothing if it may be any.
    std::optional<std::vector<int>> affectedBy(int clause);
    /// The only declared actions that must change for the rule to be obeyed strictly, with no other rule
    /// obeyed less strictly than it was.
    std::optional<std::vector<int>> actionsToChangeFor(int clause);

private:
    struct Remedy {
        Treatments treatments{};
        /// The rules that it has to keep. In avoiding, they are kept only as written.
        std::vector<int> upset{};
        /// The other rules whose situations speak of a treated action. Sorted.
        std::vector<int> partners{};
        std::optional<bool> touchesOwn{};
    };

    Remedy *remedyOf(int clause, bool strict, Approach approach);
    std::optional<Remedy> findRemedy(int clause, bool strict, Approach approach);
    std::optional<Treatments> stepFor(int clause, bool strict, Approach approach,
                                      const std::function<bool(const Treatment &)> &fits);
    bool touchesSituation(const Remedy &remedy, int clause, bool reparation) const;

    const Theory &m_theory;
    ActionUses m_uses;
    Steering m_canSteer;
    /// By rule, form and approach. A step is what keeps one rule, with nothing treated yet.
    std::vector<std::optional<std::optional<Treatments>>> m_steps;
    std::map<int, std::optional<Remedy>> m_remedies;
    /// While a remedy is being found: the treatment of each declared action, and the rules that are upset.
    Treatments m_treated;
    std::vector<bool> m_isUpset;
};

} // namespace fl
