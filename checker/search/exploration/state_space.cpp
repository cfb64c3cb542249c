// A breadth-first search over beginnings of behaviours, with a bound on its effort. It tells situations apart
// by all that bears on the selection, but merges them into nodes that show only the selection.

#include "checker/search/exploration/state_space.h"

#include "checker/search/exploration/beginning.h"
#include "checker/search/exploration/influences.h"
#include "checker/search/exploration/possible_events.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/tr.h"

#include <deque>

namespace fl {
namespace {

using Kind = Part::Kind;
using State = std::vector<int>;

/// The effort of a search, in moments replayed. It comes to about a second.
constexpr qint64 mostEffort = 1500000;
constexpr qint64 effortOfAReplay = 20;
constexpr int readableStates = 9;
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
            if (part.kind == Kind::Action)
                m_moving.push_back(part.index);
            if (part.kind == Kind::Counter)
                m_ceilings[part.index] = ceilingOf(theory, part.index);
        }
    }

    StateSpace explore(const Timeline *timeline, const Cancellation &cancelled)
    {
        m_space.tooLarge = count(m_moving) > mostSelectedActions;
        reach(Beginning(m_theory.background), none);
        for (; !m_queue.empty() && !m_space.tooLarge && !cancelled.isRequested(); m_queue.pop_front()) {
            m_space.cutShort = m_effort > mostEffort;
            if (m_space.cutShort)
                break;
            std::vector<PhaseChange> moves;
            moveSelected(m_queue.front(), 0, moves);
            carryOutOthers(m_queue.front());
            changeCircumstances(m_queue.front());
        }
        if (timeline)
            follow(*timeline);
        for (auto &[ends, step] : m_steps) {
            step.labels.removeAll(QString());
            m_space.graph.edges.push_back({.from = ends.first,
                                           .to = ends.second,
                                           .label = joinWithOr(step.labels),
                                           .onPath = step.onPath,
                                           .returns = ends.first > ends.second});
        }
        if (!m_space.graph.nodes.empty())
            m_space.graph.enterAt(0);
        return std::move(m_space);
    }

