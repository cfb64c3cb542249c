// A set of rules that is wanted often is made once, since the oracle knows a repeated question by its
// address.

#include "checker/search/premises.h"

#include "model/logic/assumptions.h"

namespace fl {

struct Premises::Shared {
    Shared(const Theory &theory, const BackendOptions &backend, const Cancellation &cancellation,
           Memory &memory, Switches switches)
        : network(theory), oracle(network, backend, cancellation, memory, switches), lawless(network),
          lawful(network)
    {
    }

    const Network network;
    Oracle oracle;
    Baseline lawless;
    Baseline lawful;
    QHash<int, FormulaId> oneCase;
};

Premises::Premises(Theory &checked, const BackendOptions &backend, const Cancellation &cancellation,
                   Memory &memory, Switches switches)
    : m_shared(std::make_shared<Shared>(checked, backend, cancellation, memory, switches)), theory(checked),
      shortcuts(switches), network(m_shared->network), oracle(m_shared->oracle),
      noRules(std::make_shared<RuleSet>(theory.clauses.size(), Force::Off)), inForce(noRules),
      lawless(m_shared->lawless), lawful(m_shared->lawful)
{
}

Premises::Premises(const Premises &whole, Rules rules, Switches switches)
    : m_shared(whole.m_shared), theory(whole.theory), shortcuts(switches), network(whole.network),
      oracle(whole.oracle), noRules(whole.noRules), inForce(std::move(rules)), lawless(whole.lawless),
      lawful(whole.lawful)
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
    const auto known = m_shared->oneCase.constFind(instance);
    return known != m_shared->oneCase.cend()
               ? *known
               : m_shared->oneCase[instance] = oneCaseAtATime(theory, theory.instances[instance]);
}

} // namespace fl
