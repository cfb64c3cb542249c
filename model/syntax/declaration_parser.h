// Parses the statements of the background theory.

#pragma once

#include "model/syntax/token_cursor.h"

namespace fl {

bool atDeclaration(const TokenCursor &cursor);

/// Parses the declaration that `atDeclaration` saw. What it read before a SyntaxError stays declared,
/// so that one slip does not turn every use of the name into another error.
void parseDeclaration(TokenCursor &cursor, Regulation &regulation, int heading);

} // namespace fl
