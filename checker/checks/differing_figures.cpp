// Check 16. Only duties or permissions with the same outline (model/logic/figures.h) are compared, so a long
// draft costs no more than its length.

#include "checker/checks/differing_figures.h"
#include "checker/checks/overlaps.h"
#include "model/logic/figures.h"

namespace fl {

namespace {

/// A duty or a permission, for each of its agents.
struct StatedNorm {
    OverlapSide side{};
    std::vector<const Duty *> duties{};
    std::vector<const Claim *> leaves{};

    std::vector<Stipulation> norms(Formulas &formulas) const
    {
        std::vector<Stipulation> all;
        all.reserve(duties.size() + leaves.size());
        for (const Duty *duty : duties)
            all.push_back(stipulationOf(formulas, *duty));
        for (const Claim *leaf : leaves)
            all.push_back(stipulationOf(formulas, *leaf));
        return all;
    }
};

std::optional<Difference> anyDifference(Figures &figures, const std::vector<Stipulation> &first,
                                        const std::vector<Stipulation> &second)
{
    for (const Stipulation &one : first) {
        for (const Stipulation &other : second) {
            if (const std::optional<Difference> difference = figures.differenceOf(one, other))
                return difference;
        }
    }
    return std::nullopt;
}

Occasion occasionOf(Inquiry &inquiry, const std::vector<Stipulation> &norms)
{
    Occasion occasion;
    for (const Stipulation &norm : norms) {
        for (const Node element : inquiry.network.supportOf(norm.content))
            occasion.add(inquiry.theory.formulas, {element}, norm.occasion);
    }
    return occasion;
}

void compareFigures(Inquiry &inquiry, Overlaps &overlaps, Figures &figures, const StatedNorm &first,
                    const StatedNorm &second)
{
    if (!overlaps.areWorthComparing(first.side.clause, second.side.clause))
        return;
    const std::vector<Stipulation> ofFirst = first.norms(inquiry.theory.formulas);
    const std::vector<Stipulation> ofSecond = second.norms(inquiry.theory.formulas);
    const std::optional<Difference> difference = anyDifference(figures, ofFirst, ofSecond);
    if (!difference)
        return;
    std::array sides{first.side, second.side};
    sides[0].figure = difference->first;
    sides[1].figure = difference->second;
    overlaps.judge(sides[0], occasionOf(inquiry, ofFirst), sides[1], occasionOf(inquiry, ofSecond),
                   {difference->isInOccasion, difference->isInOccasion});
}

} // namespace

/// Row 16: two duties, or two permissions, differ in one figure, and neither is just narrower.
std::vector<Finding> checkDifferingFigures(Inquiry &inquiry)
{
    Formulas &formulas = inquiry.theory.formulas;
    Overlaps overlaps(inquiry, FindingKind::DifferingFigures);
    Figures figures(inquiry.theory);
    std::map<Digest, std::vector<StatedNorm>> earlier;
    const auto compareWithEarlier = [&](StatedNorm stated, const Stipulation &sample) {
        const Digest key = figures.keyOf(sample);
        if (key == 0)
            return;
        for (const StatedNorm &other : earlier[key])
            compareFigures(inquiry, overlaps, figures, other, stated);
        earlier[key].push_back(std::move(stated));
    };
    for (int clause = 0; clause < count(inquiry.theory.clauses); ++clause) {
        for (const StatedDuty &duty : overlaps.dutiesOf(clause))
            compareWithEarlier({duty.side, duty.duties}, stipulationOf(formulas, *duty.duties[0]));
    }
    for (const StatedClaim &permission : overlaps.claims(ClauseKind::Permission))
        compareWithEarlier({permission.side, {}, permission.leaves},
                           stipulationOf(formulas, *permission.leaves[0]));
    return std::move(overlaps.notes);
}

} // namespace fl
