// Clears the pairs of duties that cannot clash, without a question for each pair.
//
// Some pairs go for their structure alone: one duty is harmless, or the two need opposite things. For the
// rest, a half is a formula about one duty. If the first duty's half and the second's hold at one moment, the
// pair's situation has come about. So a pair is cleared if:
// - its two witnesses have separate footprints, and can be timed to meet (see Witness);
// - one lasso, simulated towards many halves, shows both at one moment; or
// - something that the situation implies is impossible even without one of the two rules.

#pragma once

#include "checker/shortcuts/shown_pairs.h"

namespace fl {

class PairSieve : ShownPairs
{
public:
    /// With `reparations`, the pairs of two duties from reparations; otherwise all other pairs.
    PairSieve(Inquiry &inquiry, Oracle &oracle, const std::vector<DutyRef> &duties, bool reparations);

    /// The ordered pairs that need a question of their own, as indices of the duties, in file order.
    /// Those in `unsieved` are never cleared by a half. With nothing to sieve, there are no others.
    Pairs suspects(const Pairs &unsieved, bool anyToSieve);

private:
    using HalfOf = std::function<FormulaId(const Duty &)>;

    Duties firstsIn(const Scope &scope) const;
    Duties secondsIn(const Scope &scope) const;
    Halves askAbout(const Duties &who, const HalfOf &halfOf);
    Duties stillSuspect(int index, const Answer &implied);
    void sieveByTriggers();
    void sieveLasting();

    FindingKind m_kind;
    Duties m_achievements;
    /// Those for which `clashesOnlyAtOnce` holds.
    Duties m_atOnce;
    Halves m_triggers;
};

} // namespace fl
