// Three questions settle it: can both hold, can the first hold alone, and can the second?

#include "checker/checks/occasions.h"

#include "checker/shortcuts/symmetry.h"

namespace fl {

namespace {

bool standsForItsLike(const Inquiry &inquiry, Case which)
{
    return inquiry.network.kind(which.element) != NodeKind::Action ||
           standsForItsLike(inquiry, Cast{inquiry.theory.background.actions[which.element].agent});
}

/// Whether in some case the one holds while the other does, or with `both` false does not.
Answer canHold(Inquiry &inquiry, const Occasion &one, const Occasion &other, bool both)
{
    Formulas &formulas = inquiry.theory.formulas;
    std::vector<FormulaId> goals;
    for (const auto &[which, when] : one.cases()) {
        const FormulaId there = other.in(which);
        if (standsForItsLike(inquiry, which) && (both || there != when))
            goals.push_back(
                formulas.eventually(formulas.all({when, both ? there : formulas.negation(there)})));
    }
    return Inquiry::anyOf(goals, inquiry.lawless)(inquiry.oracle, inquiry.noRules);
}

} // namespace

void Occasion::add(Formulas &formulas, Case which, FormulaId when)
{
    if (when != Formulas::falsity)
        m_cases[which] = formulas.any({in(which), when});
}

FormulaId Occasion::in(Case which) const
{
    const auto found = m_cases.find(which);
    return found == m_cases.end() ? Formulas::falsity : found->second;
}

Overlap overlapOf(Inquiry &inquiry, const Occasion &first, const Occasion &second)
{
    using Kind = Overlap::Kind;
    const Answer together = canHold(inquiry, first, second, true);
    if (!together.possible())
        return {.undecided = together.failure};
    const Answer firstAlone = canHold(inquiry, first, second, false);
    const Answer secondAlone = canHold(inquiry, second, first, false);
    if (firstAlone.undecided() || secondAlone.undecided())
        return {.undecided = firstAlone.undecided() ? firstAlone.failure : secondAlone.failure};
    return {firstAlone.possible() ? (secondAlone.possible() ? Kind::Crossing : Kind::SecondWithin)
                                  : (secondAlone.possible() ? Kind::FirstWithin : Kind::Equal),
            together.goal};
}

} // namespace fl