private:
    struct Situation {
        Beginning beginning;
        int node;
    };

    struct Step {
        QStringList labels;
        bool onPath = false;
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

    void carryOutOthers(const Situation &from)
    {
        const auto isLeaving = [&](int action) {
            return from.beginning.phase(action) == Phase::JustHappened;
        };
        if (std::any_of(m_moving.begin(), m_moving.end(), isLeaving))
            return;
        for (const int action : m_influences.actions) {
            for (const PhaseChange &move :
                 contains(m_moving, action) ? std::vector<PhaseChange>() : endingsOf(m_theory, action)) {
                Beginning beginning = from.beginning;
                beginning.carryOut(move);
                reach(beginning, from.node);
            }
        }
    }

    /// A fact that some condition reads changes, or an interval lasts as long as it must.
    void changeCircumstances(const Situation &from)
    {
        if (!from.beginning.isQuiet())
            return;
        for (const int fact : m_influences.facts) {
            for (const int value : valuesOf(m_theory, fact)) {
                Beginning beginning = from.beginning;
                beginning.changeFact(fact, value, false);
                reach(beginning, from.node);
            }
        }
        for (const int interval : m_influences.intervals) {
            if (const Grains least = leastLengthOf(interval); least > 0) {
                Beginning beginning = from.beginning;
                beginning.wait(least);
                reach(beginning, from.node);
            }
        }
    }

    Grains leastLengthOf(int interval) const
    {
        const Regulation &regulation = *m_theory.regulation;
        const std::optional<Duration> &least =
            regulation.intervals[m_theory.background.intervals[interval].declaration].atLeast;
        return least ? regulation.calendar.grainsIn(*least) : 0;
    }

    bool hasLastedLongEnough(const Replay &replay, int interval, int moment) const
    {
        Grains lasted = 0;
        for (; moment > 0 && replay.isOpen(interval, moment - 1); --moment)
            lasted += replay.behaviour().delay(moment - 1);
        return lasted >= leastLengthOf(interval);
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
            QStringList &labels = m_steps[{from, node}].labels;
            if (const QString cause = causeOf(replay, moment); !labels.contains(cause))
                labels << cause;
        }
        if (m_seen.insert(situationAt(replay, moment)).second)
            m_queue.push_back({beginning, node});
    }

    void follow(const Timeline &timeline)
    {
        const Replay replay(m_theory, timeline.behaviour);
        std::vector<int> &path = m_space.graph.path;
        for (int moment = 0; replay.isValid() && moment < timeline.behaviour.length; ++moment)
            path.push_back(nodeAt(replay, moment));
        for (int moment = 0; moment < count(path); ++moment) {
            const int next = timeline.behaviour.after(moment);
            if (path[moment] == path[next])
                continue;
            Step &step = m_steps[{path[moment], path[next]}];
            step.onPath = true;
            if (step.labels.isEmpty())
                step.labels << causeOf(replay, next);
        }
    }

    /// The actions that finish at a moment and change a selected interval or counter. A selected action's
    /// own moves can be read off the states.
    QString causeOf(const Replay &replay, int moment) const
    {
        const auto isSelected = [this](Kind kind, const std::vector<int> &indices) {
            return std::any_of(indices.begin(), indices.end(), [&](int index) {
                return contains(m_selection, Part{kind, index});
            });
        };
        QStringList names;
        for (const auto &[index, track] : replay.behaviour().tracks) {
            const Action &action = m_theory.background.actions[index];
            if (track.phases[moment] == Phase::JustHappened &&
                (isSelected(Kind::Interval, action.intervals) || isSelected(Kind::Counter, action.counters)))
                names << wordsOf(*m_theory.regulation, SymbolKind::Action, action.declaration);
        }
        return joinWithAnd(names);
    }

    /// All that decides what can happen next, where a node shows only the selected part of it.
    State situationAt(const Replay &replay, int moment) const
    {
        State state;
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
        for (const int interval : m_influences.intervals)
            state.push_back(!replay.isOpen(interval, moment) ? 0
                            : leastLengthOf(interval) > 0 && !hasLastedLongEnough(replay, interval, moment)
                                ? 1
                                : 2);
        for (const int fact : m_influences.facts)
            state.push_back(replay.fact(fact, moment));
        for (const int counter : m_influences.counters)
            state.push_back(replay.value(counter, moment));
        return state;
    }

    int nodeAt(const Replay &replay, int moment)
    {
        State state;
        for (const Part part : m_selection) {
            if (part.kind == Kind::Interval)
                state.push_back(replay.isOpen(part.index, moment) ? 1 : 0);
            else if (part.kind == Kind::Counter)
                state.push_back(std::min(replay.value(part.index, moment), m_ceilings[part.index]));
            else
                state.push_back(3 * (replay.output(part.index, moment) + 1) +
                                static_cast<int>(replay.phase(part.index, moment)));
        }
        const auto [entry, isNew] = m_nodes.try_emplace(state, count(m_nodes));
        if (isNew) {
            m_space.graph.add(nodeOf(state));
            m_space.tooLarge |= count(m_nodes) > mostStates;
        }
        return entry->second;
    }

    Graph::Node nodeOf(const State &state) const
    {
        QStringList lines;
        Graph::Node node;
        for (int i = 0; i < count(m_selection); ++i) {
            const Part part = m_selection[i];
            lines << describe(part, state[i]);
            if (part.kind == Kind::Action && static_cast<Phase>(state[i] % 3) == Phase::JustHappened)
                node.shape = Graph::Shape::Fleeting;
            node.declarations.push_back(
                spanOfDeclared(*m_theory.regulation, declarationOf(m_theory.background, part)));
        }
        node.label = lines.join('\n');
        return node;
    }

    QString describe(Part part, int value) const
    {
        const QString name = nameOfCopy(m_theory, part);
        if (part.kind == Kind::Interval)
            return (value != 0 ? Tr::tr("%1: in effect") : Tr::tr("%1: not in effect")).arg(name);
        if (part.kind == Kind::Counter) {
            const bool lumped = value == m_ceilings.at(part.index) &&
                                value < m_theory.background.counters[part.index].maximum;
            return (lumped ? Tr::tr("%1: %2 or more") : QString("%1: %2")).arg(name, QString::number(value));
        }
        const auto phase = static_cast<Phase>(value % 3);
        const QString text = (phase == Phase::NotHappening ? Tr::tr("%1: not happening")
                              : phase == Phase::Happening  ? Tr::tr("%1: happening")
                                                           : Tr::tr("%1: just happened"))
                                 .arg(name);
        return value < 3 ? text
                         : Tr::tr("%1, result %2").arg(text, m_theory.outputName(part.index, value / 3 - 1));
    }

    const Theory &m_theory;
    const std::vector<Part> &m_selection;
    Influences m_influences;
    std::vector<int> m_moving;
    std::map<int, int> m_ceilings;
    std::deque<Situation> m_queue;
    std::set<State> m_seen;
    std::map<State, int> m_nodes;
    std::map<std::pair<int, int>, Step> m_steps;
    qint64 m_effort = 0;
    StateSpace m_space;
};

