// `impose` turns the outer `&`, `[]` and `[] <>` of a formula straight into conditions on runs. `ensures`
// adds a guessed bit or a timer for each temporal operator that is left.

#include "checker/encoding/tableau.h"

namespace fl {

void Tableau::impose(FormulaId formula, int group)
{
    m_imposed.clear();
    impose(formula, true, false, group);
}

void Tableau::impose(FormulaId formula, bool positive, bool always, int group)
{
    const qint64 key = qint64{formula} * 4 + (positive ? 2 : 0) + (always ? 1 : 0);
    if (m_imposed.contains(key))
        return;
    m_imposed.insert(key);

    const Formula &node = m_state.theory().formulas[formula];
    const bool isEventually = node.op == Op::Until && node.operands[0] == Formulas::truth;
    if (node.op == Op::Not) {
        impose(node.operands[0], !positive, always, group);
    } else if (node.op == Op::And && positive) {
        for (const FormulaId operand : node.operands)
            impose(operand, true, always, group);
    } else if (isEventually && !positive) {
        impose(node.operands[1], false, true, group);
    } else if (isEventually && always) {
        m_state.require(When::InfinitelyOften, ensures(node.operands[1]), group);
    } else {
        m_state.require(always ? When::Always : When::Initially, ensures(formula, positive), group);
    }
}

TermId Tableau::ensures(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    if (!node.temporal)
        return positive ? m_state.holdsNow(formula) : m_terms.negation(m_state.holdsNow(formula));
    if (node.op == Op::Not)
        return ensures(node.operands[0], !positive);

    const qint64 key = qint64{formula} * 2 + (positive ? 1 : 0);
    if (const auto known = m_known.constFind(key); known != m_known.cend())
        return *known;
    TermId term = none;
    if (node.op == Op::And) {
        std::vector<TermId> parts;
        parts.reserve(node.operands.size());
        for (const FormulaId operand : node.operands)
            parts.push_back(ensures(operand, positive));
        term = positive ? m_terms.all(std::move(parts)) : m_terms.any(std::move(parts));
    } else if (node.op == Op::Within) {
        term = positive ? deadline(formula) : wait(formula);
    } else if (node.op == Op::Often) {
        term = m_counting != Counting::Exact && node.value > 1 ? roughlyOften(formula, positive)
                                                               : often(formula, positive);
    } else if (node.op == Op::Due) {
        term = positive ? breach(formula) : m_terms.negation(ensures(formula));
    } else {
        term = node.op < Op::Since ? promise(formula, positive) : lookBack(formula, positive);
    }
    m_known.insert(key, term);
    // This follows from the rest, but only by an argument through every operator below.
    if (const auto opposite = m_known.constFind(key ^ 1); opposite != m_known.cend() && node.op == Op::Until)
        m_state.require(When::Always, m_terms.negation(m_terms.all({term, *opposite})));
    return term;
}

TermId Tableau::promise(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId first = ensures(node.operands[0], positive);
    const TermId goal = node.op == Op::Until ? ensures(node.operands[1], positive) : none;
    const TermId promised = m_terms.is(m_state.addGuess(VariableRole::Promise, formula), 1);
    if (node.op == Op::Next) {
        m_state.require(When::EveryStep, m_terms.implies(promised, m_terms.shifted(first)));
        return promised;
    }
    const TermId term = positive ? m_terms.any({goal, m_terms.all({first, promised})})
                                 : m_terms.all({goal, m_terms.any({first, promised})});
    m_state.require(When::EveryStep, m_terms.implies(promised, m_terms.shifted(term)));
    if (positive)
        m_state.require(When::InfinitelyOften, m_terms.implies(promised, goal));
    return term;
}

/// Whether `length` has passed since the last moment of `event`, or there has been none.
TermId Tableau::timerSince(FormulaId formula, TermId event, Grains length, Timer::Kind kind)
{
    const TermId expired = m_state.addTimer(formula, {kind, none, length, m_terms.shifted(event), event});
    m_state.require(When::Initially, m_terms.all({m_terms.any({event, expired}),
                                                  m_terms.negation(m_terms.all({event, expired}))}));
    return expired;
}

/// Whether `running` has held at every earlier moment for `length`.
TermId Tableau::timerWhile(FormulaId formula, TermId running, Grains length, Timer::Kind kind)
{
    const TermId stopped = m_terms.negation(running);
    const TermId expired = m_state.addTimer(formula, {kind, none, length, stopped, stopped});
    m_state.require(When::Initially, m_terms.negation(expired));
    return expired;
}

/// The earliest promise that is still open sets the deadline for all.
TermId Tableau::deadline(FormulaId formula)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId goal = ensures(node.operands[0]);
    const TermId promised = m_terms.is(m_state.addGuess(VariableRole::Promise, formula), 1);
    const TermId term = m_terms.any({goal, promised});
    m_state.require(When::EveryStep, m_terms.implies(promised, m_terms.shifted(term)));
    m_state.require(When::Always,
                    m_terms.negation(timerWhile(formula, promised, node.term + 1, Timer::Kind::NeverLate)));
    return term;
}

/// The latest promise sets the end of the wait for all.
TermId Tableau::wait(FormulaId formula)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId kept = ensures(node.operands[0], false);
    const TermId promised = m_terms.is(m_state.addGuess(VariableRole::Promise, formula), 1);
    m_state.require(When::Always, m_terms.any({kept, timerSince(formula, promised, node.term + 1,
                                                                Timer::Kind::NeverEarly)}));
    return promised;
}

