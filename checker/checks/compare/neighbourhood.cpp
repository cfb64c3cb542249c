// Two clauses are near if they mention the same action, interval or fact. Distances are shortest paths, on
// which an element counts for as many steps as it has readers: sharing the calendar hardly makes two rules
// near.

#include "checker/checks/compare/neighbourhood.h"

#include "checker/checks/compare/twins.h"
#include "model/prose/linked_names.h"

#include <queue>

namespace fl {

namespace {

/// Its vertices are the network's nodes, and then the clauses.
std::vector<std::vector<int>> graphOf(const Network &network)
{
    const Theory &theory = network.theory();
    std::vector<std::vector<int>> graph(network.size() + theory.clauses.size());
    const auto link = [&graph](int vertex, std::span<const Node> others) {
        for (const Node other : others) {
            graph[vertex].push_back(other);
            graph[other].push_back(vertex);
        }
    };
    for (Node node = 0; node < network.size(); ++node)
        link(network.clause(node) == none ? node : network.size() + network.clause(node),
             network.support(node));
    for (int clause = 0; clause < count(theory.clauses); ++clause) {
        for (const FormulaId formula :
             theory.clauses[clause].instances.empty() ? formulasOf(theory, clause) : std::vector<FormulaId>())
            link(network.size() + clause, network.supportOf(formula));
    }
    for (std::vector<int> &others : graph)
        sortUnique(others);
    return graph;
}

template <typename Elements>
void addCopies(const Network &network, NodeKind kind, const Elements &elements, int declaration,
               std::vector<int> &vertices)
{
    for (int index = 0; index < count(elements); ++index) {
        if (elements[index].declaration == declaration)
            vertices.push_back(network.node(kind, index));
    }
}

std::vector<int> verticesOf(const Network &network, const std::vector<BackgroundChange> &changes)
{
    const Background &background = network.theory().background;
    std::vector<int> vertices;
    for (const BackgroundChange &change : changes) {
        if (change.declaration == none)
            continue;
        const int first = firstNameOf(*network.theory().regulation, change.kind, change.declaration);
        if (change.kind == SymbolKind::Action)
            addCopies(network, NodeKind::Action, background.actions, first, vertices);
        else if (change.kind == SymbolKind::Interval)
            addCopies(network, NodeKind::Interval, background.intervals, first, vertices);
        else if (change.kind == SymbolKind::Counter)
            addCopies(network, NodeKind::Counter, background.counters, first, vertices);
        else
            addCopies(network, NodeKind::Fact, background.facts, first, vertices);
    }
    return vertices;
}

} // namespace

Focus neighbourhoodOf(const Network &network, const std::vector<int> &changed,
                      const std::vector<BackgroundChange> &background, int more)
{
    const std::vector<std::vector<int>> graph = graphOf(network);
    std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> queue;
    for (const int clause : changed)
        queue.emplace(0, network.size() + clause);
    for (const int vertex : verticesOf(network, background))
        queue.emplace(0, vertex);
    Focus focus;
    std::vector<bool> reached(graph.size());
    while (!queue.empty() && (queue.top().first == 0 || count(focus.clauses) < count(changed) + more)) {
        const auto [distance, vertex] = queue.top();
        queue.pop();
        if (reached[vertex])
            continue;
        reached[vertex] = true;
        if (vertex >= network.size())
            focus.clauses.push_back(vertex - network.size());
        else if (network.kind(vertex) == NodeKind::Action)
            focus.actions.push_back(network.theory().background.actions[network.index(vertex)].declaration);
        for (const int other : graph[vertex])
            queue.emplace(distance + (vertex < network.size() ? count(graph[vertex]) : 1), other);
    }
    sortUnique(focus.clauses);
    sortUnique(focus.actions);
    return focus;
}

} // namespace fl
