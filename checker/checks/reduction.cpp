// The digest takes rules and actions by content and order, so it outlives the insertion of a bystander.

#include "checker/checks/reduction.h"

#include <numeric>

namespace fl {

Reduction::Reduction(Inquiry &inquiry, const std::vector<DutyRef> &duties)
    : m_inquiry(inquiry), m_duties(duties), m_bystanders(inquiry.theory.clauses.size())
{
    // The few questions of a focus would not pay for looking at every rule.
    if (!inquiry.options.shortcuts || inquiry.options.focus)
        return;
    const Theory &theory = inquiry.theory;
    std::vector<bool> concerned(theory.clauses.size());
    for (const DutyRef ref : duties)
        concerned[theory.instances[ref.instance].clause] = true;
    m_bystanders = inquiry.harmless().bystandersOf(concerned);
    const auto isBystander = [this](const RuleInstance &instance) { return m_bystanders[instance.clause]; };
    if (4 * std::ranges::count_if(theory.instances, isBystander) >= count(theory.instances))
        m_oracle.emplace(m_network.emplace(theory, m_bystanders), inquiry.oracle);
}

Digest Reduction::withWhatIsRead(Digest digest, std::span<const Node> support) const
{
    for (const Node element : support)
        digest = mix(digest, m_inquiry.network.digest(element, Force::AsWritten));
    return digest;
}

Digest Reduction::digest() const
{
    const Theory &theory = m_inquiry.theory;
    const Network &network = m_inquiry.network;
    Digest digest = int(theory.hasTerms());
    // An action that nothing reads can keep still.
    for (Node node = 0; node < network.node(NodeKind::Instance, 0); ++node) {
        if (network.kind(node) != NodeKind::Action || !network.support(node).empty())
            digest =
                withWhatIsRead(mix(digest, network.digest(node, Force::AsWritten)), network.support(node));
    }

    std::vector<int> ranks(theory.instances.size());
    for (int clause = 0, rank = 0; clause < count(theory.clauses); ++clause) {
        const std::vector<int> &instances = theory.clauses[clause].instances;
        if (m_bystanders[clause] || (*m_inquiry.inForce)[clause] == Force::Off)
            continue;
        digest = mix(digest, count(instances));
        for (const int instance : instances) {
            ranks[instance] = rank++;
            const Node node = network.node(NodeKind::Instance, instance);
            digest =
                mix(mix(digest, network.digest(node, Force::AsWritten)), network.digest(node, Force::Strict));
            digest = mix(withWhatIsRead(digest, network.support(node)),
                         theory.formulas[m_inquiry.oneCase(instance)].digest);
            for (const Cast &cast : theory.instances[instance].casts)
                digest = std::accumulate(cast.begin(), cast.end(), mix(digest, count(cast)), mix);
        }
    }

    for (const DutyRef ref : m_duties) {
        const Duty &duty = theory.instances[ref.instance].duties[ref.index];
        digest =
            mix(mix(digest, ranks[ref.instance]), 2 * static_cast<int>(duty.kind) + int(duty.fromReparation));
        digest = mix(mix(mix(digest, duty.term), theory.formulas[duty.trigger].digest),
                     theory.formulas[duty.window].digest);
        digest = withWhatIsRead(digest, network.supportOf(duty.trigger));
    }
    return digest;
}

} // namespace fl
