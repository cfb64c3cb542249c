// The pairs of duties that are not cleared yet, and the two ways to show that their situations are
// possible.

#pragma once

#include "checker/checks/inquiry.h"

#include <boost/dynamic_bitset.hpp>

namespace fl {

class OpenPairs
{
protected:
    /// With no row in `m_open` yet.
    OpenPairs(Inquiry &inquiry, const std::vector<DutyRef> &duties);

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
    /// Clears the pairs whose two poses can be shown to hold at one moment.
    void clear(const Scope &scope, const Poses &firsts, const Poses &seconds);

    Inquiry &m_inquiry;
    Formulas &m_formulas;
    int m_size;
    /// The duties that are not from a reparation.
    Duties m_demands;
    /// For each first duty, the seconds that are not cleared yet.
    std::vector<Duties> m_open;

private:
    void clearSeparate(const Scope &scope, const Poses &firsts, const Poses &seconds);
    void clearTogether(const Scope &scope, const Poses &firsts, const Poses &seconds, int longest);
    Question gathering(int first, const Duties &partners, const Duties &hosts, const Poses &firsts,
                       const Poses &seconds);
    void clearByLasso(const Witness &witness, const Duties &present, const Scope &scope, const Poses &firsts,
                      const Poses &seconds);

    const std::vector<DutyRef> &m_duties;
    /// For each clause, where its duties begin and end.
    std::vector<std::pair<int, int>> m_ranges;
};

} // namespace fl
