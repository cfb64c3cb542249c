// Clears the pairs of duties that cannot clash, without a question for each pair. A pair is cleared if:
// - one of its rules is harmless to the other (remedies/harmless.h);
// - its situation is shown to come about, along with many others (shown_pairs.h); or
// - something that its situation implies is impossible, even without one of its two rules (open_pairs.h).

#pragma once

#include "checker/shortcuts/clash_questions.h"
#include "checker/shortcuts/shortlist.h"
#include "checker/shortcuts/shown_pairs.h"

namespace fl {

class PairSieve : ShownPairs
{
public:
    PairSieve(Premises &premises, Oracle &oracle, ClashQuestions &check, const std::vector<DutyRef> &duties);

    /// The ordered pairs that need a question of their own, in file order. `list` has this sieve's duties.
    /// `harmless` is null if remedies are off.
    Pairs suspects(const Shortlist &list, Harmless *harmless);

private:
    using HalfOf = std::function<FormulaId(const Duty &)>;

    Duties firstsIn(const Scope &scope) const;
    Duties secondsIn(const Scope &scope) const;
    Halves askAbout(const Duties &who, const HalfOf &halfOf);
    Duties stillSuspect(int index, const Answer &implied);
    void setApart(int index, const std::vector<int> &defective, Harmless *harmless);
    void sieveByTriggers(Harmless *harmless);
    void sieveLasting();

    Duties m_achievements;
    /// Those for which `clashesOnlyAtOnce` holds.
    Duties m_atOnce;
    Halves m_triggers;
    /// The pairs that get a question of their own, whatever the sieve says.
    Pairs m_kept;
};

} // namespace fl
