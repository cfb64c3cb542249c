// Guilty rules are checked as a draft of their own by the same checks, so what hides a defect among them is
// left out in turn. A draft whose own check is under way is not checked again: its report is incomplete.

#include "checker/checks/excuses.h"

#include "checker/checks/blocked_duties.h"
#include "checker/checks/clash_checks.h"
#include "checker/checks/rule_checks.h"

namespace fl {

namespace {

/// A prohibition that only rules out its own occasion is never reported.
bool isLoneProhibition(const Theory &theory, const std::vector<int> &rules)
{
    return rules.size() == 1 && !theory.clauses[rules[0]].repaired &&
           std::ranges::all_of(theory.clauses[rules[0]].instances, [&theory](int instance) {
               return std::ranges::all_of(theory.instances[instance].duties, &Duty::prohibition);
           });
}

/// Rules that are in force together and bind somebody have no finding before check 6, and rules alone have
/// none about permissions.
const Report &ownDraftOf(Inquiry &whole, const std::vector<int> &rules)
{
    const bool isSound = rules.empty() || isLoneProhibition(whole.theory, rules);
    const auto [entry, isNew] = whole.ownDrafts->try_emplace(rules, Report{.complete = isSound});
    if (!isNew || isSound)
        return entry->second;
    Inquiry own(whole, rules);
    for (const auto check :
         {checkConflictingReparations, checkForbiddenReparations, checkSituationalConflictsOfOneDuty,
          checkSituationalConflictsOfTwoDuties, checkBlockedDuties}) {
        check(own);
        reportUncovered(own);
    }
    own.report.complete = true;
    return entry->second = std::move(own.report);
}

std::vector<int> clausesOf(const std::vector<Finding> &findings)
{
    std::vector<int> clauses;
    for (const Finding &finding : findings)
        append(clauses, finding.clauses);
    sortUnique(clauses);
    return clauses;
}

} // namespace

std::vector<int> defectiveAmong(Inquiry &inquiry, const std::vector<int> &rules)
{
    if (inquiry.twinOf(FindingKind::SituationalConflict, rules) != nullptr)
        return rules;
    const Report &own = ownDraftOf(inquiry, rules);
    return own.complete && own.undecided.empty() ? clausesOf(own.findings) : rules;
}

Rules Retrial::remaining(Rules rules) const
{
    for (const int clause : m_leftOut)
        rules = with(rules, clause, Force::Off);
    return rules;
}

bool Retrial::leavesOutDefects(const Probe &probe, const Rules &rules, const Answer &answer,
                               const Involved &involved)
{
    std::vector<int> guilty = m_inquiry.findGuilty(probe, rules, answer.core, m_inquiry.lawful, true).clauses;
    if (involved)
        append(guilty, involved(guilty));
    sortUnique(guilty);
    const Report &own = ownDraftOf(m_inquiry, guilty);
    for (const Undecided &open : own.undecided)
        m_inquiry.leaveUndecided(open.check, open.clauses, open.failure, open.action);
    std::vector<int> defective = clausesOf(own.findings);
    std::erase_if(defective, [this](int clause) { return contains(m_inQuestion, clause); });
    append(m_leftOut, defective);
    append(m_defects, own.findings);
    return !defective.empty();
}

void Retrial::reportDefects()
{
    for (Finding &defect : std::exchange(m_defects, {})) {
        const auto isSame = [&defect](const Finding &known) {
            return known.kind == defect.kind && known.clauses == defect.clauses;
        };
        if (std::ranges::any_of(defect.clauses, [this](int clause) { return m_inquiry.isInFocus(clause); }) &&
            std::ranges::none_of(m_inquiry.uncovered, isSame))
            m_inquiry.uncovered.push_back(std::move(defect));
    }
}

void reportUncovered(Inquiry &inquiry)
{
    std::vector<Finding> defects = std::exchange(inquiry.uncovered, {});
    std::ranges::sort(defects, {}, [](const Finding &defect) {
        return std::tuple(defect.clauses.size(), defect.kind, defect.clauses);
    });
    for (Finding &defect : defects) {
        if (inquiry.twinOf(defect.kind, defect.clauses) == nullptr)
            inquiry.addShown(std::move(defect));
    }
}

} // namespace fl
