#pragma once

#include "checker/analysis/network.h"
#include "checker/encoding/encoder.h"

#include <QSet>

namespace fl {

/// The nodes that an engine gets to see, with all that they read. Leaving nodes out only allows more
/// behaviours, so "impossible" on a slice is final.
///
/// Nodes keep the order in which they were reached. Two slices of the same shape, such as one rule's
/// for two agents, therefore encode alike and are solved once.
class Slice
{
public:
    explicit Slice(const Network &network) : m_network(network) {}

    void add(const std::vector<Node> &nodes);
    bool has(Node node) const { return m_members.contains(node); }
    bool hasAll(const std::vector<Node> &nodes) const;
    const std::vector<Node> &nodes() const { return m_nodes; }
    /// Its rule instances, in the order of the problem's rules.
    std::vector<Node> instances() const;
    Problem problem(const RuleSet &rules) const;

private:
    const Network &m_network;
    std::vector<Node> m_nodes;
    QSet<Node> m_members;
};

} // namespace fl
