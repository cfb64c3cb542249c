// Combinations are built bottom up over the tree of roles, and given up as soon as they pass the limit.

#include "model/syntax/agents.h"

#include "model/limits.h"

#include <set>

namespace fl {
namespace {

using Combinations = std::set<AgentRoles>;

struct TooMany {
};

/// A role named in two places gives some combinations twice. Two large groups with the same roles
/// could do so a billion times and never pass the limit on agents.
constexpr int mostRepeats = 16 * limits::agents;

void add(Combinations &combinations, AgentRoles roles)
{
    combinations.insert(std::move(roles));
    if (count(combinations) > limits::agents)
        throw TooMany{};
}

/// Adds each of `more`, alone and together with each combination that is there already.
void combine(Combinations &combinations, const Combinations &more)
{
    const std::vector<AgentRoles> before(combinations.begin(), combinations.end());
    if (std::int64_t{count(before)} * count(more) > limits::agents + mostRepeats)
        throw TooMany{};
    for (const AgentRoles &roles : more) {
        add(combinations, roles);
        for (const AgentRoles &others : before) {
            AgentRoles both;
            std::set_union(roles.begin(), roles.end(), others.begin(), others.end(),
                           std::back_inserter(both));
            add(combinations, std::move(both));
        }
    }
}

Combinations ofList(const RoleList &list);

Combinations ofRole(const RoleNode &node)
{
    Combinations below = ofList(node.subroles);
    if (below.empty() || !node.subroles.cover)
        below.insert(AgentRoles{});
    Combinations result;
    for (AgentRoles roles : below) {
        roles.push_back(node.role.target);
        sortUnique(roles);
        add(result, std::move(roles));
    }
    return result;
}

Combinations ofList(const RoleList &list)
{
    Combinations result;
    for (const RoleNode &member : list.members) {
        if (!list.disjoint) {
            combine(result, ofRole(member));
            continue;
        }
        for (const AgentRoles &roles : ofRole(member))
            add(result, roles);
    }
    return result;
}

} // namespace

std::optional<std::vector<AgentRoles>> agentsOf(const std::vector<RolesDecl> &lines, int unassigned)
{
    Combinations all;
    try {
        for (const RolesDecl &line : lines) {
            if (line.list.disjoint) {
                combine(all, ofList(line.list));
                continue;
            }
            // The same as combining the whole list, but a line that is repeated costs far less.
            for (const RoleNode &member : line.list.members)
                combine(all, ofRole(member));
        }
    } catch (const TooMany &) {
        return std::nullopt;
    }
    all.erase({unassigned});
    if (count(all) >= limits::agents)
        return std::nullopt;
    std::vector<AgentRoles> agents(all.begin(), all.end());
    std::stable_sort(agents.begin(), agents.end(),
                     [](const AgentRoles &a, const AgentRoles &b) { return a.size() < b.size(); });
    agents.push_back({unassigned});
    return agents;
}

} // namespace fl
