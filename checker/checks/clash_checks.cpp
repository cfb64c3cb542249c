// Only the pairs that the sieve leaves get a question of their own.

#include "checker/checks/clash_checks.h"

#include "checker/checks/pair_sieve.h"
#include "checker/checks/reduction.h"
#include "checker/checks/rule_checks.h"
#include "model/logic/assumptions.h"

namespace fl {
namespace {

/// The moment of S: the second duty arises while the first is in force. `steps` are taken as it arises.
FormulaId situation(Formulas &formulas, const Duty &first, const Duty &second, FormulaId steps)
{
    if (clashesOnlyAtOnce(first))
        return formulas.all({first.trigger, second.trigger, steps});
    const FormulaId held = inForceWhile(first);
    FormulaId both = formulas.all({held, second.trigger, steps});
    if (second.kind == DutyKind::Achievement) {
        both = formulas.all(
            {both, second.term > 0
                       ? formulas.negation(formulas.withinTerm(second.term, formulas.negation(held)))
                       : formulas.weakUntil(held, formulas.all({held, formulas.negation(second.window)}))});
    }
    return first.kind == DutyKind::Maintenance ? formulas.all({first.trigger, formulas.until(held, both)})
                                               : both;
}

class ClashCheck
{
public:
    ClashCheck(Inquiry &inquiry, bool reparations)
        : m_inquiry(inquiry), m_reparations(reparations),
          m_kind(reparations ? FindingKind::ConflictingReparations : FindingKind::SituationalConflict)
    {
    }

