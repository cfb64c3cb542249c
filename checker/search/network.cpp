// One pass describes each node: what it reads, and a digest of what it demands.

#include "checker/search/network.h"

#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/logic/shape.h"

#include <bit>
#include <numeric>

namespace fl {

Network::Network(const Theory &theory, std::vector<FormulaId> instead)
    : m_theory(theory), m_instead(std::move(instead)), m_firsts{0},
      m_actions(count(theory.background.actions)), m_facts(count(theory.background.facts))
{
    const Background &background = theory.background;
    for (const int nodes : {count(background.actions), count(background.intervals),
                            count(background.counters), count(background.facts), count(background.sequences),
                            count(background.exclusions), count(theory.instances), 1}) {
        m_traits.insert(m_traits.end(), nodes, {static_cast<NodeKind>(count(m_firsts) - 1)});
        m_firsts.push_back(m_firsts.back() + nodes);
    }
    for (const Action &action : background.actions)
        m_actions.add(action.name);
    for (const Fact &fact : background.facts)
        m_facts.add(fact.name);
    m_digests = DigestList(2 * size());
    for (Node each = 0; each < size(); ++each)
        describe(each);
    findReaders();
    findSleepers();
}

void Network::findReaders()
{
    const auto forEachReading = [this](const auto &visit) {
        std::vector<Node> lastReader(size(), none);
        for (Node reader = node(NodeKind::Interval, 0); reader < size(); ++reader) {
            for (const Node element : support(reader)) {
                if (std::exchange(lastReader[element], reader) != reader)
                    visit(element, reader);
            }
        }
    };
    m_readers.begins.assign(size() + 1, 0);
    forEachReading([this](Node element, Node) { ++m_readers.begins[element + 1]; });
    std::partial_sum(m_readers.begins.begin(), m_readers.begins.end(), m_readers.begins.begin());
    m_readers.items.resize(m_readers.begins.back());
    std::vector<int> ends = m_readers.begins;
    forEachReading([&](Node element, Node reader) { m_readers.items[ends[element]++] = reader; });
}

void Network::findSleepers()
{
    const Background &background = m_theory.background;
    const Formulas &formulas = m_theory.formulas;
    Replay idle(m_theory, {});
    for (int i = 0; i < count(m_theory.instances); ++i) {
        const FormulaId never = forbiddenBy(formulas, formula(node(NodeKind::Instance, i), Force::Strict));
        m_traits[node(NodeKind::Instance, i)] = {.kind = NodeKind::Instance,
                                                 .clause = m_theory.instances[i].clause,
                                                 .sleepsWith = leastRead(never, idle),
                                                 .forbidden = never};
    }
    for (int i = 0; i < count(background.exclusions); ++i)
        m_traits[node(NodeKind::Exclusion, i)].forbidden = background.exclusions[i].together;
    for (int i = 0; i < count(background.intervals); ++i)
        m_traits[node(NodeKind::Interval, i)].forbidden =
            forbiddenBy(formulas, background.intervals[i].length);

    for (int i = 0; i < count(background.facts); ++i)
        m_traits[node(NodeKind::Fact, i)].forbidden = forbiddenBy(formulas, background.facts[i].length);
    for (Node each = node(NodeKind::Interval, 0); each < size(); ++each) {
        if (sleepsWith(each) == none && !isRespected(each, Force::Strict, idle)) {
            m_traits[each].isRestlessStrict = true;
            m_traits[each].isRestlessAsWritten = !isRespected(each, Force::AsWritten, idle);
        }
    }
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
            (least == none || readers(elementOf(part)).size() < readers(least).size()))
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
    for (const FormulaId id :
         formula == Formulas::truth ? std::vector<FormulaId>() : m_theory.formulas.atomsOf(formula)) {
        const Formula &atom = m_theory.formulas[id];
        support.push_back(elementOf(atom));
        if (atom.op == Op::CompareCounter)
            support.push_back(node(NodeKind::Counter, atom.value));
    }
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
    std::vector<Node> &support = m_support.items;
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
        asWritten = mix(asWritten, describeFormula(fact.length, support));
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
    m_support.begins.push_back(count(support));
    const Digest salt =
        4 * static_cast<int>(kind(node)) + 2 * int(background.oneAtATime) + int(background.outputsStartSet);
    m_digests.add(mix(asWritten, salt));
    m_digests.add(mix(strict.value_or(asWritten), salt));
}

std::vector<Node> Network::supportOf(FormulaId formula) const
{
    std::vector<Node> support;
    describeFormula(formula, support);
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
        append(nodes, readers(element));
        if (kind(element) == NodeKind::Action)
            append(nodes, support(element));
    }
    if (m_theory.background.oneAtATime && !nodes.empty())
        nodes.push_back(node(NodeKind::Timing, 0));
    if (count(nodes) < size() / 256) {
        sortUnique(nodes);
        return nodes;
    }
    std::vector<std::uint64_t> reached(size() / 64 + 1);
    for (const Node each : nodes)
        reached[each / 64] |= std::uint64_t{1} << (each % 64);
    nodes.clear();
    for (int word = 0; word < count(reached); ++word) {
        for (std::uint64_t bits = reached[word]; bits != 0; bits &= bits - 1)
            nodes.push_back(64 * word + std::countr_zero(bits));
    }
    return nodes;
}

bool Network::isTimed(Node node) const
{
    const Formulas &formulas = m_theory.formulas;
    if (kind(node) == NodeKind::Interval)
        return formulas[m_theory.background.intervals[index(node)].length].timed;
    if (kind(node) == NodeKind::Fact)
        return formulas[m_theory.background.facts[index(node)].length].timed;
    return kind(node) == NodeKind::Instance && formulas[formula(node, Force::AsWritten)].timed;
}

FormulaId Network::formula(Node instance, Force force) const
{
    const RuleInstance &rule = m_theory.instances[index(instance)];
    if (!m_instead.empty() && m_instead[index(instance)] != none)
        return m_instead[index(instance)];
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
    for (int place = m_digests.last(wanted); place != none; place = m_digests.before(place)) {
        const Node each = place / 2;
        const Force taken = force(each, rules);
        if (taken == Force::Strict || (taken == Force::AsWritten && digest(each, taken) == wanted))
            return each;
    }
    return none;
}

} // namespace fl
