// Parses the statements that speak of other clauses: exemptions and priorities.

#pragma once

#include "model/syntax/regulation.h"
#include "model/syntax/token_cursor.h"

namespace fl {

/// In quotation marks.
Name parseDocumentName(TokenCursor &cursor);
/// `r, article 4.b, chapter 2`
ClauseList parseClauseList(TokenCursor &cursor);

/// Whether the statement is `… prevails over …` or `… does not apply if …`, or an attempt at one.
bool atRelation(const TokenCursor &cursor);
void parseRelation(TokenCursor &cursor, Regulation &regulation, int heading);

} // namespace fl
