// Parses formulas, and the clauses that are made of them.

#pragma once

#include "model/syntax/token_cursor.h"

namespace fl {

/// What a formula stands as. In an exclusion `#` is the loosest operator, and at the top of a clause
/// `not obligatory(…)` is a release.
enum class FormulaUse { Condition, Exclusion, Clause };

/// Parses one formula into `regulation.exprs`, and stops at the first token that cannot continue it.
/// Clauses are formulas too. Throws SyntaxError.
ExprId parseFormula(TokenCursor &cursor, Regulation &regulation, FormulaUse use = FormulaUse::Condition);

/// Whether `N(` or `not obligatory(` comes next. Those can also be a label or a number before a bracket, so
/// `atClause` leaves them out.
bool atRelease(const TokenCursor &cursor);
/// Whether `O(`, `permitted(`, `FORALL(` or the like comes next.
bool atClause(const TokenCursor &cursor, int ahead = 0);

} // namespace fl
