// When what two duties need proves impossible, the needs are cut down to as few as will do, so that the proof
// covers as many other pairs as it can.

#include "checker/shortcuts/open_pairs.h"

#include "model/logic/assumptions.h"
#include "model/logic/situation.h"

namespace fl {

bool keeps(const Theory &theory, const Witness &witness, DutyRef ref)
{
    const RuleInstance &instance = theory.instances[ref.instance];
    return instance.duties[ref.index].fromReparation ||
           !std::ranges::binary_search(witness.breached, instance.clause);
}

OpenPairs::OpenPairs(Premises &premises, Oracle &oracle, ClashQuestions &check,
                     const std::vector<DutyRef> &duties)
    : m_premises(premises), m_oracle(oracle), m_check(check), m_formulas(premises.theory.formulas),
      m_size(count(duties)), m_demands(m_size), m_duties(duties), m_ranges(premises.theory.clauses.size())
{
    for (int i = 0; i < m_size; ++i) {
        auto &[begin, end] = m_ranges[clause(i)];
        begin = end == 0 ? i : begin;
        end = i + 1;
        m_demands[i] = !duty(i).fromReparation;
        for (const bool asFirst : {true, false}) {
            for (const FormulaId conjunct : needs(i, asFirst))
                m_needing[asFirst ? 0 : 1][conjunct].push_back(i);
        }
    }
}

const Duty &OpenPairs::duty(int index) const
{
    return m_premises.duty(m_duties[index]);
}

int OpenPairs::clause(int index) const
{
    return m_premises.instanceOf(m_duties[index]).clause;
}

OpenPairs::Duties OpenPairs::dutiesOf(const std::vector<int> &clauses) const
{
    Duties duties(m_size);
    for (const int each : clauses) {
        for (int i = m_ranges[each].first; i < m_ranges[each].second; ++i)
            duties.set(i);
    }
    return duties;
}

std::vector<FormulaId> OpenPairs::needs(int index, bool asFirst) const
{
    std::vector<FormulaId> all = m_formulas.conjunctsOf(
        asFirst && !clashesOnlyAtOnce(duty(index)) ? inForceWhile(duty(index)) : duty(index).trigger);
    append(all, m_formulas.conjunctsOf(assumed(index)));
    std::erase(all, Formulas::truth);
    return all;
}

void OpenPairs::clearHarmless(Harmless &rules)
{
    Duties harmless(m_size);
    std::vector<std::vector<int>> exceptions(m_size);
    for (int i = 0; i < m_size; ++i) {
        if (const std::vector<int> *partners = rules.partnersOf(clause(i), !m_demands[i])) {
            harmless.set(i);
            const Duties partnersDuties = dutiesOf(*partners);
            m_open[i] &= partnersDuties;
            forEach(partnersDuties, [&](int partner) { exceptions[partner].push_back(i); });
        }
    }
    for (int first = 0; first < m_size; ++first) {
        std::erase_if(exceptions[first], [&](int second) { return !m_open[first][second]; });
        m_open[first] -= harmless;
        for (const int second : exceptions[first])
            m_open[first].set(second);
    }
}

/// The situations that need all of these are impossible by the rules of `core`, so no other rule is party to
/// that.
void OpenPairs::exclude(const std::vector<FormulaId> &ofFirst, const std::vector<FormulaId> &ofSecond,
                        const std::vector<int> &core)
{
    const auto needingAll = [this](const std::vector<FormulaId> &conjuncts, int side) {
        Duties all = ~Duties(m_size);
        for (const FormulaId conjunct : conjuncts) {
            Duties some(m_size);
            for (const int index :
                 m_needing[side].contains(conjunct) ? m_needing[side].at(conjunct) : std::vector<int>())
                some.set(index);
            all &= some;
        }
        return all;
    };
    const Duties guilty = dutiesOf(core);
    const Duties seconds = needingAll(ofSecond, 1);
    const Duties innocent = seconds - guilty;
    std::optional<bool> isHonest;
    forEach(needingAll(ofFirst, 0), [&](int first) {
        const Duties &cleared = guilty[first] ? innocent : seconds;
        if (!isHonest && m_open[first].intersects(cleared))
            isHonest = m_check.defectiveAmong(core).empty();
        if (isHonest.value_or(false))
            m_open[first] -= cleared;
    });
}

Answer OpenPairs::learnExclusion(int first, int second)
{
    using Parts = std::array<std::vector<FormulaId>, 2>;
    const std::vector<FormulaId> assumptions =
        m_formulas.conjunctsOf(m_formulas.all({assumed(first), assumed(second)}));
    const auto questionOf = [&](const Parts &parts) {
        std::vector<FormulaId> atOnce = parts[0];
        append(atOnce, parts[1]);
        sortUnique(atOnce);
        std::vector<FormulaId> goal;
        std::ranges::copy_if(assumptions, std::back_inserter(goal),
                             [&](FormulaId each) { return std::erase(atOnce, each) > 0; });
        goal.insert(goal.begin(), m_formulas.eventually(m_formulas.all(atOnce)));
        return Question{m_premises.inForce, m_formulas.all(goal), &m_premises.lawful};
    };
    const Parts all{needs(first, true), needs(second, false)};
    const Question whole = questionOf(all);
    const auto actsWith = [&](int assuming) {
        Parts parts = all;
        for (const int side : {0, 1})
            std::erase_if(parts[side], [&](FormulaId each) {
                return !m_formulas[each].isAct() && (side != assuming || !contains(assumptions, each));
            });
        return parts;
    };
    // A lasso that has the same acts together, under other assumptions, will often do.
    WitnessPtr &similar = m_similar[actsWith(none)];
    const auto isShownBy = [&](const WitnessPtr &witness) {
        const Network &network = m_oracle.network();
        const WitnessPtr shown =
            rulingOn(network, whole, network.supportOf(whole.goal), *witness->behaviour).witness;
        similar = shown ? shown : similar;
        return shown != nullptr;
    };
    if (similar && isShownBy(similar))
        return {Outcome::Yes, similar, whole.goal};
    std::vector<Node> obstacles;
    if (std::optional<Answer> easy = m_oracle.askWithNoEngine(whole, &obstacles); easy && easy->possible())
        return *easy;

    // Proofs are dear and simulations cheap, so the likeliest small sets go first: what the one rule in the
    // way reads, and the acts, alone and with what one side assumes.
    Parts inTheWay;
    for (int side = 0; side < 2 && obstacles.size() == 1; ++side) {
        std::ranges::copy_if(all[side], std::back_inserter(inTheWay[side]), [&](FormulaId each) {
            const Network &network = m_oracle.network();
            return !contains(assumptions, each) &&
                   std::ranges::all_of(network.supportOf(each), [&](Node node) {
                       return contains(network.support(obstacles[0]), node);
                   });
        });
    }
    Answer answer;
    Parts least;
    for (const Parts &parts : {inTheWay, actsWith(none), actsWith(1), actsWith(0), all}) {
        if (parts != all && (parts[0].empty() || parts[1].empty()))
            continue;
        answer = m_oracle.ask(questionOf(least = parts));
        if (!answer.possible())
            break;
        if (isShownBy(answer.witness))
            return {Outcome::Yes, similar, whole.goal};
    }
    if (!answer.impossible())
        return answer;
    const bool mayShrink = least == all && all != actsWith(none);
    for (int side = 0; side < 2 && mayShrink; ++side) {
        for (int i = count(all[side]) - 1; i >= 0 && least[side].size() > 1; --i) {
            Parts fewer = least;
            fewer[side].erase(fewer[side].begin() + i);
            if (Answer without = m_oracle.ask(questionOf(fewer)); without.impossible()) {
                answer = std::move(without);
                least = fewer;
            }
        }
    }
    exclude(least[0], least[1], answer.core);
    exclude(least[1], least[0], answer.core);
    return answer;
}

/// Whether a witness of what two duties need is one of their situation.
bool OpenPairs::isShownByNeeds(int first, int second, const Witness &witness) const
{
    const Theory &theory = m_premises.theory;
    const bool isOneMoment = clashesOnlyAtOnce(duty(first)) || (duty(first).kind == DutyKind::Immediate &&
                                                                duty(second).kind != DutyKind::Achievement);
    return isOneMoment && keeps(theory, witness, m_duties[first]) &&
           keeps(theory, witness, m_duties[second]) &&
           (!theory.hasTerms() ||
            instancesTakingPart(theory, m_duties[first].instance, m_duties[second].instance).size() == 2);
}

void OpenPairs::excludeOneByOne(const Scope &scope)
{
    if (!m_premises.takes(Shortcut::Exclusions) || m_oracle.witnessFinder() == nullptr)
        return;
    std::map<std::vector<FormulaId>, int> kinds;
    const auto kindOf = [&](int index, bool asFirst) {
        return kinds.try_emplace(needs(index, asFirst), count(kinds)).first->second;
    };
    std::vector<int> asSecond;
    asSecond.reserve(m_size);
    for (int i = 0; i < m_size; ++i)
        asSecond.push_back(kindOf(i, false));

    std::map<std::pair<int, int>, WitnessPtr> asked;
    for (int first = 0; first < m_size; ++first) {
        const int asFirst = kindOf(first, true);
        forEach(scope(first), [&](int second) {
            if (!m_open[first][second])
                return;
            const auto [entry, isNew] = asked.try_emplace({asFirst, asSecond[second]});
            if (isNew)
                entry->second = learnExclusion(first, second).witness;
            if (entry->second && isShownByNeeds(first, second, *entry->second))
                m_open[first].reset(second);
        });
    }
}

} // namespace fl
