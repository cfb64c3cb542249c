// The pairs of duties that are not cleared yet, and the ways to clear many at once.

#pragma once

#include "checker/checks/inquiry.h"

#include <boost/dynamic_bitset.hpp>

namespace fl {

class OpenPairs
{
protected:
    /// With no row in `m_open` yet.
    OpenPairs(Inquiry &inquiry, Oracle &oracle, const std::vector<DutyRef> &duties);

    using Duties = boost::dynamic_bitset<>;
    struct Pose {
        FormulaId formula = Formulas::falsity;
        Answer answer{};
        /// Its witness can be timed to meet any other with a separate footprint.
        bool canWait = false;
    };
    using Poses = std::vector<Pose>;
    /// The pairs that one pair of poses speaks for: a row of seconds for each first.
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
    FormulaId assumed(int index) const { return m_inquiry.oneCase(m_duties[index].instance); }
    Duties dutiesOf(const std::vector<int> &clauses) const;
    /// Clears the pairs in which one duty needs what the other needs not to hold.
    void clearOpposites();
    /// Clears those in which one duty is harmless to the other.
    void clearHarmless();
    /// Asks of each pair whether the two duties can have together what they need.
    void excludeOneByOne(const Scope &scope);
    /// Clears the pairs whose two poses can be shown to hold at one moment.
    void clear(const Scope &scope, const Poses &firsts, const Poses &seconds);
    void clearSeparate(const Scope &scope, const Poses &firsts, const Poses &seconds);

    Inquiry &m_inquiry;
    Oracle &m_oracle;
    Formulas &m_formulas;
    int m_size;
    /// The duties that are not from a reparation.
    Duties m_demands;
    /// For each first duty, the seconds that are not cleared yet.
    std::vector<Duties> m_open;

private:
    void clearTogether(const Scope &scope, const Poses &firsts, const Poses &seconds);
    Plan gathering(int anchor, int thinning, Digest salt, const std::vector<Duties> &rows,
                   const Poses &firsts, const Poses &seconds) const;
    void clearByLasso(const Showing &shown, std::vector<Duties> &rows, const Poses &firsts,
                      const Poses &seconds);
    Duties keepingOneCase(Replay &replay) const;
    /// The conjuncts of what holds as the second duty arises, and of what is assumed.
    std::vector<FormulaId> needs(int index, bool asFirst) const;
    bool isShownByNeeds(int first, int second, const Witness &witness) const;
    Answer learnExclusion(int first, int second);
    void exclude(const std::vector<FormulaId> &ofFirst, const std::vector<FormulaId> &ofSecond,
                 const std::vector<int> &core);

    /// For each conjunct, the duties whose situations need it, as the first duty and as the second.
    std::array<std::map<FormulaId, std::vector<int>>, 2> m_needing;
    /// By the acts that two duties need, the latest witness that took more than one simulation to find.
    std::map<std::array<std::vector<FormulaId>, 2>, WitnessPtr> m_leads;
    const std::vector<DutyRef> &m_duties;
    /// For each clause, where its duties begin and end.
    std::vector<std::pair<int, int>> m_ranges;
};

/// h: what holds while a duty that is no achievement is in force.
FormulaId inForceWhile(const Duty &duty);
/// As a first duty, its situation is only that both arise at one moment.
bool clashesOnlyAtOnce(const Duty &duty);
/// Whether the witness obeys the duty's rule as a situation asks: strictly, unless the duty is a reparation.
bool keeps(const Theory &theory, const Witness &witness, DutyRef ref);

} // namespace fl
