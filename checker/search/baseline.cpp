// Each node points to the component that holds it, so finding what a witness replaces costs only the size of
// its footprint.

#include "checker/search/baseline.h"

namespace fl {

std::vector<const Witness *> Baseline::componentsAt(const std::vector<Node> &nodes) const
{
    std::vector<const Witness *> components;
    const Witness *last = nullptr;
    for (const Node node : nodes) {
        if (const Witness *owner = m_owners[node];
            owner != nullptr && std::exchange(last, owner) != owner && !contains(components, owner))
            components.push_back(owner);
    }
    return components;
}

void Baseline::adopt(const WitnessPtr &witness)
{
    for (const Witness *replaced : componentsAt(witness->footprint)) {
        for (const Node node : replaced->footprint)
            m_owners[node] = nullptr;
        std::erase_if(m_components,
                      [replaced](const WitnessPtr &component) { return component.get() == replaced; });
    }
    for (const Node node : witness->footprint)
        m_owners[node] = witness.get();
    m_components.push_back(witness);
}

std::vector<std::shared_ptr<const Behaviour>> Baseline::outside(const std::vector<Node> &footprint) const
{
    const std::vector<const Witness *> met = componentsAt(footprint);
    std::vector<std::shared_ptr<const Behaviour>> behaviours;
    for (const WitnessPtr &component : m_components) {
        if (!contains(met, component.get()))
            behaviours.push_back(component->behaviour);
    }
    return behaviours;
}

} // namespace fl
