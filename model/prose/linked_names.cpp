// Only a first name has kinds, so each lookup goes through it.

#include "model/prose/linked_names.h"

#include "model/syntax/formula_resolver.h"
#include <map>
#include <set>

namespace fl {

namespace {

using Named = std::pair<SymbolKind, int>;

std::set<Named> namesIn(const Regulation &regulation, const Clause &clause)
{
    std::set<Named> names;
    for (const Mention &mention : regulation.mentionsIn(clause.span))
        names.emplace(mention.kind, mention.target);
    return names;
}

/// For each name that links lead to from these: the last link of a shortest way, and the name before it.
std::map<Named, std::pair<int, Named>> waysFrom(const Regulation &regulation, const std::set<Named> &starts)
{
    constexpr int longestWay = 4;
    std::map<Named, std::pair<int, Named>> ways;
    std::set<Named> reached = starts;
    for (int length = 0; length < longestWay; ++length) {
        const std::set<Named> before = reached;
        for (int index = 0; index < count(regulation.links); ++index) {
            const LinkDecl &link = regulation.links[index];
            Named from{link.sort, link.left.target};
            Named to{link.sort, link.right.target};
            if (before.contains(to))
                std::swap(from, to);
            if (before.contains(from) && reached.insert(to).second)
                ways[to] = {index, from};
        }
    }
    return ways;
}

} // namespace

std::vector<int> linksBetween(const Regulation &regulation, const std::vector<int> &clauses)
{
    std::vector<int> links;
    for (int first = 0; first + 1 < count(clauses) && !regulation.links.empty(); ++first) {
        const auto ways = waysFrom(regulation, namesIn(regulation, regulation.clauses[clauses[first]]));
        for (int second = first + 1; second < count(clauses); ++second) {
            for (const Named &name : namesIn(regulation, regulation.clauses[clauses[second]])) {
                for (auto step = ways.find(name); step != ways.end(); step = ways.find(step->second.second))
                    links.push_back(step->second.first);
            }
        }
    }
    sortUnique(links);
    return links;
}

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
    static const Name nobody;
    const ActionDecl &first = regulation.actions[firstNameOf(regulation, SymbolKind::Action, action)];
    const auto isGuessedKind = [&](const LinkDecl &link) {
        return link.kind == LinkKind::Kind && link.sort == SymbolKind::Action && link.left.target == action &&
               regulation.markOf(link) != nullptr;
    };
    const bool isInherited = !first.party.isEmpty() && !first.span.covers(first.party.span.begin);
    return isInherited && std::ranges::any_of(regulation.links, isGuessedKind) ? nobody : first.party;
}

} // namespace fl
