// Follows the links of an action, a fact or an interval, for whatever shows one under all its names.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// The declaration that stands for all the names of one thing.
int firstNameOf(const Regulation &regulation, SymbolKind sort, int declaration);
/// What counts wherever it is named: itself and its kinds, each by its first name.
std::vector<int> countedFor(const Regulation &regulation, SymbolKind sort, int declaration);
/// The other way round: all its names, and all those of what it is a kind of.
std::vector<int> namesCovering(const Regulation &regulation, SymbolKind sort, int declaration);
/// What links make its opposites, by their first names. Their kinds are its opposites too.
std::vector<int> oppositesOf(const Regulation &regulation, SymbolKind sort, int declaration);
/// The links on the shortest ways from what one of these clauses names to what another does. Sorted.
std::vector<int> linksBetween(const Regulation &regulation, const std::vector<int> &clauses);
/// The party after `by`, under any of the action's names. Empty if there is none.
const Name &partyOfAction(const Regulation &regulation, int action);

} // namespace fl
