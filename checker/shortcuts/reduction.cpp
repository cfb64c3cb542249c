// A second network pays only if it leaves out a good part of the rules.

#include "checker/shortcuts/reduction.h"

namespace fl {

Reduction::Reduction(Inquiry &inquiry, const std::vector<DutyRef> &duties) : m_inquiry(inquiry)
{
    // The few questions of a focus would not pay for looking at every rule.
    if (!inquiry.takes(Shortcut::Reduction) || !inquiry.takes(Shortcut::Slicing) || inquiry.options.focus ||
        duties.empty())
        return;
    const Theory &theory = inquiry.theory;
    std::vector<bool> concerned(theory.clauses.size());
    for (const DutyRef ref : duties)
        concerned[theory.instances[ref.instance].clause] = true;
    const std::vector<bool> irrelevant = inquiry.harmless().irrelevantTo(concerned);
    const auto isIrrelevant = [&](const RuleInstance &instance) { return irrelevant[instance.clause]; };
    if (4 * std::ranges::count_if(theory.instances, isIrrelevant) >= count(theory.instances))
        m_oracle.emplace(m_network.emplace(theory, irrelevant), inquiry.oracle);
}

} // namespace fl
