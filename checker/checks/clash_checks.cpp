// Only the pairs that the sieve leaves get a question of their own.

#include "checker/checks/clash_checks.h"

#include "checker/checks/pair_sieve.h"
#include "checker/checks/reduction.h"
#include "checker/checks/rule_checks.h"
#include "checker/checks/shortlist.h"

namespace fl {
namespace {

/// Those who are caught, if a pair clashes with no third rule guilty.
using Caught = std::optional<std::vector<int>>;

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
        std::vector<DutyPair> unsieved = m_situations.pairsWithOwnSteps(duties);
        for (const auto &[pair, caught] : m_inquiry.carried.suspects()) {
            unsieved.push_back(pair);
            // Of two duties of a kind, the sieve may take just the one order, and they may have changed
            // places.
            if (duty(pair.first).kind == duty(pair.second).kind &&
                duty(pair.first).kind != DutyKind::Maintenance)
                unsieved.push_back({pair.second, pair.first});
        }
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

    /// For each duty, the first whose situations are the very same formulas.
    std::vector<int> firstLikes(const std::vector<DutyRef> &duties, const Pairs &unsieved) const
    {
        const Theory &theory = m_inquiry.theory;
        std::vector<bool> isAlone(duties.size(), !m_inquiry.takes(Shortcut::Likes) ||
                                                     (theory.hasTerms() && m_inquiry.regulation.hasRoles()));
        for (const auto &[first, second] : unsieved)
            isAlone[first] = true;
        std::map<std::array<qint64, 5>, int> firsts;
        std::vector<int> likes;
        for (int i = 0; i < count(duties); ++i) {
            const Duty &each = duty(duties[i]);

            const std::array<qint64, 5> key{static_cast<int>(each.kind), each.trigger, each.window, each.term,
                                            m_inquiry.oneCase(duties[i].instance)};
            likes.push_back(isAlone[i] ? i : firsts.try_emplace(key, i).first->second);
        }
        return likes;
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

    Caught knownOf(DutyPair pair) const
    {
        const auto known = m_inquiry.carried.suspects().find(pair);
        return known == m_inquiry.carried.suspects().end() || !m_situations.stepsIn(pair).empty()
                   ? Caught()
                   : known->second;
    }

    Question screening(const PairSieve &sieve, const std::vector<DutyRef> &duties, int first,
                       int second) const
    {
        Question question{m_inquiry.inForce, m_situations.goalOf({duties[first], duties[second]}),
                          &m_inquiry.lawful};
        for (const int index : {first, second}) {
            if (const WitnessPtr witness = sieve.triggerWitness(index))
                question.leads.emplace_back(duty(duties[index]).trigger, witness);
        }
        return question;
    }

    /// `screened` is the answer under the rules as written, if that was asked.
    void settle(DutyPair pair, const Answer *screened, Reduction &reduction)
    {
        const bool hasSteps = !m_situations.stepsIn(pair).empty();
        const bool isCleared = screened != nullptr && clears(*screened, pair.first, pair.second) &&
                               !(hasSteps && reduction.isNarrow() && screened->possible());
        // Own steps read the bars of other rules, so the ledger cannot vouch for such a pair.
        if (isCleared && !hasSteps) {
            m_inquiry.carried.noteLeaning(instance(pair.first).clause, screened->core);
            return;
        }
        const Caught caught =
            isCleared ? Caught() : judge(pair, hasSteps ? m_inquiry.oracle : reduction.oracle());
        m_inquiry.carried.noteSuspect(pair, hasSteps ? Caught() : caught);
    }

    void judgePairs(const Shortlist &list)
    {
        const std::vector<DutyRef> &duties = list.duties;
        Reduction reduction(m_inquiry, list.anyToSieve ? duties : std::vector<DutyRef>());
        PairSieve sieve(m_inquiry, reduction.oracle(), duties, m_reparations);
        const Pairs suspects = sieve.suspects(list.unsieved, list.anyToSieve);
        const std::vector<int> likes = firstLikes(duties, list.unsieved);

        // In portions, so that what is found in one spares questions in the next.
        constexpr int portion = 1024;
        std::map<std::pair<int, int>, int> placeOf;
        std::vector<Answer> answers;
        for (int begin = 0, end = 0; begin < count(suspects); begin = end) {
            std::vector<Question> more;
            std::vector<int> places;
            for (; end < count(suspects) && count(more) < portion; ++end) {
                const auto [first, second] = suspects[end];
                const std::pair key{likes[first], likes[second]};
                if (!placeOf.contains(key) && !knownOf({duties[first], duties[second]}) &&
                    isWorthAsking(duties[first], duties[second])) {
                    placeOf[key] = count(answers) + count(more);
                    more.push_back(screening(sieve, duties, first, second));
                }
                const auto place = placeOf.find(key);
                places.push_back(place == placeOf.end() ? none : place->second);
            }
            append(answers, reduction.oracle().askAll(more));
            for (int suspect = begin; suspect < end; ++suspect) {
                const int place = places[suspect - begin];
                settle({duties[suspects[suspect].first], duties[suspects[suspect].second]},
                       place == none ? nullptr : &answers[place], reduction);
            }
            m_inquiry.advance(count(suspects) + end, 2 * count(suspects));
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
            if (m_inquiry.carried.isKnownUnbarred(instance(owed).clause))
                continue;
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
    Caught judge(DutyPair pair, Oracle &asked)
    {
        const auto [first, second] = pair;
        Caught known = knownOf(pair);
        if (!isWorthAsking(first, second))
            return known;
        // For another kind of agent, a clash that is known needs no evidence and no search for its guilty.
        const std::vector<int> clauses = clausesOf(first, second);
        const Finding *twin = m_inquiry.twinOf(m_kind, clauses);
        const bool hasTwin = twin != nullptr && !twin->agents.empty();
        if (hasTwin && known) {
            m_inquiry.add({.kind = m_kind, .duties = {first, second}, .agents = *known}, Guilt{clauses}, {});
            return known;
        }
        const Question question = m_situations.questionOf(pair);
        const Answer answer = asked.ask(question);
        if (answer.undecided())
            m_inquiry.leaveUndecided(m_kind, clauses, answer);
        if (!answer.impossible() || !std::ranges::includes(answer.core, clauses))
            return std::nullopt;

        const bool isAlone = answer.core == clauses;
        std::optional<Finding> finding = clashOf(pair, question, asked, !(hasTwin && isAlone));
        if (!finding)
            return std::nullopt;
        known = isAlone ? Caught(finding->agents) : std::nullopt;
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
        return known;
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
