// A permission or a question makes a claim: that some legal behaviour shows something, or that none does.
// With roles the claim is a tree of parts, all or any of which must hold, and each leaf is one question to
// the oracle.

#include "checker/checks/claim_checks.h"

#include "checker/checks/excuses.h"
#include "checker/shortcuts/symmetry.h"
#include "model/tr.h"

namespace fl {
namespace {

/// Finds out whether permissions can be used and whether questions hold.
class ClaimCheck
{
public:
    explicit ClaimCheck(Inquiry &inquiry) : m_inquiry(inquiry) {}

    /// The clauses of this kind that are to be checked. Their first questions go to the workers in one batch.
    std::vector<int> askAheadAbout(ClauseKind kind)
    {
        std::vector<int> clauses;
        std::vector<Question> questions;
        for (int clause = 0; clause < count(m_inquiry.theory.clauses); ++clause) {
            if (m_inquiry.regulation.clauses[clause].kind != kind || !m_inquiry.isInFocus(clause) ||
                contains(m_inquiry.report.switchedOff, clause))
                continue;
            clauses.push_back(clause);
            for (const Claim *part : partsOf(m_inquiry.theory.clauses[clause].claim)) {
                if (part->kind == Claim::Kind::Leaf)
                    questions.push_back({m_inquiry.inForce, part->shown, &m_inquiry.lawful});
            }
        }
        m_inquiry.askAll(questions);
        return clauses;
    }

    ClauseAnswer permission(int clause)
    {
        ClauseAnswer result{clause, Outcome::Yes, false};
        if (m_inquiry.theory.clauses[clause].hasNoInstance)
            return result;
        for (const Claim *part : partsOf(m_inquiry.theory.clauses[clause].claim)) {
            const Outcome outcome = permissionPart(*part, result);
            if (outcome != Outcome::Yes && result.outcome != Outcome::No)
                result.outcome = outcome;
        }
        result.arises = result.arises || result.outcome != Outcome::Yes;
        if (result.outcome != Outcome::Yes)
            result.evidence.reset();
        return result;
    }

    ClauseAnswer query(int clause)
    {
        const QString check = QStringLiteral("query");
        const Answer answer =
            evaluate(m_inquiry.theory.clauses[clause].claim, m_inquiry.oracle, m_inquiry.inForce);
        if (answer.undecided())
            m_inquiry.leaveUndecided(check, {clause}, *answer.failure);
        if (answer.undecided() || restsOnUnsettled(check, clause, answer))
            return {clause};
        ClauseAnswer result{clause, answer.outcome};
        if (answer.witness)
            result.evidence = m_inquiry.evidence(Evidence::Shows::QuestionSettled, clause, answer,
                                                 m_inquiry.inForce, m_inquiry.lawful);
        return result;
    }

    void judgePenalty(int clause, const Rules &strict)
    {
        for (const Claim *part : partsOf(m_inquiry.theory.clauses[clause].claim)) {
            const Answer used = evaluate(*part, m_inquiry.oracle, m_inquiry.inForce);
            // The behaviour that shows it used may obey every rule strictly already.
            if (!used.possible())
                judge(FindingKind::PenalisedPermission, clause, *part, strict);
            else if (!m_inquiry.takes(Shortcut::Reuse) || part->kind != Claim::Kind::Leaf ||
                     !used.witness->breached.empty())
                judge(FindingKind::PenalisedPermission, clause, *part, strict, &used);
        }
    }

private:
    /// The parts that must each hold on their own.
    std::vector<const Claim *> partsOf(const Claim &claim) const
    {
        if (claim.kind != Claim::Kind::All)
            return {&claim};
        std::vector<const Claim *> parts;
        for (const Claim &part : claim.parts) {
            if (standsForItsLike(m_inquiry, part.cast))
                append(parts, partsOf(part));
        }
        return parts;
    }

    /// Yes if the claim holds, with the witness that settled it if one did.
    Answer evaluate(const Claim &claim, Oracle &oracle, const Rules &rules) const
    {
        if (claim.kind == Claim::Kind::Leaf) {
            Answer answer = oracle.ask({rules, claim.shown, &m_inquiry.lawful});
            if (claim.universal && !answer.undecided())
                answer.outcome = answer.possible() ? Outcome::No : Outcome::Yes;
            return answer;
        }
        const Outcome decisive = claim.kind == Claim::Kind::All ? Outcome::No : Outcome::Yes;
        Answer overall{claim.kind == Claim::Kind::All ? Outcome::Yes : Outcome::No};
        for (const Claim &part : claim.parts) {
            if (!standsForItsLike(m_inquiry, part.cast))
                continue;
            Answer answer = evaluate(part, oracle, rules);
            if (answer.outcome == decisive)
                return answer;
            append(answer.core, overall.core);
            if (overall.undecided() || (overall.witness && !answer.undecided()))
                overall.core = answer.core;
            else
                overall = answer;
        }
        sortUnique(overall.core);
        return overall;
    }

