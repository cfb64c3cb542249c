// Builds the graph of all pairs of a state and the formulas still to be met in it (explicit_tableau.h), and
// looks for a cycle in which no `until` is put off for ever.

#include "tests/support/explicit_search.h"

#include "tests/support/explicit_tableau.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <set>

namespace fl::test {
namespace {

enum { Idle, Happening, Finished };

constexpr int mostStates = 3000;
/// Random regulations compare amounts with smaller numbers only.
constexpr int largestAmount = 2;
constexpr int mostEdges = 1500000;

int howMany(const std::vector<int> &actions, const std::vector<int> &phases, int phase)
{
    return static_cast<int>(
        std::count_if(actions.begin(), actions.end(), [&](int action) { return phases[action] == phase; }));
}

/// Whether some cycle, for each `until`, has an edge that does not put it off.
bool hasFairCycle(int nodes, const std::vector<std::pair<int, int>> &edges,
                  const std::vector<const std::vector<FormulaId> *> &putOff)
{
    const boost::compressed_sparse_row_graph<> graph(boost::edges_are_sorted, edges.begin(), edges.end(),
                                                     nodes);
    std::vector<int> component(nodes);
    boost::strong_components(
        graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph)));
    std::vector<std::optional<std::vector<FormulaId>>> forEver(nodes);
    for (int i = 0; i < count(edges); ++i) {
        if (component[edges[i].first] != component[edges[i].second])
            continue;
        auto &untils = forEver[component[edges[i].first]];
        if (!untils)
            untils = *putOff[i];
        std::erase_if(*untils, [&](FormulaId until) { return !contains(*putOff[i], until); });
        if (untils->empty())
            return true;
    }
    return false;
}

} // namespace

ExplicitSearch::ExplicitSearch(Theory &theory) : m_formulas(theory.formulas), m_background(theory.background)
{
    State first;
    first.fact.resize(m_background.willing());
    first.amount = first.phase = first.occurred = first.starts =
        std::vector<int>(m_background.actions.size());
    first.output.assign(m_background.actions.size(), none);
    for (int i = 0; i < count(m_background.intervals); ++i) {
        const Interval &interval = m_background.intervals[i];
        first.open.push_back(interval.openAtStart);
        first.openings.push_back(0);
        m_fairness.push_back(interval.length);
        if (!interval.repeatedly)
            continue;
        const auto isOpen = [&](int index) {
            return m_formulas.atom(Op::Open, index, m_background.intervals[index].name);
        };
        const FormulaId neglected =
            m_formulas.all({m_formulas.negation(isOpen(i)),
                            interval.scope == none ? Formulas::truth : isOpen(interval.scope)});
        for (const FormulaId stuck : {isOpen(i), neglected})
            m_fairness.push_back(m_formulas.negation(m_formulas.eventually(m_formulas.always(stuck))));
    }
    for (const Fact &fact : m_background.facts)
        m_fairness.push_back(fact.length);
    for (const Counter &counter : m_background.counters)
        first.value.push_back(counter.initial);
    for (const Sequence &sequence : m_background.sequences) {
        for (const int action : sequence.actions)
            m_fairness.push_back(m_formulas.eventually(
                m_formulas.atom(Op::Finished, action, m_background.actions[action].name)));
    }
    addWithFacts(none, first, 0);
    m_initialStates = count(m_states);
    for (int id = 0; id < count(m_states); ++id)
        addSuccessors(id, m_states[id], 0);
}

int ExplicitSearch::idOf(const State &state)
{
    const auto [entry, isNew] = m_ids.try_emplace(state, count(m_states));
    if (isNew) {
        m_states.push_back(state);
        m_successors.emplace_back();
    }
    if (count(m_states) > mostStates)
        throw TooManyStates{};
    return entry->second;
}

