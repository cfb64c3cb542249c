// What checks 14 to 16 share: the parts of clauses that they compare, and the table that turns an overlap
// into a finding or a note.

#pragma once

#include "checker/checks/occasions.h"

namespace fl {

/// One `P` or `N` form of a clause, for all its agents.
struct StatedClaim {
    OverlapSide side{};
    std::vector<const Claim *> leaves{};
};

/// One duty of a rule as it is written, for all its agents.
struct StatedDuty {
    OverlapSide side{};
    std::vector<const Duty *> duties{};
};

class Overlaps
{
public:
    Overlaps(Inquiry &inquiry, FindingKind kind) : m_inquiry(inquiry), m_kind(kind) {}

    /// Of the clauses of this kind that are not switched off.
    std::vector<StatedClaim> claims(ClauseKind kind) const;
    /// None if the rule is not in force, or binds nobody.
    std::vector<StatedDuty> dutiesOf(int clause) const;

    /// False if the draft says which of the two has its way, or a finding has them both already.
    bool areWorthComparing(int first, int second) const;
    /// A row of the table. Occasions that cross or are equal give a finding, and where one lies strictly
    /// within the other there is a note, unless this says otherwise.
    struct Row {
        bool reportsFirstWithin = false;
        bool reportsSecondWithin = false;
        /// The first within the second, strictly or not, is for another check to report.
        bool ignoresFirstWithin = false;
        /// A wider reading of the first occasion. The two do not cross if the second lies within that.
        const Occasion *firstAsStated = nullptr;
    };
    void judge(const OverlapSide &first, const Occasion &ofFirst, const OverlapSide &second,
               const Occasion &ofSecond, Row row);

    std::vector<Finding> notes;

private:
    bool isRanked(int winner, int loser) const;
    bool holdsInEveryCase(const OverlapSide &side) const;
    std::vector<Evidence> storyOf(const Finding &finding, FormulaId shared);

    Inquiry &m_inquiry;
    FindingKind m_kind;
};

} // namespace fl
