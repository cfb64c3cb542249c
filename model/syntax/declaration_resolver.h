// The first pass over names: the declarations, before any formula.

#pragma once

#include "model/syntax/symbols.h"

namespace fl {

/// What the label that is made up for a clause starts with: "art4" in `art4_1`. `article` may be null.
QString labelStemOf(const Heading *article);

/// Declares every name and label, works out the agents, and resolves the names in declarations.
void resolveDeclarations(Regulation &regulation, Symbols &symbols);

} // namespace fl
