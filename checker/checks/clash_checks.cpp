// Only the pairs that the sieve leaves get a question of their own.

#include "checker/checks/clash_checks.h"

#include "checker/checks/rule_checks.h"
#include "checker/shortcuts/pair_sieve.h"
#include "checker/shortcuts/reduction.h"
#include "checker/shortcuts/shortlist.h"

namespace fl {
namespace {

class ClashCheck
{
public:
    ClashCheck(Inquiry &inquiry, bool reparations)
        : m_inquiry(inquiry), m_situations(inquiry, reparations), m_reparations(reparations),
          m_kind(reparations ? FindingKind::ConflictingReparations : FindingKind::SituationalConflict)
    {
    }

    void run()
    {
        std::vector<DutyRef> duties = dutiesInForce(m_inquiry, m_inquiry.theory.largestCast);
        if (m_reparations)
            std::erase_if(duties, [this](DutyRef ref) { return !duty(ref).fromReparation; });

        if (!m_reparations && m_inquiry.takes(Shortcut::Likeliest))
            judgeLikeliest(duties);
        const std::vector<DutyPair> unsieved = m_situations.pairsWithOwnSteps(duties);
        if (const Shortlist list = shortlistOf(m_inquiry, duties, unsieved); list.duties.size() > 1)
            judgePairs(list);
        m_inquiry.dropWiderClashes();
    }

private:
    const RuleInstance &instance(DutyRef ref) const { return m_inquiry.theory.instances[ref.instance]; }
    const Duty &duty(DutyRef ref) const { return instance(ref).duties[ref.index]; }

