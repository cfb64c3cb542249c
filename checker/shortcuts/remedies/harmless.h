// Finds the rules that cannot be party to a clash, so that their pairs need no question.
//
// Two duties clash only if their situation is possible without either rule, and impossible with both. Take
// `O(Order -> <> Ship)`, where nothing forbids Ship. Whatever situation a behaviour shows without this rule,
// it still shows once shipping is added to it, and then it obeys the rule. So the rule is harmless, and
// adding the shipping is its remedy (remedy.h). It can clash only with its partners: the rules that Ship sets
// off.

#pragma once

#include "checker/shortcuts/remedies/remedy.h"
#include "checker/shortcuts/remedies/thinning.h"

#include <map>

namespace fl {

class Harmless
{
public:
    /// Of every rule of the theory, in force or not.
    Harmless(const Theory &theory, RemedyFinder::Steering canSteer, bool usesTimetables);
    Q_DISABLE_COPY_MOVE(Harmless)
    ~Harmless() = default;

    /// A clash is possible without either of its two rules. So these are the only rules with whose duties
    /// those of the rule's demand, or of its reparation, can clash, in a situation that is made of triggers,
    /// windows and `oneCaseAtATime`. Sorted, and mostly none. Null if they can clash with any.
    const std::vector<int> *partnersOf(int clause, bool reparation);
    /// The same, if some other rules are left out.
    std::optional<std::vector<int>> partnersWithout(const std::vector<int> &leftOut, int clause,
                                                    bool reparation);
    /// The rules that make no difference to whether such a situation of the `concerned` rules can come about.
    std::vector<bool> irrelevantTo(const std::vector<bool> &concerned);

private:
    using Partners = std::optional<std::vector<int>>;

    /// One that works in any behaviour.
    const Remedy *remedyOf(int clause, bool strict);
    Partners partnersInAnyBehaviour(int clause, bool reparation);
    Partners partnersInItsSituations(int clause);
    Grains spacingOfOneCase(int clause, int declaration) const;
    bool touchesSituation(const Remedy &remedy, int clause, bool reparation) const;

    const Theory &m_theory;
    bool m_usesTimetables;
    ActionUses m_uses;
    RemedyFinder m_finder;
    Thinning m_thinning;
    std::map<int, std::optional<Remedy>> m_remedies;
    /// For the demand and the reparation of each rule.
    std::vector<std::optional<Partners>> m_partners;
};

} // namespace fl
