// A node is replayed on the component that holds it. One that no component holds sees nothing move.

#include "checker/search/settler.h"

namespace fl {

bool Settler::respects(const Baseline &baseline, Node node, Force force)
{
    const Witness *component = baseline.componentAt(node);
    if (component == nullptr)
        return !m_network.isRestless(node, force);
    if (const Node sleeper = m_network.sleepsWith(node);
        sleeper != none && !std::ranges::binary_search(component->footprint, sleeper))
        return true;
    // The map keeps the behaviour alive, so that its address is not used again.
    const auto replay =
        m_replays.try_emplace(component->behaviour, m_network.theory(), *component->behaviour).first;
    return m_network.isRespected(node, force, replay->second);
}

Answer Settler::settle(Baseline &baseline, const std::vector<Node> &nodes, Oracle &oracle, const Rules &rules)
{
    Answer answer{Outcome::Yes, std::make_shared<Witness>(Witness{std::make_shared<Behaviour>()})};
    for (const Node node : nodes) {
        if (respects(baseline, node, m_network.force(node, *rules)))
            continue;
        answer = oracle.ask({rules, Formulas::truth, &baseline, {node}});
        if (!answer.possible())
            break;
        baseline.adopt(answer.witness);
    }
    return answer;
}

} // namespace fl
