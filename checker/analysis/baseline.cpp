#include "checker/analysis/baseline.h"

namespace fl {

std::vector<const Witness *> Baseline::islandsAt(const std::vector<Node> &nodes) const
{
    std::vector<const Witness *> islands;
    for (const Node node : nodes) {
        if (m_owners[node] != nullptr && !contains(islands, m_owners[node]))
            islands.push_back(m_owners[node]);
    }
    return islands;
}

void Baseline::adopt(const WitnessPtr &witness)
{
    for (const Witness *replaced : islandsAt(witness->footprint)) {
        for (const Node node : replaced->footprint)
            m_owners[node] = nullptr;
        std::erase_if(m_islands, [replaced](const WitnessPtr &island) { return island.get() == replaced; });
    }
    for (const Node node : witness->footprint)
        m_owners[node] = witness.get();
    m_islands.push_back(witness);
}

std::vector<std::shared_ptr<const Behaviour>> Baseline::outside(const std::vector<Node> &footprint) const
{
    const std::vector<const Witness *> met = islandsAt(footprint);
    std::vector<std::shared_ptr<const Behaviour>> behaviours;
    for (const WitnessPtr &island : m_islands) {
        if (!contains(met, island.get()))
            behaviours.push_back(island->behaviour);
    }
    return behaviours;
}

} // namespace fl
