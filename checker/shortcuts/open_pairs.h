// The table of the pairs of duties that are not cleared yet, and the way to clear many of them by one proof.
//
// A situation needs some things to hold at one moment, such as the triggers of both duties. If a rule forbids
// two of those together, say `F(Hire & insolvent)`, then every pair that needs both is impossible by that
// rule alone. Such a pair is no clash, unless the proof uses both of its own rules, or rules that are
// defective themselves.

#pragma once

#include "checker/search/premises.h"
#include "checker/shortcuts/clash_questions.h"
#include "checker/shortcuts/remedies/harmless.h"

#include <boost/dynamic_bitset.hpp>

namespace fl {

/// Of duties, by their places in a list.
using Pairs = std::vector<std::pair<int, int>>;

class OpenPairs
{
protected:
    /// With no row in `m_open` yet.
    OpenPairs(Premises &premises, Oracle &oracle, ClashQuestions &check, const std::vector<DutyRef> &duties);

    using Duties = boost::dynamic_bitset<>;
    /// Some of the pairs: a row of seconds for each first.
    using Scope = std::function<Duties(int first)>;

    template <typename Visit>
    static void forEach(const Duties &duties, Visit visit)
    {
        for (auto i = duties.find_first(); i != Duties::npos; i = duties.find_next(i))
            visit(static_cast<int>(i));
    }

    const Duty &duty(int index) const;
    int clause(int index) const;
    /// What the situations of this duty take for granted.
    FormulaId assumed(int index) const { return m_premises.oneCase(m_duties[index].instance); }
    Duties dutiesOf(const std::vector<int> &clauses) const;
    /// Clears the pairs in which one duty is harmless to the other.
    void clearHarmless(Harmless &rules);
    /// Asks of each pair whether the two duties can have together what they need.
    void excludeOneByOne(const Scope &scope);
    /// Whether what these two duties need can be had together. If not, the least of it that cannot is
    /// excluded.
    Answer learnExclusion(int first, int second);

    Premises &m_premises;
    Oracle &m_oracle;
    ClashQuestions &m_check;
    Formulas &m_formulas;
    int m_size;
    /// The duties that are not from a reparation.
    Duties m_demands;
    /// For each first duty, the seconds that are not cleared yet.
    std::vector<Duties> m_open;

private:
    /// The conjuncts of what holds as the second duty arises, and of what is assumed.
    std::vector<FormulaId> needs(int index, bool asFirst) const;
    bool isShownByNeeds(int first, int second, const Witness &witness) const;
    void exclude(const std::vector<FormulaId> &ofFirst, const std::vector<FormulaId> &ofSecond,
                 const std::vector<int> &core);

    /// For each conjunct, the duties whose situations need it, as the first duty and as the second.
    std::array<std::map<FormulaId, std::vector<int>>, 2> m_needing;
    /// By the acts that two duties need, the latest witness that took more than one simulation to find.
    std::map<std::array<std::vector<FormulaId>, 2>, WitnessPtr> m_similar;
    const std::vector<DutyRef> &m_duties;
    /// For each clause, where its duties begin and end.
    std::vector<std::pair<int, int>> m_ranges;
};

/// Whether the witness obeys the duty's rule as a situation asks: strictly, unless the duty is a reparation.
bool keeps(const Theory &theory, const Witness &witness, DutyRef ref);

} // namespace fl
