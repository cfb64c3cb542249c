// One pass describes each node: what it reads, and a digest of what it demands.

#include "checker/search/network.h"

#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/logic/shape.h"

namespace fl {

Network::Network(const Theory &theory, std::vector<bool> leftOut)
    : m_theory(theory), m_leftOut(std::move(leftOut)), m_firsts{0}
{
    const Background &background = theory.background;
    for (const int nodes : {count(background.actions), count(background.intervals),
                            count(background.counters), count(background.facts), count(background.sequences),
                            count(background.exclusions), count(theory.instances), 1}) {
        m_traits.insert(m_traits.end(), nodes, {static_cast<NodeKind>(count(m_firsts) - 1)});
        m_firsts.push_back(m_firsts.back() + nodes);
    }
    m_support.resize(size());
    m_readers.resize(size());
    m_nodes.reserve(size());
    m_actions.reserve(count(background.actions));

    Replay idle(theory, {});
    for (Node each = 0; each < size(); ++each) {
        describe(each);
        const bool isRestless = !isRespected(each, Force::Strict, idle);
        m_restless.push_back(isRestless && !isRespected(each, Force::AsWritten, idle));
        m_restless.push_back(isRestless);
        if (kind(each) == NodeKind::Action) {
            m_actions.insert(background.actions[each].name, each);
            continue;
        }
        if (kind(each) == NodeKind::Fact)
            m_facts.insert(background.facts[index(each)].name, index(each));
        for (const Node element : m_support[each]) {
            if (m_readers[element].empty() || m_readers[element].back() != each)
                m_readers[element].push_back(each);
        }
    }
    for (int i = 0; i < count(theory.instances); ++i) {
        const FormulaId never =
            forbiddenBy(theory.formulas, formula(node(NodeKind::Instance, i), Force::Strict));
        m_traits[node(NodeKind::Instance, i)] = {NodeKind::Instance, theory.instances[i].clause,
                                                 leastRead(never, idle), never};
    }
    for (int i = 0; i < count(background.exclusions); ++i)
        m_traits[node(NodeKind::Exclusion, i)].forbidden = background.exclusions[i].together;
    for (int i = 0; i < count(background.intervals); ++i)
        m_traits[node(NodeKind::Interval, i)].forbidden =
            forbiddenBy(theory.formulas, background.intervals[i].length);
    m_amid.reserve(size());
    for (Node each = 0; each < size(); ++each) {
        Digest around = mix(digest(each, Force::AsWritten), digest(each, Force::Strict));
        for (const Node element : m_support[each])
            around = mix(around, digest(element, Force::AsWritten));
        for (const Node reader : m_readers[each])
            around = mix(around, digest(reader, Force::Strict));
        m_surroundings.push_back(around);
        m_amid.insert(around, m_amid.contains(around) ? none : each);
    }
    for (Digest &around : m_surroundings)
        around = nodeAmid(around) == none ? 0 : around;
}

/// Among the atoms that are conjuncts and are false at rest, the element with fewest
/// readers.
Node Network::leastRead(FormulaId forbidden, Replay &idle) const
{
    Node least = none;
    for (const FormulaId id :
         forbidden == none ? std::vector<FormulaId>() : m_theory.formulas.conjunctsOf(forbidden)) {
        const Formula &part = m_theory.formulas[id];
        if (part.isAtom() && part.op != Op::CompareCounter && (part.isAct() || !idle.satisfies(id)) &&
            (least == none || m_readers[elementOf(part)].size() < m_readers[least].size()))
            least = elementOf(part);
    }
    return least;
}

Node Network::elementOf(const Formula &atom) const
{
    return node(atom.op <= Op::Output ? NodeKind::Action
                : atom.op == Op::Open ? NodeKind::Interval
                : atom.op == Op::Fact ? NodeKind::Fact
                                      : NodeKind::Counter,
                atom.element);
}

Digest Network::describeFormula(FormulaId formula, std::vector<Node> &support) const
{
    if (formula != Formulas::truth)
        append(support, supportOf(formula));
    return m_theory.formulas[formula].digest;
}

Digest Network::describeScope(int scope, std::vector<Node> &support) const
{
    if (scope == none)
        return 0;
    support.push_back(node(NodeKind::Interval, scope));
    return m_theory.background.intervals[scope].name;
}

Digest Network::describeActions(const std::vector<int> &actions, std::vector<Node> &support) const
{
    append(support, actions);
    Digest digest = 0;
    for (const int action : actions)
        digest = mix(digest, m_theory.background.actions[action].name);
    return digest;
}

Digest Network::describeAction(const Action &action, std::vector<Node> &support) const
{
    Digest digest = mix(mix(action.name, action.outputs), action.occurrences.value_or(none));
    digest = mix(digest, describeScope(action.scope, support));
    return mix(digest, describeFormula(action.requirement, support));
}

Digest Network::describeInterval(const Interval &interval, std::vector<Node> &support) const
{
    Digest digest = mix(mix(interval.name, int(interval.openAtStart) + 2 * int(interval.repeatedly)),
                        interval.occurrences.value_or(none));
    digest = mix(mix(digest, m_theory.formulas[interval.length].digest),
                 describeActions(interval.openers, support));
    digest = mix(digest, describeActions(interval.closers, support));
    return mix(digest, describeScope(interval.scope, support));
}

Digest Network::describeCounter(const Counter &counter, std::vector<Node> &support) const
{
    Digest digest = counter.name;
    for (const int setting : {counter.initial, counter.minimum, counter.maximum, int(counter.minimumImpedes),
                              int(counter.maximumImpedes)})
        digest = mix(digest, setting);
    for (const Effect &effect : counter.effects) {
        digest =
            mix(mix(mix(digest, int(effect.sets)), effect.amount), describeActions({effect.action}, support));
        digest = mix(digest, describeFormula(effect.guard, support));
    }
    return digest;
}

void Network::describe(Node node)
{
    const Background &background = m_theory.background;
    std::vector<Node> &support = m_support[node];
    const int i = index(node);
    Digest asWritten = 0;
    std::optional<Digest> strict;
    switch (kind(node)) {
    case NodeKind::Action:
        asWritten = describeAction(background.actions[i], support);
        break;
    case NodeKind::Interval:
        asWritten = describeInterval(background.intervals[i], support);
        break;
    case NodeKind::Counter:
        asWritten = describeCounter(background.counters[i], support);
        break;
    case NodeKind::Fact: {
        const Fact &fact = background.facts[i];
        asWritten = mix(mix(mix(fact.name, fact.minimum), fact.maximum), int(fact.fixed));
        break;
    }
    case NodeKind::Sequence:
        asWritten = describeActions(background.sequences[i].actions, support);
        break;
    case NodeKind::Exclusion:
        asWritten = describeFormula(background.exclusions[i].together, support);
        break;
    case NodeKind::Instance:
        asWritten = describeFormula(formula(node, Force::AsWritten), support);
        if (formula(node, Force::Strict) != formula(node, Force::AsWritten))
            strict = describeFormula(formula(node, Force::Strict), support);
        break;
    case NodeKind::Timing:
        break;
    }
    const Digest salt =
        4 * static_cast<int>(kind(node)) + 2 * int(background.oneAtATime) + int(background.outputsStartSet);
    m_digests.push_back(mix(asWritten, salt));
    m_digests.push_back(mix(strict.value_or(asWritten), salt));
    m_nodes.insert(digest(node, Force::AsWritten), node);
    if (strict)
        m_nodes.insert(digest(node, Force::Strict), node);
}

std::vector<Node> Network::supportOf(FormulaId formula) const
{
    std::vector<Node> support;
    for (const FormulaId id : m_theory.formulas.atomsOf(formula)) {
        const Formula &atom = m_theory.formulas[id];
        support.push_back(elementOf(atom));
        if (atom.op == Op::CompareCounter)
            support.push_back(node(NodeKind::Counter, atom.value));
    }
    return support;
}

std::vector<Node> Network::moved(const Replay &replay) const
{
    std::vector<Node> elements;
    for (const auto &[action, track] : replay.behaviour().tracks)
        elements.push_back(action);
    for (const int interval : replay.movedIntervals())
        elements.push_back(node(NodeKind::Interval, interval));
    for (const int counter : replay.movedCounters())
        elements.push_back(node(NodeKind::Counter, counter));
    for (const auto &[fact, values] : replay.behaviour().facts)
        elements.push_back(node(NodeKind::Fact, fact));
    return elements;
}

std::vector<Node> Network::reach(const Replay &replay) const
{
    std::vector<Node> nodes;
    for (const Node element : moved(replay)) {
        nodes.push_back(element);
        append(nodes, m_readers[element]);
        if (kind(element) == NodeKind::Action)
            append(nodes, m_support[element]);
    }
    if (m_theory.background.oneAtATime && !nodes.empty())
        nodes.push_back(node(NodeKind::Timing, 0));
    if (count(nodes) < size() / 32) {
        sortUnique(nodes);
        return nodes;
    }
    std::vector<char> isReached(size());
    for (const Node each : std::exchange(nodes, {}))
        isReached[each] = 1;
    for (Node each = 0; each < size(); ++each) {
        if (isReached[each] != 0)
            nodes.push_back(each);
    }
    return nodes;
}

bool Network::isTimed(Node node) const
{
    const Formulas &formulas = m_theory.formulas;
    if (kind(node) == NodeKind::Interval)
        return formulas[m_theory.background.intervals[index(node)].length].timed;
    return kind(node) == NodeKind::Instance && formulas[formula(node, Force::AsWritten)].timed;
}

FormulaId Network::formula(Node instance, Force force) const
{
    const RuleInstance &rule = m_theory.instances[index(instance)];
    if (!m_leftOut.empty() && m_leftOut[rule.clause])
        return Formulas::truth;
    return force == Force::Strict ? rule.strict : rule.formula;
}

bool Network::isRespected(Node node, Force force, Replay &replay) const
{
    switch (kind(node)) {
    case NodeKind::Action:
        return respectsAction(replay, index(node));
    case NodeKind::Interval:
        return respectsInterval(replay, index(node));
    case NodeKind::Counter:
        return respectsCounter(replay, index(node));
    case NodeKind::Fact:
        return respectsFact(replay, index(node));
    case NodeKind::Sequence:
        return respectsSequence(replay, index(node));
    case NodeKind::Exclusion:
        return respectsExclusion(replay, index(node));
    case NodeKind::Instance:
        return force == Force::Off || replay.satisfies(formula(node, force));
    case NodeKind::Timing:
        break;
    }
    return respectsTiming(replay);
}

Node Network::find(Digest wanted, const RuleSet &rules) const
{
    for (auto entry = m_nodes.constFind(wanted); entry != m_nodes.cend() && entry.key() == wanted; ++entry) {
        const Force taken = force(*entry, rules);
        if (taken == Force::Strict || (taken == Force::AsWritten && digest(*entry, taken) == wanted))
            return *entry;
    }
    return none;
}

} // namespace fl
