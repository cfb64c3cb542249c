// Equal formulas are stored once, so two clauses say the same if their formulas have the same indices.

#include "checker/checks/compare/twins.h"

#include <map>
#include <set>

namespace fl {

namespace {

/// A release has nothing to show, so it is known by what it releases from, and when.
std::set<std::pair<FormulaId, FormulaId>> releasesOf(const Theory &theory, int clause)
{
    std::set<std::pair<FormulaId, FormulaId>> releases;
    if (theory.regulation->clauses[clause].kind == ClauseKind::Release) {
        for (const Claim *leaf : theory.clauses[clause].claim.leaves())
            releases.emplace(leaf->content, leaf->occasion);
    }
    return releases;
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
    if (theory.regulation->clauses[clause].kind != ClauseKind::Rule) {
        for (const Claim *leaf : theory.clauses[clause].claim.leaves())
            formulas.push_back(leaf->shown);
    }
    for (const auto &[content, occasion] : releasesOf(theory, clause))
        append(formulas, {content, occasion});
    for (const int instance : theory.clauses[clause].instances)
        append(formulas, {theory.instances[instance].formula, theory.instances[instance].strict});
    sortUnique(formulas);
    return formulas;
}

bool holdsInEveryCase(const Regulation &regulation, int clause)
{
    return std::ranges::any_of(regulation.partsOf(regulation.clauses[clause].formula),
                               [&regulation](ExprId part) { return regulation.exprs[part].inEveryCase; });
}

Twins twinsIn(const Theory &merged)
{
    const Regulation &regulation = *merged.regulation;
    Twins twins{std::vector(regulation.clauses.size(), none)};
    pairOff(regulation, twins.other, [&](int clause) {
        return std::tuple(regulation.clauses[clause].kind, formulasOf(merged, clause),
                          releasesOf(merged, clause), holdsInEveryCase(regulation, clause));
    });
    for (const int other : twins.other)
        twins.unchanged.push_back(other != none);
    pairOff(regulation, twins.other, [&](int clause) {
        return std::pair(regulation.clauses[clause].kind, regulation.clauses[clause].label.text);
    });
    return twins;
}

} // namespace fl
