// Most situations are just that both triggers hold at one moment, and those are sieved first. In the rest,
// the first duty must also last until the second's window has closed. Lasting for ever is enough for that,
// and lasting one step is necessary.

#include "checker/shortcuts/pair_sieve.h"

#include "model/logic/situation.h"

namespace fl {

PairSieve::PairSieve(Premises &premises, Oracle &oracle, ClashQuestions &check,
                     const std::vector<DutyRef> &duties)
    : ShownPairs(premises, oracle, check, duties), m_achievements(m_size), m_atOnce(m_size)
{
    Duties immediate(m_size);
    for (int i = 0; i < m_size; ++i) {
        m_achievements[i] = duty(i).kind == DutyKind::Achievement;
        m_atOnce[i] = clashesOnlyAtOnce(duty(i));
        immediate[i] = duty(i).kind == DutyKind::Immediate;
    }
    // Two immediate duties, or two achievements, make the same situation in either order.
    Duties earlier(m_size);
    for (int i = 0; i < m_size; earlier.set(i++)) {
        Duties row = ~dutiesOf({clause(i)});
        if (m_achievements[i])
            row &= m_achievements - earlier;
        else if (immediate[i])
            row -= immediate & earlier;
        if (!check.isOfReparations() && !m_demands[i])
            row &= m_demands;
        m_open.push_back(std::move(row));
    }
}

PairSieve::Duties PairSieve::firstsIn(const Scope &scope) const
{
    Duties firsts(m_size);
    for (int i = 0; i < m_size; ++i)
        firsts[i] = scope(i).any();
    return firsts;
}

PairSieve::Duties PairSieve::secondsIn(const Scope &scope) const
{
    Duties seconds(m_size);
    for (int i = 0; i < m_size; ++i)
        seconds |= scope(i);
    return seconds;
}

PairSieve::Halves PairSieve::askAbout(const Duties &who, const HalfOf &halfOf)
{
    // A larger footprint meets nearly every other.
    constexpr int largestSeparate = 200;
    Halves halves(m_size);
    std::vector<Question> questions;
    forEach(who, [&](int i) {
        halves[i].formula = halfOf(duty(i));
        questions.push_back({m_demands[i] ? m_premises.withStrict(clause(i)) : m_premises.inForce,
                             m_formulas.all({m_formulas.eventually(halves[i].formula), assumed(i)}),
                             &m_premises.lawful});
    });
    const std::vector<Answer> answers = m_oracle.askAll(questions);
    int asked = 0;
    forEach(who, [&](int i) {
        halves[i].answer = answers[asked];
        halves[i].canWait = m_premises.takes(Shortcut::Separate) && answers[asked].possible() &&
                            count(answers[asked].witness->footprint) <= largestSeparate &&
                            canWait(m_oracle.network(), questions[asked], *answers[asked].witness);
        ++asked;
    });
    return halves;
}

/// Given the answer about something that a situation with this duty implies: the partners with which
/// it may still clash. If that is undecided, so are its pairs, and they are not tried one by one.
PairSieve::Duties PairSieve::stillSuspect(int index, const Answer &implied)
{
    if (implied.possible() || (implied.impossible() && !m_check.defectiveAmong(implied.core).empty()))
        return ~Duties(m_size);
    if (implied.undecided())
        m_check.leaveUndecided(clause(index), implied);
    return contains(implied.core, clause(index)) ? dutiesOf(implied.core) : Duties(m_size);
}

/// A defect rules the trigger of this duty out. Its pairs are judged without that defect's other rules, so
/// only a remedy that does without them can clear any.
void PairSieve::setApart(int index, const std::vector<int> &defective, Harmless *harmless)
{
    const std::optional<std::vector<int>> partners =
        harmless == nullptr ? std::nullopt
                            : harmless->partnersWithout(defective, clause(index), !m_demands[index]);
    const Duties suspect = partners ? dutiesOf(*partners) | dutiesOf(defective) : ~Duties(m_size);
    forEach(m_open[index] & suspect, [&](int second) { m_kept.emplace_back(index, second); });
    m_open[index].reset();
    for (int first = 0; first < m_size; ++first) {
        if (m_open[first].test_set(index, false) && suspect[first])
            m_kept.emplace_back(first, index);
    }
}

void PairSieve::sieveByTriggers(Harmless *harmless)
{
    const Scope everything = [this](int first) { return m_open[first]; };
    const Duties involved = firstsIn(everything) | secondsIn(everything);
    m_triggers = askAbout(involved, [](const Duty &each) { return each.trigger; });
    forEach(involved, [&](int i) {
        if (m_triggers[i].answer.possible())
            return;
        if (const std::vector<int> defective = m_check.defectiveAmong(m_triggers[i].answer.core);
            !defective.empty()) {
            setApart(i, defective, harmless);
            return;
        }
        const Duties partners = stillSuspect(i, m_triggers[i].answer);
        m_open[i] &= partners;
        forEach(~partners, [&](int first) { m_open[first].reset(i); });
    });
    const Scope atOneMoment = [this](int first) {
        return m_atOnce[first] ? m_open[first] : m_open[first] - m_achievements;
    };
    clear(atOneMoment, m_triggers, m_triggers);
    excludeOneByOne(atOneMoment);
}

/// What is left: an achievement that arises under another kind of duty, which must outlast its window.
void PairSieve::sieveLasting()
{
    const Scope lasting = [this](int first) {
        return m_atOnce[first] ? Duties(m_size) : m_open[first] & m_achievements;
    };
    Duties endless(m_size);
    std::map<FormulaId, std::vector<int>> byWindow;
    forEach(m_achievements, [&](int i) {
        const Formula &window = m_formulas[duty(i).window];
        endless[i] =
            duty(i).term == 0 &&
            (window.op != Op::Open || m_premises.theory.background.intervals[window.element].closers.empty());
        if (duty(i).term == 0)
            byWindow[duty(i).window].push_back(i);
    });

    // No action has just finished at two moments in a row, so a duty that lasts only that long outlasts
    // nothing.
    forEach(firstsIn(lasting), [&](int first) {
        for (const FormulaId conjunct : m_formulas.conjunctsOf(inForceWhile(duty(first)))) {
            if (m_formulas[conjunct].op == Op::Finished)
                m_open[first] -= m_achievements;
        }
    });

    const Halves forEver = askAbout(firstsIn(lasting), [this](const Duty &each) {
        return m_formulas.all({each.trigger, m_formulas.always(inForceWhile(each))});
    });
    forEach(firstsIn(lasting), [&](int first) {
        // It must last for ever to outlast a window that never closes, or one that it needs open.
        Duties unending = endless;
        for (const FormulaId conjunct : m_formulas.conjunctsOf(inForceWhile(duty(first)))) {
            for (const int second : byWindow[conjunct])
                unending.set(second);
        }
        m_open[first] -= unending - stillSuspect(first, forEver[first].answer);
    });
    clear(lasting, forEver, m_triggers);
    excludeOneByOne(lasting);

    const Halves forAStep = askAbout(firstsIn(lasting), [this](const Duty &each) {
        return m_formulas.all({each.trigger, m_formulas.next(inForceWhile(each))});
    });
    forEach(firstsIn(lasting), [&](int first) {
        m_open[first] -= m_achievements - stillSuspect(first, forAStep[first].answer);
    });
}

Pairs PairSieve::suspects(const Shortlist &list, Harmless *harmless)
{
    m_kept = list.unsieved;
    std::erase_if(m_kept, [this](std::pair<int, int> pair) { return !m_open[pair.first][pair.second]; });
    if (!list.anyToSieve) {
        sortUnique(m_kept);
        return m_kept;
    }
    if (harmless != nullptr)
        clearHarmless(*harmless);
    sieveByTriggers(harmless);
    m_check.advance(1, 2);
    if (m_premises.takes(Shortcut::Lasting))
        sieveLasting();
    for (const auto &[first, second] : m_kept)
        m_open[first].set(second);
    Pairs pairs;
    for (int first = 0; first < m_size; ++first)
        forEach(m_open[first], [&](int second) { pairs.emplace_back(first, second); });
    return pairs;
}

} // namespace fl