bool ExplicitSearch::mayStart(const State &now, int action) const
{
    for (int i = 0; i < count(m_background.intervals); ++i) {
        if (contains(now.open[i] != 0 ? m_background.intervals[i].openers : m_background.intervals[i].closers,
                     action))
            return false;
    }
    for (int i = 0; i < count(m_background.counters); ++i) {
        const Counter &counter = m_background.counters[i];
        for (const Effect &effect : counter.effects) {
            const int result = now.value[i] + effect.amount;
            if (effect.action == action && !effect.sets &&
                ((result > counter.maximum && counter.maximumImpedes) ||
                 (result < counter.minimum && counter.minimumImpedes)))
                return false;
        }
    }
    for (const Sequence &sequence : m_background.sequences) {
        for (int i = 0; i < count(sequence.actions); ++i) {
            if (sequence.actions[i] == action &&
                (now.occurred[action] != 0 || (i > 0 && now.occurred[sequence.actions[i - 1]] == 0)))
                return false;
        }
    }
    const std::optional<int> &limit = m_background.actions[action].occurrences;
    return !limit || now.starts[action] < *limit;
}

void ExplicitSearch::addWithFacts(int now, State next, int fact)
{
    if (fact < count(next.fact)) {
        const Fact &declared = m_background.facts[fact];
        for (int value = declared.minimum; value <= declared.maximum; ++value) {
            next.fact[fact] = value;
            if (now == none || !declared.fixed || value == m_states[now].fact[fact])
                addWithFacts(now, next, fact + 1);
        }
    } else if (isAllowed(next)) {
        const int id = idOf(next);
        if (now != none)
            m_successors[now].push_back(id);
    }
}

/// Chooses a move for `action` and for each later one.
void ExplicitSearch::addSuccessors(int id, State next, int action)
{
    if (action == count(m_background.actions)) {
        if (settle(m_states[id], next))
            addWithFacts(id, next, 0);
        return;
    }
    const Action &declared = m_background.actions[action];
    const int phase = next.phase[action];
    if (phase == Finished)
        next.phase[action] = Idle;
    next.amount[action] = 0;
    addSuccessors(id, next, action + 1);
    if (phase == Finished || !holds(declared.requirement, m_states[id]) ||
        (phase == Idle && !mayStart(m_states[id], action)))
        return;
    next.phase[action] = phase + 1;
    if (phase == Idle) {
        next.starts[action] += declared.occurrences ? 1 : 0;
        addSuccessors(id, next, action + 1);
        return;
    }
    next.occurred[action] = 1;
    for (int output = declared.outputs > 0 ? 0 : none; output < declared.outputs; ++output) {
        next.output[action] = output;
        for (next.amount[action] = 0; next.amount[action] <= (declared.hasAmount ? largestAmount : 0);
             ++next.amount[action])
            addSuccessors(id, next, action + 1);
    }
}

bool ExplicitSearch::settle(const State &now, State &next) const
{
    int moved = 0;
    for (int action = 0; action < count(now.phase); ++action)
        moved += int(now.phase[action] != next.phase[action]);
    if (m_background.oneAtATime && moved > 1)
        return false;
    for (int i = 0; i < count(m_background.intervals); ++i) {
        const Interval &interval = m_background.intervals[i];
        if (howMany(now.open[i] != 0 ? interval.closers : interval.openers, next.phase, Finished) == 0)
            continue;
        next.open[i] = 1 - now.open[i];
        if (next.open[i] != 0 && interval.occurrences && ++next.openings[i] > *interval.occurrences)
            return false;
    }
    for (int i = 0; i < count(m_background.counters); ++i) {
        const Counter &counter = m_background.counters[i];
        int finished = none;
        for (const Effect &effect : counter.effects) {
            if (next.phase[effect.action] != Finished)
                continue;
            if (finished != none && finished != effect.action)
                return false;
            finished = effect.action;
            if (holds(effect.guard, now))
                next.value[i] =
                    effect.sets ? effect.amount
                                : std::clamp(now.value[i] + effect.amount, counter.minimum, counter.maximum);
        }
    }
    return true;
}

