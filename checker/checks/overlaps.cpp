// The story of an overlap shows someone who goes by one of the two clauses, and breaks the other.

#include "checker/checks/overlaps.h"

namespace fl {

std::vector<StatedClaim> Overlaps::claims(ClauseKind kind) const
{
    std::vector<StatedClaim> all;
    for (int clause = 0; clause < count(m_inquiry.theory.clauses); ++clause) {
        if (m_inquiry.regulation.clauses[clause].kind != kind ||
            contains(m_inquiry.report.switchedOff, clause))
            continue;
        std::map<ExprId, std::vector<const Claim *>> byForm;
        for (const Claim *leaf : m_inquiry.theory.clauses[clause].claim.leaves())
            byForm[leaf->written].push_back(leaf);
        for (auto &[form, leaves] : byForm)
            all.push_back({{.clause = clause, .form = form}, std::move(leaves)});
    }
    return all;
}

std::vector<StatedDuty> Overlaps::dutiesOf(int clause) const
{
    std::vector<StatedDuty> all;
    if ((*m_inquiry.inForce)[clause] == Force::Off || m_inquiry.vacuous[clause])
        return all;
    for (const int instance : m_inquiry.theory.clauses[clause].instances) {
        const std::vector<Duty> &duties = m_inquiry.theory.instances[instance].duties;
        for (int index = 0; index < count(duties); ++index) {
            auto stated =
                std::ranges::find(all, duties[index].writtenDemand.expr,
                                  [](const StatedDuty &each) { return each.duties[0]->writtenDemand.expr; });
            if (stated == all.end())
                stated = all.insert(stated, StatedDuty{{clause, {instance, index}}});
            stated->duties.push_back(&duties[index]);
        }
    }
    return all;
}

bool Overlaps::isRanked(int winner, int loser) const
{
    const Regulation &regulation = m_inquiry.regulation;
    const auto excepts = [&](ExprId part) {
        const int exception = regulation.exprs[part].exception;
        return exception != none && std::ranges::any_of(regulation.exceptions[exception],
                                                        [loser](const ClauseReference &reference) {
                                                            return contains(reference.clauses, loser);
                                                        });
    };
    return std::ranges::binary_search(regulation.clauses[loser].yieldsTo, winner) ||
           std::ranges::any_of(regulation.partsOf(regulation.clauses[winner].formula), excepts);
}

bool Overlaps::areWorthComparing(int first, int second) const
{
    return first != second && (m_inquiry.isInFocus(first) || m_inquiry.isInFocus(second)) &&
           !isRanked(first, second) && !isRanked(second, first) &&
           !m_inquiry.hasFindingAround({std::min(first, second), std::max(first, second)});
}

bool Overlaps::holdsInEveryCase(const OverlapSide &side) const
{
    const Regulation &regulation = m_inquiry.regulation;
    const std::vector<ExprId> forms = side.form != none
                                          ? std::vector{side.form}
                                          : regulation.partsOf(regulation.clauses[side.clause].formula);
    return std::ranges::any_of(forms,
                               [&regulation](ExprId form) { return regulation.exprs[form].inEveryCase; });
}

std::vector<Evidence> Overlaps::storyOf(const Finding &finding, FormulaId shared)
{
    Theory &theory = m_inquiry.theory;
    const auto isRepairing = [this](const OverlapSide &side) {
        return side.duty.instance != none && m_inquiry.duty(side.duty).fromReparation;
    };
    const Force force = std::ranges::any_of(finding.sides, isRepairing) ? Force::AsWritten : Force::Strict;
    for (const int broken : {0, 1}) {
        const OverlapSide &kept = finding.sides[1 - broken];
        if (finding.sides[broken].form != none)
            continue;
        std::vector<FormulaId> uses;
        for (const Claim *leaf : m_kind == FindingKind::CurtailedPermission
                                     ? theory.clauses[kept.clause].claim.leaves()
                                     : std::vector<const Claim *>()) {
            if (leaf->written == kept.form && theory.precursorsOf(leaf->cast) == 0)
                uses.push_back(leaf->shown);
        }
        if (std::optional<Evidence> shown = m_inquiry.showBreach(
                finding.sides[broken].clause, force, uses.empty() ? shared : theory.formulas.any(uses),
                kept.form == none ? std::vector{kept.clause} : std::vector<int>())) {
            shown->concerned = finding.clauses;
            return {std::move(*shown)};
        }
    }
    return {};
}

void Overlaps::judge(const OverlapSide &first, const Occasion &ofFirst, const OverlapSide &second,
                     const Occasion &ofSecond, Row row)
{
    using Kind = Overlap::Kind;
    Finding finding{.kind = m_kind,
                    .clauses = {std::min(first.clause, second.clause), std::max(first.clause, second.clause)},
                    .subject = first.clause,
                    .sides = {first, second}};
    Overlap overlap = overlapOf(m_inquiry, ofFirst, ofSecond);
    if (overlap.kind == Kind::Crossing && row.firstAsStated != nullptr &&
        overlapOf(m_inquiry, *row.firstAsStated, ofSecond).kind == Kind::SecondWithin)
        overlap.kind = Kind::SecondWithin;
    if (overlap.undecided)
        m_inquiry.leaveUndecided(kindName(m_kind), finding.clauses, *overlap.undecided);
    const bool isFirstWithin = overlap.kind == Kind::FirstWithin;
    if (overlap.kind == Kind::Apart ||
        (row.ignoresFirstWithin && (isFirstWithin || overlap.kind == Kind::Equal)))
        return;

    const bool isException = isFirstWithin ? !row.reportsFirstWithin
                                           : overlap.kind == Kind::SecondWithin && !row.reportsSecondWithin;
    if (isException && !holdsInEveryCase(isFirstWithin ? second : first)) {
        finding.kind = FindingKind::UnmarkedException;
        if (isFirstWithin)
            std::swap(finding.sides[0], finding.sides[1]);
        notes.push_back(std::move(finding));
        return;
    }
    finding.evidence = storyOf(finding, overlap.shared);
    m_inquiry.addShown(std::move(finding));
}

} // namespace fl
