// Only a first name has kinds, so each lookup goes through it.

#include "model/prose/linked_names.h"

#include "model/syntax/formula_resolver.h"

namespace fl {

int firstNameOf(const Regulation &regulation, SymbolKind sort, int declaration)
{
    const int first = declarationOf(regulation, sort, declaration).firstName;
    return first == none ? declaration : first;
}

std::vector<int> countedFor(const Regulation &regulation, SymbolKind sort, int declaration)
{
    std::vector<int> all{firstNameOf(regulation, sort, declaration)};
    append(all, declarationOf(regulation, sort, all[0]).kinds);
    return all;
}

std::vector<int> namesCovering(const Regulation &regulation, SymbolKind sort, int declaration)
{
    std::vector<int> firsts{firstNameOf(regulation, sort, declaration)};
    append(firsts, declarationOf(regulation, sort, firsts[0]).wider);
    std::vector<int> all = firsts;
    for (const int first : firsts)
        append(all, declarationOf(regulation, sort, first).otherNames);
    return all;
}

std::vector<int> oppositesOf(const Regulation &regulation, SymbolKind sort, int declaration)
{
    const std::vector<int> names = namesCovering(regulation, sort, declaration);
    std::vector<int> opposites;
    for (const LinkDecl &link : regulation.links) {
        if (link.kind != LinkKind::Opposite || link.sort != sort || !link.isResolved())
            continue;
        if (contains(names, link.left.target))
            opposites.push_back(firstNameOf(regulation, sort, link.right.target));
        if (contains(names, link.right.target))
            opposites.push_back(firstNameOf(regulation, sort, link.left.target));
    }
    sortUnique(opposites);
    return opposites;
}

const Name &partyOfAction(const Regulation &regulation, int action)
{
    return regulation.actions[firstNameOf(regulation, SymbolKind::Action, action)].party;
}

} // namespace fl