    void run()
    {
        int largestCast = 0;
        for (const RuleInstance &instance : m_inquiry.theory.instances)
            largestCast = std::max(largestCast, count(instance.casts[0]));
        std::vector<DutyRef> duties = dutiesInForce(m_inquiry, largestCast);
        if (m_reparations)
            std::erase_if(duties, [this](DutyRef ref) { return !duty(ref).fromReparation; });

        if (!m_reparations)
            judgeLikeliest(duties);
        if (m_inquiry.options.shortcuts)
            dropHarmless(duties);
        if (duties.size() > 1)
            judgePairs(duties);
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

    /// What whoever owes a duty can do to lift the bars of each other instance.
    std::map<int, std::vector<int>> ownStepsOf(DutyRef owed) const
    {
        std::map<int, std::vector<int>> steps;
        for (const FormulaId act :
             m_reparations || !m_inquiry.regulation.hasRoles() ? std::vector<FormulaId>() : duty(owed).acts) {
            for (const Bar &bar : m_inquiry.bars().on(act)) {
                for (const int step : ownSteps(m_inquiry.theory, instance(owed), act, bar))
                    steps[bar.instance].push_back(step);
            }
        }
        return steps;
    }

    /// For each duty, the first whose situations are the very same formulas.
    std::vector<int> firstLikes(const std::vector<DutyRef> &duties, const Pairs &withSteps) const
    {
        const Theory &theory = m_inquiry.theory;
        std::vector<bool> isAlone(duties.size(), theory.hasTerms() && m_inquiry.regulation.hasRoles());
        for (const auto &[first, second] : withSteps)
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

    void dropHarmless(std::vector<DutyRef> &duties) const
    {
        std::vector<bool> needsSteps(duties.size());
        for (const auto &[first, second] : pairsWithOwnSteps(duties))
            needsSteps[first] = true;
        std::vector<DutyRef> kept;
        for (int i = 0; i < count(duties); ++i) {
            if (needsSteps[i] ||
                m_inquiry.harmless().partnersOf(duties[i].instance, duties[i].index) != std::vector<int>())
                kept.push_back(duties[i]);
        }
        duties = std::move(kept);
    }

    /// Their situations ask for more than the sieve's poses show.
    Pairs pairsWithOwnSteps(const std::vector<DutyRef> &duties) const
    {
        Pairs pairs;
        for (int owed = 0; owed < count(duties); ++owed) {
            const std::map<int, std::vector<int>> steps = ownStepsOf(duties[owed]);
            for (int other = 0; !steps.empty() && other < count(duties); ++other) {
                if (steps.contains(duties[other].instance))
                    append(pairs, {{owed, other}, {other, owed}});
            }
        }
        return pairs;
    }

    std::vector<int> stepsIn(DutyRef first, DutyRef second) const
    {
        std::vector<int> steps = ownStepsOf(second)[first.instance];
        if (duty(first).kind == duty(second).kind || clashesOnlyAtOnce(duty(first)))
            append(steps, ownStepsOf(first)[second.instance]);
        sortUnique(steps);
        return steps;
    }

    FormulaId momentOf(DutyRef first, DutyRef second) const
    {
        Formulas &formulas = m_inquiry.theory.formulas;
        const std::vector<int> steps = stepsIn(first, second);
        std::vector<FormulaId> taken;
        taken.reserve(steps.size());
        for (const int step : steps)
            taken.push_back(formulas.any({m_inquiry.theory.finished(step), m_inquiry.isBarred(step)}));
        return situation(formulas, duty(first), duty(second), formulas.all(taken));
    }

    /// That the situation comes about, with `before` holding until then.
    FormulaId goalOf(DutyRef first, DutyRef second, FormulaId before = Formulas::truth) const
    {
        Formulas &formulas = m_inquiry.theory.formulas;
        std::vector<FormulaId> parts{formulas.until(before, momentOf(first, second))};
        for (const int each : instancesTakingPart(m_inquiry.theory, first.instance, second.instance))
            parts.push_back(m_inquiry.oneCase(each));
        return formulas.all(parts);
    }

    Question questionOf(DutyRef first, DutyRef second) const
    {
        Rules rules =
            duty(first).fromReparation ? m_inquiry.inForce : m_inquiry.withStrict(instance(first).clause);
        if (!duty(second).fromReparation && m_inquiry.theory.clauses[instance(second).clause].repaired)
            rules = with(rules, instance(second).clause, Force::Strict);
        return {rules, goalOf(first, second), &m_inquiry.lawful};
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

    void judgePairs(const std::vector<DutyRef> &duties)
    {
        Reduction reduction(m_inquiry, duties);
        PairSieve sieve(m_inquiry, reduction.oracle(), duties, m_reparations);
        const Pairs withSteps = pairsWithOwnSteps(duties);
        Memory *memory = m_inquiry.options.focus ? nullptr : m_inquiry.memory;
        const Digest digest = memory != nullptr ? mix(reduction.digest(), int(m_reparations)) : 0;
        const Pairs suspects =
            sieve.suspects(withSteps, memory != nullptr ? memory->suspects(digest) : nullptr);
        const std::vector<int> likes = firstLikes(duties, withSteps);

        // In portions, so that what is found in one spares questions in the next.
        constexpr int portion = 1024;
        std::map<std::pair<int, int>, int> placeOf;
        std::vector<Answer> answers;
        Pairs uncleared;
        for (int begin = 0, end = 0; begin < count(suspects); begin = end) {
            std::vector<Question> more;
            std::vector<int> places;
            for (; end < count(suspects) && count(more) < portion; ++end) {
                const auto [first, second] = suspects[end];
                const std::pair key{likes[first], likes[second]};
                if (!placeOf.contains(key) && isWorthAsking(duties[first], duties[second])) {
                    placeOf[key] = count(answers) + count(more);
                    more.push_back(
                        {m_inquiry.inForce, goalOf(duties[first], duties[second]), &m_inquiry.lawful});
                    for (const int index : {first, second}) {
                        if (const WitnessPtr witness = sieve.triggerWitness(index))
                            more.back().leads.emplace_back(duty(duties[index]).trigger, witness);
                    }
                }
                const auto place = placeOf.find(key);
                places.push_back(place == placeOf.end() ? none : place->second);
            }
            append(answers, reduction.oracle().askAll(more));

            for (int suspect = begin; suspect < end; ++suspect) {
                const DutyRef first = duties[suspects[suspect].first];
                const DutyRef second = duties[suspects[suspect].second];
                const int place = places[suspect - begin];
                const bool hasSteps = !withSteps.empty() && !stepsIn(first, second).empty();
                const bool isCleared = place != none && clears(answers[place], first, second) &&
                                       !(hasSteps && reduction.isNarrow() && answers[place].possible());
                // Own steps are no part of the digest.
                if (!isCleared || hasSteps)
                    uncleared.push_back(suspects[suspect]);
                if (!isCleared && place != none)
                    judge(first, second, hasSteps ? m_inquiry.oracle : reduction.oracle());
            }
            m_inquiry.advance(count(suspects) + end, 2 * count(suspects));
        }
        if (memory != nullptr && m_inquiry.report.undecided.empty())
            memory->keepSuspects(digest, std::move(uncleared));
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
                for (const Bar &bar : m_inquiry.bars().on(act)) {
                    const RuleInstance &barring = m_inquiry.theory.instances[bar.instance];
                    if (barring.clause == instance(owed).clause || barring.duties.empty() ||
                        barring.duties[0].kind == DutyKind::Achievement ||
                        duty(owed).kind != DutyKind::Achievement)
                        continue;
                    judge({bar.instance, 0}, owed, m_inquiry.oracle);
                    if (++pairs == mostPairs || !m_inquiry.report.findings.empty())
                        return;
                }
            }
        }
    }

    /// What needs no evidence is `asked`.
    void judge(DutyRef first, DutyRef second, Oracle &asked)
    {
        if (!isWorthAsking(first, second))
            return;
        const Question question = questionOf(first, second);
        const Answer answer = asked.ask(question);
        const std::vector<int> clauses = clausesOf(first, second);
        if (answer.undecided())
            m_inquiry.leaveUndecided(m_kind, clauses, answer);
        if (!answer.impossible() || !std::ranges::includes(answer.core, clauses))
            return;

        // For another kind of agent, a clash that is known needs no evidence and no search for its guilty.
        const Finding *twin = m_inquiry.twinOf(m_kind, clauses);
        const bool isKnown = twin != nullptr && !twin->agents.empty() && answer.core == clauses;
        const Probe arises = Inquiry::anyOf({question.goal}, m_inquiry.lawful);
        Finding finding{.kind = m_kind, .duties = {first, second}};
        std::vector<DutyRef> caught;
        for (const int broken : {clauses[1], clauses[0]}) {
            const Rules others = with(question.rules, broken, Force::Off);
            // The clearest evidence keeps the rule right up to the clash.
            const DutyRef own = instance(first).clause == broken ? first : second;
            const FormulaId demand = instance(own).demand;
            Answer without =
                isKnown ? Answer()
                        : m_inquiry.oracle.ask({others, goalOf(first, second, demand), &m_inquiry.lawful});
            if (!without.possible())
                without = arises(isKnown ? asked : m_inquiry.oracle, others);
            if (without.undecided())
                m_inquiry.leaveUndecided(m_kind, clauses, without);
            if (!without.possible())
                return;
            if (!isKnown)
                finding.evidence.push_back(m_inquiry.evidence(Evidence::Shows::RuleLeftOut, broken, without,
                                                              others, m_inquiry.lawful));
            if (m_inquiry.isCaught(own.instance, question.goal, others, asked))
                caught.push_back(own);
        }
        if (!caught.empty())
            finding.agents = agentsOf(caught.front(), caught.back());
        m_inquiry.add(std::move(finding),
                      isKnown ? Guilt{clauses}
                              : m_inquiry.findGuilty(arises, question.rules, answer.core, m_inquiry.lawful),
                      arises);
    }

    Inquiry &m_inquiry;
    bool m_reparations;
    FindingKind m_kind;
};

} // namespace

void checkClashes(Inquiry &inquiry, bool reparations)
{
    ClashCheck(inquiry, reparations).run();
}

} // namespace fl
