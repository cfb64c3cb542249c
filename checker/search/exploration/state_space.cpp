// A breadth-first search over beginnings of behaviours, with a bound on its effort. It tells situations apart
// by all that bears on the selection, but merges them into states that show only the selection.

#include "checker/search/exploration/state_space.h"

#include "checker/search/exploration/beginning.h"
#include "checker/search/exploration/influences.h"
#include "checker/search/exploration/possible_events.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"

#include <deque>

namespace fl {
namespace {

/// The effort of a search, in moments replayed. It comes to about a second.
constexpr qint64 mostEffort = 1500000;
constexpr qint64 effortOfAReplay = 20;
/// Three phases for each of this many actions are past `mostStates` unless guards forbid most of them.
constexpr int mostSelectedActions = 8;

/// The values of a counter that its comparisons can tell apart: the last stands for all above it.
int ceilingOf(const Theory &theory, int index)
{
    const Counter &counter = theory.background.counters[index];
    int ceiling = counter.initial + 2;
    for (FormulaId id = 0; id < theory.formulas.size(); ++id) {
        const Formula &atom = theory.formulas[id];
        if (atom.op == Op::CompareNumber && atom.element == index && atom.value < counter.maximum)
            ceiling = std::max(ceiling, atom.value + 1);
    }
    return std::min(ceiling, counter.maximum);
}

class Explorer
{
public:
    Explorer(const Theory &theory, const std::vector<Part> &selection)
        : m_theory(theory), m_selection(selection), m_influences(influencesOn(theory, selection))
    {
        for (const Part part : selection) {
            if (part.kind == Part::Kind::Action)
                m_moving.push_back(part.index);
            if (part.kind == Part::Kind::Counter)
                m_ceilings[part.index] = ceilingOf(theory, part.index);
        }
    }

    StateSpace explore(const Behaviour *followed, const Cancellation &cancelled)
    {
        m_space.tooLarge = count(m_moving) > mostSelectedActions;
        reach(Beginning(m_theory.background), none);
        for (; !m_queue.empty() && !m_space.tooLarge && !cancelled.isRequested(); m_queue.pop_front()) {
            m_space.cutShort = m_effort > mostEffort;
            if (m_space.cutShort)
                break;
            std::vector<PhaseChange> moves;
            moveSelected(m_queue.front(), 0, moves);
            if (hasSelectedJustFinished(m_queue.front()))
                continue;
            carryOutOthers(m_queue.front());
            changeCircumstances(m_queue.front());
        }
        if (followed != nullptr)
            follow(*followed);
        return std::move(m_space);
    }

private:
    struct Situation {
        Beginning beginning;
        int node;
    };

    /// Tries every combination of moves of the selected actions from the `next`th on.
    void moveSelected(const Situation &from, int next, std::vector<PhaseChange> &moves)
    {
        if (next == count(m_moving)) {
            Beginning beginning = from.beginning;
            beginning.step(moves);
            reach(beginning, from.node);
            return;
        }
        moveSelected(from, next + 1, moves);
        const int action = m_moving[next];
        const Phase phase = from.beginning.phase(action);
        if (phase == Phase::JustHappened || m_space.tooLarge)
            return;
        for (const PhaseChange &move :
             phase == Phase::Happening ? endingsOf(m_theory, action) : std::vector<PhaseChange>{{action}}) {
            moves.push_back(move);
            moveSelected(from, next + 1, moves);
            moves.pop_back();
        }
    }

    /// Its next step is then a change of state, which nothing else may come before.
    bool hasSelectedJustFinished(const Situation &from) const
    {
        return std::ranges::any_of(
            m_moving, [&from](int action) { return from.beginning.phase(action) == Phase::JustHappened; });
    }

    void carryOutOthers(const Situation &from)
    {
        for (const int action : m_influences.actions) {
            for (const PhaseChange &move :
                 contains(m_moving, action) ? std::vector<PhaseChange>() : endingsOf(m_theory, action)) {
                Beginning beginning = from.beginning;
                beginning.carryOut(move);
                reach(beginning, from.node);
            }
        }
    }

    /// A fact that some condition reads changes, or an interval or a fact lasts as long as it must.
    void changeCircumstances(const Situation &from)
    {
        for (const int fact : m_influences.facts) {
            for (const int value : valuesOf(m_theory, fact)) {
                Beginning beginning = from.beginning;
                beginning.changeFact(fact, value, false);
                reach(beginning, from.node);
            }
        }
        for (const int interval : m_influences.intervals)
            waitOut(from, declarationOfInterval(interval));
        for (const int fact : m_influences.facts)
            waitOut(from, m_theory.factDeclaration(fact));
    }

    void waitOut(const Situation &from, const Lasting &lasting)
    {
        if (const Grains least = leastLengthOf(lasting); least > 0) {
            Beginning beginning = from.beginning;
            beginning.wait(least);
            reach(beginning, from.node);
        }
    }

    const IntervalDecl &declarationOfInterval(int interval) const
    {
        return m_theory.regulation->intervals[m_theory.background.intervals[interval].declaration];
    }

    Grains leastLengthOf(const Lasting &lasting) const
    {
        return lasting.atLeast ? m_theory.regulation->calendar.grainsIn(*lasting.atLeast) : 0;
    }

    /// Whether something that holds at the moment may not end yet.
    template <typename Holds>
    bool mustGoOn(const Replay &replay, const Lasting &lasting, int moment, Holds holds) const
    {
        const Grains least = leastLengthOf(lasting);
        if (least == 0 || !holds(moment))
            return false;
        Grains lasted = 0;
        for (; moment > 0 && holds(moment - 1); --moment)
            lasted += replay.behaviour().delay(moment - 1);
        return lasted < least;
    }

