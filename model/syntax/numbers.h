// Parses numbers, constants and terms, wherever they stand in FL.

#pragma once

#include "model/syntax/regulation.h"
#include "model/syntax/token_cursor.h"

namespace fl {

/// Works out every `constant` of the file ahead of the other statements, which may use one above its
/// declaration. `tokens` are those of the whole file. Errors are left for when the statement is parsed.
void findConstants(Regulation &regulation, const std::vector<Token> &tokens);
bool atConstantDeclaration(const TokenCursor &cursor);

/// Whether `-3`, `2 * rent` or the name of a constant comes next.
bool atNumber(const TokenCursor &cursor, const Regulation &regulation, int ahead = 0);
Decimal parseNumber(TokenCursor &cursor, Regulation &regulation);
int parseWholeNumber(TokenCursor &cursor, Regulation &regulation);

/// Whether a term comes next, and not the name of an interval.
bool atTerm(const TokenCursor &cursor, const Regulation &regulation, int ahead);
Duration parseTerm(TokenCursor &cursor, Regulation &regulation);

} // namespace fl
