// Equal formulas are stored once, so two clauses say the same if their formulas have the same indices.

#include "checker/checks/compare/twins.h"

#include <map>

namespace fl {

namespace {

void gather(const Claim &claim, std::vector<FormulaId> &formulas)
{
    if (claim.kind == Claim::Kind::Leaf)
        formulas.push_back(claim.shown);
    for (const Claim &part : claim.parts)
        gather(part, formulas);
}

template <typename KeyOf>
void pairOff(const Regulation &regulation, std::vector<int> &other, KeyOf keyOf)
{
    std::multimap<decltype(keyOf(0)), int> waiting;
    for (int clause = 0; clause < count(other); ++clause) {
        if (other[clause] != none)
            continue;
        const auto key = keyOf(clause);
        if (!regulation.isOfEarlierDraft(regulation.clauses[clause])) {
            waiting.emplace(key, clause);
        } else if (const auto found = waiting.lower_bound(key);
                   found != waiting.end() && found->first == key) {
            other[clause] = found->second;
            other[found->second] = clause;
            waiting.erase(found);
        }
    }
}

} // namespace

std::vector<FormulaId> formulasOf(const Theory &theory, int clause)
{
    std::vector<FormulaId> formulas;
    if (theory.regulation->clauses[clause].kind != ClauseKind::Rule)
        gather(theory.clauses[clause].claim, formulas);
    for (const int instance : theory.clauses[clause].instances)
        append(formulas, {theory.instances[instance].formula, theory.instances[instance].strict});
    sortUnique(formulas);
    return formulas;
}

Twins twinsIn(const Theory &merged)
{
    const Regulation &regulation = *merged.regulation;
    Twins twins{std::vector(regulation.clauses.size(), none)};
    pairOff(regulation, twins.other, [&](int clause) {
        return std::pair(regulation.clauses[clause].kind, formulasOf(merged, clause));
    });
    for (const int other : twins.other)
        twins.unchanged.push_back(other != none);
    pairOff(regulation, twins.other, [&](int clause) {
        return std::pair(regulation.clauses[clause].kind, regulation.clauses[clause].label.text);
    });
    return twins;
}

} // namespace fl
