// Builds a baseline (baseline.h): a behaviour of the whole regulation, found one rule or declaration at a
// time. An engine is asked only about those that the behaviour so far breaks.

#pragma once

#include "checker/search/oracle.h"
#include "model/behaviour/replay.h"

namespace fl {

class Settler
{
public:
    explicit Settler(const Network &network) : m_network(network) {}

    bool respects(const Baseline &baseline, Node node, Force force);
    /// Yes, with the last component that it took, if the baseline now respects all of `nodes`.
    Answer settle(Baseline &baseline, const std::vector<Node> &nodes, Oracle &oracle, const Rules &rules);

private:
    const Network &m_network;
    std::map<std::shared_ptr<const Behaviour>, Replay> m_replays;
};

} // namespace fl
