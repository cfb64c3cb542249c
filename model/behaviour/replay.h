// Judges a behaviour against the semantics of FL. It is written straight from the language's definition
// and shares nothing with the encoding that model checkers get, so each checks the other.
//
// It works out the intervals and counters that the behaviour's actions move, unrolling the loop until they
// repeat too. Its cost follows what moves, not the size of the regulation.

#pragma once

#include "model/behaviour/behaviour.h"
#include "model/behaviour/signal.h"
#include "model/behaviour/waves.h"
#include "model/logic/theory.h"

namespace fl {

class Replay
{
public:
    Replay(const Theory &theory, Behaviour behaviour);

    const Theory &theory() const { return m_theory; }

    /// The behaviour, unrolled as far as needed. All moments below are moments of this one.
    const Behaviour &behaviour() const { return m_behaviour; }
    /// False if the lasso is malformed or its counters would not repeat within `longestBehaviour`.
    /// Nothing else may be asked then, except for `movedCounters`.
    bool isValid() const { return m_valid; }

    Phase phase(int action, int moment) const;
    int output(int action, int moment) const;
    bool isOpen(int interval, int moment) const;
    int value(int counter, int moment) const;
    int amount(int action, int moment) const;
    int fact(int fact, int moment) const;

    /// The moments at which a formula holds, in the loop's first round. None, if its terms are too long to
    /// judge on this loop: what cannot be judged is never believed.
    Signal signal(FormulaId formula);
    /// Whether it holds at the first moment.
    bool satisfies(FormulaId formula) { return signal(formula)[0]; }

    /// The times at which it begins or ceases to hold, which may lie inside a delay.
    std::vector<Grains> changesOf(FormulaId formula);
    /// The intervals and counters with an action that moves.
    const std::vector<int> &movedIntervals() const { return m_movedIntervals; }
    const std::vector<int> &movedCounters() const { return m_movedCounters; }

private:
    bool isWellFormed() const;
    void findMoved();
    bool derive();
    void deriveStep(int moment);
    bool repeats(int earlier, int later) const;
    bool holdsAt(FormulaId formula, int moment, QHash<FormulaId, bool> &known) const;
    bool atomHolds(const Formula &atom, int moment) const;
    Signal signalInTime(FormulaId formula);
    Signal evaluate(const Formula &formula);
    bool keepsStill(const Formula &atom) const;
    Signal signalOfAtom(const Formula &atom) const;
    const Theory &m_theory;
    Behaviour m_behaviour;
    bool m_valid = false;
    std::vector<int> m_movedIntervals;
    std::vector<int> m_movedCounters;
    /// For each moved interval and counter, its value at each moment.
    std::vector<std::vector<int>> m_open;
    std::vector<std::vector<int>> m_values;
    QHash<FormulaId, Signal> m_signals;
    std::optional<Waves> m_waves;
    /// Some stored moment stands for several.
    bool m_dwells = false;
};

} // namespace fl
