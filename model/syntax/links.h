// The pass over links. It works out which names are one thing, and what is a kind of what, and refuses the
// links that cannot all be true.

#pragma once

#include "model/syntax/regulation.h"
#include "model/syntax/symbols.h"

namespace fl {

/// Resolves the names of each link, and fills what `ElementDecl` says of links. Roles that are linked change
/// the agents.
void resolveLinks(Regulation &regulation, Symbols &symbols);
/// Once sharing is settled.
void checkSharingOfLinks(const Regulation &regulation, Symbols &symbols);

/// For each declaration of the sort, a number that it shares with its other names, its kinds and what it is a
/// kind of, and with theirs in turn.
std::vector<int> linkedGroups(const Regulation &regulation, SymbolKind sort);

} // namespace fl
