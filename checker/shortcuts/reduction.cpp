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
    std::vector<FormulaId> instead;
    instead.reserve(theory.instances.size());
    for (const RuleInstance &instance : theory.instances)
        instead.push_back(irrelevant[instance.clause] ? Formulas::truth : none);
    if (4 * std::ranges::count(instead, Formulas::truth) >= count(instead))
        m_oracle.emplace(m_network.emplace(theory, std::move(instead)), premises.oracle);
}

} // namespace fl
