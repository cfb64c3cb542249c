// The kinds of agent that a regulation's roles allow. An agent is a set of roles and no more.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// Every combination of roles that the `roles` lines allow, simplest first, and last the agent whose
/// only role is `unassigned`. Nothing if there are more than the limit.
std::optional<std::vector<AgentRoles>> agentsOf(const std::vector<RolesDecl> &lines, int unassigned);

} // namespace fl
