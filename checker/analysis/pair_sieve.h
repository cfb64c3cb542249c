#pragma once

#include "checker/analysis/inquiry.h"

#include <boost/dynamic_bitset.hpp>

namespace fl {

/// Clears the pairs of duties that cannot clash, without a question for each pair.
///
/// A pose is a formula about one duty. If the first duty's pose and the second's hold at one moment,
/// the pair's situation has come about. So each duty needs one witness for its pose, and a pair is
/// cleared in one of three ways:
/// - its two witnesses have separate footprints, and can be timed to meet (see Witness);
/// - one lasso, sought with many poses as wishes, shows both at one moment;
/// - something that the situation implies is impossible even without one of the two rules.
class PairSieve
{
public:
    /// With `reparations`, the pairs of two duties from reparations; otherwise all other pairs.
    PairSieve(Inquiry &inquiry, const std::vector<DutyRef> &duties, bool reparations);

    /// The ordered pairs that need a question of their own, as indices of the duties, in file order.
    std::vector<std::pair<int, int>> suspects();
    /// After `suspects`: a witness of the duty's trigger, or null.
    WitnessPtr triggerWitness(int duty) const
    {
        return m_triggers.empty() ? nullptr : m_triggers[duty].answer.witness;
    }

private:
    using Duties = boost::dynamic_bitset<>;

    struct Pose {
        FormulaId formula = Formulas::falsity;
        Answer answer{};
    };
    using Poses = std::vector<Pose>;
    using Posing = std::function<FormulaId(const Duty &)>;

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
    Duties dutiesOf(const std::vector<int> &clauses) const;
    Duties firstsIn(const Scope &scope) const;
    Duties secondsIn(const Scope &scope) const;

    Poses strike(const Duties &who, const Posing &posing);
    Duties stillSuspect(int index, const Answer &implied);
    void sieveByTriggers();
    void sieveLasting();

    void clear(const Scope &scope, const Poses &firsts, const Poses &seconds);
    void clearSeparate(const Scope &scope, const Poses &firsts, const Poses &seconds);
    void clearTogether(const Scope &scope, const Poses &firsts, const Poses &seconds, int longest);
    Question gathering(int first, const Duties &partners, const Duties &hosts, const Poses &firsts,
                       const Poses &seconds);
    void clearByLasso(const Witness &witness, const Duties &present, const Scope &scope, const Poses &firsts,
                      const Poses &seconds);

    Inquiry &m_inquiry;
    Formulas &m_formulas;
    const std::vector<DutyRef> &m_duties;
    FindingKind m_kind;
    int m_size;
    /// For each clause, where its duties begin and end.
    std::vector<std::pair<int, int>> m_ranges;
    Duties m_achievements;
    Duties m_demands;
    /// For each first duty, the seconds that are not cleared yet.
    std::vector<Duties> m_open;
    Poses m_triggers;
};

/// h: what holds while a duty that is no achievement is in force.
FormulaId inForceWhile(const Duty &duty);

} // namespace fl
