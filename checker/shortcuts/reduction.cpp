// The smaller regulation needs a dependency graph of its own, which pays only if a good part of the rules is
// left out.

#include "checker/shortcuts/reduction.h"

namespace fl {

Reduction::Reduction(Premises &premises, Harmless *harmless, const std::vector<DutyRef> &duties)
    : m_premises(premises)
{
    if (harmless == nullptr || !premises.takes(Shortcut::Reduction) || !premises.takes(Shortcut::Slicing))
        return;
    const Theory &theory = premises.theory;
    std::vector<bool> concerned(theory.clauses.size());
    for (const DutyRef ref : duties)
        concerned[theory.instances[ref.instance].clause] = true;
    const std::vector<bool> irrelevant = harmless->irrelevantTo(concerned);
    const auto isIrrelevant = [&](const RuleInstance &instance) { return irrelevant[instance.clause]; };
    if (4 * std::ranges::count_if(theory.instances, isIrrelevant) >= count(theory.instances))
        m_oracle.emplace(m_network.emplace(theory, irrelevant), premises.oracle);
}

} // namespace fl
