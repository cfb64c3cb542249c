// The questions of the reference checks, each put to the explicit search with all its rules.

#pragma once

#include "checker/results/report.h"
#include "model/logic/bars.h"
#include "tests/support/explicit_search.h"

#include <functional>

namespace fl::test {

inline RuleSet changed(RuleSet rules, int clause, Force force)
{
    rules[clause] = force;
    return rules;
}

class ReferenceSearch
{
public:
    explicit ReferenceSearch(Theory &searched)
        : theory(searched), bars(searched), noRules(searched.clauses.size(), Force::Off), m_search(searched)
    {
    }

    using Possible = std::function<bool(const RuleSet &)>;

    /// `read` may change the formula of each rule.
    bool possible(const RuleSet &rules, FormulaId goal, FormulaId (*read)(Formulas &, FormulaId) = nullptr)
    {
        std::vector<FormulaId> formulas{goal};
        for (const RuleInstance &instance : theory.instances) {
            const FormulaId formula =
                rules[instance.clause] == Force::Strict ? instance.strict : instance.formula;
            if (rules[instance.clause] != Force::Off)
                formulas.push_back(read == nullptr ? formula : read(theory.formulas, formula));
        }
        return m_search.isPossible(formulas);
    }

    /// Sorted.
    static std::vector<int> guilty(RuleSet rules, const Possible &isPossible)
    {
        std::vector<int> clauses;
        for (int clause = count(rules) - 1; clause >= 0; --clause) {
            if (rules[clause] != Force::Off && isPossible(changed(rules, clause, Force::Off)))
                clauses.insert(clauses.begin(), clause);
            else
                rules[clause] = Force::Off;
        }
        return clauses;
    }

    Theory &theory;
    /// Of the rules that bind somebody.
    Bars bars;
    const RuleSet noRules;

private:
    ExplicitSearch m_search;
};

} // namespace fl::test
