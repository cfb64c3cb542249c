// A set of rules that is wanted often is made once, since the oracle knows a repeated question by its
// address.

#include "checker/search/premises.h"

#include "model/logic/assumptions.h"

namespace fl {

Premises::Premises(Theory &checked, const BackendOptions &backend, const Cancellation &cancellation,
                   Memory &memory, Switches switches)
    : theory(checked), shortcuts(switches), network(theory),
      oracle(network, backend, cancellation, memory, shortcuts),
      noRules(std::make_shared<RuleSet>(theory.clauses.size(), Force::Off)), inForce(noRules),
      lawless(network), lawful(network)
{
}

Rules Premises::withStrict(int clause)
{
    if (!theory.clauses[clause].repaired)
        return inForce;
    Rules &rules = m_strict[{inForce, clause}];
    if (!rules)
        rules = with(inForce, clause, Force::Strict);
    return rules;
}

Rules Premises::allTaken(Force force) const
{
    auto rules = std::make_shared<RuleSet>(*inForce);
    std::ranges::replace(*rules, Force::AsWritten, force);
    return rules;
}

FormulaId Premises::oneCase(int instance)
{
    if (!theory.hasTerms())
        return Formulas::truth;
    const auto known = m_oneCase.constFind(instance);
    return known != m_oneCase.cend()
               ? *known
               : m_oneCase[instance] = oneCaseAtATime(theory, theory.instances[instance]);
}

} // namespace fl
