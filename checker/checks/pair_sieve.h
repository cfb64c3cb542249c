// Clears the pairs of duties that cannot clash, without a question for each pair.
//
// A pose is a formula about one duty. If the first duty's pose and the second's hold at one moment, the
// pair's situation has come about. So each duty needs one witness for its pose, and a pair is cleared in
// one of three ways: - its two witnesses have separate footprints, and can be timed to meet (see Witness);
// - one lasso, sought with many poses as soft goals, shows both at one moment; - something that the
// situation implies is impossible even without one of the two rules.

#pragma once

#include "checker/checks/open_pairs.h"

namespace fl {

class PairSieve : OpenPairs
{
public:
    /// With `reparations`, the pairs of two duties from reparations; otherwise all other pairs.
    PairSieve(Inquiry &inquiry, const std::vector<DutyRef> &duties, bool reparations);

    /// The ordered pairs that need a question of their own, as indices of the duties, in file order.
    /// Those in `unsieved` are never cleared by a pose.
    std::vector<std::pair<int, int>> suspects(const std::vector<std::pair<int, int>> &unsieved);
    /// After `suspects`: a witness of the duty's trigger, or null.
    WitnessPtr triggerWitness(int duty) const
    {
        return m_triggers.empty() ? nullptr : m_triggers[duty].answer.witness;
    }

private:
    using Posing = std::function<FormulaId(const Duty &)>;

    Duties firstsIn(const Scope &scope) const;
    Duties secondsIn(const Scope &scope) const;
    Poses strike(const Duties &who, const Posing &posing);
    Duties stillSuspect(int index, const Answer &implied);
    void sieveByTriggers();
    void sieveLasting();

    FindingKind m_kind;
    Duties m_achievements;
    /// Those for which `clashesOnlyAtOnce` holds.
    Duties m_atOnce;
    Poses m_triggers;
};

/// h: what holds while a duty that is no achievement is in force.
FormulaId inForceWhile(const Duty &duty);
/// As a first duty, its situation is only that both arise at one moment.
bool clashesOnlyAtOnce(const Duty &duty);

} // namespace fl
