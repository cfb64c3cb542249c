// Adding a node adds what it reads, depth first.

#include "checker/search/slice.h"

#include <array>

namespace fl {

void Slice::add(const std::vector<Node> &nodes)
{
    std::vector<Node> pending(nodes.rbegin(), nodes.rend());
    while (!pending.empty()) {
        const Node node = pending.back();
        pending.pop_back();
        if (has(node))
            continue;
        m_members.insert(node);
        m_nodes.push_back(node);
        const auto await = [&pending](std::span<const Node> support) {
            pending.insert(pending.end(), support.rbegin(), support.rend());
        };
        if (m_thin && hasManyActions(node))
            await(thinned(node));
        else
            await(m_network.support(node));
    }
}

bool Slice::hasManyActions(Node node) const
{
    constexpr int many = 16;
    const Background &background = m_network.theory().background;
    const NodeKind kind = m_network.kind(node);
    const auto hasGuard = [](const Effect &effect) { return effect.guard != Formulas::truth; };
    const bool readsOnlyItsActions =
        kind == NodeKind::Interval ||
        (kind == NodeKind::Counter &&
         std::ranges::none_of(background.counters[m_network.index(node)].effects, hasGuard));
    return readsOnlyItsActions && count(m_network.support(node)) >= many;
}

/// Keeps the first few copies of each declared action.
std::vector<Node> Slice::thinned(Node node)
{
    constexpr int copiesKept = 2;
    const Background &background = m_network.theory().background;
    std::vector<Node> kept;
    QHash<int, int> copies;
    for (const Node element : m_network.support(node)) {
        const bool spare = m_network.kind(element) == NodeKind::Action &&
                           ++copies[background.actions[element].declaration] > copiesKept;
        (spare ? m_leftOut : kept).push_back(element);
    }
    return kept;
}

bool Slice::addLeftOut()
{
    m_thin = false;
    const int before = count(m_nodes);
    add(std::exchange(m_leftOut, {}));
    return count(m_nodes) > before;
}

bool Slice::hasAll(std::span<const Node> nodes) const
{
    return std::all_of(nodes.begin(), nodes.end(), [this](Node node) { return has(node); });
}

std::vector<Node> Slice::instances() const
{
    std::vector<Node> instances = m_nodes;
    std::erase_if(instances, [this](Node node) { return m_network.kind(node) != NodeKind::Instance; });
    return instances;
}

Problem Slice::problem(const RuleSet &rules) const
{
    Problem problem;
    const std::array lists{&problem.actions, &problem.intervals, &problem.counters,
                           &problem.facts,   &problem.sequences, &problem.exclusions};
    for (const Node node : m_nodes) {
        const NodeKind kind = m_network.kind(node);
        if (kind == NodeKind::Instance)
            problem.rules.push_back(m_network.formula(node, m_network.force(node, rules)));
        else if (kind != NodeKind::Timing)
            lists[static_cast<int>(kind)]->push_back(m_network.index(node));
    }
    return problem;
}

} // namespace fl