int statesOf(const Theory &theory, Part part)
{
    if (part.kind == Kind::Interval)
        return 2;
    if (part.kind == Kind::Counter)
        return ceilingOf(theory, part.index) - theory.background.counters[part.index].minimum + 1;
    return 3 * (theory.background.actions[part.index].outputs + 1);
}

} // namespace

StateSpace reachableStates(const Theory &theory, const std::vector<Part> &selection, const Timeline *timeline,
                           const Cancellation &cancelled)
{
    StateSpace space = Explorer(theory, selection).explore(timeline, cancelled);
    space.graph.title = Tr::tr("Reachable states");
    space.graph.note = Tr::tr("Each box is a situation that can come about, rules aside, and each arrow is "
                              "what leads from one to the next.");
    if (timeline != nullptr)
        space.graph.note +=
            ' ' +
            Tr::tr("Heavy arrows are the timeline's path, and the filled box is where its cursor stands.");
    if (space.cutShort)
        space.graph.note += ' ' + Tr::tr("The search was cut short: there may be more states and steps.");
    return space;
}

std::vector<Part> involvedParts(const Theory &theory, const Timeline &timeline)
{
    std::vector<Part> spokenOf;
    for (const int instance : timeline.instances)
        append(spokenOf, partsOf(theory.formulas, theory.instances[instance].formula));
    std::vector<Part> parts;
    for (const int interval : timeline.intervals)
        parts.push_back({Kind::Interval, interval});
    for (const int counter : timeline.counters)
        parts.push_back({Kind::Counter, counter});
    for (const int action : timeline.actions)
        parts.push_back({Kind::Action, action});
    std::stable_partition(parts.begin(), parts.end(), [&](Part part) { return contains(spokenOf, part); });
    return parts;
}

std::vector<Part> concernedParts(const Theory &theory, const std::vector<int> &clauses, int action)
{
    std::vector<Part> all;
    const std::vector<Action> &copies = theory.background.actions;
    if (const auto copy = std::ranges::find(copies, action, &Action::declaration); copy != copies.end()) {
        all.push_back({Kind::Action, static_cast<int>(copy - copies.begin())});
        if (copy->scope != none)
            all.push_back({Kind::Interval, copy->scope});
        append(all, partsOf(theory.formulas, copy->requirement));
    }
    for (const int clause : clauses) {
        const ClauseMeaning &meaning = theory.clauses[clause];
        const Claim *claim = &meaning.claim;
        while (!claim->parts.empty())
            claim = &claim->parts.front();
        append(all, partsOf(theory.formulas, meaning.instances.empty()
                                                 ? claim->shown
                                                 : theory.instances[meaning.instances[0]].formula));
    }
    std::vector<Part> parts;
    std::ranges::copy_if(all, std::back_inserter(parts),
                         [&parts](Part part) { return !contains(parts, part); });
    return parts;
}

std::vector<Part> narrowed(const Theory &theory, const std::vector<Part> &parts)
{
    std::vector<Part> kept;
    qint64 states = 1;
    for (const Part part : parts) {
        if (const int more = statesOf(theory, part); states * more <= readableStates) {
            kept.push_back(part);
            states *= more;
        }
    }
    if (kept.empty() && !parts.empty())
        kept.push_back(parts.front());
    return kept;
}

} // namespace fl