TermId Tableau::lookBack(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    // For the negation, each operand stands for "it may hold".
    const auto operand = [&](int index) {
        const TermId term = ensures(node.operands[index], positive);
        return positive ? term : m_terms.negation(term);
    };
    const TermId first = operand(0);
    TermId holds = none;
    if (node.op == Op::Since) {
        const TermId start = operand(1);
        holds = m_state.addMemory(formula, [&](TermId before) {
            return m_terms.all({first, m_terms.any({start, before})});
        });
    } else if (node.op == Op::Lately) {
        holds = m_terms.negation(timerSince(formula, first, node.term + 1,
                                            positive ? Timer::Kind::NeverLate : Timer::Kind::NeverEarly));
    } else {
        const TermId earlier = m_state.addMemory(formula, [&](TermId before) {
            return m_terms.any({first, before});
        });
        holds = timerWhile(formula, m_terms.any({first, earlier}), node.term,
                           positive ? Timer::Kind::NeverEarly : Timer::Kind::NeverLate);
    }
    return positive ? holds : m_terms.negation(holds);
}

/// The finishes take turns to restart a ring of timers, which has one more than the times that are counted.
/// So the timer after the one whose turn it is runs from the earliest of those times.
TermId Tableau::often(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId act = m_state.holdsNow(node.operands[0]);
    const int turn = m_state.add(VariableRole::Past, formula, 0, node.value, 0, 0);
    const TermId isLast = m_terms.is(turn, node.value);
    m_state.addMove(turn, m_terms.negation(act), m_terms.now(turn));
    m_state.addMove(turn, m_terms.all({act, m_terms.negation(isLast)}), m_terms.plus(m_terms.now(turn), 1));
    m_state.addMove(turn, m_terms.all({act, isLast}), m_terms.number(0));

    std::vector<TermId> cases;
    for (int timer = 0; timer <= node.value; ++timer) {
        const TermId expired = timerSince(formula, m_terms.all({act, m_terms.is(turn, timer)}), node.term,
                                          positive ? Timer::Kind::NeverLate : Timer::Kind::NeverEarly);
        cases.push_back(
            m_terms.all({m_terms.is(turn, timer == 0 ? node.value : timer - 1), m_terms.negation(expired)}));
    }
    const TermId holds = m_terms.any(std::move(cases));
    return positive ? holds : m_terms.negation(holds);
}

/// A guess stands for the count, and is held only to what one timer and one tally can show. The count is
/// reached if a window that opened with a finish holds enough of them. It is not, unless there have been
/// enough since the last lull of a whole term.
TermId Tableau::roughlyOften(FormulaId formula, bool positive)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId act = m_state.holdsNow(node.operands[0]);
    if (!m_roughCounts.contains(formula)) {
        const TermId guess = m_terms.is(m_state.addGuess(VariableRole::Past, formula), 1);
        m_state.require(When::EveryStep, m_terms.implies(m_terms.shifted(guess), m_terms.any({guess, act})));
        m_roughCounts.insert(formula, guess);
    }
    const TermId holds = m_roughCounts[formula];
    const int tally = m_state.add(VariableRole::Past, formula, 0, node.value, 0, 0);
    const bool isWindow = !positive || m_counting == Counting::Tight;
    const TermId expired = timerSince(formula, isWindow ? m_terms.all({act, m_terms.is(tally, 0)}) : act,
                                      node.term, positive ? Timer::Kind::NeverLate : Timer::Kind::NeverEarly);
    const TermId running = m_terms.negation(expired);
    const TermId isFull = m_terms.is(tally, node.value);
    const TermId grows = m_terms.all({act, m_terms.negation(isFull)});
    m_state.addMove(tally, expired, m_terms.number(0));
    m_state.addMove(tally, m_terms.all({running, grows}), m_terms.plus(m_terms.now(tally), 1));
    m_state.addMove(tally, m_terms.all({running, m_terms.negation(grows)}), m_terms.now(tally));
    const TermId isShown = m_terms.all({running, isFull});
    m_state.require(When::Always,
                    positive ? m_terms.implies(holds, isShown) : m_terms.implies(isShown, holds));
    return positive ? holds : m_terms.negation(holds);
}

/// An earlier failure moves the moment, so the failure and the timer must both be exact.
TermId Tableau::breach(FormulaId formula)
{
    const Formula &node = m_state.theory().formulas[formula];
    const TermId fails = ensures(node.operands[0]);
    const TermId holds = ensures(node.operands[0], false);
    const TermId running = m_terms.is(m_state.addGuess(VariableRole::Past, formula), 1);
    const TermId due = timerWhile(formula, running, node.term + 1, Timer::Kind::Exact);
    const TermId idle = m_terms.negation(running);
    const TermId begins = m_terms.all({m_terms.implies(running, fails), m_terms.implies(idle, holds)});
    const TermId goesOn =
        m_terms.all({m_terms.any({running, due}), m_terms.any({idle, m_terms.negation(due)})});
    m_state.require(When::Initially, begins);
    m_state.require(When::EveryStep, m_terms.all({m_terms.implies(idle, m_terms.shifted(begins)),
                                                  m_terms.implies(running, m_terms.shifted(goesOn))}));
    return due;
}

} // namespace fl
