// Two duties clash if their situation (situations.h) is impossible, and yet possible without either one of
// their two rules. The two behaviours that show the latter are the evidence.

#include "checker/checks/clash_checks.h"

#include "checker/checks/excuses.h"
#include "checker/checks/situations.h"
#include "checker/shortcuts/likeliest_pairs.h"
#include "checker/shortcuts/suspect_pairs.h"
#include "model/logic/situation.h"

namespace fl {

namespace {

class ClashCheck : public ClashQuestions
{
public:
    ClashCheck(Inquiry &inquiry, FindingKind kind)
        : m_inquiry(inquiry), m_situations(inquiry, kind == FindingKind::ConflictingReparations), m_kind(kind)
    {
    }

    void judgeEveryPair(const std::vector<DutyRef> &duties)
    {
        if (m_inquiry.takes(Shortcut::Sieve)) {
            judgeSuspectPairs(m_inquiry, *this, duties);
        } else {
            for (int first = 0; first < count(duties); ++first) {
                for (const DutyRef second : duties) {
                    if (isOfThisCheck({duties[first], second}))
                        judge({duties[first], second}, m_inquiry.oracle);
                }
                advance(first, count(duties));
            }
        }
        m_inquiry.dropWiderClashes();
    }

    void judge(DutyPair pair, Oracle &asked) override
    {
        if (!isWorthAsking(pair))
            return;
        Retrial retrial(m_inquiry, clausesOf(pair));
        Question question = m_situations.questionOf(pair);
        while (hasToBeAskedAgain(pair, question, asked, retrial))
            question.rules = retrial.remaining(question.rules);
    }

    std::vector<int> defectiveAmong(const std::vector<int> &rules) override
    {
        return fl::defectiveAmong(m_inquiry, rules);
    }

    /// A clash that would be dropped is still asked about if it could add a kind of agent to its twin.
    bool isWorthAsking(DutyPair pair) const override
    {
        const std::vector<int> clauses = clausesOf(pair);
        if (!m_inquiry.isCovered(m_kind, clauses))
            return true;
        const Finding *twin = m_inquiry.twinOf(m_kind, clauses);
        return twin != nullptr && twin->duties.size() == 2 &&
               !std::ranges::includes(twin->agents, agentsOf(pair.first, pair.second));
    }

    bool isOfReparations() const override { return m_kind == FindingKind::ConflictingReparations; }
    FormulaId goalOf(DutyPair pair) const override { return m_situations.goalOf(pair); }
    bool hasOwnSteps(DutyPair pair) const override { return m_situations.stepsIn(pair) != Formulas::truth; }
    std::vector<DutyPair> pairsWithOwnSteps(const std::vector<DutyRef> &duties) const override
    {
        return m_situations.pairsWithOwnSteps(duties);
    }
    const std::vector<Bar> &barsOn(FormulaId act) override { return m_inquiry.barsOn(act); }
    bool hasAnyFinding() const override { return !m_inquiry.report.findings.empty(); }
    void leaveUndecided(int clause, const Answer &answer) override
    {
        m_inquiry.leaveUndecided(m_kind, {clause}, answer);
    }
    void advance(int done, int total) override { m_inquiry.advance(done, total); }

private:
    const RuleInstance &instance(DutyRef ref) const { return m_inquiry.instanceOf(ref); }

    bool isOfThisCheck(DutyPair pair) const
    {
        const Duty &first = m_inquiry.duty(pair.first);
        const Duty &second = m_inquiry.duty(pair.second);
        return instance(pair.first).clause != instance(pair.second).clause && haveSituation(first, second) &&
               (first.fromReparation && second.fromReparation) == isOfReparations();
    }

    std::vector<int> clausesOf(DutyPair pair) const
    {
        const auto [low, high] = std::minmax(instance(pair.first).clause, instance(pair.second).clause);
        return {low, high};
    }

    /// The agents of both duties, if they are one and the same; otherwise of whichever has any.
    std::vector<int> agentsOf(DutyRef first, DutyRef second) const
    {
        const std::vector<int> ofFirst = m_inquiry.agentsOf(instance(first).casts);
        std::vector<int> agents = m_inquiry.agentsOf(instance(second).casts);
        std::vector<int> common;
        std::set_intersection(ofFirst.begin(), ofFirst.end(), agents.begin(), agents.end(),
                              std::back_inserter(common));
        append(agents, ofFirst);
        sortUnique(agents);
        return common.empty() ? agents : common;
    }

