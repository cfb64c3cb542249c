// Parses the statements that relate two names, such as `Sell is a kind of Disclose`.

#pragma once

#include "model/syntax/regulation.h"
#include "model/syntax/token_cursor.h"

namespace fl {

/// Whether the statement is a link, or an attempt at one.
bool atLink(const TokenCursor &cursor);
void parseLink(TokenCursor &cursor, Regulation &regulation, int heading);

/// "is a kind of"
const char *spellingOf(LinkKind kind);

} // namespace fl
