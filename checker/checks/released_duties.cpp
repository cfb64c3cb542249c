// Check 15. A duty to act after a meeting is no narrower than a release that names no meeting, so the release
// is taken only at the moments when the acts of the duty's trigger have just finished.

#include "checker/checks/released_duties.h"
#include "checker/checks/overlaps.h"
#include "model/logic/acts.h"
#include "model/logic/shape.h"

namespace fl {

namespace {

class ReleaseCheck
{
public:
    ReleaseCheck(Inquiry &inquiry, const StatedClaim &release)
        : m_inquiry(inquiry), m_theory(inquiry.theory), m_formulas(inquiry.theory.formulas),
          m_release(release)
    {
    }

    /// Those that read what it releases from. Sorted.
    std::vector<int> rulesNear() const
    {
        std::vector<int> rules;
        for (const Claim *leaf : m_release.leaves) {
            for (const Node element : elementsAskedIn(leaf->content)) {
                for (const Node reader : m_inquiry.network.readers(element))
                    rules.push_back(m_inquiry.network.clause(reader));
            }
        }
        sortUnique(rules);
        std::erase(rules, none);
        return rules;
    }

    bool isNeededBy(const StatedDuty &stated) const
    {
        return std::ranges::any_of(stated.duties, [this](const Duty *duty) {
            return std::ranges::any_of(m_release.leaves,
                                       [&](const Claim *leaf) { return needs(*duty, leaf->content); });
        });
    }

    /// That of the duty, and that of the release.
    std::pair<Occasion, Occasion> occasionsWith(const StatedDuty &stated) const
    {
        Occasion owed;
        Occasion setOff;
        for (const Duty *duty : stated.duties) {
            for (const Node element : elementsAskedIn(duty->writtenContent)) {
                if (!isAkin(element))
                    continue;
                owed.add(m_formulas, {element}, duty->trigger);
                setOff.add(m_formulas, {element}, actsAlone(duty->trigger));
            }
        }
        Occasion released;
        for (const Claim *leaf : m_release.leaves) {
            for (const Node element : elementsAskedIn(leaf->content)) {
                const FormulaId moments = setOff.in({element});
                released.add(m_formulas, {element},
                             m_formulas.all(
                                 {leaf->occasion, moments == Formulas::falsity ? Formulas::truth : moments}));
            }
        }
        return {owed, released};
    }

private:
    std::vector<Node> elementsAskedIn(FormulaId shape) const
    {
        return m_inquiry.network.supportOf(m_formulas.all(askedIn(m_formulas, shape)));
    }

    /// Whether it is anybody's copy of a released act, of a kind of one, or of what one is a kind of.
    bool isAkin(Node element) const
    {
        if (m_inquiry.network.kind(element) != NodeKind::Action)
            return true;
        const int declaration = m_theory.background.actions[element].declaration;
        return std::ranges::any_of(
            actionsOf(m_formulas, askedIn(m_formulas, m_release.leaves[0]->content)), [&](int action) {
                const int released = m_theory.background.actions[action].declaration;
                return released == declaration ||
                       contains(m_inquiry.regulation.actions[released].wider, declaration);
            });
    }

    /// A release from a kind of the act counts, and one from acting sooner than the duty asks does not.
    bool needs(const Duty &duty, FormulaId released) const
    {
        if (const Grains term = longestTerm(m_formulas, released, false);
            term > 0 && duty.kind == DutyKind::Achievement && (duty.term == 0 || duty.term > term))
            return false;
        if (needsReleasedAct(m_formulas, duty.writtenContent, released))
            return true;
        const std::vector<int> owed = actionsOf(m_formulas, askedIn(m_formulas, duty.writtenContent));
        const std::vector<int> widest = widestOf(m_theory, owed);
        const std::vector<FormulaId> atoms = askedIn(m_formulas, released);
        return widest.size() == 1 &&
               std::ranges::all_of(atoms,
                                   [&](FormulaId atom) {
                                       return m_formulas[atom].op == Op::Finished &&
                                              m_theory.isKindOf(m_formulas[atom].element, widest[0]);
                                   }) &&
               !atoms.empty() &&
               failsWithout(m_formulas, duty.writtenContent, askedIn(m_formulas, duty.writtenContent));
    }

    FormulaId actsAlone(FormulaId trigger) const
    {
        return rewritten(m_formulas, trigger,
                         [this](FormulaId part, bool positive) -> std::optional<FormulaId> {
                             const Formula node = m_formulas[part];
                             if (node.op == Op::Not || node.op == Op::And)
                                 return std::nullopt;
                             return !positive      ? Formulas::falsity
                                    : node.isAct() ? m_theory.finished(node.element)
                                                   : Formulas::truth;
                         });
    }

    Inquiry &m_inquiry;
    Theory &m_theory;
    Formulas &m_formulas;
    const StatedClaim &m_release;
};

std::vector<Duty> owedOnceUnder(const Inquiry &inquiry, int rule)
{
    std::vector<Duty> duties;
    for (const int index : inquiry.theory.clauses[rule].instances) {
        if (inquiry.theory.instances[index].once && (*inquiry.inForce)[rule] != Force::Off &&
            !inquiry.vacuous[rule])
            duties.push_back(dutyOfOnce(inquiry.theory.instances[index]));
    }
    return duties;
}

} // namespace

/// Row 15: a duty cannot be met without an act, and a release from that act is not just narrower.
std::vector<Finding> checkReleasedDuties(Inquiry &inquiry)
{
    Overlaps overlaps(inquiry, FindingKind::ReleasedDuty);
    for (const StatedClaim &release : overlaps.claims(ClauseKind::Release)) {
        const ReleaseCheck check(inquiry, release);
        for (const int rule : check.rulesNear()) {
            std::vector<StatedDuty> duties = overlaps.dutiesOf(rule);
            const std::vector<Duty> once = owedOnceUnder(inquiry, rule);
            duties.push_back({{rule}});
            for (const Duty &duty : once)
                duties.back().duties.push_back(&duty);
            for (const StatedDuty &duty : duties) {
                if (!overlaps.areWorthComparing(rule, release.side.clause) || !check.isNeededBy(duty))
                    continue;
                const auto [owed, released] = check.occasionsWith(duty);
                overlaps.judge(duty.side, owed, release.side, released, {.reportsFirstWithin = true});
            }
        }
    }
    return std::move(overlaps.notes);
}

} // namespace fl
