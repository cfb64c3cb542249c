// A box has a line for each selected element, and an arrow names the actions that cause its step.

#include "views/automaton/state_graph.h"

#include "checker/explain/rule_states.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/tr.h"
#include "views/automaton/part.h"

#include <set>

namespace fl {
namespace {

QString describeState(const Theory &theory, Part part, const PartState &state)
{
    const QString name = nameOfCopy(theory, part);
    if (part.kind == Part::Kind::Interval)
        return (state.value != 0 ? Tr::tr("%1: in effect") : Tr::tr("%1: not in effect")).arg(name);
    if (part.kind == Part::Kind::Counter)
        return (state.orMore ? Tr::tr("%1: %2 or more") : QString("%1: %2"))
            .arg(name, QString::number(state.value));
    const QString text = (state.phase == Phase::NotHappening ? Tr::tr("%1: not happening")
                          : state.phase == Phase::Happening  ? Tr::tr("%1: happening")
                                                             : Tr::tr("%1: just happened"))
                             .arg(name);
    return state.output == none
               ? text
               : Tr::tr("%1, result %2").arg(text, theory.outputName(part.index, state.output));
}

Graph::Node boxOf(const Theory &theory, const std::vector<Part> &selection, const StateSpace::State &state)
{
    QStringList lines;
    Graph::Node node;
    for (int i = 0; i < count(selection); ++i) {
        lines << describeState(theory, selection[i], state[i]);
        if (state[i].phase == Phase::JustHappened)
            node.shape = Graph::Shape::Fleeting;
        node.declarations.push_back(
            spanOfDeclared(*theory.regulation, declarationOf(theory.background, selection[i])));
    }
    node.label = lines.join('\n');
    return node;
}

QString describeCauses(const Regulation &regulation, const StateSpace::Step &step)
{
    QStringList causes;
    for (const std::vector<int> &actions : step.causes) {
        QStringList names;
        for (const int action : actions)
            names << wordsOf(regulation, SymbolKind::Action, action);
        if (!names.isEmpty())
            causes << joinWithAnd(names);
    }
    causes.removeDuplicates();
    return joinWithOr(causes);
}

/// What is in force depends on the way to a state, so it is known only along a timeline.
void addProvisionsInForce(Graph &graph, const Theory &theory, const Timeline &timeline)
{
    Replay replay(theory, timeline.behaviour);
    std::vector<std::vector<int>> atMoment(graph.path.size());
    for (const int instance : replay.isValid() ? timeline.instances : std::vector<int>()) {
        const std::vector<RuleState> states = ruleStates(theory, replay, instance);
        for (int moment = 0; moment < std::min(count(states), count(atMoment)); ++moment) {
            if (states[moment].binding)
                atMoment[moment].push_back(theory.instances[instance].clause);
        }
    }
    for (int state = 0; state < count(graph.nodes); ++state) {
        std::set<std::vector<int>> visits;
        std::vector<int> clauses;
        for (int moment = 0; moment < count(atMoment); ++moment) {
            if (graph.path[moment] == state) {
                visits.insert(atMoment[moment]);
                append(clauses, atMoment[moment]);
            }
        }
        sortUnique(clauses);
        if (clauses.empty())
            continue;
        Graph::Node &node = graph.nodes[state];
        node.label += u'\n' + (visits.size() == 1 ? Tr::tr("In force: %1") : Tr::tr("In force at times: %1"))
                                  .arg(cite(*theory.regulation, clauses));
        node.declarations.push_back(theory.regulation->clauses[clauses[0]].span);
    }
}

} // namespace

Graph stateGraph(const Theory &theory, const std::vector<Part> &selection, const StateSpace &space,
                 const Timeline *followed)
{
    Graph graph{.title = Tr::tr("Reachable states"),
                .note = Tr::tr("Each box is a situation that can come about, rules aside, and each arrow is "
                               "what leads from one to the next."),
                .path = space.path};
    if (!space.path.empty())
        graph.note +=
            ' ' +
            Tr::tr("Heavy arrows are the timeline's path, and the filled box is where its cursor stands.");
    if (space.cutShort)
        graph.note += ' ' + Tr::tr("The search was cut short: there may be more states and steps.");
    for (const StateSpace::State &state : space.states)
        graph.add(boxOf(theory, selection, state));
    if (followed)
        addProvisionsInForce(graph, theory, *followed);
    for (const auto &[ends, step] : space.steps)
        graph.edges.push_back({.from = ends.first,
                               .to = ends.second,
                               .label = describeCauses(*theory.regulation, step),
                               .onPath = step.onPath,
                               .returns = ends.first > ends.second});
    if (!graph.nodes.empty())
        graph.enterAt(0);
    return graph;
}

} // namespace fl
