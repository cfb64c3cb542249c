// The nodes that an engine gets to see, with all that they read. Leaving nodes out only allows more
// behaviours, so "impossible" on a slice is final.
//
// Nodes keep the order in which they were reached. Two slices of the same shape, such as one rule's for
// two agents, therefore encode alike and are solved once.

#pragma once

#include "checker/encoding/encoder.h"
#include "checker/search/network.h"

#include <QSet>

namespace fl {

class Slice
{
public:
    /// With `thin`, an interval or counter with very many actions comes with only a few of them,
    /// and the others stay idle. That is enough for most lassos, but no proof counts until `addLeftOut`.
    Slice(const Network &network, bool thin) : m_network(network), m_thin(thin) {}

    void add(const std::vector<Node> &nodes);
    /// Adds the actions that were left out, if there are any.
    bool addLeftOut();
    bool has(Node node) const { return m_members.contains(node); }
    bool hasAll(std::span<const Node> nodes) const;
    const std::vector<Node> &nodes() const { return m_nodes; }
    /// Its rule instances, in the order of the problem's rules.
    std::vector<Node> instances() const;
    Problem problem(const RuleSet &rules) const;

private:
    bool hasManyActions(Node node) const;
    std::vector<Node> thinned(Node node);

    const Network &m_network;
    bool m_thin;
    std::vector<Node> m_leftOut;
    std::vector<Node> m_nodes;
    QSet<Node> m_members;
};

} // namespace fl
