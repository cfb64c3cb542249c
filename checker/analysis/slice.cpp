#include "checker/analysis/slice.h"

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
        pending.insert(pending.end(), m_network.support(node).rbegin(), m_network.support(node).rend());
    }
}

bool Slice::hasAll(const std::vector<Node> &nodes) const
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
    const std::array lists{&problem.actions, &problem.intervals, &problem.counters, &problem.sequences,
                           &problem.exclusions};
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
