// Parses formulas, and the clauses that are made of them.

#pragma once

#include "model/syntax/token_cursor.h"

namespace fl {

/// Parses one formula into `regulation.exprs`, and stops at the first token that cannot continue it.
/// Clauses are formulas too. With `exclusion`, `#` is the loosest operator. Throws SyntaxError.
ExprId parseFormula(TokenCursor &cursor, Regulation &regulation, bool exclusion = false);

/// Whether `O(`, `permitted(`, `FORALL(` or the like comes next.
bool atClause(const TokenCursor &cursor, int ahead = 0);

} // namespace fl