    void gatherConditions(const Claim &claim, std::vector<FormulaId> &conditions,
                          std::vector<Cast> &casts) const
    {
        if (claim.kind == Claim::Kind::Leaf) {
            conditions.push_back(claim.arises);
            casts.push_back(claim.cast);
        }
        for (const Claim &part : claim.parts) {
            if (standsForItsLike(m_inquiry, part.cast))
                gatherConditions(part, conditions, casts);
        }
    }

    /// A witness shows only that the settled part of the regulation allows something.
    bool restsOnUnsettled(const QString &check, int clause, const Answer &answer)
    {
        if (!m_inquiry.provisional || !answer.witness)
            return false;
        m_inquiry.leaveUndecided(
            check, {clause},
            {Tr::tr("The answer depends on a part of the draft that could not be decided.")});
        return true;
    }

    Outcome permissionPart(const Claim &part, ClauseAnswer &result)
    {
        constexpr FindingKind kind = FindingKind::ImpossiblePermission;
        const int clause = result.clause;
        const Answer used = evaluate(part, m_inquiry.oracle, m_inquiry.inForce);
        if (used.possible()) {
            result.arises = true;
            if (!result.evidence)
                result.evidence = m_inquiry.evidence(Evidence::Shows::PermissionUsed, clause, used,
                                                     m_inquiry.inForce, m_inquiry.lawful);
            return restsOnUnsettled(kindName(kind), clause, used) ? Outcome::Undecided : Outcome::Yes;
        }
        return judge(kind, clause, part, m_inquiry.inForce);
    }

    /// No, with a finding, if under these rules its condition can hold and it cannot be used. `atAPrice`
    /// shows it used under the rules as written.
    Outcome judge(FindingKind kind, int clause, const Claim &part, Rules rules,
                  const Answer *atAPrice = nullptr)
    {
        const Probe use = [this, &part](Oracle &oracle, const Rules &some) {
            return evaluate(part, oracle, some);
        };
        std::vector<FormulaId> conditions;
        std::vector<Cast> casts;
        gatherConditions(part, conditions, casts);
        const Probe occasion = Inquiry::anyOf(conditions, m_inquiry.lawful);
        Retrial retrial(m_inquiry, {});
        Answer used;
        Answer arises;
        do {
            rules = retrial.remaining(rules);
            used = use(m_inquiry.oracle, rules);
            arises = used.impossible() ? occasion(m_inquiry.oracle, rules) : used;
        } while (arises.impossible() && retrial.leavesOutDefects(occasion, rules, arises));
        if (arises.undecided()) {
            m_inquiry.leaveUndecided(kind, {clause}, arises);
            return Outcome::Undecided;
        }
        if (arises.possible())
            retrial.reportDefects();
        if (arises.impossible() || used.possible())
            return Outcome::Yes;

        Finding finding{
            .kind = kind, .clauses = {clause}, .subject = clause, .agents = m_inquiry.agentsOf(casts)};
        if (atAPrice != nullptr)
            finding.evidence = {m_inquiry.evidence(Evidence::Shows::PermissionUsed, clause, *atAPrice,
                                                   m_inquiry.inForce, m_inquiry.lawful)};
        m_inquiry.add(std::move(finding), m_inquiry.findGuilty(use, rules, used.core, m_inquiry.lawful), use);
        return Outcome::No;
    }

    Inquiry &m_inquiry;
};

} // namespace

/// Row 10: the condition of a permission can hold, but nobody can then use it.
void checkImpossiblePermissions(Inquiry &inquiry)
{
    ClaimCheck check(inquiry);
    for (const int clause : check.askAheadAbout(ClauseKind::Permission))
        inquiry.report.permissions.push_back(check.permission(clause));
}

/// Row 12: a permission is no finding 10, but would be one with every rule strict.
void checkPenalisedPermissions(Inquiry &inquiry)
{
    if (!inquiry.hasReparations())
        return;
    const Rules strict = inquiry.allTaken(Force::Strict);
    for (const ClauseAnswer &answer : inquiry.report.permissions) {
        if (answer.outcome == Outcome::Yes)
            ClaimCheck(inquiry).judgePenalty(answer.clause, strict);
    }
}

void answerQuestions(Inquiry &inquiry)
{
    ClaimCheck check(inquiry);
    for (const int clause : check.askAheadAbout(ClauseKind::Question))
        inquiry.report.queries.push_back(check.query(clause));
}

} // namespace fl
