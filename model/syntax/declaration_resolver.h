// The first pass over names: the declarations, before any formula.

#pragma once

#include "model/syntax/symbols.h"

namespace fl {

/// Declares every name and label, works out the agents, and resolves the names in declarations.
void resolveDeclarations(Regulation &regulation, Symbols &symbols);

} // namespace fl