    std::vector<int> clausesOf(DutyRef first, DutyRef second) const
    {
        const auto [low, high] = std::minmax(instance(first).clause, instance(second).clause);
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

    /// A clash that would be dropped is still asked about if it could add a kind of agent to its twin.
    bool isWorthAsking(DutyRef first, DutyRef second) const
    {
        const std::vector<int> clauses = clausesOf(first, second);
        if (!m_inquiry.isCovered(m_kind, clauses))
            return true;
        const Finding *twin = m_inquiry.twinOf(m_kind, clauses);
        const std::vector<int> agents = agentsOf(first, second);
        return twin != nullptr && twin->duties.size() == 2 &&
               !std::includes(twin->agents.begin(), twin->agents.end(), agents.begin(), agents.end());
    }

    /// Whether an answer under the rules as written shows that there is no clash, whatever is taken strict.
    bool clears(const Answer &answer, DutyRef first, DutyRef second) const
    {
        if (answer.possible())
            return keeps(m_inquiry.theory, *answer.witness, first) &&
                   keeps(m_inquiry.theory, *answer.witness, second);
        return answer.impossible() && !(contains(answer.core, instance(first).clause) &&
                                        contains(answer.core, instance(second).clause));
    }

    void judgePairs(const Shortlist &list)
    {
        const std::vector<DutyRef> &duties = list.duties;
        Reduction reduction(m_inquiry, list.anyToSieve ? duties : std::vector<DutyRef>());
        const Pairs suspects = PairSieve(m_inquiry, reduction.oracle(), duties, m_reparations)
                                   .suspects(list.unsieved, list.anyToSieve);

        // In portions, so that what is found in one spares questions in the next.
        constexpr int portion = 1024;
        for (int next = 0; next < count(suspects);) {
            std::vector<DutyPair> pairs;
            std::vector<Question> questions;
            for (; next < count(suspects) && count(pairs) < portion; ++next) {
                const DutyPair pair{duties[suspects[next].first], duties[suspects[next].second]};
                if (!isWorthAsking(pair.first, pair.second))
                    continue;
                pairs.push_back(pair);
                questions.push_back({m_inquiry.inForce, m_situations.goalOf(pair), &m_inquiry.lawful});
            }
            const std::vector<Answer> answers = reduction.oracle().askAll(questions);
            for (int i = 0; i < count(pairs); ++i) {
                const bool hasSteps = !m_situations.stepsIn(pairs[i]).empty();
                if (!clears(answers[i], pairs[i].first, pairs[i].second) ||
                    (hasSteps && reduction.isNarrow() && answers[i].possible()))
                    judge(pairs[i], hasSteps ? m_inquiry.oracle : reduction.oracle());
            }
            m_inquiry.advance(count(suspects) + next, 2 * count(suspects));
        }
    }

    /// The sieve takes a while on a large draft. So until there is something to show, the likeliest pairs go
    /// first: a duty and a rule that bars its act.
    void judgeLikeliest(const std::vector<DutyRef> &duties)
    {
        constexpr int largeDraft = 1000;
        constexpr int mostPairs = 200;

        int pairs = 0;
        for (const DutyRef owed : count(duties) > largeDraft && m_inquiry.report.findings.empty()
                                      ? duties
                                      : std::vector<DutyRef>()) {
            for (const FormulaId act : duty(owed).acts) {
                for (const Bar &bar : m_inquiry.barsOn(act)) {
                    const RuleInstance &barring = m_inquiry.theory.instances[bar.instance];
                    if (barring.clause == instance(owed).clause || barring.duties.empty() ||
                        barring.duties[0].kind == DutyKind::Achievement ||
                        duty(owed).kind != DutyKind::Achievement)
                        continue;
                    judge({{bar.instance, 0}, owed}, m_inquiry.oracle);
                    if (++pairs == mostPairs || !m_inquiry.report.findings.empty())
                        return;
                }
            }
        }
    }

    /// What needs no evidence is `asked`.
    void judge(DutyPair pair, Oracle &asked)
    {
        const auto [first, second] = pair;
        if (!isWorthAsking(first, second))
            return;
        // For another kind of agent, a clash that is known needs no evidence and no search for its guilty.
        const std::vector<int> clauses = clausesOf(first, second);
        const Finding *twin = m_inquiry.twinOf(m_kind, clauses);
        const bool hasTwin = twin != nullptr && !twin->agents.empty();
        const Question question = m_situations.questionOf(pair);
        const Answer answer = asked.ask(question);
        if (answer.undecided())
            m_inquiry.leaveUndecided(m_kind, clauses, answer);
        if (!answer.impossible() || !std::ranges::includes(answer.core, clauses))
            return;

        const bool isAlone = answer.core == clauses;
        std::optional<Finding> finding = clashOf(pair, question, asked, !(hasTwin && isAlone));
        if (!finding)
            return;
        const Probe arises = Inquiry::anyOf({question.goal}, m_inquiry.lawful);
        const auto justThose = [&] {
            Rules rules = m_inquiry.noRules;
            for (const int clause : clauses)
                rules = with(rules, clause, (*question.rules)[clause]);
            return Guilt{clauses, rules};
        };
        m_inquiry.add(std::move(*finding),
                      isAlone ? justThose()
                              : m_inquiry.findGuilty(arises, question.rules, answer.core, m_inquiry.lawful),
                      arises);
    }

    /// The situation is impossible. It is a clash if it is possible without either rule.
    std::optional<Finding> clashOf(DutyPair pair, const Question &question, Oracle &asked, bool withEvidence)
    {
        const auto [first, second] = pair;
        const std::vector<int> clauses = clausesOf(first, second);
        Finding finding{.kind = m_kind, .duties = {first, second}};
        std::vector<DutyRef> caught;
        for (const int broken : {clauses[1], clauses[0]}) {
            const Rules others = with(question.rules, broken, Force::Off);
            // The clearest evidence keeps the rule right up to the clash.
            const DutyRef own = instance(first).clause == broken ? first : second;
            const auto ask = [&](FormulaId goal) {
                return (withEvidence ? m_inquiry.oracle : asked)
                    .ask({.rules = others,
                          .goal = goal,
                          .baseline = &m_inquiry.lawful,
                          .isForEvidence = withEvidence});
            };
            Answer without = withEvidence ? ask(m_situations.goalOf(pair, instance(own).demand)) : Answer();
            if (!without.possible())
                without = ask(question.goal);
            if (without.undecided())
                m_inquiry.leaveUndecided(m_kind, clauses, without);
            if (!without.possible())
                return std::nullopt;
            if (withEvidence)
                finding.evidence.push_back(m_inquiry.evidence(Evidence::Shows::RuleLeftOut, broken, without,
                                                              others, m_inquiry.lawful));
            if (m_inquiry.isCaught(own.instance, question.goal, others, asked))
                caught.push_back(own);
        }
        if (!caught.empty())
            finding.agents = agentsOf(caught.front(), caught.back());
        return finding;
    }

    Inquiry &m_inquiry;
    Situations m_situations;
    bool m_reparations;
    FindingKind m_kind;
};

} // namespace

void checkClashes(Inquiry &inquiry, bool reparations)
{
    ClashCheck(inquiry, reparations).run();
}

} // namespace fl