    /// Reports the pair if its situation is impossible, and possible without either rule.
    bool hasToBeAskedAgain(DutyPair pair, const Question &question, Oracle &asked, Retrial &retrial)
    {
        const std::vector<int> clauses = clausesOf(pair);
        const Answer answer = asked.ask(question);
        if (answer.undecided())
            m_inquiry.leaveUndecided(m_kind, clauses, answer);
        if (answer.possible())
            retrial.reportDefects();
        if (!answer.impossible() ||
            (!std::ranges::includes(answer.core, clauses) && isHonestExcuse(m_inquiry, answer.core)))
            return false;

        // For another kind of agent, a clash that is known needs no evidence.
        const Finding *twin = m_inquiry.twinOf(m_kind, clauses);
        const bool isKnown = twin != nullptr && !twin->agents.empty() && answer.core == clauses;
        const Probe arises = Inquiry::anyOf({question.goal}, m_inquiry.lawful);
        Finding finding{.kind = m_kind, .duties = {pair.first, pair.second}};
        std::vector<DutyRef> caught;
        for (const int broken : {clauses[1], clauses[0]}) {
            const Rules others = with(question.rules, broken, Force::Off);
            const DutyRef own = instance(pair.first).clause == broken ? pair.first : pair.second;
            const Answer without = !contains(answer.core, broken) ? answer
                                   : isKnown                      ? arises(asked, others)
                                                                  : evidenceAgainst(own, pair, others);
            if (without.undecided())
                m_inquiry.leaveUndecided(m_kind, clauses, without);
            if (!without.possible())
                return without.impossible() && retrial.leavesOutDefects(arises, others, without);
            if (!isKnown)
                finding.evidence.push_back(m_inquiry.evidence(Evidence::Shows::RuleLeftOut, broken, without,
                                                              others, m_inquiry.lawful));
            if (m_inquiry.isCaught(own.instance, question.goal, others, asked))
                caught.push_back(own);
        }
        if (!caught.empty())
            finding.agents = agentsOf(caught.front(), caught.back());
        retrial.reportDefects();
        for (const DutyRef owed :
             m_kind == FindingKind::SituationalConflict ? finding.duties : std::vector<DutyRef>())
            append(finding.clauses, m_inquiry.barringSteps(owed.instance, clauses));
        m_inquiry.add(std::move(finding), guiltOf(clauses, arises, question.rules, answer.core), arises);
        return false;
    }

    /// The situation, under rules without that of one of its duties. The clearest evidence keeps that rule
    /// right up to the clash.
    Answer evidenceAgainst(DutyRef broken, DutyPair pair, const Rules &others)
    {
        const auto ask = [&](FormulaId goal) {
            return m_inquiry.oracle.ask(
                {.rules = others, .goal = goal, .baseline = &m_inquiry.lawful, .isForEvidence = true});
        };
        const Answer clearest = ask(m_situations.goalOf(pair, instance(broken).demand));
        return clearest.possible() ? clearest : ask(m_situations.goalOf(pair));
    }

    /// Neither rule of a clash can be spared, so if the proof used no other, they are the guilty ones.
    Guilt guiltOf(const std::vector<int> &clauses, const Probe &arises, const Rules &rules,
                  const std::vector<int> &core)
    {
        if (core != clauses)
            return m_inquiry.findGuilty(arises, rules, core, m_inquiry.lawful);
        Rules justThose = m_inquiry.noRules;
        for (const int clause : clauses)
            justThose = with(justThose, clause, (*rules)[clause]);
        return {clauses, justThose};
    }

    Inquiry &m_inquiry;
    Situations m_situations;
    FindingKind m_kind;
};

} // namespace

/// Row 6: two duties, both from reparations, clash.
void checkConflictingReparations(Inquiry &inquiry)
{
    std::vector<DutyRef> duties = inquiry.dutiesInForce(inquiry.theory.largestCast);
    std::erase_if(duties, [&inquiry](DutyRef ref) { return !inquiry.duty(ref).fromReparation; });
    ClashCheck(inquiry, FindingKind::ConflictingReparations).judgeEveryPair(duties);
}

/// Row 9: any other two duties clash.
void checkSituationalConflictsOfTwoDuties(Inquiry &inquiry)
{
    const std::vector<DutyRef> duties = inquiry.dutiesInForce(inquiry.theory.largestCast);
    ClashCheck check(inquiry, FindingKind::SituationalConflict);
    if (inquiry.takes(Shortcut::Likeliest))
        judgeLikeliestPairs(inquiry, check, duties);
    check.judgeEveryPair(duties);
}

} // namespace fl
