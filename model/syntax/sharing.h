// Decides, in a regulation with roles, whether each agent has its own copy of an element or all share one.

#pragma once

#include "model/syntax/symbols.h"

namespace fl {

/// Settles which elements each agent has a copy of. Where a declaration does not say `local` or
/// `global`, or an action has no declaration, the way the clauses write it decides: `i.lease` or `lease`.
void settleSharing(Regulation &regulation, Symbols &symbols);

} // namespace fl
