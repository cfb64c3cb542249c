// A formula is evaluated for all moments at once, from its operands up.

#include "model/behaviour/replay.h"

namespace fl {
namespace {

int indexIn(const std::vector<int> &sorted, int value)
{
    const auto found = std::lower_bound(sorted.begin(), sorted.end(), value);
    return found != sorted.end() && *found == value ? static_cast<int>(found - sorted.begin()) : none;
}

/// Time never stops for good, and only a quiet moment can be drawn out.
bool letsTimePass(const Behaviour &behaviour)
{
    if (behaviour.delays.empty())
        return true;
    if (count(behaviour.delays) != behaviour.length)
        return false;
    constexpr Grains longestDelay = Grains{1} << 42;
    bool passes = false;
    for (int moment = 0; moment < behaviour.length; ++moment) {
        const Grains delay = behaviour.delays[moment];
        if (delay < 0 || delay > longestDelay || (delay > 1 && !behaviour.isQuiet(moment)))
            return false;
        passes = passes || (delay > 0 && moment >= behaviour.loopStart);
    }
    return passes;
}

int firstFinish(const Track &track)
{
    return static_cast<int>(std::find(track.phases.begin(), track.phases.end(), Phase::JustHappened) -
                            track.phases.begin());
}

} // namespace

Replay::Replay(const Theory &theory, Behaviour behaviour)
    : m_theory(theory), m_behaviour(std::move(behaviour))
{
    if (!isWellFormed() || !letsTimePass(m_behaviour))
        return;
    findMoved();
    m_valid = derive();
    m_dwells = std::ranges::any_of(m_behaviour.delays, [](Grains delay) { return delay > 1; });
}

bool Replay::isWellFormed() const
{
    if (m_behaviour.loopStart < 0 || m_behaviour.loopStart >= m_behaviour.length)
        return false;
    const bool factsFit = std::ranges::all_of(m_behaviour.facts, [this](const auto &entry) {
        return entry.first >= 0 && entry.first < count(m_theory.background.facts) &&
               count(entry.second) == m_behaviour.length;
    });
    if (!factsFit)
        return false;
    return std::all_of(m_behaviour.tracks.begin(), m_behaviour.tracks.end(), [this](const auto &entry) {
        if (entry.first < 0 || entry.first >= count(m_theory.background.actions))
            return false;
        const Track &track = entry.second;
        const int outputs = m_theory.background.actions[entry.first].outputs;
        return count(track.phases) == m_behaviour.length &&
               count(track.outputs) == (outputs > 0 ? m_behaviour.length : 0) &&
               (track.amounts.empty() || count(track.amounts) == m_behaviour.length) &&
               std::all_of(track.outputs.begin(), track.outputs.end(),
                           [outputs](int value) { return value >= none && value < outputs; });
    });
}

void Replay::findMoved()
{
    for (const auto &[action, track] : m_behaviour.tracks) {
        append(m_movedIntervals, m_theory.background.actions[action].intervals);
        append(m_movedCounters, m_theory.background.actions[action].counters);
    }
    sortUnique(m_movedIntervals);
    sortUnique(m_movedCounters);
}

/// Goes round the loop until the intervals, the counters and what has occurred are as they were at
/// the start of an earlier round. Brent's method picks the round to compare with, and the round just
/// before is tried as well, since most behaviours settle at once.
bool Replay::derive()
{
    for (const int interval : m_movedIntervals)
        m_open.push_back({m_theory.background.intervals[interval].openAtStart});
    for (const int counter : m_movedCounters)
        m_values.push_back({m_theory.background.counters[counter].initial});

    const int period = m_behaviour.loopLength();
    int mark = m_behaviour.loopStart;
    int end = m_behaviour.length;
    for (int moment = 1, rounds = 1;; end += period, ++rounds) {
        if (end > longestBehaviour)
            return false;
        for (; moment <= end; ++moment)
            deriveStep(moment);
        if (repeats(end - period, end))
            mark = end - period;
        if (repeats(mark, end))
            break;
        if ((rounds & (rounds - 1)) == 0)
            mark = end;
    }
    if (end != m_behaviour.length)
        m_behaviour = unrolled(m_behaviour, mark, end - mark);
    return true;
}

bool Replay::repeats(int earlier, int later) const
{
    const auto same = [earlier, later](const std::vector<int> &values) {
        return values[earlier] == values[later];
    };
    const auto occursBetween = [this, earlier](const auto &entry) {
        const int first = firstFinish(entry.second);
        return first > earlier && first < m_behaviour.length;
    };
    return std::all_of(m_open.begin(), m_open.end(), same) &&
           std::all_of(m_values.begin(), m_values.end(), same) &&
           std::none_of(m_behaviour.tracks.begin(), m_behaviour.tracks.end(), occursBetween);
}

void Replay::deriveStep(int moment)
{
    for (std::vector<int> &values : m_open)
        values.push_back(values.back());
    for (std::vector<int> &values : m_values)
        values.push_back(values.back());

    QHash<FormulaId, bool> before;
    const int stored = m_behaviour.fold(moment);
    for (const auto &[action, track] : m_behaviour.tracks) {
        if (track.phases[stored] != Phase::JustHappened)
            continue;
        for (const int index : m_theory.background.actions[action].intervals) {
            const Interval &interval = m_theory.background.intervals[index];
            std::vector<int> &open = m_open[indexIn(m_movedIntervals, index)];
            const bool wasOpen = open[moment - 1] != 0;
            if (indexIn(wasOpen ? interval.closers : interval.openers, action) != none)
                open[moment] = wasOpen ? 0 : 1;
        }
        for (const int index : m_theory.background.actions[action].counters) {
            const Counter &counter = m_theory.background.counters[index];
            std::vector<int> &values = m_values[indexIn(m_movedCounters, index)];
            for (const Effect &effect : counter.effects) {
                if (effect.action == action && holdsAt(effect.guard, moment - 1, before))
                    values[moment] = std::clamp(effect.amount + (effect.sets ? 0 : values[moment - 1]),
                                                counter.minimum, counter.maximum);
            }
        }
    }
}

Phase Replay::phase(int action, int moment) const
{
    const auto track = m_behaviour.tracks.find(action);
    return track == m_behaviour.tracks.end() ? Phase::NotHappening
                                             : track->second.phases[m_behaviour.fold(moment)];
}

int Replay::output(int action, int moment) const
{
    if (m_theory.background.actions[action].outputs == 0)
        return none;
    const auto track = m_behaviour.tracks.find(action);
    if (track == m_behaviour.tracks.end())
        return m_theory.background.outputsStartSet ? 0 : none;
    return track->second.outputs[m_behaviour.fold(moment)];
}

bool Replay::isOpen(int interval, int moment) const
{
    const int moved = indexIn(m_movedIntervals, interval);
    return moved == none ? m_theory.background.intervals[interval].openAtStart : m_open[moved][moment] != 0;
}

int Replay::value(int counter, int moment) const
{
    const int moved = indexIn(m_movedCounters, counter);
    return moved == none ? m_theory.background.counters[counter].initial : m_values[moved][moment];
}

int Replay::amount(int action, int moment) const
{
    const auto track = m_behaviour.tracks.find(action);
    return track == m_behaviour.tracks.end() || track->second.amounts.empty()
               ? 0
               : track->second.amounts[m_behaviour.fold(moment)];
}

int Replay::fact(int fact, int moment) const
{
    const auto values = m_behaviour.facts.find(fact);
    return values == m_behaviour.facts.end() ? m_theory.background.facts[fact].minimum
                                             : values->second[m_behaviour.fold(moment)];
}

bool Replay::atomHolds(const Formula &atom, int moment) const
{
    switch (atom.op) {
    case Op::Finished:
        return phase(atom.element, moment) == Phase::JustHappened;
    case Op::Amount:
        return phase(atom.element, moment) == Phase::JustHappened &&
               compare(amount(atom.element, moment), atom.comparison, atom.value);
    case Op::Fact:
        return compare(fact(atom.element, moment), atom.comparison, atom.value);
    case Op::Happening:
        return phase(atom.element, moment) == Phase::Happening;
    case Op::Occurred: {
        const auto track = m_behaviour.tracks.find(atom.element);
        return track != m_behaviour.tracks.end() &&
               firstFinish(track->second) <= std::min(moment, m_behaviour.length - 1);
    }
    case Op::Output:
        return output(atom.element, moment) == atom.value;
    case Op::Open:
        return isOpen(atom.element, moment);
    case Op::CompareNumber:
        return compare(value(atom.element, moment), atom.comparison, atom.value);
    case Op::CompareCounter:
        return compare(value(atom.element, moment) + atom.term, atom.comparison, value(atom.value, moment));
    default:
        return true;
    }
}

/// For a guard, which is needed before the later moments are known.
bool Replay::holdsAt(FormulaId formula, int moment, QHash<FormulaId, bool> &known) const
{
    const Formula &node = m_theory.formulas[formula];
    if (node.operands.empty())
        return atomHolds(node, moment);
    if (const auto found = known.constFind(formula); found != known.cend())
        return *found;
    const bool all = std::all_of(node.operands.begin(), node.operands.end(),
                                 [&](FormulaId operand) { return holdsAt(operand, moment, known); });
    return known[formula] = all != (node.op == Op::Not);
}

Signal Replay::signal(FormulaId formula)
{
    const Formula &node = m_theory.formulas[formula];
    if (node.clocked || (m_dwells && node.temporal))
        return signalInTime(formula);
    if (node.op == Op::Not) {
        Signal result = signal(node.operands[0]);
        result.flip();
        return result;
    }
    if (node.op == Op::True)
        return {m_behaviour.length, true};
    if (node.isAtom() ? keepsStill(node) : node.isSmall())
        return node.isAtom() ? Signal(m_behaviour.length, atomHolds(node, 0)) : evaluate(node);
    if (const auto found = m_signals.constFind(formula); found != m_signals.cend())
        return *found;
    const Signal result = node.isAtom() ? signalOfAtom(node) : evaluate(node);
    m_signals.insert(formula, result);
    return result;
}

Signal Replay::signalInTime(FormulaId formula)
{
    if (!m_waves)
        m_waves.emplace(m_behaviour);
    return m_waves->signal(m_theory.formulas, formula, [this](FormulaId part) { return signal(part); })
        .value_or(Signal(m_behaviour.length, false));
}

std::vector<Grains> Replay::changesOf(FormulaId formula)
{
    signalInTime(formula);
    return m_waves ? m_waves->changesOf(formula) : std::vector<Grains>();
}

Signal Replay::evaluate(const Formula &formula)
{
    const int length = m_behaviour.length;
    // Never assigned to, because Qt 6.4's QVarLengthArray leaks its old storage on a move assignment.
    Signal result =
        formula.op == Op::Until ? signal(formula.operands[1]) : Signal(length, formula.op == Op::And);
    if (formula.op == Op::And) {
        for (const FormulaId operand : formula.operands) {
            if ((result &= signal(operand)).first(length) == length)
                break;
        }
    } else if (formula.op == Op::Next) {
        const Signal operand = signal(formula.operands[0]);
        for (int moment = 0; moment < length; ++moment) {
            if (operand[m_behaviour.after(moment)])
                result.set(moment);
        }
    } else if (result.first(length) < length) {
        // The first pass settles the start of the loop, which the second needs for its last moment.
        const Signal holding = signal(formula.operands[0]);
        for (const int first : {m_behaviour.loopStart, 0}) {
            for (int moment = length - 1; moment >= first; --moment) {
                if (holding[moment] && result[m_behaviour.after(moment)])
                    result.set(moment);
            }
        }
    }
    return result;
}

bool Replay::keepsStill(const Formula &atom) const
{
    if (atom.isOfAction())
        return !m_behaviour.tracks.contains(atom.element);
    return atom.op == Op::Fact ? !m_behaviour.facts.contains(atom.element)
                               : atom.op == Op::Open && indexIn(m_movedIntervals, atom.element) == none;
}

Signal Replay::signalOfAtom(const Formula &atom) const
{
    const int length = m_behaviour.length;
    const auto track = atom.isOfAction() ? m_behaviour.tracks.find(atom.element) : m_behaviour.tracks.end();
    const Phase wanted = atom.op == Op::Happening ? Phase::Happening : Phase::JustHappened;
    Signal result(length, false);
    bool holds = false;
    for (int moment = 0; moment < length; ++moment) {
        if (atom.op > Op::Occurred || atom.op == Op::Amount)
            holds = atomHolds(atom, moment);
        else
            holds = track->second.phases[moment] == wanted || (holds && atom.op == Op::Occurred);
        if (holds)
            result.set(moment);
    }
    return result;
}

} // namespace fl