bool ExplicitSearch::isAllowed(const State &state) const
{
    const auto isOut = [&state](int scope) { return scope != none && state.open[scope] == 0; };
    for (int i = 0; i < count(m_background.actions); ++i) {
        if (state.phase[i] == Happening && isOut(m_background.actions[i].scope))
            return false;
    }
    for (int i = 0; i < count(m_background.intervals); ++i) {
        const Interval &interval = m_background.intervals[i];
        if ((state.open[i] != 0 && isOut(interval.scope)) ||
            howMany(interval.openers, state.phase, Happening) > 1 ||
            howMany(interval.closers, state.phase, Happening) > 1)
            return false;
    }
    return std::none_of(m_background.exclusions.begin(), m_background.exclusions.end(),
                        [&](const Exclusion &exclusion) { return holds(exclusion.together, state); });
}

bool ExplicitSearch::holds(FormulaId formula, const State &state) const
{
    const Formula &node = m_formulas[formula];
    switch (node.op) {
    case Op::Finished:
        return state.phase[node.element] == Finished;
    case Op::Amount:
        return state.phase[node.element] == Finished &&
               compare(state.amount[node.element], node.comparison, node.value);
    case Op::Fact:
        return compare(state.fact[node.element], node.comparison, node.value);
    case Op::Happening:
        return state.phase[node.element] == Happening;
    case Op::Occurred:
        return state.occurred[node.element] != 0;
    case Op::Output:
        return state.output[node.element] == node.value;
    case Op::Open:
        return state.open[node.element] != 0;
    case Op::CompareNumber:
        return compare(state.value[node.element], node.comparison, node.value);
    case Op::CompareCounter:
        return compare(state.value[node.element] + node.term, node.comparison, state.value[node.value]);
    case Op::Not:
        return !holds(node.operands[0], state);
    default:
        return std::all_of(node.operands.begin(), node.operands.end(),
                           [&](FormulaId operand) { return holds(operand, state); });
    }
}

bool ExplicitSearch::isPossible(std::vector<FormulaId> formulas)
{
    append(formulas, m_fairness);
    sortUnique(formulas);
    if (const auto known = m_answers.find(formulas); known != m_answers.end())
        return known->second;

    const ExplicitTableau tableau(m_formulas, formulas, m_background.willing());
    std::map<Pending, std::vector<int>> nodeIds;
    std::vector<std::pair<int, const Pending *>> nodes;
    const auto nodesAt = [&](const Pending &due) {
        return &*nodeIds.try_emplace(due, m_states.size(), none).first;
    };
    const auto nodeOf = [&](auto *due, int state) {
        if (due->second[state] == none) {
            due->second[state] = count(nodes);
            nodes.emplace_back(state, &due->first);
        }
        return due->second[state];
    };
    for (int state = 0; state < m_initialStates; ++state)
        nodeOf(nodesAt(tableau.first()), state);

    // States in which the same atoms hold have the same ways.
    std::map<std::vector<bool>, int> firstWithAtoms;
    std::vector<int> alike;
    for (const State &state : m_states) {
        std::vector<bool> atoms;
        for (const FormulaId atom : tableau.atoms())
            atoms.push_back(holds(atom, state));
        alike.push_back(firstWithAtoms.try_emplace(atoms, count(alike)).first->second);
    }
    std::map<std::pair<int, const Pending *>, std::vector<Way>> ways;

    std::set<std::vector<FormulaId>> putOffs;
    std::vector<std::pair<int, int>> edges;
    std::vector<const std::vector<FormulaId> *> putOff;
    for (int node = 0; node < count(nodes); ++node) {
        const auto [state, due] = nodes[node];
        const auto [known, isNew] = ways.try_emplace({alike[state], due});
        if (isNew)
            known->second = tableau.waysOf(
                *due, [this, at = state](FormulaId formula) { return holds(formula, m_states[at]); });
        for (const Way &way : known->second) {
            auto *next = nodesAt(way.next);
            putOff.resize(edges.size() + m_successors[state].size(), &*putOffs.insert(way.putOff).first);
            for (const int successor : m_successors[state])
                edges.emplace_back(node, nodeOf(next, successor));
        }
        if (count(edges) > mostEdges)
            throw TooManyStates{};
    }
    return m_answers[formulas] = !edges.empty() && hasFairCycle(count(nodes), edges, putOff);
}

} // namespace fl::test