    void reach(const Beginning &beginning, int from)
    {
        Replay replay(m_theory, beginning.standingStill());
        const int moment = beginning.lastMoment();
        const Background &background = m_theory.background;
        m_effort +=
            moment + effortOfAReplay + count(background.exclusions) + count(background.intervals) / 16;
        if (!replay.isValid() || !respectsBackground(replay, false))
            return;
        const int node = nodeAt(replay, moment);
        if (from != none && from != node) {
            std::vector<std::vector<int>> &causes = m_space.steps[{from, node}].causes;
            if (std::vector<int> cause = causeOf(replay, moment); !contains(causes, cause))
                causes.push_back(std::move(cause));
        }
        if (m_seen.insert(situationAt(replay, moment)).second)
            m_queue.push_back({beginning, node});
    }

    void follow(const Behaviour &behaviour)
    {
        const Replay replay(m_theory, behaviour);
        std::vector<int> &path = m_space.path;
        for (int moment = 0; replay.isValid() && moment < behaviour.length; ++moment)
            path.push_back(nodeAt(replay, moment));
        for (int moment = 0; moment < count(path); ++moment) {
            const int next = behaviour.after(moment);
            if (path[moment] == path[next])
                continue;
            StateSpace::Step &step = m_space.steps[{path[moment], path[next]}];
            step.onPath = true;
            if (step.causes.empty())
                step.causes.push_back(causeOf(replay, next));
        }
    }

    /// The actions that finish at a moment and change a selected interval or counter. A selected action's
    /// own moves can be read off the states.
    std::vector<int> causeOf(const Replay &replay, int moment) const
    {
        const auto isSelected = [this](Part::Kind kind, const std::vector<int> &indices) {
            return std::any_of(indices.begin(), indices.end(), [&](int index) {
                return contains(m_selection, Part{kind, index});
            });
        };
        std::vector<int> actions;
        for (const auto &[index, track] : replay.behaviour().tracks) {
            const Action &action = m_theory.background.actions[index];
            if (track.phases[moment] == Phase::JustHappened &&
                (isSelected(Part::Kind::Interval, action.intervals) ||
                 isSelected(Part::Kind::Counter, action.counters)))
                actions.push_back(action.declaration);
        }
        return actions;
    }

    /// All that decides what can happen next, where a node shows only the selected part of it.
    std::vector<int> situationAt(const Replay &replay, int moment) const
    {
        std::vector<int> state;
        for (const int action : m_influences.actions) {
            state.push_back(replay.output(action, moment));
            if (contains(m_moving, action) || m_influences.awaited.contains(action))
                state.push_back(static_cast<int>(replay.phase(action, moment)));
        }
        for (const auto &[action, upTo] : m_influences.tallied) {
            int finished = 0;
            for (int earlier = 0; earlier <= moment && finished < upTo; ++earlier)
                finished += replay.phase(action, earlier) == Phase::JustHappened ? 1 : 0;
            state.push_back(finished);
        }
        for (const int interval : m_influences.intervals) {
            const auto isOpen = [&](int at) { return replay.isOpen(interval, at); };
            append(state, {int(isOpen(moment)),
                           int(mustGoOn(replay, declarationOfInterval(interval), moment, isOpen))});
        }
        for (const int fact : m_influences.facts) {
            const auto holds = [&](int at) { return replay.fact(fact, at) != 0; };
            append(state, {replay.fact(fact, moment),
                           int(mustGoOn(replay, m_theory.factDeclaration(fact), moment, holds))});
        }
        for (const int counter : m_influences.counters)
            state.push_back(replay.value(counter, moment));
        return state;
    }

    PartState stateOf(Part part, const Replay &replay, int moment) const
    {
        if (part.kind == Part::Kind::Interval)
            return {int(replay.isOpen(part.index, moment))};
        if (part.kind != Part::Kind::Counter)
            return {.phase = replay.phase(part.index, moment), .output = replay.output(part.index, moment)};
        const int ceiling = m_ceilings.at(part.index);
        const int value = std::min(replay.value(part.index, moment), ceiling);
        return {value, value == ceiling && value < m_theory.background.counters[part.index].maximum};
    }

    int nodeAt(const Replay &replay, int moment)
    {
        StateSpace::State state;
        for (const Part part : m_selection)
            state.push_back(stateOf(part, replay, moment));
        const auto [entry, isNew] = m_nodes.try_emplace(state, count(m_nodes));
        if (isNew) {
            m_space.states.push_back(state);
            m_space.tooLarge |= count(m_nodes) > mostStates;
        }
        return entry->second;
    }

    const Theory &m_theory;
    const std::vector<Part> &m_selection;
    Influences m_influences;
    std::vector<int> m_moving;
    std::map<int, int> m_ceilings;
    std::deque<Situation> m_queue;
    std::set<std::vector<int>> m_seen;
    std::map<StateSpace::State, int> m_nodes;
    qint64 m_effort = 0;
    StateSpace m_space;
};

} // namespace

StateSpace reachableStates(const Theory &theory, const std::vector<Part> &selection,
                           const Behaviour *followed, const Cancellation &cancelled)
{
    return Explorer(theory, selection).explore(followed, cancelled);
}

int statesOf(const Theory &theory, Part part)
{
    if (part.kind == Part::Kind::Interval)
        return 2;
    if (part.kind == Part::Kind::Counter)
        return ceilingOf(theory, part.index) - theory.background.counters[part.index].minimum + 1;
    return 3 * (theory.background.actions[part.index].outputs + 1);
}

} // namespace fl
